% Looking at the database, and the older stores that are built on it: records and flag/3.

:- meta_predicate(current_predicate(:)).
:- meta_predicate(current_predicate(?, :)).
:- meta_predicate(predicate_property(:, ?)).
:- meta_predicate(index_property(:, ?)).
:- dynamic('$record'/2).
:- dynamic('$counter'/2).

%! current_predicate(?Indicator)
%  Indicator is the Name/Arity of a predicate of the program. Built-ins and libraries do not count.
current_predicate(Qualified) :-
    '$split_module'(Qualified, user, Context, Indicator),
    (   '$indicator_pattern'(Indicator, Context, Module, Name, Arity)
    ->  '$program_predicate'(Module, Name, Arity)
    ;   throw(error(type_error(predicate_indicator, Indicator), context(current_predicate/1, _)))
    ).

%! current_predicate(?Name, ?Head)
%  Head is a goal for a predicate of the program, and Name is its name.
current_predicate(Name, Qualified) :-
    '$split_module'(Qualified, user, Module, Head),
    (   var(Head)
    ->  ( var(Name) -> true ; atom(Name) ),
        '$program_predicate'(Module, Name, Arity),
        functor(Head, Name, Arity)
    ;   callable(Head),
        functor(Head, Name, Arity),
        '$program_predicate'(Module, Name, Arity)
    ).

% As strip_module/3, but the module may be unbound.
'$split_module'(Term, Context, Module, Plain) :-
    (   nonvar(Term), Term = Qualifier:Rest, ( var(Qualifier) ; atom(Qualifier) ),
        ( nonvar(Rest), Rest = _:_ -> acyclic_term(Rest) ; true )
    ->  '$split_module'(Rest, Qualifier, Module, Plain)
    ;   Module = Context,
        Plain = Term
    ).

'$indicator_pattern'(Qualified/Arity, Context, Module, Name, Arity) :-
    '$split_module'(Qualified, Context, Module, Name),
    ( var(Name) -> true ; atom(Name) ),
    ( var(Arity) -> true ; integer(Arity), Arity >= 0 ).
