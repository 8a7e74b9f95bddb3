% Writing a clause in the usual layout, so that reading it back gives a variant of it.
%
% Each layout predicate takes the column at which its text begins. A variable carries its name as
% an attribute, since binding it to '$VAR'(Name) would confuse it with such a term in the clause.

:- module(portray_clause, [portray_clause/1, portray_clause/2, portray_clause/3]).

:- use_module(library(terms)).

right_margin(78).

%! portray_clause(@Clause)
%  Writes Clause with a goal on each line, its variables named A, B... or _, and a full stop.
%  The terms that numbervars/3 makes are written as variables too.
portray_clause(Clause) :- current_output(Stream), portray_clause(Stream, Clause).

%! portray_clause(+Stream, @Clause)
%  As portray_clause/1, to Stream.
portray_clause(Stream, Clause) :- portray_clause(Stream, Clause, [numbervars(true)]).

%! portray_clause(+Stream, @Clause, +Options)
%  As portray_clause/2. The option variable_names(Names) names variables that occur more than once.
%  '$VAR'(N) is written as it stands unless numbervars(true) is given.
portray_clause(Stream, Clause, Options) :-
    must_be(list, Options),
    ( memberchk(variable_names(Names), Options) -> true ; Names = [] ),
    current_output(Old),
    setup_call_cleanup(set_output(Stream), portray_named(Clause, Names, Options), set_output(Old)).

portray_named(Clause, Names, Options) :-
    copy_term(Clause-Names, Copy-Given, Constraints),
    with_constraints(Constraints, Copy, Whole),
    (   memberchk(numbervars(true), Options), acyclic_term(Whole)
    ->  mapsubterms(numbered_variable, Whole, Shown),
        term_attvars(Shown, Numbered),
        maplist(naming, Numbered, Taken),
        append(Given, Taken, Reserved)
    ;   Shown = Whole,
        Reserved = Given
    ),
    \+ \+ ( name_variables(Shown, Reserved), clause_layout(Shown) ).

numbered_variable('$VAR'(Label), Variable) :-
    atomic(Label),
    format(atom(Name), '~w', ['$VAR'(Label)]),
    \+ sub_atom(Name, 0, _, _, $),
    give_name(Name, Variable).

with_constraints([], Clause, Clause).
with_constraints([First|Others], Clause, (Head :- Whole)) :-
    (   has_form(Clause, (Head :- Body))
    ->  append([First|Others], [Body], Goals)
    ;   Head = Clause,
        Goals = [First|Others]
    ),
    '$goals_conjunction'(Goals, Whole).

has_form(Term, Form) :- nonvar(Term), Term = Form.

% Variables

name_variables(Term, Given) :-
    term_variables(Term, Variables),
    ( acyclic_term(Term) -> term_singletons(Term, Singletons) ; Singletons = [] ),
    exclude(attvar, Singletons, Anonymous),
    maplist(give_name('_'), Anonymous),
    maplist(give_own_name, Given),
    exclude(attvar, Variables, Shared),
    foldl(give_next_name(Given), Shared, 0, _).

give_own_name(Name = Variable) :-
    ( var(Variable), \+ attvar(Variable) -> give_name(Name, Variable) ; true ).

give_next_name(Given, Variable, Number, Next) :-
    format(atom(Name), '~W', ['$VAR'(Number), [numbervars(true)]]),
    Following is Number + 1,
    (   memberchk(Name = _, Given)
    ->  give_next_name(Given, Variable, Following, Next)
    ;   give_name(Name, Variable),
        Next = Following
    ).

give_name(Name, Variable) :- put_attr(Variable, portray_clause, Name).

naming(Variable, Name=Variable) :- get_attr(Variable, portray_clause, Name).

% Terms

% The term on one line.
text(Term, Priority, Text) :-
    term_variables(Term, Variables),
    maplist(naming, Variables, Names),
    Options = [quoted(true), spacing(next_argument), priority(Priority), variable_names(Names)],
    format(string(Text), '~W', [Term, Options]).

% As text/3, for a place beside an operator, where an atom that is an operator needs parentheses.
operand_text(Term, Priority, Text) :-
    text(Term, Priority, Plain),
    (   atom(Term), current_op(_, _, Term), \+ sub_string(Plain, 0, 1, _, '(')
    ->  format(string(Text), '(~w)', [Plain])
    ;   Text = Plain
    ).

write_operand(Term, Priority) :- operand_text(Term, Priority, Text), write(Text).

new_line(Column) :- nl, tab(Column).

% A term too long for its line has an argument or an element on each line.
term_layout(Term, Priority, Column) :-
    text(Term, Priority, Text),
    string_length(Text, Width),
    right_margin(Margin),
    (   Column + Width > Margin, Column < Margin - 20, broken_layout(Term, Column)
    ->  true
    ;   write(Text)
    ).

broken_layout(List, Column) :-
    is_list(List),
    List \== [],
    Inner is Column + 2,
    write('[ '),
    lines(List, argument_layout, Inner),
    new_line(Column),
    write(']').
