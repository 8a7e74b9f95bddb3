% Numerals: (S (S 0)) and 2 are one term, and it is stored as the integer.
%
% So that unification needs no help, each term has just one form. (S T) is an integer if T is a
% natural number, the compound 'S'(T) if T is anything else, and while T is unbound it is a variable
% that is linked to T. The attribute of a linked variable is links(Predecessor, Successor), each
% either none or some(Variable).

:- module(dural_numerals, [successor/2, linked_predecessor/2]).

:- '$declare_purity'(logical, [successor/2]).

%! successor(?Term, ?Next)
%  Next is (S Term).
successor(Term, Next) :-
    (   integer(Next) -> Next > 0, Term is Next - 1
    ;   integer(Term), Term >= 0 -> Next is Term + 1
    ;   nonvar(Term) -> Next = 'S'(Term)
    ;   nonvar(Next) -> Next = 'S'(Inner), Term = Inner
    ;   link(Term, Next)
    ).

link(Term, Next) :-
    links(Term, Before, After),
    (   After = some(Known)
    ->  Next = Known
    ;   links(Next, Earlier, Beyond),
        (   Earlier = some(Known)
        ->  Term = Known
        ;   Term \== Next,
            put_attr(Term, dural_numerals, links(Before, some(Next))),
            put_attr(Next, dural_numerals, links(some(Term), Beyond))
        )
    ).

links(Variable, Before, After) :-
    (   get_attr(Variable, dural_numerals, Links)
    ->  Links = links(Before, After)
    ;   Before = none, After = none
    ).

%! linked_predecessor(+Variable, -Term)
%  The variable stands for (S Term).
linked_predecessor(Variable, Term) :- get_attr(Variable, dural_numerals, links(some(Term), _)).

attr_unify_hook(links(Before, After), Value) :-
    (   var(Value)
    ->  links(Value, OtherBefore, OtherAfter),
        either(Before, OtherBefore, NewBefore),
        either(After, OtherAfter, NewAfter),
        put_attr(Value, dural_numerals, links(NewBefore, NewAfter)),
        agree(Before, OtherBefore),
        agree(After, OtherAfter)
    ;   ( Before = some(Term) -> successor(Term, Value) ; true ),
        count_up(After, Value)
    ).

% A long chain is settled in a loop, rather than by each binding waking the next.
count_up(none, _).
count_up(some(Next), Term) :-
    (   integer(Term), Term >= 0, get_attr(Next, dural_numerals, links(_, After))
    ->  del_attr(Next, dural_numerals),
        Next is Term + 1,
        count_up(After, Next)
    ;   successor(Term, Next)
    ).

either(none, Link, Link).
either(some(Variable), _, some(Variable)).

agree(Link, Other) :- ( Link = some(A), Other = some(B) -> A = B ; true ).

attribute_goals(Variable) -->
    ( { linked_predecessor(Variable, Term) } -> [dural_numerals:successor(Term, Variable)] ; [] ).
