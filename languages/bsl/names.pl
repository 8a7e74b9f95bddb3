% The words that BSL keeps for itself, and what the other names of a program mean.
%
% A scope maps a name to constant(Value), type(Type), variable(Variable), predicate(Parameters) or
% function(Parameters). A record tag has an entry of its own, under tag(Name).

:- module(bsl_names, [new_name/2, require_distinct/1, define_name/4, meaning/3, misplaced/3,
                      relation/2, operator/1]).

:- use_module(library(assoc)).
:- use_module(faults).
:- use_module(syntax).

%! relation(?Symbol, ?Opposite)
%  Symbol compares two integers, and Opposite holds just when it does not.
relation(==, '!=').
relation('!=', ==).
relation(<, >=).
relation(>=, <).
relation(>, <=).
relation(<=, >).

%! operator(+Symbol)
%  Symbol computes an integer from integers.
operator(Symbol) :- memberchk(Symbol, [+, -, *, /, '1+', '1-', mod, abs, min, max]).

is_reserved(Name) :- relation(Name, _).
is_reserved(Name) :- operator(Name).
is_reserved(Name) :-
    memberchk(Name, [:=, and, or, not, if, case, else, true, false, sub, dot, 'U', 'OUT',
                     integer, array, record, dc, dt, dx, dp, df, dm, 'A', 'E', 'H']).

%! new_name(+Form, -Name)
%  The form is a name that a program may give to something.
new_name(Form, Name) :-
    (   Form = name(Name, At)
    ->  ( is_reserved(Name) -> fault(At, '~w is a reserved word', [Name]) ; true )
    ;   form_position(Form, At),
        fault(At, 'expected a name', [])
    ).

%! require_distinct(+NameForms)
%  No name occurs twice in the list.
require_distinct(Forms) :-
    (   append(_, [name(Name, _)|Later], Forms), memberchk(name(Name, At), Later)
    ->  fault(At, '~w is declared twice', [Name])
    ;   true
    ).

%! define_name(+Form, +Meaning, +Scope0, -Scope)
%  Adds a global name, which must be new.
define_name(Form, Meaning, Scope0, Scope) :-
    new_name(Form, Name),
    (   get_assoc(Name, Scope0, _)
    ->  form_position(Form, At),
        fault(At, '~w is defined twice', [Name])
    ;   put_assoc(Name, Scope0, Meaning, Scope)
    ).

%! meaning(+Form, +Scope, ?Meaning)
%  The form is a name with this meaning.
meaning(name(Name, _), Scope, Meaning) :- get_assoc(Name, Scope, Meaning).

%! misplaced(+Form, +Scope, +Wanted)
%  Throws the error for a form that is not what the words Wanted describe.
misplaced(list([Head|_], _), Scope, Wanted) :-
    Head = name(_, _),
    !,
    misplaced(Head, Scope, Wanted).
misplaced(name(Name, At), Scope, Wanted) :-
    !,
    (   get_assoc(Name, Scope, Meaning)
    ->  functor(Meaning, Kind, _),
        fault(At, 'expected ~w, found the ~w ~w', [Wanted, Kind, Name])
    ;   ( is_reserved(Name) ; get_assoc(tag(Name), Scope, _) )
    ->  fault(At, 'expected ~w, found ~w', [Wanted, Name])
    ;   fault(At, '~w is not defined', [Name])
    ).
misplaced(Form, _, Wanted) :-
    form_position(Form, At),
    form_text(Form, Text),
    fault(At, 'expected ~w, found ~w', [Wanted, Text]).
