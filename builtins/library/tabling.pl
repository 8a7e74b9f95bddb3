% Tabling: each variant of a call is solved once and its answers are kept, so that left recursion
% ends. This is linear tabling: a call that meets its own variant takes the
% answers found so far, and the oldest call of such a loop runs again until nothing is new.
%
% Evaluations are numbered as they begin, and loops are found as in Tarjan's algorithm for strongly
% connected components: '$oldest_open' is the least number that the running evaluation rests on.

:- module(tabling, [(table)/1, abolish_all_tables/0, tnot/1]).

:- meta_predicate((table(:), tnot(0))).

:- dynamic(table_of/3).                 % Hash, Variant, Table
:- dynamic(is_complete/1).              % Table
:- dynamic(is_open/2).                  % Table, Evaluation; the latest first
:- dynamic(answer/3).                   % Table, Position, Answer
:- dynamic(answer_count/2).             % Table, Count
:- dynamic(known_answer/4).             % Hash, Table, Variant, Position

:- nb_setval('$oldest_open', 0), nb_setval('$table_clock', 0), nb_setval('$last_answer', 0).

%! table(+Predicates)
%  A directive, before the clauses: keeps the answers to each call of Name/Arity or Name//Arity.
%  In a template such as path(_, _, min), one argument may be min, max, first or lattice(Name/3),
%  and only its best value is kept.
table(Qualified) :-
    strip_module(Qualified, Module, Predicates),
    '$expect_acyclic'(Predicates),
    (   '$current_load'(_, _, _, _)
    ->  declare(Predicates, Module)
    ;   throw(error(permission_error(table, procedure, Predicates),
                    context((table)/1, 'it is a directive, for a file')))
    ).

declare(Predicates, Module) :-
    must_be(nonvar, Predicates),
    (   Predicates = (First, Others)
    ->  declare(First, Module), declare(Others, Module)
    ;   is_list(Predicates)
    ->  forall(member(One, Predicates), declare(One, Module))
    ;   template(Predicates, Head, Inputs, Keep),
        forget_tables,
        ( '$tabled'(Head, Module, _, _) -> true ; wrap(Predicates, Module, Head, Inputs, Keep) )
    ).

wrap(Spec, Module, Head, Inputs, Keep) :-
    worker(Head, Worker),
    functor(Worker, Name, Arity),
    discontiguous(Module:Name/Arity),
    '$store'(Module:(Head :- tabling:call_tabled(Module:Inputs, Module:Worker, Keep)), []),
    '$store_clause'(system:'$tabled'(Head, Module, Worker, Spec), [], _).

