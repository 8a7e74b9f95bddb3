% The front end as a whole: from the text of a program to the tree that tree.pl describes.
%
% Constants, types and global variables must be defined before other definitions use them. The
% bodies of routines, and the main formula, see every definition.

:- module(bsl_program, [read_program/3, read_program/4]).

:- use_module(library(assoc)).
:- use_module(assignments).
:- use_module(check_formulas).
:- use_module(check_types).
:- use_module(faults).
:- use_module(macros).
:- use_module(names).
:- use_module(syntax).
:- use_module(tree).

%! read_program(+File, +Options, -Program)
%  Reads and checks a program. An option define(Name, Text) replaces the value in the dc or dx of
%  that name; the first such option counts.
read_program(File, Options, Program) :-
    setup_call_cleanup(open(File, read, Stream), read_program(Stream, File, Options, Program),
                       close(Stream)).

%! read_program(+Stream, +File, +Options, -Program)
%  The same, from an open stream. File serves only for positions.
read_program(Stream, File, Options, Program) :-
    read_string(Stream, _, Text),
    string_codes(Text, Codes),
    read_forms(Codes, File, Written),
    expand_macros(Written, Expanded),
    reverse(Options, FirstLast),
    foldl(replace_value, FirstLast, Expanded, Forms),
    check_program(Forms, File, Program),
    term_variables(Program, Numbers),
    foldl(take_number, Numbers, 1, _),
    check_assignments(Program).

take_number(Number, Number, Next) :- Next is Number + 1.

replace_value(Option, Forms0, Forms) :-
    (   Option = define(Name, Text)
    ->  atom_codes(Text, Codes),
        atom_concat('-D ', Name, Source),
        read_forms(Codes, Source, Values),
        (   select(list([Keyword, name(Name, NameAt)|Old], At), Forms0,
                   list([Keyword, name(Name, NameAt)|New], At), Forms),
            ( Keyword = name(dc, _), New = Values
            ; Keyword = name(dx, _), Old = [Type|_], New = [Type|Values]
            )
        ->  true
        ;   fault(at(Source, 1, 1), 'the program has no dc or dx for ~w', [Name])
        )
    ;   Forms = Forms0
    ).

check_program(Forms, File, program(Constants, Enumerations, Globals, Routines, Main)) :-
    (   append(Definitions, [MainForm], Forms), \+ is_definition(MainForm)
    ->  true
    ;   ( last(Forms, Last) -> form_position(Last, At) ; At = at(File, 1, 1) ),
        fault(At, 'a program must end with its main formula', [])
    ),
    empty_assoc(Empty),
    phrase(definitions(Definitions, Empty, Scope), Items),
    include(is_item(constant), Items, Constants),
    include(is_item(enumeration), Items, Enumerations),
    include(is_item(global), Items, Globals),
    include(is_item(routine), Items, Headers),
    phrase(( foldl(noting_fault(check_routine(Scope)), Headers, Routines),
             noting_fault(check_main(Scope), MainForm, Main) ),
           Errors),
    raise_faults(Errors).

is_item(Name, Item) :- functor(Item, Name, _).

% A fault in one body does not hide those in the others.
noting_fault(Check, Input, Output, Errors, Rest) :-
    catch(( call(Check, Input, Output), Errors = Rest ),
          error(bsl_error(Place, Text), _),
          Errors = [bsl_error(Place, Text)|Rest]).

% Definitions

is_definition(list([name(Keyword, _)|_], _)) :- pattern(Keyword, _).

pattern(dc, '(dc name value)').
pattern(dt, '(dt name (constant ...)) or (dt name type)').
pattern(dx, '(dx name type) or (dx name type value)').
pattern(dp, '(dp name (parameter ...) formula)').
pattern(df, '(df name (parameter ... (OUT result type)) formula)').

