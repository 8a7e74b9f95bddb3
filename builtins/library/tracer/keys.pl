% The keys at a port. Stop is stop(Port, Goal, IsSpied).

% key(Key, Command, Echo, Help)
key(c, go(creep), creep, 'go to the next port; also Enter or space').
key(s, go(skip), skip, 'run this goal unseen, to its Exit, Fail or Exception').
key(q, go(quasi_skip), 'quasi-skip', 'skip, but stop at spy points').
key(l, go(leap), leap, 'run to the next spy point').
key(r, go(retry), retry, 'undo this goal, and call it again').
key(f, go(fail), fail, 'make this goal fail').
key(n, nodebug, nodebug, 'switch the debugger off, and go on').
key(a, abort, abort, 'give up the query').
key(b, break, break, 'run queries; Ctrl-D comes back').
key(+, spy, spy, 'set a spy point on this predicate').
key(-, nospy, nospy, 'remove its spy point').
key(d, whole, display, 'show all of the goal').
key(g, ancestors, ancestors, 'list the goals that led here').
key(p, pending, 'pending goals', 'list the goals that are put aside').
key(k, conflict_set, 'conflict set', 'list the choices that are to blame for this failure').
key(v, view, 'view clause', 'show the clause, its place and its variables').
key(x, remove, 'remove clause', 'take that clause out of the program').
key(u, restore, 'restore clause', 'put back the clause that was last removed').
key(e, edit, 'edit clause', 'change that clause in $EDITOR').
key(w, explain(why), why, 'show the proof of this goal').
key(y, explain(why_not), 'why not', 'show where its attempts fail').
key('W', explain(debug_wrong), 'wrong answer', 'find the false clause, by questions').
key('M', explain(debug_missing), 'missing answer', 'find the uncovered goal, by questions').
key(h, help, help, 'list the keys; also ?').

synonym('\n', c).
synonym(' ', c).
synonym(?, h).

% Action is for the machine.
ask(Stop, Extent, Action) :-
    Stop = stop(Port, Goal, IsSpied),
    show_port(Port, Goal, IsSpied, Extent),
    write(' ? '),
    '$read_key'(Pressed),
    ( synonym(Pressed, Key) -> true ; Key = Pressed ),
    (   Key == end_of_file
    ->  at_end_of_keys(Action)
    ;   key(Key, Command, Echo, _)
    ->  format('~w~n', [Echo]),
        command(Command, Stop, Action)
    ;   format('~q~n', [Key]),
        note('That key does nothing here; h lists the keys.', []),
        ask(Stop, 10, Action)
    ).

% Ctrl-D gives up. When a pipe runs dry, the rest of the trace is shown without questions.
at_end_of_keys(creep) :-
    ( is_terminal -> format('abort~n'), abort ; format('creep~n'), leash(none) ).

command(go(Action), _, Action) :- !.
command(nodebug, _, nodebug) :- !, set_prolog_flag(debug, off).
command(abort, _, _) :- !, abort.
command(break, _, again) :-
    !,
    break,
    % The line of an end_of_file that was written out is no key.
    ( line_position(user_input, 0) -> true ; '$skip_line_after'(' ') ).
command(whole, Stop, Action) :- !, ask(Stop, 0, Action).
command(Command, stop(Port, Goal, WasSpied), Action) :-
    Error = error(_, _),
    \+ \+ catch(inspect(Command, Goal), Error, print_message(error, Error)),
    ( Command == spy -> IsSpied = true ; Command == nospy -> IsSpied = false ; IsSpied = WasSpied ),
    ask(stop(Port, Goal, IsSpied), 10, Action).

inspect(help, _) :-
    forall(key(Key, _, Echo, Help), note('~w  ~w~t~25|~w', [Key, Echo, Help])).
inspect(ancestors, _) :-
    '$port_ancestors'(Goals),
    show_goals(Goals, 'It is a goal of the query.').
inspect(pending, _) :-
    '$port_pending_goals'(Goals),
    show_goals(Goals, 'No goal is pending.').
inspect(conflict_set, _) :-
    '$port_conflict_set'(Goals),
    show_goals(Goals, 'So far no open choice is to blame.').
inspect(view, _) :- with_clause(view_clause).
inspect(remove, _) :- with_clause(remove_current).
inspect(edit, _) :- with_clause(edit_current).
inspect(restore, _) :- restore_last.
inspect(spy, _) :- with_goal(change_spy_point(on)).
inspect(nospy, _) :- with_goal(change_spy_point(off)).
inspect(explain(How), Goal) :- with_goal(explain(How, Goal)).

with_goal(Use) :-
    '$port_goal'(Goal),
    ( Goal == none -> note('This port has no goal of its own.', []) ; call(Use, Goal) ).

change_spy_point(Change, _:Goal) :-
    functor(Goal, Name, Arity),
    (   Change == on
    ->  add_spy_point(Name, Arity), note('Spy point on ~q', [Name/Arity])
    ;   remove_spy_point(Name, Arity)
    ->  note('Spy point removed from ~q', [Name/Arity])
    ;   note('There is no spy point on ~q', [Name/Arity])
    ).

% The goal is run anew, on a copy: goals of the trace may be waiting on its variables.
explain(How, goal(_, _, Given, _), Goal) :-
    distinct_names(Goal, Given, Names),
    copy_term_nat(Goal-Names, Copy-Copies),
    '$name_query'(Copies),
    ( call(How, Copy) -> true ; note('It has no proof.', []) ).
