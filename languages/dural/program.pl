% What DURAL knows of the program: its clauses as they were written, for GETC and INDS to look at.
%
% Every DURAL predicate is dynamic, since PUTC may add to any of them, and a literal with no clause
% to resolve against just fails.

:- module(dural_program,
          [ note_clause/4, written_clause/4, has_clauses/2, host_module/3, provide_predicates/2,
            add_clauses/4, forget_source/1, current_source/1 ]).

:- use_module(lisp).
:- use_module(translate).

:- dynamic(written/6).                  % Name, Arity, Module, Source, Clause, Names
:- dynamic(provided/3).                 % Name, Arity, Module
:- dynamic(added/2).                    % Source, the Reference of a clause that was asserted

%! current_source(-Source)
%  The file that is being loaded, or none.
current_source(Source) :- ( prolog_load_context(source, File) -> Source = File ; Source = none ).

%! note_clause(+Module, +Source, +Clause, +Names)
note_clause(Module, Source, Clause, Names) :-
    Clause = clause(_, [Name|Arguments], _),
    length(Arguments, Arity),
    assertz(written(Name, Arity, Module, Source, Clause, Names)).

%! written_clause(+Module, ?Indicator, -Clause, -Names)
written_clause(Module, Name/Arity, Clause, Names) :- written(Name, Arity, Module, _, Clause, Names).

%! has_clauses(+Module, +Indicator)
has_clauses(Module, Name/Arity) :- \+ \+ written(Name, Arity, Module, _, _, _).

%! host_module(+Module, +Indicator, -Host)
%  Calling Indicator in Host runs a predicate that is written in Prolog or C++.
host_module(Module, Name/Arity, Host) :-
    ( ( provided(Name, Arity, Module) ; has_clauses(Module, Name/Arity) ) -> Host = system
    ; Host = Module
    ),
    functor(Goal, Name, Arity),
    predicate_property(Host:Goal, defined).

%! provide_predicates(+Calls, +Module)
%  Defines, with no clauses, each predicate that translate_clause/5 says is called.
provide_predicates(Calls, Module) :-
    forall(member(calls(Name/Arity, World), Calls),
           (   ( World == fixed -> strong_name(Name, Called) ; Called = Name ),
               dynamic(Module:Called/Arity),
               (   provided(Called, Arity, Module) -> true
               ;   assertz(provided(Called, Arity, Module))
               )
           )).

%! add_clauses(+Where, +Module, +Source, +Clauses)
%  Asserts Prolog clauses, first or last, to stay until Source is loaded again.
add_clauses(Where, Module, Source, Clauses) :-
    forall(member(Clause, Clauses),
           (   (   Where == first -> asserta(Module:Clause, Reference)
               ;   assertz(Module:Clause, Reference)
               ),
               assertz(added(Source, Reference))
           )).

%! forget_source(+Source)
forget_source(Source) :-
    forget_functions(Source),
    retractall(written(_, _, _, Source, _, _)),
    forall(retract(added(Source, Reference)), catch(erase(Reference), error(_, _), true)).
