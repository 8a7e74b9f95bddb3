% Filtering and ordering the answers of a goal, as a database query would.

:- module(solution_sequences, [
       call_nth/2, limit/2, offset/2, distinct/1, distinct/2, order_by/2, group_by/4, findnsols/4,
       findnsols/5]).

:- meta_predicate((
       call_nth(0, ?), limit(+, 0), offset(+, 0), distinct(0), distinct(?, 0), order_by(+, 0),
       group_by(?, ?, 0, -), findnsols(+, ?, 0, -), findnsols(+, ?, 0, -, ?))).

%! call_nth(:Goal, ?Nth)
%  Goal succeeds for the Nth time.
call_nth(Goal, Nth) :-
    (   var(Nth)
    ->  numbered_answer(Goal, Nth)
    ;   must_be(integer, Nth),
        ( Nth < 0 -> domain_error(not_less_than_zero, Nth) ; Nth > 0 ),
        once(numbered_answer(Goal, Nth))
    ).

numbered_answer(Goal, Number) :-
    new_box(0, Counter),
    call(Goal),
    arg(1, Counter, Before),
    After is Before + 1,
    nb_setarg(1, Counter, After),
    Number = After.

% A term of its own for nb_setarg/3 to change.
new_box(Content, Box) :- functor(Box, box, 1), nb_setarg(1, Box, Content).

%! limit(+Count, :Goal)
%  The first Count answers of Goal. Count may be infinite.
limit(Count, Goal) :-
    (   ( Count == infinite ; Count == inf )
    ->  call(Goal)
    ;   must_be(integer, Count),
        Count > 0,
        numbered_answer(Goal, Number),
        ( Number =:= Count -> ! ; true )
    ).

%! offset(+Count, :Goal)
%  The answers of Goal after the first Count.
offset(Count, Goal) :-
    must_be(nonneg, Count),
    numbered_answer(Goal, Number),
    Number > Count.

%! distinct(:Goal)
%  The answers of Goal that are no variant of an earlier one.
distinct(Goal) :- distinct(Goal, Goal).

%! distinct(?Witness, :Goal)
%  The answers of Goal in which Witness is no variant of what it was in an earlier one.
distinct(Witness, Goal) :-
    with_store(Store, ( call(Goal), is_new(Store, Witness) )).

is_new(Store, Witness) :-
    copy_term_nat(Witness, Plain),
    copy_term(Plain, Numbered),
    numbervars(Numbered, 0, _),
    term_hash(Numbered, Hash),
    \+ ( stored(Hash, Store, Earlier), Earlier =@= Plain ),
    assertz(stored(Hash, Store, Plain)).

% Terms that outlive backtracking, until the goal that keeps them has no answers left.
:- dynamic(stored/3).                   % Key, Store, Term

with_store(Store, Goal) :-
    setup_call_cleanup(flag('$solution_store', Store, Store + 1),
                       Goal,
                       retractall(stored(_, Store, _))).

%! order_by(+Keys, :Goal)
%  The answers of Goal, sorted by Keys: a list of asc(Term) and desc(Term), the most significant
%  first.
order_by(Keys, Goal) :-
    must_be(list, Keys),
    maplist(sort_key, Keys, Terms, Orders),
    term_variables(Goal, Variables),
    Row =.. [row, Variables|Terms],
    findall(Row, Goal, Rows),
    sort_rows(Orders, 2, Rows, Sorted),
    member(Row, Sorted).

sort_key(Key, Term, Order) :-
    must_be(nonvar, Key),
    (   Key = asc(Term)
    ->  Order = (@=<)
    ;   Key = desc(Term)
    ->  Order = (@>=)
    ;   domain_error(order_specifier, Key)
    ).

% The sort is stable, so the least significant key goes first.
sort_rows([], _, Rows, Rows).
sort_rows([Order|Orders], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_rows(Orders, Next, Rows, ByLaterKeys),
    sort(Column, Order, ByLaterKeys, Sorted).

%! group_by(?By, ?Template, :Goal, -Bag)
%  As bagof/3, but only the variables of By form groups.
group_by(By, Template, Goal, Bag) :-
    '$free_variables'(Goal, By, Others),
    bagof(Template, Others^Goal, Bag).

%! findnsols(+Count, ?Template, :Goal, -Chunk)
%  As findall/3, but gives at most Count answers at a time, and the next ones on backtracking.
findnsols(Count, Template, Goal, Chunk) :- findnsols(Count, Template, Goal, Chunk, []).

%! findnsols(+Count, ?Template, :Goal, -Chunk, ?Tail)
%  As findnsols/4, with Chunk ending in Tail.
findnsols(Count, Template, Goal, Chunk, Tail) :-
    must_be(nonneg, Count),
    (   Count =:= 0
    ->  Chunk = Tail
    ;   copy_term(Template-Goal, Answer-Search),
        with_store(Store, next_chunk(Store, Count, Answer, Search, Found)),
        append(Found, Tail, Chunk)
    ).

next_chunk(Store, Count, Answer, Search, Chunk) :-
    new_box(first, Round),
    (   call_cleanup(numbered_answer(Search, Number), Exhausted = true),
        assertz(stored(chunk, Store, Answer)),
        ( Exhausted == true -> ! ; Number mod Count =:= 0 ),
        nb_setarg(1, Round, later),
        take_chunk(Store, Chunk)
    ;   take_chunk(Store, Chunk),
        ( Chunk == [] -> arg(1, Round, first) ; true )
    ).

take_chunk(Store, Chunk) :- findall(Answer, retract(stored(chunk, Store, Answer)), Chunk).
