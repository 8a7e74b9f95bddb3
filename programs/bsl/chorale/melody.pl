% Reading a melody. docs/bsl.md describes the file.
%
% A melody is melody(Title, key(Tonic, Mode), Meter, Events). Meter is Beats/Unit or none. An event
% is bar, rest(Length) or note(Tone, Pitch, Length, Fermata). A tone is a place on the line of
% fifths, with C at 0; a pitch is a MIDI number; a length is in sixteenths; Fermata is true or
% false.

:- module(melody, [read_melody/2, letter_tone/2]).

:- use_module(library(dcg/basics)).

:- multifile(prolog:error_message//1).

prolog:error_message(melody_error(File, Line:Column, Text)) -->
    ['~w:~d:~d: ~w.'-[File, Line, Column, Text]].

%! read_melody(+File, -Melody)
%  Throws an error that names the place of the first fault.
read_melody(File, melody(Title, Key, Meter, Events)) :-
    read_file_to_string(File, Text, []),
    split_string(Text, "\n", "\r", Lines),
    catch(( findall(Item, ( nth1(Number, Lines, Line), line_item(Line, Number, Item) ), Items),
            ( memberchk(title(Title), Items) -> true ; file_base_name(File, Title) ),
            ( memberchk(meter(Meter), Items) -> true ; Meter = none ),
            (   memberchk(key(Key), Items)
            ->  true
            ;   throw(fault(1:1, 'a line such as "key: G major" is missing'))
            ),
            findall(Place-Event, member(Place-Event, Items), Placed),
            pairs_values(Placed, Events),
            (   memberchk(note(_, _, _, _), Events)
            ->  true
            ;   throw(fault(1:1, 'there are no notes'))
            ),
            check_bars(Meter, Placed) ),
          fault(Where, Why),
          throw(error(melody_error(File, Where, Why), _))).

line_item(Line, Number, Item) :-
    split_string(Line, "%", "", [Content|_]),
    string_codes(Content, Codes),
    (   phrase(( blanks, header_name(Name, Example), ":", blanks, remainder(Value) ), Codes)
    ->  (   phrase(( header(Name, Item), blanks ), Value)
        ->  true
        ;   format(atom(Why), 'expected a line such as "~w: ~w"', [Name, Example]),
            throw(fault(Number:1, Why))
        )
    ;   word(Codes, 1, Column, Word),
        Item = (Number:Column)-Event,
        word_event(Word, Number:Column, Event)
    ).

header_name(title, 'Old Hundredth') --> "title".
header_name(key, 'F# minor') --> "key".
header_name(meter, '3/4') --> "meter".

header(title, title(Title)) --> remainder(Codes), { normalize_space(atom(Title), Codes) }.
header(key, key(key(Tonic, Mode))) -->
    tone(Tonic, _), blanks,
    (   "major"
    ->  { Mode = major, abs(Tonic) =< 7 }
    ;   "minor", { Mode = minor, abs(Tonic - 3) =< 7 }
    ).
header(meter, meter(Beats/Unit)) -->
    integer(Beats), "/", integer(Unit),
    { Beats > 0, memberchk(Unit, [1, 2, 4, 8]) }.

% Enumerates the words of a line.
word([Code|Codes], Here, Column, Word) :-
    phrase(nonblanks(First), [Code|Codes], Rest),
    (   First == []
    ->  Next is Here + 1,
        word(Codes, Next, Column, Word)
    ;   (   Column = Here, Word = First
        ;   length(First, Width), Next is Here + Width, word(Rest, Next, Column, Word)
        )
    ).

word_event(Word, Place, Event) :-
    (   phrase(event(Event), Word)
    ->  (   Event = note(_, Pitch, _, _), \+ between(57, 81, Pitch)
        ->  throw(fault(Place, 'the note is outside the soprano\'s range, A3 to A5'))
        ;   true
        )
    ;   format(atom(Why), 'expected a note such as F#4, Bb4:3/2 or G4:2^, a rest r, or |, not ~s',
               [Word]),
        throw(fault(Place, Why))
    ).

event(bar) --> "|".
event(rest(Length)) --> "r", duration(Length).
event(note(Tone, Pitch, Length, Fermata)) -->
    tone(Tone, Semitones), digit(Digit), duration(Length),
    ( "^" -> { Fermata = true } ; { Fermata = false } ),
    { Pitch is 12 * (Digit - 0'0 + 1) + Semitones }.

tone(Tone, Semitones) -->
    [Code],
    { char_code(Letter, Code), letter_tone(Letter, Natural) },
    accidental(Sharps),
    { Tone is Natural + 7 * Sharps, Semitones is Natural * 7 mod 12 + Sharps }.

accidental(2) --> "##".
accidental(1) --> "#".
accidental(-2) --> "bb".
accidental(-1) --> "b".
accidental(0) --> [].

%! letter_tone(?Letter, ?Tone)
%  The natural note of this name has this place on the line of fifths.
letter_tone(Letter, Tone) :-
    nth0(Position, ['F', 'C', 'G', 'D', 'A', 'E', 'B'], Letter),
    Tone is Position - 1.

% Only what one note head, with or without a dot, can show.
duration(Length) -->
    ":", !, integer(Quarters), ( "/" -> integer(Parts) ; { Parts = 1 } ),
    { Parts > 0, member(Length, [1, 2, 3, 4, 6, 8, 12, 16, 24, 32]),
      Length * Parts =:= 4 * Quarters }.
duration(4) --> [].

% The first bar and the last may be short.
check_bars(none, _).
check_bars(Beats/Unit, Placed) :-
    Full is 16 * Beats // Unit,
    foldl(check_event(Full), Placed, first-0, _).

check_event(Full, Place-Event, Bar-Filled, Next) :-
    (   Event == bar
    ->  (   Bar == later, Filled < Full
        ->  throw(fault(Place, 'the bar that ends here is too short'))
        ;   true
        ),
        Next = later-0
    ;   ( Event = rest(Length) -> true ; Event = note(_, _, Length, _) ),
        Sum is Filled + Length,
        ( Sum > Full -> throw(fault(Place, 'the bar is too long from here on')) ; true ),
        Next = Bar-Sum
    ).
