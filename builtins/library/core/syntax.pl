% Looking up operators and character conversions, and writing with portray/1.

%! current_op(?Priority, ?Specifier, ?Name)
%  Name is an operator with this priority and specifier.
current_op(Priority, Specifier, Name) :-
    '$operators'(Priority, Specifier, Name, Pattern, Matches),
    member(Pattern, Matches).

%! current_char_conversion(?From, ?To)
%  While the flag char_conversion is on, the reader takes From for To.
current_char_conversion(From, To) :-
    '$character_conversions'(From, To, Matches),
    member(From-To, Matches).

:- '$declare_hook'(user:portray/1, [write_term/2, write_term/3, format/1, format/2, format/3]).

%! print(@Term)
%  As writeq/1, but portray/1 in module user is first offered each subterm that is not a variable.
%  If it succeeds, what it wrote stands for that subterm.
print(Term) :- write_term(Term, [portray(true), numbervars(true), quoted(true)]).

%! print(+Stream, @Term)
%  As print/1, to Stream.
print(Stream, Term) :- write_term(Stream, Term, [portray(true), numbervars(true), quoted(true)]).

% The writer runs no Prolog, so it is handed a term in which portray/1's texts are already in place.
'$portray_and_write'(Stream, Term, Depth, Options) :-
    '$portray_term'(Depth, Term, Shown),
    '$write_portrayed'(Stream, Shown, Options).

'$portray_term'(Depth, Term, Shown) :-
    (   ( var(Term) ; Depth =< 0 )
    ->  Shown = Term
    ;   with_output_to(string(Text), \+ \+ user:portray(Term))
    ->  Shown = '$portrayed'(Text)
    ;   ( atomic(Term) ; Term = '$VAR'(_) )
    ->  Shown = Term
    ;   Term = [_|_]
    ->  '$portray_elements'(Depth, Term, Shown)
    ;   Below is Depth - 1,
        Term =.. [Name|Arguments],
        maplist('$portray_term'(Below), Arguments, ShownArguments),
        Shown =.. [Name|ShownArguments]
    ).

% A list is offered whole and by its elements, but not by its tails.
'$portray_elements'(Depth, List, Shown) :-
    (   List == []
    ->  Shown = []
    ;   Depth > 0, nonvar(List), List = [Element|Rest]
    ->  Below is Depth - 1,
        Shown = [ShownElement|ShownRest],
        '$portray_term'(Below, Element, ShownElement),
        '$portray_elements'(Below, Rest, ShownRest)
    ;   '$portray_term'(Depth, List, Shown)
    ).
