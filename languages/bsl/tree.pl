% The checked program, which the printer and both back ends read, and some questions about it.
%
%   Program   program(Constants, Enumerations, Globals, Routines, main(Variables, Formula, At))
%   Global    global(Variable, Cells, At)    an integer or `unassigned` for each scalar, or []
%   Routine   routine(Kind, Name, Parameters, Formula, At)        Kind is predicate or function
%   Variable  variable(Name, Number, Kind, Type)
%             Kind is table (a global with every part given), global, solution (a variable of the
%             main formula), local, index, value or out.
%   Type      integer | enumeration(Name) | array(Size, Type) | record([Tag-Type, ...])
%   Formula   true | false | assign(Place, Term) | test(Relation, Term, Term) | and(F, G) | or(F, G)
%             | if(Condition, F, G) | all(Loop, F) | some(Loop, F) | local(Variable, F)
%             | call(Name, Arguments, At) | prefer(F, Places, Heuristics, Indexes)
%   Loop      loop(Index, Start, Condition, Step, At)
%   Term      number(Integer) | constant(Name, Integer) | fetch(Place)
%             | operation(Operator, Terms, At) | apply(Name, Arguments, At)
%             | checked(Check, Term, At)                          added by guards.pl
%   Place     place(Variable, Selectors, Type, At)
%   Selector  subscript(Term, Size, ElementType, At) | field(Tag, Position, Offset)
%   Argument  value(Term) | reference(Place) | copy(Term)         a copy is a term given for OUT

:- module(bsl_tree, [subnode/2, is_effect_free/1, negation/2, conjunction/2,
                     disjunction/2, is_scalar/1, type_size/2, place_name/2, constant_value/2,
                     loop_direction/2, solution_type/2, largest_storable/1,
                     largest_computable/1]).

:- use_module(names).

%! largest_storable(-Integer)
%  A variable holds 32 bits. The one value that has no negative stands for unassigned in C.
largest_storable(0x7fffffff).

%! largest_computable(-Integer)
%  Terms are computed in 64 bits.
largest_computable(0x7fffffffffffffff).

%! parts(+Node, -Nodes)
%  Nodes are the formulas, terms, places, selectors and arguments directly inside Node.
parts(true, []).
parts(false, []).
parts(assign(Place, Term), [Place, Term]).
parts(test(_, Left, Right), [Left, Right]).
parts(and(First, Second), [First, Second]).
parts(or(First, Second), [First, Second]).
parts(if(Condition, Then, Else), [Condition, Then, Else]).
parts(all(loop(_, Start, Condition, Step, _), Body), [Start, Condition, Step, Body]).
parts(some(loop(_, Start, Condition, Step, _), Body), [Start, Condition, Step, Body]).
parts(local(_, Body), [Body]).
parts(call(_, Arguments, _), Arguments).
parts(prefer(Body, Places, Heuristics, _), [Body|Others]) :- append(Places, Heuristics, Others).
parts(number(_), []).
parts(constant(_, _), []).
parts(fetch(Place), [Place]).
parts(operation(_, Terms, _), Terms).
parts(apply(_, Arguments, _), Arguments).
parts(checked(_, Term, _), [Term]).
parts(place(_, Selectors, _, _), Selectors).
parts(subscript(Term, _, _, _), [Term]).
parts(field(_, _, _), []).
parts(value(Term), [Term]).
parts(reference(Place), [Place]).
parts(copy(Term), [Term]).

%! subnode(+Node, ?Subnode)
%  Subnode is Node or lies inside it.
subnode(Node, Node).
subnode(Node, Subnode) :- parts(Node, Parts), member(Part, Parts), subnode(Part, Subnode).

%! is_effect_free(+Formula)
%  The formula has no assignment and no call of a predicate. It succeeds at most once.
is_effect_free(true).
is_effect_free(false).
is_effect_free(test(_, _, _)).
is_effect_free(and(First, Second)) :- is_effect_free(First), is_effect_free(Second).
is_effect_free(or(First, Second)) :- is_effect_free(First), is_effect_free(Second).
is_effect_free(if(_, Then, Else)) :- is_effect_free(Then), is_effect_free(Else).
is_effect_free(all(_, Body)) :- is_effect_free(Body).
is_effect_free(some(_, Body)) :- is_effect_free(Body).
is_effect_free(local(_, Body)) :- is_effect_free(Body).

%! negation(+Formula, -Negation)
%  Moves `not` inwards through an effect-free formula, until it vanishes in the tests.
negation(true, false).
negation(false, true).
negation(test(Relation, Left, Right), test(Opposite, Left, Right)) :- relation(Relation, Opposite).
negation(and(First, Second), or(NotFirst, NotSecond)) :-
    negation(First, NotFirst),
    negation(Second, NotSecond).
negation(or(First, Second), and(NotFirst, NotSecond)) :-
    negation(First, NotFirst),
    negation(Second, NotSecond).
