% Lambda expressions: Parameters>>Body, Free/Parameters>>Body and Free/Body.
%
% A lambda is copied before each call, so its variables are local to that call, except those that
% are in Free or already bound.

:- module(yall, [
       (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9, (/)/2, (/)/3, (/)/4,
       (/)/5, is_lambda/1]).

:- meta_predicate((
       >>(?, :), >>(?, :, ?), >>(?, :, ?, ?), >>(?, :, ?, ?, ?), >>(?, :, ?, ?, ?, ?),
       >>(?, :, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?, ?),
       /(?, :), /(?, :, ?), /(?, :, ?, ?), /(?, :, ?, ?, ?))).

%! >>(+Parameters, :Body, ?Argument...)
%  Unifies the list Parameters with the first arguments, and calls Body with the others added.
%  Parameters may be Free/List, where the variables of Free are shared between calls.
>>(Parameters, Body) :- call_lambda(Parameters, Body, []).
>>(Parameters, Body, A1) :- call_lambda(Parameters, Body, [A1]).
>>(Parameters, Body, A1, A2) :- call_lambda(Parameters, Body, [A1, A2]).
>>(Parameters, Body, A1, A2, A3) :- call_lambda(Parameters, Body, [A1, A2, A3]).
>>(Parameters, Body, A1, A2, A3, A4) :- call_lambda(Parameters, Body, [A1, A2, A3, A4]).
>>(Parameters, Body, A1, A2, A3, A4, A5) :- call_lambda(Parameters, Body, [A1, A2, A3, A4, A5]).
>>(Parameters, Body, A1, A2, A3, A4, A5, A6) :-
    call_lambda(Parameters, Body, [A1, A2, A3, A4, A5, A6]).
>>(Parameters, Body, A1, A2, A3, A4, A5, A6, A7) :-
    call_lambda(Parameters, Body, [A1, A2, A3, A4, A5, A6, A7]).

%! /(+Free, :Body, ?Argument...)
%  The same as Free/[]>>Body.
/(Free, Body) :- call_lambda(Free/[], Body, []).
/(Free, Body, A1) :- call_lambda(Free/[], Body, [A1]).
/(Free, Body, A1, A2) :- call_lambda(Free/[], Body, [A1, A2]).
/(Free, Body, A1, A2, A3) :- call_lambda(Free/[], Body, [A1, A2, A3]).

%! is_lambda(@Term)
%  Term has the form of a lambda expression.
is_lambda(Term) :-
    subsumes_term(_>>_, Term),
    Term = Parameters>>Body,
    split_parameters(Parameters, _, List),
    is_list(List),
    callable(Body).

call_lambda(Parameters, Body, Arguments) :-
    split_parameters(Parameters, Free, List),
    ( is_list(List) -> true ; must_be(list, List) ),
    copy_term_nat(Free/List>>Body, Free/Formals>>Goal),
    (   take_arguments(Formals, Arguments, Actuals, Others)
    ->  Formals = Actuals,
        ( Others == [] -> call(Goal) ; apply(Goal, Others) )
    ;   domain_error(lambda_parameters, Parameters>>Body)
    ).

split_parameters(Parameters, Free, List) :-
    (   nonvar(Parameters), Parameters = Free/List
    ->  true
    ;   Free = {},
        List = Parameters
    ).

take_arguments([], Others, [], Others).
take_arguments([_|Formals], [Actual|Arguments], [Actual|Actuals], Others) :-
    take_arguments(Formals, Arguments, Actuals, Others).
