% The interactive toplevel: read a query, show its answers, and so on to the end of the input.

:- module('$toplevel', [prolog/0, abort/0]).

%! prolog
%  Runs a toplevel until the end of the input.
prolog :-
    repeat,
    catch(read_query(Query, Names), Ball, recover_from_reading(Ball, Query)),
    (   Query == end_of_file
    ->  !,
        nl(user_output)
    ;   catch(answer(Query, Names), Error, report(Error)),
        fail
    ).

%! abort
%  Gives up the query, and returns to the toplevel.
abort :- throw('$aborted').

read_query(Query, Names) :-
    flush_output(user_output),
    prompt1('?- '),
    setup_call_cleanup(prompt(Old, '|    '),
                       read_term(user_input, Query, [variable_names(Names)]),
                       prompt(_, Old)),
    ( Query == end_of_file -> true ; skip_blank_rest_of_line ).

% An input that fails for another reason than its syntax would fail for ever.
recover_from_reading(Ball, end_of_file) :-
    report(Ball),
    Ball \= error(syntax_error(_), _).

report(Ball) :- Ball == '$aborted', !, print_message(informational, aborted).
report(Ball) :- print_message(error, Ball).

% The query itself may read, and should start on a new line.
skip_blank_rest_of_line :-
    (   line_position(user_input, 0)
    ->  true
    ;   peek_char(user_input, Char),
        (   Char == '%' -> skip_line
        ;   memberchk(Char, [' ', '\t', '\n']) -> get_char(user_input, _), skip_blank_rest_of_line
        ;   true
        )
    ).

skip_line :-
    peek_char(user_input, Char),
    (   Char == end_of_file -> true
    ;   get_char(user_input, _), ( Char == '\n' -> true ; skip_line )
    ).

% Answers

answer(Query, Names) :-
    (   '$expand_body'(Query, user, Goal),
        call_cleanup('$query'(user:Goal), Finished = true),
        show_answer(Names),
        ( Finished == true -> true ; \+ wants_more )
    ->  format(user_output, '.~n~n', [])
    ;   format(user_output, '~Nfalse.~n~n', [])
    ).

% From a pipe, a line that is no reply is left to be the next query.
wants_more :-
    (   stream_property(Input, alias(user_input)), stream_property(Input, tty(true))
    ->  format(user_output, ' ', []),
        flush_output(user_output),
        prompt1(''),
        peek_char(user_input, Reply),
        skip_line,
        memberchk(Reply, [;, ' ', n])
    ;   flush_output(user_output),
        peek_char(user_input, Reply),
        memberchk(Reply, [;, '.', '\n']),
        skip_line,
        Reply == (;),
        format(user_output, ' ;~n', [])
    ).

show_answer(Names) :-
    copy_term(Names, Bindings, Residue),
    equations(Bindings, Equations),
    maplist(residual_part, Residue, Goals),
    append(Equations, Goals, Parts),
    variable_names(Bindings, Parts, VariableNames),
    format(user_output, '~N', []),
    show_parts(Parts, VariableNames).

% Of several names for one unbound variable, each is equated with the next.
equations([], []).
equations([Name = Value|Bindings], Equations) :-
    (   is_hidden(Name)
    ->  Equations = Rest
    ;   nonvar(Value)
    ->  Equations = [binding(Name, Value)|Rest]
    ;   member(Later = Other, Bindings), Other == Value, \+ is_hidden(Later)
    ->  Equations = [alias(Name, Later)|Rest]
    ;   Equations = Rest
    ),
    equations(Bindings, Rest).

is_hidden(Name) :- sub_atom(Name, 0, _, _, '_').

residual_part(Qualified, goal(Goal)) :- ( Qualified = user:Goal -> true ; Goal = Qualified ).

% The writer takes the first name that a variable has, so the query's come before invented ones.
variable_names(Bindings, Parts, VariableNames) :-
    include(is_unbound, Bindings, Given),
    term_variables(Given, Named),
    term_variables(Named-Parts, All),
    append(Named, Unnamed, All),
    foldl(invent_name(Bindings), Unnamed, Invented, 0, _),
    append(Given, Invented, VariableNames).

is_unbound(_ = Value) :- var(Value).

invent_name(Bindings, Variable, Binding, Number, Next) :-
    format(atom(Name), '_~W', ['$VAR'(Number), [numbervars(true)]]),
    Following is Number + 1,
    (   memberchk(Name = _, Bindings)
    ->  invent_name(Bindings, Variable, Binding, Following, Next)
    ;   Binding = (Name = Variable),
        Next = Following
    ).

show_parts([], _) :- write(user_output, true).
show_parts([Part|Parts], Names) :-
    show_part(Part, Names),
    forall(member(Next, Parts), ( format(user_output, ',~n', []), show_part(Next, Names) )).

show_part(alias(Name, Other), _) :- format(user_output, '~w = ~w', [Name, Other]).
show_part(binding(Name, Value), Names) :-
    format(user_output, '~w = ', [Name]),
    show_term(Value, 699, Names).
show_part(goal(Goal), Names) :- show_term(Goal, 999, Names).

show_term(Term, Priority, Names) :-
    write_term(user_output, Term,
               [quoted(true), portray(true), priority(Priority), variable_names(Names)]).
