% What translated clauses call: executable literals, the functions of fast clauses, and OUT, ANS and
% QUERY.

:- module(dural_executables, [is_built_in/2, built_in_goal/4, run_goal/3]).

:- use_module(lisp).
:- use_module(printer).
:- use_module(program).
:- use_module(terms).

:- dynamic(answer_given/1).             % Text, which QUERY has printed for the goal that is running

%! is_built_in(+Name, +Arity)
is_built_in(Name, Arity) :- length(Terms, Arity), \+ \+ built_in_goal(Name, Terms, _, _).

%! built_in_goal(+Name, +Terms, +Module, -Goal)
built_in_goal('OUT', Terms, _, dural_executables:out(Terms)).
built_in_goal('ANS', Terms, _, dural_executables:out(Terms)).
built_in_goal('QUERY', Terms, _, dural_executables:query(Terms)).
built_in_goal('PP', [Name], _, dural_executables:print_function(Name)).
built_in_goal('INDS', [Name], Module, dural_synthesis:synthesise(Module, Name)).
built_in_goal('GETC', [Clause], Module, dural_reflection:get_clause(Module, Clause)).
built_in_goal('PUTC', [Clause], Module, dural_reflection:put_clause(Module, Clause)).
built_in_goal('PUTC', [Clause, Function], Module,
              dural_reflection:put_fast_clause(Module, Clause, Function)).

%! run_goal(:Goal, +Names, +IsQuery)
%  Runs a goal statement to its first answer, under the strategy in force. One that has a QUERY
%  fails by design, so that counts as success.
run_goal(Goal, Names, IsQuery) :-
    retractall(answer_given(_)),
    (   \+ \+ ( b_setval(dural_goal, running(Names)), '$query'(Goal) )
    ->  true
    ;   ( IsQuery == true ; answer_given(_) )
    ->  true
    ).

goal_names(Names) :- catch(b_getval(dural_goal, running(Names)), error(_, _), fail).

% Printing

out(Terms) :- answer_text(Terms, Text), write(Text), nl.

% The answers of a goal statement are a set.
query(Terms) :-
    answer_text(Terms, Text),
    ( goal_names(_) -> \+ answer_given(Text), assertz(answer_given(Text)) ; true ),
    write(Text),
    nl,
    fail.

answer_text(Terms, Text) :-
    ( goal_names(Given) -> Names = Given ; Names = [] ),
    terms_text(Terms, Names, Text).

print_function(Name) :-
    ( atom(Name), function(Name, _, _, _) -> true ; fault(no_function(Name)) ),
    forall(function(Name, _, _, definition(_, Parameters, Body)-Names),
           ( expression_text(['DE', Name, Parameters, Body], Names, Text), write(Text), nl )).

% Executable literals

% Outcome is true or error; where the value is NIL, this fails.
execute(Module, Formula, Outcome) :-
    Formula =.. [Name|Terms],
    length(Terms, Arity),
    (   is_lisp(Name, Arity)
    ->  (   maplist(evaluate, Terms, Values), apply_function(Name, Values, Value), nonvar(Value)
        ->  Value \== [],
            Outcome = true
        ;   Outcome = error
        )
    ;   host_module(Module, Name/Arity, Host), maplist(evaluate, Terms, Values)
    ->  Goal =.. [Name|Values],
        catch(( Host:Goal, Found = true ), error(Formal, Context), recover(Formal, Context, Found)),
        Outcome = Found
    ;   Outcome = error
    ).

recover(Formal, Context, error) :-
    ( subsumes_term(resource_error(_), Formal) -> throw(error(Formal, Context)) ; true ).

% Fast clauses. Call is a term of the head that applies a function, and Term what the caller gave.

% A caller that gives such a term itself means it as data.
match_call(Call, Term) :- ( is_same_function(Call, Term) -> Term = Call ; true ).

is_same_function(Call, Term) :-
    compound(Term),
    Term \= [_|_],
    functor(Call, Name, Arity),
    functor(Term, Name, Arity).

% A call that Lisp cannot evaluate remains a term, and so differs from every number (example 6).
call_result(Call, Term) :-
    ( Term == Call -> true ; reduced_call(Call, Value), Term = Value ).

reduced_call(Call, Value) :-
    (   nonvar(Call), Call = [Head|Tail]
    ->  Value = [First|Rest],
        reduced_call(Head, First),
        reduced_call(Tail, Rest)
    ;   evaluate(Call, Result) -> Value = Result
    ;   Value = Call
    ).

% The function that was derived from a relation applies. An unbound argument is left to the
% relation, rather than found out at the bottom of the recursion, again at each of its steps.
derived_value(Name, Terms, Position, Kind, Value) :-
    maplist(nonvar, Terms),
    maplist(evaluate, Terms, Values),
    nth1(Position, Values, Counter),
    ( Kind == number -> integer(Counter), Counter >= 0 ; is_list(Counter) ),
    apply_function(Name, Values, Value).
