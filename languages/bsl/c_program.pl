% From a checked program to a whole file of C. c_formulas.pl compiles the bodies.
%
% The main formula becomes one C function, and so does each BSL function. A predicate has to be
% resumed after it has returned, which C cannot do, so its code is a labelled part of each C
% function that calls it, and its variables are in a frame on the stack of choice points.

:- module(bsl_c_program, [write_c_program/3]).

:- use_module(c_formulas).
:- use_module(c_terms).
:- use_module(c_text).
:- use_module(calls).
:- use_module(grammars).
:- use_module(guards).
:- use_module(tree).

%! write_c_program(+Stream, +Program, +Options)
%  The options are seed(Seed), count, first and unchecked.
write_c_program(Stream, Unguarded, Given) :-
    add_guards(Unguarded, Program),
    Program = program(_, _, Globals, AllRoutines, Main),
    Main = main(_, Formula, _),
    reached_routines(Formula, [predicate, function], AllRoutines, Routines),
    ( memberchk(count, Given) -> Options = Given ; Options = [watch|Given] ),
    maplist(global_location, Globals, Locations),
    maplist(routine_unit(Locations, Options), Routines, Units),
    phrase(main_items(Main, Locations, Options), MainItems),
    term_variables(Units-MainItems, Numbers),
    foldl(take_number, Numbers, 3, _),      % From BSL_FIRST_CHOICE on.
    phrase(file(Program, Routines, Units, MainItems, Options), Lines),
    write_runtime(Stream),
    write_lines(Stream, Lines).

take_number(Number, Number, Next) :- Next is Number + 1.

write_runtime(Stream) :-
    setup_call_cleanup('$open_library'('bsl/runtime.c', Source), read_string(Source, _, Text),
                       close(Source)),
    write(Stream, Text).

global_location(global(Variable, _, _), Number-cells(Name, 0)) :-
    Variable = variable(_, Number, _, _),
    c_name(Variable, Name).

% Bodies. A unit is Name-Items.

routine_unit(Locations, Options, routine(Kind, Name, Parameters, Body, _), Name-Items) :-
    phrase(routine_items(Kind, Name, Parameters, Body, Locations, Options), Items).

routine_items(function, _, Parameters, Body, Globals, Options) -->
    { foldl(function_parameter, Parameters, Globals, Locations),
      exclude(==(watch), Options, Unwatched) },
    function_body(Body, context(Locations, [], home(local, single), Unwatched), stacked).
routine_items(predicate, Name, Parameters, Body, Globals, Options) -->
    { routine_name(Name, Predicate) },
    fold(predicate_parameter(Predicate), Parameters, 1-Globals, _-Locations),
    [label(c('predicate_~w', [Predicate]))],
    formula(Body, context(Locations, [frame], home(frame(Predicate), single), Options), stacked,
            Failure),
    push_choice(Failure),
    [c('if (top == (word *)frame + bsl_words(sizeof(struct frame_~w)) + 2) top = frame;',
       [Predicate]),
     goto(leave)].

function_parameter(Variable, Locations, [Location|Locations]) :-
    c_name(Variable, Name),
    parameter(Variable, Name, Location, _).

predicate_parameter(Predicate, Variable, Position-Locations, Next-[Location|Locations]) -->
    { Next is Position + 1,
      atomic_list_concat([argument, Position], Name),
      frame_member(Predicate, Name, Member),
      parameter(Variable, Member, Location, Type) },
    [declare(frame(Predicate), c('~w~w', [Type, Name]))],
    (   { Variable = variable(_, _, out, Own), is_scalar(Own) }
    ->  [declare(frame(Predicate), c('cell copy~w', [Position]))]
    ;   []
    ).

parameter(variable(_, Number, Kind, Type), Lvalue, Number-Location, CType) :-
    (   Kind == value, is_scalar(Type)
    ->  Location = scalar(Lvalue), CType = 'word '
    ;   Location = cells(Lvalue, 0), CType = 'cell *'
    ).

main_items(main(Variables, Formula, _), Globals, Options) -->
    { foldl(solution_location, Variables, 0-Globals, Size-Locations), Room is max(Size, 1) },
    [declare(local, array(solution, Room)), declare(local, 'word solutions')],
    ( { memberchk(watch, Options) } -> [c('bsl_watch(solution, ~w);', [Size])] ; [] ),
    formula(Formula, context(Locations, [], home(local, single), Options), stacked, Failure),
    [c('++solutions;', [])],
    ( { memberchk(watch, Options) } -> [c('print_solution(solution);', [])] ; [] ),
    { memberchk(first, Options) -> Label = finish ; failure_label(Failure, Label) },
    [goto(Label)].

