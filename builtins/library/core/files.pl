% Finding files, and the file and system predicates that are not in C++.

:- dynamic(user:file_search_path/2).
:- multifile(user:file_search_path/2).

%! absolute_file_name(+Spec, -Path)
%  Path is the absolute name for Spec, which need not exist.
absolute_file_name(Spec, Path) :- absolute_file_name(Spec, Path, [relative_to('.')]).

%! absolute_file_name(+Spec, -Path, +Options)
%  Path is the first absolute name for Spec that meets Options. Spec is a name, Directory/Name, or
%  Alias(Spec) for each user:file_search_path(Alias, Directory). The options are extensions(List),
%  file_type(Type), access(Mode), relative_to(Place), file_errors(fail) and solutions(all).
absolute_file_name(Spec, Options, Path) :-
    var(Path),
    is_list(Options),
    !,                                  % the order of arguments in Quintus Prolog
    absolute_file_name(Spec, Path, Options).
absolute_file_name(Spec, Path, Options) :-
    must_be(list, Options),
    must_be(ground, Spec-Options),
    must_be(acyclic, Spec),
    (   memberchk(solutions(all), Options)
    ->  findall(Found, '$matching_file'(Spec, Options, Found), Repeated),
        list_to_set(Repeated, Paths)
    ;   '$matching_file'(Spec, Options, Found)
    ->  Paths = [Found]
    ;   Paths = []
    ),
    (   Paths == [], \+ memberchk(file_errors(fail), Options)
    ->  throw(error(existence_error(source_sink, Spec), context(absolute_file_name/3, _)))
    ;   member(Path, Paths)
    ).

'$matching_file'(Spec, Options, Path) :-
    '$file_extensions'(Options, Extensions),
    '$expand_file_spec'(Spec, [], Name),
    '$base_directory'(Options, Directory),
    member(Extension, Extensions),
    file_name_extension(Name, Extension, Extended),
    '$absolute_name'(Directory, Extended, Path),
    '$file_meets'(Options, Path).

'$file_extensions'(Options, Extensions) :-
    (   memberchk(extensions(Given), Options)
    ->  must_be(list, Given),
        ( Given == [] -> Extensions = [''] ; Extensions = Given )
    ;   memberchk(file_type(Type), Options),
        memberchk(Type, [prolog, source])
    ->  Extensions = [pl, prolog, '']
    ;   Extensions = ['']
    ).

% Expanding lists the clauses of file_search_path/2 in use, so that a circular one ends.
'$expand_file_spec'(Spec, Expanding, Name) :-
    (   '$path_segments'(Spec, Plain)
    ->  Name = Plain
    ;   compound(Spec),
        Spec =.. [Alias, Inner],
        '$path_segments'(Inner, File)
    ->  user:file_search_path(Alias, Place),
        \+ memberchk(Alias-Place, Expanding),
        '$expand_file_spec'(Place, [Alias-Place|Expanding], Directory),
        directory_file_path(Directory, File, Name)
    ;   domain_error(source_sink, Spec)
    ).

'$path_segments'(Spec, Name) :-
    (   '$file_name_atom'(Spec, Atom)
    ->  Name = Atom
    ;   Spec = Left/Right,
        '$path_segments'(Left, Directory),
        '$path_segments'(Right, File),
        atomic_list_concat([Directory, /, File], Name)
    ).

'$base_directory'(Options, Directory) :-
    (   memberchk(relative_to(Place), Options)
    ->  ( exists_file(Place) -> file_directory_name(Place, Directory) ; Directory = Place )
    ;   prolog_load_context(directory, Loading)
    ->  ( Directory = Loading ; Directory = '.' )
    ;   Directory = '.'
    ).

'$file_meets'(Options, Path) :-
    forall(member(access(Mode), Options), access_file(Path, Mode)),
    (   memberchk(file_type(directory), Options)
    ->  exists_directory(Path)
    ;   member(access(Mode), Options), Mode \== none, Mode \== exist
    ->  \+ exists_directory(Path)
    ;   true
    ).

%! tmp_file_stream(+Encoding, -File, -Stream)
%  Opens a new temporary file to write. Encoding is text, binary or the name of an encoding. The
%  form tmp_file_stream(-File, -Stream, +Options) takes encoding(E) and extension(X).
tmp_file_stream(File, Stream, Options) :-
    is_list(Options),
    !,
    ( memberchk(encoding(Encoding), Options) -> true ; Encoding = text ),
    ( memberchk(extension(Extension), Options) -> true ; Extension = '' ),
    '$open_temporary'(Encoding, Extension, File, Stream).
tmp_file_stream(Encoding, File, Stream) :- '$open_temporary'(Encoding, '', File, Stream).

'$open_temporary'(Encoding, Extension, File, Stream) :-
    tmp_file(stream, Base),
    file_name_extension(Base, Extension, File),
    ( Encoding == binary -> Option = type(binary) ; Option = encoding(Encoding) ),
    open(File, write, Stream, [Option]).

%! sleep(+Seconds)
%  Waits, after flushing user_output. A time limit or an interrupt ends the wait.
sleep(Seconds) :- ( '$nap'(Seconds, Left) -> '$poll', sleep(Left) ; true ).
