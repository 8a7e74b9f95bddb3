% Less common predicates of SWI-Prolog's core: control, the loaded program, and streams.

:- module(utilities, [
       setup_call_catcher_cleanup/4, catch_with_backtrace/3, call_dcg/3, get_flag/2, set_flag/2,
       nth_clause/3, current_arithmetic_function/1, expects_dialect/1, copy_stream_data/2,
       numbervars/4, with_mutex/2, set_prolog_stack/2, compile_predicates/1]).

:- meta_predicate((
       setup_call_catcher_cleanup(0, 0, ?, 0), catch_with_backtrace(0, ?, 0), call_dcg(//, ?, ?),
       nth_clause(:, ?, ?), with_mutex(+, 0))).

% Control

%! setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup)
%  As setup_call_cleanup/3, but Cleanup runs only if Catcher unifies with how Goal ended: exit,
%  fail, exception(Ball), or ! if it was cut off.
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    Ending = ending(fail),
    setup_call_cleanup(Setup, noting_ending(Goal, Ending), ( arg(1, Ending, Catcher), Cleanup )).

noting_ending(Goal, Ending) :-
    catch(call_cleanup(Goal, Finished = true), Ball,
          ( nb_setarg(1, Ending, exception(Ball)), throw(Ball) )),
    (   Finished == true
    ->  nb_setarg(1, Ending, exit)
    ;   ( nb_setarg(1, Ending, !) ; nb_setarg(1, Ending, fail), fail )
    ).

%! catch_with_backtrace(:Goal, ?Catcher, :Recovery)
%  The same as catch/3.
catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

%! call_dcg(:Body, ?Before, ?After)
%  As phrase/3, for a state that need not be a list.
call_dcg(Qualified, Before, After) :-
    strip_module(Qualified, Module, Body),
    must_be(nonvar, Body),
    dcg_translate_rule((body --> Body), (body(Before, After) :- Goal)),
    call(Module:Goal).

%! with_mutex(+Name, :Goal)
%  Calls Goal once. There is only one thread.
with_mutex(_, Goal) :- once(Goal).

%! numbervars(?Term, +Start, ?End, +Options)
%  As numbervars/3. With singletons(true), a variable that occurs once becomes '$VAR'('_').
numbervars(Term, Start, End, Options) :-
    must_be(list, Options),
    ( memberchk(singletons(true), Options) -> term_singletons(Term, Once) ; Once = [] ),
    maplist(=('$VAR'('_')), Once),
    numbervars(Term, Start, End).

%! get_flag(+Key, -Value)
%  Value is that of the counter of flag/3.
get_flag(Key, Value) :- flag(Key, Value, Value).

%! set_flag(+Key, +Value)
%  Sets the counter of flag/3.
set_flag(Key, Value) :- flag(Key, _, Value).

% The program

%! nth_clause(:Head, ?Position, ?Reference)
%  Reference names the clause of Head's predicate that has this position, counted from 1.
nth_clause(Qualified, Position, Reference) :-
    strip_module(Qualified, Module, Head),
    ( var(Head), nonvar(Reference) -> clause(Module:Sample, _, Reference) ; Sample = Head ),
    functor(Sample, Name, Arity),
    functor(General, Name, Arity),
    findall(Found, '$program_clause'(Module:General, _, Found), References),
    Head = General,
    nth1(Position, References, Reference).

%! current_arithmetic_function(?Head)
%  Head is the most general call of an evaluable functor.
current_arithmetic_function(Head) :-
    '$evaluables'(Indicators),
    (   var(Head)
    ->  member(Name/Arity, Indicators), functor(Head, Name, Arity)
    ;   functor(Head, Name, Arity), memberchk(Name/Arity, Indicators)
    ).

%! expects_dialect(+Dialect)
%  For swi, text in double quotes is a string until the end of the file. Others change nothing.
expects_dialect(Dialect) :-
    must_be(atom, Dialect),
    ( Dialect == swi -> set_prolog_flag(double_quotes, string) ; true ).

%! compile_predicates(+Indicators)
%  Does nothing: dynamic predicates are compiled as they are called.
compile_predicates(_).

%! set_prolog_stack(+Stack, +Setting)
%  Does nothing: the stacks grow by themselves, up to --memory-limit.
set_prolog_stack(_, _).

% Streams

%! copy_stream_data(+Input, +Output)
%  Copies the rest of Input to Output.
copy_stream_data(Input, Output) :-
    (   stream_property(Stream, type(binary)), is_named(Stream, Input)
    ->  Get = get_byte, Put = put_byte
    ;   Get = get_code, Put = put_code
    ),
    repeat,
    call(Get, Input, Unit),
    ( Unit =:= -1 -> ! ; call(Put, Output, Unit), fail ).

is_named(Stream, Name) :- ( atom(Name) -> stream_property(Stream, alias(Name)) ; Stream == Name ).
