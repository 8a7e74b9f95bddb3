% The checker's part for terms, places and arguments.

:- module(bsl_check_terms, [check_term/3, check_place/3, check_arguments/6]).

:- use_module(library(assoc)).
:- use_module(check_types).
:- use_module(faults).
:- use_module(names).
:- use_module(syntax).
:- use_module(tree).

%! check_term(+Scope, +Form, -Term)
%  The form is this term, whose value is an integer.
check_term(_, number(Number, At), number(Number)) :-
    !,
    largest_computable(Largest),
    ( abs(Number) =< Largest -> true ; fault(At, '~d does not fit in 64 bits', [Number]) ).
check_term(Scope, name(Name, _), constant(Name, Value)) :-
    get_assoc(Name, Scope, constant(Value)),
    !.
check_term(Scope, list([name(Symbol, _)|Forms], At), Term) :-
    operator(Symbol),
    !,
    maplist(check_term(Scope), Forms, Terms),
    (   operation(Symbol, Terms, At, Term)
    ->  true
    ;   length(Terms, Count),
        fault(At, '~w cannot take ~d operands', [Symbol, Count])
    ).
check_term(Scope, list([Head|Forms], At), apply(Name, Arguments, At)) :-
    meaning(Head, Scope, function(Parameters)),
    !,
    Head = name(Name, _),
    once(append(Inputs, [_], Parameters)),
    check_arguments(Scope, Name, Inputs, Forms, At, Arguments).
check_term(Scope, Form, fetch(Place)) :-
    ( is_place(Scope, Form) -> check_place(Scope, Form, Place) ; misplaced(Form, Scope, 'a term') ),
    Place = place(_, _, Type, _),
    ( is_scalar(Type) -> true ; wrong_type(Place, 'an integer') ).

operation('1+', [Term], At, operation(+, [Term, number(1)], At)) :- !.
operation('1-', [Term], At, operation(-, [Term, number(1)], At)) :- !.
operation(Symbol, [Term], At, operation(Symbol, [Term], At)) :- memberchk(Symbol, [-, abs]), !.
operation(Symbol, [Left, Right|Others], At, Term) :-
    memberchk(Symbol, [+, -, *, /, mod, min, max]),
    First = operation(Symbol, [Left, Right], At),
    ( Others == [] -> Term = First ; operation(Symbol, [First|Others], At, Term) ).

wrong_type(Place, Wanted) :-
    Place = place(_, _, Type, At),
    place_name(Place, Name),
    type_text(Type, Text),
    fault(At, 'expected ~w, but ~w has the type ~w', [Wanted, Name, Text]).

% Places

is_place(Scope, Form) :- meaning(Form, Scope, variable(_)), !.
is_place(Scope, list([Head|_], _)) :-
    (   Head = name(Name, _), ( memberchk(Name, [sub, dot]) ; get_assoc(tag(Name), Scope, _) )
    ->  true
    ;   is_place(Scope, Head)
    ).

%! check_place(+Scope, +Form, -Place)
%  The form is a variable or a part of one.
check_place(Scope, Form, place(Variable, [], Type, At)) :-
    meaning(Form, Scope, variable(Variable)),
    !,
    Variable = variable(_, _, _, Type),
    form_position(Form, At).
check_place(Scope, list([name(dot, _)|Parts], At), Place) :-
    !,
    (   Parts = [Record, name(Tag, _)]
    ->  select_field(Scope, Tag, Record, At, Place)
    ;   fault(At, 'expected (dot record tag)', [])
    ).
check_place(Scope, list([name(sub, _)|Parts], At), Place) :-
    !,
    (   Parts = [Array, First|Others]
    ->  select_element(Scope, Array, [First|Others], At, Place)
    ;   fault(At, 'expected (sub array subscript)', [])
    ).
check_place(Scope, list([name(Tag, _)|Parts], At), Place) :-
    get_assoc(tag(Tag), Scope, _),
    \+ get_assoc(Tag, Scope, variable(variable(_, _, _, array(_, _)))),
    !,
    (   Parts = [Record]
    ->  select_field(Scope, Tag, Record, At, Place)
    ;   fault(At, 'expected (~w record)', [Tag])
    ).
check_place(Scope, list([Array|Subscripts], At), Place) :-
    is_place(Scope, Array),
    !,
    (   Subscripts == []
    ->  fault(At, 'expected (array subscript)', [])
    ;   select_element(Scope, Array, Subscripts, At, Place)
    ).
check_place(Scope, Form, _) :- misplaced(Form, Scope, 'a variable').

select_field(Scope, Tag, Form, At, Place) :-
    check_place(Scope, Form, Record),
    (   Record = place(_, _, record(Fields), _), append(Before, [Tag-Type|_], Fields)
    ->  length([_|Before], Position),
        type_size(record(Before), Offset),
        extended(Record, field(Tag, Position, Offset), Type, At, Place)
    ;   atom_concat('a record with the tag ', Tag, Wanted),
        wrong_type(Record, Wanted)
    ).

select_element(Scope, Form, Subscripts, At, Place) :-
    check_place(Scope, Form, Array),
    foldl(add_subscript(Scope, At), Subscripts, Array, Place).

add_subscript(Scope, At, Form, Array, Place) :-
    (   Array = place(_, _, array(Size, Element), _)
    ->  check_term(Scope, Form, Term),
        form_position(Form, SubscriptAt),
        extended(Array, subscript(Term, Size, Element, SubscriptAt), Element, At, Place)
    ;   wrong_type(Array, 'an array')
    ).

extended(place(Variable, Selectors, _, _), Selector, Type, At, place(Variable, Longer, Type, At)) :-
    append(Selectors, [Selector], Longer).

% Arguments

%! check_arguments(+Scope, +Name, +Parameters, +Forms, +At, -Arguments)
%  The forms suit the parameters of the routine with this name.
check_arguments(Scope, Name, Parameters, Forms, At, Arguments) :-
    length(Parameters, Wanted),
    length(Forms, Given),
    (   Wanted =:= Given
    ->  maplist(check_argument(Scope), Parameters, Forms, Arguments)
    ;   ( Wanted =:= 1 -> Noun = argument ; Noun = arguments ),
        fault(At, '~w takes ~d ~w, not ~d', [Name, Wanted, Noun, Given])
    ).

% An aggregate is never copied: nothing may assign to a value parameter.
check_argument(Scope, variable(_, _, Kind, Type), Form, Argument) :-
    (   is_scalar(Type)
    ->  check_term(Scope, Form, Term),
        scalar_argument(Kind, Term, Argument)
    ;   check_place(Scope, Form, Place),
        Place = place(_, _, Actual, _),
        (   same_shape(Type, Actual)
        ->  Argument = reference(Place)
        ;   type_text(Type, Wanted),
            wrong_type(Place, Wanted)
        )
    ).

scalar_argument(value, Term, value(Term)).
scalar_argument(out, Term, Argument) :-
    (   Term = fetch(Place),
        Place = place(variable(_, _, Kind, _), _, _, _),
        \+ memberchk(Kind, [index, value, table])
    ->  Argument = reference(Place)
    ;   Argument = copy(Term)
    ).
