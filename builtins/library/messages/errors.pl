% The wording of error(Formal, Context). Part of library(messages).

error_text(syntax_error(Cause), Context) -->
    { subsumes_term(position(_, _, _, _), Context), Context = position(File, Line, Column, Text) },
    !,
    (   { subsumes_term('$stream'(_), File) }
    ->  ['Line ~w, column ~w of the text: Syntax error: '-[Line, Column]]
    ;   ['~w:~w:~w: Syntax error: '-[File, Line, Column]]
    ),
    syntax_cause(Cause),
    excerpt(Text, Column).
error_text(existence_error(procedure, Indicator), _) -->
    !,
    ['Unknown procedure '], term(Indicator), ['.'], suggestions(Indicator).
error_text(Formal, Context) -->
    { error_title(Formal, Title) -> true ; Title = 'Unhandled error' },
    [Title], culprit_predicate(Context), [': '],
    ( formal_text(Formal) -> [] ; term(Formal) ),
    explanation(Context),
    ( { Formal = syntax_error(_) } -> [] ; ['.'] ).

error_title(instantiation_error, 'Instantiation error').
error_title(uninstantiation_error(_), 'Uninstantiation error').
error_title(type_error(_, _), 'Type error').
error_title(domain_error(_, _), 'Domain error').
error_title(existence_error(_, _), 'Existence error').
error_title(existence_error(_, _, _), 'Existence error').
error_title(permission_error(_, _, _), 'Permission error').
error_title(representation_error(_), 'Representation error').
error_title(evaluation_error(_), 'Arithmetic error').
error_title(resource_error(_), 'Resource error').
error_title(syntax_error(_), 'Syntax error').
error_title(assertion_failed(_), 'Assertion failed').
error_title(floundered(_), 'Only waiting goals remain').
error_title(system_error, 'System error').
error_title(format(_), 'Format error').
error_title(io_error(_, _), 'I/O error').

% The name of an internal predicate would mean nothing to the reader.
culprit_predicate(Context) -->
    { subsumes_term(context(_/_, _), Context),
      Context = context(Name/Arity, _),
      \+ ( atom(Name), sub_atom(Name, 0, _, _, $) ) },
    !,
    [' in '], term(Name/Arity).
culprit_predicate(_) --> [].

explanation(Context) -->
    { subsumes_term(context(_, _), Context), Context = context(_, Why), nonvar(Why) },
    !,
    ( { atomic(Why) } -> [' (~w)'-[Why]] ; [' ('], term(Why), [')'] ).
explanation(_) --> [].

formal_text(instantiation_error) --> ['an argument is not sufficiently instantiated'].
formal_text(assertion_failed(Goal)) --> term(Goal).
formal_text(floundered(Goals)) --> term(Goals).
formal_text(uninstantiation_error(Culprit)) -->
    ['expected an unbound variable, found '], term(Culprit).
formal_text(type_error(Type, Culprit)) -->
    { Type == evaluable }, term(Culprit), [' is not an arithmetic function'].
formal_text(type_error(Type, Culprit)) --> expected(Type, Culprit).
formal_text(domain_error(Domain, Culprit)) -->
    { Domain-Culprit == flag_value-(occurs_check+true) },
    ['the flag occurs_check is always false; call unify_with_occurs_check/2 where it matters'].
formal_text(domain_error(Domain, Culprit)) --> expected(Domain, Culprit).
formal_text(existence_error(Kind, Goal)) -->
    { Kind == matching_rule }, ['no rule matches '], goal(Goal).
formal_text(existence_error(Kind, Culprit)) -->
    ['the '], words(Kind), [' '], term(Culprit), [' does not exist'].
formal_text(existence_error(Kind, Culprit, Set)) -->
    formal_text(existence_error(Kind, Culprit)), [' in '], term(Set).
formal_text(permission_error(Action, Kind, Culprit)) -->
    ['no permission to '],
    ( { atom(Action), action_phrase(Action, Phrase) } -> [Phrase] ; words(Action) ),
    [' the '], words(Kind), [' '], term(Culprit).
formal_text(representation_error(Limit)) --> ['the value is outside the limit '], term(Limit).
formal_text(evaluation_error(Cause)) --> words(Cause).
formal_text(resource_error(Resource)) -->
    { Resource == memory },
    ['out of memory; the recursion may be endless, or --memory-limit too low'].
formal_text(resource_error(Resource)) --> ['not enough '], words(Resource).
formal_text(syntax_error(Cause)) --> syntax_cause(Cause).
formal_text(system_error) --> ['the operation could not be done'].
formal_text(io_error(Action, Stream)) --> ['cannot '], words(Action), [' '], term(Stream).
formal_text(format(Text)) --> ( { atomic(Text) } -> ['~w'-[Text]] ; term(Text) ).

expected(Kind, Culprit) -->
    ['expected '],
    (   { atom(Kind), expectation(Kind, Phrase) }
    ->  [Phrase]
    ;   { atom(Kind) }
    ->  { sub_atom(Kind, 0, 1, _, First), memberchk(First, [a, e, i, o, u]) -> Article = 'an '
        ; Article = 'a ' },
        [Article], words(Kind)
    ;   term(Kind)
    ),
    [', found '], term(Culprit).

