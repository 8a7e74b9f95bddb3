% The manual as docs/reference.md, which tools/reference writes. Part of library(help).

write_reference :-
    format('# Reference~n~n\c
            Every predicate, arithmetic function and flag, as `help/1` describes it. \c
            `tools/reference` writes~nthis page from the source.~n~n\c
            In a template, `+` marks an input, `-` an output, `?` either, `@` a term that is only \c
            inspected, and~n`:` a goal or another term that depends on the module. \c
            `//` ends a grammar rule. A library is loaded~nby the first call of one of its \c
            predicates.~n'),
    findall(Section-(Template-Text), manual(entry(_, Section, Template, Text)), Pairs),
    list_to_set(Pairs, Distinct),
    pairs_keys(Distinct, Keys),
    list_to_set(Keys, Sections),
    forall(member(Section, Sections), write_section(Section, Distinct)).

write_section(Section, Pairs) :-
    once(heading(Section, Heading)),
    format('~n## ~w~n~n', [Heading]),
    forall(member(Section-(Template-Text), Pairs),
           ( atom_chars(Text, Chars),
             format('- `~w` ', [Template]),
             maplist(put_literally, Chars),
             nl )).

heading(section(core, built_in), 'Built in').
heading(section(core, Topic), Heading) :- atom_concat('Core: ', Topic, Heading).
heading(section(library, Name), Heading) :- format(atom(Heading), 'library(~w)', [Name]).
heading(section(functions, _), 'Arithmetic functions').
heading(section(flags, _), 'Flags').

put_literally(Char) :-
    ( memberchk(Char, [*, \, <, ~]) -> put_char(\) ; true ),
    put_char(Char).

% Each thing that a program can use, and that the manual lacks.
undocumented(Indicator) :-
    (   '$module_predicates'(system, _, Indicators),
        member(Indicator, Indicators),
        Kinds = [core]
    ;   '$index_libraries',
        '$autoloadable'(Name, Arity, _),
        \+ sub_atom(Name, 0, _, _, $),
        Indicator = Name/Arity,
        Kinds = [core, library]
    ;   '$evaluables'(Indicators),
        member(Indicator, Indicators),
        Kinds = [functions]
    ;   '$flag'(Name, _, _),
        Indicator = Name/flag,
        Kinds = [flags]
    ),
    Indicator \== '.'/2,
    \+ ( manual(entry(Indicator, section(Kind, _), _, Text)), Text \== '', memberchk(Kind, Kinds) ).
