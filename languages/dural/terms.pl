% Between expressions, as parser.pl gives them, and the Prolog terms that they stand for.
%
%     NIL   (CONS A B)   (LIST A B)   '(A B)   (1 2)    lists
%     (S X)                                             see numerals.pl
%     (F A B)                                           'F'('A', 'B')

:- module(dural_terms,
          [term//2, terms//2, expression_term/2, quoted_term/2, term_expression/2, fault/1]).

:- use_module(numerals).

%! fault(+Problem)
%  Raises the error that messages.pl words.
fault(Problem) :- throw(error(dural(Problem), _)).

%! term(+Expression, -Term)//
%  Describes the goals that must run for Term to be what Expression says.
term(v(Variable), Term) --> !, { Term = Variable }.
term([First|Arguments], Term) -->
    !,
    { First = v(Value), nonvar(Value) -> Function = Value ; Function = First },
    application(Function, Arguments, Term).
term(Constant, Constant) --> [].

terms(Expressions, Terms) --> foldl(term, Expressions, Terms).

application('S', [Argument], Term) -->
    !,
    term(Argument, Inner),
    ( { var(Inner) } -> [dural_numerals:successor(Inner, Term)] ; { successor(Inner, Term) } ).
application('CONS', [First, Rest], [Head|Tail]) --> !, term(First, Head), term(Rest, Tail).
application('LIST', Elements, List) --> !, terms(Elements, List).
application('QUOTE', [Expression], Term) --> !, { quoted_term(Expression, Term) }.
application(Function, Arguments, Term) -->
    (   { Function = v(_) } -> { fault(variable_function) }
    ;   { atom(Function), Function \== [] }
    ->  terms(Arguments, Terms),
        { Terms == [] -> fault(no_arguments(Function)) ; Term =.. [Function|Terms] }
    ;   terms([Function|Arguments], Term)
    ).

%! quoted_term(+Expression, -Term)
%  Each pair of brackets is a list.
quoted_term(Expression, Term) :-
    (   Expression = v(Variable) -> Term = Variable
    ;   is_list(Expression) -> maplist(quoted_term, Expression, Term)
    ;   Term = Expression
    ).

%! expression_term(+Expression, -Term)
%  As term//2, and runs the goals.
expression_term(Expression, Term) :- phrase(term(Expression, Term), Goals), maplist(call, Goals).

%! term_expression(+Term, -Expression)
%  Term must be finite.
term_expression(Term, Expression) :-
    (   var(Term)
    ->  (   linked_predecessor(Term, Inner)
        ->  Expression = ['S', Argument],
            term_expression(Inner, Argument)
        ;   Expression = v(Term)
        )
    ;   atomic(Term)
    ->  Expression = Term
    ;   ( Term = [Head|Tail] -> Name = 'CONS', Terms = [Head, Tail] ; Term =.. [Name|Terms] ),
        Expression = [Name|Arguments],
        maplist(term_expression, Terms, Arguments)
    ).
