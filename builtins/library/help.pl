% The manual of predicates, arithmetic functions and flags, at the toplevel and as one document.

:- module('$help', [help/0, help/1, apropos/1]).

:- include(help/entries).
:- include(help/functions).
:- include(help/flags).
:- include(help/reference).

%! help
%  Says how to use the toplevel, and how to get more help.
help :- message_to_string(help_overview, Text), format('~w~n', [Text]).

%! help(+Topic)
%  Describes the predicates, arithmetic functions and flags called Topic: a name, Name/Arity or
%  Name//Arity. For library(Name) it lists what that library has.
help(Topic) :-
    topic_pattern(Topic, Pattern, Section),
    findall(Entry, ( Entry = entry(Pattern, Section, _, _), manual(Entry) ), Entries),
    (   Entries == []
    ->  explain_absence(Topic, Pattern)
    ;   Topic = library(_)
    ->  maplist(show_summary, Entries)
    ;   foldl(show_entry, Entries, none, _)
    ).

topic_pattern(Topic, Pattern, Section) :-
    must_be(acyclic, Topic),
    must_be(nonvar, Topic),
    (   Topic = library(Path)
    ->  format(atom(Name), '~w', [Path]),
        Section = section(_, Name)
    ;   Topic = _:Plain
    ->  topic_pattern(Plain, Pattern, Section)
    ;   Topic = _/_
    ->  Pattern = Topic
    ;   Topic = Name//Arity
    ->  ( integer(Arity) -> Longer is Arity + 2 ; true ),
        Pattern = Name/Longer
    ;   must_be(callable, Topic),
        functor(Topic, Name, Arity),
        ( atom(Topic) -> Pattern = Name/_ ; Pattern = Name/Arity )
    ).

explain_absence(Topic, Pattern) :-
    (   Pattern = Name/Arity, atom(Name), nonvar(Arity), manual(entry(Name/_, _, _, _))
    ->  help(Name)
    ;   print_message(warning, no_help(Topic))
    ).

% call/N has one entry for each arity, all alike.
show_entry(entry(_, Section, Template, Text), Previous, Template) :-
    (   Template == Previous
    ->  true
    ;   ansi_format(bold, '~N~w', [Template]),
        section_label(Section, Label),
        ansi_format(faint, '~w', [Label]),
        atomic_list_concat(Words, ' ', Text),
        nl,
        forall(member(Word, Words), fill(Word)),
        format('~n~n')
    ).

section_label(section(core, _), '').
section_label(section(library, Name), Label) :- format(atom(Label), '   library(~w)', [Name]).
section_label(section(functions, _), '   arithmetic function').
section_label(section(flags, _), '   flag').

fill(Word) :-
    current_output(Stream),
    line_position(Stream, Column),
    atom_length(Word, Length),
    ( Column > 0, Column + Length < 78 -> put_char(' ') ; format('~N    ') ),
    write(Word).

%! apropos(+Text)
%  Lists the predicates, arithmetic functions and flags whose name or description has Text in it,
%  whatever the case. Those with it in their name come first.
apropos(Text) :-
    text_to_string(Text, String),
    downcase_atom(String, Word),
    findall(Rank-Entry, ( manual(Entry), once(mentions(Entry, Word, Rank)) ), Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Entries),
    ( Entries == [] -> print_message(warning, no_mention(Word)) ; maplist(show_summary, Entries) ).

mentions(entry(Name/_, _, _, _), Word, 1) :- sub_atom(Name, _, _, _, Word).
mentions(entry(_, _, _, Text), Word, 2) :- downcase_atom(Text, Lower), sub_atom(Lower, _, _, _, Word).

show_summary(entry(Name/Arity, section(Kind, _), _, Text)) :-
    (   Kind == flags -> ansi_format(bold, '~Nflag ~w', [Name])
    ;   Kind == functions -> ansi_format(bold, '~Nfunction ~w/~w', [Name, Arity])
    ;   ansi_format(bold, '~N~w/~w', [Name, Arity])
    ),
    (   sub_atom(Text, 0, 50, After, Front), After > 3
    ->  format(' ~t~26|~w...~n', [Front])
    ;   format(' ~t~26|~w~n', [Text])
    ).
