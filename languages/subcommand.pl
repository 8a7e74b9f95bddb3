% What the subcommands of the languages share: their arguments, help and exit codes.

:- module(subcommand, [parse_arguments/5, usage_error/3, without_errors/1]).

:- meta_predicate(without_errors(0)).
:- dynamic(error_was_printed/0).

%! parse_arguments(+Arguments, +Known, +Usage, -Files, -Options)
%  Known is a list of flag(Name) and value(Name), and Options of Name-Value, where the value of a
%  flag is true. A value may be joined on, as in --seed=3 or -DN=8. Usage is Synopsis-Lines, which
%  --help prints. Halts on a wrong argument.
parse_arguments([], _, _, [], []).
parse_arguments([Argument|Arguments], Known, Usage, Files, Options) :-
    Usage = Synopsis-Lines,
    (   memberchk(Argument, ['--help', '-h'])
    ->  format('Usage: ~w~n~n', [Synopsis]),
        forall(member(Line, Lines), format('~w~n', [Line])),
        halt(0)
    ;   Argument == '--'
    ->  Files = Arguments,
        Options = []
    ;   option(Argument, Arguments, Known, Option, Rest)
    ->  Options = [Option|Others],
        parse_arguments(Rest, Known, Usage, Files, Others)
    ;   memberchk(value(Argument), Known)
    ->  usage_error(Synopsis, '~w needs a value', [Argument])
    ;   sub_atom(Argument, 0, _, _, -)
    ->  usage_error(Synopsis, '~w is not an option', [Argument])
    ;   Files = [Argument|Others],
        parse_arguments(Arguments, Known, Usage, Others, Options)
    ).

option(Name, Rest, Known, Name-true, Rest) :- memberchk(flag(Name), Known).
option(Name, [Value|Rest], Known, Name-Value, Rest) :- memberchk(value(Name), Known).
option(Argument, Rest, Known, Name-Value, Rest) :-
    member(value(Name), Known),
    Argument \== Name,
    ( atom_length(Name, 2) -> Prefix = Name ; atom_concat(Name, =, Prefix) ),
    atom_concat(Prefix, Value, Argument).

%! usage_error(+Synopsis, +Format, +Arguments)
%  Says what is wrong with the command line, and halts with status 2.
usage_error(Synopsis, Format, Arguments) :-
    format(atom(Problem), Format, Arguments),
    format(user_error, 'sidetrack: ~w~nUsage: ~w~n', [Problem, Synopsis]),
    halt(2).

%! without_errors(:Goal)
%  Runs Goal once, and halts with status 1 if it fails, or prints or raises an error.
without_errors(Goal) :-
    retractall(error_was_printed),
    (   catch(Goal, error(Formal, Context), print_message(error, error(Formal, Context))),
        \+ error_was_printed
    ->  true
    ;   halt(1)
    ).

:- multifile(user:message_hook/3).
user:message_hook(_, error, _) :- assertz(subcommand:error_was_printed), fail.