broken_layout(Term, Column) :-
    is_prefix_notation(Term),
    Term =.. [Name|Arguments],
    arguments_layout(Name, Arguments, argument_layout, Column).

is_prefix_notation(Term) :-
    compound(Term),
    Term \= [_|_],
    Term \= {_},
    functor(Term, Name, Arity),
    \+ ( Arity =< 2, current_op(_, _, Name) ).

argument_layout(Term, Column) :- term_layout(Term, 999, Column).

arguments_layout(Name, Arguments, Layout, Column) :-
    format(string(Opening), '~q(', [Name]),
    string_length(Opening, Width),
    Inner is Column + Width,
    write(Opening),
    lines(Arguments, Layout, Inner),
    write(')').

lines([Item|Items], Layout, Column) :-
    call(Layout, Item, Column),
    (   Items == []
    ->  true
    ;   write(','),
        new_line(Column),
        lines(Items, Layout, Column)
    ).

% Clauses

clause_layout(Clause) :-
    with_output_to(string(Text), clause_without_stop(Clause)),
    sub_string(Text, _, 1, 0, Last),
    write(Text),
    ( sub_string('#$&*+-./:<=>?@^~\\', _, 1, _, Last) -> write(' .') ; write('.') ),
    nl.

clause_without_stop(Clause) :-
    (   ( var(Clause) ; \+ acyclic_term(Clause) )
    ->  write_operand(Clause, 1200)
    ;   Clause = (Head :- Body), Body == true
    ->  write_operand(Head, 1199)
    ;   Clause =.. [Neck, Head, Body], memberchk(Neck, [:-, -->])
    ->  write_operand(Head, 1199),
        format(' ~w', [Neck]),
        new_line(4),
        body_layout(Body, 4)
    ;   Clause = (:- Directive)
    ->  write(':- '),
        body_layout(Directive, 3)
    ;   write_operand(Clause, 1200)
    ).

% Bodies

body_layout(Body, Column) :-
    (   has_form(Body, (First, Rest))
    ->  goal_layout(First, Column),
        write(','),
        new_line(Column),
        body_layout(Rest, Column)
    ;   goal_layout(Body, Column)
    ).

goal_layout(Goal, Column) :-
    (   \+ compound(Goal)
    ->  write_operand(Goal, 999)
    ;   Goal = (_, _)
    ->  enclosed_layout('( ', body_layout(Goal), ')', Column)
    ;   is_branching(Goal)
    ->  enclosed_layout('(   ', branches_layout(Goal), ')', Column)
    ;   Goal = {Inner}
    ->  enclosed_layout('{ ', body_layout(Inner), '}', Column)
    ;   Goal = (\+ Negated), is_below_negation(Negated)
    ->  write('\\+ '),
        Indented is Column + 3,
        goal_layout(Negated, Indented)
    ;   has_control_argument(Goal, Name, Arguments)
    ->  arguments_layout(Name, Arguments, meta_argument_layout, Column)
    ;   term_layout(Goal, 999, Column)
    ).

enclosed_layout(Opening, Layout, Closing, Column) :-
    write(Opening),
    atom_length(Opening, Width),
    Inner is Column + Width,
    call(Layout, Inner),
    new_line(Column),
    write(Closing).

is_branching((_ ; _)).
is_branching((_ -> _)).
is_branching((_ *-> _)).

is_control(Goal) :- nonvar(Goal), ( Goal = (_, _) -> true ; is_branching(Goal) ).

is_below_negation(Goal) :-
    \+ ( compound(Goal), \+ is_control(Goal), functor(Goal, Name, _),
         current_op(Priority, _, Name), Priority > 900 ).

branches_layout(Goal, Column) :-
    (   has_form(Goal, (Either ; Or))
    ->  branch_layout(Either, Column),
        connective(;, Column),
        branches_layout(Or, Column)
    ;   branch_layout(Goal, Column)
    ).

branch_layout(Goal, Column) :-
    (   compound(Goal), Goal =.. [Arrow, Condition, Then], memberchk(Arrow, [->, *->])
    ->  body_layout(Condition, Column),
        connective(Arrow, Column),
        body_layout(Then, Column)
    ;   body_layout(Goal, Column)
    ).

% Begins a line with the connective under the opening parenthesis.
connective(Name, Column) :-
    new_line(Column - 4),
    write(Name),
    atom_length(Name, Width),
    tab(4 - Width).

% Arguments pairs each argument of a meta-predicate with its declaration.
has_control_argument(Goal, Name, Arguments) :-
    is_prefix_notation(Goal),
    Goal =.. [Name|Terms],
    once(( member(Term, Terms), is_control(Term) )),
    predicate_property(user:Goal, meta_predicate(Declaration)),
    Declaration =.. [_|Kinds],
    pairs_keys_values(Arguments, Kinds, Terms).

meta_argument_layout(Kind-Term, Column) :-
    ( memberchk(Kind, [0, ^]) -> goal_layout(Term, Column) ; argument_layout(Term, Column) ).
