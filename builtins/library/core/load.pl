% Loading a source: finding it, deciding whether to read it, and keeping its settings to itself.
% load_terms.pl deals with what is in it.
%
% A source is named by an atom: an absolute path, user, or library/Path for an embedded file.

:- meta_predicate(consult(:)).
:- meta_predicate(reconsult(:)).
:- meta_predicate(ensure_loaded(:)).
:- meta_predicate(load_files(:)).
:- meta_predicate(load_files(:, +)).
:- meta_predicate(initialization(0)).
:- meta_predicate(initialization(0, +)).
:- dynamic('$loaded'/2).                % Source, the Module that asked for it
:- dynamic('$file_read'/3).             % Source, File (itself or an included one), Time
:- dynamic('$initialization'/3).        % Source, Goal, File:Line
:- dynamic('$main_goal'/2).             % Goal, File:Line
:- dynamic('$reading_library'/0).       % A host does not stop a query while this holds.
:- dynamic('$reading'/2).               % File, Stream; the innermost first
:- dynamic([user:file_search_path/2, user:library_directory/1, user:source_reader/2]).
:- multifile([user:file_search_path/2, user:library_directory/1, user:source_reader/2]).

%! consult(+Files)
%  Loads a file or a list of files, each in place of what it defined before. The file user is the
%  terminal. A list by itself, as a goal, does the same.
consult(Files) :- load_files(Files, []).

[File|Files] :- load_files(user:[File|Files], []).

%! reconsult(+Files)
%  The same as consult/1.
reconsult(Files) :- load_files(Files, []).

%! ensure_loaded(+Files)
%  Loads each file unless it has been loaded.
ensure_loaded(Files) :- load_files(Files, [if(not_loaded)]).

%! load_files(+Files)
%  The same as consult/1.
load_files(Files) :- load_files(Files, []).

%! load_files(+Files, +Options)
%  Loads files. The options are if(true), if(changed), if(not_loaded), if(exists), imports(List),
%  reexport(true), encoding(Encoding), and stream(Stream), for which Files is just a name.
load_files(Qualified, Options) :-
    strip_module(Qualified, Module, Files),
    must_be(list, Options),
    '$expect_acyclic'(Files),
    (   nonvar(Files), Files = [Code|_], integer(Code), is_of_type(codes, Files)
    ->  atom_codes(File, Files),
        load_files(Module:File, Options)
    ;   nonvar(Files), ( Files == [] ; Files = [_|_] )
    ->  must_be(list, Files),
        forall(member(File, Files), load_files(Module:File, Options))
    ;   memberchk(stream(_), Options)
    ->  must_be(atom, Files),
        '$load_source'(Files, Module, Options)
    ;   Files == user
    ->  '$terminal_source'(1, Source),
        '$load_source'(Source, Module, [stream(user_input)|Options])
    ;   '$find_source'(Files, Source)
    ->  '$load_source'(Source, Module, Options)
    ;   Files = library(Name), '$core_library'(Name)
    ->  '$import_module'(Name, Module, Options)
    ;   memberchk(if(exists), Options)
    ->  true
    ;   atom(Files), exists_directory(Files)
    ->  throw(error(permission_error(load, source_sink, Files), context(_, 'it is a directory')))
    ;   throw(error(existence_error(source_sink, Files), _))
    ).

% Each visit to the terminal is a source of its own, which leaves the earlier ones' predicates.
'$terminal_source'(Number, Source) :-
    ( Number =:= 1 -> Name = user ; atomic_list_concat([user, '#', Number], Name) ),
    ( '$loaded'(Name, _) -> Next is Number + 1, '$terminal_source'(Next, Source) ; Source = Name ).

% Finding

'$find_source'(Spec, _) :- \+ ground(Spec), throw(error(instantiation_error, _)).
'$find_source'(Spec, _) :- '$expect_acyclic'(Spec), fail.
'$find_source'(library(Segments), Source) :-
    '$path_text'(Segments, Path),
    '$find_embedded'(Path, Source).
'$find_source'(Spec, Source) :-
    '$candidate_path'(Spec, [], Path),
    (   '$reading'(File, _)
    ->  file_directory_name(File, Directory),
        (   atom_concat('library/', _, File)
        ->  atomic_list_concat([Directory, /, Path], Sibling),
            atom_concat('library/', Embedded, Sibling),
            '$find_embedded'(Embedded, Source)
        ;   '$find_file'(Path, [relative_to(Directory)], Source)
        ;   '$find_file'(Path, [], Source)
        )
    ;   '$find_file'(Path, [], Source)
    ).

