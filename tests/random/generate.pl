% Random programs. Each uses only a few of the features below, because a program with all of them
% has an effect at every turn, and gives a strategy no chance to jump or to delay.
%
% A program is program(Settings, Clauses). Its query is main/1, which calls p0/2 to p4/2. Those
% call only lower numbers, so all recursion is in loop/3, which counts down, and in the library.

:- module(generate, [random_program/3]).

%! random_program(+Kind, +Seed, -Program)
%  Kind is any, logical, or portable: what another Prolog runs in the same way.
random_program(Kind, Seed, program(Settings, Clauses)) :-
    set_random(seed(Seed)),
    random_settings(Settings),
    random_features(Kind, Features),
    phrase(program(Features), Clauses).

random_settings(settings(Index, Dynamic, Beneath, Collects)) :-
    pick(of(dnet, dnet, first, none), Index),
    include(sometimes, [p0/2, p1/2, p2/2, p3/2, p4/2, loop/3], Dynamic),
    ( chance(12) -> Beneath is 50 + random(80) ; Beneath = 0 ),
    ( chance(50) -> Collects = true ; Collects = false ).

sometimes(_) :- chance(5).

% Features

features(logical, of(unify, disjunction, arithmetic, arithmetic_branch, member, structure, recursion,
                     closure, call, padding, dynamic_call, simple_guard, nesting, nesting)).
features(portable, of(cut, cut, negation, if_then_else, soft_cut, test, test, inspection, findall,
                      forall, update, global, output, catch, cleanup, coroutine, data_goal,
                      branch_cut, read_program, young_variable, held_variable)).
features(own, of(bagof, grammar, assignment, guard, together, strategy, provided)).

random_features(Kind, Features) :-
    Logical is 1 + random(4),
    picks(Logical, logical, Chosen, Others),
    other_features(Kind, Others),
    Features =.. [of|Chosen].

other_features(logical, []).
other_features(portable, Features) :- picks(3, portable, Features, []).
other_features(any, Features) :-
    Portable is random(4),
    Own is random(5) // 3,
    picks(Portable, portable, Features, Rest),
    picks(Own, own, Rest, []).

picks(Count, Group, Features, Rest) :-
    (   Count =:= 0
    ->  Features = Rest
    ;   features(Group, All),
        pick(All, Feature),
        Features = [Feature|More],
        Fewer is Count - 1,
        picks(Fewer, Group, More, Rest)
    ).

% Clauses. A scope is scope(Features, Level, Variables, Numbers): the predicates below Level may be
% called, and Numbers are sure to be numbers by now.

program(Features) -->
    [n(0), n(1), n(2), (try(G, 0) :- G), try(_, 1), (apply(C, A, B) :- call(C, A, B))],
    facts(d, 2),
    predicates(0, Features),
    loop(Features),
    { pick(of(of(X, Y, Z, W, _), of(X, Y, _, _, _)), Variables),
      Scope = scope(Features, 5, Variables, of(0, 1)),
      Length is 2 + random(4),
      body(Length, 2, Scope, Rest),
      generators(Scope, Rest, Body) },
    [(main(r(X, Y, Z, W)) :- Body)].

% Open choices at the start give the rest something to jump over, or to run ahead of.
generators(Scope, Rest, (A, B, Rest)) :- generator(Scope, A), generator(Scope, B).

generator(Scope, Goal) :-
    variable(Scope, V),
    variable(Scope, W),
    constant(C),
    pick(of((V = C ; true), (true ; V = C), member(V, [0, 1]), member(V, [W, C]), p0(V, W), p1(V, _),
            p2(V, W)), Goal).

facts(_, 0) --> !.
facts(Name, Count) -->
    { new_scope(of(unify), 0, Scope), head(Name, Scope, Head), Fewer is Count - 1 },
    [Head],
    facts(Name, Fewer).

