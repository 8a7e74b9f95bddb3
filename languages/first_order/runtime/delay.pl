% first_order_delay(Own, Left, Right): Left is not Right, whatever the variables Own. While that
% depends on the other variables, it waits for one of the bindings that could make it false.

first_order_delay(Own, Left, Right) :-
    term_variables(Own-Left-Right, Variables),
    first_order_free(Own, Variables, Free),
    copy_term_nat(Free-Left-Right, Values-LeftCopy-RightCopy),
    (   LeftCopy = RightCopy
    ->  once(first_order_condition(Values, Free, Condition)),
        when(Condition, first_order_delay(Own, Left, Right))
    ;   true
    ).

first_order_free([], Free, Free).
first_order_free([_|Own], [_|Variables], Free) :- first_order_free(Own, Variables, Free).

first_order_condition([Value|_], [Variable|_], nonvar(Variable)) :- nonvar(Value).
first_order_condition([Value|Values], [Variable|Free], ?=(Variable, Other)) :-
    first_order_alias(Values, Free, Value, Other).
first_order_condition([_|Values], [_|Free], Condition) :-
    first_order_condition(Values, Free, Condition).

first_order_alias([Same|_], [Other|_], Value, Other) :- Same == Value.
first_order_alias([_|Values], [_|Free], Value, Other) :-
    first_order_alias(Values, Free, Value, Other).
