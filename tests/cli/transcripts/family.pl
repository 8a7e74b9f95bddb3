% The program of the transcripts beside it. They quote its line numbers.

parent(tom, bob).
parent(bob, ann).
parent(bob, pat).
parent(pat, jim).

grandparent(Old, Young) :- parent(Old, Middle), parent(Middle, Young).

double(N, Twice) :- number(N), Twice is 2 * N.
quadruple(N, Result) :- double(N, Twice), double(Twice, Result).

sign(N, Sign) :- ( N < 0 -> Sign = minus ; N > 0 -> Sign = plus ; Sign = zero ).
childless(Person) :- \+ parent(Person, _).
inverse(N, Inverse) :- Inverse is 1 / N.
careful(N, Result) :- catch(inverse(N, Result), error(_, _), Result = none).

digit(1).
digit(2).
pick(A, B) :- digit(A), digit(B), A > 1.
noisy(A, B) :- digit(A), digit(B), write(B), nl, A > 1.

same(X, X).
twins(A, B) :- parent(tom, A), parent(pat, B), same(A, B).
first_child(Parent, Child) :- parent(Parent, Found), !, Child = Found.
ancestor(Old, Young) :- ancestor(Old, Middle), parent(Middle, Young).
wary(A, B) :- digit(A), digit(B), ( B > 2, ! ; true ), A > 1.
apart(A, B) :- \+ ( same(A, C), \+ parent(jim, C), C = f(B) ).
