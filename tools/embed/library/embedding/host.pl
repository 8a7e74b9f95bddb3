% The Prolog side of the embedding interface. The primitives are in tools/embed/predicates.cpp.
:- module('$host', []).

:- dynamic(problem/3).                  % Load, Ball, Text
:- multifile(prolog:error_message//1).

prolog:error_message(host_exception(Message, _)) --> ['C++ exception: ~w'-[Message]].

% The body of each nondeterministic predicate of the host's.
generate(Predicate, Goal) :-
    setup_call_cleanup('$host_open'(Predicate, Goal, Generator, Frame),
                       answer(Generator, Frame),
                       '$host_close'(Generator)).

answer(Generator, Frame) :-
    repeat,
    (   '$host_next'(Generator)
    ->  ( '$host_is_finished'(Generator) -> ! ; true ),
        '$host_unify'(Generator, Frame)
    ;   !,
        fail
    ).

message(Ball, Text) :-
    subsumes_term(error(_, _), Ball),
    message_to_string(Ball, Text).

% The loader reports an error and goes on. Problems has Ball-Text for each.
load(Source, Problems) :-
    flag('$host_load', Load, Load + 1),
    Hook = (user:message_hook(Message, error, _) :- note_problem(Load, Message)),
    setup_call_cleanup(asserta(Hook, Reference),
                       (   load_source(Source),
                           findall(Ball-Text, problem(Load, Ball, Text), Problems)
                       ),
                       (   retractall(problem(Load, _, _)),
                           catch(erase(Reference), error(_, _), true)
                       )).

load_source(file(File)) :- load_files(user:File, []).
load_source(text(Name, Text)) :-
    setup_call_cleanup(open_string(Text, Stream),
                       (   set_stream(Stream, file_name(Name)),
                           load_files(user:Name, [stream(Stream)])
                       ),
                       close(Stream)).

note_problem(Load, Message) :-
    message_to_string(Message, Said),
    (   \+ '$messages':has_own_place(Message), source_location(File, Line)
    ->  format(string(Text), '~w:~d: ~w', [File, Line, Said])
    ;   Text = Said
    ),
    (   subsumes_term(initialization_error(_, _, _), Message) -> arg(2, Message, Ball)
    ;   Ball = Message
    ),
    assertz(problem(Load, Ball, Text)).
