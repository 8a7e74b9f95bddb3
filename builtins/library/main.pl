% The entry point of a script that says `:- initialization(main, main).` and defines main/1.

:- module('$script', [main/0]).

%! main
%  Calls the program's main/1 with the list of command-line arguments.
main :-
    ( '$main_goal'(Module:_, _) -> true ; Module = user ),
    (   current_predicate(Module:main/1)
    ->  current_prolog_flag(argv, Arguments),
        call(Module:main, Arguments)
    ;   throw(error(existence_error(procedure, main/0), main/0))
    ).
