% The interactive toplevel: read a query, show its answers, and so on to the end of the input.
% On a terminal the executable adds line editing and Ctrl-C; see tools/toplevel/.

:- module('$toplevel', [prolog/0, break/0, abort/0]).

:- include(toplevel/answers).

:- dynamic(break_level/1).              % The innermost first

%! prolog
%  Runs a toplevel until the end of the input.
prolog :-
    take_terminal,
    repeat,
    % The report of one abort can be aborted in turn.
    catch(catch(serve_query(Query), '$aborted', report_abort), '$aborted', fail),
    Query == end_of_file,
    !,
    nl(user_output).

%! break
%  Runs a toplevel in the middle of a query, which goes on after Ctrl-D or end_of_file.
break :-
    ( break_level(Outer) -> Level is Outer + 1 ; Level = 1 ),
    current_input(Input),
    current_output(Output),
    print_message(informational, break(begin, Level)),
    setup_call_cleanup(( asserta(break_level(Level)), use_streams(user_input, user_output) ),
                       '$plainly'(prolog),
                       ( retractall(break_level(Level)), use_streams(Input, Output) )),
    print_message(informational, break(end, Level)).

%! abort
%  Gives up the query, and returns to the toplevel. A catch/3 for any ball runs its recovery goal
%  on the way, but does not stop it.
abort :- throw('$aborted').

use_streams(Input, Output) :-
    forall(stream_of(Input, Open), set_input(Open)),
    forall(stream_of(Output, Open), set_output(Open)).

stream_of(Name, Stream) :-
    (   atom(Name)
    ->  stream_property(Stream, alias(Name))
    ;   is_stream(Name), Stream = Name
    ).

serve_query(Query) :-
    catch(read_query(Query, Names), Ball, true),
    (   nonvar(Ball)
    ->  recover_from_reading(Ball, Query)
    ;   Query == end_of_file
    ->  true
    ;   \+ \+ catch(answer(Query, Names), Error, report(Error))
    ).

% The terminal

is_interactive :- stream_property(Input, alias(user_input)), stream_property(Input, tty(true)), !.

take_terminal :-
    '$index_libraries',
    findall(Name, '$autoloadable'(Name, _, _), Names),
    if_offered('$take_terminal'(Names)).

if_offered(Goal) :-
    functor(Goal, Name, Arity),
    ( '$definition'(system, Name, Arity, _) -> call(Goal) ; true ).

% Queries

read_query(Query, Names) :-
    flush_output(user_output),
    setup_call_cleanup(( if_offered('$begin_query_text'), prompt(Old, '|    ') ),
                       (   await_query,
                           read_term(user_input, Query, [variable_names(Names)])
                       ),
                       ( prompt(_, Old), if_offered('$end_query_text') )),
    ( Query == end_of_file -> true ; skip_blank_rest_of_line ).

% An empty line is not the first line of a query, so it gets the first prompt again.
await_query :-
    (   is_interactive,
        query_prompt(Prompt),
        ( line_position(user_input, 0) -> prompt1(Prompt) ; true ),
        peek_char(user_input, Char),
        memberchk(Char, [' ', '\t', '\n'])
    ->  get_char(user_input, _),
        await_query
    ;   true
    ).

query_prompt(Prompt) :-
    findall(Tag, ( ( '$debugger_mode'(State), State \== off ; once(break_level(State)) ),
                   format(atom(Tag), '[~w] ', [State]) ), Tags),
    append(Tags, ['?- '], Parts),
    atomic_list_concat(Parts, Prompt).

% An input that fails for another reason than its syntax would fail for ever.
recover_from_reading('$cancelled', _) :- !.
recover_from_reading(Ball, Query) :-
    print_message(error, Ball),
    ( Ball = error(syntax_error(_), _) -> skip_blank_rest_of_line ; Query = end_of_file ).

% The query itself may read, and should start on a new line.
skip_blank_rest_of_line :-
    (   line_position(user_input, 0)
    ->  true
    ;   peek_char(user_input, Char),
        (   Char == '%' -> '$skip_line_after'(Char)
        ;   memberchk(Char, [' ', '\t', '\n']) -> get_char(user_input, _), skip_blank_rest_of_line
        ;   true
        )
    ).

% Answers

answer(Query, Names) :-
    (   '$expand_body'(Query, user, Goal),
        '$name_query'(Names),
        call_cleanup('$query'(user:Goal), Finished = true),
        show_answer(Names, abbreviated),
        ( Finished == true -> true ; \+ wants_more(Names) )
    ->  format(user_output, '.~n~n', [])
    ;   format(user_output, '~N', []),
        '$styled'(user_output, [bold, red], write(user_output, 'false.')),
        format(user_output, '~n~n', [])
    ).

wants_more(Names) :-
    next_reply(Reply),
    obey(Reply, Names).

% From a pipe, a line that is no reply is left to be the next query.
next_reply(Reply) :-
    (   is_interactive
    ->  put_char(user_output, ' '),
        '$read_key'(Key),
        ( reply(Key, Known) -> Reply = Known ; Reply = help )
    ;   flush_output(user_output),
        peek_char(user_input, Next),
        memberchk(Next, [;, '.', '\n']),
        put_char(user_output, ' '),
        '$read_key'(Key),
        reply(Key, Reply)
    ).

reply(;, next).
reply(' ', next).
reply('\t', next).
reply(n, next).
reply(r, next).
reply('.', stop).
reply('\n', stop).
reply(a, stop).
reply(c, stop).
reply(end_of_file, stop).
reply(w, whole).

% Fails for stop.
obey(next, _) :- format(user_output, ';~n', []).
obey(whole, Names) :- show_answer(Names, whole), wants_more(Names).
obey(help, Names) :-
    print_message(help, answer_keys),
    show_answer(Names, abbreviated),
    wants_more(Names).

% Errors

% An abort goes on its way afterwards, as it does after any recovery goal.
report(Ball) :-
    (   Ball == '$aborted'
    ->  true
    ;   '$last_backtrace'(Frames),
        print_message(error, Ball),
        print_message(backtrace, backtrace(Frames))
    ).

report_abort :-
    if_offered('$interrupt_action'(Action)),
    ( Action == exit -> '$after_interrupt'(exit) ; true ),
    use_streams(user_input, user_output),
    format(user_output, '~N', []),
    print_message(informational, aborted).