solution_location(variable(_, Number, _, Type), Offset-Locations,
                  Next-[Number-cells(solution, Offset)|Locations]) :-
    type_size(Type, Size),
    Next is Offset + Size.

% The file

file(Program, Routines, Units, MainItems, Options) -->
    { Program = program(_, _, Globals, _, main(_, Formula, _)) },
    [text(''), text('// The program'), text('')],
    foldl(global, Globals),
    foldl(declaration(Units), Routines),
    ( { memberchk(watch, Options) } -> printer(Program) ; [] ),
    foldl(function(Routines, Units), Routines),
    [text(''), text('static word search(word *top) {')],
    body(Formula, MainItems, Routines, Units, [], [label(finish), c('return solutions;', [])]),
    { memberchk(count, Options) -> OnlyCounts = 1 ; OnlyCounts = 0 },
    [text(''), text(c('int main(void) { return bsl_main(search, ~w); }', [OnlyCounts]))].

global(global(Variable, Cells, _)) -->
    { Variable = variable(_, _, Kind, Type),
      c_name(Variable, Name),
      type_size(Type, Size),
      ( Kind == (table) -> Qualifier = 'const ' ; Qualifier = '' ) },
    (   { Cells == [] }
    ->  [text(c('static cell ~w[~w];', [Name, Size]))]
    ;   { maplist(cell_text, Cells, Values) },
        [text(c('static ~wcell ~w[~w] = {~w};', [Qualifier, Name, Size, list(Values)]))]
    ).

cell_text(Cell, Text) :- ( Cell == unassigned -> Text = 'BSL_UNASSIGNED' ; Text = Cell ).

declaration(_, routine(function, Name, Parameters, _, _)) -->
    { function_head(Name, Parameters, Head) },
    [text(c('~w;', [Head]))].
declaration(Units, routine(predicate, Name, _, _, _)) -->
    { routine_name(Name, Predicate),
      memberchk(Name-Items, Units),
      findall(Text, member(declare(frame(_), Text), Items), All),
      sort(All, Members) },
    [text(c('struct frame_~w {', [Predicate])), c('struct bsl_frame link;', [])],
    foldl(variable(''), Members),
    [text('};')].

variable(Initializer, Text) -->
    (   { Text = array(Name, Size) }
    ->  [c('cell ~w[~w];', [Name, Size])]
    ;   [c('~w~w;', [Text, Initializer])]
    ).

function_head(Name, Parameters,
              c('static int function_~w(~w)', [Function, list(['word *top'|Texts])])) :-
    routine_name(Name, Function),
    maplist(parameter_text, Parameters, Texts).

parameter_text(Variable, c('~w~w', [Type, Name])) :-
    c_name(Variable, Name),
    parameter(Variable, Name, _, Type).

function(_, _, routine(predicate, _, _, _, _)) --> [].
function(Routines, Units, routine(function, Name, Parameters, Body, _)) -->
    { function_head(Name, Parameters, Head),
      memberchk(Name-Items, Units),
      reached_routines(Body, [predicate, function], Routines, Reached),
      (   memberchk(routine(_, Name, _, _, _), Reached)
      ->  Check = [c('bsl_check_depth();', [])]
      ;   Check = []
      ),
      (   ( Node = Body ; member(routine(predicate, _, _, Node, _), Reached) ),
          subnode(Node, prefer(_, _, _, _))
      ->  Start = [c('const struct bsl_candidates *const older = bsl_newest;', [])|Check],
          Success = [c('bsl_close_candidates(older);', []), c('return 1;', [])]
      ;   Start = Check,
          Success = [c('return 1;', [])]
      ) },
    [text(''), text(c('~w {', [Head]))],
    body(Body, Items, Routines, Units, Start, [c('return 0;', []), label(success)|Success]).

