% Running a BSL program, on either back end. The options are native, count, first, unchecked,
% seed(Seed), define(Name, Text) and optimization(Level).
%
% Each back end is loaded only when it is used, for loading takes longer than most searches.

:- module(bsl_solutions, [print_solutions/3, first_solution/3, with_default_seed/2]).

:- use_module(program).
:- use_module(syntax).
:- use_module(tree).

%! with_default_seed(+Given, -Options)
%  The first seed in Options is the one that counts.
with_default_seed(Given, Options) :- append(Given, [seed(0)], Options).

%! print_solutions(+File, +Options, -Status)
%  Prints each solution in a line, or their number. Status is 1 if none was printed, and more after
%  an error in a native program.
print_solutions(File, Given, Status) :-
    with_default_seed(Given, Options),
    read_program(File, Options, Program),
    (   memberchk(native, Options)
    ->  run_natively(Program, Options, standard_output, Status)
    ;   load_program(File, Program, Options),
        (   memberchk(count, Options)
        ->  aggregate_all(count, answer('main formula'(_), Options), Count),
            writeln(Count),
            Status = 0
        ;   aggregate_all(count, ( answer(main(Value), Options), write_value(Value), nl ), Count),
            ( Count > 0 -> Status = 0 ; Status = 1 )
        )
    ).

%! first_solution(+File, +Options, -Value)
%  Value is the first answer that main/1 would give if the file were consulted.
first_solution(File, Given, Value) :-
    with_default_seed([first|Given], Options),
    read_program(File, Options, Program),
    (   memberchk(native, Options)
    ->  run_natively(Program, Options, codes(Codes), Status),
        (   Status > 1
        ->  throw(error(system_error, context(_, 'the native program gave up')))
        ;   true
        ),
        read_forms(Codes, output, [Form]),
        ( solution_type(Program, Type) -> form_value(Type, Form, Value) ; Value = true )
    ;   load_program(File, Program, Options),
        answer(main(Value), Options)
    ).

run_natively(Program, Options, Output, Status) :-
    use_module(library(bsl/native), []),
    bsl_native:run_native(Program, Options, Output, Status).

load_program(File, Program, Options) :-
    use_module(library(bsl/reader), []),
    memberchk(seed(Seed), Options),
    bsl_clauses:program_clauses(Program, Seed, Clauses),
    bsl_reader:load_clauses(File, Clauses).

answer(Goal, Options) :-
    ( memberchk(first, Options) -> once('$query'(user:Goal)) ; '$query'(user:Goal) ).

write_value(Value) :-
    (   Value = [First|Others]
    ->  write('('),
        write_value(First),
        forall(member(Part, Others), ( write(' '), write_value(Part) )),
        write(')')
    ;   Value = (Tag=Field)
    ->  write(Tag), write(' '), write_value(Field)
    ;   write(Value)
    ).

form_value(Type, Form, Value) :-
    (   Type = array(_, Element)
    ->  Form = list(Forms, _),
        maplist(form_value(Element), Forms, Value)
    ;   Type = record(Fields)
    ->  Form = list(Forms, _),
        foldl(field_value, Fields, Value, Forms, [])
    ;   arg(1, Form, Value)
    ).

field_value(Tag-Type, Tag=Value, [_, Form|Forms], Forms) :- form_value(Type, Form, Value).
