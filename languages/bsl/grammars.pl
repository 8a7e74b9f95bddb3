% Two nonterminals for the passes, which yield their output as the list of a grammar.

:- module(bsl_grammars, [items//1, fold//4]).

:- meta_predicate(fold(5, +, ?, ?, ?, ?)).

%! items(+Items)//
%  Yields the elements of a list.
items(Items, List, Rest) :- append(Items, Rest, List).

%! fold(:Step, +Elements, +State0, -State)//
%  As foldl/4, where Step is a nonterminal.
fold(Step, Elements, State0, State) -->
    (   { Elements = [First|Others] }
    ->  call(Step, First, State0, State1),
        fold(Step, Others, State1, State)
    ;   { State = State0 }
    ).
