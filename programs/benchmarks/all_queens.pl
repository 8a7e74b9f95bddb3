% Every solution of ../queens.pl on a board of any size.

all_queens(Size) :-
    numlist(1, Size, Ascending),
    reverse(Ascending, Columns),
    measured(run, findall(Queens, queens(Columns, Queens), Solutions)),
    forall(member(Solution, Solutions), (write(Solution), nl)).
