% Showing the clauses of the program as source text.

:- module(listing, [listing/0, listing/1]).

:- use_module(library(portray_clause)).

:- meta_predicate(listing(:)).

%! listing
%  Lists the predicates of the module user, except empty hooks.
listing :-
    forall(( predicate_matching(user, _, _, Head), \+ is_idle_hook(user:Head) ),
           list_predicate(user, Head)).

is_idle_hook(Head) :-
    predicate_property(Head, multifile),
    \+ '$program_clause'(Head, _, _).

%! listing(:Which)
%  Lists the declarations and clauses of some predicates. Which is Name, Name/Arity, Name//Arity, a
%  list of these, or a head, which lists only the clauses that match it.
listing(Qualified) :-
    strip_module(Qualified, Module, Which),
    '$expect_acyclic'(Which),
    (   is_list(Which)
    ->  forall(member(One, Which), listing(Module:One))
    ;   selection(Which, Name, Arity, Head),
        findall(Head, predicate_matching(Module, Name, Arity, Head), Found),
        ( Found == [] -> library_predicates(Module, Name, Arity, Head, Heads) ; Heads = Found ),
        ( Heads == [] -> existence_error(procedure, Which) ; true ),
        forall(member(Each, Heads), list_predicate(Module, Each))
    ).

selection(Which, Name, Arity, Head) :-
    must_be(callable, Which),
    (   Which = Name/Arity
    ->  true
    ;   Which = Name//Written
    ->  ( var(Written) -> true ; Arity is Written + 2 )
    ;   atom(Which)
    ->  Name = Which
    ;   functor(Which, Name, Arity),
        Head = Which
    ).

predicate_matching(Module, Name, Arity, Head) :-
    setof(Name/Arity, is_own_predicate(Module, Name, Arity), Indicators),
    member(Name/Arity, Indicators),
    functor(Head, Name, Arity).

is_own_predicate(Module, Name, Arity) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ '$tabled'(_, Module, Head, _).

% What the module can call but does not define. With no arity given, the usual ones are tried.
library_predicates(Module, Name, Arity, Head, Heads) :-
    findall(Head,
            (   atom(Name),
                ( var(Arity) -> between(0, 12, Arity) ; true ),
                functor(Head, Name, Arity),
                once(predicate_property(Module:Head, defined))
            ),
            Heads).

list_predicate(Context, Head) :-
    ( predicate_property(Context:Head, imported_from(Module)) -> true ; Module = Context ),
    functor(Head, Name, Arity),
    findall(Property,
            (   member(Property, [(dynamic), (multifile)]),
                predicate_property(Module:Head, Property)
            ),
            Properties),
    qualified(Module, Name/Arity, Indicator),
    forall(member(Property, Properties), list_declaration(Property, Indicator)),
    (   '$tabled'(Head, Module, Stored, Spec)
    ->  qualified(Module, Spec, Tabled),
        list_declaration((table), Tabled)
    ;   Stored = Head
    ),
    ( Properties == [], Stored == Head -> true ; nl ),
    catch(forall('$program_clause'(Module:Stored, Body, _), list_clause(Module, Head, Body)),
          error(permission_error(access, _, _), _),
          format('%   ~q is built in, and its clauses cannot be shown.~n', [Name/Arity])),
    nl.

list_declaration(Name, Argument) :-
    \+ \+ ( numbervars(Argument, 0, _, [singletons(true)]),
            format(':- ~w ~W.~n',
                   [Name, Argument, [quoted(true), numbervars(true), priority(999)]]) ).

list_clause(Module, Head, Body) :-
    (   Module == user
    ->  Clause = (Head :- Body)
    ;   Body == true
    ->  Clause = Module:Head
    ;   Clause = (Module:Head :- Body)
    ),
    current_output(Stream),
    portray_clause(Stream, Clause, []).

qualified(Module, Term, Qualified) :-
    ( Module == user -> Qualified = Term ; Qualified = Module:Term ).
