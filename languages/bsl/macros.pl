% Macros by template: after (dm name (parameter ...) template), a list that begins with the name
% stands for the template, with the arguments in place of the parameters. A last parameter whose
% name ends in ... takes all remaining arguments, and is spliced in.
%
% A variable that the template itself quantifies is renamed, so it cannot capture one in an
% argument. Any other name in the template means what it means where the macro is used.

:- module(bsl_macros, [expand_macros/2]).

:- use_module(library(assoc)).
:- use_module(faults).
:- use_module(grammars).
:- use_module(names).
:- use_module(syntax).

deepest_expansion(200).

%! expand_macros(+Forms, -Expanded)
%  Expanded are the forms of a program other than its macro definitions, with no macro left.
expand_macros(Forms, Expanded) :-
    empty_assoc(Macros),
    top_forms(Forms, Macros, Expanded).

top_forms([], _, []).
top_forms([Form|Forms], Macros, Expanded) :-
    (   Form = list([name(dm, _)|Parts], At)
    ->  define(Parts, At, Macros, More),
        top_forms(Forms, More, Expanded)
    ;   expand(Macros, 1, Form, One),
        Expanded = [One|Others],
        top_forms(Forms, Macros, Others)
    ).

define([NameForm, list(ParameterForms, _), Template], At, Macros, More) :-
    !,
    new_name(NameForm, Name),
    ( get_assoc(Name, Macros, _) -> fault(At, 'the macro ~w is defined twice', [Name]) ; true ),
    maplist(new_name, ParameterForms, Parameters),
    require_distinct(ParameterForms),
    (   append(_, [name(Early, EarlyAt), _|_], ParameterForms), takes_rest(Early)
    ->  fault(EarlyAt, 'only the last parameter can end in ...', [])
    ;   true
    ),
    findall(Own, ( quantified(Template, Own), \+ memberchk(Own, Parameters) ), Owns),
    put_assoc(Name, Macros, macro(Parameters, Owns, Template), More).
define(_, At, _, _) :- fault(At, 'expected (dm name (parameter ...) template)', []).

takes_rest(Parameter) :- sub_atom(Parameter, _, _, 0, '...').

quantified(list([name(Quantifier, _), Bound|_], _), Name) :-
    memberchk(Quantifier, ['A', 'E']),
    (   Bound = name(Name, _)
    ;   Bound = list(Declarations, _), member(list([name(Name, _)|_], _), Declarations)
    ).
quantified(list(Forms, _), Name) :- member(Form, Forms), quantified(Form, Name).

expand(Macros, Depth, Form, Expanded) :-
    (   Form = list([name(Name, _)|Arguments], At), get_assoc(Name, Macros, Macro)
    ->  instantiate(Macro, Name, Arguments, At, Depth, Instance),
        Deeper is Depth + 1,
        expand(Macros, Deeper, Instance, Expanded)
    ;   Form = list(Forms, At)
    ->  Expanded = list(Inner, At),
        maplist(expand(Macros, Depth), Forms, Inner)
    ;   Expanded = Form
    ).

% The arguments hold only marks of lesser depth, so the depth makes a name new.
instantiate(macro(Parameters, Owns, Template), Name, Arguments, At, Depth, Instance) :-
    (   deepest_expansion(Limit), Depth > Limit
    ->  fault(At, 'the macro ~w expands without end', [Name])
    ;   bindings(Parameters, Arguments, Bindings)
    ->  substitute(Template, use(Bindings, Owns, Depth), Forms, []),
        ( Forms = [Instance] -> true ; fault(At, 'the macro ~w must give one form', [Name]) )
    ;   atomic_list_concat([Name|Parameters], ' ', Pattern),
        fault(At, 'expected (~w)', [Pattern])
    ).

bindings([], [], []).
bindings([Parameter|Parameters], Arguments, [Parameter-Forms|Bindings]) :-
    (   takes_rest(Parameter)
    ->  Forms = Arguments, Rest = []
    ;   Arguments = [One|Rest], Forms = [One]
    ),
    bindings(Parameters, Rest, Bindings).

substitute(number(Number, At), _) --> [number(Number, At)].
substitute(name(Name, At), use(Bindings, Owns, Depth)) -->
    (   { memberchk(Name-Forms, Bindings) }
    ->  items(Forms)
    ;   { memberchk(Name, Owns) }
    ->  { atomic_list_concat([Name, '\'', Depth], Marked) },
        [name(Marked, At)]
    ;   [name(Name, At)]
    ).
substitute(list(Forms, At), Use) -->
    { phrase(substitute_all(Forms, Use), Inner) },
    [list(Inner, At)].

substitute_all([], _) --> [].
substitute_all([Form|Forms], Use) --> substitute(Form, Use), substitute_all(Forms, Use).
