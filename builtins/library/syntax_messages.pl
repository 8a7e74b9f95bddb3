% What each cause of a syntax error means, in words.

:- module(syntax_messages, [syntax_error_text/2]).

%! syntax_error_text(+Cause, -Text)
%  Text is an atom that explains error(syntax_error(Cause), _). It has no final full stop.
syntax_error_text(Cause, Text) :-
    (   nonvar(Cause), wording(Cause, Format, Arguments)
    ->  format(atom(Text), Format, Arguments)
    ;   atom(Cause)
    ->  atomic_list_concat(Words, '_', Cause),
        atomic_list_concat(Words, ' ', Text)
    ;   format(atom(Text), '~q', [Cause])
    ).

% Characters and tokens
wording(unexpected_character(Character), 'the character ~w cannot stand outside quotes~w',
        [Character, Advice]) :-
    (   atom(Character), replacement(Word, Plain), sub_atom(Character, _, _, _, Word)
    ->  atom_concat('; replace it with ', Plain, Advice)
    ;   Advice = ''
    ).
wording(unterminated_quote(Quote), 'the quote ~w is not closed on its line', [Quote]).
wording(unterminated_block_comment, 'the comment that begins here has no */', []).
wording(control_character_in_quotes(Character),
        'in ISO mode, the character ~w must be written as an escape sequence', [Character]).
wording(back_quoted_text, 'in ISO mode, text in back quotes is not a term', []).
wording(undefined_escape(Sequence), '~w is not an escape sequence; a backslash is written \\\\',
        [Sequence]).
wording(unterminated_escape, 'in ISO mode, a numeric escape must end with a backslash', []).
wording(incomplete_unicode_escape, '\\u takes four hexadecimal digits, and \\U takes eight', []).
wording(invalid_character_code, 'no character has the code in this escape sequence', []).
wording(character_expected, 'a character must follow 0''', []).
wording(float_too_large, 'the number is too large for a float', []).
wording(illegal_number, 'the text is not a number', []).

% Terms
wording(unexpected_end_of_file, 'the input ends before the full stop of this clause', []).
wording(term_expected(Found), 'a term is expected before "~w"', [Found]).
wording(operator_expected, 'an operator is expected; perhaps a comma is missing', []).
wording(full_stop_expected,
        'an operator is expected; perhaps the previous clause lacks its full stop', []).
wording(space_expected_after_full_stop,
        'a full stop must be followed by a space or a new line', []).
wording(space_before_arguments(Name), 'no space may stand between ~q and its "("', [Name]).
wording(variable_as_functor,
        'a variable cannot have arguments; a name begins with a small letter', []).
wording(closing_bracket_expected(Bracket), 'a closing "~w" is expected', [Bracket]).
wording(unmatched_bracket(Bracket), 'this "~w" closes nothing', [Bracket]).
wording(end_of_list_expected, 'only one term may follow the "|" of a list', []).
wording(priority_clash(Operator), 'operator priorities clash at ~q; add parentheses', [Operator]).
wording(argument_priority(Operator),
        'in ISO mode, an argument made with ~q needs parentheses', [Operator]).
wording(operator_as_operand(Operator),
        'in ISO mode, the operator ~q needs parentheses to be an operand', [Operator]).

% By a word in the name of the character.
replacement('DOUBLE', 'a plain double quote (")').
replacement('QUOTATION', 'a plain quote ('')').
replacement('ACUTE', 'a plain quote ('')').
replacement('PRIME', 'a plain quote ('')').
replacement('SPACE', 'a plain space').
replacement('DASH', 'a plain hyphen (-)').
replacement('HYPHEN', 'a plain hyphen (-)').
replacement('MINUS', 'a plain hyphen (-)').
