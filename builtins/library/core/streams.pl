% The stream predicates that have several answers or run a goal.

%! stream_property(?Stream, ?Property)
%  Stream is open and has Property: input, output, file_name(F), mode(M), alias(A), position(P),
%  end_of_stream(E), eof_action(A), reposition(B), type(T), encoding(E), bom(B), newline(N),
%  buffer(B), tty(true) or line_count(N).
stream_property(Stream, Property) :-
    '$stream_properties'(Stream, Property, [First|Others]),
    '$stream_pair'(Others, First, Stream-Property).

'$stream_pair'([], Pair, Pair).
'$stream_pair'([Next|Others], First, Pair) :-
    ( Pair = First ; '$stream_pair'(Others, Next, Pair) ).

%! current_stream(?File, ?Mode, ?Stream)
%  Stream is open on File to read or write. File is [] for a stream that is no file.
current_stream(File, Mode, Stream) :-
    ( var(Stream) -> true ; is_stream(Stream) ),
    stream_property(Stream, mode(Opened)),
    ( Opened == read -> Mode = read ; Mode = write ),
    ( stream_property(Stream, file_name(Name)) -> File = Name ; File = [] ).

%! stream_position_data(?Field, +Position, ?Value)
%  Value is the char_count, line_count, line_position or byte_count of a stream position.
stream_position_data(char_count, '$stream_position'(Count, _, _, _), Count).
stream_position_data(line_count, '$stream_position'(_, Line, _, _), Line).
stream_position_data(line_position, '$stream_position'(_, _, Column, _), Column).
stream_position_data(byte_count, '$stream_position'(_, _, _, Count), Count).

:- meta_predicate(with_output_to(?, 0)).

%! with_output_to(+Sink, :Goal)
%  Runs Goal once, and collects its current output in atom(A), string(S), codes(Cs),
%  codes(Cs, Tail), chars(Cs) or chars(Cs, Tail).
with_output_to(Sink, Goal) :-
    current_output(Previous),
    setup_call_cleanup(
        '$open_text_sink'(Sink, Stream),
        '$capture_output'(Goal, Stream, Sink),
        '$end_capture'(Stream, Previous)).

'$capture_output'(Goal, Stream, Sink) :-
    set_output(Stream),
    once(Goal),
    '$fill_text_sink'(Sink, Stream).

% The goal may have closed either stream.
'$end_capture'(Stream, Previous) :-
    ( is_stream(Previous) -> set_output(Previous) ; true ),
    ( is_stream(Stream) -> close(Stream) ; true ).
