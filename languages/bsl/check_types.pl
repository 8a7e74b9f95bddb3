% The checker's part for types, and for the initial values of global variables.

:- module(bsl_check_types, [check_type/3, declare_tags/3, same_shape/2, type_text/2,
                            check_constant/3, initial_cells/5]).

:- use_module(library(assoc)).
:- use_module(check_terms).
:- use_module(faults).
:- use_module(names).
:- use_module(syntax).
:- use_module(tree).

most_scalar_parts(10000000).

%! check_type(+Form, +Scope, -Type)
%  The form describes this type.
check_type(Form, Scope, Type) :-
    type(Form, Scope, Type),
    type_size(Type, Size),
    (   most_scalar_parts(Most), Size > Most
    ->  form_position(Form, At),
        fault(At, 'a type can have at most ~D scalar parts', [Most])
    ;   true
    ).

type(name(integer, _), _, integer) :- !.
type(Form, Scope, Type) :- meaning(Form, Scope, type(Type)), !.
type(list([name(array, _)|Parts], At), Scope, Type) :-
    !,
    (   Parts = [list([Size|Sizes], _), ElementForm]
    ->  type(ElementForm, Scope, Element),
        array_type([Size|Sizes], Scope, Element, Type)
    ;   fault(At, 'expected (array (size ...) type)', [])
    ).
type(list([name(record, _)|Forms], At), Scope, record(Fields)) :-
    !,
    ( Forms == [] -> fault(At, 'a record needs a field', []) ; true ),
    maplist(field(Scope), Forms, TagForms, Fields),
    require_distinct(TagForms).
type(Form, Scope, _) :- misplaced(Form, Scope, 'a type').

array_type([], _, Element, Element).
array_type([Form|Forms], Scope, Element, array(Size, Inner)) :-
    check_constant(Form, Scope, Size),
    (   Size > 0
    ->  array_type(Forms, Scope, Element, Inner)
    ;   form_position(Form, At),
        fault(At, 'the size of an array must be positive, not ~d', [Size])
    ).

field(Scope, Form, TagForm, Tag-Type) :-
    (   Form = list([TagForm, TypeForm], _)
    ->  new_name(TagForm, Tag),
        type(TypeForm, Scope, Type)
    ;   form_position(Form, At),
        fault(At, 'expected (tag type)', [])
    ).

%! declare_tags(+Type, +Scope0, -Scope)
%  Makes the record tags inside the type known.
declare_tags(integer, Scope, Scope).
declare_tags(enumeration(_), Scope, Scope).
declare_tags(array(_, Element), Scope0, Scope) :- declare_tags(Element, Scope0, Scope).
declare_tags(record(Fields), Scope0, Scope) :- foldl(declare_field, Fields, Scope0, Scope).

declare_field(Tag-Type, Scope0, Scope) :-
    put_assoc(tag(Tag), Scope0, tag, Scope1),
    declare_tags(Type, Scope1, Scope).

%! same_shape(+Type1, +Type2)
%  The types are equal, if every enumeration counts as integer.
same_shape(First, Second) :- is_scalar(First), !, is_scalar(Second).
same_shape(array(Size, First), array(Size, Second)) :- same_shape(First, Second).
same_shape(record(First), record(Second)) :- maplist(same_field, First, Second).

same_field(Tag-First, Tag-Second) :- same_shape(First, Second).

%! type_text(+Type, -Text)
%  Text is the type as a program would write it.
type_text(integer, integer).
type_text(enumeration(Name), Name).
type_text(array(Size, Element), Text) :-
    type_text(Element, Inner),
    format(atom(Text), '(array (~d) ~w)', [Size, Inner]).
type_text(record(Fields), Text) :-
    maplist(field_text, Fields, Texts),
    atomic_list_concat(Texts, ' ', Inner),
    format(atom(Text), '(record ~w)', [Inner]).

field_text(Tag-Type, Text) :- type_text(Type, Inner), format(atom(Text), '(~w ~w)', [Tag, Inner]).

%! check_constant(+Form, +Scope, -Value)
%  The form is a term of constants, with this value.
check_constant(Form, Scope, Value) :-
    check_term(Scope, Form, Term),
    form_position(Form, At),
    (   constant_value(Term, Value)
    ->  largest_storable(Largest),
        ( abs(Value) =< Largest -> true ; fault(At, '~d does not fit in 32 bits', [Value]) )
    ;   ( subnode(Term, fetch(_)) ; subnode(Term, apply(_, _, _)) )
    ->  fault(At, 'expected a constant', [])
    ;   fault(At, 'division by zero', [])
    ).

%! initial_cells(+Forms, +Type, +Scope, +At, -Cells)
%  The forms give these values to the scalar parts of the type. The brackets around an aggregate,
%  and the tags in a record, may be left out. U leaves a scalar unassigned.
initial_cells(Forms, Type, Scope, At, Cells) :-
    phrase(object(Type, Scope, At, Forms, Rest), Cells),
    require_no_more(Rest).

require_no_more([]).
require_no_more([Form|_]) :- form_position(Form, At), fault(At, 'too many initial values', []).

object(_, _, At, [], _) --> !, { fault(At, 'too few initial values', []) }.
object(Type, Scope, _, [Form|Rest], Rest) -->
    { is_scalar(Type) },
    !,
    ( { Form = name('U', _) } -> [unassigned] ; { check_constant(Form, Scope, Value) }, [Value] ).
object(Type, Scope, _, [list(Forms, At)|Rest], Rest) -->
    { \+ ( Forms = [name(Symbol, _)|_], operator(Symbol) ) },
    !,
    contents(Type, Scope, At, Forms, Surplus),
    { require_no_more(Surplus) }.
object(Type, Scope, At, Forms, Rest) --> contents(Type, Scope, At, Forms, Rest).

contents(array(Size, Element), Scope, At, Forms, Rest) -->
    (   { Size =:= 0 }
    ->  { Rest = Forms }
    ;   object(Element, Scope, At, Forms, Later),
        { Fewer is Size - 1 },
        contents(array(Fewer, Element), Scope, At, Later, Rest)
    ).
contents(record(Fields), Scope, At, Forms, Rest) -->
    (   { Fields = [Tag-Type|Others] }
    ->  { Forms = [name(Tag, _)|Values] -> true ; Values = Forms },
        object(Type, Scope, At, Values, Later),
        contents(record(Others), Scope, At, Later, Rest)
    ;   { Rest = Forms }
    ).
