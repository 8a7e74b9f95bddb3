% Names that programs written for DEC-10 Prolog, Quintus, SICStus and GNU Prolog expect.

:- module(dialects, [
       nth/3, nth/4, remove_duplicates/2, remove_dups/2, suffix/2, sublist/2, substitute/4,
       non_member/2, nonmember/2, memberchk_eq/2, list/1, partial_list/1, list_or_partial_list/1,
       checklist/2, simple/1, 'C'/3, if/3, otherwise/0, call_det/2, for/3, succ_or_zero/2,
       number_atom/2, prolog_flag/2, prolog_flag/3, bb_put/2, bb_get/2, bb_delete/2, bb_update/3,
       on_exception/3, raise_exception/1, cpu_time/1, user_time/1, real_time/1, rev/2, transpose/2,
       scanlist/4, time_out/3, create_mutable/2, get_mutable/2, update_mutable/2,
       numlist/2, ord_member/2, no_doubles/1, now/1]).

:- meta_predicate((
       checklist(1, ?), if(0, 0, 0), call_det(0, ?), on_exception(?, 0, 0),
       scanlist(3, ?, ?, ?), time_out(0, +, -))).

% Lists

%! nth(?Index, ?List, ?Element)
%  The same as nth1/3.
nth(Index, List, Element) :- nth1(Index, List, Element).

%! nth(?Index, ?List, ?Element, ?Rest)
%  The same as nth1/4.
nth(Index, List, Element, Rest) :- nth1(Index, List, Element, Rest).

%! remove_duplicates(+List, -Set)
%  The same as list_to_set/2.
remove_duplicates(List, Set) :- list_to_set(List, Set).

%! remove_dups(+List, -Set)
%  The same as list_to_set/2.
remove_dups(List, Set) :- list_to_set(List, Set).

%! suffix(?Suffix, ?List)
%  List ends with Suffix.
suffix(Suffix, List) :- append(_, Suffix, List).

%! sublist(?Sublist, +List)
%  Sublist has some of the elements of List, in their order.
sublist(Sublist, List) :- subseq(List, _, Sublist).

%! substitute(@Old, +List, ?New, -Changed)
%  Changed is List with New for each element identical to Old.
substitute(Old, List, New, Changed) :- maplist(replaced(Old, New), List, Changed).

replaced(Old, New, Element, Result) :- ( Element == Old -> Result = New ; Result = Element ).

%! non_member(@Element, +List)
%  Element unifies with no element of List.
non_member(Element, List) :- \+ memberchk(Element, List).

%! nonmember(@Element, +List)
%  The same as non_member/2.
nonmember(Element, List) :- \+ memberchk(Element, List).

%! memberchk_eq(@Element, +List)
%  Element is identical to an element of List.
memberchk_eq(Element, [First|Rest]) :- ( Element == First -> true ; memberchk_eq(Element, Rest) ).

%! list(@Term)
%  The same as is_list/1.
list(Term) :- is_list(Term).

%! partial_list(@Term)
%  Term is a variable, or list cells that end in one.
partial_list(Term) :- '$skip_list'(_, Term, Tail), var(Tail).

%! list_or_partial_list(@Term)
%  Term is a list or a partial list.
list_or_partial_list(Term) :- is_of_type(list_or_partial_list, Term).

%! checklist(:Goal, ?List)
%  The same as maplist/2.
checklist(Goal, List) :- maplist(Goal, List).

%! rev(?List, ?Reversed)
%  The same as reverse/2.
rev(List, Reversed) :- reverse(List, Reversed).

%! numlist(+High, -Numbers)
%  The same as numlist(1, High, Numbers).
numlist(High, Numbers) :- numlist(1, High, Numbers).

%! ord_member(@Element, +Set)
%  The same as ord_memberchk/2.
ord_member(Element, Set) :- ord_memberchk(Element, Set).

%! no_doubles(@List)
%  The same as is_set/1.
no_doubles(List) :- is_set(List).

%! scanlist(:Goal, ?List, ?Start, ?End)
%  The same as foldl/4.
scanlist(Goal, List, Start, End) :- foldl(Goal, List, Start, End).

%! transpose(+Rows, -Columns)
%  Columns are those of the matrix Rows, a list of lists that are equally long.
transpose(Rows, Columns) :-
    must_be(list(list), Rows),
    ( Rows = [First|_] -> foldl(next_column, First, Columns, Rows, Ends) ; Columns = [], Ends = [] ),
    maplist(==([]), Ends).

next_column(_, Column, Rows, Rests) :- maplist('$first_and_rest', Rows, Column, Rests).

%! 'C'(?List, ?Terminal, ?Rest)
%  List begins with Terminal: the step that DEC-10 grammar rules were translated to.
'C'([Terminal|Rest], Terminal, Rest).

