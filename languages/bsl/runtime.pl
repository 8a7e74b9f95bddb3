% What the clauses of a translated program call. An array is a term array(Element, ...), a record is
% record(Field, ...), and an unassigned scalar is an unbound variable.

:- module(bsl_runtime, [fresh/2, assign/4, unlisted/3, require_unassigned/3, preferred/3,
                        symbolic/3]).

:- use_module(faults, []).

% Were it run early, the first assignment would look like the second.
:- '$declare_purity'(order_sensitive, [assign/4]).
% Its error is no effect to be kept in order.
:- '$declare_purity'(order_sensitive, [require_unassigned/3]).

%! fresh(+Type, -Object)
%  Object has the type, and no part of it is assigned.
fresh(integer, _).
fresh(enumeration(_), _).
fresh(array(Size, Element), Array) :-
    functor(Array, array, Size),
    fresh_elements(Size, Element, Array).
fresh(record(Fields), Record) :-
    fresh_fields(Fields, Objects),
    Record =.. [record|Objects].

fresh_elements(Count, Type, Array) :-
    (   Count > 0
    ->  arg(Count, Array, Element),
        fresh(Type, Element),
        Fewer is Count - 1,
        fresh_elements(Fewer, Type, Array)
    ;   true
    ).

fresh_fields([], []).
fresh_fields([_-Type|Fields], [Object|Objects]) :-
    fresh(Type, Object),
    fresh_fields(Fields, Objects).

%! assign(-Scalar, +Value, +Name, +Place)
%  Binds Scalar, or raises an error if it is bound.
assign(Scalar, Value, Name, Place) :- '$bsl_assign'(Scalar, Value, Name, Place).

%! unlisted(+Object, +State, -Scalars)
%  Scalars are the unassigned parts of Object that an H does not save in State.
unlisted(Object, State, Scalars) :-
    term_variables(State, Saved),
    term_variables(Saved-Object, All),
    append(Saved, Scalars, All).

%! require_unassigned(+Scalars, +Name, +Place)
%  Raises an error if the formula of the H has assigned to one of them.
require_unassigned(Scalars, Name, Place) :-
    (   maplist(var, Scalars)
    ->  true
    ;   format(atom(Text), 'a part of ~w is assigned inside an H that does not list it', [Name]),
        throw(error(bsl_error(Place, Text), _))
    ).

%! preferred(+Candidates, +Seeds, -State)
%  Enumerates the states in a list of Worth-State, the worthiest first. Ties are broken by Lehmer's
%  generator, started from the integers in Seeds. bsl_rank() in runtime.c must give the same order.
preferred(Candidates, Seeds, State) :-
    foldl(stir, Seeds, 0, Stirred),
    Start is Stirred mod 2147483646 + 1,
    foldl(add_rank, Candidates, Ranked, Start, _),
    keysort(Ranked, Sorted),
    member(_-State, Sorted).

stir(Seed, Stirred0, Stirred) :- Stirred is (Stirred0 + Seed + 12345) * 69621 mod 2147483647.

add_rank(Worth-State, rank(Lack, Lot)-State, Previous, Lot) :-
    Lack is -Worth,
    Lot is Previous * 48271 mod 2147483647.

%! symbolic(+Type, +Object, -Value)
%  In Value, an array is a list, a record is a list of Tag=Value, an unassigned scalar is 'U', and a
%  member of an enumeration is its name. Here an enumeration is enumeration([Integer-Name, ...]).
symbolic(integer, Scalar, Value) :- symbolic(enumeration([]), Scalar, Value).
symbolic(enumeration(Members), Scalar, Value) :-
    (   var(Scalar) -> Value = 'U'
    ;   memberchk(Scalar-Name, Members) -> Value = Name
    ;   Value = Scalar
    ).
symbolic(array(_, Element), Array, Values) :-
    Array =.. [_|Objects],
    maplist(symbolic(Element), Objects, Values).
symbolic(record(Fields), Record, Values) :-
    Record =.. [_|Objects],
    maplist(symbolic_field, Fields, Objects, Values).

symbolic_field(Tag-Type, Object, Tag=Value) :- symbolic(Type, Object, Value).
