% The life of the process: what the executable runs, and what runs when it halts.

:- meta_predicate(at_halt(0)).
:- dynamic('$halt_hook'/1).
:- dynamic([user:message_hook/3, prolog:message//1, prolog:error_message//1]).
:- multifile([user:message_hook/3, prolog:message//1, prolog:error_message//1]).

% Options is a list of file(File), goal(Text), toplevel(Text), language(Name), quiet and
% argv(Arguments).
% The exit status is 1 if a goal fails or a file is missing, and 2 for an uncaught error.
'$main'(Options) :-
    forall(member(argv(Arguments), Options), set_prolog_flag(argv, Arguments)),
    forall(member(quiet, Options), set_prolog_flag(verbose, silent)),
    forall(member(file(File), Options), '$load_argument'(File)),
    forall(member(goal(Text), Options), '$run_argument'(Text)),
    (   '$main_goal'(Goal, Place)
    ->  catch('$run_initialization_goal'(Goal, Place, Status), Ball, '$give_up'(Ball, 2)),
        halt(Status)
    ;   memberchk(language(Name), Options)
    ->  '$run_language'(Name)
    ;   memberchk(toplevel(Text), Options)
    ->  '$run_argument'(Text)
    ;   print_message(banner, welcome),
        prolog
    ),
    halt(0).

% A subcommand such as `sidetrack dural` is main/1 of the library dural/command.
'$run_language'(Name) :-
    current_prolog_flag(argv, Arguments),
    '$find_source'(library(Name/command), Source),
    '$load_source'(Source, user, [imports([])]),
    '$module_source'(Module, Source),
    ( catch(Module:main(Arguments), Ball, '$give_up'(Ball, 2)) -> true ; halt(1) ).

'$load_argument'(File) :- catch(consult(user:File), Ball, '$give_up'(Ball, 1)).

'$run_argument'(Text) :-
    (   catch('$run_goal_text'(Text), Ball, '$give_up'(goal_raised(Text, Ball), 2))
    ->  true
    ;   '$give_up'(goal_failed(Text, command_line), 1)
    ).

'$run_goal_text'(Text) :-
    term_to_atom(Term, Text),
    '$expand_body'(Term, user, Goal),
    '$query'(user:Goal).

'$give_up'(Message, Status) :-
    print_message(error, Message),
    halt(Status).

%! at_halt(+Goal)
%  Runs Goal when the process halts, after the goals that were registered earlier.
at_halt(Goal) :- assertz('$halt_hook'(Goal)).

% Each hook is removed before it runs, so one that halts does not run again.
'$run_halt_hooks' :-
    (   retract('$halt_hook'(Goal))
    ->  catch(\+ \+ '$run_directive'(Goal), Ball, print_message(error, Ball)),
        '$run_halt_hooks'
    ;   true
    ).
