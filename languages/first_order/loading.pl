% Collecting a file as the loader reads it, and compiling it at its end.
%
% An antecedent needs all the clauses of its predicate, wherever they stand, so the clauses are held
% back. Declarations are obeyed at once, and other directives wait until the clauses are in place.

:- module(first_order_loading, [compile_this_file/0, compile_file/3, disequality_kind/1]).

:- use_module(compiler).
:- use_module(messages).
:- use_module(runtime).

:- create_prolog_flag(first_order_disequality, test, [type(atom), keep(true)]).

:- dynamic(collecting/2).               % Stream, Purpose (load or print)
:- dynamic(held/2).                     % Stream, Item
:- dynamic(wanted/0).                   % The next file is to be printed.
:- dynamic(compiled/2).                 % Disequality, Clauses

%! disequality_kind(?Kind)
disequality_kind(test).
disequality_kind(warn).
disequality_kind(error).
disequality_kind(delay).

%! compile_this_file
%  The rest of the file that is being loaded, if there is one, is a first order program.
compile_this_file :-
    ( source_stream(Stream), \+ collecting(Stream, _) -> assertz(collecting(Stream, load)) ; true ).

%! compile_file(+File, -Disequality, -Program)
%  Compiles File without loading its clauses. Program is Own-Generated, two lists of
%  clause(Term, Names, File:Line), where a Term of Own may be a directive.
compile_file(File, Disequality, Program) :-
    setup_call_cleanup(assertz(wanted), consult(user:File), retractall(wanted)),
    retract(compiled(Disequality, Program)).

source_stream(Stream) :- prolog_load_context(source, Source), once('$reading'(Source, Stream)).

expansion(Term, Expanded) :-
    source_stream(Stream),
    (   prolog_load_context(source, Source), \+ '$is_embedded'(Source), retract(wanted)
    ->  assertz(collecting(Stream, print))
    ;   true
    ),
    (   request(Term, Others)
    ->  compile_this_file,
        (   Others == [] -> Expanded = []
        ;   collecting(Stream, Purpose),
            pass_on((:- use_module(Others)), Stream, Purpose, Expanded)
        )
    ;   collecting(Stream, Purpose),
        take(Term, Stream, Purpose, Expanded)
    ).

% The directive loads this library, and the files Others.
request((:- Directive), Others) :-
    compound(Directive),
    Directive =.. [Loader, Files|_],
    memberchk(Loader, [use_module, ensure_loaded]),
    ground(Files),
    ( is_list(Files) -> List = Files ; List = [Files] ),
    selectchk(library(first_order), List, Others).

% Fails for a term that the loader is to deal with as usual.
take(end_of_file, Stream, Purpose, end_of_file) :-
    !,
    prolog_load_context(stream, Stream),
    retractall(collecting(Stream, _)),
    findall(Item, retract(held(Stream, Item)), Items),
    % The strategies hold back while a variable may have attributes, as the compiler's do.
    \+ \+ finish(Purpose, Items).
take(Term, Stream, Purpose, Expanded) :-
    ( Term = (:- Directive) ; Term = (?- Directive) ),
    !,
    callable(Directive),
    take_directive(Directive, Stream, Purpose, Expanded).
take(Term, Stream, Purpose, Expanded) :-
    prolog_load_context(module, Module),
    '$expand_clause'(Module, Term, Clause),
    ( Clause = (Head :- Body) -> true ; Head = Clause, Body = true ),
    must_be(callable, Head),
    (   ( Head = _:_ ; Head = term_expansion(_, _) ; Head = goal_expansion(_, _) )
    ->  pass_on(Term, Stream, Purpose, Expanded)
    ;   hold(Stream, clause, (Head :- Body)),
        Expanded = []
    ).

