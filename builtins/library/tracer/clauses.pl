% The keys that show and change the current clause: the goal's own once it has one, as at its Exit,
% and otherwise the clause that calls it.

:- dynamic(removed_reference/1).        % The latest first
:- dynamic(unfinished_edit/2).          % Reference, File

with_clause(Use) :-
    (   '$port_clause'(clause(Handle, Bindings))
    ->  call(Use, Handle, Bindings)
    ;   note('No clause is running: this is a goal of the query. Try again at its Exit.', [])
    ).

view_clause(Handle, Bindings) :-
    clause_place(Handle, Where),
    note('% ~w', [Where]),
    show_clause(Handle, '      '),
    distinct_names(Bindings, Bindings, Names),
    forall(member(Name = Value, Bindings),
           (   var(Value), memberchk(Name = Same, Names), Same == Value
           ->  note('~w is unbound', [Name])
           ;   binding_text(Names, 30, Name = Value, Text), note('~w', [Text])
           )).

clause_place(Handle, Where) :-
    '$clause_source'(Handle, source(_, _, _, _, Place)),
    place_text(Place, Where).

% Fails, and says so, if the clause has left the program.
present_reference(Handle, Reference) :-
    (   '$clause_is_present'(Handle)
    ->  '$clause_reference'(Handle, Reference)
    ;   note('This clause is no longer in the program. Retry its goal first.', []),
        fail
    ).

remove_current(Handle, _) :-
    (   present_reference(Handle, Reference)
    ->  remove_clause(Reference),
        asserta(removed_reference(Reference)),
        clause_place(Handle, Where),
        note('Removed, for calls from now on (~w):', [Where]),
        show_clause(Handle, '      ')
    ;   true
    ).

restore_last :-
    (   retract(removed_reference(Reference)),
        catch(restore_clause(Reference), error(existence_error(_, _), _), fail)
    ->  '$referenced_clause'(Reference, user:Head, _),
        goal_text(Head, [], Text),
        note('Restored the clause for ~w', [Text])
    ;   note('No clause has been removed here.', [])
    ).

% Text that cannot be used is kept, and the next edit of the clause goes on with it.
edit_current(Handle, _) :-
    (   present_reference(Handle, Reference)
    ->  edit_file(Handle, Reference, File),
        (   run_editor(File)
        ->  Error = error(_, _),
            catch(take_edit(File, Reference), Error,
                  ( print_message(error, Error),
                    note('The clause is unchanged. Press e to go on with your text.', []) ))
        ;   note('The editor failed, and the clause is unchanged. Set EDITOR to a command.', [])
        )
    ;   true
    ).

edit_file(_, Reference, File) :- unfinished_edit(Reference, File), exists_file(File), !.
edit_file(Handle, Reference, File) :-
    tmp_file(clause, Folder),
    make_directory(Folder),
    atom_concat(Folder, '/clause.pl', File),
    setup_call_cleanup(( open(File, write, Stream), set_output(Stream) ),
                       show_clause(Handle, ''),
                       ( set_output(user_output), close(Stream) )),
    assertz(unfinished_edit(Reference, File)).

run_editor(File) :-
    (   member(Variable, ['EDITOR', 'VISUAL']), getenv(Variable, Editor), Editor \== ''
    ->  true
    ;   Editor = vi
    ),
    atomic_list_concat(Pieces, '\'', File),
    atomic_list_concat(Pieces, '\'\\\'\'', Quoted),
    format(atom(Command), '~w \'~w\'', [Editor, Quoted]),
    flush_output,
    shell(Command, 0).

take_edit(File, Reference) :-
    setup_call_cleanup(open(File, read, Stream), ( read(Stream, Term), read(Stream, Rest) ),
                       close(Stream)),
    (   Term \== end_of_file, Rest == end_of_file
    ->  true
    ;   throw(error(domain_error(one_clause, File), context(_, 'the text must be just one clause')))
    ),
    expand_term(Term, Clause),
    replace_clause(Reference, Clause),
    retractall(unfinished_edit(Reference, _)),
    delete_file(File),
    file_directory_name(File, Folder),
    % The editor may have left files of its own there.
    catch(delete_directory(Folder), error(_, _), true),
    note('Replaced, for calls from now on. The source file is unchanged.', []).
