% Harmonises a melody with chorale.bsl, and prints the score in ABC notation:
%
%   sidetrack harmonise.pl -- MELODY [--native] [--seed N]
%
% All the music is in chorale.bsl. This file only carries the melody there and the voices back.

:- use_module(library(bsl/solutions), [first_solution/3]).
:- use_module(abc).
:- use_module(melody).

:- initialization(harmonise, main).

:- dynamic(rules_file/1).
:- prolog_load_context(directory, Folder),
   directory_file_path(Folder, 'chorale.bsl', File),
   assertz(rules_file(File)).

harmonise :-
    current_prolog_flag(argv, Arguments),
    (   phrase(arguments([File], Options), Arguments)
    ->  catch(harmonise(File, Options), error(Formal, Context),
              ( print_message(error, error(Formal, Context)), halt(2) ))
    ;   format(user_error, 'Usage: sidetrack harmonise.pl -- MELODY [--native] [--seed N]~n', []),
        halt(2)
    ).

arguments([], []) --> [].
% The search is so short that optimising the C would cost more time than it saves.
arguments(Files, [native, optimization(0)|Options]) --> ['--native'], arguments(Files, Options).
arguments(Files, [seed(Seed)|Options]) -->
    ['--seed', Text],
    { atom_number(Text, Seed), integer(Seed), between(0, 0x7fffffff, Seed) },
    arguments(Files, Options).
arguments([File|Files], Options) -->
    [File],
    { \+ sub_atom(File, 0, _, _, -) },
    arguments(Files, Options).

harmonise(File, Options) :-
    read_melody(File, melody(Title, Key, Meter, Events)),
    definitions(Key, Meter, Events, Definitions),
    append(Definitions, Options, All),
    rules_file(Rules),
    (   first_solution(Rules, All, [skeleton=Chords, offbeats=Offbeats])
    ->  pairs_keys_values(Steps, Chords, Offbeats),
        findall(Part, ( member(Voice, [3, 2, 1, 0]),
                        phrase(part(Events, Steps, Key, Voice), Part) ),
                Parts),
        write_abc(Title, Key, Meter, Parts)
    ;   format(user_error, 'No setting of ~w keeps the rules.~n', [File]),
        halt(1)
    ).

% From the melody to BSL

definitions(key(Tonic, Mode), Meter, Events, [define('MODE', Name), define('TONIC', Class),
                                              define('N', Count), define(melody, Text)]) :-
    upcase_atom(Mode, Name),
    Class is Tonic * 7 mod 12,
    first_beat(Meter, Events, Start),
    phrase(entries(Events, Start, key(Tonic, Mode), Meter), Entries),
    length(Entries, Count),
    atomic_list_concat(Entries, ' ', Text).

% A short first bar is an upbeat.
first_beat(Meter, Events, Start) :-
    (   Meter = Beats/Unit, append(First, [bar|_], Events)
    ->  aggregate_all(sum(Length),
                      ( member(rest(Length), First) ; member(note(_, _, Length, _), First) ), Sum),
        Start is 16 * Beats // Unit - Sum
    ;   Start = 0
    ).

entries([], _, _, _) --> [].
entries([bar|Events], _, Key, Meter) --> entries(Events, 0, Key, Meter).
entries([rest(Length)|Events], Time, Key, Meter) -->
    { Later is Time + Length },
    entries(Events, Later, Key, Meter).
entries([note(Tone, Pitch, Length, Fermata)|Events], Time, Key, Meter) -->
    { syllable(Key, Tone, Syllable),
      exclude(==(bar), Events, Following),
      (   ( Fermata == true ; Following \= [note(_, _, _, _)|_] ) -> Weight = 'FERMATA'
      ;   Length < 4 -> Weight = 'SHORT'
      ;   ( Time =:= 0 ; Meter \= 3/_, Time mod 8 =:= 0 ) -> Weight = 'STRONG'
      ;   Weight = 'WEAK'
      ),
      atomic_list_concat([Pitch, Syllable, Weight], ' ', Entry),
      Later is Time + Length },
    [Entry],
    entries(Events, Later, Key, Meter).

% A tone that no harmony of the mode has is taken for the one that sounds the same.
syllable(key(Tonic, Mode), Tone, Syllable) :-
    ( Mode == major -> Sharpest = 9 ; Sharpest = 6 ),
    Own is Tone - Tonic,
    (   Own < -5 -> Syllable is (Own + 5) mod 12 - 5
    ;   Own > Sharpest -> Syllable is Sharpest - (Sharpest - Own) mod 12
    ;   Syllable = Own
    ).

% From the solution to the voices

part([], [], _, _) --> [].
part([Event|Events], Steps, Key, Voice) -->
    (   { Event = note(_, _, Length, Fermata) }
    ->  { Steps = [Chord-Offbeat|Later], memberchk(notes=Onbeat, Chord) },
        ( { Voice =:= 3 } -> [Event] ; notes(Key, Voice, Onbeat, Offbeat, Length, Fermata) )
    ;   { Later = Steps },
        ( { Event == bar, Events == [] } -> [] ; [Event] )
    ),
    ( { Event \== bar, Events = [Next|_], Next \== bar } -> [beat] ; [] ),
    part(Events, Later, Key, Voice).

% A passing note takes the second half of a note, or the last third of a dotted one.
notes(Key, Voice, Onbeat, Offbeat, Length, Fermata) -->
    { sounding(Key, Voice, Onbeat, Tone, Pitch),
      sounding(Key, Voice, Offbeat, PassingTone, PassingPitch) },
    (   { PassingPitch =:= Pitch }
    ->  [note(Tone, Pitch, Length, Fermata)]
    ;   { ( Length mod 3 =:= 0 -> Short is Length // 3 ; Short is Length // 2 ),
          Long is Length - Short },
        [note(Tone, Pitch, Long, false), note(PassingTone, PassingPitch, Short, false)]
    ).

sounding(key(Tonic, _), Voice, [pitch=Pitches, tone=Syllables], Tone, Pitch) :-
    nth0(Voice, Pitches, Pitch),
    nth0(Voice, Syllables, Syllable),
    once(nth0(Position, ['RA', 'LE', 'ME', 'TE', 'FA', 'DO', 'SOL', 'RE', 'LA', 'MI', 'TI', 'FI',
                         'DI', 'SI', 'RI'],
              Syllable)),
    Tone is Tonic + Position - 5.
