% Writing an answer: equations under the query's own names, then the goals that still wait.
% Part of library(toplevel).

% Extent is whole or abbreviated.
show_answer(Names, Extent) :-
    exclude(is_hidden, Names, Visible),
    copy_term(Visible-Names, Shown-Bindings, Residue),
    maplist(residual_part, Residue, Goals),
    equations(Shown, Equations),
    append(Equations, Goals, Cyclic),
    cut_cycles(Cyclic, Bindings, Finite, CycleNames),
    answer_options(Extent, Budget, Options),
    maplist(abbreviate_part(Budget), Finite, Parts),
    append(Shown, Bindings, Preferred),
    variable_names(Preferred, CycleNames, Parts, VariableNames),
    format(user_output, '~N', []),
    show_parts(Parts, [variable_names(VariableNames)|Options]).

is_hidden(Name = _) :- sub_atom(Name, 0, _, _, '_').

% A part of an answer is part(Role, Term), where Role is value_of(Name), alias(Name, Other) or goal.

residual_part(Qualified, part(goal, Goal)) :- '$unqualified'(Qualified, Goal).

% Of several names for one unbound variable, each is equated with the next.
equations([], []).
equations([Name = Value|Bindings], Equations) :-
    (   nonvar(Value)
    ->  Equations = [part(value_of(Name), Value)|Rest]
    ;   member(Later = Other, Bindings), Other == Value
    ->  Equations = [part(alias(Name, Later), [])|Rest]
    ;   Equations = Rest
    ),
    equations(Bindings, Rest).

% Cycles
%
% Each subterm that is reached twice is replaced by a variable. Those that can be put back without
% closing a cycle are, and the query's own values last, so that a cycle is cut where it has a name.

cut_cycles(Parts, _, Parts, []) :- acyclic_term(Parts), !.
cut_cycles(Cyclic, Bindings, Parts, Names) :-
    '$factor_shared'(Cyclic, @(Skeleton, Shared)),
    partition(is_value_in(Skeleton), Shared, Values, Inner),
    reverse(Values, LastFirst),
    append(Inner, LastFirst, Ordered),
    % Each attempt looks at the whole term.
    ( length(Ordered, Count), Count > 1000 -> Cuts = Ordered ; exclude(put_back, Ordered, Cuts) ),
    foldl(open_cycle, Skeleton, Opened, Cuts-Names, Unnamed-Invented),
    ( length(Extra, 100), append(Extra, _, Unnamed) -> true ; Extra = Unnamed ),
    foldl(name_cycle(Bindings), Extra, Invented, Equations, 1, _),
    append(Opened, Equations, Parts).

is_value_in(Parts, Variable = _) :- member(part(value_of(_), Value), Parts), Value == Variable, !.

put_back(Variable = Term) :- unify_with_occurs_check(Variable, Term).

open_cycle(part(Role, Value), part(Role, Shown), Cuts-Names, Left-OtherNames) :-
    (   Role = value_of(Name), var(Value),
        select(Variable = Term, Cuts, Left), Variable == Value
    ->  Shown = Term,
        Names = [Name = Variable|OtherNames]
    ;   Shown = Value,
        Left-OtherNames = Cuts-Names
    ).

name_cycle(Taken, Variable = Term, Name = Variable, part(value_of(Name), Term), Number, Next) :-
    between(Number, inf, Free),
    atomic_list_concat(['_S', Free], Name),
    \+ memberchk(Name = _, Taken),
    !,
    Next is Free + 1.

% Abbreviation

% A limit on depth alone would still let a bushy term fill the screen, so max_depth(N) is taken as
% a budget of subterms: enough for a list of N numbers.
answer_options(Extent, Budget, Options) :-
    current_prolog_flag(answer_write_options, Given),
    (   selectchk(max_depth(Depth), Given, Options) -> true ; Depth = 0, Options = Given ),
    ( Extent == abbreviated, Depth > 0 -> Budget is 2 * Depth + 1 ; Budget = none ).

abbreviate_part(none, Part, Part) :- !.
abbreviate_part(Budget, part(Role, Term), part(Role, Short)) :-
    Characters is 10 * Budget,
    '$messages':abbreviate(Term, Characters, Short, Budget, _).

% Variables

% The writer takes the first name that a variable has, so the query's come before invented ones.
variable_names(Bindings, CycleNames, Parts, VariableNames) :-
    include(is_unbound, Bindings, Unbound),
    append(CycleNames, Unbound, Given),
    term_singletons(Parts, Singletons),
    maplist(anonymous, Singletons, Anonymous),
    term_variables(Given-Singletons, Named),
    term_variables(Named-Parts, All),
    append(Named, Unnamed, All),
    foldl(invent_name(Bindings), Unnamed, Invented, 0, _),
    append([Given, Anonymous, Invented], VariableNames).

is_unbound(_ = Value) :- var(Value).

anonymous(Variable, '_' = Variable).

invent_name(Taken, Variable, Name = Variable, Number, Next) :-
    between(Number, inf, Free),
    format(atom(Name), '_~W', ['$VAR'(Free), [numbervars(true)]]),
    \+ memberchk(Name = _, Taken),
    !,
    Next is Free + 1.

% Writing

show_parts([], _) :- '$styled'(user_output, bold, write(user_output, true)).
show_parts([Part|Parts], Options) :-
    show_part(Part, Options),
    forall(member(Next, Parts), ( format(user_output, ',~n', []), show_part(Next, Options) )).

show_part(part(alias(Name, Other), _), _) :- show_name(Name), write(user_output, Other).
show_part(part(value_of(Name), Value), Options) :-
    show_name(Name),
    write_term(user_output, Value, [priority(699)|Options]).
show_part(part(goal, Goal), Options) :- write_term(user_output, Goal, [priority(999)|Options]).

show_name(Name) :-
    '$styled'(user_output, bold, write(user_output, Name)),
    write(user_output, ' = ').
