% The terms of a source: reading them one by one, storing clauses and obeying directives.
% An error in one term is reported, and loading goes on with the next.

:- dynamic('$style_unchecked'/1).
:- dynamic('$open_conditional'/3).      % Stream, Branch (then or else), Line; the innermost first
% Head, Module, Worker, Spec: a clause of the file that has the directive table(Spec).
:- dynamic('$tabled'/4).
:- multifile('$tabled'/4).

'$load_terms'(Stream, Reader) :-
    repeat,
    catch('$load_next'(Reader, Stream), Ball, '$report_reading_error'(Ball)),
    !,
    forall(retract('$open_conditional'(Stream, _, Line)),
           ( '$set_load_line'(Line), print_message(error, conditional(unterminated)) )),
    '$warn_of_latin_1'(Stream).

% Succeeds only at the end of the source.
'$load_next'(prolog, Stream) :-
    '$read_clause'(Stream, Term, Names, Singletons, Line),
    '$set_load_line'(Line),
    ( Singletons == [] -> true ; '$warn_of_singletons'(Term, Singletons) ),
    '$load_term'(Term, Names).
'$load_next'(other(Reader), Stream) :-
    ( call(Reader, Stream, Term, Names, Line) -> '$set_load_line'(Line) ; Term = end_of_file ),
    '$load_term'(Term, Names).

% After a syntax error the reader is at the next clause. Any other trouble with the stream would
% only come again, so it ends the source.
'$report_reading_error'(Ball) :-
    '$pass_on_interrupt'(Ball),
    print_message(error, Ball),
    Ball \= error(syntax_error(_), _).

'$load_term'(Term, Names) :-
    (   '$is_plain_clause'(Term)
    ->  '$guarded'('$store'(Term, Names)),
        fail
    ;   nonvar(Term), Term = (:- Directive), nonvar(Directive), '$is_conditional'(Directive)
    ->  '$guarded'('$conditional'(Directive)),
        fail
    ;   b_setval('$load_term', Term-Names),
        ( '$guarded'(expand_term(Term, Expanded)) -> true ; Expanded = [] ),
        ( is_list(Expanded) -> member(One, Expanded) ; One = Expanded ),
        '$load_expanded'(One, Names)
    ;   Term == end_of_file
    ).

% A module whose header is refused is not read any further: its clauses would land elsewhere.
'$load_expanded'(Term, Names) :-
    (   Term == end_of_file
    ->  true
    ;   nonvar(Term), Term = (:- Header), nonvar(Header), '$module_header'(Header, Name, Exports)
    ->  \+ '$guarded'('$begin_module'(Name, Exports))
    ;   '$guarded'('$take_term'(Term, Names)),
        fail
    ).

'$module_header'(module(Name, Exports), Name, Exports).
'$module_header'(module(Name, Exports, _), Name, Exports).

% Runs Goal once. An error is reported, and counts as failure.
'$guarded'(Goal) :- catch(Goal, Ball, '$report_load_error'(Ball)), !.

'$report_load_error'(Ball) :-
    '$pass_on_interrupt'(Ball),
    print_message(error, Ball),
    fail.

% These are meant for whoever started the load.
'$pass_on_interrupt'(Ball) :- ( '$is_interrupt'(Ball) -> throw(Ball) ; true ).

'$is_interrupt'('$aborted').
'$is_interrupt'(unwind(_)).
'$is_interrupt'(time_limit_exceeded).
'$is_interrupt'(time_limit_exceeded(_)).
'$is_interrupt'(inference_limit_exceeded).

'$take_term'(Term, Names) :-
    (   nonvar(Term), ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  '$source_module'(Module),
        '$directive'(Directive, Module)
    ;   '$store'(Term, Names)
    ).

'$store'(Clause, Names) :-
    '$stored_form'(Clause, Stored),
    '$store_clause'(Stored, Names, Warning),
    (   Warning == [] -> true
    ;   Warning = discontiguous(_), '$style_unchecked'(discontiguous) -> true
    ;   print_message(warning, Warning)
    ).

% The clauses of a tabled predicate are kept under the name of its worker.
'$stored_form'(Clause, Stored) :-
    (   \+ \+ '$tabled'(_, _, _, _),
        '$source_module'(Source),
        strip_module(Source:Clause, Module, Plain),
        nonvar(Plain),
        ( Plain = (Qualified :- Body) -> true ; Qualified = Plain, Body = true ),
        strip_module(Module:Qualified, Home, Head),
        callable(Head),
        '$tabled'(Head, Home, Worker, _)
    ->  Stored = Module:(Home:Worker :- Body)
    ;   Stored = Clause
    ).

