% Sets of variables, and their names.
%
% A variable of the source carries its name as an attribute, so the name follows it through every
% copy and unification that the compiler makes.

:- module(first_order_variables,
          [ attach_names/1, variable_name/2, variables_outside/3, variables_inside/3,
            rename_variables/4 ]).

%! attach_names(+Names)
%  Names is a list of Name = Variable.
attach_names(Names) :- maplist(attach_name, Names).

attach_name(Name = Variable) :-
    ( var(Variable) -> put_attr(Variable, first_order_variables, Name) ; true ).

attr_unify_hook(_, _).

%! variable_name(+Variable, -Name)
%  Name is _ if the variable has none.
variable_name(Variable, Name) :-
    ( get_attr(Variable, first_order_variables, Given) -> Name = Given ; Name = '_' ).

%! variables_outside(+Term, +Other, -Variables)
%  Variables are those of Term that are not in Other.
variables_outside(Term, Other, Variables) :-
    term_variables(Other, Excluded),
    term_variables(Excluded-Term, All),
    append(Excluded, Variables, All).

%! variables_inside(+Term, +Other, -Variables)
%  Variables are those of Term that are also in Other.
variables_inside(Term, Other, Variables) :-
    variables_outside(Term, Other, Outside),
    variables_outside(Term, Outside, Variables).

%! rename_variables(+Variables, +Term, -NewVariables, -NewTerm)
%  Copies Term, but for its variables that are not among Variables.
rename_variables(Variables, Term, NewVariables, NewTerm) :-
    variables_outside(Term, Variables, Kept),
    copy_term(Kept-Variables-Term, Kept-NewVariables-NewTerm).
