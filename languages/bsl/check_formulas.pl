% The checker's part for formulas. It also reduces `not` and `case` to the other connectives.
%
% A variable's number is left unbound here; program.pl numbers them all at the end.

:- module(bsl_check_formulas, [check_formula/3, declare_variables/6, bind_variable/3]).

:- use_module(library(assoc)).
:- use_module(check_terms).
:- use_module(check_types).
:- use_module(faults).
:- use_module(names).
:- use_module(syntax).
:- use_module(tree).

% The worth of a state is a sum of powers of two, and has to fit in a word.
most_heuristics(60).

%! check_formula(+Scope, +Form, -Formula)
%  The form is this formula.
check_formula(_, name(Truth, _), Truth) :- memberchk(Truth, [true, false]), !.
check_formula(Scope, list([name(Keyword, _)|Parts], At), Formula) :-
    pattern(Keyword, Pattern),
    !,
    ( construct(Keyword, Parts, At, Scope, Formula) -> true ; fault(At, 'expected ~w', [Pattern]) ).
check_formula(Scope, list([Head|Forms], At), call(Name, Arguments, At)) :-
    meaning(Head, Scope, predicate(Parameters)),
    !,
    Head = name(Name, _),
    check_arguments(Scope, Name, Parameters, Forms, At, Arguments).
check_formula(Scope, Form, test('!=', Term, number(0))) :-
    Form = list([Head|_], _),
    meaning(Head, Scope, function(_)),
    !,
    check_term(Scope, Form, Term).
check_formula(Scope, Form, _) :- misplaced(Form, Scope, 'a formula').

pattern(:=, '(:= variable term)').
pattern(and, '(and formula ...)').
pattern(or, '(or formula ...)').
pattern(not, '(not formula)').
pattern(if, '(if condition formula) or (if condition formula formula)').
pattern(case, '(case term (label formula) ... (else formula))').
pattern('A', '(A index start condition step formula)').
pattern('E', '(E index start condition step formula) or (E ((variable type) ...) formula)').
pattern('H', '(H formula (variable ...) heuristic ...)').
pattern(Relation, Pattern) :-
    relation(Relation, _),
    atomic_list_concat(['(', Relation, ' term term)'], Pattern).

% Fails if the parts do not match the keyword's pattern.
construct(:=, [PlaceForm, TermForm], _, Scope, assign(Place, Term)) :-
    check_place(Scope, PlaceForm, Place),
    Place = place(_, _, Type, At),
    (   is_scalar(Type)
    ->  check_term(Scope, TermForm, Term)
    ;   place_name(Place, Name),
        fault(At, '~w is an aggregate, which must be assigned part by part', [Name])
    ).
construct(and, Forms, _, Scope, Formula) :-
    maplist(check_formula(Scope), Forms, Formulas),
    conjunction(Formulas, Formula).
construct(or, Forms, _, Scope, Formula) :-
    maplist(check_formula(Scope), Forms, Formulas),
    disjunction(Formulas, Formula).
construct(not, [Form], _, Scope, Formula) :-
    effect_free(Scope, 'a negated formula', Form, Positive),
    negation(Positive, Formula).
construct(if, [ConditionForm, ThenForm|Rest], At, Scope, if(Condition, Then, Else)) :-
    ( Rest = [ElseForm] ; Rest = [], ElseForm = name(true, At) ),
    effect_free(Scope, 'a condition', ConditionForm, Condition),
    check_formula(Scope, ThenForm, Then),
    check_formula(Scope, ElseForm, Else).
construct(case, [TermForm|Branches], _, Scope, Formula) :-
    check_term(Scope, TermForm, Term),
    branches(Branches, Term, Scope, Formula).
construct('A', Parts, At, Scope, all(Loop, Body)) :- loop(Parts, At, Scope, Loop, Body).
construct('E', Parts, At, Scope, some(Loop, Body)) :- loop(Parts, At, Scope, Loop, Body).
construct('E', [list(Declarations, _), BodyForm], _, Scope, Formula) :-
    declare_variables(Declarations, local, Scope, Variables, Scope, Inner),
    check_formula(Inner, BodyForm, Body),
    reverse(Variables, InnermostFirst),
    foldl(enclose, InnermostFirst, Body, Formula).
