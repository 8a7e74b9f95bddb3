% Shadows: copies of terms in which a variable is bound to '$from'(Origin, Value) in place of Value.
% These are the dependency tags of intelligent backtracking, but they name a goal even where it had
% no choice. An origin is by(Goal, Place), written(Place), head(Place) or `unknown`.
%
% A shadow may lag behind its term, but never leads it. A cyclic term's shadow is left behind.

% The value, and the origin of its principal symbol: the last tag on the way, or else Around.
follow(Shadow, Around, Value, Origin) :-
    (   nonvar(Shadow), Shadow = '$from'(Tag, Inner)
    ->  follow(Inner, Tag, Value, Origin)
    ;   Value = Shadow, Origin = Around
    ).

% Shadow has the principal symbol of Term.
shadow_of(Term, Tagged, Shadow) :-
    follow(Tagged, _, Shadow, _),
    (   var(Shadow), nonvar(Term)
    ->  functor(Term, Name, Arity), functor(Shadow, Name, Arity)
    ;   true
    ).

% The head and the tail of a list keep the origin of the list.
shadow_list_parts(Tagged, Head, Tail) :-
    follow(Tagged, none, [Element|Rest], Origin),
    (   Origin == none
    ->  Head = Element, Tail = Rest
    ;   Head = '$from'(Origin, Element), Tail = '$from'(Origin, Rest)
    ).

% The terms of these two shadows have just been unified, and are part of Goal.
follow_unification(Goal, Left, LeftOrigin, Right, RightOrigin) :-
    ( acyclic_term(Goal) -> match(finite, Left, LeftOrigin, Right, RightOrigin, _) ; true ).

% Unifies two shadows as far as their first clash, which is `none` or
% clash(LeftSymbol, LeftOrigin, RightSymbol, RightOrigin).
match(Left, LeftOrigin, Right, RightOrigin, Clash) :-
    match(unsure, Left, LeftOrigin, Right, RightOrigin, Clash).

% Kind is `finite` if no cycle can arise.
match(Kind, TaggedLeft, AroundLeft, TaggedRight, AroundRight, Clash) :-
    follow(TaggedLeft, AroundLeft, Left, LeftOrigin),
    follow(TaggedRight, AroundRight, Right, RightOrigin),
    (   var(Left) -> bind(Kind, Left, Right, RightOrigin), Clash = none
    ;   var(Right) -> bind(Kind, Right, Left, LeftOrigin), Clash = none
    ;   symbol(Left, LeftSymbol),
        symbol(Right, RightSymbol),
        (   LeftSymbol \== RightSymbol
        ->  Clash = clash(LeftSymbol, LeftOrigin, RightSymbol, RightOrigin)
        ;   Left =.. [_|Lefts],
            Right =.. [_|Rights],
            match_all(Lefts, LeftOrigin, Rights, RightOrigin, Kind, Clash)
        )
    ).

match_all([], _, [], _, _, none).
match_all([Left|Lefts], LeftOrigin, [Right|Rights], RightOrigin, Kind, Clash) :-
    match(Kind, Left, LeftOrigin, Right, RightOrigin, First),
    (   First == none
    ->  match_all(Lefts, LeftOrigin, Rights, RightOrigin, Kind, Clash)
    ;   Clash = First
    ).

bind(Kind, Variable, Value, Origin) :-
    (   var(Value) -> Variable = Value
    ;   Kind == unsure, occurs_in(Variable, Value) -> true
    ;   Variable = '$from'(Origin, Value)
    ).

occurs_in(Variable, Tagged) :-
    follow(Tagged, _, Value, _),
    (   var(Value) -> Value == Variable
    ;   compound(Value), genarg(_, Value, Argument), occurs_in(Variable, Argument) -> true
    ).

symbol(Term, Symbol) :-
    (   Term = [_|_] -> Symbol = '$list'(cell)
    ;   compound(Term) -> functor(Term, Name, Arity), Symbol = Name/Arity
    ;   Symbol = Term
    ).

% Whatever is bound in Term but not yet in its shadow has this origin.
catch_up(Shadow, Term, Origin) :-
    ( acyclic_term(Term) -> copy_bindings(Shadow, Term, Origin) ; true ).

copy_bindings(Tagged, Term, Origin) :-
    follow(Tagged, _, Shadow, _),
    (   var(Term) -> true
    ;   var(Shadow) -> copy_term_nat(Term, Copy), Shadow = '$from'(Origin, Copy)
    ;   Shadow =.. [Name|Shadows], Term =.. [Name|Arguments], same_length(Shadows, Arguments)
    ->  maplist(copy_argument(Origin), Shadows, Arguments)
    ;   true
    ).

copy_argument(Origin, Shadow, Term) :- copy_bindings(Shadow, Term, Origin).

% Value-Origin for the outermost parts of Term that have a tag.
tagged_parts(Term, Shadow, Parts) :- phrase(tagged_part(Term, Shadow), Parts).

tagged_part(Term, Shadow) -->
    (   { var(Shadow) } -> []
    ;   { Shadow = '$from'(_, _) } -> { follow(Shadow, _, _, Origin) }, [Term-Origin]
    ;   { nonvar(Term), Term =.. [_|Terms], Shadow =.. [_|Shadows], same_length(Terms, Shadows) }
    ->  foldl(tagged_part, Terms, Shadows)
    ;   []
    ).