% Terms and numbers

%! simple(@Term)
%  Term is not compound.
simple(Term) :- \+ compound(Term).

%! for(?Number, +Low, +High)
%  The same as between(Low, High, Number).
for(Number, Low, High) :- between(Low, High, Number).

%! succ_or_zero(+Number, -Before)
%  Before is one less than Number, but not below 0.
succ_or_zero(Number, Before) :- ( Number == 0 -> Before = 0 ; succ(Before, Number) ).

%! number_atom(?Number, ?Atom)
%  Atom is the text of Number.
number_atom(Number, Atom) :-
    (   var(Atom)
    ->  number_codes(Number, Codes),
        atom_codes(Atom, Codes)
    ;   must_be(atom, Atom),
        atom_codes(Atom, Codes),
        number_codes(Number, Codes)
    ).

%! create_mutable(+Value, -Mutable)
%  Mutable is a new term that holds Value.
create_mutable(Value, Mutable) :- Mutable = '$mutable'(held(Value)).

%! get_mutable(?Value, +Mutable)
%  Mutable holds Value.
get_mutable(Value, Mutable) :- must_be_mutable(Mutable), arg(1, Mutable, held(Value)).

%! update_mutable(+Value, +Mutable)
%  Mutable holds Value from now on, until backtracking.
update_mutable(Value, Mutable) :- must_be_mutable(Mutable), setarg(1, Mutable, held(Value)).

must_be_mutable(Term) :-
    must_be(nonvar, Term),
    ( Term = '$mutable'(_) -> true ; type_error(mutable, Term) ).

% Control

%! if(:Condition, :Then, :Else)
%  Calls Then for each answer of Condition, or Else if it has none.
if(Condition, Then, Else) :- ( Condition *-> Then ; Else ).

%! otherwise
%  Succeeds.
otherwise.

%! call_det(:Goal, -Deterministic)
%  Calls Goal. Deterministic is true if it left no choice point, and false otherwise.
call_det(Goal, Deterministic) :-
    call_cleanup(Goal, Finished = true),
    ( Finished == true -> Deterministic = true ; Deterministic = false ).

%! time_out(:Goal, +Milliseconds, -Result)
%  Calls Goal once. Result is success, or time_out if the time ran out first.
time_out(Goal, Milliseconds, Result) :-
    Seconds is Milliseconds / 1000,
    catch(( call_with_time_limit(Seconds, Goal), Outcome = success ),
          time_limit_exceeded,
          Outcome = time_out),
    Result = Outcome.

%! on_exception(?Pattern, :Goal, :Handler)
%  The same as catch(Goal, Pattern, Handler).
on_exception(Pattern, Goal, Handler) :- catch(Goal, Pattern, Handler).

%! raise_exception(+Ball)
%  The same as throw/1.
raise_exception(Ball) :- throw(Ball).

% The system

%! prolog_flag(?Flag, ?Value)
%  The same as current_prolog_flag/2.
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).

%! prolog_flag(+Flag, ?Old, +New)
%  Changes the value of Flag from Old to New.
prolog_flag(Flag, Old, New) :-
    must_be(atom, Flag),
    ( current_prolog_flag(Flag, Current) -> Old = Current ; true ),
    set_prolog_flag(Flag, New).

%! cpu_time(-Milliseconds)
%  The processor time used so far.
cpu_time(Milliseconds) :- statistics(runtime, [Milliseconds, _]).

%! user_time(-Milliseconds)
%  The same as cpu_time/1.
user_time(Milliseconds) :- cpu_time(Milliseconds).

%! real_time(-Milliseconds)
%  The time since the start, by the clock.
real_time(Milliseconds) :- statistics(walltime, [Milliseconds, _]).

%! now(-Seconds)
%  The whole seconds since 1970.
now(Seconds) :- get_time(Time), Seconds is floor(Time).

% SICStus Prolog's blackboard, one for all modules.

:- dynamic(blackboard/2).

%! bb_put(+Key, @Value)
%  Stores a copy of Value under Key.
bb_put(Key, Value) :-
    must_be(ground, Key),
    retractall(blackboard(Key, _)),
    assertz(blackboard(Key, Value)).

%! bb_get(+Key, -Value)
%  Value is stored under Key.
bb_get(Key, Value) :- must_be(ground, Key), once(blackboard(Key, Value)).

%! bb_delete(+Key, -Value)
%  As bb_get/2, and removes the entry.
bb_delete(Key, Value) :- bb_get(Key, Value), retractall(blackboard(Key, _)).

%! bb_update(+Key, ?Old, @New)
%  Replaces the value Old under Key with New.
bb_update(Key, Old, New) :- bb_get(Key, Old), bb_put(Key, New).
