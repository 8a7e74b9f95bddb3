% The student of ../experts.pl can solve nothing, but knows who can.

answer(Question, Answer) :- subject(Question, physics), request(physicist, solve(Question, Answer)).
answer(square_root(Number), Root) :- request(calculator, square_root(Number, Root)).

subject(weight(_), physics).
subject(fall_time(_), physics).
subject(impact_speed(_), physics).
