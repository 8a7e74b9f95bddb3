% Modules: their headers, their imports and operators, and autoloading.

:- meta_predicate(use_module(:)).
:- meta_predicate(use_module(:, +)).
:- meta_predicate(reexport(:)).
:- meta_predicate(reexport(:, +)).
:- meta_predicate(export(:)).
:- meta_predicate(import(:)).
:- dynamic('$module_source'/2).         % Module, Source
:- dynamic('$module_export'/2).         % Module, Name/Arity or op(Priority, Type, Name)
:- dynamic('$imported_source'/3).       % Source, the importing Module, Options
:- dynamic('$has_own_operators'/1).     % Source, while it is being read
:- dynamic('$global_operator'/1).       % op(Priority, Type, Name), declared as user:Name
:- dynamic('$autoloadable'/3).          % Name, Arity, Source
:- dynamic('$indexed_library'/1).       % Path
:- forall('$core_library'(Name), '$declare_module'(Name, library)).

% Libraries of other systems whose predicates are always present here. Each is an empty module, so
% that lists:append/3 reaches the definition in system even when the program has its own.
'$core_library'(lists).
'$core_library'(apply).
'$core_library'(apply_macros).
'$core_library'(pairs).
'$core_library'(error).
'$core_library'(between).
'$core_library'(sort).
'$core_library'(aggregate).
'$core_library'(dif).
'$core_library'(when).
'$core_library'(freeze).
'$core_library'(dcgs).
'$core_library'(format).
'$core_library'(strings).
'$core_library'(edinburgh).
'$core_library'(statistics).
'$core_library'(time).
'$core_library'(iso_ext).
'$core_library'(gensym).
'$core_library'(charsio).
'$core_library'(quintus).
'$core_library'(basics).
'$core_library'(sets).
'$core_library'(system).
'$core_library'(backcomp).
'$core_library'(codesio).
'$core_library'(samsort).
'$core_library'(file_systems).
'$core_library'(ansi_term).
'$core_library'(pio).
'$core_library'(pure_input).
'$core_library'(timeout).

%! use_module(+Files)
%  Loads each module file unless it has been loaded, and imports all that it exports.
use_module(Files) :- load_files(Files, [if(not_loaded)]).

%! use_module(+File, +Imports)
%  As use_module/1, but imports only a list of Name/Arity, Name/Arity as NewName and op/3 patterns,
%  or all but those of except(List).
use_module(File, Imports) :- load_files(File, [if(not_loaded), imports(Imports)]).

%! reexport(+Files)
%  As use_module/1, and exports what was imported.
reexport(Files) :- load_files(Files, [if(not_loaded), reexport(true)]).

%! reexport(+File, +Imports)
%  As use_module/2, and exports what was imported.
reexport(File, Imports) :- load_files(File, [if(not_loaded), imports(Imports), reexport(true)]).

%! export(+Indicators)
%  Adds to the exports of the calling module.
export(Qualified) :-
    strip_module(Qualified, Module, Exports),
    '$expect_acyclic'(Exports),
    (   nonvar(Exports), Exports = (First, Others)
    ->  export(Module:First),
        export(Module:Others)
    ;   '$add_export'(Module, Exports)
    ).

%! import(+Indicator)
%  Imports Module:Name/Arity into the calling module.
import(Qualified) :-
    ( Qualified = Into:(From:Indicator) -> true ; Into = user, Qualified = From:Indicator ),
    (   nonvar(Indicator), Indicator = (Home:Name)/Arity
    ->  '$import'(From, Home:(Name/Arity), Name)
    ;   '$plain_export'(Indicator, Name/Arity),
        '$import'(Into, From:(Name/Arity), Name)
    ).

%! current_module(?Module)
%  Module is a module.
current_module(Module) :-
    (   var(Module)
    ->  '$modules'(Modules),
        member(Module, Modules)
    ;   atom(Module),
        '$module_class'(Module, _)
    ).

%! module_property(?Module, ?Property)
%  The module has Property: class(Class), file(File), exports(Indicators) or
%  exported_operators(Operators).
module_property(Module, Property) :-
    current_module(Module),
    '$module_property'(Property, Module).

'$module_property'(class(Class), Module) :- '$module_class'(Module, Class).
'$module_property'(file(File), Module) :- once('$module_source'(Module, File)).
'$module_property'(exported_operators(Operators), Module) :-
    Operator = op(_, _, _),
    findall(Operator, '$module_export'(Module, Operator), Operators).
'$module_property'(exports(Indicators), Module) :-
    findall(Name/Arity, '$module_export'(Module, Name/Arity), Indicators).

% The header

