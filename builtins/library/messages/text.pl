% The wording of the system's messages, other than errors. Part of library(messages).

message_text(Message) --> { var(Message) }, !, ['Unknown message: _'].
message_text(error(Formal, Context)) --> { nonvar(Formal) }, error_text(Formal, Context).
message_text(format(Format, Arguments)) --> [Format-Arguments].
message_text(welcome) -->
    { '$version'(Major, Minor, Patch), current_prolog_flag(strategy, Strategy) },
    ['Sidetrack ~d.~d.~d, strategy ~w. For help, type help. Ctrl-D leaves.'-
     [Major, Minor, Patch, Strategy], nl].
message_text(aborted) --> ['The query was aborted.'].
message_text(break(begin, Level)) --> ['Break level ~d. Ctrl-D or end_of_file. goes on.'-[Level]].
message_text(break(end, Level)) --> ['End of break level ~d.'-[Level]].
message_text(answer_keys) -->
    [nl, '; or space: the next answer.  . or Enter: no more.  w: this answer in full.'].
message_text(backtrace(Frames)) --> frames(Frames, 8).
message_text(help_overview) -->
    ['End a query with a full stop. After an answer, ; asks for the next and . for no more.', nl,
     nl,
     '    [file].            loads file.pl; make. loads what has changed since', nl,
     '    [user].            takes clauses from the keyboard, up to Ctrl-D', nl,
     '    help(append).      describes a predicate, an arithmetic function or a flag', nl,
     '    apropos(sort).     lists all that mention a word', nl,
     '    listing(name).     shows the clauses of a predicate', nl,
     '    trace, Goal.       runs Goal step by step', nl,
     '    set_prolog_flag(strategy, sidetracking).', nl,
     '                       changes how queries search', nl,
     nl,
     'Tab completes a name, Ctrl-C interrupts a query, and Ctrl-D or halt. leaves.'].
message_text(no_help(Topic)) -->
    ['There is no help for '], term(Topic), ['. apropos(Word) searches the manual.'].
message_text(no_mention(Word)) --> ['The manual does not mention ~w.'-[Word]].
message_text(reloading(File)) --> ['Reloading ~w'-[File]].
message_text(time_limit_exceeded) --> ['The time limit was exceeded.'].
message_text(goal_failed(Text, command_line)) --> ['The goal ~w failed.'-[Text]].
message_text(goal_failed(Goal, directive)) --> ['The directive '], goal(Goal), [' failed.'].
message_text(goal_raised(Text, Ball)) -->
    { message_lines(Ball, Lines) },
    ['In the goal ~w: '-[Text]], elements(Lines).
message_text(initialization_failure(Goal, File:Line)) -->
    ['~w:~d: The initialization goal '-[File, Line]], goal(Goal), [' failed.'].
message_text(initialization_error(Goal, Ball, File:Line)) -->
    { message_lines(Ball, Lines) },
    ['~w:~d: In the initialization goal '-[File, Line]], goal(Goal), [': '], elements(Lines).
message_text(singletons(_, [Name])) --> ['Singleton variable: ~w'-[Name]].
message_text(singletons(_, Names)) --> ['Singleton variables: '], listed('~w', Names).
message_text(discontiguous(Indicator)) -->
    ['The clauses of ~q are not together. All are kept.'-[Indicator], nl,
     'If that is meant, declare it with :- discontiguous(~q).'-[Indicator]].
message_text(redefine_procedure(Indicator, File)) -->
    ['This redefines ~q, which ~w defined.'-[Indicator, File], nl,
     'To keep the clauses of both files, declare it with :- multifile(~q).'-[Indicator]].
message_text(overridden_import(Indicator, From)) -->
    ['This definition of ~q overrides the one imported from ~q.'-[Indicator, From]].
message_text(import_clash(From, Into, Indicator, Into)) -->
    ['~q is not imported from ~q, because ~q defines it.'-[Indicator, From, Into]].
message_text(import_clash(From, Into, Indicator, Home)) -->
    ['~q is not imported from ~q, because ~q imports it from ~q.'-[Indicator, From, Into, Home]].
message_text(not_exported(Module, Indicator)) -->
    ['The module ~q does not export ~q.'-[Module, Indicator]].
