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

% Unifies two shadows as far as their first clash, which is `none` or
% clash(LeftSymbol, LeftOrigin, RightSymbol, RightOrigin).
match(TaggedLeft, AroundLeft, TaggedRight, AroundRight, Clash) :-
    follow(TaggedLeft, AroundLeft, Left, LeftOrigin),
    follow(TaggedRight, AroundRight, Right, RightOrigin),
    (   var(Left) -> bind(Left, Right, RightOrigin), Clash = none
    ;   var(Right) -> bind(Right, Left, LeftOrigin), Clash = none
    ;   symbol(Left, LeftSymbol),
        symbol(Right, RightSymbol),
        (   LeftSymbol \== RightSymbol
        ->  Clash = clash(LeftSymbol, LeftOrigin, RightSymbol, RightOrigin)
        ;   Left =.. [_|Lefts],
            Right =.. [_|Rights],
            match_all(Lefts, LeftOrigin, Rights, RightOrigin, Clash)
        )
    ).

match_all([], _, [], _, none).
match_all([Left|Lefts], LeftOrigin, [Right|Rights], RightOrigin, Clash) :-
    match(Left, LeftOrigin, Right, RightOrigin, First),
    ( First == none -> match_all(Lefts, LeftOrigin, Rights, RightOrigin, Clash) ; Clash = First ).

bind(Variable, Value, Origin) :-
    (   var(Value) -> Variable = Value
    ;   occurs_in(Variable, Value) -> true
    ;   Variable = '$from'(Origin, Value)
    ).

occurs_in(Variable, Tagged) :-
    follow(Tagged, _, Value, _),
    (   var(Value) -> Value == Variable
    ;   compound(Value), arg(_, Value, Argument), occurs_in(Variable, Argument) -> true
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
