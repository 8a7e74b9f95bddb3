% The clauses of a closure predicate (section 4.2, step 3, case 1).
%
% For each clause of the predicate, either the inputs differ from those of its head, or they are
% the same and its body implies the continuation. The closure is the disjunctive form of all these
% choices, less the combinations that no input can meet.

:- module(first_order_closures, [compile_closure//3]).

:- use_module(library(solution_sequences)).
:- use_module(basic).
:- use_module(context).
:- use_module(goals).
:- use_module(variables).

% The disjunctive form takes quadratic time at best, and may be of exponential size. Beyond these
% limits a closure is the conjunction of two, each for half of the clauses.
most_cases(100).
most_alternatives(200).

%! compile_closure(+Pattern, +Context, +Caller)//
%  Describes clause(Head, Goal, Origin) for each clause, and the tasks that they give rise to.
compile_closure(Pattern, Context, Caller) -->
    { functor(Pattern, Name, Arity),
      basic_clauses(Context, Name/Arity, Caller, Clauses),
      recall(Context, closure(Pattern), Closure-Continuation),
      input_sorts(Context, Pattern, Sorts),
      attach_names(['C' = Next]) },
    (   { Clauses == [] }
    ->  { closure_head(Closure, Sorts, _, Next, Head) },
        [clause(Head, true, Caller), warning(no_clauses(Name/Arity), Caller)]
    ;   foldl(case(Pattern, Continuation, Next, Context), Clauses, Cases),
        closure_clauses(Cases, Closure, Sorts, Next, Context)
    ).

case(Pattern, Continuation, Next, Context, basic(Head, Conditions, Origin),
     case(Inputs, Goal, Origin), Tasks, Rest) :-
    io_form(Pattern, Head, Inputs, Outputs),
    ( Conditions = [all(Own, _, _)] -> true ; Own = [] ),
    variables_outside(Outputs-Conditions, Inputs-Own, Quantified),
    append(Outputs, [Next], Arguments),
    Continue =.. [Continuation|Arguments],
    within(Origin, compile_implication(Conditions, Quantified, generated(Continue),
                                       scope(Context, Origin), Goal, Tasks, Rest)).

closure_head(Name, Sorts, Inputs, Next, Head) :-
    same_length(Sorts, Inputs),
    append(Inputs, [Next], Arguments),
    Head =.. [Name|Arguments].

closure_clauses(Cases, Name, Sorts, Next, Context) -->
    { closure_head(Name, Sorts, Inputs, Next, Head), Cases = [case(_, _, Origin)|_] },
    (   { disjunctive_form(Cases, Head, Inputs, Sorts, Context, Clauses) }
    ->  Clauses
    ;   { halves(Cases, Front, Back),
          new_predicate_name(Context, [Name], FrontName),
          new_predicate_name(Context, [Name], BackName),
          closure_head(FrontName, Sorts, Inputs, Next, First),
          closure_head(BackName, Sorts, Inputs, Next, Second) },
        [clause(Head, and(generated(First), generated(Second)), Origin)],
        closure_clauses(Front, FrontName, Sorts, Next, Context),
        closure_clauses(Back, BackName, Sorts, Next, Context)
    ).

halves(List, Front, Back) :-
    length(List, Length),
    Half is Length // 2,
    length(Front, Half),
    append(Front, Back, List).

disjunctive_form(Cases, Head, Inputs, Sorts, Context, Clauses) :-
    length(Cases, CaseCount),
    most_cases(MostCases),
    CaseCount =< MostCases,
    Alternative = alternative(Cases, Inputs, Sorts, Context, Goal, Origin),
    (   CaseCount =:= 1
    ->  findall(clause(Head, Goal, Origin), Alternative, Clauses)
    ;   most_alternatives(Most),
        findall(clause(Head, Goal, Origin), limit(Most, Alternative), Clauses),
        \+ length(Clauses, Most)
    ).

alternative(Cases, Inputs, Sorts, Context, Goal, Origin) :-
    choose(Cases, Inputs, [], Excluded, Steps),
    use_sorts(Sorts, Inputs, Excluded, Context),
    conjunction(Steps, Inputs, Goal),
    ( memberchk(same(_, Origin), Steps) -> true ; Cases = [case(_, _, Origin)|_] ).

% A step is same(Goal, Origin) or other(Head). Excluded holds the heads of the latter.
choose([], _, Excluded, Excluded, []).
choose([case(Head, Then, Origin)|Cases], Inputs, Earlier, Excluded, Steps) :-
    (   ( \+ unify_with_occurs_check(Head, Inputs) ; is_excluded(Head, Earlier) )
    ->  choose(Cases, Inputs, Earlier, Excluded, Steps)
    ;   \+ subsumes_term(Head, Inputs),
        Steps = [other(Head)|Rest],
        choose(Cases, Inputs, [Head|Earlier], Excluded, Rest)
    ;   Head = Inputs,
        \+ is_excluded(Inputs, Earlier),
        Steps = [same(Then, Origin)|Rest],
        choose(Cases, Inputs, Earlier, Excluded, Rest)
    ).

% A disequality stays behind the goals of earlier clauses, which may bind what decides it. But if
% it is false from the start, all their answers would be tried in vain, and those may be endless.
conjunction([], _, true).
conjunction([Step|Steps], Inputs, and(First, Rest)) :-
    (   Step = same(_, _)
    ->  steps_goal(Steps, Inputs, guard, First),
        steps_goal([Step|Steps], Inputs, whole, Rest)
    ;   step_goal(Step, Steps, Inputs, whole, First),
        conjunction(Steps, Inputs, Rest)
    ).

steps_goal([], _, _, true).
steps_goal([Step|Steps], Inputs, Part, and(First, Rest)) :-
    step_goal(Step, Steps, Inputs, Part, First),
    steps_goal(Steps, Inputs, Part, Rest).

step_goal(same(Then, _), _, _, Part, Goal) :- ( Part == whole -> Goal = Then ; Goal = true ).
step_goal(other(Head), Later, Inputs, Part, Goal) :-
    term_variables(Head, Own),
    (   ( Head \= Inputs ; member(other(Wider), Later), subsumes_term(Wider, Head) )
    ->  Goal = true
    ;   Part == whole -> Goal = differ(Own, Inputs, Head)
    ;   Goal = may_differ(Own, Inputs, Head)
    ).

is_excluded(Inputs, Excluded) :- member(Head, Excluded), subsumes_term(Head, Inputs), !.

% Sorts (step 4). What is known to be a list and differs from [_|_] is [].

input_sorts(Context, Pattern, Sorts) :-
    functor(Pattern, Name, Arity),
    ( recall(Context, sorts(Name/Arity), Declared) -> true ; functor(Declared, Name, Arity) ),
    io_form(Pattern, Declared, Sorts, _).

% Tries each constructor for an input that a disequality looks into, until none is left.
use_sorts(Sorts, Inputs, Excluded, Context) :-
    (   member(Head, Excluded),
        inspected(Sorts, Inputs, Head, Context, Variable, Constructors),
        \+ Head \= Inputs
    ->  member(Constructor, Constructors),
        functor(Constructor, Name, Arity),
        functor(Variable, Name, Arity),
        \+ is_excluded(Inputs, Excluded),
        use_sorts(Sorts, Inputs, Excluded, Context)
    ;   true
    ).

inspected([Sort|_], [Input|_], [Term|_], Context, Variable, Constructors) :-
    atom(Sort),
    nonvar(Term),
    recall(Context, constructors(Sort), Own),
    (   var(Input)
    ->  Variable = Input,
        Constructors = Own
    ;   Input =.. [Name|Inputs],
        Term =.. [Name|Terms],
        member(Constructor, Own),
        Constructor =.. [Name|Sorts],
        inspected(Sorts, Inputs, Terms, Context, Variable, Constructors)
    ).
inspected([_|Sorts], [_|Inputs], [_|Terms], Context, Variable, Constructors) :-
    inspected(Sorts, Inputs, Terms, Context, Variable, Constructors).
