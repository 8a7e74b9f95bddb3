% What one compilation knows and has made so far, and how it gives up.
%
% A context is a table that is updated in place. Its keys are
%
%     module, source(Indicator), sorts(Indicator), constructors(Sort)    from the file
%     basic(Indicator), auxiliary(Indicator)                             see basic.pl
%     closure(Pattern)                                                   the paper's set of patterns
%     done(Task), taken(Name), counter(Stem)
%
% An origin is origin(Name/Arity, File:Line): the clause of the source that something comes from.

:- module(first_order_context,
          [ new_context/1, recall/3, remember/3, next_number/3, new_predicate_name/3,
            refuse/1, require_bound/3, within/2 ]).

:- use_module(library(assoc)).
:- use_module(variables).

:- meta_predicate(within(+, 0)).

new_context(context(Table)) :- empty_assoc(Table).

recall(context(Table), Key, Value) :- get_assoc(Key, Table, Value).

remember(Context, Key, Value) :-
    arg(1, Context, Old),
    put_assoc(Key, Old, Value, New),
    setarg(1, Context, New).

%! next_number(+Context, +Stem, -Number)
%  Counts from 0, for each Stem by itself.
next_number(Context, Stem, Number) :-
    ( recall(Context, counter(Stem), Number) -> true ; Number = 0 ),
    Next is Number + 1,
    remember(Context, counter(Stem), Next).

%! new_predicate_name(+Context, +Words, -Name)
%  Name joins Words, and is used neither by this file nor by another of the same module.
new_predicate_name(Context, Words, Name) :-
    atomic_list_concat(Words, '_', Stem),
    next_number(Context, Stem, Uses),
    ( Uses =:= 0 -> Candidate = Stem ; atomic_list_concat([Stem, Uses], '_', Candidate) ),
    recall(Context, module, Module),
    (   ( recall(Context, taken(Candidate), _) ; current_predicate(Module:Candidate/_) )
    ->  new_predicate_name(Context, Words, Name)
    ;   Name = Candidate,
        remember(Context, taken(Name), true)
    ).

%! refuse(+Reason)
%  Ends the compilation. messages.pl words the reasons.
refuse(Reason) :- throw(refusal(Reason)).

%! require_bound(+Quantified, +Term, +Why)
%  Refuses if a quantified variable, which nothing has given a value yet, is in Term.
require_bound(Quantified, Term, Why) :-
    (   variables_inside(Quantified, Term, [Variable|_])
    ->  variable_name(Variable, Name),
        refuse(unbound(Name, Why))
    ;   true
    ).

%! within(+Origin, :Goal)
%  A refusal in Goal is about the clause Origin, unless it names one already.
within(Origin, Goal) :- catch(Goal, refusal(Reason), throw(refusal(Reason, Origin))).