'$begin_module'(Name, Exports) :-
    '$current_load'(Source, _, _, _),
    '$module_name'(Name, Source, Module),
    must_be(list, Exports),
    '$check_module_is_free'(Module, Source),
    ( '$is_embedded'(Source) -> Class = library ; Class = user ),
    '$declare_module'(Module, Class),
    '$set_load_module'(Module),
    assertz('$module_source'(Module, Source)),
    ( Module == user -> true ; '$save_operators'(Source) ),
    forall(member(Export, Exports), ignore('$guarded'('$add_export'(Module, Export)))).

% A library gives way to a module of the program that has taken its name.
'$module_name'(Name, Source, Module) :-
    (   var(Name)
    ->  file_base_name(Source, Base),
        file_name_extension(Module, _, Base)
    ;   '$is_embedded'(Source), '$module_source'(Name, _)
    ->  atom_concat('$library_', Name, Module)
    ;   must_be(atom, Name),
        Module = Name
    ).

'$check_module_is_free'(Module, Source) :-
    (   Module == system
    ->  Why = 'it holds the built-in predicates'
    ;   '$module_source'(_, Source)
    ->  Why = 'this file has a module already'
    ;   Module \== user, '$module_source'(Module, Other)
    ->  atom_concat('it was loaded from ', Other, Why)
    ),
    throw(error(permission_error(redefine, module, Module), context(module/2, Why))).
'$check_module_is_free'(_, _).

'$add_export'(Module, Export) :-
    (   nonvar(Export), Export = op(Priority, Type, Names)
    ->  '$op_directive'(Priority, Type, Names),
        forall(( is_list(Names) -> member(Name, Names) ; Name = Names ),
               '$note_export'(Module, op(Priority, Type, Name)))
    ;   '$plain_export'(Export, Indicator),
        '$note_export'(Module, Indicator)
    ).

'$note_export'(Module, Export) :-
    ( '$module_export'(Module, Export) -> true ; assertz('$module_export'(Module, Export)) ).

'$plain_export'(Export, Name/Arity) :-
    (   \+ ground(Export)
    ->  throw(error(instantiation_error, _))
    ;   '$indicator_pattern'(Export, user, _, Name, Arity)
    ->  true
    ;   throw(error(type_error(predicate_indicator, Export), _))
    ).

'$forget_module'(Source) :-
    forall(retract('$module_source'(Module, Source)), retractall('$module_export'(Module, _))).

% Importing

'$import_source'(Source, Into, Options) :-
    (   '$module_source'(From, Source)
    ->  '$warn_of_missing_exports'(From, Source),
        '$import_module'(From, Into, Options),
        (   '$imported_source'(Source, Into, Options) -> true
        ;   assertz('$imported_source'(Source, Into, Options))
        )
    ;   true
    ).

'$warn_of_missing_exports'(Module, Source) :-
    (   ( '$reading'(Source, _) ; '$is_embedded'(Source) )
    ->  true
    ;   forall(( '$module_export'(Module, Name/Arity),
                 \+ '$definition'(Module, Name, Arity, _),
                 \+ '$autoload'(Module, Name, Arity) ),
               ( retract('$module_export'(Module, Name/Arity)),
                 print_message(error, undefined_export(Module, Name/Arity)) ))
    ).

'$import_module'(From, Into, Options) :-
    ( memberchk(imports(Imports), Options) -> true ; Imports = all ),
    ( memberchk(reexport(Reexport), Options) -> true ; Reexport = false ),
    forall('$selected_import'(Imports, From, Export, As),
           (   '$import_one'(Export, As, From, Into),
               ( Reexport == true -> '$note_export'(Into, As) ; true )
           )).

% Export is what From calls it, and As what the importer does.
'$selected_import'(Imports, From, Export, As) :-
    (   Imports == all
    ->  '$module_export'(From, Export),
        As = Export
    ;   nonvar(Imports), Imports = except(Exceptions)
    ->  must_be(list, Exceptions),
        maplist('$import_item', Exceptions, Items),
        '$module_export'(From, Export),
        ( memberchk(Export-Renamed, Items) -> Renamed \== Export, As = Renamed ; As = Export )
    ;   must_be(list, Imports),
        member(Import, Imports),
        '$import_item'(Import, Export-As),
        '$check_import'(Export, From)
    ).

'$import_item'(Import, Export-As) :-
    (   nonvar(Import), Import = op(_, _, _)
    ->  Export = Import,
        As = Import
    ;   nonvar(Import), Import = as(Indicator, NewName)
    ->  must_be(atom, NewName),
        '$plain_export'(Indicator, Name/Arity),
        Export = Name/Arity,
        As = NewName/Arity
    ;   '$plain_export'(Import, Export),
        As = Export
    ).

'$check_import'(op(Priority, Type, Name), From) :-
    ( ground(op(Priority, Type, Name)) -> true ; '$module_export'(From, op(Priority, Type, Name)) ).
