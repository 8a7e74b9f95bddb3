% Editing a program in place, be it static or dynamic (Read and Dyer, "TLOG: Yet Another Logic
% System in Lisp?", section 5c). A clause is named by its reference, or by a pattern as for
% retract/1, and then backtracking goes on to the next clause that matches.
:- module(editing,
          [ remove_clause/1, restore_clause/1, removed_clause/2, removed_clause/3, replace_clause/2,
            clause_with_names/3 ]).

:- meta_predicate((
       remove_clause(:), restore_clause(:), removed_clause(:, ?), removed_clause(:, ?, ?),
       replace_clause(:, :))).

%! remove_clause(:Clause)
%  Takes a clause out of the program, so that restore_clause/1 can put it back. Clause is a
%  reference, a fact or Head :- Body.
remove_clause(Clause) :-
    in_context(remove_clause/1, ( present(Clause, _, _, Reference), '$remove_clause'(Reference) )).

%! restore_clause(:Clause)
%  Returns a removed clause to the place that it had among the others.
restore_clause(Clause) :-
    in_context(restore_clause/1,
               (   (   reference(Clause, Reference) -> true
                   ;   pattern(Clause, Head, Body), removed(Head, Body, Reference)
                   ),
                   '$restore_clause'(Reference)
               )).

%! removed_clause(:Head, ?Body)
%  The clause Head :- Body has been removed and not restored. Head may be unbound.
removed_clause(Head, Body) :- in_context(removed_clause/2, removed(Head, Body, _)).

%! removed_clause(:Head, ?Body, ?Reference)
%  As removed_clause/2, and Reference names the clause.
removed_clause(Head, Body, Reference) :-
    in_context(removed_clause/3, removed(Head, Body, Reference)).

%! replace_clause(:Old, :New)
%  Puts New, a clause of the same predicate, in the place of Old. New may share variables with a
%  pattern Old. The reference, the source line and the names of the variables stay.
replace_clause(Old, New) :-
    in_context(replace_clause/2,
               (   present(Old, Head, Body, Reference),
                   '$replace_clause'(Reference, Head, Body, New)
               )).

%! clause_with_names(+Reference, -Clause, -Names)
%  Clause is Head :- Body, and Names has Name = Variable for each variable named in its source.
clause_with_names(Reference, Clause, Names) :-
    in_context(clause_with_names/3, '$named_clause'(Reference, Clause, Names)).

% Head and Body stay unbound for a reference.
present(Clause, Head, Body, Reference) :-
    (   reference(Clause, Reference)
    ->  true
    ;   pattern(Clause, Qualified, Body),
        '$editable_predicate'(Qualified, Predicate, Head),
        '$clause'(Predicate, Head, Body, Found),
        '$clause_reference'(Found, Reference),
        \+ clause_property(Reference, erased),
        \+ clause_property(Reference, removed)
    ).

removed(Qualified, Body, Reference) :-
    (   var(Reference)
    ->  '$removed_clauses'(Qualified, All),
        include(is_removed_as(Qualified, Body), All, Matching),
        member(Reference, Matching)
    ;   true
    ),
    removed_as(Qualified, Body, Reference).

is_removed_as(Qualified, Body, Reference) :- \+ \+ removed_as(Qualified, Body, Reference).

% As with clause/3, the head has its module in front if the caller's module does not see it.
removed_as(Qualified, Body, Reference) :-
    clause_property(Reference, removed),
    clause_property(Reference, predicate(Home:Name/Arity)),
    '$clause_instance'(Reference, Head, Body),
    strip_module(Qualified, Module, Plain),
    (   \+ subsumes_term(_:_, Plain), '$definition'(Module, Name, Arity, Home)
    ->  Plain = Head
    ;   Plain = Home:Head
    ).

reference(Clause, Reference) :-
    strip_module(Clause, _, Reference),
    subsumes_term('$clause'(_), Reference).

pattern(Clause, Module:Head, Body) :-
    strip_module(Clause, Module, Plain),
    (   var(Plain) -> throw(error(instantiation_error, _))
    ;   Plain = (Head :- Body) -> true
    ;   Head = Plain, Body = true
    ).

% An error names the predicate that the user called.
in_context(Culprit, Goal) :-
    catch(Goal, error(Formal, Context),
          (   ignore(Context = context(_, Message)),
              throw(error(Formal, context(Culprit, Message)))
          )).
