% Who assigns to what: the checker's rules about that, and a proof that most assignments cannot be
% second ones. An assignment that is proved safe becomes a plain unification on the engine.
%
% A summary is Name-Targets. A target is parameter(Position) or global(Variable): something outside
% the routine to which it might assign.

:- module(bsl_assignments, [check_assignments/1, may_miss_assignment/3, doubtful_variables/2]).

:- use_module(faults).
:- use_module(grammars).
:- use_module(tree).

summaries(Routines, Summaries) :-
    findall(Name-[], member(routine(_, Name, _, _, _), Routines), Empty),
    grow_summaries(Routines, Empty, Summaries).

grow_summaries(Routines, Known, Summaries) :-
    maplist(summary(Known), Routines, Found),
    ( Found == Known -> Summaries = Known ; grow_summaries(Routines, Found, Summaries) ).

summary(Known, routine(_, Name, Parameters, Body, _), Name-Targets) :-
    findall(Target,
            (   assigned_place(Body, Known, place(Variable, _, _, _)),
                (   Variable = variable(_, _, global, _) -> Target = global(Variable)
                ;   nth1(Position, Parameters, Variable), Target = parameter(Position)
                )
            ),
            All),
    sort(All, Targets).

assigned_place(Formula, Summaries, Place) :-
    subnode(Formula, Node),
    ( Node = assign(Place, _) ; assigned_argument(Node, Summaries, reference(Place)) ).

assigned_argument(call(Name, Arguments, At), Summaries, Argument) :-
    memberchk(Name-Targets, Summaries),
    member(Target, Targets),
    (   Target = parameter(Position), nth1(Position, Arguments, Argument)
    ;   Target = global(Variable), Argument = reference(place(Variable, [], _, At))
    ).

%! check_assignments(+Program)
%  Throws an error for each assignment that the language forbids.
check_assignments(program(_, _, _, Routines, main(_, Main, _))) :-
    summaries(Routines, Summaries),
    findall(At-bsl_error(Place, Text),
            (   ( member(Routine, Routines) ; Routine = routine(main, main, [], Main, _) ),
                violation(Routine, Summaries, At, Format, Arguments),
                place_text(At, Place),
                format(atom(Text), Format, Arguments)
            ),
            Found),
    sort(Found, Sorted),
    pairs_values(Sorted, Errors),
    raise_faults(Errors).

violation(routine(_, _, _, Body, _), Summaries, At, 'cannot assign to ~w, ~w', [Name, Why]) :-
    assigned_place(Body, Summaries, place(variable(Name, _, Kind, _), _, _, At)),
    read_only(Kind, Why).
violation(routine(function, Function, Parameters, Body, _), Summaries, At,
          'the function ~w may assign only to its result and its own variables, not to ~w',
          [Function, Name]) :-
    assigned_place(Body, Summaries, place(Variable, _, _, At)),
    Variable = variable(Name, _, Kind, _),
    memberchk(Kind, [out, global]),
    \+ last(Parameters, Variable).
violation(routine(function, Function, Parameters, _, At), Summaries, At,
          'the function ~w never assigns to its result', [Function]) :-
    length(Parameters, Last),
    memberchk(Function-Targets, Summaries),
    \+ memberchk(parameter(Last), Targets).
violation(routine(_, _, _, Body, _), Summaries, At,
          '~w is assigned inside an H that does not list it', [Name]) :-
    subnode(Body, prefer(Inner, Listed, _, _)),
    assigned_place(Inner, Summaries, place(Variable, _, _, At)),
    \+ memberchk(place(Variable, _, _, _), Listed),
    \+ subnode(Inner, local(Variable, _)),
    Variable = variable(Name, _, Kind, _),
    \+ read_only(Kind, _).

read_only(index, 'the index of a quantifier').
read_only(value, 'a parameter without OUT').
read_only(table, 'which has its initial value').

%! may_miss_assignment(+Formula, +Listed, +Place)
%  An H lists Place among others, and its Formula might assign to a part of that variable that is
%  not listed.
may_miss_assignment(Formula, Listed, place(Variable, _, _, _)) :-
    subnode(Formula, Node),
    (   Node = assign(place(Variable, Selectors, _, _), _)
    ;   Node = call(_, Arguments, _), member(reference(place(Variable, Selectors, _, _)), Arguments)
    ;   Node = call(_, _, _), Variable = variable(_, _, global, _), Selectors = []
    ),
    \+ ( member(place(Variable, Front, _, _), Listed),
         maplist(as_written, [Front, Selectors], [Whole, Part]),
         append(Whole, _, Part) ),
    !.