negation(if(Condition, Then, Else), if(Condition, NotThen, NotElse)) :-
    negation(Then, NotThen),
    negation(Else, NotElse).
negation(all(Loop, Body), some(Loop, NotBody)) :- negation(Body, NotBody).
negation(some(Loop, Body), all(Loop, NotBody)) :- negation(Body, NotBody).
negation(local(Variable, Body), local(Variable, NotBody)) :- negation(Body, NotBody).

%! conjunction(+Formulas, -Formula)
%  Joins the formulas with `and`, nested to the right.
conjunction(Formulas, Formula) :- joined(Formulas, and, true, Formula).

%! disjunction(+Formulas, -Formula)
%  Joins the formulas with `or`, nested to the right.
disjunction(Formulas, Formula) :- joined(Formulas, or, false, Formula).

joined([], _, Unit, Unit).
joined([First|Others], Connective, Unit, Formula) :-
    (   Others == []
    ->  Formula = First
    ;   Formula =.. [Connective, First, Rest],
        joined(Others, Connective, Unit, Rest)
    ).

%! is_scalar(+Type)
%  An enumeration is an integer that is printed by name.
is_scalar(integer).
is_scalar(enumeration(_)).

%! type_size(+Type, -Size)
%  An object of the type has so many scalar parts.
type_size(integer, 1).
type_size(enumeration(_), 1).
type_size(array(Length, Element), Size) :- type_size(Element, Each), Size is Length * Each.
type_size(record(Fields), Size) :- foldl(add_field_size, Fields, 0, Size).

add_field_size(_-Type, Size0, Size) :- type_size(Type, Own), Size is Size0 + Own.

%! place_name(+Place, -Name)
%  Name is how a message speaks of the place.
place_name(place(variable(Root, _, _, _), Selectors, _, _), Name) :-
    foldl(add_selector_name, Selectors, Root, Name).

add_selector_name(field(Tag, _, _), Whole, Name) :- atomic_list_concat([Whole, '.', Tag], Name).
add_selector_name(subscript(Term, _, _, _), Whole, Name) :-
    subscript_name(Term, Inside),
    atomic_list_concat([Whole, '[', Inside, ']'], Name).

subscript_name(number(Number), Number).
subscript_name(constant(Name, _), Name).
subscript_name(fetch(Place), Name) :- place_name(Place, Name).
subscript_name(checked(_, Term, _), Name) :- subscript_name(Term, Name).
subscript_name(operation(_, _, _), '...').
subscript_name(apply(_, _, _), '...').

%! constant_value(+Term, -Integer)
%  The term has this value whatever the state. Fails if it would divide by zero.
constant_value(number(Value), Value).
constant_value(constant(_, Value), Value).
constant_value(operation(Operator, Terms, _), Value) :-
    maplist(constant_value, Terms, Values),
    (   memberchk(Operator, [/, mod])
    ->  Values = [Dividend, Divisor],
        Divisor =\= 0,
        ( Operator == (/) -> Value is Dividend // Divisor ; Value is Dividend mod Divisor )
    ;   Expression =.. [Operator|Values],
        Value is Expression
    ).

%! loop_direction(+Loop, -Amount)
%  Each step adds this constant, which is not zero, to the index.
loop_direction(loop(Index, _, _, operation(Operator, [Left, Right], _), _), Amount) :-
    (   Operator == (+), Left = fetch(place(Index, _, _, _)) -> constant_value(Right, Amount)
    ;   Operator == (+), Right = fetch(place(Index, _, _, _)) -> constant_value(Left, Amount)
    ;   Operator == (-), Left = fetch(place(Index, _, _, _))
    ->  constant_value(Right, Decrement),
        Amount is -Decrement
    ),
    Amount =\= 0.

%! solution_type(+Program, -Type)
%  The type of what the program prints, with the members of each enumeration in place of its name.
%  Several variables make a record. Fails if the main formula declares none.
solution_type(program(_, Enumerations, _, _, main(Variables, _, _)), Type) :-
    findall(Name-Own, member(variable(Name, _, _, Own), Variables), [Field|Fields]),
    ( Fields == [] -> Field = _-Declared ; Declared = record([Field|Fields]) ),
    spelled_out(Enumerations, Declared, Type).

spelled_out(_, integer, integer).
spelled_out(Enumerations, enumeration(Name), enumeration(Members)) :-
    memberchk(enumeration(Name, Members), Enumerations).
spelled_out(Enumerations, array(Size, Element0), array(Size, Element)) :-
    spelled_out(Enumerations, Element0, Element).
spelled_out(Enumerations, record(Fields0), record(Fields)) :-
    pairs_keys_values(Fields0, Tags, Types0),
    maplist(spelled_out(Enumerations), Types0, Types),
    pairs_keys_values(Fields, Tags, Types).