take_directive(Directive, Stream, Purpose, Expanded) :-
    (   setting(Directive, Item)
    ->  assertz(held(Stream, Item)),
        Expanded = []
    ;   ( Directive = include(_) ; Directive = encoding(_) )
    ->  Expanded = (:- Directive)
    ;   Purpose == print, Directive = module(Module, Exports)
    ->  hold(Stream, verbatim, (:- Directive)),
        % The predicates will not be defined here.
        include(subsumes_term(op(_, _, _)), Exports, Operators),
        Expanded = (:- module(Module, Operators))
    ;   functor(Directive, Name, _), is_declaration(Name)
    ->  pass_on((:- Directive), Stream, Purpose, Expanded)
    ;   ( functor(Directive, initialization, _) -> Goal = Directive
        ; Goal = initialization(Directive)
        ),
        hold(Stream, clause, ('$directive' :- Goal)),
        Expanded = []
    ).

setting(set_prolog_flag(Flag, Kind), disequality(Kind)) :-
    Flag == first_order_disequality,
    findall(Known, disequality_kind(Known), Kinds),
    must_be(oneof(Kinds), Kind).
setting(sorts(Head), sorts(Head)) :- must_be(callable, Head).
setting(constructors(Sort, Terms), constructors(Sort, Terms)) :-
    must_be(atom, Sort),
    must_be(list(nonvar), Terms).

is_declaration(Name) :-
    memberchk(Name, [module, use_module, ensure_loaded, consult, reexport, op, char_conversion,
                     dynamic, discontiguous, multifile, meta_predicate, table, mode, public,
                     set_prolog_flag, create_prolog_flag, style_check, '.', '[|]']).

pass_on(Term, Stream, Purpose, Term) :-
    ( Purpose == print -> hold(Stream, verbatim, Term) ; true ).

hold(Stream, Kind, Term) :-
    ( prolog_load_context(variable_names, Names) -> true ; Names = [] ),
    source_location(File, Line),
    Item =.. [Kind, Term, Names, File:Line],
    assertz(held(Stream, Item)).

% The end of the file

finish(Purpose, Items) :-
    current_prolog_flag(first_order_disequality, Default),
    findall(Kind, member(disequality(Kind), Items), Kinds),
    last([Default|Kinds], Disequality),
    findall(Known, disequality_kind(Known), Choices),
    must_be(oneof(Choices), Disequality),
    exclude(is_not_for_the_compiler, Items, Input),
    prolog_load_context(module, Module),
    compile_program(Input, Module, style(Disequality, Purpose), Own-Generated, Problems),
    maplist(report, Problems),
    in_source_order(Items, Own, Terms),
    maplist(plain_clause, Generated, Clauses),
    (   Purpose == print
    ->  assertz(compiled(Disequality, Terms-Clauses))
    ;   maplist(store, Terms),
        maplist(store, Clauses)
    ).

is_not_for_the_compiler(verbatim(_, _, _)).
is_not_for_the_compiler(disequality(_)).

in_source_order([], [], []).
in_source_order([Item|Items], Own, Terms) :-
    (   Item = verbatim(Term, Names, Place)
    ->  Terms = [clause(Term, Names, Place)|Rest],
        Later = Own
    ;   Item = clause(_, _, _)
    ->  Own = [Clause|Later],
        plain_clause(Clause, Plain),
        Terms = [Plain|Rest]
    ;   Terms = Rest,
        Later = Own
    ),
    in_source_order(Items, Later, Rest).

plain_clause(clause((Head :- Body), Names, Place), clause(Term, Names, Place)) :-
    (   Head == '$directive' -> Term = (:- Body)
    ;   Body == true -> Term = Head
    ;   Term = (Head :- Body)
    ).

report(Kind-Problem) :-
    problem_place(Problem, Place),
    at(Place, print_message(Kind, first_order(Problem))).

store(clause(Term, Names, Place)) :- at(Place, ignore('$guarded'('$take_term'(Term, Names)))).

% Runs Goal as if the loader were at that place.
at(File:Line, Goal) :-
    source_location(LastFile, LastLine),
    '$set_load_file'(File),
    '$set_load_line'(Line),
    call(Goal),
    '$set_load_file'(LastFile),
    '$set_load_line'(LastLine).

% In system, so that the program's own expansions come first.
:- multifile(system:term_expansion/2).
system:term_expansion(Term, Expanded) :- first_order_loading:expansion(Term, Expanded).
