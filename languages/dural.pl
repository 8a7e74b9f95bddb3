% library(dural): DURAL statements from within Prolog. A file whose name ends in .dural needs no
% library, and is simply consulted. The language is in dural/; start at reader.pl.

:- module(dural, [dural/1]).

:- use_module(dural/reader).

:- meta_predicate(dural(:)).

%! dural(+Text)
%  Adds the clauses and definitions of Text to the program, and then runs its goal statements.
%  Fails if one of them terminates abnormally.
dural(Qualified) :-
    strip_module(Qualified, Module, Text),
    run_text(Text, Module).
