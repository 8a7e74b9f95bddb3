% From terms and places to C expressions. c_formulas.pl explains the items and the context.
%
% An expression is an atom, an integer or c(Format, Expressions). It has no effect, so C may
% evaluate it in any order: whatever can fail or raise an error comes before it as a statement.

:- module(bsl_c_terms, [expression//4, scalar//4, address//4, argument//4, temporary//2,
                        c_name/2, routine_name/2, c_string/2]).

:- use_module(faults).
:- use_module(grammars).
:- use_module(tree).

%! c_name(+Variable, -Name)
%  The number in the name keeps it apart from all others, and from those of C.
c_name(variable(Written, Number, _, _), Name) :-
    atom_codes(Written, Codes),
    maplist(identifier_code, Codes, [First|Others]),
    ( code_type(First, lower) -> Plain = [First|Others] ; Plain = [0'v, First|Others] ),
    format(atom(Name), '~s_~d', [Plain, Number]).

identifier_code(Code, Plain) :- ( is_alphanumeric(Code) -> Plain = Code ; Plain = 0'_ ).

is_alphanumeric(Code) :- Code < 128, code_type(Code, alnum).

%! routine_name(+Written, -Name)
%  Name can follow a prefix in a C identifier, and differs for different routines.
routine_name(Written, Name) :-
    atom_codes(Written, Codes),
    maplist(identifier_part, Codes, Parts),
    atomic_list_concat(Parts, Name).

identifier_part(Code, Part) :-
    (   is_alphanumeric(Code) -> char_code(Part, Code)
    ;   Code =:= 0'_ -> Part = '__'
    ;   format(atom(Part), '_~16r_', [Code])
    ).

%! c_string(+Text, -Literal)
%  Literal is the text in the quotes of C.
c_string(Text, Literal) :-
    atom_codes(Text, Codes),
    maplist(string_part, Codes, Parts),
    atomic_list_concat(Parts, Inside),
    atomic_list_concat(['"', Inside, '"'], Literal).

string_part(Code, Part) :-
    (   ( Code < 0'\s ; memberchk(Code, `"\\?`) )
    ->  format(atom(Part), '\\~|~`0t~8r~3+', [Code])
    ;   char_code(Part, Code)
    ).

%! temporary(+Type, -Name)//
%  Declares a C variable whose value is not needed after the next choice point or predicate call.
temporary(Type, Name) --> { Name = c('t~w', [_]) }, [declare(local, c('~w~w', [Type, Name]))].

%! expression(+Term, +Context, +Label, -Expression)//
%  The statements go to Label if a function has no result.
expression(number(Value), _, _, Literal) --> { literal(Value, Literal) }.
expression(constant(_, Value), _, _, Literal) --> { literal(Value, Literal) }.
expression(fetch(Place), Context, Label, Scalar) --> scalar(Place, Context, Label, Scalar).
expression(operation(Operator, Terms, _), Context, Label, c(Format, Operands)) -->
    foldl(operand(Context, Label), Terms, Operands),
    { operation_format(Operator, Terms, Format) }.
expression(apply(Name, Arguments, _), Context, Label, Result) -->
    foldl(function_argument(Context, Label), Arguments, Given),
    temporary('cell ', Result),
    { routine_name(Name, Function), append([top|Given], [c('&~w', [Result])], All) },
    [branch(c('!function_~w(~w)', [Function, list(All)]), Label)].
expression(checked(Check, Term, At), Context, Label, Value) -->
    (   { Context = context(_, _, _, Options), memberchk(unchecked, Options) }
    ->  expression(Term, Context, Label, Value)
    ;   temporary('word ', Value),
        { place_text(At, Text), c_string(Text, Where) },
        check(Check, Term, Context, Label, Value, Where)
    ).

literal(Value, Literal) :- ( Value < 0 -> Literal = c('(~w)', [Value]) ; Literal = Value ).

operand(Context, Label, Term, Expression) --> expression(Term, Context, Label, Expression).

operation_format(Operator, Terms, Format) :-
    (   memberchk(Operator, [min, max, mod])
    ->  atomic_list_concat([bsl_, Operator, '(~w, ~w)'], Format)
    ;   Operator == abs
    ->  Format = 'bsl_abs(~w)'
    ;   Terms = [_]
    ->  Format = '(-(word)~w)'
    ;   member(Term, Terms), is_word(Term)
    ->  atomic_list_concat(['(~w ', Operator, ' ~w)'], Format)
    ;   atomic_list_concat(['((word)~w ', Operator, ' ~w)'], Format)
    ).

is_word(operation(_, _, _)).
is_word(fetch(place(variable(_, _, index, _), _, _, _))).

check(overflow, operation(Operator, Terms, _), Context, Label, Value, Where) -->
    !,
    foldl(operand(Context, Label), Terms, [Left, Right]),
    { memberchk(Operator-Name, [(+)-add, (-)-sub, (*)-mul]) },
    [c('bsl_check_overflow(__builtin_~w_overflow(~w, ~w, &~w), &~w, ~w);',
       [Name, Left, Right, Value, Value, Where])].
check(Check, Term, Context, Label, Value, Where) -->
    expression(Term, Context, Label, Unchecked),
    { Check =.. [Name|Limits], append([Unchecked|Limits], [Where], Arguments) },
    [c('~w = bsl_~w(~w);', [Value, Name, list(Arguments)])].

function_argument(Context, Label, Argument, Expression) -->
    argument(Context, Label, Argument, Given),
    (   { Argument = copy(_) }
    ->  temporary('cell ', Copy),
        [c('~w = ~w;', [Copy, Given])],
        { Expression = c('&~w', [Copy]) }
    ;   { Expression = Given }
    ).

%! argument(+Context, +Label, +Argument, -Expression)//
%  The address of a reference, or else the value.
argument(Context, Label, value(Term), Value) --> expression(Term, Context, Label, Value).
argument(Context, Label, copy(Term), Value) --> expression(Term, Context, Label, Value).
argument(Context, Label, reference(Place), Address) --> address(Place, Context, Label, Address).

%! address(+Place, +Context, +Label, -Pointer)//
%  Pointer is to the first cell of the place.
address(Place, Context, Label, c(Format, [Scalar])) -->
    scalar(Place, Context, Label, Scalar),
    { Place = place(variable(_, _, table, _), _, _, _) -> Format = '(cell *)&~w' ; Format = '&~w' }.

%! scalar(+Place, +Context, +Label, -Lvalue)//
%  Lvalue is the first cell of the place. An aggregate is a flat array of cells.
scalar(place(variable(_, Number, _, _), Selectors, _, _), Context, Label, Lvalue) -->
    { Context = context(Locations, _, _, _), memberchk(Number-Location, Locations) },
    (   { Location = cells(Base, Start) }
    ->  fold(add_offset(Context, Label), Selectors, Start, Offset),
        { Lvalue = c('~w[~w]', [Base, Offset]) }
    ;   { Location = scalar(Lvalue) }
    ).

add_offset(_, _, field(_, _, Own), Offset0, Offset) --> { sum(Offset0, Own, Offset) }.
add_offset(Context, Label, subscript(Term, _, Element, _), Offset0, Offset) -->
    expression(Term, Context, Label, Subscript),
    { type_size(Element, Stride),
      ( Stride =:= 1 -> Own = Subscript ; Own = c('~w * ~w', [Subscript, Stride]) ),
      sum(Offset0, Own, Offset) }.

sum(Left, Right, Sum) :-
    ( Left == 0 -> Sum = Right ; Right == 0 -> Sum = Left ; Sum = c('~w + ~w', [Left, Right]) ).