construct('H', [BodyForm, list(PlaceForms, _)|Forms], At, Scope,
          prefer(Body, Places, Heuristics, Indexes)) :-
    check_formula(Scope, BodyForm, Body),
    maplist(check_place(Scope), PlaceForms, Listed),
    exclude(is_read_only, Listed, Places),
    maplist(effect_free(Scope, 'a heuristic'), Forms, Heuristics),
    (   most_heuristics(Most), length(Forms, Count), Count > Most
    ->  fault(At, 'H can take at most ~d heuristics', [Most])
    ;   enclosing_indexes(Scope, Indexes)
    ).
construct(Relation, [LeftForm, RightForm], _, Scope, test(Relation, Left, Right)) :-
    relation(Relation, _),
    check_term(Scope, LeftForm, Left),
    check_term(Scope, RightForm, Right).

% Nothing can assign to these, so H has no need to save them.
is_read_only(place(variable(_, _, Kind, _), _, _, _)) :- memberchk(Kind, [index, value, table]).

effect_free(Scope, Role, Form, Formula) :-
    check_formula(Scope, Form, Formula),
    (   is_effect_free(Formula)
    ->  true
    ;   form_position(Form, At),
        fault(At, '~w cannot assign or call a predicate; a function (df) can stand for one', [Role])
    ).

branches([], _, _, false).
branches([list([Label, BodyForm], _)|Others], Term, Scope, Formula) :-
    (   Label = name(else, _)
    ->  Others == [],
        check_formula(Scope, BodyForm, Formula)
    ;   (   Label = list(Labels, _), \+ ( Labels = [name(Symbol, _)|_], operator(Symbol) )
        ->  true
        ;   Labels = [Label]
        ),
        maplist(label_test(Scope, Term), Labels, Tests),
        disjunction(Tests, Condition),
        check_formula(Scope, BodyForm, Then),
        Formula = if(Condition, Then, Else),
        branches(Others, Term, Scope, Else)
    ).

label_test(Scope, Term, Form, test(==, Term, Label)) :-
    check_constant(Form, Scope, _),
    check_term(Scope, Form, Label).

loop([NameForm, StartForm, ConditionForm, StepForm, BodyForm], At, Scope,
     loop(Index, Start, Condition, Step, At), Body) :-
    new_name(NameForm, Name),
    check_term(Scope, StartForm, Start),
    Index = variable(Name, _, index, integer),
    enclosing_indexes(Scope, Outer),
    put_assoc(enclosing(indexes), Scope, [Index|Outer], Nested),
    bind_variable(Index, Nested, Inner),
    effect_free(Inner, 'a condition', ConditionForm, Condition),
    check_term(Inner, StepForm, Step),
    check_formula(Inner, BodyForm, Body).

enclosing_indexes(Scope, Indexes) :-
    ( get_assoc(enclosing(indexes), Scope, Indexes) -> true ; Indexes = [] ).

enclose(Variable, Body, local(Variable, Body)).

%! declare_variables(+Forms, +Kind, +TypeScope, -Variables, +Scope0, -Scope)
%  Each form is (name type), or (OUT name type) if Kind is value.
declare_variables(Forms, Kind, TypeScope, Variables, Scope0, Scope) :-
    maplist(declaration(Kind, TypeScope), Forms, NameForms, Variables),
    require_distinct(NameForms),
    foldl(bind_variable, Variables, Scope0, Scope).

declaration(Default, Scope, Form, NameForm, variable(Name, _, Kind, Type)) :-
    (   (   Default == value, Form = list([name('OUT', _), NameForm, TypeForm], _), Kind = out
        ;   Form = list([NameForm, TypeForm], _), Kind = Default
        )
    ->  new_name(NameForm, Name),
        check_type(TypeForm, Scope, Type)
    ;   form_position(Form, At),
        fault(At, 'expected (name type)', [])
    ).

%! bind_variable(+Variable, +Scope0, -Scope)
%  Brings the variable into scope, where it hides any other meaning of its name.
bind_variable(Variable, Scope0, Scope) :-
    Variable = variable(Name, _, _, Type),
    put_assoc(Name, Scope0, variable(Variable), Scope1),
    declare_tags(Type, Scope1, Scope).
