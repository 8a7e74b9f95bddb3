% The modes of arg/3 and length/2 that have several answers. The C++ rows check the arguments and
% then continue here.

'$each_argument'(Position, Term, Argument, Arity) :-
    between(1, Arity, Index),
    arg(Index, Term, Argument),
    Position = Index.

'$each_length'([], Length, Length).
'$each_length'([_|Tail], Known, Length) :-
    Longer is Known + 1,
    '$each_length'(Tail, Longer, Length).

%! nb_current(?Name, ?Value)
%  Name is a global variable, and Value its value.
nb_current(Name, Value) :-
    '$global_variables'(Pairs),
    (   nonvar(Name) -> memberchk(Name-Current, Pairs), Value = Current ; member(Name-Value, Pairs) ).
