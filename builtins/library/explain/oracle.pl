% What is true, as the program is meant: asked of the user, who is never asked twice, or of a
% predicate.

:- dynamic(known_true/1).               % Goal, for all values of its variables
:- dynamic(known_false/1).              % Goal
:- dynamic(known_complete/1).           % Goal, which has no true instance besides those known

%! forget_replies
%  Makes debug_wrong/1 and debug_missing/1 ask again what they have been told.
forget_replies :-
    retractall(known_true(_)),
    retractall(known_false(_)),
    retractall(known_complete(_)).

% Goal is true for all values of its variables.
is_valid(Oracle, \+ Goal) :- !, \+ true_instance(Oracle, user:Goal).
is_valid(oracle(Closure), Goal) :-
    % A new constant stands for any value.
    \+ \+ ( copy_term_nat(Goal, Copy), numbervars(Copy, 0, _), call(Closure, Copy) ).
is_valid(user, Goal) :-
    (   known_true(Known), subsumes_term(Known, Goal)
    ->  true
    ;   is_refuted(Goal)
    ->  fail
    ;   ( ground(Goal) -> Question = 'Is ~w true?' ; Question = 'Is ~w true for all values?' ),
        confirms(Question, Goal)
    ->  remember(known_true, Goal)
    ;   ground(Goal)
    ->  remember(known_false, Goal), fail
    ;   read_instance('A false instance', Goal),
        remember(known_false, Goal),
        fail
    ).

% Goal is false. Makes it the user's false instance, so that later questions are about that.
take_false_instance(user, Goal) :- known_false(Known), subsumes_term(Goal, Known), !, Goal = Known.
take_false_instance(_, _).

is_refuted(Goal) :- known_false(Known), subsumes_term(Goal, Known), !.
is_refuted(Goal) :- known_complete(Known), subsumes_term(Known, Goal), \+ known_true(Goal), !.

true_instance(oracle(Closure), Qualified) :- shown(Qualified, Goal), call(Closure, Goal).
true_instance(user, Qualified) :-
    shown(Qualified, Goal),
    (   ground(Goal)
    ->  is_valid(user, Goal)
    ;   findall(Goal, known_true(Goal), Known),
        (   member(Goal, Known)
        ;   \+ ( known_complete(Complete), subsumes_term(Complete, Goal) ),
            ( Known == [] -> Which = a ; Which = another ),
            new_instance(Which, Goal)
        )
    ).

new_instance(Which, Goal) :-
    format(atom(Question), 'Has ~~w ~w true instance?', [Which]),
    (   confirms(Question, Goal)
    ->  (   read_instance('A true instance', Goal), remember(known_true, Goal)
        ;   new_instance(another, Goal)
        )
    ;   remember(known_complete, Goal),
        fail
    ).

remember(Kind, Goal) :-
    copy_term_nat(Goal, Copy),
    Fact =.. [Kind, Copy],
    assertz(Fact).

% Talking to the user

confirms(Question, Goal) :-
    text_of(Goal, Text),
    format('~N'),
    format(Question, [Text]),
    write(' '),
    flush_output,
    '$read_key'(Key),
    (   memberchk(Key, [y, 'Y']) -> format('yes~n')
    ;   memberchk(Key, [n, 'N']) -> format('no~n'), fail
    ;   memberchk(Key, [a, end_of_file]) -> format('abort~n'), abort
    ;   format('~nPress y for yes, n for no, or a to abort.~n'),
        confirms(Question, Goal)
    ).

% Asks for a value for each variable of Goal.
read_instance(Title, Goal) :-
    '$query_names'(Given),
    distinct_names(Goal, Given, Names),
    term_variables(Goal, Variables),
    format('~w has (end each term with a full stop):~n', [Title]),
    foldl(read_value(Names), Variables, Values, 1, _),
    Variables = Values.

read_value(Names, Variable, Value, Number, Next) :-
    Next is Number + 1,
    term_text(Variable, Names, Text),
    (   atom_string('_', Text)
    ->  format(atom(Prompt), '    variable ~d = ', [Number])
    ;   format(atom(Prompt), '    ~w = ', [Text])
    ),
    read_reply(Prompt, Value).

read_reply(Prompt, Term) :-
    ( is_terminal -> prompt1(Prompt) ; write(Prompt) ),
    flush_output,
    Error = error(syntax_error(_), _),
    catch(read_term(user_input, Read, [variable_names(Names)]), Error, IsBad = true),
    ( Read == end_of_file -> abort ; true ),
    ( line_position(user_input, 0) -> true ; '$skip_line_after'(' ') ),
    (   IsBad == true
    ->  print_message(error, Error),
        read_reply(Prompt, Term)
    ;   Term = Read,
        ( is_terminal -> true ; term_text(Term, Names, Text), format('~w.~n', [Text]) )
    ).
