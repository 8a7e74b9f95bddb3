% Showing a port. Goal is goal(Depth, Term, Names, Place), or `none` for a jump out of the query.

% A query under the strategy that is being traced, even a directive of a library that is autoloaded,
% would upset its tags and take up its pending goals.
port(Port, Goal, IsSpied) :-
    '$get_strategy'(Spec),
    setup_call_cleanup('$set_default_strategy'(chronological),
                       once(visit(Port, Goal, IsSpied)),
                       '$set_default_strategy'(Spec)).

visit(no_jump(Kind, Culprit, Place), _, _) :-
    !,
    obstacle_text(Kind, Reason),
    ( Culprit == branch -> Who = 'a branch' ; format(atom(Who), '~q', [Culprit]) ),
    ( Place == none -> At = '' ; place_text(Place, Where), atom_concat(' at ', Where, At) ),
    format(user_output, '~N', []),
    '$styled'(user_output, faint, format(user_output, '   % No jump: ~w~w ~w', [Who, At, Reason])),
    nl(user_output),
    '$leave_port'(creep).
visit(Port, Goal, IsSpied) :-
    functor(Port, Name, _),
    on_terminal_streams(
        (   IsSpied == false, unleashed(Name)
        ->  show_port(Port, Goal, IsSpied, 10), nl, Action = creep
        ;   ask(stop(Port, Goal, IsSpied), 10, Action)
        )),
    '$leave_port'(Action).

obstacle_text(effect, 'has had an effect').
obstacle_text(possible_effect, 'may have an effect').
obstacle_text(possible_cut, 'may cut its clause').

refused_port(Port, Goal, IsSpied) :-
    on_terminal_streams(note('There is no running call to do that to.', [])),
    port(Port, Goal, IsSpied).

port_name(call, 'Call', green).
port_name(exit, 'Exit', green).
port_name(redo, 'Redo', yellow).
port_name(fail, 'Fail', red).
port_name(exception, 'Exception', magenta).
port_name(jump, 'Jump', cyan).
port_name(delay, 'Delay', blue).
port_name(wake, 'Wake', blue).

show_port(Port, Goal, IsSpied, Extent) :-
    functor(Port, Name, _),
    port_name(Name, Title, Colour),
    ( IsSpied == true -> format('~N * ') ; format('~N   ') ),
    '$styled'(user_output, [bold, Colour], format('~w:', [Title])),
    (   Goal = goal(Depth, Term, Given, _)
    ->  distinct_names(Term-Port, Given, Names),
        goal_text(Term, Names, Extent, Text),
        format(' (~d) ~w', [Depth, Text])
    ;   Names = [],
        write(' (0) to the end of the search')
    ),
    show_details(Port, Names, Extent).

show_details(exception(Ball), Names, Extent) :-
    !,
    ( subsumes_term(error(_, _), Ball) -> arg(1, Ball, Shown) ; Shown = Ball ),
    term_text(Shown, Names, Extent, Text),
    format(' raised ~w', [Text]).
show_details(jump(Bindings, Skipped), Names, Extent) :-
    !,
    show_listed(Bindings, ' because of ', ', ', binding_text(Names, Extent)),
    plural(Skipped, choice, Choices),
    format(', skipping ~w', [Choices]).
show_details(delay([]), _, _) :- !, write(' until its turn').
show_details(delay(Variables), Names, _) :-
    !,
    term_variables(Variables, Distinct),
    show_listed(Distinct, ' on ', ', ', variable_text(Names)).
show_details(wake(Binding), Names, Extent) :-
    !,
    show_listed([Binding], ' by ', '', binding_text(Names, Extent)).
show_details(_, _, _).

show_listed([], _, _, _).
show_listed([Item|Items], Before, Between, Describe) :-
    call(Describe, Item, Text),
    format('~w~w', [Before, Text]),
    show_listed(Items, Between, Between, Describe).

variable_text(Names, Variable, Text) :- term_text(Variable, Names, Text).

binding_text(Names, Extent, Name = Value, Text) :-
    term_text(Value, Names, Extent, Shown),
    format(string(Text), '~w = ~w', [Name, Shown]).

% Lists of goals

show_goals([], Otherwise) :- !, note(Otherwise, []).
show_goals(Goals, _) :-
    Most = 25,
    forall(( nth1(Number, Goals, goal(Depth, Term, Names, Place)), Number =< Most ),
           (   goal_text(Term, Names, 10, Text),
               (   Place == none
               ->  note('(~d) ~w', [Depth, Text])
               ;   place_text(Place, Where),
                   note('(~d) ~w   % called at ~w', [Depth, Text, Where])
               )
           )),
    ( length(Goals, Count), Count > Most -> note('...', []) ; true ).

note(Format, Arguments) :- format('~N      '), format(Format, Arguments), nl.
