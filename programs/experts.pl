% A society of experts (TLOG, section 4). The student knows whom to ask; the physicist knows
% formulas and simple arithmetic, and leaves square roots to the calculator.
%
%     ?- request(student, answer(fall_time(19.6), Seconds)).
%     Seconds = 2.0.

:- load_expert(student, experts/student).
:- load_expert(physicist, experts/physicist).
:- load_expert(calculator, experts/calculator).

main(Question-Answer) :-
    member(Question, [weight(5), fall_time(19.6), impact_speed(10), square_root(81)]),
    request(student, answer(Question, Answer)).
