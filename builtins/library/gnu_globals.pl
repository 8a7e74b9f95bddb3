% GNU Prolog's global variables and arrays. They are kept in the variables of nb_setval/2.
%
% An array is '$g_array'(Growth, Cells, More). Growth is fixed or auto(Initial), and the elements
% are the arguments of Cells. An array grows by gaining another as More, in place of none, so that
% no element moves while backtracking may still restore it. A value with variables is kept as
% '$g_copy'(Value), which is copied at each reading, and a linked one as '$g_link'(Value).

:- module(gnu_globals, [
       g_assign/2, g_assignb/2, g_link/2, g_read/2, g_array_size/2, g_inc/1, g_inc/2, g_inc/3,
       g_inco/2, g_dec/1, g_dec/2, g_dec/3, g_deco/2]).

%! g_assign(+Name, @Value)
%  Sets the global variable Name, or the element Name(Index, ...) of an array, to a copy of Value.
%  The values g_array(Size), g_array(Size, Initial) and g_array(List) make an array, indexed from 0.
%  With g_array_auto in place of g_array it grows on demand, and with g_array_extend it keeps the
%  elements that it had.
g_assign(Name, Value) :-
    place(Name, Place),
    stored_form(Value, copy, Place, Stored),
    store(Place, Stored).

%! g_assignb(+Name, @Value)
%  As g_assign/2, until backtracking.
g_assignb(Name, Value) :-
    place(Name, Place),
    duplicate_term(Value, Copy),
    stored_form(Copy, copy, Place, Stored),
    store_until_backtracking(Place, Stored).

%! g_link(+Name, ?Value)
%  As g_assignb/2, without copying Value.
g_link(Name, Value) :-
    place(Name, Place),
    stored_form(Value, link, Place, Stored),
    store_until_backtracking(Place, Stored).

%! g_read(+Name, -Value)
%  Value is that of a global variable, which starts at 0, or of an element. A whole array is read
%  as g_array(List).
g_read(Name, Value) :- place(Name, Place), content(Place, Stored), value_of(Stored, Value).

%! g_array_size(+Name, -Size)
%  Name holds an array of Size elements.
g_array_size(Name, Size) :-
    place(Name, Place),
    content(Place, Array),
    is_array(Array),
    size(Array, 0, Size).

%! g_inc(+Name)
%  Adds 1 to the integer in a global variable or an element.
g_inc(Name) :- add(Name, 1, _, _).

%! g_inc(+Name, -New)
%  As g_inc/1. New is the value afterwards.
g_inc(Name, New) :- add(Name, 1, _, New).

%! g_inc(+Name, -Old, -New)
%  As g_inc/1, from Old to New.
g_inc(Name, Old, New) :- add(Name, 1, Old, New).

%! g_inco(+Name, -Old)
%  As g_inc/1. Old is the value before.
g_inco(Name, Old) :- add(Name, 1, Old, _).

%! g_dec(+Name)
%  Takes 1 from the integer in a global variable or an element.
g_dec(Name) :- add(Name, -1, _, _).

%! g_dec(+Name, -New)
%  As g_dec/1. New is the value afterwards.
g_dec(Name, New) :- add(Name, -1, _, New).

%! g_dec(+Name, -Old, -New)
%  As g_dec/1, from Old to New.
g_dec(Name, Old, New) :- add(Name, -1, Old, New).

%! g_deco(+Name, -Old)
%  As g_dec/1. Old is the value before.
g_deco(Name, Old) :- add(Name, -1, Old, _).

add(Name, Step, Old, New) :-
    place(Name, Place),
    content(Place, Stored),
    value_of(Stored, Before),
    ( integer(Before) -> true ; must_be(integer, Before) ),
    After is Before + Step,
    store(Place, After),
    Old-New = Before-After.

% A place is variable(Atom) or cell(Position, Cells).

place(Name, Place) :-
    (   atom(Name)
    ->  Place = variable(Name)
    ;   must_be(callable, Name),
        Name =.. [Atom|Indexes],
        (   foldl(element, Indexes, variable(Atom), Place) -> true
        ;   domain_error(g_array_index, Name)
        )
    ).

% An index may be the name of a global variable that holds it.
element(Given, Holder, Place) :-
    ( integer(Given) -> Index = Given ; g_read(Given, Index), integer(Index) ),
    Index >= 0,
    content(Holder, Array),
    is_array(Array),
    cell(Array, 0, Index, Place).

