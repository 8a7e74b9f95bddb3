% Calls a predicate with a grid of unlikely arguments. A call may succeed, fail or raise an error,
% but must not crash. Those that do not end are printed. Run it in a folder of no value:
%
%     sidetrack tests/wrong_arguments.pl --memory-limit 64M -g 'try(atom_length/2)' -t halt
%
% public_predicates/1 gives the list to go through. A logical predicate may well search for ever.

:- use_module(library(help)).

% They end the process, run a command, remove files, wait, or change how the others behave.
left_out(Name) :-
    memberchk(Name, [halt, abort, break, prolog, main, shell, system, unix, stop, edit, sleep,
                     delete_file, delete_directory, unlink, rename_file, chdir, working_directory,
                     change_directory, get_single_char, get_key, get_key_no_echo, at_halt,
                     trace, debug, spy, debug_wrong, debug_missing, set_prolog_flag, set_stream,
                     apropos, help, initialization, expects_dialect, module]).

public_predicates(Indicators) :-
    setof(Name/Arity,
          Kind^Title^Template^Text^
          ( '$help':manual(entry(Name/Arity, section(Kind, Title), Template, Text)),
            memberchk(Kind, [core, library]),
            \+ left_out(Name) ),
          Indicators).

value(unbound, _).
value(atom, a).
value(empty, []).
value(one, 1).
value(negative, -1).
value(large, 4611686018427387904).
value(small_limit, 1152921504606846975).
value(huge, X) :- X is -(7 ** 99).
value(float, 1.0e300).
value(string, X) :- atom_string(ab, X).
value(compound, f(_, b)).
value(list, [a, b]).
value(partial, [a|_]).
value(improper, [1|b]).
value(cyclic_term, X) :- X = f(X).
value(cyclic_list, X) :- X = [a|X].
value(cyclic_head, X) :- X = [X].
value(cyclic_goal, X) :- X = (X, X).
value(cyclic_module, X) :- X = m:X.
value(cyclic_quantifier, X) :- X = a^X.
value(cyclic_path, X) :- X = X/a.

% Every value in every position, among arguments that are all alike; and all pairs for two.
kinds(0, []).
kinds(1, [Kind]) :- value(Kind, _).
kinds(2, [First, Second]) :- value(First, _), value(Second, _).
kinds(Arity, Kinds) :-
    Arity > 2,
    member(Filler, [unbound, atom, one, list, empty]),
    Others is Arity - 1,
    length(Rest, Others),
    maplist(=(Filler), Rest),
    value(Kind, _),
    select(Kind, Kinds, Rest).

try(Name/Arity) :-
    stream_property(Report, alias(user_output)),
    forall(( kinds(Arity, Kinds), \+ ends(Name, Kinds) ),
           ( Shown =.. [Name|Kinds], format(Report, '~Nendless: ~q~n', [Shown]) )).

ends(Name, Kinds) :-
    maplist(value, Kinds, Arguments),
    Goal =.. [Name|Arguments],
    catch(call_with_inference_limit(\+ \+ with_output_to(atom(_), Goal), 20000, Result), _, true),
    !,
    Result \== inference_limit_exceeded.
ends(_, _).