definitions([], Scope, Scope) --> [].
definitions([Form|Forms], Scope0, Scope) -->
    (   { Form = list([name(Keyword, _)|Parts], At), pattern(Keyword, Pattern) }
    ->  (   definition(Keyword, Parts, At, Scope0, Scope1)
        ->  []
        ;   { fault(At, 'expected ~w', [Pattern]) }
        )
    ;   { form_position(Form, At),
          fault(At, 'expected a definition; only the last form is the main formula', []) }
    ),
    definitions(Forms, Scope1, Scope).

definition(dc, [NameForm, ValueForm], _, Scope0, Scope) -->
    { check_constant(ValueForm, Scope0, Value),
      define_name(NameForm, constant(Value), Scope0, Scope),
      NameForm = name(Name, _) },
    [constant(Name, Value)].
definition(dt, [NameForm, Form], _, Scope0, Scope) -->
    (   { Form = list(Members, _),
          \+ ( Members = [name(Word, _)|_], memberchk(Word, [array, record]) ) }
    ->  { Members \== [],
          new_name(NameForm, Name),
          define_name(NameForm, type(enumeration(Name)), Scope0, Scope1),
          members(Members, 0, Pairs, Scope1, Scope) },
        [enumeration(Name, Pairs)]
    ;   { check_type(Form, Scope0, Type),
          declare_tags(Type, Scope0, Scope1),
          define_name(NameForm, type(Type), Scope1, Scope) }
    ).
definition(dx, [NameForm, TypeForm|Values], At, Scope0, Scope) -->
    { new_name(NameForm, Name),
      check_type(TypeForm, Scope0, Type),
      ( Values == [] -> Cells = [] ; initial_cells(Values, Type, Scope0, At, Cells) ),
      ( Cells \== [], \+ memberchk(unassigned, Cells) -> Kind = (table) ; Kind = global ),
      Variable = variable(Name, _, Kind, Type),
      declare_tags(Type, Scope0, Scope1),
      define_name(NameForm, variable(Variable), Scope1, Scope) },
    [global(Variable, Cells, At)].
definition(dp, Parts, At, Scope0, Scope) --> header(predicate, Parts, At, Scope0, Scope).
definition(df, Parts, At, Scope0, Scope) --> header(function, Parts, At, Scope0, Scope).

members([], _, [], Scope, Scope).
members([Form|Forms], Next, [Value-Name|Pairs], Scope0, Scope) :-
    (   Form = list([NameForm, ValueForm], _)
    ->  check_constant(ValueForm, Scope0, Value)
    ;   NameForm = Form,
        form_position(Form, At),
        check_constant(number(Next, At), Scope0, Value)
    ),
    define_name(NameForm, constant(Value), Scope0, Scope1),
    NameForm = name(Name, _),
    After is Value + 1,
    members(Forms, After, Pairs, Scope1, Scope).

header(Kind, [NameForm, list(Declarations, _), Body], At, Scope0, Scope) -->
    { declare_variables(Declarations, value, Scope0, Parameters, Scope0, _),
      ( Kind == function -> last(Parameters, variable(_, _, out, Type)), is_scalar(Type) ; true ),
      Meaning =.. [Kind, Parameters],
      define_name(NameForm, Meaning, Scope0, Scope),
      NameForm = name(Name, _) },
    [routine(Kind, Name, Parameters, Body, At)].

% Bodies

check_routine(Scope, routine(Kind, Name, Parameters, Form, At),
              routine(Kind, Name, Parameters, Body, At)) :-
    foldl(bind_variable, Parameters, Scope, Inner),
    check_formula(Inner, Form, Body).

check_main(Scope, Form, main(Variables, Body, At)) :-
    form_position(Form, At),
    (   Form = list([name('E', _), list(Declarations, _), BodyForm], _)
    ->  declare_variables(Declarations, solution, Scope, Variables, Scope, Inner),
        check_formula(Inner, BodyForm, Body)
    ;   Variables = [],
        check_formula(Scope, Form, Body)
    ).
