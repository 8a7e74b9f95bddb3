% Writing a chorale in ABC notation, on two staves. Its terms are those of melody.pl.

:- module(abc, [write_abc/4]).

:- use_module(melody).

%! write_abc(+Title, +Key, +Meter, +Voices)
%  Voices are the events of the soprano, the alto, the tenor and the bass.
write_abc(Title, key(Tonic, Mode), Meter, Voices) :-
    spelling(Tonic, Letter, Sharps),
    memberchk(Sharps-Sign, [-1-b, 0-'', 1-'#']),
    ( Mode == major -> Suffix = '', Signature = Tonic ; Suffix = m, Signature is Tonic - 3 ),
    format('X:1~nT:~w~nM:~w~nL:1/4~nQ:1/4=72~n%%score [(S A) (T B)]~n', [Title, Meter]),
    format('V:S clef=treble~nV:A clef=treble~nV:T clef=bass~nV:B clef=bass~n', []),
    format('K:~w~w~w~n', [Letter, Sign, Suffix]),
    maplist(write_voice(Signature), ['S', 'A', 'T', 'B'], Voices).

spelling(Tone, Letter, Sharps) :-
    Sharps is (Tone + 1) div 7,
    Natural is Tone - 7 * Sharps,
    once(letter_tone(Letter, Natural)).

write_voice(Signature, Name, Events) :-
    format('V:~w~n', [Name]),
    % A player holds only the voices that have the fermata, but one is enough to show.
    ( Name == 'S' -> true ; format('%%pos ornament hidden~n', []) ),
    foldl(write_event(Signature), Events, state([], 0), _),
    format(' |]~n', []).

% The state holds the letters that have had an accidental in this bar, and the number of bars so
% far. Programs differ on whether an accidental reaches other octaves, so such a letter always gets
% one.
write_event(_, bar, state(_, Bars), state([], More)) :-
    More is Bars + 1,
    ( More mod 5 =:= 0 -> format(' |~n', []) ; write(' | ') ).
write_event(_, rest(Length), State, State) :- write(z), write_length(Length).
write_event(Signature, note(Tone, Pitch, Length, Fermata), state(Marked, Bars),
            state(Later, Bars)) :-
    ( Fermata == true -> write('!fermata!') ; true ),
    spelling(Tone, Letter, Sharps),
    (   abs(Tone - Signature - 2) =< 3, \+ memberchk(Letter, Marked)
    ->  Later = Marked
    ;   memberchk(Sharps-Sign, [-2-'__', -1-'_', 0-(=), 1-(^), 2-(^^)]),
        write(Sign),
        Later = [Letter|Marked]
    ),
    Octave is (Pitch - Sharps) // 12 - 1,
    write_letter(Letter, Octave),
    write_length(Length).
write_event(_, beat, State, State) :- write(' ').

write_letter(Letter, Octave) :-
    (   Octave >= 5
    ->  downcase_atom(Letter, Small),
        write(Small),
        forall(between(6, Octave, _), write('\''))
    ;   write(Letter),
        forall(between(Octave, 3, _), write(','))
    ).

write_length(Sixteenths) :-
    Common is gcd(Sixteenths, 4),
    Quarters is Sixteenths // Common,
    Parts is 4 // Common,
    ( Quarters =:= 1 -> true ; write(Quarters) ),
    ( Parts =:= 1 -> true ; format('/~d', [Parts]) ).
