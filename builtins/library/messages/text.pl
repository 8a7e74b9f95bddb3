% The wording of the system's messages, other than errors. Part of library(messages).

message_text(Message) --> { var(Message) }, !, ['Unknown message: _'].
message_text(error(Formal, Context)) --> { nonvar(Formal) }, error_text(Formal, Context).
message_text(format(Format, Arguments)) --> [Format-Arguments].
message_text(welcome) -->
    { '$version'(Major, Minor, Patch), current_prolog_flag(strategy, Strategy) },
    ['Sidetrack ~d.~d.~d, strategy ~w. End a query with a full stop; halt. leaves.'-
     [Major, Minor, Patch, Strategy], nl].
message_text(aborted) --> ['The query was aborted.'].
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
message_text(latin_1_assumed) -->
    ['The file is not valid UTF-8, so it was read as Latin-1.', nl,
     'Save it as UTF-8, or begin it with :- encoding(iso_latin_1).'].
message_text(Ball) --> ['Unhandled exception or unknown message: '], term(Ball).

% These name a place themselves, so the place of the term that is being loaded is left out.
has_own_place(Message) :- subsumes_term(initialization_failure(_, _), Message).
has_own_place(Message) :- subsumes_term(initialization_error(_, _, _), Message).
has_own_place(Message) :-
    subsumes_term(error(syntax_error(_), position(_, _, _, _)), Message),
    Message = error(_, position(File, _, _, _)),
    ( File == user_input -> true ; source_location(File, _) ).

elements(Elements, Lines, Rest) :- append(Elements, Rest, Lines).

listed(Format, [Last]) --> !, [Format-[Last]].
listed(Format, [First|Others]) --> [Format-[First], ', '], listed(Format, Others).

goal(Qualified) --> { Qualified = user:Goal -> true ; Goal = Qualified }, term(Goal).

term(Term) -->
    { abbreviate(Term, Short, 60, _), copy_term(Short, Plain, _), numbervars(Plain, 0, _) },
    ['~W'-[Plain, [quoted(true), numbervars(true), portray(true)]]].

% Short has at most so many parts as the budget allows, so it is finite even if Term is cyclic.
abbreviate(Term, Short, Budget, Left) :-
    (   Budget =< 0
    ->  Short = '...', Left = 0
    ;   Less is Budget - 1,
        (   var(Term)
        ->  Short = Term, Left = Less
        ;   atomic(Term)
        ->  abbreviate_atomic(Term, Short), Left = Less
        ;   Term =.. [Name|Arguments],
            abbreviate_arguments(Arguments, Shorter, Less, Left),
            ( Shorter = [_], Term = [_|_] -> Short = '...' ; Short =.. [Name|Shorter] )
        )
    ).

abbreviate_arguments([], [], Budget, Budget).
abbreviate_arguments([Argument|Arguments], [Short|Shorter], Budget, Left) :-
    abbreviate(Argument, Short, Budget, Less),
    (   Budget =< 0
    ->  Shorter = [], Left = 0
    ;   abbreviate_arguments(Arguments, Shorter, Less, Left)
    ).

abbreviate_atomic(Atomic, Short) :-
    format(atom(Text), '~w', [Atomic]),
    (   sub_atom(Text, 0, 300, After, Front), After > 0
    ->  atom_concat(Front, '...', Short)
    ;   Short = Atomic
    ).
