% Puts in the checks on values that both back ends make, as checked(Check, Term, At):
%
%   subscript(Size)   the value lies from 0 to Size - 1
%   divisor           it is not zero
%   storable          it fits in a variable
%   overflow          Term is a sum, difference or product, and fits in 64 bits
%
% A check is left out where the bounds of the enclosing quantifiers show that it cannot fail. A
% range is Low-High, and the ranges of the indexes are kept as Number-Range.

:- module(bsl_guards, [add_guards/2]).

:- use_module(calls).
:- use_module(tree).

%! add_guards(+Program, -Guarded)
%  Also spells out the negated condition of each `if` where both might fail.
add_guards(program(Constants, Enumerations, Globals, Routines0, main(Variables, Main0, At)),
           program(Constants, Enumerations, Globals, Routines, main(Variables, Main, At))) :-
    fallible_functions(Routines0, Fallible),
    maplist(routine(known([], Fallible)), Routines0, Routines),
    formula(known([], Fallible), Main0, Main).

routine(Known, routine(Kind, Name, Parameters, Body0, At),
        routine(Kind, Name, Parameters, Body, At)) :-
    formula(Known, Body0, Body).

formula(_, true, true).
formula(_, false, false).
formula(Known, assign(Place0, Term0), assign(Place, Term)) :-
    place(Known, Place0, Place),
    Place = place(_, _, _, At),
    stored(Known, At, Term0, Term, _).
formula(Known, test(Relation, Left0, Right0), test(Relation, Left, Right)) :-
    term(Known, Left0, Left, _),
    term(Known, Right0, Right, _).
formula(Known, and(First0, Second0), and(First, Second)) :-
    maplist(formula(Known), [First0, Second0], [First, Second]).
formula(Known, or(First0, Second0), or(First, Second)) :-
    maplist(formula(Known), [First0, Second0], [First, Second]).
formula(Known, if(Condition0, Then0, Else0), if(Condition, Then, Else)) :-
    (   Known = known(_, Fallible), has_fallible_call(Condition0, Fallible)
    ->  negation(Condition0, Negation),
        Else1 = and(Negation, Else0)
    ;   Else1 = Else0
    ),
    maplist(formula(Known), [Condition0, Then0, Else1], [Condition, Then, Else]).
formula(Known, all(Loop0, Body0), all(Loop, Body)) :- loop(Known, Loop0, Body0, Loop, Body).
formula(Known, some(Loop0, Body0), some(Loop, Body)) :- loop(Known, Loop0, Body0, Loop, Body).
formula(Known, local(Variable, Body0), local(Variable, Body)) :- formula(Known, Body0, Body).
formula(Known, call(Name, Arguments0, At), call(Name, Arguments, At)) :-
    maplist(argument(Known, At), Arguments0, Arguments).
formula(Known, prefer(Body0, Places0, Heuristics0, Indexes),
        prefer(Body, Places, Heuristics, Indexes)) :-
    maplist(formula(Known), [Body0|Heuristics0], [Body|Heuristics]),
    maplist(place(Known), Places0, Places).

loop(Known, Loop0, Body0, loop(Index, Start, Condition, Step, At), Body) :-
    Loop0 = loop(Index, Start0, Condition0, Step0, At),
    stored(Known, At, Start0, Start, StartLow-StartHigh),
    storable_range(Least-Most),
    (   loop_direction(Loop0, Amount)
    ->  ( Amount > 0 -> Reached = StartLow-Most ; Reached = Least-StartHigh )
    ;   Reached = Least-Most
    ),
    with_range(Index, Reached, Known, Before),
    formula(Before, Condition0, Condition),
    narrowed(Condition0, Index, Before, Reached, Admitted),
    with_range(Index, Admitted, Known, Inside),
    stored(Inside, At, Step0, Step, _),
    formula(Inside, Body0, Body).

with_range(variable(_, Number, _, _), Range, known(Ranges, Fallible),
           known([Number-Range|Ranges], Fallible)).