cell(Array, Start, Index, Place) :-
    Array = '$g_array'(Growth, Cells, More),
    functor(Cells, _, Count),
    End is Start + Count,
    (   Index < End
    ->  Position is Index - Start + 1,
        Place = cell(Position, Cells)
    ;   More \== none
    ->  cell(More, End, Index, Place)
    ;   Growth = auto(Initial),
        Added is (2 << msb(Index)) - End,
        stored_form(g_array_auto(Added, Initial), copy, nowhere, Extension),
        nb_setarg(3, Array, Extension),
        cell(Array, Start, Index, Place)
    ).

content(variable(Name), Stored) :-
    catch(nb_getval(Name, Stored),
          error(existence_error(_, _), _),
          ( Stored = 0, nb_setval(Name, 0) )).
content(cell(Position, Cells), Stored) :- arg(Position, Cells, Stored).
content(nowhere, 0).

store(variable(Name), Stored) :- nb_setval(Name, Stored).
store(cell(Position, Cells), Stored) :- nb_setarg(Position, Cells, Stored).

store_until_backtracking(variable(Name), Stored) :-
    content(variable(Name), _),
    b_setval(Name, Stored).
store_until_backtracking(cell(Position, Cells), Stored) :- setarg(Position, Cells, Stored).

% Values and their stored forms

stored_form(Value, Mode, Place, Stored) :-
    (   atomic(Value)
    ->  Stored = Value
    ;   nonvar(Value), array_term(Value, Kind, Extent, Initial)
    ->  initial_values(Extent, Initial, Value, Values),
        maplist(new_element(Mode), Values, Fresh),
        (   Kind == extend, content(Place, Old), is_array(Old)
        ->  elements(Old, Kept),
            overlay(Fresh, Kept, Elements)
        ;   Elements = Fresh
        ),
        ( Kind == auto -> Growth = auto(Initial) ; Growth = fixed ),
        Cells =.. [cells|Elements],
        Stored = '$g_array'(Growth, Cells, none)
    ;   Mode == link
    ->  Stored = '$g_link'(Value)
    ;   ground(Value)
    ->  Stored = Value
    ;   Stored = '$g_copy'(Value)
    ).

new_element(Mode, Value, Stored) :- stored_form(Value, Mode, nowhere, Stored).

array_term(g_array(Extent), plain, Extent, 0).
array_term(g_array(Size, Initial), plain, Size, Initial).
array_term(g_array_auto(Extent), auto, Extent, 0).
array_term(g_array_auto(Size, Initial), auto, Size, Initial).
array_term(g_array_extend(Extent), extend, Extent, 0).
array_term(g_array_extend(Size, Initial), extend, Size, Initial).

initial_values(Extent, Initial, Term, Values) :-
    (   integer(Extent), Extent > 0
    ->  length(Values, Extent),
        maplist(=(Initial), Values)
    ;   is_list(Extent), Extent \== [], functor(Term, _, 1)
    ->  Values = Extent
    ;   domain_error(g_array_index, Term)
    ).

overlay([], _, []).
overlay([New|Fresh], Kept, Elements) :-
    (   Kept = [Old|Others]
    ->  Elements = [Old|Rest],
        overlay(Fresh, Others, Rest)
    ;   Elements = [New|Fresh]
    ).

value_of(Stored, Value) :-
    (   \+ compound(Stored) -> Value = Stored
    ;   Stored = '$g_copy'(Term) -> copy_term(Term, Value)
    ;   Stored = '$g_link'(Term) -> Value = Term
    ;   is_array(Stored)
    ->  elements(Stored, Elements),
        maplist(value_of, Elements, Values),
        Value = g_array(Values)
    ;   Value = Stored
    ).

is_array(Stored) :- nonvar(Stored), Stored = '$g_array'(_, _, _).

elements(none, []).
elements('$g_array'(_, Cells, More), Elements) :-
    Cells =.. [_|Front],
    append(Front, Back, Elements),
    elements(More, Back).

size(none, Size, Size).
size('$g_array'(_, Cells, More), Before, Size) :-
    functor(Cells, _, Count),
    After is Before + Count,
    size(More, After, Size).
