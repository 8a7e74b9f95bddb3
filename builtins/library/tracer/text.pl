% Goals, clauses and places as the tracer and the explanations show them.

:- module('$debug_text',
          [term_text/3, term_text/4, goal_text/3, goal_text/4, distinct_names/3, place_text/2,
           show_clause/2, plural/3, is_terminal/0, on_terminal_streams/1]).

:- meta_predicate(on_terminal_streams(0)).

% Names is a list of Name = Term, the most fitting first. Depth 0 shows all of the term.
term_text(Term, Names, Text) :- term_text(Term, Names, 30, Text).

term_text(Term, Names, Deepest, Text) :-
    distinct_names(Term, Names, Distinct),
    Room is 10 * Deepest,
    fitting_depth([Term], Room, 0, Deepest, Depth),
    format(string(Text), '~W',
           [Term, [quoted(true), portray(true), spacing(next_argument), max_depth(Depth),
                   priority(999), variable_names(Distinct)]]).

% The size of a bushy term, and of one with several cycles, is exponential in the depth. So it is
% cut off at the level that uses up the room for subterms.
fitting_depth(Level, Room, Above, Deepest, Depth) :-
    length(Level, Width),
    Left is Room - Width,
    Here is Above + 1,
    (   ( Level == [] ; Here >= Deepest )
    ->  Depth = Deepest
    ;   Left < 0, Here >= 3
    ->  Depth = Here
    ;   foldl(add_arguments, Level, Next, []),
        fitting_depth(Next, Left, Here, Deepest, Depth)
    ).

add_arguments(Term, List, Rest) :-
    ( compound(Term) -> Term =.. [_|Arguments], append(Arguments, Rest, List) ; List = Rest ).

goal_text(Goal, Names, Text) :- goal_text(Goal, Names, 30, Text).

goal_text(Goal, _, _, Text) :- Goal == '$branches', !, atom_string('( ... ; ... )', Text).
goal_text(Goal, Names, Depth, Text) :-
    as_written(Goal, Written),
    term_text(Written, Names, Depth, Text).

% The machine has added the caller's module to the meta-arguments.
as_written(Goal, Written) :-
    compound(Goal),
    \+ \+ ( genarg(_, Goal, Argument), subsumes_term(user:_, Argument) ),
    predicate_property(user:Goal, meta_predicate(_)),
    !,
    Goal =.. [Name|Arguments],
    maplist(without_user, Arguments, Plain),
    Written =.. [Name|Plain].
as_written(Goal, Goal).

without_user(Term, Plain) :- ( subsumes_term(user:_, Term) -> Term = user:Plain ; Plain = Term ).

% Gives each variable of Term a name of its own. In a recursion several have the same name, and the
% later ones get primes. One without a name is _ if it occurs once, and otherwise _A, _B and so on.
distinct_names(Term, Names, Distinct) :-
    term_variables(Term, All),
    ( length(Variables, 200), append(Variables, _, All) -> true ; Variables = All ),
    foldl(take_name(Variables), Names, [], Named),
    ( acyclic_term(Term) -> term_singletons(Term, Singletons) ; Singletons = [] ),
    foldl(invent_name(Singletons), Variables, Named-0, Distinct-_).

take_name(Variables, Name = Variable, Named, More) :-
    (   var(Variable), holds(Variables, Variable), \+ has_name(Named, Variable)
    ->  unused_name(Name, Named, Unused),
        More = [Unused = Variable|Named]
    ;   More = Named
    ).

invent_name(Singletons, Variable, Named-Count, More-Next) :-
    (   has_name(Named, Variable)
    ->  More-Next = Named-Count
    ;   holds(Singletons, Variable)
    ->  More-Next = ['_' = Variable|Named]-Count
    ;   format(atom(Name), '_~W', ['$VAR'(Count), [numbervars(true)]]),
        unused_name(Name, Named, Unused),
        Next is Count + 1,
        More = [Unused = Variable|Named]
    ).

unused_name(Name, Named, Unused) :-
    (   Name \== '_', memberchk(Name = _, Named)
    ->  atom_concat(Name, '\'', Primed), unused_name(Primed, Named, Unused)
    ;   Unused = Name
    ).

holds(Variables, Variable) :- member(Other, Variables), Other == Variable, !.

has_name(Named, Variable) :- member(_ = Other, Named), Other == Variable, !.

place_text(none, 'an asserted clause').
place_text(File:Line, Text) :-
    file_base_name(File, Base),
    format(atom(Text), '~w:~d', [Base, Line]).

% Writes the clause to the current output, each line after Indent.
show_clause(Handle, Indent) :-
    '$clause_source'(Handle, source(_, Head, Body, Names, _)),
    ( Body == true -> Clause = Head ; Clause = (Head :- Body) ),
    with_output_to(string(Text),
                   ( current_output(Stream),
                     portray_clause(Stream, Clause, [variable_names(Names)]) )),
    split_string(Text, '\n', '', Lines),
    forall(( member(Line, Lines), \+ string_length(Line, 0) ), format('~w~w~n', [Indent, Line])).

plural(1, Noun, Text) :- !, format(atom(Text), '1 ~w', [Noun]).
plural(Count, Noun, Text) :- format(atom(Text), '~d ~ws', [Count, Noun]).

is_terminal :- stream_property(Input, alias(user_input)), stream_property(Input, tty(true)), !.

% Runs Goal once. The program may have redirected the streams.
on_terminal_streams(Goal) :-
    current_input(Input),
    current_output(Output),
    setup_call_cleanup(( set_input(user_input), set_output(user_output) ),
                       once(Goal),
                       ( set_input(Input), set_output(Output) )).
