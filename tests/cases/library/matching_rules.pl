% Rules written with =>.

size([], N) => N = 0.
size([_|Rest], N) => size(Rest, M), N is M + 1.

kind(X, X, Kind) => Kind = same.
kind(f(X), _, Kind), X > 0 => Kind = positive.
kind(_, _, Kind) => Kind = other.

case(size([a, b], N), det(N == 2)).
case(size(_, _), error(existence_error(matching_rule, size(_, _)))).
case(size([], 1), false).
case(kind(A, A, Kind), det(Kind == same)).
case(kind(A, B, Kind), det((Kind == other, A \== B))).
case(kind(f(1), a, Kind), det(Kind == positive)).
case(kind(f(0), a, Kind), det(Kind == other)).
