% From DURAL clauses and goals to Prolog.
%
% A literal -(P A B) is the goal 'P'(A, B), so an ordinary clause stays as logical as it was. A
% clause that is fixed or fast is translated a second time, for the predicate 'S P', which is what
% - S (P A B) calls. All that such a copy resolves is resolved in the fixed part too.

:- module(dural_translate, [translate_clause/5, translate_goal/4, strong_name/2]).

:- use_module(executables).
:- use_module(lisp).
:- use_module(program).
:- use_module(terms).

%! translate_clause(+Clause, +Module, -Ordinary, -Strong, -Calls)
%  Clause is clause(Fixed, Head, Literals). Strong is a list of no or one Prolog clause. Calls has
%  calls(Name/Arity, World) for each predicate that they resolve against, where World is any or
%  fixed, and unknown(Name/Arity) for each that nothing defines.
translate_clause(clause(Fixed, Head, Literals), Module, Ordinary, Strong, Calls) :-
    (   member(literal(-, none, Formula), Literals), Formula == Head
    ->  fault(tautology)
    ;   true
    ),
    ( is_fast(Head, Literals, Module) -> Speed = fast ; Speed = ordinary ),
    clause_in(any, Speed, Head, Literals, Module, Ordinary, Calls, More),
    (   ( Fixed == true ; Speed == fast )
    ->  Strong = [Copy],
        clause_in(fixed, Speed, Head, Literals, Module, Copy, More, [])
    ;   Strong = [],
        More = []
    ).

%! translate_goal(+Literals, +Module, -Goal, -Calls)
translate_goal(Literals, Module, Goal, Calls) :-
    phrase(foldl(literal(any, none, Module), Literals), Steps),
    steps_body(Steps, Goal, Calls, []).

%! strong_name(+Name, -Strong)
strong_name(Name, Strong) :- atom_concat('S ', Name, Strong).

% A fast version clause uses Lisp, and resolves nothing.
is_fast([_|Arguments], Literals, Module) :-
    forall(member(Literal, Literals), is_executable(Literal, Module)),
    ( Literals = [_|_] -> true ; member(Argument, Arguments), is_call(Argument) -> true ).

is_call([Name|Arguments]) :-
    atom(Name),
    length(Arguments, Arity),
    (   memberchk(Name, ['S', 'CONS', 'LIST'])
    ->  member(Argument, Arguments), is_call(Argument)
    ;   is_function(Name, Arity)
    ).

% A definition with DE declares its name executable, as in example 7. A built-in one is so as long
% as the program has no clause for it.
is_executable(literal(Sign, Modal, [Name|Arguments]), Module) :-
    length(Arguments, Arity),
    (   ( Sign == (+) ; Modal == 'EX' ; function(Name, Arity, _, _) ) -> true
    ;   \+ has_clauses(Module, Name/Arity),
        ( is_lisp(Name, Arity) -> true ; is_built_in(Name, Arity) )
    ).

clause_in(World, Speed, [Name|Arguments], Literals, Module, Clause, Calls, Rest) :-
    phrase(( head_terms(Arguments, Speed, Terms, Results),
             foldl(literal(World, [Name|Arguments], Module), Literals),
             Results ),
           Steps),
    formula_goal(World, Name, Terms, Head),
    steps_body(Steps, Body, Calls, Rest),
    ( Body == true -> Clause = Head ; Clause = (Head :- Body) ).

% The functions in the head of a fast clause are applied once its body has run.
head_terms([], _, [], []) --> [].
head_terms([Argument|Arguments], Speed, [Term|Terms], Results) -->
    (   { Speed == fast, is_call(Argument) }
    ->  term(Argument, Call),
        [dural_executables:match_call(Call, Term)],
        { Results = [dural_executables:call_result(Call, Term)|Others] }
    ;   term(Argument, Term),
        { Results = Others }
    ),
    head_terms(Arguments, Speed, Terms, Others).

formula_goal(any, Name, Terms, Goal) :- Goal =.. [Name|Terms].
formula_goal(fixed, Name, Terms, Goal) :- strong_name(Name, Strong), Goal =.. [Strong|Terms].

% Describes goals, and notes of the form '$note'(Call).
literal(Outer, Head, Module, Literal) -->
    { Literal = literal(_, Modal, [Name|Arguments]),
      length(Arguments, Arity),
      ( Modal == 'S' -> World = fixed ; World = Outer ) },
    (   { is_built_in(Name, Arity), is_executable(Literal, Module) }
    ->  built_in(Name, Arguments, Module)
    ;   terms(Arguments, Terms),
        (   { is_executable(Literal, Module) }
        ->  { Formula =.. [Name|Terms] },
            (   { [Name|Arguments] == Head } -> { Fallback = fail }
            ;   fallback(World, Module, Formula, Fallback)
            ),
            execution(Module, Formula, Fallback)
        ;   resolution(World, Module, Name, Terms)
        )
    ).

built_in(Name, Arguments, Module) -->
    (   { memberchk(Name, ['GETC', 'PUTC']) } -> { Terms = Arguments }
    ;   terms(Arguments, Terms)
    ),
    { built_in_goal(Name, Terms, Module, Goal) },
    [Goal].

% What is not DURAL's is Prolog's, which is as fixed as can be.
resolution(World, Module, Name, Terms) -->
    { length(Terms, Arity) },
    (   { \+ has_clauses(Module, Name/Arity), host_module(Module, Name/Arity, _) }
    ->  { Goal =.. [Name|Terms] }
    ;   { formula_goal(World, Name, Terms, Goal) },
        ['$note'(calls(Name/Arity, World))],
        ( { has_clauses(Module, Name/Arity) } -> [] ; ['$note'(unknown(Name/Arity))] )
    ),
    [Goal].

% A function of that name may yet be derived from a relation.
fallback(World, Module, Formula, Goal) -->
    { Formula =.. [Name|Terms], length(Terms, Arity) },
    (   { \+ has_clauses(Module, Name/Arity), host_module(Module, Name/Arity, _) }
    ->  { Goal = fail }
    ;   { formula_goal(World, Name, Terms, Goal) },
        ['$note'(calls(Name/Arity, World))],
        (   { is_lisp(Name, Arity) ; has_clauses(Module, Name/_) } -> []
        ;   ['$note'(unknown(Name/Arity))]
        )
    ).

% Section 2.2: true goes on, false backtracks, and an error goes back to resolution.
execution(Module, Formula, Fallback) -->
    (   { Fallback == fail }
    ->  [dural_executables:execute(Module, Formula, true)]
    ;   [dural_executables:execute(Module, Formula, Outcome)],
        [( Outcome == error -> Fallback ; true )]
    ).

steps_body(Steps, Body, Calls, Rest) :-
    partition(is_note, Steps, Notes, Goals),
    foldl(noted, Notes, Calls, Rest),
    ( Goals == [] -> Body = true ; '$goals_conjunction'(Goals, Body) ).

is_note('$note'(_)).

noted('$note'(Call), [Call|Calls], Calls).
