% A string that one grammar generates and another accepts
% (Pereira and Porto, 1979, section 7.5, with a base case for the second grammar).
%
% Chronological backtracking lengthens the end of a string whose beginning is wrong, for ever. The
% other strategies find a string at once. The answers are endless, so compare the first.
%
%     ?- with_strategy(intelligent, main(String)).
%     tools/run compare programs/grammars.pl -g 'main(String)' --first --timeout 1

main(S) :- s(S, []), pairs(S, []).

s(L, L).
s(L0, L) :- as(L0, L1), bs(L1, L2), s(L2, L).
as([a|L], L).
as([a|L0], L) :- as(L0, L).
bs([b|L], L).
bs([b|L0], L) :- bs(L0, L).

pairs([a,a|L0], L) :- b_pair(L0, L).
b_pair([b,b|L], L).
b_pair([b,b|L0], L) :- pairs(L0, L).
