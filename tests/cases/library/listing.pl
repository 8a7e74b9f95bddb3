% listing/1 and portray_clause/1,2,3.

:- dynamic(fact/2).
fact(1, [a, 'B c']).
fact(X, f(X, _)).
:- dynamic(none/0).
rule(X) :- fact(X, _), \+ none.

prints(Goal, Lines) :-
    with_output_to(atom(Text), Goal),
    atomic_list_concat(Found, '\n', Text),
    append(Lines, [''], Found).

reads_back(Clause) :-
    with_output_to(atom(Text), portray_clause(Clause)),
    term_to_atom(Read, Text),
    Read =@= Clause.

case(portray_clause(f(X, _, X, 'A b', [1, 2|_])), output('f(A, _, A, \'A b\', [1, 2|_]).\n')).
case(( current_output(S), portray_clause(S, f(X, Y, X, Y), [variable_names(['A'=Y])]) ),
     output('f(B, A, B, A).\n')).
case(portray_clause((a :- true)), output('a.\n')).
case(prints(portray_clause(f(X)), _), true(\+ attvar(X))).
case((current_output(S), portray_clause(S, a)), output('a.\n')).
case(prints(portray_clause((a :- b, (c -> d ; e, f))), X),
     true(X == ['a :-', '    b,', '    (   c', '    ->  d', '    ;   e,', '        f', '    ).'])).
case(prints(portray_clause((a :- \+ (b, c))), X),
     true(X == ['a :-', '    \\+ ( b,', '         c', '       ).'])).
case(prints(portray_clause((a :- forall(b, (c, d)))), X),
     true(X == ['a :-', '    forall(b,', '           ( c,', '             d', '           )).'])).
case(prints(portray_clause((:- a, b)), X), true(X == [':- a,', '   b.'])).
case((dif(V, a), prints(portray_clause(p(V)), X)), true(X == ['p(A) :-', '    dif(A, a).'])).
case((numlist(1, 40, L), prints(portray_clause((a :- p(L))), [_, X|_])), true(X == '    p([ 1,')).

case(prints(portray_clause(f('$VAR'(0), '$VAR'('X'), Y, Y, _, '$VAR'(x))),
            ['f(A, X, B, B, _, ''$VAR''(x)).']), true).
case((assertz(numbered('$VAR'(1))),
      prints(listing(numbered), [':- dynamic numbered/1.', '', 'numbered(''$VAR''(1)).', ''])),
     true).
case(reads_back((a :- (b, c), d)), true).
case(reads_back((a :- ((b ; c) ; d), (e -> f -> g), ((h -> i) -> j ; k *-> l))), true).
case(reads_back((a :- X, \+ X, \+ \+ (b :- c), \+ (-), m:(b, c), {d, e})), true).
case(reads_back((a :- X = - , X = -(1), X = - 1, X = -(-(1)), X = 1 - -1)), true).
case(reads_back((a :- (dynamic), b = (:-))), true).
case(reads_back(((a :- b) :- c)), true).
case(reads_back(((:-) :- (:-))), true).
case(reads_back((a --> [b], {c}, !)), true).
case(reads_back(+), true).
case(reads_back(a = #), true).
case(reads_back(_), true).
case((length(L, 60), reads_back((p(L) :- q(L, f(L))))), true).

case(prints(listing(fact/2), X),
     true(X == [':- dynamic fact/2.', '', 'fact(1, [a, \'B c\']).', 'fact(A, f(A, _)).', ''])).
case(prints(listing(rule), X), true(X == ['rule(A) :-', '    fact(A, _),', '    \\+ none.', ''])).
case(prints(listing([none/0]), X), true(X == [':- dynamic none/0.', '', ''])).
case(prints(listing(fact(2, _)), X),
     true(X == [':- dynamic fact/2.', '', 'fact(2, f(2, _)).', ''])).
case((prints(listing, Lines), memberchk('rule(A) :-', Lines)), true).
case(listing(no_such), error(existence_error(procedure, no_such))).
case(listing(_), error(instantiation_error)).

:- multifile(hooked/1).
hooked(1).
iso_case(with_output_to(atom(Text), listing), true(sub_atom(Text, _, _, _, 'hooked(1).'))).
