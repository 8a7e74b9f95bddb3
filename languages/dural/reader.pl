% Loading a program in DURAL, after Goto, "DURAL: an extended Prolog language", whose section and
% example numbers these files use.
%
% The order of statements matters only among the clauses of one predicate and among goals. So a file
% is read whole, its functions and predicates are made known, and only then is it translated. The
% loader gets the clauses one by one, and then the goals as directives.

:- module(dural_reader, [run_text/2, abnormal_termination/0]).

:- use_module(executables).
:- use_module(lisp).
:- use_module(messages).
:- use_module(parser).
:- use_module(program).
:- use_module(reflection).
:- use_module(synthesis).
:- use_module(translate).

:- dynamic(pending/4).                  % Stream, Term, Names, Line
:- dynamic(abnormal_termination/0).     % A goal statement of some file could not be proved.

user:source_reader(dural, dural_reader:next_term).

next_term(Stream, Term, Names, Line) :-
    ( pending(Stream, _, _, _) -> true ; read_file(Stream) ),
    once(retract(pending(Stream, Term, Names, Line))).

read_file(Stream) :-
    prolog_load_context(module, Module),
    current_source(Source),
    forget_source(Source),
    read_string(Stream, _, Text),
    prolog_load_context(file, File),
    parse_program(Text, File, Statements, Errors),
    maplist(print_message(error), Errors),
    translate_program(Statements, Module, Source, report_in_file, Clauses, Goals),
    forall(member(clause(Clause, Names, Line), Clauses),
           assertz(pending(Stream, Clause, Names, Line))),
    forall(member(statement(goal(Literals), Names, Line), Goals),
           (   Directive = (:- dural_reader:file_goal(Literals, Names, Module)),
               assertz(pending(Stream, Directive, [], Line))
           )),
    assertz(pending(Stream, end_of_file, [], 0)).

report_in_file(Line, Kind, Message) :- '$set_load_line'(Line), print_message(Kind, Message).

file_goal(Literals, Names, Module) :-
    (   goal_statement(Literals, Names, Module)
    ->  true
    ;   assertz(abnormal_termination),
        print_message(warning, dural(abnormal_termination))
    ).

%! run_text(+Text, +Module)
%  As dural/1. The first error is raised.
run_text(Text, Module) :-
    text_to_string(Text, String),
    parse_program(String, text, Statements, Errors),
    ( Errors = [Error|_] -> throw(Error) ; true ),
    current_source(Source),
    translate_program(Statements, Module, Source, report_in_text, Clauses, Goals),
    forall(member(clause(Clause, _, _), Clauses), add_clauses(last, Module, Source, [Clause])),
    forall(member(statement(goal(Literals), Names, _), Goals),
           goal_statement(Literals, Names, Module)).

report_in_text(_, Kind, Message) :-
    ( Kind == error -> throw(Message) ; print_message(Kind, Message) ).

% A goal is translated when its turn comes, so it knows what the goals before it have defined.
goal_statement(Literals, Names, Module) :-
    translate_goal(Literals, Module, Goal, Calls),
    provide_predicates(Calls, Module),
    forall(( \+ memberchk(literal(_, _, ['PUTC'|_]), Literals), member(unknown(Indicator), Calls) ),
           print_message(warning, dural(unknown(Indicator)))),
    ( memberchk(literal(_, _, ['QUERY'|_]), Literals) -> IsQuery = true ; IsQuery = false ),
    run_goal(Module:Goal, Names, IsQuery).

% Translating

% Report takes a line, a kind of message and the message.
translate_program(Statements, Module, Source, Report, Clauses, Goals) :-
    include(guarded(Report, declare(Module, Source)), Statements, Declared),
    foldl(translate_guarded(Module, Report), Declared, Clauses, []),
    include(is_goal, Declared, Goals).

is_goal(statement(goal(_), _, _)).

guarded(Report, Step, statement(What, Names, Line)) :-
    Error = error(_, _),
    catch(call(Step, What, Names), Error, ( call(Report, Line, error, Error), fail )).

declare(Module, Source, clause(Fixed, [Name|Arguments], Body), Names) :-
    length(Arguments, Arity),
    provide_predicates([calls(Name/Arity, any)], Module),
    note_clause(Module, Source, clause(Fixed, [Name|Arguments], Body), Names).
declare(_, Source, definition(Name, Parameters, Body), Names) :-
    declare_function(Name, Parameters, definition(Name, Parameters, Body)-Names, Source).
declare(_, _, goal(_), _).

translate_guarded(Module, Report, Statement, Clauses, Rest) :-
    Statement = statement(_, Names, Line),
    (   guarded(Report, translate(Module, Translated, Unknown), Statement)
    ->  forall(member(Message, Unknown), call(Report, Line, warning, dural(Message))),
        foldl(placed(Names, Line), Translated, Clauses, Rest)
    ;   Clauses = Rest
    ).

placed(Names, Line, Clause, [clause(Clause, Names, Line)|Rest], Rest).

translate(_, [], [], goal(_), _).
translate(Module, [Ordinary|Strong], Unknown, clause(Fixed, Head, Body), _) :-
    translate_clause(clause(Fixed, Head, Body), Module, Ordinary, Strong, Calls),
    Head = [Name|Arguments],
    length(Arguments, Arity),
    ( Strong == [] -> All = Calls ; All = [calls(Name/Arity, fixed)|Calls] ),
    provide_predicates(All, Module),
    findall(unknown(Indicator), member(unknown(Indicator), Calls), Found),
    sort(Found, Unknown).
translate(Module, [], Unknown, definition(Name, Parameters, Body), Names) :-
    compile_function(definition(Name, Parameters, Body), Names, late, Calls),
    findall(unknown_function(Called/Arity),
            ( member(Called/Arity, Calls), \+ has_clauses(Module, Called/_) ),
            Found),
    sort(Found, Unknown).