predicates(5, _) --> !.
predicates(Level, Features) -->
    { Next is Level + 1, name_of(Next, Name), Count is 2 + random(5) // 3 - random(6) // 5 },
    (   { Level =:= 0, chance(60) }
    ->  facts(Name, 135)                % Too many for switch code, and for a detailed profile.
    ;   clauses(Count, Name, Level, Features)
    ),
    predicates(Next, Features).

clauses(0, _, _, _) --> !.
clauses(Count, Name, Level, Features) -->
    { new_scope(Features, Level, Scope),
      head(Name, Scope, Head),
      ( Level < 2 -> pick(of(0, 0, 0, 1), Length) ; pick(of(0, 1, 1, 2, 2, 3), Length) ),
      body(Length, 1, Scope, Body),
      Fewer is Count - 1 },
    [(Head :- Body)],
    clauses(Fewer, Name, Level, Features).

loop(Features) -->
    { arg(_, Features, recursion) },
    !,
    { new_scope(of(unify), 0, Base), term(Base, A), term(Base, B),
      new_scope(Features, 2, Step), term(Step, C), term(Step, D), term(Step, E), term(Step, F),
      body(1, 1, Step, Goal),
      pick(of((Goal, loop(M, E, F)), (loop(M, E, F), Goal)), Rest),
      pick(of(0, _), Last) },
    [loop(Last, A, B), (loop(N, C, D) :- N > 0, M is N - 1, Rest)].
loop(_) --> [].

new_scope(Features, Level, scope(Features, Level, of(_, _, _), of(0, 1))).

name_of(Number, Name) :- arg(Number, of(p0, p1, p2, p3, p4), Name).

head(Name, Scope, Head) :- head_term(Scope, A), head_term(Scope, B), Head =.. [Name, A, B].

% Terms

head_term(Scope, Term) :- ( chance(4) -> constant(Term) ; term(Scope, Term) ).

term(Scope, Term) :- Roll is random(20), term(Roll, Scope, Term).

term(0, Scope, f(A)) :- !, term(Scope, A).
term(1, Scope, Term) :- !, term(Scope, A), term(Scope, B), pick(of([A|B], g(A, B)), Term).
term(2, Scope, Number) :- !, number(Scope, Number).
term(Roll, _, Term) :- Roll < 5, !, constant(Term).
term(_, Scope, Variable) :- variable(Scope, Variable).

constant(Term) :- pick(of(0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, a, 1.5), Term).
variable(scope(_, _, Variables, _), Variable) :- pick(Variables, Variable).
number(scope(_, _, _, Numbers), Number) :- pick(Numbers, Number).

expression(Scope, Expression) :-
    number(Scope, A),
    number(Scope, B),
    pick(of(A, A, A, A + B, A - 1, A * B, max(A, B), A + 0.5, 2 // (truncate(A) + 1)), Expression).

comparison(Scope, Test) :-
    number(Scope, A),
    expression(Scope, B),
    pick(of(A < B, A > B, A =< B, A >= B, A =:= B, A =\= B), Test).

% Goals. Depth bounds the nesting of control constructs.

body(0, _, _, true) :- !.
body(Length, Depth, Scope, Body) :-
    Scope = scope(Features, Level, _, _),
    ( Level > 0, random(9) < 5 -> Feature = plain ; pick(Features, Feature) ),
    step(Feature, Depth, Scope, Goal, After),
    (   Length =:= 1
    ->  Body = Goal
    ;   Fewer is Length - 1,
        body(Fewer, Depth, After, Rest),
        conjoin(Goal, Rest, Body)
    ).

conjoin(Goal, Rest, (A, More)) :- nonvar(Goal), Goal = (A, B), !, conjoin(B, Rest, More).
conjoin(Goal, Rest, (Goal, Rest)).

step(Feature, Depth, Scope, Goal, After) :-
    (   needs_number(Feature), ( Scope = scope(_, _, _, of(0, 1)) ; chance(4) )
    ->  new_number(Scope, Source, After),
        goal(Feature, Depth, After, Use),
        pick(of(Source, (Source, Use)), Goal)
    ;   goal(Feature, Depth, Scope, Goal),
        After = Scope
    ),
    !.

needs_number(arithmetic).
needs_number(arithmetic_branch).
needs_number(simple_guard).

new_number(Scope, Goal, scope(Features, Level, Variables, of(N, N, Older, 1))) :-
    Scope = scope(Features, Level, Variables, _),
    variable(Scope, N),
    number(Scope, Older),
    expression(Scope, Expression),
    pick(of(n(N), n(N), N is Expression, member(N, [1, 0.5, 2]), (n(N), N > 0)), Goal).

inner(Depth, Scope, Body) :-
    (   Depth =:= 0
    ->  goal(plain, 0, Scope, Body)
    ;   Lower is Depth - 1,
        pick(of(1, 1, 2), Length),
        body(Length, Lower, Scope, Body)
    ).

closure(scope(_, Level, _, _), Name) :-
    ( Level =:= 0 -> Name = (=) ; Number is 1 + random(Level), name_of(Number, Name) ).

goal(plain, _, S, Goal) :- closure(S, Name), term(S, A), term(S, B), Goal =.. [Name, A, B].
goal(unify, _, S, A = B) :- variable(S, A), head_term(S, B).
goal(disjunction, D, S, (A ; B)) :- inner(D, S, A), inner(D, S, B).
goal(arithmetic, _, S, Test) :- comparison(S, Test).
goal(arithmetic_branch, D, S, Goal) :-
    comparison(S, Test), inner(D, S, A), inner(D, S, B),
    pick(of((Test -> A ; B), (Test -> A ; B), (Test -> A), (A ; Test -> B), \+ Test), Goal).
goal(simple_guard, _, S, guard(Test)) :- comparison(S, Test).
goal(member, _, S, Goal) :-
    term(S, A), head_term(S, B), head_term(S, C), variable(S, V),
    pick(of(member(A, [B, C]), member(A, [B, C]), append(V, A, [B, C]), select(A, [B, C], V)), Goal).
goal(structure, _, S, Goal) :-
    term(S, A), term(S, B), variable(S, V), variable(S, W),
    pick(of(functor(V, f, 1), (V = g(A, B), functor(V, W, _)), arg(2, g(A, B), V),
            (n(W), arg(W, g(A, B), V)), (member(V, [f(A), g(A, B)]), arg(1, V, W))), Goal).
goal(nesting, _, S, Goal) :-
    variable(S, V), variable(S, W), variable(S, U), constant(C),
    pick(of(V = f(W), V = f(W), V = g(W, U), (true ; V = f(C)), member(V, [_, f(W), g(C, U)])),
         Goal).
goal(recursion, D, S, Goal) :-
    (   S = scope(_, Level, _, _), Level > 2
    ->  term(S, A), term(S, B), variable(S, N),
        pick(of(loop(2, A, B), loop(3, A, B), (n(N), loop(N, A, B))), Goal)
    ;   goal(plain, D, S, Goal)
    ).
goal(closure, _, S, Goal) :-
    closure(S, P), closure(S, Q), term(S, A), term(S, B), Partial =.. [P, A],
    pick(of(call(P, A, B), call(Partial, B), apply(P, A, B), maplist(P, [A, B], [B, _]),
            (member(C, [P, Q]), call(C, A, B))), Goal).
goal(call, D, S, Goal) :- inner(D, S, A), pick(of(call(A), try(A, 0)), Goal).
goal(padding, _, _, pad(Count)) :- Count is 30 + random(40).
goal(dynamic_call, _, S, d(A, B)) :- term(S, A), term(S, B).
goal(cut, _, _, !).
% A variable that is younger than the open choices, and may or may not get bound.
goal(young_variable, _, S, (Binder, Test)) :-
    closure(S, P), variable(S, V),
    Binder =.. [P, V, Young],
    binding_test(S, Young, Test).
% The same, but a choice can reach it only through an older variable.
goal(held_variable, D, S, (Choice, Between, Holder, Test)) :-
    variable(S, W), constant(C), inner(D, S, A), pick(of(W, _), V),
    pick(of((true ; V = f(C)), member(V, [_, f(C), f(f(C))]), member(V, [f(_), f(f(C))])), Choice),
    pick(of(true, A, n(_)), Between),
    pick(of(V = f(Young), V =.. [f, Young], (V = f(Middle), n(_), Middle = f(Young)),
            (functor(V, f, 1), arg(1, V, Young))), Holder),
    binding_test(S, Young, Test).
goal(branch_cut, D, S, Goal) :-
    inner(D, S, A), inner(D, S, B),
    pick(of((A, ! ; B), (A ; !, B), (A -> ! ; B), (A -> B ; !), (A, !, fail ; true), (true ; !),
            ((true ; !), A), ((A ; !), n(none))), Goal).
goal(negation, D, S, Goal) :-
    inner(D, S, A), term(S, X), head_term(S, Y),
    pick(of(\+ A, \+ A, \+ \+ A, X \= Y), Goal).
goal(if_then_else, D, S, Goal) :-
    inner(D, S, A), inner(D, S, B), inner(D, S, C), goal(test, D, S, Test),
    pick(of((A -> B ; C), (A -> B ; C), (Test -> B ; C), (A -> B), once(A), ignore(A)), Goal).
goal(soft_cut, D, S, Goal) :-
    inner(D, S, A), inner(D, S, B), inner(D, S, C),
    pick(of((A *-> B ; C), (A *-> true ; C), (A *-> B ; true), (A *-> fail ; C)), Goal).
goal(test, _, S, Test) :-
    variable(S, V), term(S, A), constant(C),
    pick(of(var(V), nonvar(V), V == A, V \== A, V \== A, atomic(V), integer(V), ground(V),
            V @< C, V @>= C), Test).
goal(inspection, _, S, Goal) :-
    variable(S, V), variable(S, W), term(S, A), constant(C),
    pick(of(copy_term(A, V), (nonvar(V), V =.. [W|_]), V =.. [f, A], sort([V, C], [W|_]),
            (nonvar(V), functor(V, _, W)), (\+ compound(V), V \== a, V \== 1.5, between(0, 2, V)),
            (between(0, 2, N), V = N), (compare(O, V, C), O = (<)), term_variables(A, [W|_]),
            (length([A|L], 2), L = [V]), memberchk(V, [A, C]), subsumes_term(A, V),
            (arg(N, g(A, C), V), W = N), unify_with_occurs_check(V, A),
            (atomic(V), atom_length(V, N), W = N), (atom_concat(N, _, a), V = N)), Goal).
goal(findall, D, S, Goal) :-
    inner(D, S, A), term(S, T), variable(S, V), term(S, X),
    pick(of((findall(T, A, L), V = L), findall(T, A, [X|_]), findall(T, A, []),
            (findall(T, A, L), member(V, L)), (aggregate_all(count, A, N), V = N)), Goal).
goal(forall, D, S, forall(A, B)) :- inner(D, S, A), inner(D, S, B).
goal(bagof, D, S, Goal) :-
    inner(D, S, A), term(S, T), variable(S, V), variable(S, W),
    pick(of((bagof(T, A, L), V = L), bagof(T, W^A, [V|_]), (aggregate_all(bag(T), A, L), V = L)),
         Goal).
goal(grammar, D, S, Goal) :-
    closure(S, P), closure(S, Q), inner(D, S, A), variable(S, V), variable(S, W),
    pick(of(phrase(P, [], V), phrase(P, [V], W), (member(B, [P, Q]), phrase(B, [V])),
            phrase(apply(P), [V]), phrase(({A}, P), [V], W)), Goal).
goal(update, _, S, Goal) :-
    head_term(S, A), term(S, B), S = scope(_, Level, Variables, Numbers), Lowest is min(Level, 1),
    goal(plain, 0, scope(of(unify), Lowest, Variables, Numbers), Body),
    pick(of(assertz(d(A, B)), asserta(d(A, B)), retract(d(A, B)), retractall(d(A, B)), d(A, B),
            d(A, B), d(B, A), assertz((d(A, B) :- Body)), asserta((d(A, B) :- write(rule))),
            asserta((d(A, B) :- !)), retract((d(A, B) :- _))), Goal).
goal(read_program, _, S, clause(d(A, B), true)) :- term(S, A), term(S, B).
goal(global, _, S, Goal) :-
    head_term(S, A),
    pick(of(nb_setval(lasting, A), nb_getval(lasting, A), b_setval(passing, A),
            b_getval(passing, A)), Goal).
goal(assignment, _, S, Goal) :-
    variable(S, V), constant(C),
    pick(of(V = cell(0), V = cell(0), (is_cell(V) -> setarg(1, V, C) ; true),
            (is_cell(V) -> nb_setarg(1, V, C) ; true), (V = cell(0), nb_setarg(1, V, C))), Goal).
goal(output, _, S, Goal) :- term(S, A), constant(C), pick(of(say(A), write(C)), Goal).
goal(catch, D, S, Goal) :-
    inner(D, S, A), inner(D, S, B), term(S, X), term(S, Y),
    pick(of(catch(A, ball(X), B), catch((A, throw(ball(Y))), ball(X), B),
            catch((A ; throw(ball(Y))), ball(_), B), (A, throw(ball(X)) ; B)), Goal).
% When a cleanup runs depends on whether a choice point is left, so that is made certain.
goal(cleanup, D, S, setup_call_cleanup(write(s), Goal, write(c))) :-
    inner(D, S, A),
    pick(of(once(A), (call(A) ; n(none))), Goal).
goal(coroutine, D, S, Goal) :-
    variable(S, V), head_term(S, X), inner(D, S, A),
    pick(of(dif(V, X), dif(V, X), freeze(V, A), freeze(V, write(w)),
            (freeze(V, write(w)), (true ; V = X), A)), Goal).
goal(provided, D, S, (provided(nonvar(V), A), B, n(V))) :-
    variable(S, V), inner(D, S, A), inner(D, S, B).
goal(data_goal, D, S, Goal) :-
    inner(D, S, A), inner(D, S, B), inner(D, S, C),
    pick(of((member(G, [A, B]), C, G), (G = A, B, try(G, 0)), (member(G, [A, !]), call((B, G))),
            (member(G, [A, write(g)]), try(G, 0), C),
            (member(K-G, [0-A, 0-write(g)]), try(G, K), C),
            ((B ; !), member(W, [f(A), f(write(g))]), W = f(G), G)), Goal).
goal(guard, D, S, guard(A)) :- ( chance(2) -> goal(test, D, S, A) ; inner(D, S, A) ).
goal(together, D, S, together((A, B))) :- inner(D, S, A), inner(D, S, B).
goal(strategy, D, S, nested(Strategy, A)) :-
    pick(of(chronological, intelligent, sidetracking, sidetracking+intelligent), Strategy),
    inner(D, S, A).

binding_test(Scope, V, Test) :-
    closure(Scope, P), constant(C),
    First =.. [P, V, _],
    pick(of(nonvar(V), var(V), V \= C, V == C, (once(First), V = C), findall(V, n(V), [_])), Test).

pick(Choices, Choice) :-
    functor(Choices, _, Count),
    Position is 1 + random(Count),
    arg(Position, Choices, Choice).

chance(OneIn) :- random(OneIn) =:= 0.
