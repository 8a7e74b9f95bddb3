% From formulas to C statements (Ebcioglu, "An efficient logic programming language and its
% application to music").
%
% A test is a compare and a branch. Single assignment means that backtracking has nothing to undo,
% so an alternative is just a label to branch to, for as long as the code can know which label that
% is. Only when it cannot, because paths that made different choices meet, is a choice point pushed.
% One is enough, for the code at that label branches on to the older alternatives.
%
% So each formula is compiled with a failure, and leaves another to what follows it:
%   stacked                      backtrack to the newest entry on the stack
%   at(Label, Resume, Saved)     branch to Label. A choice point for it holds the variables in
%                                Saved, restores them, and goes on with the statements in Resume.
% The only variables to be saved are those declared inside an A, whose next round overwrites them.
%
% A context is context(Locations, Saved, Home, Options). Locations holds Number-scalar(Lvalue) or
% Number-cells(Base, Offset) for each variable. Home is home(Storage, Repetition): new variables go
% in `local` ones of C or in frame(Predicate), and are `repeated` or `single`.
%
% The items are statements: c(Format, Expressions), label(Label), goto(Label), branch(Test, Label);
% and for the rest of the C function: declare(Storage, Text), resume(Number, Statements),
% return_point(Number, Label). An unbound variable in an item is a number that is yet to be chosen.

:- module(bsl_c_formulas, [formula//4, function_body//3, push_choice//1, failure_label/2,
                           frame_member/3]).

:- use_module(c_terms).
:- use_module(calls).
:- use_module(grammars).
:- use_module(tree).

new_label(Name, c('~w_~w', [Name, _])).

%! failure_label(+Failure, -Label)
%  A test that fails branches to Label.
failure_label(stacked, backtrack).
failure_label(at(Label, _, _), Label).

% The code at the label may fail in turn, so it needs what the older failure needs.
alternative(Label, Resume, context(_, Own, _, _), Older, at(Label, Resume, Saved)) :-
    ( Older = at(_, _, Inherited) -> append(Own, Inherited, All), sort(All, Saved) ; Saved = Own ).

%! formula(+Formula, +Context, +Failure0, -Failure)//
%  The statements that execute the formula, and fall through if it succeeds.
formula(true, _, Failure, Failure) --> [].
formula(false, _, Failure, Failure) --> { failure_label(Failure, Label) }, [goto(Label)].
formula(test(Relation, Left, Right), Context, Failure, Failure) -->
    { failure_label(Failure, Label), negation(test(Relation, _, _), test(Opposite, _, _)) },
    expression(Left, Context, Label, First),
    expression(Right, Context, Label, Second),
    [branch(c('~w ~w ~w', [First, Opposite, Second]), Label)].
formula(assign(Place, Term), Context, Failure0, Failure) -->
    { failure_label(Failure0, Label) },
    scalar(Place, Context, Label, Target),
    expression(Term, Context, Label, Value),
    (   { is_watched(Place, Context) }
    ->  push_choice(Failure0),
        [c('top = bsl_assign(top, &~w, ~w);', [Target, Value])],
        { Failure = stacked }
    ;   [c('~w = ~w;', [Target, Value])],
        { Failure = Failure0 }
    ).
formula(and(First, Second), Context, Failure0, Failure) -->
    formula(First, Context, Failure0, Failure1),
    formula(Second, Context, Failure1, Failure).
formula(or(First, Second), Context, Failure0, Failure) -->
    fork(or(First, Second), Context, Failure0, Failure).
formula(if(Condition, Then, Else), Context, Failure0, Failure) -->
    fork(if(Condition, Then, Else), Context, Failure0, Failure).
formula(all(Loop, Body), Context, Failure0, Failure) -->
    (   { uses_stack(Body, Context) }
    ->  push_choice(Failure0),
        { Failure = stacked, rehoused(Context, _, repeated, Outer) }
    ;   { Failure = Failure0, rehoused(Context, local, single, Outer) }
    ),
    { failure_label(Failure, Label), new_label(all, Head), new_label(done, Done) },
    loop_head(Loop, Outer, Label, Head, Done, Inner),
    formula(Body, Inner, Failure, AfterBody),
    settle(AfterBody, Failure),
    loop_step(Loop, Inner, Label, Head),
    [label(Done)].
formula(some(Loop, Body), Context, Failure0, Failure) -->
    { ( is_effect_free(Body) -> rehoused(Context, local, single, Outer) ; Outer = Context ),
      failure_label(Failure0, Label),
      maplist(new_label, [some, next, found], [Head, Next, Found]) },
    loop_head(Loop, Outer, Label, Head, Label, Inner),
    % A choice point has a copy of the step, so that the loop is entered only at its head. The C
    % compiler can then move code out of it.
    { phrase(loop_step(Loop, Inner, Label, Head), Step),
      alternative(Next, Step, Inner, Failure0, Retry) },
    formula(Body, Inner, Retry, AfterBody),
    [goto(Found), label(Next)],
    items(Step),
    [label(Found)],
    { is_effect_free(Body) -> Failure = Failure0 ; Failure = AfterBody }.
formula(local(Variable, Body), Context, Failure0, Failure) -->
    declare_variable(Variable, Context, Inner),
    formula(Body, Inner, Failure0, Failure).
formula(call(Name, Arguments, _), Context, Failure0, stacked) -->
    { failure_label(Failure0, Label) },
    foldl(argument(Context, Label), Arguments, Given),
    push_choice(Failure0),
    predicate_call(Name, Arguments, Given, Context).
formula(prefer(Body, Places, Heuristics, Indexes), Context, Failure0, Failure) -->
    { failure_label(Failure0, Label), new_label(collected, Collected) },
    % A fault in a subscript comes before anything that the body does.
    foldl(place_address(Context, Label), Places, _),
    collect_candidates(Body, Places, Heuristics, Context, Failure0, Collected),
    [label(Collected)],
    take_candidates(Places, Indexes, Context, Failure0, Failure).

% The parts of a solution that is printed have to be reset; see runtime.c.
is_watched(place(variable(_, _, Kind, _), _, _, _), context(_, _, _, Options)) :-
    memberchk(watch, Options),
    memberchk(Kind, [solution, out]).

% If this is false, the formula leaves the failure that it was given.
uses_stack(Formula, Context) :-
    (   chooses(Formula)
    ->  true
    ;   subnode(Formula, assign(Place, _)), is_watched(Place, Context)
    ->  true
    ).

% Forks

fork(Formula, Context, Failure0, Failure) -->
    { ( uses_stack(Formula, Context) -> Failure = stacked ; Failure = Failure0 ),
      maplist(new_label, [else, joined], [Else, Joined]) },
    first_path(Formula, Context, Failure0, Else, Then, BeforeThen, Otherwise),
    formula(Then, Context, BeforeThen, AfterThen),
    settle(AfterThen, Failure),
    [goto(Joined), label(Else)],
    formula(Otherwise, Context, Failure0, AfterOtherwise),
    settle(AfterOtherwise, Failure),
    [label(Joined)].

% Then is what remains of the first path, and starts with the failure BeforeThen.
first_path(if(Condition, Then, Otherwise), Context, Failure0, Else, Then, Failure0, Otherwise) -->
    condition(Condition, Context, Else).
first_path(or(First, Second), Context, Failure0, Else, Then, BeforeThen, Second) -->
    (   { is_effect_free(First) }
    ->  condition(First, Context, Else),
        { Then = true, BeforeThen = Failure0 }
    ;   { Then = First, alternative(Else, [goto(Else)], Context, Failure0, BeforeThen) }
    ).

condition(Formula, Context, Label) --> formula(Formula, Context, at(Label, [], []), _).

settle(Actual, Wanted) --> ( { Wanted == stacked } -> push_choice(Actual) ; [] ).

%! function_body(+Formula, +Context, +Failure)//
%  A function returns at its first success, so paths that end there need not meet.
function_body(Formula, Context, Failure0) -->
    (   { Formula = and(First, Second) }
    ->  formula(First, Context, Failure0, Failure),
        function_body(Second, Context, Failure)
    ;   { Formula = local(Variable, Body) }
    ->  declare_variable(Variable, Context, Inner),
        function_body(Body, Inner, Failure0)
    ;   { new_label(else, Else) },
        first_path(Formula, Context, Failure0, Else, Then, BeforeThen, Otherwise)
    ->  function_body(Then, Context, BeforeThen),
        [label(Else)],
        function_body(Otherwise, Context, Failure0)
    ;   formula(Formula, Context, Failure0, _),
        [goto(success)]
    ).

% Loops

loop_head(loop(Index, Start, Condition, _, _), Context, Label, Head, Done, Inner) -->
    expression(Start, Context, Label, First),
    declare_variable(Index, Context, Inner),
    set_index(Index, Inner, First),
    [label(Head)],
    condition(Condition, Inner, Done).

loop_step(loop(Index, _, _, Step, _), Context, Label, Head) -->
    expression(Step, Context, Label, Next),
    set_index(Index, Context, Next),
    [goto(Head)].

set_index(Index, Context, Value) -->
    index_lvalue(Context, Index, Lvalue),
    [c('~w = ~w;', [Lvalue, Value])].

index_lvalue(Context, Index, Lvalue) --> scalar(place(Index, [], integer, _), Context, _, Lvalue).

% Variables

% An unbound Storage stays as it is.
rehoused(context(Locations, Saved, home(Old, _), Options), Storage, Repetition,
         context(Locations, Saved, home(Storage, Repetition), Options)) :-
    ( var(Storage) -> Storage = Old ; true ).

%! declare_variable(+Variable, +Context0, -Context)//
%  Makes room for an index or a local variable.
declare_variable(Variable, context(Locations, Saved0, Home, Options),
                 context([Number-Location|Locations], Saved, Home, Options)) -->
    { Variable = variable(_, Number, Kind, Type),
      Home = home(Storage, Repetition),
      c_name(Variable, Name),
      stored_name(Storage, Name, Lvalue),
      type_size(Type, Size),
      (   is_scalar(Type)
      ->  ( Kind == index -> CType = word ; CType = cell ),
          Item = declare(Storage, c('~w ~w', [CType, Name])),
          Location = scalar(Lvalue),
          Keep = word(Lvalue)
      ;   Item = declare(Storage, array(Name, Size)),
          Location = cells(Lvalue, 0),
          Keep = cells(Lvalue, Size)
      ),
      ( Repetition == repeated -> Saved = [Keep|Saved0] ; Saved = Saved0 ) },
    [Item].

stored_name(local, Name, Name).
stored_name(frame(Predicate), Name, Member) :- frame_member(Predicate, Name, Member).

%! frame_member(+Predicate, +Name, -Lvalue)
%  Lvalue is the member of this name in the current frame.
frame_member(Predicate, Name, c('((struct frame_~w *)frame)->~w', [Predicate, Name])).

% Choice points

%! push_choice(+Failure)//
%  After these statements, backtracking does what the failure did.
push_choice(stacked) --> [].
push_choice(at(_, Resume, Saved0)) -->
    % The frame is restored first, for the other variables may be in it.
    { ( selectchk(frame, Saved0, Others) -> Saved = [frame|Others] ; Saved = Saved0 ),
      foldl(slot, Saved, Stores, Loads, 0, Last),
      Size is Last + 1,
      append([c('top -= ~w;', [Size])|Loads], Resume, Restore) },
    [c('bsl_reserve(top, ~w);', [Size])],
    items(Stores),
    [c('top[~w] = ~w;', [Last, Choice]), c('top += ~w;', [Size]), resume(Choice, Restore)].

slot(frame, c('top[~w] = (word *)frame - bsl_stack;', [Slot]),
     c('frame = bsl_stack + top[~w];', [Slot]), Slot, Next) :-
    Next is Slot + 1.
slot(word(Lvalue), c('top[~w] = ~w;', [Slot, Lvalue]), c('~w = top[~w];', [Lvalue, Slot]), Slot,
     Next) :-
    Next is Slot + 1.
slot(cells(Base, Size), c('memcpy(top + ~w, ~w, ~w * sizeof(cell));', [Slot, Base, Size]),
     c('memcpy(~w, top + ~w, ~w * sizeof(cell));', [Base, Slot, Size]), Slot, Next) :-
    Next is Slot + (Size + 1) // 2.

% Calls

predicate_call(Name, Arguments, Given, Context) -->
    { routine_name(Name, Predicate), new_label(returned, Returned) },
    [c('callee = top;', []),
     c('top = bsl_push_frame(top, sizeof(struct frame_~w), frame, ~w);', [Predicate, Point])],
    { pairs_keys_values(Pairs, Arguments, Given) },
    fold(pass(Predicate), Pairs, 1, _),
    [c('frame = callee;', []), goto(c('predicate_~w', [Predicate])),
     return_point(Point, Returned), label(Returned)],
    % The callee's choice points know nothing of the variables that the caller will overwrite.
    (   { Context = context(_, Saved, _, _), member(Variable, Saved), Variable \== frame }
    ->  { new_label(kept, Kept) },
        [branch(c('top == callee', []), Kept)],
        push_choice(at(backtrack, [goto(backtrack)], Saved)),
        [label(Kept)]
    ;   []
    ).

pass(Predicate, Argument-Given, Position, Next) -->
    { Next is Position + 1, Frame = c('((struct frame_~w *)callee)', [Predicate]) },
    (   { Argument = copy(_) }
    ->  [c('~w->copy~w = ~w;', [Frame, Position, Given]),
         c('~w->argument~w = &~w->copy~w;', [Frame, Position, Frame, Position])]
    ;   [c('~w->argument~w = ~w;', [Frame, Position, Given])]
    ).

% Heuristics

collect_candidates(Body, Places, Heuristics, Context, Failure0, Collected) -->
    { Context = context(_, _, home(Storage, _), _),
      new_label(candidates, Name),
      stored_name(Storage, Name, Set),
      foldl(place_extent, Places, Extents, 0, Width),
      alternative(Collected, [goto(Collected)], Context, Failure0, Exhausted) },
    [declare(Storage, c('struct bsl_candidates *~w', [Name])),
     c('~w = bsl_open_candidates(~w);', [Set, Width])],
    formula(Body, Context, Exhausted, AfterBody),
    temporary('word ', Worth),
    [c('~w = 0;', [Worth])],
    foldl(add_worth(Context, Worth), Heuristics),
    { failure_label(AfterBody, Label) },
    foldl(place_address(Context, Label), Places, Addresses),
    temporary('cell *', State),
    [c('~w = bsl_add_candidate(~w, ~w);', [State, Set, Worth])],
    foldl(save_place(State), Addresses, Extents),
    [goto(Label)].

add_worth(Context, Worth, Heuristic) -->
    { new_label(weighed, Weighed) },
    [c('~w *= 2;', [Worth])],
    condition(Heuristic, Context, Weighed),
    [c('~w += 1;', [Worth]), label(Weighed)].

take_candidates(Places, Indexes, Context, Failure0, Failure) -->
    foldl(index_lvalue(Context), Indexes, Values),
    { Context = context(_, _, _, Options),
      memberchk(seed(Seed), Options),
      length([Seed|Values], Count),
      failure_label(Failure0, Label),
      foldl(place_extent, Places, Extents, 0, _),
      new_label(next, Next),
      alternative(Next, [goto(Next)], Context, Failure0, Retry) },
    temporary('cell *', State),
    [c('bsl_rank((const word[]){~w}, ~w);', [list([Seed|Values]), Count]),
     label(Next),
     c('~w = bsl_next_candidate();', [State]),
     branch(c('~w == NULL', [State]), Label)],
    foldl(place_address(Context, Label), Places, Addresses),
    (   { member(Place, Places), is_watched(Place, Context) }
    ->  push_choice(Retry),
        { Failure = stacked, Format = 'top = bsl_assign_all(top, ~w, ~w + ~w, ~w);' }
    ;   { Failure = Retry, Format = 'memcpy(~w, ~w + ~w, ~w * sizeof(cell));' }
    ),
    foldl(restore_place(Format, State), Addresses, Extents).

place_address(Context, Label, Place, Address) --> address(Place, Context, Label, Address).

place_extent(place(_, _, Type, _), Offset-Size, Offset, Next) :-
    type_size(Type, Size),
    Next is Offset + Size.

save_place(State, Address, Offset-Size) -->
    [c('memcpy(~w + ~w, ~w, ~w * sizeof(cell));', [State, Offset, Address, Size])].

restore_place(Format, State, Address, Offset-Size) --> [c(Format, [Address, State, Offset, Size])].
