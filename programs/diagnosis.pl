% Which gates of an adder of any width are broken?
%
% Adding all zeros to all ones, the adder has put out a wrong first bit. The program guesses the
% health of every gate and then simulates the circuit. The wrong bit depends on two gates, and the
% strategies leave the others alone.
%
%     ?- with_strategy(intelligent, diagnosis(16, Stages)).
%     tools/run compare programs/diagnosis.pl -g 'diagnosis(2, Stages)' --first

main(Stages) :- diagnosis(16, Stages).

diagnosis(Width, Stages) :-
    findall(bits(1, 0, Sum), (between(1, Width, N), Sum is min(N - 1, 1)), Observed),
    length(Stages, Width),
    guess(Stages),
    adder(Stages, Observed, 0, 0).

guess([]).
guess([stage(A, B, C, D, E)|Stages]) :-
    health(A), health(B), health(C), health(D), health(E),
    guess(Stages).

health(ok). health(stuck(0)). health(stuck(1)).

adder([], [], Carry, Carry).
adder([stage(Xor1, Xor2, And1, And2, Or)|Stages], [bits(A, B, Sum)|Bits], Carry, Last) :-
    gate(Xor1, A xor B, Half),
    gate(Xor2, Half xor Carry, Sum),
    gate(And1, A /\ B, Both),
    gate(And2, Half /\ Carry, Passed),
    gate(Or, Both \/ Passed, Next),
    adder(Stages, Bits, Next, Last).

gate(ok, Function, Output) :- Output is Function.
gate(stuck(Output), _, Output).