'$check_import'(Name/Arity, From) :-
    (   '$module_export'(From, Name/Arity)
    ->  true
    ;   % Other systems divide their predicates among the libraries in other ways.
        '$module_class'(From, library),
        ( '$definition'(From, Name, Arity, _) ; '$autoload'(From, Name, Arity) )
    ->  true
    ;   print_message(warning, not_exported(From, Name/Arity)),
        '$definition'(From, Name, Arity, _)
    ).

'$import_one'(op(Priority, Type, Name), _, _, _) :- '$op_directive'(Priority, Type, Name).
'$import_one'(Name/Arity, NewName/Arity, From, Into) :-
    (   '$clashing_import'(From, Name/Arity, Into, NewName, Home)
    ->  (   '$module_class'(From, user)
        ->  print_message(warning, import_clash(From, Into, NewName/Arity, Home))
        ;   true
        )
    ;   '$import'(Into, From:(Name/Arity), NewName)
    ).

% The importer has another predicate of the program by that name, its own or an import.
'$clashing_import'(From, Name/Arity, Into, NewName, Home) :-
    '$definition'(Into, NewName, Arity, Home),
    Home \== From,
    '$module_class'(Home, user),
    \+ '$definition'(From, Name, Arity, Home),
    '$module_predicates'(Into, NewName, Present),
    memberchk(NewName/Arity, Present).

% Operators. There is one table, so a module's own are undone at the end of its file.

'$op_directive'(Priority, Type, Qualified) :-
    '$split_module'(Qualified, [], Module, Names),
    op(Priority, Type, Names),
    (   ( Names == (=>) ; is_list(Names), memberchk(=>, Names) )
    ->  assertz('$has_own_arrow')
    ;   true
    ),
    (   ( Module == user ; Module == system ), '$has_own_operators'(_)
    ->  assertz('$global_operator'(op(Priority, Type, Names)))
    ;   true
    ).

'$save_operators'(Source) :-
    (   '$has_own_operators'(Source) -> true
    ;   '$push_operators',
        assertz('$has_own_operators'(Source))
    ).

'$restore_operators'(Source) :-
    (   retract('$has_own_operators'(Source))
    ->  '$pop_operators',
        forall('$global_operator'(Declaration), Declaration),
        ( '$has_own_operators'(_) -> true ; retractall('$global_operator'(_)) )
    ;   true
    ).

% Autoloading

% The machine calls this in place of a goal that has no definition.
'$undefined'(Module:Goal) :-
    functor(Goal, Name, Arity),
    (   '$plainly'('$autoload'(Module, Name, Arity))
    ->  call(Module:Goal)
    ;   ( Module == user -> Indicator = Name/Arity ; Indicator = Module:Name/Arity ),
        '$get_engine_flag'(unknown, Action),
        '$on_unknown'(Action, error(existence_error(procedure, Indicator), Indicator))
    ).

'$on_unknown'(error, Error) :- throw(Error).
'$on_unknown'(warning, Error) :- print_message(warning, Error), fail.

% The flag is the program's: the library itself always autoloads, and messages are always printed.
'$autoload'(Module, Name, Arity) :-
    '$autoload_source'(Name, Arity, Source),
    (   '$module_class'(Module, user), Name \== print_message
    ->  current_prolog_flag(autoload, true)
    ;   true
    ),
    '$load_source'(Source, user, [imports([])]),
    '$module_source'(Library, Source),
    '$definition'(Library, Name, Arity, _),
    '$import'(Module, Library:(Name/Arity), Name),
    '$definition'(Module, Name, Arity, _),
    !.

'$autoload_source'(Name, Arity, Source) :-
    (   '$autoloadable'(Name, Arity, Known)
    ->  Source = Known
    ;   '$read_library'('$index_libraries'),
        once('$autoloadable'(Name, Arity, Source))
    ).

'$index_libraries' :-
    '$library_paths'(Paths),
    (   last(Paths, Last), \+ '$indexed_library'(Last)
    ->  setup_call_cleanup('$use_standard_syntax'('$index', Flags),
                           forall(member(Path, Paths), '$index_library'(Path)),
                           '$restore_syntax'('$index', Flags))
    ;   true
    ).

'$index_library'(Path) :- '$indexed_library'(Path), !.
'$index_library'(Path) :-
    % What lies in a library's own folder is private to it.
    file_directory_name(Path, Folder),
    atom_concat(Folder, '.pl', Owner),
    '$library_exists'(Owner),
    !,
    assertz('$indexed_library'(Path)).
'$index_library'(Path) :-
    setup_call_cleanup('$open_library'(Path, Stream), read(Stream, Header), close(Stream)),
    atom_concat('library/', Path, Source),
    forall(( Header = (:- module(_, Exports)),
             member(Export, Exports),
             '$indicator_pattern'(Export, user, _, Name, Arity) ),
           assertz('$autoloadable'(Name, Arity, Source))),
    assertz('$indexed_library'(Path)).
