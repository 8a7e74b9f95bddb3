% Collecting the answers of a goal in groups, and summing them up. All of it rests on findall/3.

:- meta_predicate((
       bagof(?, ^, -), setof(?, ^, -), ^(?, 0),
       aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -), '$answer_or_fold'(+, ?, 0, -))).

% Inference loses sight of a goal that is taken apart, and would count it as an effect.
:- '$declare_purity'(order_sensitive, [bagof/3, setof/3, aggregate_all/3, aggregate_all/4]).

%! bagof(?Template, :Goal, -Bag)
%  Bag has an instance of Template for each answer of Goal. There is one Bag for each binding of
%  the variables of Goal that are neither in Template nor marked by Variable^Goal, and none if
%  Goal fails.
bagof(Template, Goal, Bag) :- '$bagof'(Template, Goal, Bag, bagof/3, Bag).

%! setof(?Template, :Goal, -Set)
%  As bagof/3, but each Set is sorted and has no duplicates.
setof(Template, Goal, Set) :-
    '$bagof'(Template, Goal, Set, setof/3, Bag),
    sort(Bag, Set).

'$bagof'(Template, Quantified, Result, Culprit, Bag) :-
    '$strip_quantifiers'(Quantified, user, Module:Goal, Template, Bound),
    '$check_bagof'(Goal, Result, Culprit),
    '$free_variables'(Goal, Bound, Free),
    (   Free == []
    ->  findall(Template, Module:Goal, Answers),
        Answers = [_|_],
        Bag = Answers
    ;   ( Free = [Only] -> Witness = Only ; Witness = Free ),
        findall(Witness-Template, Module:Goal, Pairs),
        '$share_witness_variables'(Pairs, _),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Witness-Bag, Groups)
    ).

'$check_bagof'(Goal, Result, Culprit) :-
    (   var(Goal)
    ->  throw(error(instantiation_error, context(Culprit, _)))
    ;   \+ callable(Goal)
    ->  throw(error(type_error(callable, Goal), context(Culprit, _)))
    ;   '$is_list_or_partial_list'(Result)
    ->  true
    ;   throw(error(type_error(list, Result), context(Culprit, _)))
    ).

% Takes off the prefixes Variables^ and Module:, in any order, and adds the former to Bound.
'$strip_quantifiers'(Term, Module, Goal, Bound0, Bound) :-
    '$strip_quantifiers'(Term, [], Module, Goal, Bound0, Bound).

'$strip_quantifiers'(Term, Outer, Module, Goal, Bound0, Bound) :-
    '$expect_not_among'(Outer, Term),
    (   nonvar(Term), Term = Variables^Inner
    ->  '$strip_quantifiers'(Inner, [Term|Outer], Module, Goal, Variables-Bound0, Bound)
    ;   nonvar(Term), Term = Qualifier:Inner, atom(Qualifier)
    ->  '$strip_quantifiers'(Inner, [Term|Outer], Qualifier, Goal, Bound0, Bound)
    ;   Goal = Module:Term,
        Bound = Bound0
    ).

% Free has the variables of Term that are not in Bound.
'$free_variables'(Term, Bound, Free) :-
    term_variables(Bound, BoundVariables),
    term_variables(BoundVariables-Term, Variables),
    append(BoundVariables, Free, Variables).

% Gives all witnesses the same first variable, the same second and so on. Variants are identical
% after that, so sorting brings them together.
'$share_witness_variables'([], _).
'$share_witness_variables'([Witness-_|Pairs], Shared) :-
    term_variables(Witness, Variables),
    append(Variables, _, Shared),
    '$share_witness_variables'(Pairs, Shared).

%! ^(?Variables, :Goal)
%  In bagof/3 and setof/3, keeps Variables from forming groups. Elsewhere it calls Goal, except
%  under the flag iso, where it is an unknown procedure.
_^Quantified :-
    (   current_prolog_flag(iso, false)
    ->  '$strip_quantifiers'(Quantified, user, Goal, [], _),
        call(Goal)
    ;   current_prolog_flag(unknown, error),
        throw(error(existence_error(procedure, (^)/2), (^)/2))
    ).