narrowed(Condition, Index, Known, Range0, Range) :-
    (   Condition = and(First, Second)
    ->  narrowed(First, Index, Known, Range0, Range1),
        narrowed(Second, Index, Known, Range1, Range)
    ;   Condition = test(Relation, fetch(place(Index, _, _, _)), Bound),
        term(Known, Bound, _, Bounds),
        bounded(Relation, Bounds, Range0, Range)
    ->  true
    ;   Range = Range0
    ).

bounded(<, _-Bound, Low-High0, Low-High) :- High is min(High0, Bound - 1).
bounded(<=, _-Bound, Low-High0, Low-High) :- High is min(High0, Bound).
bounded(>, Bound-_, Low0-High, Low-High) :- Low is max(Low0, Bound + 1).
bounded(>=, Bound-_, Low0-High, Low-High) :- Low is max(Low0, Bound).

argument(Known, At, value(Term0), value(Term)) :- stored(Known, At, Term0, Term, _).
argument(Known, At, copy(Term0), copy(Term)) :- stored(Known, At, Term0, Term, _).
argument(Known, _, reference(Place0), reference(Place)) :- place(Known, Place0, Place).

place(Known, place(Variable, Selectors0, Type, At), place(Variable, Selectors, Type, At)) :-
    maplist(selector(Known), Selectors0, Selectors).

selector(_, field(Tag, Position, Offset), field(Tag, Position, Offset)).
selector(Known, subscript(Term0, Size, Element, At), subscript(Term, Size, Element, At)) :-
    term(Known, Term0, Term1, Range),
    Last is Size - 1,
    confined(subscript(Size), 0-Last, At, Term1, Range, Term, _).

stored(Known, At, Term0, Term, Range) :-
    term(Known, Term0, Term1, Range1),
    storable_range(Storable),
    confined(storable, Storable, At, Term1, Range1, Term, Range).

storable_range(Least-Most) :- largest_storable(Most), Least is -Most.

confined(Check, Least-Most, At, Term0, Low0-High0, Term, Low-High) :-
    ( Low0 >= Least, High0 =< Most -> Term = Term0 ; Term = checked(Check, Term0, At) ),
    Low is max(Low0, Least),
    High is min(High0, Most).

term(_, number(Value), number(Value), Value-Value).
term(_, constant(Name, Value), constant(Name, Value), Value-Value).
term(Known, fetch(Place0), fetch(Place), Range) :-
    place(Known, Place0, Place),
    Place = place(variable(_, Number, _, _), _, _, _),
    ( Known = known(Ranges, _), memberchk(Number-Range, Ranges) -> true ; storable_range(Range) ).
term(Known, apply(Name, Arguments0, At), apply(Name, Arguments, At), Range) :-
    maplist(argument(Known, At), Arguments0, Arguments),
    storable_range(Range).
term(Known, operation(Operator, Terms0, At), Term, Range) :-
    maplist(term(Known), Terms0, Terms1, Ranges),
    (   memberchk(Operator, [/, mod]), Ranges = [_, Low-High], Low =< 0, High >= 0
    ->  Terms1 = [Dividend, Divisor],
        Terms = [Dividend, checked(divisor, Divisor, At)]
    ;   Terms = Terms1
    ),
    once(result_range(Operator, Ranges, Exact)),
    largest_computable(Most),
    Least is -Most,
    confined(overflow, Least-Most, At, operation(Operator, Terms, At), Exact, Term, Range).

result_range(-, [Low-High], Least-Most) :- Least is -High, Most is -Low.
result_range(abs, [Range], 0-Most) :- magnitude(Range, Most).
result_range(/, [Low-High, Smallest-_], 0-Most) :- Low >= 0, Smallest > 0, Most is High // Smallest.
result_range(/, [Range, _], Least-Most) :- magnitude(Range, Most), Least is -Most.
result_range(mod, [_, Low-High], 0-Most) :- Low >= 0, Most is High - 1.
result_range(mod, [_, Range], Least-Most) :- magnitude(Range, Most), Least is -Most.
result_range(Operator, [Low1-High1, Low2-High2], Least-Most) :-
    findall(Value, ( member(Left, [Low1, High1]), member(Right, [Low2, High2]),
                     Corner =.. [Operator, Left, Right], Value is Corner ),
            Values),
    min_list(Values, Least),
    max_list(Values, Most).

magnitude(Low-High, Most) :- Most is max(abs(Low), abs(High)).
