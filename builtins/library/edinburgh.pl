% The input and output of DEC-10 Prolog, in which a file's name stands for its stream.

:- module(edinburgh,
          [ see/1, seeing/1, seen/0, tell/1, append/1, telling/1, told/0,
            ttyflush/0, ttynl/0, ttyput/1, ttytab/1, ttyget/1, ttyget0/1, ttyskip/1,
            fileerrors/0, nofileerrors/0
          ]).

:- dynamic(opened/3).                   % Name, Direction, Stream
:- dynamic(fails_quietly/0).

%! see(+Source)
%  Makes a stream, `user` or a file the current input. A file that see/1 has open goes on from
%  where it was left.
see(Source) :- stream_for(Source, input, read, Stream), set_input(Stream).

%! tell(+Sink)
%  Makes a stream, `user` or a file the current output. A file is emptied, unless tell/1 or
%  append/1 has it open.
tell(Sink) :- stream_for(Sink, output, write, Stream), set_output(Stream).

%! append(+Sink)
%  As tell/1, but writes after what the file holds.
append(Sink) :- stream_for(Sink, output, append, Stream), set_output(Stream).

%! seeing(?Source)
%  Source is the current input: `user`, the name that see/1 was given, or else the stream.
seeing(Source) :- current_input(Stream), name_of(Stream, input, Source).

%! telling(?Sink)
%  Sink is the current output: `user`, the name that tell/1 was given, or else the stream.
telling(Sink) :- current_output(Stream), name_of(Stream, output, Sink).

%! seen
%  Closes the current input, which becomes user_input.
seen :- current_input(Stream), set_input(user_input), forget(Stream).

%! told
%  Closes the current output, which becomes user_output.
told :- current_output(Stream), set_output(user_output), forget(Stream).

%! nofileerrors
%  From now on see/1, tell/1 and append/1 fail if the file cannot be opened.
nofileerrors :- fileerrors, assertz(fails_quietly).

%! fileerrors
%  Undoes nofileerrors/0.
fileerrors :- retractall(fails_quietly).

stream_for(Name, Direction, Mode, Stream) :-
    (   Name == user
    ->  user_alias(Direction, Stream)
    ;   nonvar(Name), is_open(Name, Direction, Stream)
    ->  true
    ;   ( var(Name) ; is_stream(Name), \+ is_open(Name, _, _) ; Name = '$stream'(_) )
    ->  Stream = Name
    ;   open_file(Name, Mode, Stream),
        retractall(opened(Name, Direction, _)),
        assertz(opened(Name, Direction, Stream))
    ).

is_open(Name, Direction, Stream) :- opened(Name, Direction, Stream), is_stream(Stream).

% The name becomes an alias, for old programs say close(Name).
open_file(Name, Mode, Stream) :-
    ( atom(Name), \+ is_stream(Name) -> Options = [alias(Name)] ; Options = [] ),
    (   fails_quietly
    ->  catch(open(Name, Mode, Stream, Options), error(_, _), fail)
    ;   open(Name, Mode, Stream, Options)
    ).

name_of(Stream, Direction, Name) :-
    (   Name == Stream
    ->  true
    ;   user_alias(Direction, Alias), stream_property(Stream, alias(Alias))
    ->  Name = user
    ;   opened(File, Direction, Stream)
    ->  Name = File
    ;   Name = Stream
    ).

user_alias(input, user_input).
user_alias(output, user_output).

forget(Stream) :- retractall(opened(_, _, Stream)), close(Stream).

%! ttyflush
%  Flushes user_output.
ttyflush :- flush_output(user_output).

%! ttynl
%  Ends the line on user_output, and flushes it.
ttynl :- nl(user_output), ttyflush.

%! ttyput(+Char)
%  As put/1, on user_output.
ttyput(Char) :- put(user_output, Char).

%! ttytab(+Count)
%  As tab/1, on user_output.
ttytab(Count) :- tab(user_output, Count).

%! ttyget(?Code)
%  As get/1, on user_input.
ttyget(Code) :- get(user_input, Code).

%! ttyget0(?Code)
%  As get0/1, on user_input.
ttyget0(Code) :- get0(user_input, Code).

%! ttyskip(+Char)
%  As skip/1, on user_input.
ttyskip(Char) :- skip(user_input, Char).
