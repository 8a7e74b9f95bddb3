% The sieve of Eratosthenes as coroutines over an endless list (Pereira and Porto, 1979, section 9.2).
%
% Each stage waits, by provided/2, for the next number from the stage before it. So a prime is
% printed as soon as it is found, although the list of integers is never finished. The guards make
% a filter's step determinate under sidetracking.
%
%     ?- primes(25).
%     ?- primes.        % Until you interrupt it.

primes :- primes(-1).

primes(Count) :-
    catch((show(Count, Primes), sift(Numbers, Primes), integers(2, Numbers)), enough, true).

integers(N, [N|Numbers]) :- Next is N + 1, integers(Next, Numbers).

sift(Numbers, Primes) :- provided(nonvar(Numbers), sift_next(Numbers, Primes)).

sift_next([Prime|Numbers], [Prime|Primes]) :- sift(Rest, Primes), filter(Numbers, Prime, Rest).

filter(Numbers, Prime, Rest) :- provided(nonvar(Numbers), filter_next(Numbers, Prime, Rest)).

% Rest is bound after the guard, because binding it sets the next stage going.
filter_next([N|Numbers], Prime, Rest) :-
    guard(N mod Prime =\= 0),
    Rest = [N|More],
    filter(Numbers, Prime, More).
filter_next([N|Numbers], Prime, Rest) :-
    guard(N mod Prime =:= 0),
    filter(Numbers, Prime, Rest).

show(Count, Primes) :-
    (   Count =:= 0
    ->  throw(enough)
    ;   provided(nonvar(Primes), show_next(Primes, Count))
    ).

show_next([Prime|Primes], Count) :- writeln(Prime), Fewer is Count - 1, show(Fewer, Primes).
