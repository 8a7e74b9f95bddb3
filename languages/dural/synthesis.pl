% INDS: deriving a function and its fast version clause from the clauses of a relation.

:- module(dural_synthesis, [synthesise/2, define_derived/3, add_derived_clause/4]).

:- use_module(induction).
:- use_module(lisp).
:- use_module(program).
:- use_module(terms).
:- use_module(translate).

%! synthesise(+Module, +Name)
synthesise(Module, Name) :-
    ( atom(Name) -> true ; fault(no_predicate_name) ),
    induction(Module, Name, Scheme),
    Scheme = scheme(_, _, Definition, Names),
    current_source(Source),
    define_derived(Definition, Names, Source),
    add_derived_clause(Module, Name, Scheme, Source).

%! define_derived(+Definition, +Names, +Source)
%  Defines a function whose body is made of the terms of clauses.
define_derived(Definition, Names, Source) :-
    Definition = definition(Name, Parameters, _),
    declare_function(Name, Parameters, Definition-Names, Source),
    compile_function(Definition, Names, data, _).

%! add_derived_clause(+Module, +Name, +Scheme, +Source)
%  Puts +(P *X *Y (P *X *Y)) before the clauses of the relation. Where the function applies, they
%  could only find its value again, so it commits. Elsewhere it fails, and leaves the goal to them.
add_derived_clause(Module, Name, scheme(Position, Kind, definition(_, Parameters, _), _), Source) :-
    same_length(Parameters, Inputs),
    append(Inputs, [Result], Arguments),
    strong_name(Name, Strong),
    Apply = dural_executables:derived_value(Name, Inputs, Position, Kind, Value),
    forall(( member(Predicate, [Name, Strong]), Head =.. [Predicate|Arguments] ),
           (   forall(clause(Module:Head, (dural_executables:derived_value(_, _, _, _, _), _), Old),
                      erase(Old)),
               add_clauses(first, Module, Source, [(Head :- Apply, !, Result = Value)])
           )).
