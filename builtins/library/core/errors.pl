% Raising the standard errors, and checking the types of arguments.

% The goals that these call come from a table of tests, which inference cannot follow.
:- '$declare_purity'(order_sensitive, [must_be/2, is_of_type/2]).
:- '$declare_hook'(error:has_type/2, [must_be/2, is_of_type/2]).

%! instantiation_error(@Culprit)
%  Throws the error that says an argument is not bound far enough.
instantiation_error(_) :- throw(error(instantiation_error, _)).

%! uninstantiation_error(@Culprit)
%  Throws the error that says Culprit should have been unbound.
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).

%! type_error(+Type, @Culprit)
%  Throws the error that says Culprit is not of Type.
type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).

%! domain_error(+Domain, @Culprit)
%  Throws the error that says Culprit has the right type but lies outside Domain.
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).

%! existence_error(+Kind, @Culprit)
%  Throws the error that says there is no Culprit of this Kind.
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).

%! existence_error(+Kind, @Culprit, @Place)
%  Throws the error that says there is no Culprit of this Kind in Place.
existence_error(Kind, Culprit, Place) :- throw(error(existence_error(Kind, Culprit, Place), _)).

%! permission_error(+Action, +Kind, @Culprit)
%  Throws the error that says Action is not allowed on Culprit.
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).

%! representation_error(+Limit)
%  Throws the error that says a limit of the implementation was passed.
representation_error(Limit) :- throw(error(representation_error(Limit), _)).

%! resource_error(+Resource)
%  Throws the error that says Resource ran out.
resource_error(Resource) :- throw(error(resource_error(Resource), _)).

%! syntax_error(+Cause)
%  Throws the error that says some text could not be read.
syntax_error(Cause) :- throw(error(syntax_error(Cause), _)).

%! must_be(+Type, @Term)
%  Throws the fitting error unless is_of_type(Type, Term).
must_be(Type, Term) :-
    (   is_of_type(Type, Term)
    ->  true
    ;   '$type_complaint'(Type, Term, Formal)
    ->  throw(error(Formal, _))
    ).

%! is_of_type(+Type, @Term)
%  Term is of Type: the name of a type test, or any, boolean, nonneg, positive_integer,
%  negative_integer, between(Low, High), oneof(List), pair, char, code, chars, codes, text, list,
%  list(Type), list_or_partial_list, acyclic or cyclic. Clauses of error:has_type/2 add types.
is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   '$type_test'(Type, Term, Test)
    ->  \+ \+ Test
    ;   \+ \+ clause(error:has_type(Type, _), _)
    ->  \+ \+ error:has_type(Type, Term)
    ;   existence_error(type, Type)
    ).

:- dynamic(error:has_type/2).
:- multifile(error:has_type/2).

'$type_test'(any, _, true).
'$type_test'(var, X, var(X)).
'$type_test'(nonvar, X, nonvar(X)).
'$type_test'(atom, X, atom(X)).
'$type_test'(atomic, X, atomic(X)).
'$type_test'(constant, X, atomic(X)).
'$type_test'(symbol, X, atom(X)).
'$type_test'(callable, X, callable(X)).
'$type_test'(compound, X, compound(X)).
'$type_test'(number, X, number(X)).
'$type_test'(integer, X, integer(X)).
'$type_test'(rational, X, integer(X)).
'$type_test'(float, X, float(X)).
'$type_test'(string, X, string(X)).
'$type_test'(ground, X, ground(X)).
'$type_test'(acyclic, X, acyclic_term(X)).
'$type_test'(cyclic, X, \+ acyclic_term(X)).
'$type_test'(stream, X, is_stream(X)).
'$type_test'(boolean, X, '$is_one_of'([true, false], X)).
'$type_test'(bool, X, '$is_one_of'([true, false], X)).
'$type_test'(oneof(Values), X, '$is_one_of'(Values, X)).
'$type_test'(nonneg, X, '$is_between'(0, inf, X)).
'$type_test'(positive_integer, X, '$is_between'(1, inf, X)).
'$type_test'(negative_integer, X, '$is_between'(-inf, -1, X)).
'$type_test'(between(Low, High), X, '$is_between'(Low, High, X)).
'$type_test'(code, X, '$is_between'(0, 0x10FFFF, X)).
'$type_test'(char, X, '$is_character'(X)).
'$type_test'(pair, X, subsumes_term(_-_, X)).
'$type_test'(list, X, proper_length(X, _)).
'$type_test'(proper_list, X, proper_length(X, _)).
'$type_test'(list_or_partial_list, X, '$is_list_or_partial_list'(X)).
'$type_test'(list(Type), X, '$is_list_of'(Type, X)).
'$type_test'(chars, X, '$is_list_of'(char, X)).
'$type_test'(codes, X, '$is_list_of'(code, X)).
'$type_test'(text, X, '$is_text'(X)).

'$is_one_of'(Values, Term) :- nonvar(Term), memberchk(Term, Values).

'$is_between'(Low, High, Term) :-
    ( ( float(Low) ; float(High) ) -> number(Term) ; integer(Term) ),
    ( Low == -inf -> true ; Low =< Term ),
    ( ( High == inf ; High == infinite ) -> true ; Term =< High ).

'$is_character'(Term) :- atom(Term), atom_length(Term, 1).

'$is_list_or_partial_list'(Term) :-
    '$skip_list'(_, Term, Tail),
    ( var(Tail) -> true ; Tail == [] ).

'$is_list_of'(Type, Term) :- proper_length(Term, _), maplist(is_of_type(Type), Term).

'$is_text'(Term) :-
    ( atom(Term) ; string(Term) ; '$is_list_of'(char, Term) ; '$is_list_of'(code, Term) ).

% The first answer is the error for a Term that is not of the type.
'$type_complaint'(var, Term, uninstantiation_error(Term)).
'$type_complaint'(_, Term, instantiation_error) :- var(Term).
'$type_complaint'(ground, _, instantiation_error).
'$type_complaint'(acyclic, Term, domain_error(acyclic_term, Term)).
'$type_complaint'(cyclic, Term, domain_error(cyclic_term, Term)).
'$type_complaint'(Type, Term, Formal) :-
    '$element_type'(Type, ElementType),
    (   proper_length(Term, _)
    ->  member(Element, Term),
        \+ is_of_type(ElementType, Element),
        '$type_complaint'(ElementType, Element, Formal)
    ;   '$is_list_or_partial_list'(Term)
    ->  Formal = instantiation_error
    ;   Formal = type_error(list, Term)
    ).
'$type_complaint'(list_or_partial_list, Term, type_error(list, Term)).
'$type_complaint'(Type, Term, type_error(Type, Term)).

'$element_type'(list, any).
'$element_type'(proper_list, any).
'$element_type'(list(Type), Type).
'$element_type'(chars, char).
'$element_type'(codes, code).

'$expect_acyclic'(Term) :- ( acyclic_term(Term) -> true ; type_error(acyclic_term, Term) ).

% For a walk down part of a term, which has come to Term by way of Ancestors.
'$expect_not_among'([], _).
'$expect_not_among'([Ancestor|Ancestors], Term) :-
    (   same_term(Ancestor, Term)
    ->  type_error(acyclic_term, Term)
    ;   '$expect_not_among'(Ancestors, Term)
    ).
