% The physicist of ../experts.pl. Units are kilograms, metres and seconds.

gravity(9.8).

solve(weight(Mass), Force) :-
    gravity(Gravity),
    Force is Mass * Gravity.
solve(fall_time(Height), Time) :-
    gravity(Gravity),
    Square is 2 * Height / Gravity,
    request(calculator, square_root(Square, Time)).
solve(impact_speed(Height), Speed) :-
    gravity(Gravity),
    Square is 2 * Gravity * Height,
    request(calculator, square_root(Square, Speed)).
