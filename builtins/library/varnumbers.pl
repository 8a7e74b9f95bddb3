% Undoing numbervars/3.

:- module(varnumbers, [
       numbervars/1, varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).

:- use_module(library(assoc)).
:- use_module(library(terms)).

%! numbervars(?Term)
%  Numbers the variables of Term from 0.
numbervars(Term) :- numbervars(Term, 0, _).

%! varnumbers(+Term, -Copy)
%  Copy is Term with a variable for each different '$VAR'(Number).
varnumbers(Term, Copy) :- varnumbers(Term, 0, Copy).

%! varnumbers(+Term, +Start, -Copy)
%  As varnumbers/2, but numbers below Start stay as they are.
varnumbers(Term, Start, Copy) :-
    must_be(integer, Start),
    with_variables(is_number_from(Start), Term, Copy, _).

is_number_from(Start, Label) :- integer(Label), Label >= Start.

%! varnumbers_names(+Term, -Copy, -Names)
%  Copy is Term with a variable for each different '$VAR'(Name). Names lists each Name=Variable.
varnumbers_names(Term, Copy, Names) :-
    with_variables(atomic, Term, Copy, Pairs),
    maplist(pair_equation, Pairs, Names).

pair_equation(Name-Variable, Name=Variable).

with_variables(Test, Term, Copy, Pairs) :-
    labels(Test, Term, Labels),
    pairs_keys(Pairs, Labels),
    ord_list_to_assoc(Pairs, Variables),
    mapsubterms(variable_for(Variables), Term, Copy).

labels(Test, Term, Labels) :-
    must_be(acyclic, Term),
    foldsubterms(add_label(Test), Term, [], Found),
    sort(Found, Labels).

add_label(Test, '$VAR'(Label), Labels, [Label|Labels]) :- call(Test, Label).

variable_for(Variables, '$VAR'(Label), Variable) :- get_assoc(Label, Variables, Variable).

%! max_var_number(+Term, +Start, -Max)
%  Max is the greatest of Start and each Number in a '$VAR'(Number) of Term.
max_var_number(Term, Start, Max) :-
    labels(integer, Term, Numbers),
    max_list([Start|Numbers], Max).
