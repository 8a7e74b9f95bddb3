% What the attributes of a variable do when it is bound, and how they are shown as goals.

:- meta_predicate(call_residue_vars(0, -)).

% The machine calls this after binding a variable that had these attributes.
'$wake'([], _).
'$wake'(att(Module, Attribute, More), Value) :-
    (   Module == '$coroutines'
    ->  '$resume_suspensions'(Attribute)
    ;   Module:attr_unify_hook(Attribute, Value)
    ),
    '$wake'(More, Value).

%! copy_term(@Term, -Copy, -Goals)
%  Copy is a copy of Term without attributes, and Goals would put them back. A module words its
%  attribute by defining attribute_goals//1.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    findall(Plain,
            (   '$residual_goals'(Variables, Found, [])
            ->  copy_term_nat(Term-Found, Plain)
            ),
            [Copy-Goals]).

% Wording one attribute may bind or clear other variables, so each is looked at afresh.
'$residual_goals'([], Goals, Goals).
'$residual_goals'([Variable|Variables], Goals, Rest) :-
    (   get_attrs(Variable, Attributes)
    ->  '$attribute_goals'(Attributes, Variable, Goals, Middle)
    ;   Goals = Middle
    ),
    '$residual_goals'(Variables, Middle, Rest).

'$attribute_goals'([], _, Goals, Goals).
'$attribute_goals'(att(Module, Value, More), Variable, Goals, Rest) :-
    (   Module == '$coroutines'
    ->  '$suspended_goals'(Value, Variable, Goals, Middle)
    ;   nonvar(Variable)
    ->  Goals = Middle
    ;   current_predicate(Module:attribute_goals/3),
        Module:attribute_goals(Variable, Goals, Middle)
    ->  true
    ;   Goals = [put_attr(Variable, Module, Value)|Middle]
    ),
    '$attribute_goals'(More, Variable, Middle, Rest).

%! call_residue_vars(:Goal, -Variables)
%  Calls Goal. Variables are those whose attributes it set and that still carry a constraint,
%  whether or not they can be reached from Goal.
call_residue_vars(Goal, Variables) :-
    '$residue_notes'(Outer),
    '$watch_residue',
    b_setval('$residue', notes([])),
    call(Goal),
    b_getval('$residue', notes(Latest)),
    b_setval('$residue', Outer),
    reverse(Latest, Noted),
    include(attvar, Noted, Attributed),
    term_variables(Attributed, Distinct),
    include('$is_constrained', Distinct, Constrained),
    maplist('$note_residue', Constrained),
    Variables = Constrained.

'$residue_notes'(Notes) :-
    catch(b_getval('$residue', Notes), error(existence_error(_, _), _), fail),
    !.
'$residue_notes'(off).

'$note_residue'(Variable) :-
    (   '$residue_notes'(notes(Earlier))
    ->  b_setval('$residue', notes([Variable|Earlier]))
    ;   true
    ).

'$is_constrained'(Variable) :-
    (   get_attrs(Variable, att('$coroutines', Suspensions, []))
    ->  '$drop_resumed'(Suspensions, [_|_])
    ;   true
    ).