'$find_embedded'(Name, Source) :-
    ( atom_concat(Name, '.pl', Path) ; Path = Name ),
    '$library_exists'(Path),
    atom_concat('library/', Path, Source).

'$find_file'(Path, Options, File) :-
    member(Extension, ['.pl', '', '.prolog', '.pro']),
    atom_concat(Path, Extension, Name),
    absolute_file_name(Name, File, Options),
    access_file(File, exist),
    \+ exists_directory(File).

% Seen holds the aliases on the way here, which file_search_path/2 might define in a circle.
'$candidate_path'(Spec, Seen, Path) :-
    (   compound(Spec), Spec =.. [Alias, Segments]
    ->  \+ memberchk(Spec, Seen),
        '$path_text'(Segments, Tail),
        (   Alias == library, user:library_directory(Directory)
        ;   user:file_search_path(Alias, Directory)
        ),
        '$candidate_path'(Directory, [Spec|Seen], Front),
        atomic_list_concat([Front, /, Tail], Path)
    ;   '$path_text'(Spec, Path)
    ).

'$path_text'(Segments, Path) :-
    (   atom(Segments) -> Path = Segments
    ;   string(Segments) -> atom_string(Path, Segments)
    ;   Segments = [_|_], is_of_type(codes, Segments) -> atom_codes(Path, Segments)
    ;   Segments = Front/Last
    ->  '$path_text'(Front, Directory),
        '$path_text'(Last, Name),
        atomic_list_concat([Directory, /, Name], Path)
    ;   throw(error(domain_error(source_sink, Segments), _))
    ).

% Loading

'$load_source'(Source, Module, Options) :-
    ( memberchk(if(Condition), Options) -> true ; Condition = true ),
    (   '$needs_loading'(Condition, Source)
    ->  call_cleanup(( '$plainly'('$read_source'(Source, Module, Options)) -> Whole = true ),
                     ( Whole == true -> true ; '$abandon_source'(Source) )),
        '$import_source'(Source, Module, Options),
        '$run_initialization'(Source)
    ;   '$import_source'(Source, Module, Options)
    ).

'$needs_loading'(Condition, Source) :-
    (   \+ '$loaded'(Source, _) -> true
    ;   '$is_embedded'(Source) -> fail
    ;   Condition == not_loaded -> fail
    ;   Condition == changed -> '$has_changed'(Source)
    ;   true
    ).

'$is_embedded'(Source) :- sub_atom(Source, 0, _, _, 'library/').

'$has_changed'(Source) :-
    '$file_read'(Source, File, Time),
    exists_file(File),
    time_file(File, Now),
    Now =\= Time,
    !.

% What was loaded stays, but the next attempt starts afresh. This is a cleanup goal because no
% catch/3 sees a host stop the query.
'$abandon_source'(Source) :-
    (   '$reading'(Source, _) -> true
    ;   retractall('$loaded'(Source, _)),
        retractall('$initialization'(Source, _, _))
    ).

'$read_source'(Source, Module, Options) :-
    (   '$is_embedded'(Source)
    ->  '$read_library'('$open_and_read_source'(Source, Module, Options))
    ;   '$open_and_read_source'(Source, Module, Options)
    ).

'$read_library'(Goal) :-
    (   '$reading_library'
    ->  call(Goal)
    ;   call_cleanup(( assertz('$reading_library'), once(Goal) ), retractall('$reading_library'))
    ).

'$open_and_read_source'(Source, Module, Options) :-
    setup_call_cleanup('$open_source'(Source, Options, Stream),
                       '$read_open_source'(Source, Stream, Module),
                       '$close_source'(Stream, Options)).

'$read_open_source'(Source, Stream, Module) :-
    '$source_reader'(Source, Reader),
    '$forget_source'(Source),
    retractall('$loaded'(Source, _)),
    assertz('$loaded'(Source, Module)),
    '$note_file_time'(Source, Source),
    setup_call_cleanup('$enter_source'(Source, Module, Settings),
                       ( '$load_terms'(Stream, Reader), '$add_last_rules'(Source) ),
                       '$leave_source'(Source, Settings)).

'$add_last_rules'(Source) :-
    forall(retract('$needs_last_rule'(Source, Clause)),
           ( '$stored_form'(Clause, Stored), '$store_clause'(Stored, [], _) )).

'$forget_source'(Source) :-
    retractall('$needs_last_rule'(Source, _)),
    '$unload'(Source),
    '$forget_module'(Source),
    retractall('$file_read'(Source, _, _)).