'$indicator_pattern'(Qualified//Shorter, Context, Module, Name, Arity) :-
    integer(Shorter),
    Longer is Shorter + 2,
    '$indicator_pattern'(Qualified/Longer, Context, Module, Name, Arity).

'$program_predicate'(Module, Name, Arity) :-
    (   var(Module)
    ->  findall(Module-Name/Arity, '$own_program_predicate'(Module, Name, Arity), Found),
        member(Module-Name/Arity, Found)
    ;   atom(Name), integer(Arity)
    ->  '$is_program_predicate'(Module, Name, Arity)
    ;   '$module_predicates'(Module, Name, All),
        findall(Name/Arity,
                ( member(Name/Arity, All), '$is_program_predicate'(Module, Name, Arity) ),
                Found),
        member(Name/Arity, Found)
    ).

'$own_program_predicate'(Module, Name, Arity) :-
    current_module(Module),
    '$module_class'(Module, user),
    '$module_predicates'(Module, Name, All),
    member(Name/Arity, All),
    '$definition'(Module, Name, Arity, Module).

'$is_program_predicate'(Module, Name, Arity) :-
    '$definition'(Module, Name, Arity, Home),
    ( Home == Module -> true ; '$module_class'(Home, user) ).

%! predicate_property(?Head, ?Property)
%  The predicate that a call of Head reaches has Property: defined, visible, dynamic, static,
%  built_in, system, iso, foreign, interpreted, multifile, discontiguous, exported,
%  imported_from(Module), implementation_module(Module), meta_predicate(Template),
%  number_of_clauses(Count), file(File) or line_count(Line).
predicate_property(Qualified, Property) :-
    '$split_module'(Qualified, user, Module, Head),
    (   atom(Module), nonvar(Head)
    ->  '$must_be_callable'(Head, predicate_property/2),
        functor(Head, Name, Arity),
        ( '$definition'(Module, Name, Arity, _) -> true ; '$autoload'(Module, Name, Arity) )
    ;   ( var(Module) -> current_module(Module) ; true ),
        ( var(Head) -> true ; functor(Head, Name, Arity) ),
        '$visible_predicate'(Module, Name, Arity),
        functor(Head, Name, Arity)
    ),
    '$predicate_properties'(Module, Name, Arity, Intrinsic),
    (   '$module_export'(Module, Name/Arity)
    ->  '$has_property'([exported|Intrinsic], Property)
    ;   '$has_property'(Intrinsic, Property)
    ).

'$visible_predicate'(Module, Name, Arity) :-
    '$module_predicates'(Module, Name, Own),
    '$module_predicates'(system, Name, Inherited),
    append(Own, Inherited, All),
    sort(All, Distinct),
    member(Name/Arity, Distinct).

% No property is listed twice, so one that is named needs no choice point.
'$has_property'(Properties, Property) :-
    ( var(Property) -> member(Property, Properties) ; memberchk(Property, Properties) ).

'$must_be_callable'(Term, Culprit) :-
    (   callable(Term) -> true
    ;   var(Term) -> throw(error(instantiation_error, context(Culprit, _)))
    ;   throw(error(type_error(callable, Term), context(Culprit, _)))
    ).

%! clause_property(+Reference, ?Property)
%  The clause has Property: predicate(Module:Indicator), module(Module), fact, file(File),
%  line_count(Line), removed or erased.
clause_property(Reference, Property) :-
    '$clause_properties'(Reference, Properties),
    '$has_property'(Properties, Property).

%! instance(+Reference, ?Term)
%  Term is the record that Reference names, or the clause, as Head :- Body.
instance(Reference, Term) :-
    '$clause_instance'(Reference, Head, Body),
    ( Head = '$record'(_, Value) -> Term = Value ; Term = (Head :- Body) ).

%! recorda(+Key, +Term)
%  Records Term before the others under Key. Of a compound key, only name and arity count.
recorda(Key, Term) :- '$record_key'(Key, recorda/2, Slot), asserta('$record'(Slot, Term)).

%! recorda(+Key, +Term, -Reference)
%  As recorda/2. Reference names the record, for erase/1 and instance/2.
recorda(Key, Term, Reference) :-
    '$record_key'(Key, recorda/3, Slot),
    asserta('$record'(Slot, Term), Reference).

%! recordz(+Key, +Term)
%  Records Term after the others under Key.
recordz(Key, Term) :- '$record_key'(Key, recordz/2, Slot), assertz('$record'(Slot, Term)).

%! recordz(+Key, +Term, -Reference)
%  As recordz/2. Reference names the record, for erase/1 and instance/2.
recordz(Key, Term, Reference) :-
    '$record_key'(Key, recordz/3, Slot),
    assertz('$record'(Slot, Term), Reference).

%! recorded(?Key, ?Term)
%  Term is recorded under Key.
recorded(Key, Term) :-
    ( var(Key) -> Slot = Key ; '$record_key'(Key, recorded/2, Slot) ),
    '$record'(Slot, Term).

%! recorded(?Key, ?Term, ?Reference)
%  Term is recorded under Key, and Reference names the record.
recorded(Key, Term, Reference) :-
    ( var(Key) -> Slot = Key ; '$record_key'(Key, recorded/3, Slot) ),
    clause('$record'(Slot, Term), true, Reference).

'$record_key'(Key, Culprit, Slot) :-
    (   var(Key)
    ->  throw(error(instantiation_error, context(Culprit, _)))
    ;   functor(Key, Name, Arity),
        functor(Slot, Name, Arity)
    ).

%! flag(+Key, ?Old, +New)
%  The counter Key, which starts at 0, is Old and becomes New: an atom, or an expression.
flag(Key, Old, New) :-
    '$record_key'(Key, flag/3, Slot),
    ( '$counter'(Slot, Current) -> Old = Current ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    retractall('$counter'(Slot, _)),
    assertz('$counter'(Slot, Value)).

%! index_property(:Head, ?Property)
%  The index of Head's predicate, as calls have built it so far, has Property: clauses(Count),
%  nodes(Count), depth(Tests), or test(Path, Tables, Keys) for each position that it tests. Path
%  lists the argument numbers that lead there. Head may also be Name/Arity, or unbound.
index_property(Qualified, Property) :-
    '$split_module'(Qualified, user, Module, Head),
    (   var(Head)
    ->  current_predicate(Name, Module:Head),
        functor(Head, Name, Arity)
    ;   Head = _/_
    ->  current_predicate(Module:Head),
        Head = Name/Arity
    ;   '$must_be_callable'(Head, index_property/2),
        functor(Head, Name, Arity)
    ),
    '$index_properties'(Module, Name, Arity, Properties),
    findall(Property, member(Property, Properties), Matching),
    member(Property, Matching).
