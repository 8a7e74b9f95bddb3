% From a checked program to ordinary clauses. goals.pl translates the formulas.
%
%   a predicate     a predicate of the same name; the assignable global variables that it needs
%                   follow its own parameters
%   a function      the same, with the result as its last own parameter
%   a table         facts Name(Subscript, Element), and Name(Whole) if that is needed
%   a quantifier    a recursive predicate of its own
%   the main formula   'main formula'(Object), and main(Value), which names the enumerations

:- module(bsl_clauses, [program_clauses/3]).

:- use_module(assignments).
:- use_module(calls).
:- use_module(goals).
:- use_module(grammars).
:- use_module(guards).
:- use_module(runtime, []).
:- use_module(tree).

%! program_clauses(+Program, +Seed, -Clauses)
%  Each clause is clause(Term, VariableNames, Line).
program_clauses(Unguarded, Seed, Clauses) :-
    doubtful_variables(Unguarded, Doubtful),
    add_guards(Unguarded, Program),
    Program = program(_, _, Globals, Routines, Main),
    fallible_functions(Routines, Fallible),
    maplist(signature(Globals, Routines), Routines, Signatures),
    Facts = facts(Signatures, Fallible, Doubtful, Seed),
    phrase(( foldl(table_clauses(Routines, Main), Globals),
             foldl(routine_clauses(Facts), Routines),
             main_clauses(Program, Facts) ),
           Items),
    foldl(name_loop, Items, 1, _),
    foldl(finished_clause, Items, Clauses, []).

signature(Globals, Routines, routine(Kind, Name, _, Body, _),
          signature(Name, Needed, Commitment)) :-
    reached_routines(Body, [predicate, function], Routines, Reached),
    findall(Variable,
            (   member(global(Variable, _, _), Globals),
                Variable = variable(_, _, global, _),
                once(( ( Node = Body ; member(routine(_, _, _, Node, _), Reached) ),
                       subnode(Node, place(Variable, _, _, _)) ))
            ),
            Needed),
    ( Kind == function, chooses(Body) -> Commitment = once ; Commitment = none ).

table_clauses(Routines, main(_, Main, _), global(Variable, Cells, At)) -->
    (   { Variable = variable(Name, _, table, Type) }
    ->  { initial_object(Type, Cells, Object) },
        (   { Type = array(_, _) }
        ->  { Object =.. [_|Elements] },
            fold(element_fact(Name, At), Elements, 0, _)
        ;   []
        ),
        (   { Type \= array(_, _)
            ; ( Body = Main ; member(routine(_, _, _, Body, _), Routines) ),
              subnode(Body, place(Variable, [], _, _))
            }
        ->  { user_goal(Name, [Object], Head) },
            [definition(Head, true, [], At)]
        ;   []
        )
    ;   []
    ).

element_fact(Name, At, Element, Subscript, Next) -->
    { user_goal(Name, [Subscript, Element], Head), Next is Subscript + 1 },
    [definition(Head, true, [], At)].

routine_clauses(Facts, routine(_, Name, Parameters, Formula, At)) -->
    { Facts = facts(Signatures, _, _, _),
      memberchk(signature(Name, Needed, _), Signatures),
      append(Parameters, Needed, Variables),
      pairs_keys_values(Bindings, Variables, Arguments),
      user_goal(Name, Arguments, Head) },
    definition(Head, formula(Formula, context(Bindings, Name, Facts)), Bindings, At).

main_clauses(Program, Facts) -->
    { Program = program(_, _, Globals, _, main(Variables, Formula, At)),
      pairs_keys_values(Own, Variables, Objects),
      ( Objects = [Object] -> true ; Objects == [] -> Object = true ; Object =.. [record|Objects] ),
      (   solution_type(Program, Type)
      ->  Naming = bsl_runtime:symbolic(Type, Found, Value)
      ;   Naming = (Value = Found)
      ) },
    [definition(main(Value), ('main formula'(Found), Naming), [], At)],
    definition('main formula'(Object), main_goals(Globals, Own, Formula, Facts), [], At).

main_goals(Globals, Own, Formula, Facts) -->
    fold(create_global, Globals, Own, Bindings),
    foldl(create_own, Own),
    formula(Formula, context(Bindings, main, Facts)).

create_global(global(Variable, Cells, _), Bindings0, Bindings) -->
    (   { Variable = variable(_, _, global, Type) }
    ->  { Bindings = [Variable-Object|Bindings0] },
        (   { Cells == [] }
        ->  create(Variable, Object)
        ;   { initial_object(Type, Cells, Initial) },
            [goal(Object = Initial), named(Variable-Object)]
        )
    ;   { Bindings = Bindings0 }
    ).

create_own(Variable-Object) --> create(Variable, Object).

% A name with a space in it cannot be one of the program's.
name_loop(Item, Number, Next) :-
    (   Item = loop(Owner, Quantifier, Index, Calls)
    ->  format(atom(Name), '~w ~w ~w #~d', [Owner, Quantifier, Index, Number]),
        maplist(name_call(Name), Calls),
        Next is Number + 1
    ;   Next = Number
    ).

name_call(Name, Goal-Arguments) :- Goal =.. [Name|Arguments].

finished_clause(loop(_, _, _, _)) --> [].
finished_clause(definition(Head, Body, Bindings, at(_, Line, _))) -->
    { ( Body == true -> Term = Head ; Term = (Head :- Body) ),
      foldl(add_variable_name, Bindings, [], Names) },
    [clause(Term, Names, Line)].

add_variable_name(variable(Name, Number, _, _)-Object, Names, [Unique=Object|Names]) :-
    atom_chars(Name, Written),
    maplist(variable_character, Written, [First|Others]),
    upcase_atom(First, Capital),
    ( Capital == First -> Start = ['V', First] ; Start = [Capital] ),
    append(Start, Others, Characters),
    atom_chars(Plain, Characters),
    (   memberchk(Plain=_, Names)
    ->  atomic_list_concat([Plain, '_', Number], Unique)
    ;   Unique = Plain
    ).

variable_character(Written, Character) :-
    ( char_type(Written, alnum) -> Character = Written ; Character = '_' ).
