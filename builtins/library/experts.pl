% A society of experts (Read and Dyer, "TLOG: Yet Another Logic System in Lisp?", section 4). An
% expert is a module, which holds what it knows, and a strategy, by which it thinks.
:- module(experts,
          [ request/2, create_expert/1, create_expert/2, load_expert/2, destroy_expert/1,
            begin_expert/1, begin_expert/2, end_expert/0, current_expert/1, expert_property/2 ]).

:- dynamic(expert/1).
:- dynamic(own_strategy/2).             % Expert, Spec
:- dynamic(loaded/3).                   % Expert, File, Source
:- dynamic(section/2).                  % Source, the Module to return to; the innermost first

%! request(+Expert, +Goal)
%  The answers that Expert finds for Goal, from its own clauses and under its own strategy.
request(Expert, Goal) :-
    must_be_expert(Expert, request/2),
    strategy_of(Expert, Spec),
    with_strategy(Spec, Expert:Goal).

strategy_of(Expert, Spec) :-
    ( own_strategy(Expert, Own) -> Spec = Own ; current_prolog_flag(strategy, Spec) ).

must_be_expert(Expert, Culprit) :-
    must_be_name(Expert, Culprit),
    (   expert(Expert) -> true
    ;   throw(error(existence_error(expert, Expert), context(Culprit, _)))
    ).

must_be_name(Expert, Culprit) :-
    (   atom(Expert) -> true
    ;   var(Expert) -> throw(error(instantiation_error, context(Culprit, _)))
    ;   throw(error(type_error(atom, Expert), context(Culprit, _)))
    ).

%! create_expert(+Expert)
%  Makes an expert that knows nothing yet, unless it exists.
create_expert(Expert) :- create_expert(Expert, []).

%! create_expert(+Expert, +Options)
%  Makes an expert, or changes one. The options are strategy(Spec), without which it follows the
%  flag strategy, and file(File), which is as load_expert/2.
create_expert(Expert, Options) :-
    must_be_name(Expert, create_expert/2),
    must_be(list, Options),
    maplist(check_option, Options),
    (   expert(Expert)
    ->  true
    ;   ( Expert == user ; '$module_class'(Expert, Class), Class \== user )
    ->  throw(error(permission_error(create, expert, Expert),
                    context(create_expert/2, 'the system has a module of that name')))
    ;   '$declare_module'(Expert, user),
        assertz(expert(Expert))
    ),
    forall(member(Option, Options), apply_option(Option, Expert)).

check_option(Option) :-
    (   var(Option) -> throw(error(instantiation_error, context(create_expert/2, _)))
    ;   Option = strategy(Spec) -> '$strategy'(Spec, _)
    ;   Option = file(File) -> source_of(File, _)
    ;   throw(error(domain_error(expert_option, Option), context(create_expert/2, _)))
    ).

apply_option(strategy(Spec), Expert) :-
    retractall(own_strategy(Expert, _)),
    assertz(own_strategy(Expert, Spec)).
apply_option(file(Spec), Expert) :-
    source_of(Spec, File),
    (   loaded(Expert, File, Source) -> true
    ;   unused_source(File, Expert, Source),
        assertz(loaded(Expert, File, Source))
    ),
    (   Source == File
    ->  load_files(Expert:File, [])
    ;   setup_call_cleanup(open(File, read, Stream),
                           load_files(Expert:Source, [stream(Stream)]),
                           close(Stream))
    ).

source_of(Spec, File) :-
    ( '$find_source'(Spec, File) -> true ; throw(error(existence_error(source_sink, Spec), _)) ).

% Loading a source again takes its clauses from whoever had them, so each expert needs its own. The
% extension stays last, since it tells the language.
unused_source(File, Expert, Source) :-
    (   '$loaded'(File, Module), Module \== Expert, \+ '$module_source'(_, File)
    ->  file_name_extension(Stem, Extension, File),
        ( Extension == '' -> Dot = '' ; Dot = '.' ),
        atomic_list_concat([Stem, #, Expert, Dot, Extension], Source)
    ;   Source = File
    ).

%! load_expert(+Expert, +File)
%  Consults File into Expert, which is made if need be. Several experts may load the same file.
load_expert(Expert, File) :- create_expert(Expert, [file(File)]).

%! destroy_expert(+Expert)
%  Removes an expert and all its predicates.
destroy_expert(Expert) :-
    must_be_expert(Expert, destroy_expert/1),
    forall(( current_predicate(Expert:Name/Arity), '$definition'(Expert, Name, Arity, Expert) ),
           abolish(Expert:Name, Arity)),
    forall(retract(loaded(Expert, _, Source)), retractall(system:'$loaded'(Source, Expert))),
    retractall(own_strategy(Expert, _)),
    retractall(expert(Expert)).

%! begin_expert(+Expert)
%  A directive: the clauses up to end_expert/0, or to the end of the file, are those of Expert.
begin_expert(Expert) :- begin_expert(Expert, []).

%! begin_expert(+Expert, +Options)
%  As begin_expert/1, with the options of create_expert/2.
begin_expert(Expert, Options) :-
    (   '$current_load'(Source, _, _, Outer)
    ->  create_expert(Expert, Options),
        asserta(section(Source, Outer)),
        '$set_load_module'(Expert)
    ;   throw(error(permission_error(begin, expert, Expert),
                    context(begin_expert/2, 'no file is being loaded')))
    ).

%! end_expert
%  A directive that ends the clauses of the latest begin_expert/1,2.
end_expert :-
    (   '$current_load'(Source, _, _, Module), expert(Module), retract(section(Source, Outer))
    ->  '$set_load_module'(Outer)
    ;   throw(error(existence_error(directive, begin_expert/1), context(end_expert/0, _)))
    ).

%! current_expert(?Expert)
%  Expert exists.
current_expert(Expert) :- expert(Expert).

%! expert_property(?Expert, ?Property)
%  Expert has Property: strategy(Spec), file(File) or predicate(Name/Arity).
expert_property(Expert, Property) :-
    expert(Expert),
    property(Property, Expert).

property(strategy(Spec), Expert) :- strategy_of(Expert, Spec).
property(file(File), Expert) :- loaded(Expert, File, _).
property(predicate(Name/Arity), Expert) :-
    current_predicate(Expert:Name/Arity),
    '$definition'(Expert, Name, Arity, Expert).
