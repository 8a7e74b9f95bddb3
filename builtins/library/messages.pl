% Printing messages. A message is a term; a grammar turns it into lines; a hook may take them.

:- module('$messages', [print_message/2, print_message_lines/3, message_to_string/2]).

:- include(messages/text).
:- include(messages/errors).

:- dynamic(hook_is_running/0).

%! print_message(+Kind, +Message)
%  Prints Message on user_error, unless user:message_hook(Message, Kind, Lines) succeeds. Kind is
%  error, warning, informational, help or silent. prolog:message//1 can add messages.
print_message(Kind, Message) :-
    must_be(nonvar, Kind),
    \+ \+ ( message_lines(Message, Lines),
            (   hook_takes(Message, Kind, Lines) -> true
            ;   is_hidden(Kind) -> true
            ;   show(Kind, Message, Lines)
            ) ).

%! message_to_string(+Message, -String)
%  String is what print_message/2 says about Message, without a prefix or a final newline.
message_to_string(Message, String) :-
    message_lines(Message, Lines),
    with_output_to(string(String),
                   forall(member(Element, Lines),
                          ( current_output(Stream), print_element(Element, Stream, '') ))).

message_lines(Message, Lines) :-
    (   nonvar(Message),
        catch(program_message(Message, Lines), error(_, _), fail)
    ->  true
    ;   once(phrase(message_text(Message), Lines))
    ).

% A program may well have a nonterminal message//1 that is meant for something else.
program_message(Message, Lines) :- prolog:message(Message, Lines, []).
program_message(Message, Lines) :-
    '$predicate_properties'(user, message, 3, Properties),
    memberchk(multifile, Properties),
    user:message(Message, Lines, []).
program_message(error(Formal, _), Lines) :- nonvar(Formal), prolog:error_message(Formal, Lines, []).

hook_takes(Message, Kind, Lines) :-
    \+ hook_is_running,
    setup_call_cleanup(assertz(hook_is_running),
                       once(catch(user:message_hook(Message, Kind, Lines), error(Formal, Context),
                                  ( print_message(warning, error(Formal, Context)), fail ))),
                       retractall(hook_is_running)).

is_hidden(silent).
is_hidden(debug(_)).
is_hidden(informational) :- current_prolog_flag(verbose, silent).
is_hidden(banner) :- current_prolog_flag(verbose, silent).

show(_, _, []) :- !.
show(Kind, Message, Lines) :-
    catch(flush_output(user_output), error(_, _), true),
    (   memberchk(Kind, [error, warning]),
        \+ has_own_place(Message),
        source_location(File, Line),
        Line > 0
    ->  Placed = ['~w:~d: '-[File, Line]|Lines]
    ;   Placed = Lines
    ),
    ( kind_style(Kind, Style) -> true ; Style = [] ),
    catch('$styled'(user_error, Style, print_message_lines(user_error, kind(Kind), Placed)),
          error(io_error(_, _), _), true).

kind_style(error, red).
kind_style(warning, yellow).
kind_style(informational, green).

%! print_message_lines(+Stream, +Prefix, +Lines)
%  Prints the lines of a message, each after Prefix: a format, or kind(Kind). An element of Lines is
%  Format-Arguments, a format, nl, flush or at_same_line.
print_message_lines(Stream, Prefix, Lines) :-
    must_be(list, Lines),
    prefixes(Prefix, First, Others),
    (   Lines = [at_same_line|_] -> true
    ;   format(Stream, '~N', []), print_element(First, Stream, '')
    ),
    ( append(Shown, [Last], Lines), Last == nl -> true ; Shown = Lines ),
    forall(member(Element, Shown), print_element(Element, Stream, Others)),
    ( last(Lines, flush) -> true ; nl(Stream) ),
    flush_output(Stream).

prefixes(kind(error), 'ERROR: ', '    ') :- !.
prefixes(kind(warning), 'Warning: ', '    ') :- !.
prefixes(kind(informational), '% ', '% ') :- !.
prefixes(kind(_), '', '') :- !.
prefixes(Prefix, Prefix, Prefix).

print_element(nl, Stream, Prefix) :- !, nl(Stream), print_element(Prefix, Stream, '').
print_element(flush, _, _) :- !.
print_element(at_same_line, _, _) :- !.
print_element(Format-Arguments, Stream, _) :- !, print_format(Stream, Format, Arguments).
print_element(ansi(_, Format, Arguments), Stream, _) :- !, print_format(Stream, Format, Arguments).
print_element(url(Place), Stream, _) :- !, write(Stream, Place).
print_element(Format, Stream, _) :- print_format(Stream, Format, []).

% A faulty format must not lose the message.
print_format(Stream, Format, Arguments) :-
    catch(format(atom(Text), Format, Arguments), error(_, _),
          unformatted(Format, Arguments, Text)),
    write(Stream, Text).

unformatted(Format, Arguments, Text) :-
    catch(text_to_string(Format, Shown), error(_, _), Shown = Format),
    format(atom(Text), '~q with ~q', [Shown, Arguments]).
