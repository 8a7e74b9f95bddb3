% A six-way join over a database of any size.
%
% Which premium customers have ordered something made in their own town? The most selective goal
% comes last. When it fails, intelligent backtracking skips the customer's other orders and items;
% sidetracking runs it as soon as the customer is known.
%
%     ?- fill(100000), with_strategy(intelligent, findall(C-P, local_purchase(C, P), Pairs)).
%     tools/run compare programs/join.pl -g 'main(Count)'

:- dynamic((lives/2, ordered/2, item/2, maker/2, based/2, premium/1)).

main(Count) :- fill(100000), aggregate_all(count, local_purchase(_, _), Count).

local_purchase(Customer, Product) :-
    lives(Customer, Town), ordered(Customer, Order), item(Order, Product),
    maker(Product, Firm), based(Firm, Town), premium(Customer).

% Makes about so many facts.
fill(Facts) :-
    maplist(retractall, [lives(_, _), ordered(_, _), item(_, _), maker(_, _), based(_, _), premium(_)]),
    Size is Facts // 50,
    forall(fact(Size, Fact), assertz(Fact)).

fact(Size, lives(C, Town)) :- between(1, Size, C), Town is C mod 3.
fact(Size, ordered(C, O)) :- Orders is 5 * Size, between(1, Orders, O), C is O mod Size + 1.
fact(Size, item(O, P)) :-
    Items is 40 * Size, between(1, Items, I), O is (I + 7) // 8, P is 31 * I mod (3 * Size).
fact(Size, maker(P, Firm)) :- Last is 3 * Size - 1, between(0, Last, P), Firm is P // 3 + 1.
fact(Size, based(Firm, Town)) :- between(1, Size, Firm), Town is Firm // 2 mod 3.
fact(Size, premium(C)) :- between(1, Size, C), C mod 50 =:= 0.
