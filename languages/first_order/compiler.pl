% PROGRAM-COMPILE, after Sato and Tamaki, "First Order Compiler: A Deterministic Logic Program
% Synthesis Algorithm", whose section numbers these files use.
%
% A goal all(Y, (p(X, Y) -> Q)) becomes a call of a closure predicate of p. That walks the search
% tree of p as a conjunction, and hands each answer to a continuation predicate, which proves Q.
% Nothing is undone on the way, so the bindings that Q makes are kept.
%
% Compilation ends: there is one closure for each of finitely many mode patterns, and a continuation
% has fewer conditions than the implication that it comes from.

:- module(first_order_compiler, [compile_program/5]).

:- use_module(basic).
:- use_module(closures).
:- use_module(context).
:- use_module(goals).
:- use_module(output).
:- use_module(simplify).

%! compile_program(+Items, +Module, +Style, -Program, -Problems)
%  An item is clause((Head :- Body), Names, File:Line), sorts(Head) or constructors(Sort, Terms).
%  Program is Own-Generated: the clauses of Items, compiled, and the new ones. Style is
%  style(Disequality, Purpose), where Purpose is load or print. Problems is a list of Kind-Message.
%  A clause that is refused gets a body that raises an error, and compilation starts again.
compile_program(Items, Module, Style, Program, Problems) :-
    compile_without([], Items, Module, Style, Program, Problems).

compile_without(Refused, Items, Module, Style, Program, Problems) :-
    catch(compile(Refused, Items, Module, Style, Program, Problems),
          refusal(Reason, Origin, Number-Root),
          (   Problems = [error-refused(Reason, Origin, Root)|Others],
              compile_without([Number|Refused], Items, Module, Style, Program, Others)
          )).

compile(Refused, Items, Module, Style, Own-Generated, Warnings) :-
    initial_context(Items, Module, Context),                                           % Step 1
    include(is_clause, Items, Sources),
    compile_sources(Sources, 1, Refused, Context, Compiled, Results, []),              % Steps 2, 3
    partition(is_clause, Results, Clauses, Notes),
    findall(warning-noted(Note, Origin), member(warning(Note, Origin), Notes), Warnings),
    simplify_clauses(Clauses, Simpler, Defined),                                       % Step 4
    maplist(finish(Style, Defined), Compiled, Own),
    by_predicate(Simpler, Grouped),
    maplist(prolog_clause(Style), Grouped, Generated).

is_clause(clause(_, _, _)).

initial_context(Items, Module, Context) :-
    new_context(Context),
    remember(Context, module, Module),
    remember(Context, constructors(list), [[], [any|list]]),
    reverse(Items, Backwards),
    maplist(enter_item(Context), Backwards).

enter_item(Context, Item) :-
    (   Item = sorts(Head)
    ->  functor(Head, Name, Arity),
        remember(Context, sorts(Name/Arity), Head)
    ;   Item = constructors(Sort, Terms)
    ->  remember(Context, constructors(Sort), Terms)
    ;   Item = clause((Head :- _), _, _),
        functor(Head, Name, Arity),
        (   recall(Context, source(Name/Arity), Later) -> true
        ;   Later = [],
            remember(Context, taken(Name), true)
        ),
        remember(Context, source(Name/Arity), [Item|Later])
    ).

% The queue is emptied after each clause, so a refusal is known to be on behalf of that one.
compile_sources([], _, _, _, []) --> [].
compile_sources([Source|Sources], Number, Refused, Context, [Compiled|Others]) -->
    (   { Source = clause((_ :- Body), _, _), Body == true }
    ->  { Compiled = unchanged(Source) }
    ;   { memberchk(Number, Refused) }
    ->  { refused_clause(Source, Compiled) }
    ;   compile_source(Source, Number, Context, Compiled)
    ),
    { Next is Number + 1 },
    compile_sources(Sources, Next, Refused, Context, Others).

refused_clause(Source, clause(Head, prolog(throw(error(Formal, _)), []), Origin)) :-
    named_clause(Source, Head, _, Origin),
    Formal = first_order(not_compiled(Origin)).

compile_source(Source, Number, Context, Compiled, Results, Rest) :-
    named_clause(Source, Head, Body, Origin),
    catch(( within(Origin, compile_body(Body, Head, scope(Context, Origin), Goal, Queue, End)),
            work(Queue, End, Context, Results, Rest) ),
          refusal(Reason, Culprit),
          throw(refusal(Reason, Culprit, Number-Origin))),
    (   Goal = prolog(_, []) -> Compiled = unchanged(Source)
    ;   Compiled = clause(Head, Goal, Origin)
    ).

% The queue is an open list. Finished clauses and warnings pass through it too.
work(Queue, End, Context) -->
    (   { Queue == End }
    ->  []
    ;   { Queue = [Task|Later] },
        (   { Task = clause(_, _, _) ; Task = warning(_, _) }
        ->  [Task],
            work(Later, End, Context)
        ;   { task(Task, Context, End, NewEnd) },
            work(Later, NewEnd, Context)
        )
    ).

task(closure(Pattern, Caller), Context) -->
    ( { is_new(closure(Pattern), Context) } -> compile_closure(Pattern, Context, Caller) ; [] ).
task(continuation(Head, Conditions, Quantified, Conclusion, Origin), Context) -->
    generate(Head, Goal, Origin,
             compile_implication(Conditions, Quantified, Conclusion, scope(Context, Origin), Goal)).
task(auxiliary(Indicator), Context) -->
    (   { is_new(auxiliary(Indicator), Context) }
    ->  { basic_clauses(Context, Indicator, _, Clauses) },
        foldl(auxiliary_clause(Context), Clauses)
    ;   []
    ).

auxiliary_clause(Context, basic(Head, Conditions, Origin)) -->
    generate(Head, Goal, Origin, compile_conjunction(Conditions, scope(Context, Origin), Goal)).

generate(Head, Goal, Origin, Compiler, [clause(Head, Goal, Origin)|Tasks], End) :-
    within(Origin, call(Compiler, Tasks, End)).

is_new(Task, Context) :- \+ recall(Context, done(Task), _), remember(Context, done(Task), true).

finish(_, _, unchanged(Source), Source).
finish(Style, Defined, clause(Head, Goal, Origin), Clause) :-
    simplify_goal(Goal, Defined, Simple),
    prolog_clause(Style, clause(Head, Simple, Origin), Clause).

% Brings the clauses of each predicate together, in the order of their first appearance.
by_predicate(Clauses, Grouped) :-
    new_context(Ranks),
    maplist(rank(Ranks), Clauses, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Grouped).

rank(Ranks, Clause, Rank-Clause) :-
    Clause = clause(Head, _, _),
    functor(Head, Name, Arity),
    (   recall(Ranks, Name/Arity, Rank) -> true
    ;   next_number(Ranks, rank, Rank),
        remember(Ranks, Name/Arity, Rank)
    ).
