% From the statements of c_formulas.pl to lines of C.

:- module(bsl_c_text, [tidied/2, write_lines/2]).

:- use_module(library(assoc)).

%! tidied(+Statements, -Tidy)
%  Leaves out each jump to the next statement, and each label that nothing jumps to.
tidied(Statements, Tidy) :-
    without_idle_jumps(Statements, Direct),
    findall(Label-used, ( member(Statement, Direct), jumps_to(Statement, Label) ), Pairs),
    sort(Pairs, Distinct),
    list_to_assoc(Distinct, Used),
    exclude(is_idle_label(Used), Direct, Tidy).

without_idle_jumps([], []).
without_idle_jumps([Statement|Statements], Direct) :-
    (   Statement = goto(Label), Statements = [label(Label)|_]
    ->  Direct = Rest
    ;   Direct = [Statement|Rest]
    ),
    without_idle_jumps(Statements, Rest).

jumps_to(goto(Label), Label).
jumps_to(branch(_, Label), Label).

is_idle_label(Used, label(Label)) :- \+ get_assoc(Label, Used, _).

%! write_lines(+Stream, +Lines)
%  A line is a statement, or text(Expression), which is not indented.
write_lines(Stream, Lines) :-
    forall(member(Line, Lines),
           ( line_expression(Line, Expression), text(Expression, Text), writeln(Stream, Text) )).

line_expression(text(Expression), Expression).
line_expression(label(Label), c('~w:', [Label])).
line_expression(goto(Label), c('  goto ~w;', [Label])).
line_expression(branch(Test, Label), c('  if (~w) goto ~w;', [Test, Label])).
line_expression(c(Format, Arguments), c('  ~w', [c(Format, Arguments)])).

text(Expression, Text) :-
    (   Expression = c(Format, Arguments)
    ->  maplist(text, Arguments, Texts),
        format(atom(Text), Format, Texts)
    ;   Expression = list(Elements)
    ->  maplist(text, Elements, Texts),
        atomic_list_concat(Texts, ', ', Text)
    ;   Text = Expression
    ).
