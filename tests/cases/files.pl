% File names, files and directories, and the process's surroundings.

:- multifile(user:file_search_path/2).
:- dynamic(user:file_search_path/2).

file_search_path(two, '/first').
file_search_path(two, '/second').
file_search_path(nested, two(inner)).
file_search_path(circle, circle(again)).

% Directory is new, and holds empty files with these names.
directory_with(Names, Directory) :-
    tmp_file(case, Directory),
    make_directory(Directory),
    forall(member(Name, Names),
           ( directory_file_path(Directory, Name, File), open(File, write, S), close(S) )).

found(Names, Spec, Options, Name) :-
    directory_with(Names, Directory),
    absolute_file_name(Spec, Path, [relative_to(Directory)|Options]),
    directory_file_path(Directory, Name, Path).

% Names
case((member(P, ['/a/b.c', 'a/b/', b, /]), file_base_name(P, N)), all(N, ['b.c', b, b, /])).
case((member(P, ['/a/b', 'a/b/', '/a', a, /]), file_directory_name(P, D)),
     all(D, ['/a', a, /, '.', /])).
case(file_base_name(_, _), error(instantiation_error)).
case(file_name_extension(B, E, 'a.b/c.d.pl'), true(B-E == 'a.b/c.d'-pl)).
case(file_name_extension(B, E, 'a.b/c'), true(B-E == 'a.b/c'-'')).
case((member(B-E, [a-pl, a-'.pl', 'a.pl'-pl, a-'']), file_name_extension(B, E, N)),
     all(N, ['a.pl', 'a.pl', 'a.pl', a])).
case(file_name_extension(B, pl, 'a.pl'), true(B == a)).
case(file_name_extension(_, pl, 'a.c'), false).
case((member(D-F, [a-b, 'a/'-b, a-'/b', '.'-b]), directory_file_path(D, F, P)),
     all(P, ['a/b', 'a/b', '/b', b])).
case(directory_file_path(D, F, '/a/b'), true(D-F == '/a'-b)).
case(directory_file_path(D, b, '/a/b'), true(D == '/a')).
case((member(P, ['/a', a, f(x)]), is_absolute_file_name(P)), all(P, ['/a'])).

% absolute_file_name/2,3
case(absolute_file_name('/a/./b/../c//d/', P), det(P == '/a/c/d')).
case((absolute_file_name(a/b, P), working_directory(D, D)), true(atom_concat(D, 'a/b', P))).
case(absolute_file_name("/a", P), true(P == '/a')).
case(absolute_file_name('/a', [extensions([pl])], P), true(P == '/a.pl')).
case(absolute_file_name(two(x), P), det(P == '/first/x')).
case(absolute_file_name(nested(x/y), P, [solutions(all)]),
     all(P, ['/first/inner/x/y', '/second/inner/x/y'])).
case(absolute_file_name(circle(x), _), error(existence_error(source_sink, circle(x)))).
case(absolute_file_name(unknown(x), _, [file_errors(fail)]), false).
case(absolute_file_name(_, _), error(instantiation_error)).
case(absolute_file_name(f(a, b), _), error(domain_error(source_sink, f(a, b)))).
case(found([a, 'a.pl'], a, [file_type(prolog), access(read)], N), true(N == 'a.pl')).
case(found([a], a, [file_type(prolog), access(read)], N), true(N == a)).
case(found(['a.y'], a, [extensions([x, y]), access(exist)], N), true(N == 'a.y')).
case(found([], a, [access(write)], N), true(N == a)).
case(found([], a, [access(read)], _), error(existence_error(source_sink, a))).
case(found([a], a, [file_type(directory), file_errors(fail)], _), false).
case(absolute_file_name(/, _, [access(read), file_errors(fail)]), false).

% Files and directories
case((directory_with([b, a], D), directory_files(D, Names)), true(Names == ['.', '..', a, b])).
case(directory_with([], D), true((exists_directory(D), \+ exists_file(D)))).
case((directory_with([], D), delete_directory(D)), true(\+ exists_directory(D))).
case((directory_with([a], D), delete_directory(D)), error(permission_error(delete, directory, _))).
case((directory_with([], D), make_directory(D)), error(permission_error(create, directory, _))).
case((directory_with([], D), delete_file(D)), error(permission_error(delete, file, _))).
case((tmp_file_stream(text, F, S), write(S, abc), close(S), size_file(F, N)), true(N == 3)).
case((tmp_file_stream(F, S, [extension(pl)]), close(S)), true(file_name_extension(_, pl, F))).
case((tmp_file_stream(binary, F, S), close(S), tmp_file(new, G), rename_file(F, G)),
     true((exists_file(G), \+ exists_file(F)))).
case((tmp_file_stream(text, F, S), close(S), delete_file(F)), true(\+ access_file(F, exist))).
case((directory_with([], D), time_file(D, T)), true((float(T), T > 1.0e9))).
case(delete_file('/no/such'), error(existence_error(file, '/no/such'))).
case(size_file('/no/such', _), error(existence_error(file, '/no/such'))).
case(rename_file('/no/such', x), error(existence_error(file, '/no/such'))).
case(directory_files('/no/such', _), error(existence_error(directory, '/no/such'))).
case(access_file('/no/such', write), false).
case(access_file(/, peek), error(domain_error(io_mode, peek))).
case(exists_file('a\0\b'), error(domain_error(file_name, _))).
case((directory_with([a], D), working_directory(Old, D), findall(x, exists_file(a), Seen),
      working_directory(_, Old)), true(Seen == [x])).
case(working_directory(_, '/no/such'), error(existence_error(directory, '/no/such'))).
case(same_file(/, '/.'), true).

% The process
case((setenv('SIDETRACK_CASE', 12), getenv('SIDETRACK_CASE', V)), true(V == '12')).
case((setenv('SIDETRACK_CASE', a), unsetenv('SIDETRACK_CASE'), getenv('SIDETRACK_CASE', _)), false).
case(setenv('a=b', c), error(domain_error(variable_name, 'a=b'))).
case(shell(true), true).
case(shell(false), false).
case(shell('exit 3', Status), true(Status == 3)).
case((tmp_file_stream(text, F, S), write(S, a), format(atom(C), 'test -s "~w"', [F]), shell(C)),
     true).
case(get_time(T), true((float(T), T > 1.0e9))).
case((sleep(0), sleep(-1), sleep(0.001)), det(true)).
case(sleep(_), error(instantiation_error)).
case(call_with_time_limit(0.01, sleep(3)), throws(time_limit_exceeded)).