% Keep is all, or best(mode(Position, Mode), Value) for an argument that is left out of Inputs.
template(Spec, Head, Head, all) :-
    ( Spec = _/_ ; Spec = _//_ ),
    !,
    '$plain_export'(Spec, Name/Arity),
    functor(Head, Name, Arity).
template(Spec, Head, Inputs, Keep) :-
    must_be(callable, Spec),
    Spec =.. [Name|Modes],
    same_length(Modes, Arguments),
    Head =.. [Name|Arguments],
    pairs_keys_values(Pairs, Modes, Arguments),
    partition(is_input, Pairs, InputPairs, Outputs),
    pairs_values(InputPairs, InputArguments),
    Inputs =.. [Name|InputArguments],
    (   Outputs == [] -> Keep = all
    ;   Outputs = [Mode-Value], memberchk(Mode, [min, max, first, lattice(_)])
    ->  once(( nth1(Position, Arguments, Argument), Argument == Value )),
        Keep = best(mode(Position, Mode), Value)
    ;   domain_error(table_declaration, Spec)
    ).

is_input(Mode-_) :- ( var(Mode) -> true ; memberchk(Mode, [index, +]) ).

% The program's clauses are kept under another name.
worker(Head, Worker) :-
    Head =.. [Name|Arguments],
    atom_concat(Name, ' tabled', Other),
    Worker =.. [Other|Arguments].

%! abolish_all_tables
%  Forgets the answers of tabled predicates, as is needed after a change to what they call.
abolish_all_tables :-
    ( is_open(_, _) -> permission_error(abolish, incomplete, tables) ; forget_tables ).

forget_tables :-
    (   is_open(_, _)
    ->  true
    ;   maplist(retractall, [table_of(_, _, _), is_complete(_), answer(_, _, _), answer_count(_, _),
                             known_answer(_, _, _, _)])
    ).

%! tnot(:Goal)
%  The same as \+/1, for a tabled Goal. No predicate may depend on its own negation.
tnot(Goal) :- \+ Goal.

% Calling

call_tabled(Module:Inputs, Worker, Keep) :-
    term_variables(Inputs, Variables),
    variant_of(Module:Inputs, Hash, Variant),
    (   table_of(Hash, Variant, Table) -> true
    ;   tick(Table), assertz(table_of(Hash, Variant, Table)), assertz(answer_count(Table, 0))
    ),
    (   is_complete(Table) -> true
    ;   is_open(Table, Evaluation) -> rest_on(Evaluation)
    ;   general_call(Keep, Variables, Worker, Call),
        '$plainly'(evaluate(Table, Call))
    ),
    ( Keep = best(_, Value) -> Answer = Variables-Value ; Answer = Variables ),
    ( is_complete(Table) -> answer(Table, _, Answer) ; growing_answer(Table, 1, Answer) ).

% The table must not depend on constraints, nor on a value that the caller expects to be the best.
general_call(all, Variables, Worker, Call) :- copy_term_nat(call(Variables, Worker, all), Call).
general_call(best(mode(Position, Rule), _), Variables, Module:Worker, Call) :-
    Worker =.. [Name|Arguments],
    nth1(Position, Arguments, _, Inputs),
    nth1(Position, Opened, Value, Inputs),
    General =.. [Name|Opened],
    copy_term_nat(call(Variables, Module:General, best(Module:Rule, Value)), Call).

variant_of(Term, Hash, Variant) :-
    copy_term_nat(Term, Variant),
    term_variables(Variant, Variables),
    foldl(name_variable, Variables, 0, _),
    term_hash(Variant, Hash).

name_variable('$table_variable'(Number), Number, Next) :- Next is Number + 1.

tick(Now) :- nb_getval('$table_clock', Before), Now is Before + 1, nb_setval('$table_clock', Now).

rest_on(Evaluation) :-
    nb_getval('$oldest_open', Oldest),
    ( Evaluation < Oldest -> nb_setval('$oldest_open', Evaluation) ; true ).

% It also sees the answers that are added meanwhile, which saves rounds.
growing_answer(Table, Position, Answer) :-
    answer_count(Table, Count),
    Position =< Count,
    (   answer(Table, Position, Answer)
    ;   Next is Position + 1, growing_answer(Table, Next, Answer)
    ).

% Evaluating

evaluate(Table, Call) :-
    tick(Evaluation),
    asserta(is_open(Table, Evaluation)),
    nb_getval('$oldest_open', Outer),
    catch(run_rounds(Table, Evaluation, Call), Ball,
          ( close_tables(Evaluation, unfinished), nb_setval('$oldest_open', Outer), throw(Ball) )),
    nb_getval('$oldest_open', Oldest),
    nb_setval('$oldest_open', Outer),
    ( Oldest < Evaluation -> rest_on(Oldest) ; close_tables(Evaluation, complete) ).

run_rounds(Table, Evaluation, Call) :-
    Later is Evaluation + 1,
    nb_setval('$oldest_open', Later),
    nb_getval('$last_answer', Before),
    Call = call(Variables, Worker, Keep),
    forall(Worker, add_answer(Keep, Table, Variables)),
    (   nb_getval('$oldest_open', Evaluation), \+ nb_getval('$last_answer', Before)
    ->  close_tables(Later, unfinished),
        run_rounds(Table, Evaluation, Call)
    ;   true
    ).

% An unfinished table keeps its answers, and is evaluated again at its next call.
close_tables(Least, State) :-
    (   once(is_open(Table, Evaluation)), Evaluation >= Least
    ->  retractall(is_open(Table, _)),
        ( State == complete -> assertz(is_complete(Table)) ; true ),
        close_tables(Least, State)
    ;   true
    ).

add_answer(all, Table, Variables) :-
    variant_of(Table-Variables, Hash, Variant),
    ( known_answer(Hash, Table, Variant, _) -> true ; store(Table, Hash, Variant, Variables) ).
add_answer(best(Rule, Value), Table, Variables) :-
    variant_of(Table-Variables, Hash, Variant),
    (   known_answer(Hash, Table, Variant, Position)
    ->  once(answer(Table, Position, _-Old)),
        (   best(Rule, Old, Value, Best), Best \=@= Old
        ->  retractall(answer(Table, Position, _)),
            retractall(known_answer(Hash, Table, Variant, _)),
            store(Table, Hash, Variant, Variables-Best)
        ;   true
        )
    ;   store(Table, Hash, Variant, Variables-Value)
    ).

best(_:min, Old, New, New) :- New @< Old.
best(_:max, Old, New, New) :- New @> Old.
best(Module:lattice(Join), Old, New, Best) :-
    ( Join = Name/3 -> true ; Name = Join ),
    once(call(Module:Name, Old, New, Best)).

store(Table, Hash, Variant, Answer) :-
    once(retract(answer_count(Table, Count))),
    Position is Count + 1,
    assertz(answer_count(Table, Position)),
    assertz(answer(Table, Position, Answer)),
    assertz(known_answer(Hash, Table, Variant, Position)),
    tick(Now),
    nb_setval('$last_answer', Now).