expectation(atomic, 'an atomic term').
expectation(callable, 'a callable term').
expectation(compound, 'a compound term').
expectation(in_character, 'a character or end_of_file').
expectation(in_byte, 'a byte or -1').
expectation(not_less_than_zero, 'a number not less than zero').
expectation(nonneg, 'an integer not less than zero').
expectation(source_sink, 'a file name').
expectation(flag_value, 'a value that the flag can have').
expectation(order, 'one of <, = and >').
expectation(text, text).

action_phrase(input, 'read from').
action_phrase(output, 'write to').

% An atom such as static_procedure, as it is said.
words(Name) --> { atom(Name), wording(Name, Phrase) }, !, [Phrase].
words(Name) -->
    { atom(Name) },
    !,
    { atomic_list_concat(Words, '_', Name), atomic_list_concat(Words, ' ', Phrase) },
    ['~w'-[Phrase]].
words(Term) --> term(Term).

wording(source_sink, file).
wording(db_reference, 'clause or record').
wording(past_end_of_stream, 'end of the stream').
wording(zero_divisor, 'division by zero').
wording(undefined, 'the result is undefined').
wording(float_overflow, 'the result is too large for a float').
wording(underflow, 'the result is too small for a float').

% Syntax errors

syntax_cause(Cause) -->
    { syntax_error_text(Cause, Text) },
    ['~w'-[Text]],
    ( { sub_atom(Text, _, _, 0, ?) } -> [] ; ['.'] ).

% The line, or the part of a long one that is near the column, and a caret. Tabs are kept in front
% of the caret, so that it lines up however wide they are.
excerpt(Text, Column) -->
    { integer(Column),
      atomic(Text),
      atom_length(Text, Length),
      Length > 0,
      Start is max(0, min(Column, Length) - 100),
      Shown is min(Length - Start, 160),
      sub_atom(Text, Start, Shown, _, Part),
      Before is max(0, min(Column - 1 - Start, Shown)),
      sub_atom(Part, 0, Before, _, Front),
      atom_chars(Front, Chars),
      maplist(blank_for, Chars, Blanks),
      atom_chars(Indent, Blanks) },
    !,
    [nl, '~w'-[Part], nl, '~w^'-[Indent]].
excerpt(_, _) --> [].

blank_for(Char, Blank) :- ( Char == '\t' -> Blank = Char ; Blank = ' ' ).

% Unknown procedures

suggestions(Indicator) -->
    { ground(Indicator),
      '$split_module'(Indicator, user, Context, Plain),
      once('$indicator_pattern'(Plain, Context, Module, Name, Arity)) },
    !,
    { findall(Other, ( known_predicate(Module, Name, Other), Other \== Name/Arity ), SameName),
      findall(Near, near_predicate(Module, Name, Arity, Near), NearNames),
      findall(Home:Name/Arity,
              ( current_predicate(Home:Name/Arity), Home \== Module ), Elsewhere) },
    suggestion('There is a definition with another arity: ', SameName, '.'),
    suggestion('Another module has ', Elsewhere, '.'),
    suggestion('Did you mean ', NearNames, ?).
suggestions(_) --> [].

suggestion(_, [], _) --> !.
suggestion(Opening, Indicators, Ending) -->
    { list_to_set(Indicators, Distinct),
      length(Five, 5),
      ( append(Five, _, Distinct) -> Shown = Five ; Shown = Distinct ) },
    [nl, Opening], listed('~q', Shown), [Ending].

% The program's own predicates come first.
known_predicate(Module, Name, Indicator) :-
    list_to_set([Module, user, system], Homes),
    member(Home, Homes),
    '$module_predicates'(Home, Name, Indicators),
    member(Indicator, Indicators).
known_predicate(_, Name, Found/Arity) :-
    ( var(Name) -> true ; Found = Name ),
    '$autoloadable'(Found, Arity, _).

near_predicate(Module, Name, Arity, Near/NearArity) :-
    atom_length(Name, Length),
    Length =< 60,
    ( Length < 3 -> Edits = 0 ; Length < 8 -> Edits = 1 ; Edits = 2 ),
    plain_letters(Name, Letters),
    known_predicate(Module, _, Near/NearArity),
    Near \== Name,
    atom_length(Near, NearLength),
    abs(NearLength - Length) =< 3,
    ( NearArity == Arity -> true ; current_predicate(Module:Near/NearArity) ),
    plain_letters(Near, NearLetters),
    once(within_edits(Letters, NearLetters, Edits)).

% atomLength is as near to atom_length as can be.
plain_letters(Name, Letters) :-
    downcase_atom(Name, Lower),
    atom_chars(Lower, Chars),
    delete(Chars, '_', Letters).

within_edits([], [], _).
within_edits([Same|Left], [Same|Right], Edits) :- !, within_edits(Left, Right, Edits).
within_edits(Left, Right, Edits) :-
    Edits > 0,
    Fewer is Edits - 1,
    one_edit(Left, Right, LeftRest, RightRest),
    within_edits(LeftRest, RightRest, Fewer).

one_edit([_|Left], [_|Right], Left, Right).
one_edit([_|Left], Right, Left, Right).
one_edit(Left, [_|Right], Left, Right).
one_edit([First, Second|Left], [Second, First|Right], Left, Right).
