% What an atom means in an antecedent, where the compiler must account for all of its answers.

:- module(first_order_primitives, [meaning/4, is_deterministic/1, library_clause/2]).

:- use_module(context).
:- use_module(variables).

%! meaning(+Goal, +Quantified, +Context, -Meaning)
%  Meaning is one of
%
%    false
%    equal(Left, Right)
%    test(Holds, Fails)        one of the two goals succeeds
%    after(Call, New, Atoms)   once Call has run, Goal is the same as Atoms for some values of New
%    clauses                   Goal is to be unfolded
meaning(Goal, Quantified, Context, Meaning) :-
    functor(Goal, Name, Arity),
    recall(Context, module, Module),
    (   recall(Context, auxiliary(Name/Arity), _) -> Meaning = clauses
    ;   recall(Context, source(Name/Arity), _), \+ is_open(Module:Goal) -> Meaning = clauses
    ;   is_of_the_program(Module, Name, Arity) -> asked(Goal, Quantified, Meaning)
    ;   built_in(Goal, Quantified, Known) -> Meaning = Known
    ;   \+ \+ library_clause(Goal, _) -> Meaning = clauses
    ;   ( Goal = _:_ ; predicate_property(Module:Goal, defined) )
    ->  asked(Goal, Quantified, Meaning)
    ;   Meaning = clauses
    ).

% It may have other clauses than those that the compiler was given.
is_open(Goal) :- predicate_property(Goal, dynamic).
is_open(Goal) :- predicate_property(Goal, multifile).
is_open(Goal) :- predicate_property(Goal, file(File)), source_location(File, _).

is_of_the_program(Module, Name, Arity) :-
    '$definition'(Module, Name, Arity, Home),
    '$module_class'(Home, user).

built_in(false, _, false).
built_in(true, _, after(true, [], [])).
built_in(Left = Right, _, equal(Left, Right)).
built_in(length(List, Length), Quantified, after(true, Elements, [atom(List = Elements)])) :-
    integer(Length),
    between(0, 64, Length),
    variables_inside(List, Quantified, [_|_]),
    length(Elements, Length).
built_in(Goal, Quantified, test(Goal, Opposite)) :-
    opposite(Goal, Opposite),
    functor(Goal, Name, Arity),
    require_bound(Quantified, Goal, input_of(Name/Arity)).
built_in(Goal, Quantified, after(Call, [], [atom(Result = Output)])) :-
    function(Goal, Input, Output, Call, Result),
    variables_inside(Input, Quantified, []).
built_in(Goal, Quantified, _) :-
    function(Goal, Input, _, _, _),
    functor(Goal, Name, Arity),
    require_bound(Quantified, Input, input_of(Name/Arity)).

%! is_deterministic(+Goal)
is_deterministic(_ = _).
is_deterministic(Goal) :- opposite(Goal, _).
is_deterministic(Goal) :- function(Goal, _, _, _, _).

opposite(X < Y, X >= Y).
opposite(X > Y, X =< Y).
opposite(X =< Y, X > Y).
opposite(X >= Y, X < Y).
opposite(X =:= Y, X =\= Y).
opposite(X =\= Y, X =:= Y).
opposite(X == Y, X \== Y).
opposite(X \== Y, X == Y).
opposite(X @< Y, X @>= Y).
opposite(X @> Y, X @=< Y).
opposite(X @=< Y, X @> Y).
opposite(X @>= Y, X @< Y).
opposite(Test, \+ Test) :-
    functor(Test, Name, 1),
    memberchk(Name, [var, nonvar, atom, number, integer, float, atomic, compound, callable, ground,
                     is_list, string]).

% function(Goal, Input, Output, Call, Result): Call finds the one Result that Output can be.
function(Value is Expression, Expression, Value, Result is Expression, Result).
function(length(List, Length), List, Length, length(List, Result), Result).
function(atom_length(Atom, Length), Atom, Length, atom_length(Atom, Result), Result).
function(Goal, Input, Output, Call, Result) :-
    Goal =.. [Name, First, Second],
    memberchk(Name, [name, atom_codes, atom_chars, number_codes, number_chars, char_code, =..]),
    (   Input = First, Output = Second, Call =.. [Name, First, Result]
    ;   Input = Second, Output = First, Call =.. [Name, Result, Second]
    ).

% The clauses are not at hand, so the answers are collected when the program runs. One that left a
% variable would stand for infinitely many: this is the check of section 2.2, step 1.
asked(Goal, Quantified, after(Call, [], [atom(first_order_answer(Goal, Answers))])) :-
    rename_variables(Quantified, Goal, _, Question),
    functor(Goal, Name, Arity),
    Call = ( findall(Question, Question, Answers),
             ( ground(Answers) -> true ; throw(error(instantiation_error, Name/Arity)) ) ).

%! library_clause(?Head, ?Body)
%  Logical definitions of library predicates, which are unfolded like the program's own.
library_clause(first_order_answer(X, [X|_]), true).
library_clause(first_order_answer(X, [_|Xs]), first_order_answer(X, Xs)).
library_clause(member(X, [X|_]), true).
library_clause(member(X, [_|Xs]), member(X, Xs)).
library_clause(append([], Ys, Ys), true).
library_clause(append([X|Xs], Ys, [X|Zs]), append(Xs, Ys, Zs)).
library_clause(select(X, [X|Xs], Xs), true).
library_clause(select(X, [Y|Ys], [Y|Zs]), select(X, Ys, Zs)).
library_clause(nextto(X, Y, [X, Y|_]), true).
library_clause(nextto(X, Y, [_|Zs]), nextto(X, Y, Zs)).
library_clause(last([X], X), true).
library_clause(last([_|Xs], X), last(Xs, X)).
library_clause(between(Low, High, X), (Low =< High, X = Low)).
library_clause(between(Low, High, X), (Low < High, Next is Low + 1, between(Next, High, X))).
