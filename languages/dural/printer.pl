% Writing terms and expressions as DURAL does.

:- module(dural_printer, [terms_text/3, expression_text/3]).

:- use_module(lisp).
:- use_module(numerals).
:- use_module(terms).

%! terms_text(+Terms, +Names, -Text)
%  The values of Terms, with a space between them. A variable that is not in Names, a list of
%  Name = Variable, is written as *1, *2 and so on.
terms_text(Terms, Names, Text) :-
    ( acyclic_term(Terms) -> true ; fault(infinite_term) ),
    term_attvars(Terms, Linked),
    length(Linked, Longest),
    reduced(Terms, Values),
    maplist(shown(Longest), Values, Expressions),
    text(Expressions, Names, Text).

% A chain of successors that is longer than the number of linked variables goes round in a circle.
shown(Longest, Term, Expression) :-
    (   var(Term) -> shown_variable(Term, Longest, Expression)
    ;   atomic(Term) -> Expression = Term
    ;   is_list(Term) -> maplist(shown(Longest), Term, Expression)
    ;   Term = [_|_] -> shown_pairs(Term, Longest, Expression)
    ;   Term =.. [Name|Arguments],
        Expression = [Name|Expressions],
        maplist(shown(Longest), Arguments, Expressions)
    ).

shown_pairs(Term, Longest, Expression) :-
    (   nonvar(Term), Term = [Head|Tail]
    ->  Expression = ['CONS', First, Rest],
        shown(Longest, Head, First),
        shown_pairs(Tail, Longest, Rest)
    ;   shown(Longest, Term, Expression)
    ).

shown_variable(Variable, Left, Expression) :-
    (   linked_predecessor(Variable, Inner)
    ->  ( Left > 0 -> Less is Left - 1 ; fault(infinite_term) ),
        Expression = ['S', Argument],
        shown_variable(Inner, Less, Argument)
    ;   Expression = v(Variable)
    ).

%! expression_text(+Expression, +Names, -Text)
expression_text(Expression, Names, Text) :- text([Expression], Names, Text).

text(Expressions, Names, Text) :-
    copy_term_nat(Expressions-Names, Copies-Given),
    maplist(give_name, Given),
    term_variables(Copies, Unnamed),
    foldl(number_variable, Unnamed, 1, _),
    with_output_to(atom(Text), write_elements(Copies)).

give_name(Name = Variable) :- ( var(Variable) -> Variable = Name ; true ).

number_variable(Name, Number, Next) :- atomic_list_concat([*, Number], Name), Next is Number + 1.

write_elements([]).
write_elements([First|Others]) :-
    write_expression(First),
    ( Others == [] -> true ; put_char(' ') ),
    write_elements(Others).

write_expression(Expression) :-
    (   Expression == [] -> write('NIL')
    ;   Expression = v(Name) -> write(Name)
    ;   Expression = [_|_] -> put_char('('), write_elements(Expression), put_char(')')
    ;   write(Expression)
    ).
