% Recognising a definition by induction, and reading it as a recursive function (section 2.3).
%
%     +(P 0 *Y Base)                                (DE P (*X *Y)
%     +(P (S *X) *Y Step) -(P *X *Y *Z)                 (COND ((ZEROP *X) Base) (T Step)))
%
% where Step has (SUB1 *X) for *X and the recursive call for *Z. Over lists, NIL and (CONS *X *Y)
% take the place of 0 and (S *X). The result is the last argument, and the induction may be on any
% other. The step may also call relations whose functions have been derived.

:- module(dural_induction, [induction/3, substitute/3, distinct_variables/1]).

:- use_module(library(occurs)).
:- use_module(lisp).
:- use_module(program).
:- use_module(terms).

%! induction(+Module, +Name, -Scheme)
%  Scheme is scheme(Position, Kind, Definition, Names): the induction is on a number or a list in
%  that position. Raises an error that says why, if the clauses of Name do not fit.
induction(Module, Name, Scheme) :-
    catch(scheme(Module, Name, Scheme), misfit(Why, Names), fault(no_induction(Name, Why, Names))).

scheme(Module, Name, scheme(Position, Kind, definition(Name, Parameters, Body), Names)) :-
    findall(Clause-Given, written_clause(Module, Name/_, Clause, Given), Clauses),
    base_and_step(Clauses, Base-BaseNames, Step-Names),
    Base = clause(_, [_|BaseArguments], _),
    Step = clause(_, [_|StepArguments], Literals),
    require(same_length(BaseArguments, StepArguments), arities, []),
    require(( append(BaseInputs, [BaseResult], BaseArguments), BaseInputs = [_|_] ), no_result, []),
    once(append(StepInputs, [StepResult], StepArguments)),
    require(( nth1(Position, BaseInputs, Zero, BaseOthers),
              nth1(Position, StepInputs, Pattern, Others),
              constructor(Kind, Zero, Pattern, Test, Counter, Smaller, Parts) ),
            no_counter, []),
    require(distinct_variables(BaseOthers), not_variables(base), []),
    pairs_keys(Parts, Pieces),
    append(Pieces, Others, Known),
    require(distinct_variables(Known), not_variables(step), []),
    require_known(BaseResult, BaseOthers, BaseNames),
    Induction = induction(Module, Name, Position, Smaller, Names),
    step_value(Literals, Known, StepResult, Induction, StepValue),
    require_data([BaseResult, StepResult]),
    BaseOthers = Others,
    nth1(Position, Parameters, Counter, Others),
    substitute([Pattern-Counter|Parts], StepValue, Otherwise),
    Body = ['COND', [[Test, Counter], BaseResult], ['T', Otherwise]].

require(Goal, Why, Names) :- ( Goal -> true ; throw(misfit(Why, Names)) ).

base_and_step(Clauses, Base, Step) :-
    length(Clauses, Count),
    require(Count =:= 2, clause_count(Count), []),
    require(( select(Base, Clauses, [Step]), is_base(Base, Step) ), no_base, []).

% If neither clause has a body, the constant tells.
is_base(clause(_, [_|Arguments], [])-_, clause(_, [_|Others], Literals)-_) :-
    (   Literals = [_|_] -> true
    ;   nth1(Position, Arguments, Zero),
        nth1(Position, Others, Pattern),
        constructor(_, Zero, Pattern, _, _, _, _)
    ).

% Parts pairs each variable of the pattern with its value, in terms of the whole.
constructor(number, 0, ['S', X], 'ZEROP', X, X, [X-['SUB1', X]]).
constructor(list, [], ['CONS', X, Y], 'NULL', Y, Y, [X-['CAR', Y], Y-['CDR', Y]]).

%! distinct_variables(+Expressions)
distinct_variables(Expressions) :-
    forall(member(Expression, Expressions), Expression = v(_)),
    term_variables(Expressions, Variables),
    same_length(Expressions, Variables).

require_known(Expression, Known, Names) :-
    term_variables(Known, Old),
    term_variables(Old-Expression, All),
    ( append(Old, [New|_], All) -> throw(misfit(unknown_value(v(New)), Names)) ; true ).

% In a clause these are symbols like any other.
require_data(Results) :-
    (   member(Result, Results),
        sub_expression(Result, [Name|Arguments]),
        atom(Name),
        length(Arguments, Arity),
        ( is_special_form(Name) ; is_lisp(Name, Arity), \+ is_function(Name, Arity) )
    ->  throw(misfit(lisp_symbol(Name), []))
    ;   true
    ).

sub_expression([Name|Arguments], Found) :-
    Name \== 'QUOTE',
    ( Found = [Name|Arguments] ; member(Argument, Arguments), sub_expression(Argument, Found) ).

% Each literal gives a value to its last argument. One that is needed more than once is computed
% once, and so is one that is not needed: its literal could still fail.
step_value([], Known, Result, induction(_, _, _, _, Names), Result) :-
    require_known(Result, Known, Names).
step_value([Literal|Literals], Known, Result, Induction, Value) :-
    literal_call(Literal, Known, Induction, Call, Output),
    step_value(Literals, [Output|Known], Result, Induction, Rest),
    Output = v(Variable),
    (   occurrences_of_var(Variable, Rest, 1)
    ->  substitute([Output-Call], Rest, Value)
    ;   Value = [['LAMBDA', [Output], Rest], Call]
    ).

literal_call(literal(Sign, Modal, Formula), Known, Induction, [Called|Inputs], Output) :-
    Induction = induction(Module, Name, Position, Smaller, Names),
    Formula = [Called|Arguments],
    require(Sign-Modal == (-)-none, not_resolved(Formula), Names),
    require(( append(Inputs, [Output], Arguments), distinct_variables([Output|Known]) ),
            no_new_result(Formula), Names),
    require_known(Inputs, Known, Names),
    require_data(Inputs),
    length(Inputs, Count),
    Arity is Count + 1,
    (   Called == Name, has_clauses(Module, Name/Arity)
    ->  require(( nth1(Position, Inputs, Counter), Counter == Smaller ),
                not_smaller(Formula, Smaller), Names)
    ;   require(( function(Called, Count, _, _), has_clauses(Module, Called/Arity) ),
                not_derived(Formula, Called), Names)
    ).

%! substitute(+Pairs, +Expression, -New)
%  Replaces at one stroke each part of Expression that is the Old of a pair Old-New.
substitute(Pairs, Expression, New) :-
    (   member(Old-Replacement, Pairs), Old == Expression -> New = Replacement
    ;   is_list(Expression) -> maplist(substitute(Pairs), Expression, New)
    ;   New = Expression
    ).
