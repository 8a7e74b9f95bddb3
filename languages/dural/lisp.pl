% DURAL's Lisp. A function is compiled to one deterministic clause of this module, which has the
% value as its last argument and fails on an error. As in Lisp, there is one name space for all.

:- module(dural_lisp,
          [ declare_function/4, compile_function/4, function/4, is_function/2, is_lisp/2,
            is_special_form/1, forget_functions/1, evaluate/2, reduced/2, apply_function/3 ]).

:- use_module(lisp_primitives).
:- use_module(terms).

:- dynamic(declared/5).                 % Name, Arity, Predicate, Source, Definition

%! declare_function(+Name, +Parameters, +Definition, +Source)
%  Makes the function known, so that others can be compiled to call it, in place of an earlier one.
%  Definition is what function/4 gives back.
declare_function(Name, Parameters, Definition, Source) :-
    length(Parameters, Arity),
    atom_concat('lisp ', Name, Predicate),
    retractall(declared(Name, Arity, _, _, _)),
    erase_code(Predicate, Arity),
    assertz(declared(Name, Arity, Predicate, Source, Definition)).

erase_code(Predicate, Arity) :-
    Size is Arity + 1,
    functor(Head, Predicate, Size),
    retractall(Head).

%! forget_functions(+Source)
forget_functions(Source) :-
    forall(retract(declared(_, Arity, Predicate, Source, _)), erase_code(Predicate, Arity)).

%! function(?Name, ?Arity, -Source, -Definition)
%  The program has defined this function.
function(Name, Arity, Source, Definition) :- declared(Name, Arity, _, Source, Definition).

%! is_function(+Name, +Arity)
%  A term with this name has a value. That leaves out AND, EQ and their kin, which a program may
%  well use for data.
is_function(Name, Arity) :-
    (   declared(Name, Arity, _, _, _) -> true
    ;   length(Arguments, Arity), \+ \+ primitive_function(Name, Arguments, _, _)
    ).

%! is_lisp(+Name, +Arity)
%  Lisp can apply Name to so many arguments.
is_lisp(Name, Arity) :-
    (   is_function(Name, Arity) -> true
    ;   length(Arguments, Arity), \+ \+ primitive_predicate(Name, Arguments, _, _)
    ).

is_special_form(Name) :- memberchk(Name, ['COND', 'AND', 'OR', 'QUOTE', 'LAMBDA']).

% Evaluating terms

%! evaluate(+Term, -Value)
%  Applies the functions at the top of Term. Fails on an error.
evaluate(Term, Value) :-
    (   compound(Term), functor(Term, Name, Arity), is_function(Name, Arity)
    ->  Term =.. [_|Arguments],
        maplist(evaluate, Arguments, Values),
        apply_function(Name, Values, Value)
    ;   Value = Term
    ).

%! reduced(+Term, -Reduced)
%  Applies each function in Term that can be applied, at any depth.
reduced(Term, Reduced) :-
    (   \+ compound(Term) -> Reduced = Term
    ;   Term = [Head|Tail] -> Reduced = [First|Rest], reduced(Head, First), reduced(Tail, Rest)
    ;   Term =.. [Name|Arguments],
        maplist(reduced, Arguments, Values),
        length(Values, Arity),
        (   is_function(Name, Arity), apply_function(Name, Values, Value) -> Reduced = Value
        ;   Reduced =.. [Name|Values]
        )
    ).

%! apply_function(+Name, +Arguments, -Value)
%  Fails on an error, or if there is no such function. Lisp has no search for a strategy to change.
apply_function(Name, Arguments, Value) :-
    application(Name, Arguments, Value, Goal),
    '$plainly'(dural_lisp:Goal).

application(Name, Arguments, Value, Goal) :-
    length(Arguments, Arity),
    (   declared(Name, Arity, Predicate, _, _)
    ->  append(Arguments, [Value], All),
        Goal =.. [Predicate|All]
    ;   primitive_function(Name, Arguments, Value, Primitive)
    ->  Goal = Primitive
    ;   primitive_predicate(Name, Arguments, Check, Condition)
    ->  Goal = (Check, ( Condition -> Value = 'T' ; Value = [] ))
    ).

% Compiling

%! compile_function(+Definition, +Names, +Unknown, -Calls)
%  Definition is definition(Name, Parameters, Body), and has been declared. Unknown says what a name
%  is that Lisp does not know: with data it stands for itself, as in a clause, and with late it is
%  a function that may be defined later. Calls has the Name/Arity of the latter.
compile_function(Definition, Names, Unknown, Calls) :-
    % With its names in place of its variables, a faulty expression can be shown as it was written.
    copy_term(Definition-Names, definition(Name, Parameters, Body)-Copies),
    maplist(call, Copies),
    bind(Parameters, Arguments, [], Bindings),
    application(Name, Arguments, Value, Head),
    phrase(result(Body, Bindings-Unknown, Value, Goal), Calls),
    assertz((Head :- Goal)).

