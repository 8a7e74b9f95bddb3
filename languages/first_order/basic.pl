% The reduction to a basic program (section 2.1): each formula that is not an atom, where the
% algorithm wants one, becomes a call of a new, auxiliary predicate.
%
% A basic clause is basic(Head, Conditions, Origin). Conditions is a list of atom(Goal) in a
% definite clause, and [all(Variables, atom(If), atom(Then))] in an extended one. A predicate is
% reduced when it is first needed, so the rest of the file is free to be any Prolog.

:- module(first_order_basic, [basic_clauses/4, basic_implication/4, named_clause/4]).

:- use_module(context).
:- use_module(formulas).
:- use_module(primitives).
:- use_module(variables).

%! basic_clauses(+Context, +Indicator, +Caller, -Clauses)
%  Clauses are fresh copies. Those of a library predicate take the origin Caller.
basic_clauses(Context, Indicator, Caller, Clauses) :-
    (   recall(Context, basic(Indicator), Kept)
    ->  true
    ;   source_clauses(Context, Indicator, Caller, Sources),
        foldl(reduce_clause(Context), Sources, Kept, []),
        remember(Context, basic(Indicator), Kept)
    ),
    maplist(copy_term, Kept, Clauses).

source_clauses(Context, Name/Arity, origin(_, Place), Sources) :-
    (   recall(Context, source(Name/Arity), Sources)
    ->  true
    ;   functor(Head, Name, Arity),
        findall(clause((Head :- Body), [], Place), library_clause(Head, Body), Sources)
    ).

%! named_clause(+Source, -Head, -Body, -Origin)
%  A copy of a clause of the file, whose variables know their names.
named_clause(clause(Clause, Names, Place), Head, Body, origin(Name/Arity, Place)) :-
    copy_term(Clause-Names, (Head :- Body)-Copies),
    attach_names(Copies),
    functor(Head, Name, Arity).

reduce_clause(Context, Source) -->
    { named_clause(Source, Head, Body, Origin),
      within(Origin, formula(Body, prolog, Head, Formula)) },
    definition(Formula, Head, Context, Origin).

% A clause for each disjunct.
definition(Formula, Head, Context, Origin) -->
    (   { Formula = or(F, G) }
    ->  definition(F, Head, Context, Origin),
        definition(G, Head, Context, Origin)
    ;   { Formula = exist(_, F) }
    ->  definition(F, Head, Context, Origin)
    ;   { Formula = all(_, _, _) }
    ->  { basic_implication(Formula, Context, Origin, Implication) },
        [basic(Head, [Implication], Origin)]
    ;   { phrase(conjuncts(Formula, Context, Origin), Atoms) },
        [basic(Head, Atoms, Origin)]
    ).

conjuncts(Formula, Context, Origin) -->
    (   { Formula = and(F, G) }
    ->  conjuncts(F, Context, Origin),
        conjuncts(G, Context, Origin)
    ;   { Formula = exist(_, F) }
    ->  conjuncts(F, Context, Origin)
    ;   { as_atom(Formula, [], Context, Origin, Atom) },
        [Atom]
    ).

%! basic_implication(+Formula, +Context, +Origin, -Implication)
%  Both sides of Implication are atoms.
basic_implication(all(Variables, If, Then), Context, Origin, all(Shared, IfAtom, ThenAtom)) :-
    variables_outside(Variables, Then, Private),
    as_atom(If, Private, Context, Origin, IfAtom),
    as_atom(Then, [], Context, Origin, ThenAtom),
    variables_inside(Variables, IfAtom, Shared).

% Nothing else needs the variables of Private, so they are not made arguments.
as_atom(atom(Goal), _, _, _, atom(Goal)) :- !.
as_atom(Formula, Private, Context, Origin, atom(Head)) :-
    Origin = origin(Parent/_, _),
    next_number(Context, auxiliary(Parent), Count),
    Number is Count + 1,
    new_predicate_name(Context, [Parent, Number], Name),
    free_variables(Formula, Free),
    variables_outside(Free, Private, Arguments),
    Head =.. [Name|Arguments],
    functor(Head, Name, Arity),
    phrase(definition(Formula, Head, Context, Origin), Clauses),
    copy_term(Clauses, Kept),
    remember(Context, basic(Name/Arity), Kept),
    remember(Context, auxiliary(Name/Arity), Origin).
