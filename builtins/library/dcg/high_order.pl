% Grammar rules that take grammar rules: repetition and options.

:- module(dcg_high_order, [
       sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate((
       sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?),
       optional(//, //, ?, ?), foreach(0, //, ?, ?), foreach(0, //, //, ?, ?))).

%! sequence(:Element, ?List)//
%  An Element for each member of List. Parsing tries the longest list first.
sequence(Element, List) --> elements(List, Element).

elements([Item|Items], Element) --> call(Element, Item), elements(Items, Element).
elements([], _) --> [].

%! sequence(:Element, :Separator, ?List)//
%  An Element for each member of List, with Separator between them. A separator commits to one more
%  element.
sequence(Element, Separator, [Item|Items]) -->
    call(Element, Item),
    later_elements(Items, Element, Separator).
sequence(_, _, []) --> [].

later_elements([Item|Items], Element, Separator) -->
    phrase(Separator),
    !,
    call(Element, Item),
    later_elements(Items, Element, Separator).
later_elements([], _, _) --> [].

%! sequence(:Start, :Element, :Separator, :End, ?List)//
%  The first match of sequence//3 between Start and End.
sequence(Start, Element, Separator, End, List) -->
    phrase(Start),
    sequence(Element, Separator, List),
    phrase(End),
    !.

%! optional(:Match, :Default)//
%  Match if it applies, and Default otherwise.
optional(Match, Default) --> ( phrase(Match) -> [] ; phrase(Default) ).

%! foreach(:Generator, :Element)//
%  An instance of Element for each answer of Generator.
foreach(Generator, Element) --> foreach(Generator, Element, []).

%! foreach(:Generator, :Element, :Separator)//
%  As foreach//2, with Separator between the instances.
foreach(Generator, Element, Separator) -->
    {   '$free_variables'(Element, Generator, Shared),
        findall(Shared-Element, Generator, Instances)
    },
    instances(Instances, Shared, Separator).

instances([], _, _) --> [].
instances([Shared-Element|Instances], Shared, Separator) -->
    phrase(Element),
    ( { Instances == [] } -> [] ; phrase(Separator) ),
    instances(Instances, Shared, Separator).
