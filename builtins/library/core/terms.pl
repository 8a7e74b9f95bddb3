% The modes of arg/3 and length/2 that have several answers. The C++ rows check the arguments and
% then continue here.

'$each_argument'(Index, _, Term, Index, Argument) :-
    arg(Index, Term, Argument).
'$each_argument'(Index, Arity, Term, Position, Argument) :-
    Next is Index + 1,
    (   Next < Arity
    ->  '$each_argument'(Next, Arity, Term, Position, Argument)
    ;   Position = Next,
        arg(Next, Term, Argument)
    ).

'$each_length'([], Length, Length).
'$each_length'([_|Tail], Known, Length) :-
    Longer is Known + 1,
    '$each_length'(Tail, Longer, Length).

%! nb_current(?Name, ?Value)
%  Name is a global variable, and Value its value.
nb_current(Name, Value) :-
    '$global_variables'(All),
    exclude('$is_system_variable', All, Pairs),
    (   nonvar(Name) -> memberchk(Name-Current, Pairs), Value = Current ; member(Name-Value, Pairs) ).

'$is_system_variable'(Name-_) :- sub_atom(Name, 0, _, _, $).
