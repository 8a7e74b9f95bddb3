% first_order_check(Own, Left, Right, Action, Place): Left is not Right, whatever the variables Own.
% A failure is unsafe if other values of the other variables could have made this true. Action
% says what happens then: warn, once for each Place, or error.

:- dynamic(first_order_warned/1).

first_order_check(Own, Left, Right, Action, Place) :-
    (   Left \= Right
    ->  true
    ;   term_variables(Own-Left-Right, Variables),
        first_order_others(Own, Variables, Free),
        \+ ( Left = Right, term_variables(Free, Unbound), Unbound == Free ),
        first_order_unsafe(Action, Left \= Right, Place),
        fail
    ).

first_order_others([], Free, Free).
first_order_others([_|Own], [_|Variables], Free) :- first_order_others(Own, Variables, Free).

first_order_unsafe(error, Goal, Place) :- throw(error(unsafe_failure(Goal, Place), _)).
first_order_unsafe(warn, Goal, at(File, Line)) :-
    \+ first_order_warned(at(File, Line)),
    assertz(first_order_warned(at(File, Line))),
    write(user_error, 'Warning: '), write(user_error, File),
    write(user_error, ':'), write(user_error, Line),
    write(user_error, ': Unsafe failure of '), writeq(user_error, Goal),
    write(user_error, ': answers may be lost.'), nl(user_error).
