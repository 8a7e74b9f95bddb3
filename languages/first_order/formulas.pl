% Reading a goal as a formula:
%
%     atom(Goal)   and(F, G)   or(F, G)   exist(Variables, F)   all(Variables, If, Then)
%
% Each quantifier gets variables of its own, and those of all/3 all occur in its antecedent.
% Negation is an implication of atom(false).

:- module(first_order_formulas, [is_formula/1, formula/4, free_variables/2]).

:- use_module(context).
:- use_module(primitives).
:- use_module(variables).

%! is_formula(+Goal)
%  Goal is one that Prolog cannot run as it stands.
is_formula(all(_, _)).
is_formula(exist(_, _)).
is_formula(not(_)).

%! formula(+Goal, +Reading, +Outside, -Formula)
%  Outside holds the variables that occur around Goal. Reading is logic inside all/2, exist/2 and
%  not/1, where an arrow is an implication, and prolog elsewhere, where it commits.
formula(Goal, Reading, Outside, Formula) :-
    (   var(Goal) -> Formula = atom(call(Goal))
    ;   \+ callable(Goal) -> refuse(not_callable(Goal))
    ;   connective(Goal, Reading, Outside, Compound) -> Formula = Compound
    ;   Formula = atom(Goal)
    ).

connective(!, _, _, _) :- refuse(control('a cut')).
connective((_ *-> _), _, _, _) :- refuse(control('a soft cut')).
connective(fail, _, _, atom(false)).
connective((A, B), Reading, Outside, and(F, G)) :-
    formula(A, Reading, Outside-B, F),
    formula(B, Reading, Outside-A, G).
connective((A ; B), Reading, Outside, Formula) :-
    (   nonvar(A), A = (If -> Then)
    ->  conditional(If, Then, B, Reading, Outside, Formula)
    ;   Formula = or(F, G),
        formula(A, Reading, Outside, F),
        formula(B, Reading, Outside, G)
    ).
connective((If -> Then), prolog, Outside, Formula) :-
    conditional(If, Then, false, prolog, Outside, Formula).
connective((If -> Then), logic, Outside, Formula) :-
    formula(If, logic, Outside-Then, F),
    formula(Then, logic, Outside-If, G),
    implication([], F, G, Formula).
connective(not(Goal), _, Outside, Formula) :-
    formula(Goal, logic, Outside, F),
    implication([], F, atom(false), Formula).
connective(\+ Goal, Reading, Outside, Formula) :- no_instance(Goal, Reading, Outside, Formula).
connective(A \= B, Reading, Outside, Formula) :- no_instance(A = B, Reading, Outside, Formula).
connective(dif(A, B), _, _, all([], atom(A = B), atom(false))).
connective(exist(Binder, Goal), _, Outside, exist(Variables, F)) :-
    scope(exist, Binder, Goal, Variables, Renamed),
    formula(Renamed, logic, Outside-Variables, F).
connective(all(Binder, Goal), _, Outside, Formula) :-
    scope(all, Binder, Goal, Variables, Renamed),
    regrouped(Renamed, Implication),
    formula(Implication, logic, Outside-Variables, F),
    universal(Variables, F, Formula).

scope(Quantifier, Binder, Goal, Variables, Renamed) :-
    (   ( var(Binder) ; is_list(Binder), maplist(var, Binder) )
    ->  term_variables(Binder, Written),
        rename_variables(Written, Goal, Variables, Renamed)
    ;   refuse(not_variables(Quantifier))
    ).

% Prolog reads P -> Q ; R as an if-then-else, which all/2 could never take.
regrouped(Goal, Implication) :-
    (   subsumes_term((_ -> _ ; _), Goal)
    ->  Goal = (If -> Either ; Or),
        Implication = (If -> (Either ; Or))
    ;   Implication = Goal
    ).

% As in Prolog, a variable that occurs only under \+ belongs to it.
no_instance(Goal, Reading, Outside, Formula) :-
    variables_outside(Goal, Outside, Local),
    rename_variables(Local, Goal, Variables, Renamed),
    formula(Renamed, Reading, Outside-Variables, F),
    implication(Variables, F, atom(false), Formula).

conditional(If, Then, Else, Reading, Outside, or(and(F, G), and(NotF, H))) :-
    formula(If, Reading, Outside-Then, F),
    (   Reading == prolog, variables_outside(If, Outside, Local), \+ has_one_answer(F, Local)
    ->  refuse(control('an if-then-else whose condition may have several answers'))
    ;   true
    ),
    formula(Then, Reading, Outside-If, G),
    no_instance(If, Reading, Outside, NotF),
    formula(Else, Reading, Outside, H).

% Then it makes no difference that Prolog commits to the first.
has_one_answer(_, []).
has_one_answer(all(_, _, _), _).
has_one_answer(atom(Goal), _) :- is_deterministic(Goal).
has_one_answer(and(F, G), Local) :- has_one_answer(F, Local), has_one_answer(G, Local).

% Moves each variable in to the antecedent that gives it its values.
universal(Variables, F, Formula) :-
    (   F = all(Inner, If, Then)
    ->  append(Variables, Inner, Both),
        implication(Both, If, Then, Formula)
    ;   F = and(Left, Right)
    ->  Formula = and(G, H),
        rename_variables(Variables, Right, Others, Renamed),
        universal(Variables, Left, G),
        universal(Others, Renamed, H)
    ;   require_bound(Variables, F, no_antecedent),
        Formula = F
    ).

implication(Variables, If, Then, Formula) :-
    (   If = exist(Inner, F)
    ->  append(Variables, Inner, Both),
        implication(Both, F, Then, Formula)
    ;   variables_inside(Variables, If, Here),
        variables_outside(Variables, If, Later),
        ( Later == [] -> Consequent = Then ; universal(Later, Then, Consequent) ),
        Formula = all(Here, If, Consequent)
    ).

%! free_variables(+Formula, -Variables)
free_variables(Formula, Variables) :-
    bound_variables(Formula, Bound),
    variables_outside(Formula, Bound, Variables).

bound_variables(atom(_), []).
bound_variables(and(F, G), A-B) :- bound_variables(F, A), bound_variables(G, B).
bound_variables(or(F, G), A-B) :- bound_variables(F, A), bound_variables(G, B).
bound_variables(exist(Variables, F), Variables-A) :- bound_variables(F, A).
bound_variables(all(Variables, F, G), Variables-A) :- bound_variables(and(F, G), A).