'$note_file_time'(Source, File) :-
    (   sub_atom(File, 0, _, _, /), exists_file(File)
    ->  time_file(File, Time),
        assertz('$file_read'(Source, File, Time))
    ;   true
    ).

'$open_source'(File, Options, Stream) :-
    (   '$reading'(File, _)
    ->  throw(error(permission_error(load, source_sink, File), context(_, 'it would load itself')))
    ;   memberchk(stream(Given), Options)
    ->  Stream = Given
    ;   atom_concat('library/', Path, File)
    ->  '$open_library'(Path, Stream)
    ;   ( memberchk(encoding(Encoding), Options) -> Open = [encoding(Encoding)] ; Open = [] ),
        open(File, read, Stream, Open),
        catch('$prepare_source'(Stream), Ball, ( close(Stream), throw(Ball) ))
    ),
    asserta('$reading'(File, Stream)).

'$close_source'(Stream, Options) :-
    once(retract('$reading'(_, Stream))),
    retractall('$open_conditional'(Stream, _, _)),
    ( memberchk(stream(_), Options) -> true ; catch(close(Stream), error(_, _), true) ).

% A file in another language has a reader of its own. The embedded library Extension/reader, if
% there is one, is loaded first, and so can add it.
'$source_reader'(Source, Reader) :-
    file_name_extension(_, Extension, Source),
    (   atom_concat(Extension, '/reader', Name), '$find_embedded'(Name, Library)
    ->  '$load_source'(Library, user, [imports([])])
    ;   true
    ),
    ( user:source_reader(Extension, Closure) -> Reader = other(user:Closure) ; Reader = prolog ).

% Settings that end with the file. A library starts from the standard ones, whatever the user's are.

'$enter_source'(Source, Module, settings(Flags, Unchecked)) :-
    findall(Check, '$style_unchecked'(Check), Unchecked),
    (   '$is_embedded'(Source)
    ->  '$use_standard_syntax'(Source, Flags)
    ;   '$flag_values'([double_quotes, back_quotes], Flags)
    ),
    '$begin_load'(Source, Module).

'$leave_source'(Source, settings(Flags, Unchecked)) :-
    '$end_load',
    '$restore_syntax'(Source, Flags),
    retractall('$style_unchecked'(_)),
    forall(member(Check, Unchecked), assertz('$style_unchecked'(Check))).

'$use_standard_syntax'(Source, Flags) :-
    '$flag_values'([iso, char_conversion, double_quotes, back_quotes, unknown], Flags),
    '$set_flag_values'([iso-false, char_conversion-off, double_quotes-codes, back_quotes-codes,
                        unknown-error]),
    '$save_operators'(Source),
    '$use_standard_operators'.

'$restore_syntax'(Source, Flags) :-
    '$restore_operators'(Source),
    '$set_flag_values'(Flags).

'$flag_values'(Names, Pairs) :-
    findall(Name-Value, ( member(Name, Names), '$get_engine_flag'(Name, Value) ), Pairs).

'$set_flag_values'(Pairs) :-
    forall(member(Name-Value, Pairs), '$set_engine_flag'(Name, Value)).

% Initialization

%! initialization(+Goal)
%  Runs Goal when the file that is being loaded has been read to its end.
initialization(Goal) :- initialization(Goal, after_load).

%! initialization(+Goal, +When)
%  When is now, after_load, or main: Goal is then the whole program, which halts after it, with
%  status 1 if it fails and 2 if it raises an error.
initialization(Goal, When) :-
    strip_module(Goal, _, Plain),
    '$must_be_callable'(Plain, (initialization)/2),
    must_be(oneof([now, after_load, main, program]), When),
    (   When \== now, '$current_load'(Source, File, Line, _)
    ->  (   When == main
        ->  retractall('$main_goal'(_, _)),
            assertz('$main_goal'(Goal, File:Line))
        ;   assertz('$initialization'(Source, Goal, File:Line))
        )
    ;   '$run_directive'(Goal)
    ).

'$run_initialization'(Source) :-
    forall(retract('$initialization'(Source, Goal, Place)),
           '$run_initialization_goal'(Goal, Place, _)).

% Status is what the process should exit with, if this goal is its purpose.
'$run_initialization_goal'(Goal, Place, Status) :-
    (   catch('$query'(Goal), Ball, true)
    ->  (   var(Ball)
        ->  Status = 0
        ;   '$pass_on_interrupt'(Ball),
            print_message(error, initialization_error(Goal, Ball, Place)),
            Status = 2
        )
    ;   print_message(warning, initialization_failure(Goal, Place)),
        Status = 1
    ).
