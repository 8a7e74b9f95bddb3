% The files that have been loaded: listing, reloading and unloading them.

:- module('$make', [make/0, source_file/1, source_file/2, unload_file/1, exists_source/1,
                    exists_source/2]).

:- meta_predicate(source_file(:, ?)).

%! make
%  Loads again each file that has changed since it was loaded, or that includes one that has.
make :-
    forall(( '$loaded'(Source, Module), '$has_changed'(Source), exists_file(Source) ),
           reload(Source, Module)).

reload(Source, Module) :-
    print_message(informational, reloading(Source)),
    '$load_source'(Source, Module, [if(changed), imports([])]),
    forall('$imported_source'(Source, Into, Options), '$import_source'(Source, Into, Options)).

%! source_file(?File)
%  File is the absolute name of a file of the program that has been loaded.
source_file(File) :-
    '$loaded'(File, _),
    \+ '$is_embedded'(File).

%! source_file(?Head, ?File)
%  The first clause of the predicate for Head is in File.
source_file(Head, File) :-
    predicate_property(Head, file(File)),
    \+ '$is_embedded'(File).

%! unload_file(+File)
%  Removes the clauses that File defined.
unload_file(Spec) :-
    (   ( atom(Spec), source_file(Spec) -> Source = Spec ; exists_source(Spec, Source) ),
        source_file(Source)
    ->  '$forget_source'(Source),
        retractall(system:'$loaded'(Source, _))
    ;   true
    ).

%! exists_source(+File)
%  consult/1 would find File.
exists_source(Spec) :- exists_source(Spec, _).

%! exists_source(+File, -Path)
%  consult/1 would find File at Path.
exists_source(Spec, Path) :-
    (   '$find_source'(Spec, Found)
    ->  Path = Found
    ;   Spec = library(Name),
        '$core_library'(Name),
        Path = Name
    ).
