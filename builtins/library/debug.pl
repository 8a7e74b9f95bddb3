% Assertions, and messages that are switched on by topic.

:- module(prolog_debug, [assertion/1, debug/1, debug/3, nodebug/1, debugging/1]).

:- meta_predicate(assertion(0)).

:- dynamic(active_topic/1).

%! assertion(:Goal)
%  Throws error(assertion_failed(Goal), _) if Goal fails. Binds nothing.
assertion(Goal) :-
    (   \+ Goal
    ->  throw(error(assertion_failed(Goal), _))
    ;   true
    ).

%! debug(+Topic)
%  Switches on the messages whose topic unifies with Topic.
debug(Topic) :- assertz(active_topic(Topic)).

%! nodebug(+Topic)
%  Undoes each debug/1 whose topic unifies with Topic.
nodebug(Topic) :- retractall(active_topic(Topic)).

%! debugging(?Topic)
%  The messages of Topic are switched on.
debugging(Topic) :- ( ground(Topic) -> once(active_topic(Topic)) ; active_topic(Topic) ).

%! debug(+Topic, +Format, +Arguments)
%  Writes a comment line to user_error, as format/2 would, if Topic is switched on.
debug(Topic, Format, Arguments) :-
    (   \+ active_topic(Topic)
    ->  true
    ;   format(string(Message), Format, Arguments),
        format(user_error, '% ~w~n', [Message])
    ).
