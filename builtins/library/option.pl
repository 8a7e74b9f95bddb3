% Lists of options, each written Name(Value) or Name=Value. The first of a name counts.

:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3]).

%! option(?Option, +Options)
%  Option unifies with the first of Options that has its name.
option(Option, Options) :- select_option(Option, Options, _).

%! option(?Option, +Options, +Default)
%  As option/2, but the value is Default if no option has the name.
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

%! select_option(?Option, +Options, -Rest)
%  As option/2, and Rest has the other options.
select_option(Option, Options, Rest) :-
    take_namesake(Option, Options, Found, Rest),
    Option = Found.

%! select_option(?Option, +Options, -Rest, +Default)
%  As option/3, and Rest has the other options.
select_option(Option, Options, Rest, Default) :-
    (   take_namesake(Option, Options, Found, Others)
    ->  Option = Found,
        Rest = Others
    ;   arg(1, Option, Default),
        Rest = Options
    ).

take_namesake(Option, Options, Found, Rest) :-
    must_be(list, Options),
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    select(Written, Options, Rest),
    canonical(Written, Found),
    !.

canonical(Written, Option) :-
    must_be(nonvar, Written),
    ( Written = (Name=Value), atom(Name) -> Option =.. [Name, Value] ; Option = Written ).

%! merge_options(+New, +Old, -Merged)
%  Merged has the options of New, and those of Old whose name is not in New, sorted by name.
merge_options(New, Old, Merged) :-
    append(New, Old, Written),
    maplist(canonical, Written, Options),
    map_list_to_pairs(option_name, Options, Pairs),
    sort(1, @<, Pairs, Firsts),
    pairs_values(Firsts, Merged).

option_name(Option, Name) :- functor(Option, Name, _).