%! aggregate_all(+Operation, :Goal, -Result)
%  Result sums up all answers of Goal. Operation is count, sum(Expression), max(Expression),
%  min(Expression), max(Expression, Witness), min(Expression, Witness), bag(Template),
%  set(Template), or a compound term of these. The extremes fail if there is no answer.
aggregate_all(Operation, Goal, Result) :-
    '$aggregation'(Operation, Template, Summary),
    (   ( Summary = sum ; Summary = extreme(_, _) )
    ->  findall(Answer, '$answer_or_fold'(Summary, Template, Goal, Answer), Answers)
    ;   findall(Template, Goal, Answers)
    ),
    '$summarise'(Summary, Answers, Result).

% Whenever findall/3 holds many answers, they are taken out, and one that stands for them goes in.
'$answer_or_fold'(Summary, Template, Goal, Answer) :-
    call(Goal),
    (   '$spill_bag'(Held),
        '$fold'(Summary, Held, Answer)
    ;   Answer = Template
    ).

'$fold'(sum, Answers, Sum) :- sum_list(Answers, Sum).
'$fold'(extreme(Order, _), Answers, Best) :- '$extreme'(Answers, Order, Best).

%! aggregate_all(+Operation, ?Discriminator, :Goal, -Result)
%  As aggregate_all/3, over the answers that differ in Discriminator or in what Operation names.
aggregate_all(Operation, Discriminator, Goal, Result) :-
    '$aggregation'(Operation, Template, Summary),
    findall(Discriminator-Template, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Answers),
    '$summarise'(Summary, Answers, Result).

% An operation is a Template to collect from each answer, and a Summary to make of them all.
'$aggregation'(Operation, Template, Summary) :-
    (   var(Operation)
    ->  instantiation_error(Operation)
    ;   '$simple_aggregation'(Operation, Template, Summary)
    ->  true
    ;   compound(Operation)
    ->  '$expect_acyclic'(Operation),
        Operation =.. [Name|Operations],
        maplist('$aggregation', Operations, Template, Summaries),
        Summary = each(Name, Summaries)
    ;   type_error(aggregate_template, Operation)
    ).

'$simple_aggregation'(count, 1, sum).
'$simple_aggregation'(count(_), 1, sum).
'$simple_aggregation'(sum(Expression), Expression, sum).
'$simple_aggregation'(bag(Template), Template, bag).
'$simple_aggregation'(set(Template), Template, set).
'$simple_aggregation'(max(Expression), Expression-[], extreme(>, value)).
'$simple_aggregation'(min(Expression), Expression-[], extreme(<, value)).
'$simple_aggregation'(max(Expression, Witness), Expression-Witness, extreme(>, max)).
'$simple_aggregation'(min(Expression, Witness), Expression-Witness, extreme(<, min)).

'$summarise'(sum, Answers, Sum) :- sum_list(Answers, Sum).
'$summarise'(bag, Answers, Answers).
'$summarise'(set, Answers, Set) :- sort(Answers, Set).
'$summarise'(extreme(Order, Form), Answers, Result) :-
    '$extreme'(Answers, Order, Value-Witness),
    ( Form == value -> Result = Value ; Result =.. [Form, Value, Witness] ).
'$summarise'(each(Name, Summaries), Rows, Result) :-
    '$summarise_columns'(Summaries, Rows, Results),
    Result =.. [Name|Results].

'$summarise_columns'([], _, []).
'$summarise_columns'([Summary|Summaries], Rows, [Result|Results]) :-
    maplist('$first_and_rest', Rows, Column, Rests),
    '$summarise'(Summary, Column, Result),
    '$summarise_columns'(Summaries, Rests, Results).

'$first_and_rest'([First|Rest], First, Rest).

% Expressions count by their value; what is no expression counts by the standard order.
'$extreme'([Expression-Witness|Answers], Order, Best) :-
    '$value_or_term'(Expression, Value),
    '$extreme'(Answers, Order, Value, Witness, Best).

'$extreme'([], _, Record, Holder, Record-Holder).
'$extreme'([Expression-Witness|Answers], Order, Record, Holder, Best) :-
    '$value_or_term'(Expression, Value),
    (   '$surpasses'(Order, Value, Record)
    ->  '$extreme'(Answers, Order, Value, Witness, Best)
    ;   '$extreme'(Answers, Order, Record, Holder, Best)
    ).

'$surpasses'(>, Value, Record) :-
    ( number(Value), number(Record) -> Value > Record ; Value @> Record ).
'$surpasses'(<, Value, Record) :- '$surpasses'(>, Record, Value).

'$value_or_term'(Term, Value) :-
    (   compound(Term)
    ->  catch(Value is Term, error(type_error(_, _), _), Value = Term)
    ;   Value = Term
    ).
