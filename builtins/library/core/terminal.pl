% Keys, colour and interrupts, for the toplevel and the debugger.

:- meta_predicate('$styled'(+, +, 0)).

% Char is the next key on a terminal, which is not shown; from anything else it is the first
% character of the next line. Enter and an empty line are '\n'. Ctrl-D and the end of the input
% are end_of_file. Ctrl-C aborts the query.
'$read_key'(Char) :-
    (   '$terminal_key'(Code)
    ->  '$key_char'(Code, Key)
    ;   flush_output(user_output),
        get_char(user_input, Key),
        '$skip_line_after'(Key)
    ),
    Char = Key.

'$key_char'(-1, end_of_file) :- !.
'$key_char'(3, _) :- !, abort.
'$key_char'(4, end_of_file) :- !.
'$key_char'(0'\r, '\n') :- !.
'$key_char'(Code, Char) :- char_code(Char, Code).

'$skip_line_after'(Char) :-
    (   ( Char == '\n' ; Char == end_of_file ; peek_char(user_input, end_of_file) )
    ->  true
    ;   get_char(user_input, Next),
        '$skip_line_after'(Next)
    ).

%! get_single_char(-Code)
%  Code is the next key pressed, or -1 at the end. From a pipe it is the first character of a line.
get_single_char(Code) :-
    '$read_key'(Char),
    ( Char == end_of_file -> Code = -1 ; char_code(Char, Key), Code = Key ).

% Runs Goal once. What it writes to Stream has Style, if Stream is a terminal and NO_COLOR is not
% set. Style is a name of '$rendition'/2 or a list of them; other names change nothing.
'$styled'(Stream, Style, Goal) :-
    (   '$shows_colour'(Stream),
        findall(Code, ( ( Name = Style ; member(Name, Style) ), '$rendition'(Name, Code) ), Codes),
        Codes \== []
    ->  atomic_list_concat(Codes, ;, Rendition),
        setup_call_cleanup('$set_rendition'(Stream, Rendition), once(Goal),
                           '$set_rendition'(Stream, '0'))
    ;   once(Goal)
    ).

'$rendition'(bold, 1).
'$rendition'(faint, 2).
'$rendition'(italic, 3).
'$rendition'(underline, 4).
'$rendition'(red, 31).
'$rendition'(green, 32).
'$rendition'(yellow, 33).
'$rendition'(blue, 34).
'$rendition'(magenta, 35).
'$rendition'(cyan, 36).
'$rendition'(fg(Colour), Code) :- '$rendition'(Colour, Code).

%! ansi_format(+Style, +Format, +Arguments)
%  As format/2, in a style if the output is a terminal: bold, faint, italic, underline, fg(Colour)
%  or a list of these. The colours are red, green, yellow, blue, magenta and cyan.
ansi_format(Style, Format, Arguments) :-
    must_be(ground, Style),
    must_be(acyclic, Style),
    current_output(Stream),
    '$styled'(Stream, Style, format(Format, Arguments)).

% The machine calls this after Ctrl-C, or when a host asks it to stop.
'$interrupt' :-
    (   '$definition'(system, '$interrupt_action', 1, _)
    ->  '$interrupt_action'(Action),
        '$after_interrupt'(Action)
    ;   abort
    ).

'$after_interrupt'(abort) :- abort.
'$after_interrupt'(break) :- break.
'$after_interrupt'(continue).
'$after_interrupt'(exit) :- halt(130).
'$after_interrupt'(trace) :- trace.

% The machine calls this in place of the recovery goal of a catch/3 that takes any ball.
'$recover_and_abort'(Recovery) :-
    ignore(Recovery),
    throw('$aborted').
