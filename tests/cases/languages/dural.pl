% DURAL. The numbered examples of the paper are run by tests/cli/test_dural.py.

:- use_module(library(dural)).
:- consult('clauses.dural').

% Numerals

case('ADD'(2, 3, Z), all(Z, [5])).
case('ADD'(X, Y, 2), all(X-Y, [0-2, 1-1, 2-0])).
case('ADD'(2, 3, 6), false).
case(('ADD'(2, Y, Z), Z = 7), true(Y == 5)).
case(('ADD'(2, Y, Z), Y = 7), true(Z == 9)).
case(('ADD'(2, _, Z), Z = 1), false).
case(('ADD'(1, X, Z), 'ADD'(1, Y, Z)), true(X == Y)).
case(('ADD'(1, X, A), 'ADD'(1, X, B)), true(A == B)).
case('ADD'(2, foo, Z), all(Z, ['S'('S'(foo))])).
case('ADD'(1, Y, 'S'(foo)), all(Y, [foo])).
case(dural('-(SAME (S (S 0)) 2) -(SAME (S *X) 1000000000000) -(OUT *X)'), output('999999999999\n')).
case(dural('-(SAME *X (S *Y)) -(SAME *Y (S *X)) -(OUT *X)'), error(dural(infinite_term))).
case(dural('-(SAME *X (F *X)) -(OUT *X)'), error(dural(infinite_term))).

% Printing

case(dural('-(OUT NIL (CONS A *T) (LIST 1 (F b)) \'(A (B)) (1 2))'),
     output('NIL (CONS A *T) (1 (F b)) (A (B)) (1 2)\n')).
case(dural('-(OUT (PLUS 1 (TIMES 2 3)) (PLUS X 1) (AND P Q))'), output('7 (PLUS X 1) (AND P Q)\n')).
case(dural('-(TWICE *X) +(QUERY *X)'), output('A\n')).
case(dural('-(SAME 1 2) +(QUERY 1)'), output('')).

% The three outcomes of an executable literal

case('BIG'(11), true).
case('BIG'(9), false).                  % NIL does not go on to the clause +(GE 9 10).
case('BIG'(X), all(X, [9, 'MANY'])).
case('BIG'('MANY'), true).
case(dural('- EX (GREATERP (PLUS 1 2) 2) +(NULL NIL) +(EQ A A)'), true).
case(dural('- EX (GREATERP A 2)'), false).
case(dural('- EX (EQ *X A)'), false).
case('LOOPLESS'(_), false).

% Predicates of Prolog and C++

case(dural('- EX (atom_length HELLO *N) +(ANS *N)'), output('5\n')).
case(dural('- EX (atom_length HELLO 4)'), false).
case(dural('- EX (atom_length *A 7) +(ANS *A)'), false).
case(dural('- EX (upcase_atom *A UNKNOWN) +(ANS *A)'), output('fallback\n')).
case(dural('- EX (between 1 5 *N) +(GREATERP *N 3) +(ANS *N)'), output('4\n')).
case(dural('-(append (LIST A) (LIST B) *L) +(ANS *L)'), output('(A B)\n')).

% Lisp

case(dural('-(OUT (FACT 20))'), output('2432902008176640000\n')).
case(dural('-(OUT (FIND B (LIST A B C)) (FIND D (LIST A)))'), output('(B C) NIL\n')).
case(dural('-(OUT (BOTH 1 2) (BOTH NIL 2) (SQUARE 7))'), output('2 NIL 49\n')).
case(dural('-(OUT (QUOTIENT 1 0))'), output('(QUOTIENT 1 0)\n')).
case(dural('(DE F (X) (ADD1 Y))'), error(dural(not_a_parameter('Y')))).
case(dural('(DE F (X X) X)'), error(dural(bad_parameter('X')))).
case(dural('(DE F (X) (COND X))'), error(dural(bad_branch('X')))).

% Fast and fixed clauses

case('SUM'(2, 3, Z), all(Z, [5])).
case('SUM'(2, 3, 5), true).
case('SUM'(2, _, 5), false).
case('SUM'(X, Y, 'PLUS'(1, 2)), all(X-Y, [1-2])).
case(dural('- S (SUM 2 3 5)'), true).
case(dural('- S (ADD 2 3 5)'), false).
case(dural('-(COLOUR *C) +(QUERY *C)'), output('RED\nGREEN\nBLUE\n')).
case(dural('- S (COLOUR *C) +(QUERY *C)'), output('RED\nBLUE\n')).
case(dural('+(P *X) -(P *X)'), error(dural(tautology))).

% Synthesis

case(dural('-(INDS SUMOF) -(INDS PRODUCT) - S (PRODUCT 300 200 *Z) +(ANS *Z)'), output('60000\n')).
case(dural('-(INDS JOIN) -(JOIN *X *Y (LIST A)) +(QUERY *X *Y)'), output('NIL (A)\n(A) NIL\n')).
case('SUMOF'(5, 6, Z), all(Z, [11])).
case('SUMOF'(-1, 6, _), false).
case(dural('-(INDS SUMOF) -(SUMOF 2 *Y 5) +(QUERY *Y)'), output('3\n')).
case(dural('-(INDS JOIN) +(PP JOIN)'),
     output('(DE JOIN (*T *L) (COND ((NULL *T) *L) (T (CONS (CAR *T) (JOIN (CDR *T) *L)))))\n')).
case(dural('-(INDS TRIANGLE) - S (TRIANGLE 100 *T) +(ANS *T)'), output('5050\n')).
case(dural('-(INDS POWER) - S (POWER 100 *T) +(ANS *T)'),
     output('1267650600228229401496703205376\n')).
case(dural('-(INDS WRAP) - S (WRAP A 2 *T) +(ANS *T)'), output('(BOX (BOX A))\n')).
case(dural('-(INDS NOTHING)'), error(dural(no_induction('NOTHING', clause_count(0), _)))).
case(dural('-(INDS COLOUR)'), error(dural(no_induction(_, clause_count(3), _)))).
case(dural('-(INDS HALF)'), error(dural(no_induction(_, not_variables(step), _)))).
case(dural('-(INDS STUCK)'), error(dural(no_induction(_, not_smaller(_, _), _)))).
case(dural('-(INDS LOOSE)'), error(dural(no_induction(_, unknown_value(_), _)))).
case(dural('-(INDS EARLY)'), error(dural(no_induction(_, not_derived(_, 'ADD'), _)))).

% GETC and PUTC

case(dural('- EX (GETC (+(*P RED))) +(QUERY *P)'), output('COLOUR\n')).
case(dural('- EX (GETC (+(ADD 3 *Y *Z) -(ADD *X *Y *W))) +(ANS *X *Z)'), output('2 (S *W)\n')).
case(dural('-(SAME *X (F (LIST 1))) +(PUTC (+(NEW *X)))\n-(NEW *Y) +(ANS *Y)'),
     output('(F (1))\n')).
case(dural('-(LISTINDS MIRROR) - S (MIRROR (LIST A B C) *R) +(ANS *R)'), output('(C B A)\n')).
case(dural('- EX (PUTC (A B))'), error(dural(not_a_clause('PUTC')))).
