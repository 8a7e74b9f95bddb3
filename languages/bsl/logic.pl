% The first-order reading of a program: the sentence that each of its solutions proves.
%
% A formula is first made into a layout: an atom, infix(Connective, Layouts) or
% prefixed(Quantifier, Layout). What does not fit in a line is broken at its outermost connective.

:- module(bsl_logic, [write_logic/1]).

:- use_module(check_types).
:- use_module(tree).

line_width(100).

%! write_logic(+Program)
%  There are global variables with their initial values, such that the axioms of the routines imply
%  the main formula.
write_logic(program(_, Enumerations, Globals, Routines, main(Variables, Formula, _))) :-
    layout(Formula, Body),
    typed('∃', Variables, Body, Main),
    maplist(axiom, Routines, Axioms),
    (   Axioms == []
    ->  Claim = Main
    ;   joined(&, Axioms, Theory), Claim = infix('⇒', [Theory, Main])
    ),
    foldl(initial_value(Enumerations), Globals, Parts, [Claim]),
    joined(&, Parts, Matrix),
    maplist(arg(1), Globals, GlobalVariables),
    typed('∃', GlobalVariables, Matrix, Sentence),
    write_layout(Sentence, 0),
    nl.

axiom(routine(Kind, Name, Parameters, Formula, _), Axiom) :-
    maplist(arg(1), Parameters, Names),
    (   Kind == function
    ->  once(append(Inputs, [Result], Names)),
        application(Name, Inputs, Call),
        atomic_list_concat([Call, =, Result], Head)
    ;   application(Name, Names, Head)
    ),
    layout(Formula, Body),
    typed('∀', Parameters, infix('⇒', [Body, Head]), Axiom).

initial_value(Enumerations, global(variable(Name, _, _, Type), Cells, _)) -->
    (   { Cells == [] }
    ->  []
    ;   { phrase(object_text(Enumerations, Type, Text), Cells),
          ( is_scalar(Type) -> Format = '~w=~w' ; Format = '~w="~w"' ),
          format(atom(Equation), Format, [Name, Text]) },
        [Equation]
    ).

object_text(Enumerations, Type, Text) -->
    (   { is_scalar(Type) }
    ->  [Cell],
        {   Cell == unassigned -> Text = 'U'
        ;   Type = enumeration(Name), memberchk(enumeration(Name, Members), Enumerations),
            memberchk(Cell-Text, Members) -> true
        ;   Text = Cell
        }
    ;   part_texts(Type, Enumerations, Texts),
        { atomic_list_concat(Texts, ' ', Inside), atomic_list_concat(['(', Inside, ')'], Text) }
    ).

part_texts(array(Size, Element), Enumerations, Texts) -->
    { length(Texts, Size) },
    foldl(object_text(Enumerations, Element), Texts).
part_texts(record(Fields), Enumerations, Texts) --> foldl(field_text(Enumerations), Fields, Texts).

field_text(Enumerations, Tag-Type, Text) -->
    object_text(Enumerations, Type, Value),
    { atomic_list_concat([Tag, Value], ' ', Text) }.

% Neighbours of one type share a quantifier.
typed(_, [], Layout, Layout).
typed(Symbol, [variable(Name, _, _, Type)|Variables], Body, prefixed(Quantifier, Inner)) :-
    same_type(Variables, Type, Names, Others),
    atomic_list_concat([Name|Names], ',', Bound),
    type_text(Type, Text),
    format(atom(Quantifier), '(~w~w:~w)', [Symbol, Bound, Text]),
    typed(Symbol, Others, Body, Inner).

same_type([variable(Name, _, _, Type)|Variables], Type, [Name|Names], Others) :-
    !,
    same_type(Variables, Type, Names, Others).
same_type(Others, _, [], Others).

% Formulas

layout(true, true).
layout(false, false).
layout(assign(Place, Term), Text) :- layout(test(==, fetch(Place), Term), Text).
layout(test(Relation, Left, Right), Text) :-
    relation_symbol(Relation, Symbol),
    maplist(term_text, [Left, Right], [First, Second]),
    atomic_list_concat([First, Symbol, Second], Text).
layout(and(First, Second), Layout) :-
    maplist(layout, [First, Second], Parts),
    joined(&, Parts, Layout).
layout(or(First, Second), Layout) :-
    maplist(layout, [First, Second], Parts),
    joined('∨', Parts, Layout).
layout(if(Condition, Then, Else), Layout) :-
    (   Else == true
    ->  maplist(layout, [Condition, Then], Parts),
        Layout = infix('⇒', Parts)
    ;   Else == false
    ->  layout(and(Condition, Then), Layout)
    ;   negation(Condition, Negation),
        layout(or(and(Condition, Then), and(Negation, Else)), Layout)
    ).
layout(all(Loop, Body), Layout) :- bounded('∀', Loop, Body, Layout).
layout(some(Loop, Body), Layout) :- bounded('∃', Loop, Body, Layout).
layout(local(Variable, Body), Layout) :- layout(Body, Inner), typed('∃', [Variable], Inner, Layout).
layout(call(Name, Arguments, _), Text) :- term_text(apply(Name, Arguments, _), Text).
layout(prefer(Body, _, _, _), Layout) :- layout(Body, Layout).

relation_symbol(==, =).
relation_symbol('!=', '≠').
relation_symbol(<, <).
relation_symbol(<=, '≤').
relation_symbol(>, >).
relation_symbol(>=, '≥').

joined(Connective, Layouts, Layout) :-
    maplist(operands(Connective), Layouts, Lists),
    append(Lists, Parts),
    ( Parts = [Layout] -> true ; Layout = infix(Connective, Parts) ).

