% Summing up answers in groups. aggregate_all/3,4, which describes the operations, is built in.

:- module(aggregate, [aggregate/3, aggregate/4, foreach/2, free_variables/4]).

:- meta_predicate((aggregate(?, ^, -), aggregate(?, ?, ^, -), foreach(0, 0))).

%! aggregate(+Operation, :Goal, -Result)
%  As aggregate_all/3, but with a Result for each group of answers that bagof/3 would form.
aggregate(Operation, Goal, Result) :-
    '$aggregation'(Operation, Template, Summary),
    bagof(Template, Goal, Answers),
    '$summarise'(Summary, Answers, Result).

%! aggregate(+Operation, ?Discriminator, :Goal, -Result)
%  As aggregate_all/4, but with a Result for each group of answers that setof/3 would form.
aggregate(Operation, Discriminator, Goal, Result) :-
    '$aggregation'(Operation, Template, Summary),
    setof(Discriminator-Template, Goal, Pairs),
    pairs_values(Pairs, Answers),
    '$summarise'(Summary, Answers, Result).

%! foreach(:Generator, :Goal)
%  Calls the conjunction of the instances of Goal, one for each answer of Generator. Unlike
%  forall/2, it keeps the bindings of the variables that occur in Goal alone.
foreach(Generator, Goal) :-
    '$free_variables'(Goal, Generator, Shared),
    '$free_variables'(Goal, Shared, Varying),
    findall(Varying, Generator, Answers),
    copy_term_nat(Shared-Varying-Goal, Pattern),
    maplist(call_instance(Pattern, Shared), Answers).

call_instance(Pattern, Shared, Answer) :-
    copy_term(Pattern, Shared-Answer-Goal),
    call(Goal).

%! free_variables(+Goal, +Template, +Known, -Variables)
%  Variables is Known, with the variables that would group bagof(Template, Goal, _) put in front,
%  the last one first.
free_variables(Goal, Template, Known, Variables) :-
    '$strip_quantifiers'(Goal, user, Plain, Template-Known, Bound),
    '$free_variables'(Plain, Bound, Free),
    reverse(Free, Reversed),
    append(Reversed, Known, Variables).