% Leaves out the positions and the guards.
as_written(Node, Written) :-
    (   Node = at(_, _, _) -> Written = somewhere
    ;   Node = checked(_, Term, _) -> as_written(Term, Written)
    ;   Node =.. [Name|Parts], maplist(as_written, Parts, Others), Written =.. [Name|Others]
    ).

%! doubtful_variables(+Program, -Numbers)
%  If a scalar is ever assigned twice, it is part of a variable with one of these numbers, or it is
%  reached through an OUT parameter or a global variable and Numbers is not empty.
doubtful_variables(program(_, _, Globals, Routines, main(_, Main, _)), Numbers) :-
    summaries(Routines, Summaries),
    findall(Number,
            (   member(global(variable(_, Number, global, _), [_|_], _), Globals)
            ;   ( Body = Main ; member(routine(_, _, _, Body, _), Routines) ),
                phrase(writes(Body, Summaries, _), Doubts),
                member(Number, Doubts)
            ),
            All),
    sort(All, Numbers).

% A write is Number-Path, and stands for some scalars of that variable. Each step of the path is
% fixed(Tag or Integer), index(Number) or unknown. The grammar's list is of the doubtful numbers.
writes(true, _, []) --> [].
writes(false, _, []) --> [].
writes(test(_, _, _), _, []) --> [].
writes(assign(Place, _), _, [Write]) --> { place_write(Place, Write) }.
writes(and(First, Second), Summaries, Writes) -->
    writes(First, Summaries, Early),
    writes(Second, Summaries, Late),
    in_sequence(Early, Late, Writes).
writes(or(First, Second), Summaries, Writes) --> either(First, Second, Summaries, Writes).
writes(if(_, Then, Else), Summaries, Writes) --> either(Then, Else, Summaries, Writes).
writes(some(_, Body), Summaries, Writes) --> writes(Body, Summaries, Writes).
writes(prefer(Body, _, _, _), Summaries, Writes) --> writes(Body, Summaries, Writes).
writes(local(variable(_, Number, _, _), Body), Summaries, Writes) -->
    writes(Body, Summaries, All),
    { exclude(is_write_to(Number), All, Writes) }.
writes(all(Loop, Body), Summaries, Writes) -->
    writes(Body, Summaries, Writes),
    { Loop = loop(variable(_, Index, _, _), _, _, _, _),
      ( loop_direction(Loop, _) -> Varying = index(Index) ; Varying = nothing ) },
    clashes(Writes, Writes, Varying).
writes(call(Name, Arguments, At), Summaries, Writes) -->
    { findall(Argument, assigned_argument(call(Name, Arguments, At), Summaries, Argument),
              Assigned) },
    fold(argument_write, Assigned, [], Writes).

either(First, Second, Summaries, Writes) -->
    writes(First, Summaries, Some),
    writes(Second, Summaries, Others),
    { append(Some, Others, All), sort(All, Writes) }.

in_sequence(Early, Late, Writes) -->
    clashes(Early, Late, nothing),
    { append(Early, Late, All), sort(All, Writes) }.

argument_write(reference(Place), Early, Writes) -->
    { place_write(Place, Write) },
    in_sequence(Early, [Write], Writes).
argument_write(copy(_), Writes, Writes) --> [copy].

is_write_to(Number, Number-_).

% Varying is a step that differs between the two writes wherever both have it.
clashes(Early, Late, Varying, Doubts, Rest) :-
    findall(Number, ( member(Number-First, Early), member(Number-Second, Late),
                      \+ are_apart(First, Second, Varying) ),
            Doubts, Rest).

are_apart([First|Firsts], [Second|Seconds], Varying) :-
    (   First = fixed(_), Second = fixed(_), First \== Second -> true
    ;   First == Varying, Second == Varying -> true
    ;   are_apart(Firsts, Seconds, Varying)
    ).

place_write(place(variable(_, Number, _, _), Selectors, _, _), Number-Path) :-
    maplist(path_step, Selectors, Path).

path_step(field(Tag, _, _), fixed(Tag)).
path_step(subscript(Term, _, _, _), Step) :-
    (   constant_value(Term, Value) -> Step = fixed(Value)
    ;   Term = fetch(place(variable(_, Number, index, _), _, _, _)) -> Step = index(Number)
    ;   Step = unknown
    ).