% Warnings

'$warn_of_singletons'(Term, Singletons) :-
    (   '$style_unchecked'(singleton)
    ->  true
    ;   findall(Name, member(Name = _, Singletons), Names),
        print_message(warning, singletons(Term, Names))
    ).

'$warn_of_latin_1'(Stream) :-
    (   catch('$stream_fell_back'(Stream, Line), error(_, _), fail)
    ->  '$set_load_line'(Line),
        print_message(warning, latin_1_assumed)
    ;   true
    ).

%! style_check(+Change)
%  Turns a warning on (+Check) or off (-Check) until the end of the file, or asks: ?(Check). The
%  checks are singleton and discontiguous; those of other systems are accepted.
style_check(Change) :-
    '$expect_acyclic'(Change),
    (   var(Change) -> throw(error(instantiation_error, context(style_check/1, _)))
    ;   is_list(Change) -> maplist(style_check, Change)
    ;   Change = +(Check) -> must_be(nonvar, Check), retractall('$style_unchecked'(Check))
    ;   Change = -(Check) -> must_be(nonvar, Check), assertz('$style_unchecked'(Check))
    ;   Change = ?(Check)
    ->  member(Check, [singleton, discontiguous]),
        \+ '$style_unchecked'(Check)
    ;   throw(error(domain_error(style_check, Change), context(style_check/1, _)))
    ).

% Directives

'$directive'(Directive, Module) :-
    (   nonvar(Directive), '$loader_directive'(Directive, Module, Action)
    ->  call(Action)
    ;   '$run_directive'(Module:Directive)
    ).

'$run_directive'(Goal) :-
    ( '$query'(Goal) -> true ; print_message(warning, goal_failed(Goal, directive)) ).

% The directives that are no predicates, or that mean more in a file.
'$loader_directive'(include(File), _, '$include'(File)).
'$loader_directive'(encoding(Encoding), _, '$set_source_encoding'(Encoding)).
'$loader_directive'(op(Priority, Type, Names), _, '$op_directive'(Priority, Type, Names)).
'$loader_directive'([File|Files], Module, load_files(Module:[File|Files], [])).
'$loader_directive'(autoload(File), Module, use_module(Module:File)).
'$loader_directive'(autoload(File, Imports), Module, use_module(Module:File, Imports)).
'$loader_directive'(thread_local(Indicators), Module, dynamic(Module:Indicators)).
'$loader_directive'(block(Patterns), Module, '$block'(Patterns, Module)) :-
    \+ '$definition'(Module, block, 1, _).
'$loader_directive'(module_transparent(_), user, true).
'$loader_directive'(module_transparent(_), _, print_message(warning, not_transparent)).
'$loader_directive'(Declaration, Module, true) :-
    functor(Declaration, Name, Arity),
    '$needless_declaration'(Name, Arity),
    \+ '$definition'(Module, Name, Arity, _).

'$needless_declaration'(mode, _).
'$needless_declaration'(public, _).
'$needless_declaration'(require, 1).
'$needless_declaration'(volatile, 1).
'$needless_declaration'(det, 1).
'$needless_declaration'(license, _).
'$needless_declaration'(noprofile, 1).
'$needless_declaration'(predicate_options, 3).

% SICStus's p(-, ?, -) becomes a first clause, which waits while those arguments are all unbound.
'$block'(Patterns, Module) :-
    must_be(compound, Patterns),
    (   Patterns = (First, Others)
    ->  '$block'(First, Module),
        '$block'(Others, Module)
    ;   Patterns =.. [Name|Marks],
        same_length(Marks, Arguments),
        Head =.. [Name|Arguments],
        foldl('$blocking_argument', Marks, Arguments, none, Found),
        ( Found = Unbound-Bound -> true ; domain_error(block_pattern, Patterns) ),
        functor(Head, Name, Arity),
        discontiguous(Module:Name/Arity),
        '$store'((Head :- Unbound, !, when(Bound, Head)), [])
    ).

'$blocking_argument'(Mark, Argument, Before, After) :-
    (   Mark \== (-) -> After = Before
    ;   Before = Unbound-Bound -> After = (Unbound, var(Argument))-(Bound ; nonvar(Argument))
    ;   After = var(Argument)-nonvar(Argument)
    ).

'$set_source_encoding'(Encoding) :-
    once('$reading'(_, Stream)),
    set_stream(Stream, encoding(Encoding)).