% Ending are the statements that run when backtracking has nowhere to go.
body(Formula, OwnItems, Routines, Units, Start, Ending) -->
    { reached_routines(Formula, [predicate], Routines, Predicates),
      maplist(unit_items(Units), Predicates, Parts),
      append([OwnItems|Parts], Items),
      findall(Text, member(declare(local, Text), Items), Declared),
      sort(Declared, Variables),
      phrase(( statements(Start), statements(Items), returns(Predicates, Items),
               backtracking(Predicates, Items, Opening), statements(Ending) ),
             Statements),
      append(Opening, Statements, All),
      tidied(All, Lines) },
    foldl(variable(' = 0'), Variables),
    statements(Lines),
    [text('}')].

unit_items(Units, routine(_, Name, _, _, _), Items) :- memberchk(Name-Items, Units).

statements(Items, Lines, Rest) :- include(is_statement, Items, Own), append(Own, Rest, Lines).

is_statement(Item) :- functor(Item, Name, _), memberchk(Name, [c, text, label, goto, branch]).

% The caller finds the callee's frame in `callee`, and sees from `top` whether it is still needed.
returns([], _) --> [].
returns([_|_], Items) -->
    [label(leave), c('callee = frame;', []), c('frame = ((struct bsl_frame *)callee)->caller;', []),
     c('switch (((struct bsl_frame *)callee)->return_point) {', [])],
    foldl(return_case, Items),
    [c('}', [])].

return_case(Item) -->
    ( { Item = return_point(Point, Label) } -> [text(c('  case ~w:', [Point])), goto(Label)] ; [] ).

backtracking(Predicates, Items, Opening) -->
    [label(backtrack)],
    { Undoes = ( member(c(Format, _), Items), sub_atom(Format, 0, _, _, 'top = bsl_assign') ) },
    (   { Predicates \== [] ; memberchk(resume(_, _), Items) ; Undoes }
    ->  { Bottom = [c('bsl_reserve(top, 1);', []), c('*top++ = BSL_BOTTOM;', [])],
          (   Predicates == []
          ->  Opening = Bottom
          ;   Opening = [c('void *frame = NULL, *callee = NULL;', [])|Bottom]
          ) },
        [c('switch (top[-1]) {', [])],
        foldl(choice_case, Items),
        (   { Predicates == [] }
        ->  []
        ;   choice_case(resume('BSL_FRAME', [c('top -= top[-2];', []), goto(backtrack)]))
        ),
        (   { Undoes }
        ->  choice_case(resume('BSL_UNDO',
                               [c('top -= 2;', []), c('bsl_solution[*top] = BSL_UNASSIGNED;', []),
                                goto(backtrack)]))
        ;   []
        ),
        [c('}', [])]
    ;   { Opening = [] }
    ).

choice_case(Item) -->
    (   { Item = resume(Choice, Restore) }
    ->  [text(c('  case ~w:', [Choice]))], statements(Restore)
    ;   []
    ).

% Printing a solution. `part` moves over its cells.

printer(Program) -->
    [text(''), text('static void print_solution(const cell *part) {')],
    ( { solution_type(Program, Type) } -> print_object(Type, 0) ; print_text(true) ),
    print_text('\n'),
    [text('}')].

print_text(Text) --> { c_string(Text, Literal) }, [c('fputs(~w, stdout);', [Literal])].

print_object(integer, _) --> [c('bsl_print_integer(*part++);', [])].
print_object(enumeration(Members), _) -->
    { sort(1, @<, Members, Distinct) },
    [c('switch (*part++) {', [])],
    foldl(print_member, Distinct),
    [c('default: bsl_print_integer(part[-1]);', []), c('}', [])].
print_object(array(Size, Element), Depth) -->
    { atomic_list_concat([element, Depth], Counter), Deeper is Depth + 1 },
    [c('for (int ~w = 0; ~w < ~w; ++~w) {', [Counter, Counter, Size, Counter]),
     c('putchar(~w == 0 ? \'(\' : \' \');', [Counter])],
    print_object(Element, Deeper),
    [c('}', [])],
    print_text(')').
print_object(record(Fields), Depth) --> fold(print_field(Depth), Fields, '(', _), print_text(')').

print_member(Value-Name) -->
    { c_string(Name, Literal) },
    [c('case ~w: fputs(~w, stdout); break;', [Value, Literal])].

print_field(Depth, Tag-Type, Before, ' ') -->
    { atomic_list_concat([Before, Tag, ' '], Text) },
    print_text(Text),
    print_object(Type, Depth).
