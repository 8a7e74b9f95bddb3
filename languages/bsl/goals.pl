% From formulas and terms to Prolog goals.
%
% The goals are kept logical, so that every strategy can work on them. A BSL variable is a logic
% variable, and assignment binds it. Where BSL commits, the goals compute a truth value and branch
% on it by arithmetic, and so need no cut. Only H, and a function that might have no result or
% several, make a goal order-sensitive.
%
% A context is context(Bindings, Owner, Facts): Bindings pairs each variable in scope with its logic
% variable, Owner names the routine, and Facts is facts(Signatures, Fallible, Doubtful, Seed).
% The grammars yield goal(Goal) for the clause in hand, named(Binding) for its variable names, and,
% for the program, definition(Head, Body, Bindings, At) and loop(Owner, Quantifier, Index, Calls).
% Each call of a loop is Goal-Arguments, with Goal unbound until clauses.pl names the predicate.

:- module(bsl_goals, [definition//4, formula//2, create//2, user_goal/3, initial_object/3]).

:- use_module(assignments).
:- use_module(calls).
:- use_module(faults).
:- use_module(grammars).
:- use_module(tree).

:- meta_predicate(definition(?, //, ?, ?, ?, ?)).

%! definition(+Head, :Goals, +Bindings, +At)//
%  The clause whose body the grammar Goals yields, and then the clauses that it needs.
definition(Head, Goals, Bindings, At, [definition(Head, Body, Named, At)|Items], Rest) :-
    phrase(Goals, All),
    split_items(All, Body, Others),
    partition(is_name, Others, Names, Definitions),
    maplist(arg(1), Names, Own),
    append(Bindings, Own, Named),
    append(Definitions, Rest, Items).

is_name(named(_)).

% Body is the conjunction of the goals that a grammar yields.
body(Goals, Body, Items, Rest) :-
    phrase(Goals, All),
    split_items(All, Body, Others),
    append(Others, Rest, Items).

split_items(Items, Body, Others) :-
    partition(is_goal, Items, Wrapped, Others),
    maplist(arg(1), Wrapped, Goals),
    comma_joined(Goals, Body).

is_goal(goal(_)).

comma_joined([], true).
comma_joined([Goal|Goals], Body) :-
    ( Goals == [] -> Body = Goal ; Body = (Goal, Rest), comma_joined(Goals, Rest) ).

%! user_goal(+Name, +Arguments, -Goal)
%  Goal calls the routine or table of this name. One that Prolog has taken gets a suffix.
user_goal(Name, Arguments, Goal) :-
    Plain =.. [Name|Arguments],
    (   ( memberchk(Name, [main, end_of_file, term_expansion, goal_expansion, portray, message_hook,
                           source_reader, file_search_path, library_directory, :-, ?-, -->, *->, :,
                           '|', '.', call])
        ; sub_atom(Name, 0, _, _, $)
        ; predicate_property(system:Plain, iso)
        )
    ->  atom_concat(Name, ' (bsl)', Suffixed),
        Goal =.. [Suffixed|Arguments]
    ;   Goal = Plain
    ).

% Objects

%! create(+Variable, -Object)//
%  Makes an object for the variable, with every part unassigned.
create(Variable, Object) -->
    { Variable = variable(_, _, _, Type), type_size(Type, Size) },
    [named(Variable-Object)],
    (   { is_scalar(Type) }
    ->  []
    ;   { Size =< 64 }
    ->  { bsl_runtime:fresh(Type, Fresh) },
        [goal(Object = Fresh)]
    ;   [goal(bsl_runtime:fresh(Type, Object))]
    ).

%! initial_object(+Type, +Cells, -Object)
%  The scalar parts of Object are these cells.
initial_object(Type, Cells, Object) :-
    bsl_runtime:fresh(Type, Object),
    term_variables(Object, Scalars),
    maplist(initial_scalar, Cells, Scalars).

initial_scalar(Cell, Scalar) :- ( Cell == unassigned -> true ; Scalar = Cell ).

bind(Variable, Object, context(Bindings, Owner, Facts),
     context([Variable-Object|Bindings], Owner, Facts)).

object_of(context(Bindings, _, _), Variable, Object) :- memberchk(Variable-Object, Bindings).

% Formulas

%! formula(+Formula, +Context)//
%  The goals that execute the formula.
formula(true, _) --> [].
formula(false, _) --> [goal(fail)].
formula(test(Relation, Left, Right), Context) -->
    comparison(Relation, Left, Right, Context, Goal),
    [goal(Goal)].
formula(assign(Place, Term), Context) -->
    place(Place, Context, Scalar),
    (   { is_doubtful(Place, Context) }
    ->  value(Term, Context, Value),
        { described(Place, Name, Where) },
        [goal(bsl_runtime:assign(Scalar, Value, Name, Where))]
    ;   expression(Term, Context, Expression),
        ( { compound(Expression) } -> [goal(Scalar is Expression)] ; [goal(Scalar = Expression)] )
    ).
formula(and(First, Second), Context) --> formula(First, Context), formula(Second, Context).
formula(or(First, Second), Context) -->
    (   { is_effect_free(First) }
    ->  branch(First, Context, [], formula(Second, Context))
    ;   body(formula(First, Context), Left),
        body(formula(Second, Context), Right),
        [goal(( Left ; Right ))]
    ).
formula(if(Condition, Then, Else), Context) -->
    branch(Condition, Context, formula(Then, Context), formula(Else, Context)).
formula(all(Loop, Body), Context) --> loop(all(Body), Loop, Context, []).
formula(some(Loop, Body), Context) -->
    (   { is_effect_free(Body) }
    ->  loop(first(Body), Loop, Context, [])
    ;   loop(each, Loop, Context, [Value]),
        { Loop = loop(Index, _, _, _, _), bind(Index, Value, Context, Inner) },
        [named(Index-Value)],
        formula(Body, Inner)
    ).
formula(local(Variable, Body), Context) -->
    create(Variable, Object),
    { bind(Variable, Object, Context, Inner) },
    formula(Body, Inner).
formula(call(Name, Arguments, _), Context) --> invocation(Name, Arguments, [], Context).
formula(prefer(Body, Places, Heuristics, Indexes), Context) -->
    foldl(place_in(Context), Places, State),
    { include(may_miss_assignment(Body, Places), Places, Partial) },
    foldl(watch_unlisted(Context, State), Partial, Checks),
    body(( formula(Body, Context), items(Checks), fold(add_worth(Context), Heuristics, 0, Worth) ),
         Goal),
    { Context = context(_, _, facts(_, _, _, Seed)), maplist(object_of(Context), Indexes, Seeds) },
    [goal(findall(Worth-State, Goal, Candidates)),
     goal(bsl_runtime:preferred(Candidates, [Seed|Seeds], State))].

place_in(Context, Place, Object) --> place(Place, Context, Object).

watch_unlisted(Context, State, place(Variable, _, _, At),
               goal(bsl_runtime:require_unassigned(Scalars, Name, Where))) -->
    { object_of(Context, Variable, Object),
      Variable = variable(Name, _, _, _),
      place_text(At, Where) },
    [goal(bsl_runtime:unlisted(Object, State, Scalars))].

add_worth(Context, Heuristic, Worth0, Worth) -->
    truth(Heuristic, Context, Truth),
    [goal(Worth is 2 * Worth0 + Truth)].

is_doubtful(place(variable(_, Number, Kind, _), _, _, _),
            context(_, _, facts(_, _, Doubtful, _))) :-
    ( memberchk(Kind, [out, global]) -> Doubtful \== [] ; memberchk(Number, Doubtful) ).

described(Place, Name, Where) :-
    place_name(Place, Name),
    Place = place(_, _, _, At),
    place_text(At, Where).

% Effect-free formulas as conditions

% Then and Else are grammars.
branch(Condition, Context, Then, Else) -->
    condition(Condition, Context, Test),
    body(Then, ThenGoal),
    body(Else, ElseGoal),
    [goal(( Test -> ThenGoal ; ElseGoal ))].

% The goals cannot fail, and after them Test tells whether the formula holds.
condition(Formula, Context, Test) -->
    (   { might_lack_result(Formula, Context) }
    ->  body(formula(Formula, Context), Test)
    ;   { Formula = test(Relation, Left, Right) }
    ->  comparison(Relation, Left, Right, Context, Test)
    ;   truth(Formula, Context, Truth),
        { Test = (Truth =:= 1) }
    ).

might_lack_result(Node, context(_, _, facts(_, Fallible, _, _))) :-
    has_fallible_call(Node, Fallible).

% The goals cannot fail, and bind Truth to 1 or 0.
truth(Formula, Context, Truth) -->
    (   { Formula = test(_, _, _) ; might_lack_result(Formula, Context) }
    ->  branch(Formula, Context, [goal(Truth = 1)], [goal(Truth = 0)])
    ;   compound_truth(Formula, Context, Truth)
    ).

compound_truth(true, _, Truth) --> [goal(Truth = 1)].
compound_truth(false, _, Truth) --> [goal(Truth = 0)].
compound_truth(and(First, Second), Context, Truth) -->
    compound_truth(if(First, Second, false), Context, Truth).
compound_truth(or(First, Second), Context, Truth) -->
    compound_truth(if(First, true, Second), Context, Truth).
compound_truth(if(Condition, Then, Else), Context, Truth) -->
    branch(Condition, Context, truth(Then, Context, Truth), truth(Else, Context, Truth)).
compound_truth(all(Loop, Body), Context, Truth) --> loop(all_truth(Body), Loop, Context, [Truth]).
compound_truth(some(Loop, Body), Context, Truth) --> loop(some_truth(Body), Loop, Context, [Truth]).
compound_truth(local(Variable, Body), Context, Truth) -->
    create(Variable, Object),
    { bind(Variable, Object, Context, Inner) },
    truth(Body, Inner, Truth).

comparison(Relation, Left, Right, Context, Goal) -->
    expression(Left, Context, First),
    expression(Right, Context, Second),
    { prolog_relation(Relation, Name), Goal =.. [Name, First, Second] }.

prolog_relation(==, =:=).
prolog_relation('!=', =\=).
prolog_relation(<, <).
prolog_relation(<=, =<).
prolog_relation(>, >).
prolog_relation(>=, >=).

% Quantifiers. The arguments of a loop's predicate are the index, the results, and the variables
% from outside that it uses.

loop(Kind, loop(Index, Start, Condition, Step, At), Context, Results) -->
    value(Start, Context, First),
    { Context = context(Bindings, Owner, Facts),
      Kind =.. [_|Bodies],
      used_bindings([Condition, Step|Bodies], Facts, Bindings, Used),
      pairs_values(Used, Shared),
      same_length(Results, Own),
      append(Results, Shared, Outside),
      append(Own, Shared, Inside),
      Inner = context([Index-Current|Used], Owner, Facts),
      Continue = ( value(Step, Inner, Next), [goal(Again)] ),
      quantifier(Kind, Quantifier),
      Index = variable(Name, _, _, _) },
    [goal(Call),
     loop(Owner, Quantifier, Name,
          [Call-[First|Outside], Head-[Current|Inside], Again-[Next|Inside]])],
    definition(Head, round(Kind, Condition, Inner, Continue, Own), [Index-Current|Used], At).

quantifier(Kind, Quantifier) :-
    ( ( Kind = all(_) ; Kind = all_truth(_) ) -> Quantifier = 'A' ; Quantifier = 'E' ).

round(all(Body), Condition, Context, Continue, []) -->
    branch(Condition, Context, ( formula(Body, Context), Continue ), []).
round(first(Body), Condition, Context, Continue, []) -->
    formula(Condition, Context),
    branch(Body, Context, [], Continue).
round(each, Condition, Context, Continue, [Value]) -->
    formula(Condition, Context),
    body(Continue, Later),
    { Context = context([_-Current|_], _, _) },
    [goal(( Value = Current ; Later ))].
round(all_truth(Body), Condition, Context, Continue, [Truth]) -->
    branch(Condition, Context, branch(Body, Context, Continue, [goal(Truth = 0)]),
           [goal(Truth = 1)]).
round(some_truth(Body), Condition, Context, Continue, [Truth]) -->
    branch(Condition, Context, branch(Body, Context, [goal(Truth = 1)], Continue),
           [goal(Truth = 0)]).

used_bindings(Nodes, facts(Signatures, _, _, _), Bindings, Used) :-
    findall(Number, ( member(Root, Nodes), subnode(Root, Node),
                      uses(Node, Signatures, variable(_, Number, _, _)) ),
            Found),
    sort(Found, Numbers),
    include(has_number_in(Numbers), Bindings, Used).

uses(place(Variable, _, _, _), _, Variable).
uses(prefer(_, _, _, Indexes), _, Variable) :- member(Variable, Indexes).
uses(call(Name, _, _), Signatures, Variable) :- needs_global(Name, Signatures, Variable).
uses(apply(Name, _, _), Signatures, Variable) :- needs_global(Name, Signatures, Variable).

needs_global(Name, Signatures, Variable) :-
    memberchk(signature(Name, Needed, _), Signatures),
    member(Variable, Needed).

has_number_in(Numbers, variable(_, Number, _, _)-_) :- memberchk(Number, Numbers).

% Terms

value(Term, Context, Value) -->
    expression(Term, Context, Expression),
    ( { compound(Expression) } -> [goal(Value is Expression)] ; { Value = Expression } ).

expression(number(Value), _, Value) --> [].
expression(constant(_, Value), _, Value) --> [].
expression(fetch(Place), Context, Value) -->
    place(Place, Context, Value),
    (   { is_always_assigned(Place) }
    ->  []
    ;   { described(Place, Name, Where) },
        [goal('$bsl_assigned'(Value, Name, Where))]
    ).
expression(operation(Operator, Terms, _), Context, Expression) -->
    foldl(operand(Context), Terms, Operands),
    { ( Operator == (/) -> Name = (//) ; Name = Operator ), Expression =.. [Name|Operands] }.
expression(apply(Name, Arguments, At), Context, Result) -->
    invocation(Name, Arguments, [Result], Context),
    { atom_concat('the result of ', Name, Subject), place_text(At, Where) },
    [goal('$bsl_assigned'(Result, Subject, Where))].
expression(checked(Check, Term, At), Context, Value) -->
    value(Term, Context, Value),
    { place_text(At, Where), check_goal(Check, Value, Where, Goal) },
    [goal(Goal)].

operand(Context, Term, Expression) --> expression(Term, Context, Expression).

is_always_assigned(place(variable(_, _, Kind, _), Selectors, _, _)) :-
    ( Kind == value -> Selectors == [] ; memberchk(Kind, [index, table]) ).

check_goal(subscript(Size), Value, Where, '$bsl_subscript'(Value, Size, Where)).
check_goal(divisor, Value, Where, '$bsl_divisor'(Value, Where)).
check_goal(storable, Value, Where, '$bsl_storable'(Value, Where)).
check_goal(overflow, Value, Where, ( abs(Value) =< Most -> true ; '$bsl_overflow'(Where) )) :-
    largest_computable(Most).

place(place(Variable, Selectors, _, _), Context, Object) -->
    (   { Variable = variable(Name, _, table, _) }
    ->  (   { Selectors = [subscript(Term, _, _, _)|Rest] }
        ->  value(Term, Context, Subscript),
            { user_goal(Name, [Subscript, Root], Goal) }
        ;   { Rest = Selectors, user_goal(Name, [Root], Goal) }
        ),
        [goal(Goal)]
    ;   { object_of(Context, Variable, Root), Rest = Selectors }
    ),
    fold(selection(Context), Rest, Root, Object).

selection(_, field(_, Position, _), Record, Field) --> [goal(arg(Position, Record, Field))].
selection(Context, subscript(Term, _, _, _), Array, Element) -->
    expression(Term, Context, Subscript),
    ( { integer(Subscript) } -> { Position is Subscript + 1 } ; [goal(Position is Subscript + 1)] ),
    [goal(arg(Position, Array, Element))].

invocation(Name, Arguments, Results, Context) -->
    foldl(argument(Context), Arguments, Given),
    { Context = context(_, _, facts(Signatures, _, _, _)),
      memberchk(signature(Name, Needed, Commitment), Signatures),
      maplist(object_of(Context), Needed, Globals),
      append([Given, Results, Globals], All),
      user_goal(Name, All, Goal) },
    ( { Commitment == once } -> [goal(once(Goal))] ; [goal(Goal)] ).

argument(Context, value(Term), Value) --> value(Term, Context, Value).
argument(Context, copy(Term), Value) --> value(Term, Context, Value).
argument(Context, reference(Place), Object) --> place(Place, Context, Object).
