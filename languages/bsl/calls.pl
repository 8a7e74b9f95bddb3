% What follows from the calls between routines.

:- module(bsl_calls, [reached_routines/4, fallible_functions/2, has_fallible_call/2, chooses/1]).

:- use_module(tree).

%! reached_routines(+Node, +Kinds, +Routines, -Reached)
%  Reached are the routines that Node calls, directly or not, by way of routines of these kinds.
reached_routines(Node, Kinds, Routines, Reached) :-
    reach([Node], Kinds, Routines, Reached).

reach([], _, _, []).
reach([Node|Nodes], Kinds, Unreached, Reached) :-
    findall(Kind-Name, ( subnode(Node, Call), callee(Call, Kind, Name), memberchk(Kind, Kinds) ),
            Callees),
    partition(is_among(Callees), Unreached, New, Others),
    foldl(add_body, New, Nodes, Pending),
    append(New, Later, Reached),
    reach(Pending, Kinds, Others, Later).

callee(call(Name, _, _), predicate, Name).
callee(apply(Name, _, _), function, Name).

is_among(Callees, routine(Kind, Name, _, _, _)) :- memberchk(Kind-Name, Callees).

add_body(routine(_, _, _, Body, _), Bodies, [Body|Bodies]).

%! fallible_functions(+Routines, -Names)
%  Only these functions might have no result.
fallible_functions(Routines, Names) :- fallible_functions(Routines, [], Names).

fallible_functions(Routines, Known, Names) :-
    findall(Name, ( member(routine(function, Name, _, Body, _), Routines),
                    once(( can_fail(Body) ; has_fallible_call(Body, Known) )) ),
            Found),
    ( Found == Known -> Names = Known ; fallible_functions(Routines, Found, Names) ).

can_fail(false).
can_fail(test(_, _, _)).
can_fail(and(First, Second)) :- ( can_fail(First) -> true ; can_fail(Second) ).
can_fail(or(First, Second)) :- once(can_fail(First)), can_fail(Second).
can_fail(if(_, Then, Else)) :- ( can_fail(Then) -> true ; can_fail(Else) ).
can_fail(all(_, Body)) :- can_fail(Body).
can_fail(some(_, _)).
can_fail(local(_, Body)) :- can_fail(Body).
can_fail(call(_, _, _)).
can_fail(prefer(Body, _, _, _)) :- can_fail(Body).

%! has_fallible_call(+Node, +Names)
%  The node calls one of these functions.
has_fallible_call(Node, Names) :-
    Names \== [],
    subnode(Node, apply(Name, _, _)),
    memberchk(Name, Names),
    !.

%! chooses(+Formula)
%  The formula might succeed more than once.
chooses(Formula) :- subnode(Formula, Node), is_choice(Node), !.

is_choice(or(First, _)) :- \+ is_effect_free(First).
is_choice(some(_, Body)) :- \+ is_effect_free(Body).
is_choice(call(_, _, _)).
is_choice(prefer(_, _, _, _)).