'$include'(Spec) :-
    ( '$find_source'(Spec, File) -> true ; throw(error(existence_error(source_sink, Spec), _)) ),
    '$current_load'(Source, Outer, Line, _),
    '$note_file_time'(Source, File),
    setup_call_cleanup(( '$open_source'(File, [], Stream), '$set_load_file'(File) ),
                       '$load_terms'(Stream, prolog),
                       ( '$close_source'(Stream, []), '$set_load_file'(Outer),
                         '$set_load_line'(Line) )).

% Conditional compilation

'$is_conditional'(if(_)).
'$is_conditional'(elif(_)).
'$is_conditional'(else).
'$is_conditional'(endif).

'$conditional'(Directive) :-
    once('$reading'(_, Stream)),
    (   Directive = if(Condition)
    ->  '$current_load'(_, _, Line, _),
        asserta('$open_conditional'(Stream, then, Line)),
        '$try_branch'(Condition, Stream)
    ;   '$end_branch'(Directive, Stream, taken)
    ).

'$try_branch'(Condition, Stream) :-
    '$source_module'(Module),
    (   '$guarded'(( '$expand_body'(Condition, Module, Goal), '$query'(Module:Goal) ))
    ->  true
    ;   '$skip_branch'(Stream, 0, wanted)
    ).

% State says whether a branch of this conditional was taken already, or one is still wanted.
'$end_branch'(Directive, Stream, State) :-
    (   retract('$open_conditional'(Stream, Branch, Line))
    ->  '$next_branch'(Directive, Stream, Branch, Line, State)
    ;   print_message(error, conditional(unopened(Directive)))
    ).

'$next_branch'(endif, _, _, _, _).
'$next_branch'(else, Stream, Branch, Line, State) :-
    '$check_branch_order'(Branch, else),
    asserta('$open_conditional'(Stream, else, Line)),
    ( State == wanted -> true ; '$skip_branch'(Stream, 0, taken) ).
'$next_branch'(elif(Condition), Stream, Branch, Line, State) :-
    '$check_branch_order'(Branch, elif(Condition)),
    asserta('$open_conditional'(Stream, Branch, Line)),
    ( State == wanted -> '$try_branch'(Condition, Stream) ; '$skip_branch'(Stream, 0, taken) ).

'$check_branch_order'(then, _).
'$check_branch_order'(else, Directive) :- print_message(error, conditional(after_else(Directive))).

% A skipped branch may be written for another system, so its syntax errors do not count.
'$skip_branch'(Stream, Depth, State) :-
    catch('$read_clause'(Stream, Term, _, _, Line), error(syntax_error(_), _), Term = unreadable),
    (   Term == end_of_file
    ->  '$allow_another_end'(Stream)
    ;   nonvar(Term), Term = (:- Directive), nonvar(Directive), '$is_conditional'(Directive)
    ->  (   Directive = if(_) -> Deeper is Depth + 1, '$skip_branch'(Stream, Deeper, State)
        ;   Depth =:= 0 -> '$set_load_line'(Line), '$end_branch'(Directive, Stream, State)
        ;   Directive == endif -> Shallower is Depth - 1, '$skip_branch'(Stream, Shallower, State)
        ;   '$skip_branch'(Stream, Depth, State)
        )
    ;   '$skip_branch'(Stream, Depth, State)
    ).

'$allow_another_end'(Stream) :-
    (   stream_property(Stream, eof_action(error))
    ->  set_stream(Stream, eof_action(eof_code))
    ;   true
    ).

% Asking about the load

%! source_location(-File, -Line)
%  The term that is being loaded starts at this place.
source_location(File, Line) :- '$current_load'(_, File, Line, _).

%! prolog_load_context(?Key, ?Value)
%  Describes the load that is under way. The keys are module, source, file (which differs inside an
%  included file), directory, stream, term, variable_names and dialect.
prolog_load_context(Key, Value) :-
    '$current_load'(Source, File, _, Module),
    '$load_context'(Key, load(Source, File, Module), Value).

'$load_context'(module, load(_, _, Module), Module).
'$load_context'(source, load(Source, _, _), Source).
'$load_context'(file, load(_, File, _), File).
'$load_context'(directory, load(_, File, _), Directory) :- file_directory_name(File, Directory).
'$load_context'(stream, _, Stream) :- once('$reading'(_, Innermost)), Stream = Innermost.
'$load_context'(term, _, Term) :- '$term_being_loaded'(Term-_).
'$load_context'(variable_names, _, Names) :- '$term_being_loaded'(_-Names).
'$load_context'(dialect, _, sidetrack).

'$term_being_loaded'(Pair) :- catch(b_getval('$load_term', Pair), error(_, _), fail).
