% The formatted output of Edinburgh Prolog. New programs use format/2.

:- module(writef, [writef/1, writef/2, swritef/2, swritef/3]).

%! writef(+Template)
%  As writef/2, without arguments.
writef(Template) :- writef(Template, []).

%! writef(+Template, +Arguments)
%  Writes Template, in which %w, %d, %p and %q write the next argument, %s writes a list of codes,
%  %n one code, and %9L, %9R and %9C align an argument in so many columns. A backslash before n, l,
%  r, t, % or another backslash is an escape.
writef(Template, Arguments) :-
    must_be(list, Arguments),
    text_to_string(Template, String),
    string_chars(String, Characters),
    write_template(Characters, Arguments).

%! swritef(-String, +Template)
%  As writef/1, into a string.
swritef(String, Template) :- swritef(String, Template, []).

%! swritef(-String, +Template, +Arguments)
%  As writef/2, into a string.
swritef(String, Template, Arguments) :- with_output_to(string(String), writef(Template, Arguments)).

write_template([], _).
write_template([First|Characters], Arguments) :-
    (   First == '%', Arguments = [Argument|Others], directive(Argument, Goal, Characters, Rest)
    ->  call(Goal),
        write_template(Rest, Others)
    ;   First == (\), Characters = [Letter|Rest], escape(Letter, Meant)
    ->  put_char(Meant),
        write_template(Rest, Arguments)
    ;   put_char(First),
        write_template(Characters, Arguments)
    ).

escape(n, '\n').
escape(l, '\n').
escape(r, '\r').
escape(t, '\t').
escape('%', '%').
escape(\, \).

directive(Term, write(Term)) --> [w].
directive(Term, write(Term)) --> [d].
directive(Term, print(Term)) --> [p].
directive(Term, writeq(Term)) --> [q].
directive(Codes, format('~s', [Codes])) --> [s].
directive(Code, format('~c', [Code])) --> [n].
directive(Term, aligned(Term, Share, Width)) -->
    width(0, Width),
    [Letter],
    { upcase_atom(Letter, Side), left_share(Side, Share) }.

width(Before, Width) -->
    [Digit],
    { char_type(Digit, digit(Weight)), After is Before * 10 + Weight },
    ( width(After, Width) -> [] ; { Width = After } ).

% How many halves of the padding go in front.
left_share('L', 0).
left_share('C', 1).
left_share('R', 2).

aligned(Term, Share, Width) :-
    format(string(Text), '~w', [Term]),
    string_length(Text, Length),
    Padding is max(0, Width - Length),
    Front is Padding * Share // 2,
    tab(Front),
    write(Text),
    tab(Padding - Front).
