% Faults in a BSL program, and how they are reported.
%
% A position is at(File, Line, Column). One fault is thrown as error(bsl_error(Place, Text), _),
% and several as error(bsl_errors(Errors), _), where Errors is a list of bsl_error(Place, Text).

:- module(bsl_faults, [fault/3, raise_faults/1, place_text/2]).

:- multifile(prolog:error_message//1).

prolog:error_message(bsl_error(Place, Text)) --> ['~w: ~w.'-[Place, Text]].
prolog:error_message(bsl_errors([Last])) --> !, prolog:error_message(Last).
prolog:error_message(bsl_errors([First|Others])) -->
    prolog:error_message(First), [nl], prolog:error_message(bsl_errors(Others)).

%! fault(+Position, +Format, +Arguments)
%  Throws the error that the format describes.
fault(Position, Format, Arguments) :-
    place_text(Position, Place),
    format(atom(Text), Format, Arguments),
    throw(error(bsl_error(Place, Text), _)).

%! raise_faults(+Errors)
%  Throws them all at once, unless there are none.
raise_faults([]).
raise_faults([First|Others]) :-
    ( Others == [] -> Formal = First ; Formal = bsl_errors([First|Others]) ),
    throw(error(Formal, _)).

%! place_text(+Position, -Place)
%  Place is the atom File:Line:Column.
place_text(at(File, Line, Column), Place) :- atomic_list_concat([File, Line, Column], :, Place).
