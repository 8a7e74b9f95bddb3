% GOAL-COMPILE and GET-MODE-PATTERN (section 4.2), and the goals that need no more than a call.
%
% A scope is scope(Context, Origin). Each nonterminal here describes the tasks that it adds to the
% queue of compiler.pl, and gives a compiled goal:
%
%     true   false   and(A, B)   or(A, B)   equal(Left, Right)   differ(Own, Left, Right)
%     may_differ(Own, Left, Right)       differ/3 is not false yet
%     generated(Goal)       a call of a predicate that the compiler makes
%     prolog(Goal, Holes)   a goal of the source; Holes pairs a variable in the place of each of its
%                           formulas with the compiled goal

:- module(first_order_goals,
          [compile_implication//5, compile_conjunction//3, compile_body//4, io_form/4]).

:- use_module(basic).
:- use_module(context).
:- use_module(equations).
:- use_module(formulas).
:- use_module(primitives).
:- use_module(variables).

%! compile_implication(+Conditions, +Quantified, +Conclusion, +Scope, -Goal)//
%  Goal holds if, for all values of Quantified, the Conditions of a basic clause imply Conclusion,
%  which is atom(Goal) or generated(Goal). Case 3 is the walk along the list: each condition takes
%  the variables that it has, and leaves the others to the rest.
compile_implication([], Quantified, Conclusion, Scope, Goal) -->                       % Case 1
    { require_bound(Quantified, Conclusion, no_value) },
    compile_formula(Conclusion, Scope, Goal).
compile_implication([Condition|Rest], Quantified, Conclusion, Scope, Goal) -->
    condition(Condition, Quantified, Rest-Conclusion, Scope, Goal).

condition(atom(Atom), Quantified, Then, Scope, Goal) -->                               % Case 2
    { Scope = scope(Context, _), meaning(Atom, Quantified, Context, Meaning) },
    by_meaning(Meaning, Atom, Quantified, Then, Scope, Goal).
condition(all(Own, If, Then), Quantified, Rest-Conclusion, Scope, or(and(Holds, Fails), Goal)) -->
    { require_bound(Quantified, If-Then, in_implication) },                            % Case 4
    compile_formula(exist(Own, If), Scope, Holds),
    compile_implication([Then], [], atom(false), Scope, Fails),
    compile_implication(Rest, Quantified, Conclusion, Scope, Goal).

by_meaning(false, _, _, _, _, true) --> [].                                            % Case 2-1
by_meaning(clauses, Atom, Quantified, Then, Scope, generated(Call)) -->                % Case 2-2
    { Scope = scope(Context, Origin),
      mode_pattern(Atom, Quantified, Pattern),
      io_form(Pattern, Atom, Inputs, Outputs),
      closure_names(Context, Pattern, Closure, Continuation) },
    [closure(Pattern, Origin)],
    continuation(Continuation, Outputs, Quantified, Then, Scope, Term),
    { append(Inputs, [Term], Arguments), Call =.. [Closure|Arguments] }.
by_meaning(test(Holds, Fails), _, Quantified, Rest-Conclusion, Scope,
           or(prolog(Fails, []), and(prolog(Holds, []), Goal))) -->
    compile_implication(Rest, Quantified, Conclusion, Scope, Goal).
by_meaning(after(Call, New, Atoms), _, Quantified, Rest-Conclusion, Scope,
           and(prolog(Call, []), Goal)) -->
    { append(Atoms, Rest, Conditions), append(New, Quantified, All) },
    compile_implication(Conditions, All, Conclusion, Scope, Goal).
by_meaning(equal(Left, Right), _, Quantified, Rest-Conclusion, Scope, Goal) -->
    (   { disequality(Quantified, Left, Right, Differ),
          solve(Quantified, Left, Right, Equations, Unsolved) }
    ->  { variables_outside(Unsolved, Equations, Later),
          reverse(Equations, Backwards),
          foldl(equation_before, Backwards, Then, Matched),
          Goal = or(Differ, Matched) },
        compile_implication(Rest, Later, Conclusion, Scope, Then)
    ;   { Goal = true }
    ).

equation_before(Variable-Term, Goal, and(equal(Variable, Term), Goal)).

% Mode patterns

mode_pattern(Atom, Quantified, Pattern) :-
    Atom =.. [Name|Arguments],
    maplist(mode(Quantified), Arguments, Modes),
    Pattern =.. [Name|Modes].

mode(Quantified, Argument, Mode) :-
    ( variables_inside(Argument, Quantified, []) -> Mode = (+) ; Mode = (-) ).

%! io_form(+Pattern, +Atom, -Inputs, -Outputs)
io_form(Pattern, Atom, Inputs, Outputs) :-
    Pattern =.. [Name|Modes],
    Atom =.. [Name|Arguments],
    by_mode(Modes, Arguments, Inputs, Outputs).

by_mode([], [], [], []).
by_mode([+|Modes], [Input|Arguments], [Input|Inputs], Outputs) :-
    by_mode(Modes, Arguments, Inputs, Outputs).
by_mode([-|Modes], [Output|Arguments], Inputs, [Output|Outputs]) :-
    by_mode(Modes, Arguments, Inputs, Outputs).

% For mem(-, +) they are all_mem_oi and cont_mem_oi.
closure_names(Context, Pattern, Closure, Continuation) :-
    (   recall(Context, closure(Pattern), Closure-Continuation)
    ->  true
    ;   Pattern =.. [Name|Modes],
        maplist(mode_letter, Modes, Letters),
        atomic_list_concat(Letters, Suffix),
        ( Modes == [] -> Words = [Name] ; Words = [Name, Suffix] ),
        new_predicate_name(Context, [all|Words], Closure),
        new_predicate_name(Context, [cont|Words], Continuation),
        remember(Context, closure(Pattern), Closure-Continuation)
    ).

mode_letter(+, i).
mode_letter(-, o).

% Continuations

% Term stands for what is to be done with each answer. If that is only to hand it to the
% continuation that is already there, as in clause (3.8), that one will do. This keeps a walk along
% a list linear.
continuation(Name, Outputs, Quantified, []-generated(Goal), _, Term) -->
    { Goal =.. [Name|Arguments],
      append(Passed, [Term], Arguments),
      Passed == Outputs,
      variables_inside(Outputs, Quantified, Distinct),
      Distinct == Outputs },
    !.
continuation(Name, Outputs, Quantified, Rest-Conclusion, scope(Context, Origin), Term) -->
    { variables_outside(Outputs-Rest-Conclusion, Quantified, Saved),
      next_number(Context, function(f), Number),
      atomic_list_concat([f, Number], Function),
      Term =.. [Function|Saved],
      same_length(Outputs, Values),
      append(Values, [Term], Arguments),
      Head =.. [Name|Arguments],
      copy_term(continuation(Head, [atom(Values = Outputs)|Rest], Quantified, Conclusion, Origin),
                Task) },
    [Task].

% Goals that are to be proved

%! compile_conjunction(+Formulas, +Scope, -Goal)//
compile_conjunction([], _, true) --> [].
compile_conjunction([Formula|Formulas], Scope, and(First, Others)) -->
    compile_formula(Formula, Scope, First),
    compile_conjunction(Formulas, Scope, Others).

compile_formula(generated(Goal), _, generated(Goal)) --> [].
compile_formula(exist(_, F), Scope, Goal) --> compile_formula(F, Scope, Goal).
compile_formula(and(F, G), Scope, Goal) --> compile_conjunction([F, G], Scope, Goal).
compile_formula(or(F, G), Scope, or(A, B)) -->
    compile_formula(F, Scope, A),
    compile_formula(G, Scope, B).
compile_formula(all(Variables, F, G), scope(Context, Origin), Goal) -->                % Step 2
    { basic_implication(all(Variables, F, G), Context, Origin, all(Quantified, If, Then)) },
    compile_implication([If], Quantified, Then, scope(Context, Origin), Goal).
compile_formula(atom(Atom), Scope, Goal) -->
    { Scope = scope(Context, _), functor(Atom, Name, Arity) },
    (   { Atom = (Left = Right) } -> { Goal = equal(Left, Right) }
    ;   { recall(Context, auxiliary(Name/Arity), _) }
    ->  { Goal = generated(Atom) },
        [auxiliary(Name/Arity)]
    ;   compile_body(Atom, Atom, Scope, Goal)
    ).

%! compile_body(+Body, +Outside, +Scope, -Goal)//
%  Body is Prolog, with formulas among its goals and the goal arguments of its meta-predicates.
compile_body(Body, Outside, Scope, prolog(Frame, Holes)) -->
    { Scope = scope(Context, _),
      recall(Context, module, Module),
      phrase(cut_out(Module, Body, Frame), Parts) },
    foldl(fill_hole(Outside-Frame, Parts, Scope), Parts, Holes).

fill_hole(Outside, Parts, Scope, Hole-Source, Hole-Goal) -->
    { exclude(==(Hole-Source), Parts, Others),
      formula(Source, logic, Outside-Others, Formula) },
    compile_formula(Formula, Scope, Goal).

cut_out(Module, Goal, Frame) -->
    (   { \+ compound(Goal) } -> { Frame = Goal }
    ;   { is_formula(Goal) } -> [Frame-Goal]
    ;   { goal_template(Goal, Module, Template) }
    ->  { Goal =.. [Name|Arguments], Template =.. [_|Kinds] },
        foldl(cut_out_of_argument(Module), Kinds, Arguments, Frames),
        { Frame =.. [Name|Frames] }
    ;   { Frame = Goal }
    ).

goal_template(_^_, _, (?)^0).
goal_template(Goal, Module, Template) :- '$goal_template'(Goal, Module, Template).

cut_out_of_argument(Module, Kind, Argument, Frame) -->
    ( { Kind == 0 ; Kind == (^) } -> cut_out(Module, Argument, Frame) ; { Frame = Argument } ).