operands(Connective, Layout, Parts) :-
    ( Layout = infix(Connective, Parts) -> true ; Parts = [Layout] ).

bounded(Symbol, Loop, Body, prefixed(Quantifier, Inner)) :-
    Loop = loop(Index, Start, Condition, Step, _),
    Index = variable(Name, _, _, _),
    maplist(term_text, [Start, Step], [First, Next]),
    layout(Condition, Layout),
    flat_text(Layout, While),
    (   Condition = test(Relation, fetch(place(Index, _, _, _)), Bound),
        \+ subnode(Bound, place(Index, _, _, _)),
        loop_direction(Loop, Amount),
        memberchk(Amount-Relation-From, [1-(<)-'≤', 1-(<=)-'≤', -1-(>)-'≥', -1-(>=)-'≥'])
    ->  format(atom(Quantifier), '(~w~w | ~w~w~w)', [Symbol, Name, First, From, While])
    ;   format(atom(Quantifier), '(~w~w | ~w from ~w, then ~w, while ~w)',
               [Symbol, Name, Name, First, Next, While])
    ),
    layout(Body, Inner).

% Terms

term_text(Term, Text) :- term_text(Term, 2, Text).

% An operation whose rank is above Limit needs brackets.
term_text(number(Value), Limit, Text) :-
    ( Value < 0 -> bracketed(2, Limit, Value, Text) ; Text = Value ).
term_text(constant(Name, _), _, Name).
term_text(fetch(place(variable(Name, _, _, _), Selectors, _, _)), _, Text) :-
    foldl(add_selector, Selectors, Name, Text).
term_text(apply(Name, Arguments, _), _, Text) :-
    maplist(argument_text, Arguments, Texts),
    application(Name, Texts, Text).
term_text(operation(Operator, Terms, _), Limit, Text) :-
    (   memberchk(Operator-Rank, [(+)-2, (-)-2, (*)-1, (/)-1])
    ->  (   Terms = [Left, Right]
        ->  Tighter is Rank - 1,
            term_text(Left, Rank, First),
            term_text(Right, Tighter, Second)
        ;   Terms = [Right],
            First = '',
            term_text(Right, 0, Second)
        ),
        atomic_list_concat([First, Operator, Second], Plain),
        bracketed(Rank, Limit, Plain, Text)
    ;   maplist(term_text, Terms, Texts),
        application(Operator, Texts, Text)
    ).

bracketed(Rank, Limit, Plain, Text) :-
    ( Rank > Limit -> atomic_list_concat(['(', Plain, ')'], Text) ; Text = Plain ).

add_selector(field(Tag, _, _), Whole, Text) :- atomic_list_concat([Whole, '.', Tag], Text).
add_selector(subscript(Term, _, _, _), Whole, Text) :-
    term_text(Term, Inside),
    atomic_list_concat([Whole, '[', Inside, ']'], Text).

argument_text(value(Term), Text) :- term_text(Term, Text).
argument_text(copy(Term), Text) :- term_text(Term, Text).
argument_text(reference(Place), Text) :- term_text(fetch(Place), Text).

application(Name, Arguments, Text) :-
    atomic_list_concat(Arguments, ',', Inside),
    atomic_list_concat([Name, '(', Inside, ')'], Text).

% Lines. & binds most tightly, then ∨, then ⇒.

connective_rank(&, 1).
connective_rank('∨', 2).
connective_rank('⇒', 3).

needs_brackets(Outer, infix(Inner, _)) :-
    connective_rank(Outer, Limit),
    connective_rank(Inner, Rank),
    Rank >= Limit.

flat_text(Layout, Text) :-
    (   Layout = infix(Connective, Parts)
    ->  maplist(flat_operand(Connective), Parts, Texts),
        atomic_list_concat([' ', Connective, ' '], Separator),
        atomic_list_concat(Texts, Separator, Text)
    ;   Layout = prefixed(Quantifier, Body)
    ->  flat_text(Body, Inside),
        ( Body = prefixed(_, _) -> Format = '~w~w' ; Format = '~w[~w]' ),
        format(atom(Text), Format, [Quantifier, Inside])
    ;   Text = Layout
    ).

flat_operand(Connective, Layout, Text) :-
    flat_text(Layout, Plain),
    (   needs_brackets(Connective, Layout)
    ->  atomic_list_concat(['[', Plain, ']'], Text)
    ;   Text = Plain
    ).

% The output stands at the column Indent.
write_layout(Layout, Indent) :-
    flat_text(Layout, Text),
    atom_length(Text, Length),
    line_width(Width),
    ( ( atomic(Layout) ; Indent + Length =< Width ) -> write(Text) ; write_broken(Layout, Indent) ).

write_broken(prefixed(Quantifier, Body), Indent) :-
    write(Quantifier),
    Deeper is Indent + 2,
    new_line(Deeper),
    ( Body = prefixed(_, _) -> write_layout(Body, Deeper) ; write_bracketed(Body, Deeper) ).
write_broken(infix(Connective, [First|Others]), Indent) :-
    write_operand(Connective, First, Indent),
    Deeper is Indent + 2,
    forall(member(Part, Others),
           ( new_line(Indent), format('~w ', [Connective]),
             write_operand(Connective, Part, Deeper) )).

write_operand(Connective, Layout, Indent) :-
    (   needs_brackets(Connective, Layout)
    ->  write_bracketed(Layout, Indent)
    ;   write_layout(Layout, Indent)
    ).

write_bracketed(Layout, Indent) :-
    write('['),
    Deeper is Indent + 1,
    write_layout(Layout, Deeper),
    write(']').

new_line(Indent) :- nl, tab(Indent).