message_text(undefined_export(Module, Indicator)) -->
    ['The module ~q exports ~q, but does not define it.'-[Module, Indicator]].
message_text(conditional(unterminated)) --> ['This :- if has no :- endif.'].
message_text(conditional(unopened(Directive))) -->
    { functor(Directive, Name, _) }, ['This :- ~w has no :- if.'-[Name]].
message_text(conditional(after_else(Directive))) -->
    { functor(Directive, Name, _) }, ['This :- ~w comes after an :- else.'-[Name]].
message_text(not_transparent) -->
    ['module_transparent has no effect: a predicate does not see the module of its caller.', nl,
     'Declare the arguments that are goals with :- meta_predicate(...).'].
message_text(latin_1_assumed) -->
    ['This line is not valid UTF-8, so Latin-1 was assumed.', nl,
     'Save it as UTF-8, or begin it with :- encoding(iso_latin_1).'].
message_text(Ball) --> ['Unhandled exception or unknown message: '], term(Ball).

% These name a place themselves, so the place of the term that is being loaded is left out.
has_own_place(Message) :- subsumes_term(initialization_failure(_, _), Message).
has_own_place(Message) :- subsumes_term(initialization_error(_, _, _), Message).
has_own_place(Message) :-
    subsumes_term(error(syntax_error(_), position(_, _, _, _)), Message),
    Message = error(_, position(File, _, _, _)),
    ( File == user_input -> true ; source_location(File, _) ).

% A recursion is shown once, with a count.
frames(Frames, Most) -->
    { clumped(Frames, Runs), length(Shown, Most) },
    ( { append(Shown, [_|_], Runs) } -> runs(Shown), [nl, '    ...'] ; runs(Runs) ).

runs([]) --> [].
runs([frame(Indicator, File, Line)-Count|Runs]) -->
    ['    in ~q'-[Indicator]],
    ( { integer(Line), Line > 0 } -> [' at ~w:~d'-[File, Line]] ; [] ),
    ( { Count > 1 } -> [' (~d times)'-[Count]] ; [] ),
    ( { Runs == [] } -> [] ; [nl], runs(Runs) ).

elements(Elements, Lines, Rest) :- append(Elements, Rest, Lines).

listed(Format, [Last]) --> !, [Format-[Last]].
listed(Format, [First|Others]) --> [Format-[First], ', '], listed(Format, Others).

goal(Qualified) --> { Qualified = user:Goal -> true ; Goal = Qualified }, term(Goal).

term(Term) -->
    { abbreviate(Term, 300, Short, 60, _), copy_term(Short, Plain, _), numbervars(Plain, 0, _) },
    ['~W'-[Plain, [quoted(true), numbervars(true), portray(true)]]].

% Short has at most so many parts as the budget allows, so it is finite even if Term is cyclic.
% A text or a number is cut after so many characters.
abbreviate(Term, Characters, Short, Budget, Left) :-
    (   Budget =< 0
    ->  Short = '...', Left = 0
    ;   Less is Budget - 1,
        (   var(Term)
        ->  Short = Term, Left = Less
        ;   atomic(Term)
        ->  abbreviate_atomic(Term, Characters, Short), Left = Less
        ;   Term =.. [Name|Arguments],
            abbreviate_arguments(Arguments, Characters, Shorter, Less, Left),
            ( Shorter = [_], Term = [_|_] -> Short = '...' ; Short =.. [Name|Shorter] )
        )
    ).

abbreviate_arguments([], _, [], Budget, Budget).
abbreviate_arguments([Argument|Arguments], Characters, [Short|Shorter], Budget, Left) :-
    abbreviate(Argument, Characters, Short, Budget, Less),
    (   Budget =< 0
    ->  Shorter = [], Left = 0
    ;   abbreviate_arguments(Arguments, Characters, Shorter, Less, Left)
    ).

abbreviate_atomic(Atomic, Characters, Short) :-
    format(atom(Text), '~w', [Atomic]),
    (   sub_atom(Text, 0, Characters, After, Front), After > 0
    ->  atom_concat(Front, '...', Short)
    ;   Short = Atomic
    ).