bind([], [], Bindings, Bindings).
bind([Parameter|Parameters], [Argument|Arguments], Outer, [Parameter-Argument|Bindings]) :-
    (   ( Parameter = v(_) ; atom(Parameter), \+ memberchk(Parameter, [[], 'T']) ),
        \+ ( member(Other, Parameters), Other == Parameter )
    ->  bind(Parameters, Arguments, Outer, Bindings)
    ;   fault(bad_parameter(Parameter))
    ).

% Goal unifies Result with the value, as its last act.
result(Expression, Scope, Result, Goal) -->
    (   { Expression = [_|_] }
    ->  form(Expression, Scope, Result, Goal)
    ;   { leaf(Expression, Scope, Value), Goal = (Result = Value) }
    ).

value(Expression, Scope, Value, Goal) -->
    (   { Expression = [_|_] }
    ->  form(Expression, Scope, Value, Goal)
    ;   { leaf(Expression, Scope, Value), Goal = true }
    ).

values([], _, [], true) --> [].
values([Expression|Expressions], Scope, [Value|Values], (First, Rest)) -->
    value(Expression, Scope, Value, First),
    values(Expressions, Scope, Values, Rest).

leaf(Expression, Bindings-Unknown, Value) :-
    (   member(Parameter-Argument, Bindings), Parameter == Expression -> Value = Argument
    ;   ( number(Expression) ; Expression == [] ; Expression == 'T' ) -> Value = Expression
    ;   atomic(Expression), Unknown == data -> Value = Expression
    ;   fault(not_a_parameter(Expression))
    ).

form(['QUOTE', Expression], _, Value, Value = Term) --> !, { quoted_term(Expression, Term) }.
form(['COND'|Branches], Scope, Value, Goal) --> !, branches(Branches, Scope, Value, Goal).
form(['OR'|Operands], Scope, Value, Goal) -->
    !,
    { maplist(sole_branch, Operands, Branches) },
    branches(Branches, Scope, Value, Goal).
form(['AND'|Operands], Scope, Value, Goal) -->
    !,
    (   { Operands = [First, Second|Others] }
    ->  branches([[First, ['AND', Second|Others]]], Scope, Value, Goal)
    ;   { Operands = [Last] -> true ; Last = 'T' },
        result(Last, Scope, Value, Goal)
    ).
form([['LAMBDA', Parameters, Body]|Operands], Outer-Unknown, Value, (Before, Goal)) -->
    { same_length(Parameters, Operands) },
    !,
    values(Operands, Outer-Unknown, Arguments, Before),
    { bind(Parameters, Arguments, Outer, Bindings) },
    result(Body, Bindings-Unknown, Value, Goal).
form([Name|Operands], Scope, Value, (Before, Goal)) -->
    {   atom(Name), Name \== [], \+ is_special_form(Name) -> true
    ;   fault(bad_form([Name|Operands]))
    },
    values(Operands, Scope, Arguments, Before),
    (   { application(Name, Arguments, Value, Goal) } -> []
    ;   { Scope = _-data } -> { Term =.. [Name|Arguments], Goal = (Value = Term) }
    ;   { length(Arguments, Arity), Goal = apply_function(Name, Arguments, Value) },
        [Name/Arity]
    ).

sole_branch(Test, [Test]).

branches([], _, Value, Value = []) --> [].
branches([Branch|Branches], Scope, Value, Goal) -->
    (   { Branch = ['T', Expression] }
    ->  result(Expression, Scope, Value, Goal)
    ;   { Branch = [Test, Expression] }
    ->  { Goal = (Before, ( Condition -> Then ; Else )) },
        condition(Test, Scope, Before, Condition),
        result(Expression, Scope, Value, Then),
        branches(Branches, Scope, Value, Else)
    ;   { Branch = [Test] }
    ->  { Goal = (Before, nonvar(Found), ( Found \== [] -> Value = Found ; Else )) },
        value(Test, Scope, Found, Before),
        branches(Branches, Scope, Value, Else)
    ;   { fault(bad_branch(Branch)) }
    ).

% A built-in predicate is tested in place, without making its T or NIL.
condition(Test, Scope, (Before, Check), Condition) -->
    (   { Test = [Name|Operands],
          atom(Name),
          same_length(Operands, Arguments),
          length(Operands, Arity),
          \+ declared(Name, Arity, _, _, _),
          primitive_predicate(Name, Arguments, Check, Condition) }
    ->  values(Operands, Scope, Arguments, Before)
    ;   value(Test, Scope, Value, Before),
        { Check = nonvar(Value), Condition = (Value \== []) }
    ).
