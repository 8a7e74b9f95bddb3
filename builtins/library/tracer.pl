% The tracer: Byrd's ports, and those of the strategies. builtins/debugging/tracer.cpp decides where
% to stop, and calls port/3 there.

:- module('$tracer', [trace/0, notrace/0, debug/0, nodebug/0, tracing/0, debugging/0,
                      spy/1, nospy/1, nospyall/0, leash/1]).

:- use_module(library(tracer/text)).

:- include(tracer/ports).
:- include(tracer/keys).
:- include(tracer/clauses).

:- dynamic(spy_point/2).                % Name, Arity; the arity may be unbound
:- dynamic(unleashed/1).                % Port

%! trace
%  Starts the tracer, which shows each port from the next call on. Press h there for its keys.
trace :- set_mode(trace).

%! notrace
%  Stops the tracer. It starts again at a spy point, if there are any.
notrace :- ( spy_point(_, _) -> set_mode(debug) ; set_mode(off) ).

%! debug
%  Runs goals without showing them, until a spy point is reached.
debug :- set_mode(debug).

%! nodebug
%  Switches the debugger off. The spy points are kept for the next debug/0 or trace/0.
nodebug :- set_mode(off).

%! tracing
%  The tracer is on.
tracing :- '$debugger_mode'(trace).

set_mode(Mode) :-
    ( Mode == off -> set_prolog_flag(debug, off) ; set_prolog_flag(debug, on) ),
    '$set_debugger_mode'(Mode).

%! debugging
%  Says whether the debugger is on, and lists the spy points and the ports that wait for a key.
debugging :-
    '$debugger_mode'(Mode),
    findall(Point, ( spy_point(Name, Arity), spy_text(Name, Arity, Point) ), Points),
    findall(Port, ( port_name(Port, _, _), \+ unleashed(Port) ), Leashed),
    format('Mode: ~w~nSpy points: ~w~nLeashed ports: ~w~n', [Mode, Points, Leashed]).

%! spy(+Which)
%  Makes the tracer stop at the ports of Name/Arity, of Name//Arity, of every predicate called
%  Name, or of each in a list. It switches the debugger on.
spy(Which) :-
    spy_points(Which, spy/1, Points),
    forall(member(Name/Arity, Points),
           (   add_spy_point(Name, Arity),
               spy_text(Name, Arity, Text),
               (   is_known(Name, Arity)
               ->  print_message(informational, format('Spy point on ~w', [Text]))
               ;   print_message(warning, format('Spy point on ~w, which is not defined', [Text]))
               )
           )),
    ( '$debugger_mode'(off) -> debug ; true ).

%! nospy(+Which)
%  Removes spy points, which are named as for spy/1.
nospy(Which) :-
    spy_points(Which, nospy/1, Points),
    forall(member(Name/Arity, Points),
           (   spy_text(Name, Arity, Text),
               (   remove_spy_point(Name, Arity)
               ->  print_message(informational, format('Spy point removed from ~w', [Text]))
               ;   print_message(warning, format('There is no spy point on ~w', [Text]))
               )
           )).

%! nospyall
%  Removes all spy points.
nospyall :- ignore(remove_spy_point(_, _)).

add_spy_point(Name, Arity) :-
    retractall(spy_point(Name, Arity)),
    assertz(spy_point(Name, Arity)),
    pass_spy_points.

remove_spy_point(Name, Arity) :-
    \+ \+ spy_point(Name, Arity),
    retractall(spy_point(Name, Arity)),
    pass_spy_points.

pass_spy_points :-
    findall(Name/Arity, spy_point(Name, Arity), Points),
    '$set_spy_points'(Points).

spy_points(Which, Culprit, Points) :-
    ( is_list(Which) -> List = Which ; List = [Which] ),
    maplist(spy_indicator(Culprit), List, Points).

spy_indicator(Culprit, Qualified, Point) :-
    strip_module(Qualified, _, Which),
    (   \+ ground(Which) -> throw(error(instantiation_error, context(Culprit, _)))
    ;   atom(Which) -> Point = Which/_
    ;   indicator(Which, Point) -> true
    ;   throw(error(type_error(predicate_indicator, Which), context(Culprit, _)))
    ).

indicator(Qualified/Arity, Name/Arity) :-
    strip_module(Qualified, _, Name), atom(Name), integer(Arity), between(0, 1024, Arity).
indicator(Name//Written, Point) :-
    integer(Written), Arity is Written + 2, indicator(Name/Arity, Point).

spy_text(Name, Arity, Text) :-
    ( var(Arity) -> format(atom(Text), '~q', [Name]) ; format(atom(Text), '~q', [Name/Arity]) ).

is_known(Name, Arity) :- \+ \+ ( current_module(Module), current_predicate(Module:Name/Arity) ), !.
is_known(Name, Arity) :-
    \+ \+ ( between(0, 8, Arity), functor(Head, Name, Arity),
            predicate_property(user:Head, defined) ).

%! leash(+Ports)
%  The tracer waits for a key at these ports, and only shows the others. Ports is all, none, or a
%  list of call, exit, redo, fail, exception, jump, delay and wake. +Port and -Port change one port.
%  tight, half and loose are as in Edinburgh Prolog. A spy point always waits.
leash(Ports) :-
    ( is_list(Ports) -> List = Ports ; List = [Ports] ),
    maplist(leash_change, List, Changes),
    (   List \== [], forall(member(Change, List), ( Change = +_ ; Change = -_ ))
    ->  true
    ;   change_leash(-all)
    ),
    maplist(change_leash, Changes).

leash_change(Given, Change) :-
    (   nonvar(Given), ( Given = +Set ; Given = -Set )
    ->  Change = Given
    ;   Set = Given, Change = +Set
    ),
    (   var(Set) -> throw(error(instantiation_error, context(leash/1, _)))
    ;   ( Set == none ; Set == off ; port_set(Set, _) ) -> true
    ;   throw(error(domain_error(port, Set),
                    context(leash/1, 'the choice is all, none, call, exit, redo, fail, exception, \c
                                      jump, delay, wake, tight, half, loose')))
    ).

change_leash(+Set) :- forall(port_set(Set, Port), retractall(unleashed(Port))).
change_leash(-Set) :- forall(( port_set(Set, Port), \+ unleashed(Port) ), assertz(unleashed(Port))).

port_set(Port, Port) :- port_name(Port, _, _).
port_set(all, Port) :- port_name(Port, _, _).
port_set(full, Port) :- port_name(Port, _, _).
port_set(tight, Port) :- port_name(Port, _, _), Port \== exit.
port_set(half, Port) :- member(Port, [call, redo]).
port_set(loose, call).
