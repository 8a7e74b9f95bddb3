% What help/1 says of the Prolog flags. Part of library(help).

flag_help(strategy,
    'How queries search, such as chronological, intelligent, sidetracking or \c
     sidetracking+intelligent. See also with_strategy/2.').
flag_help(index, 'How the clauses for a call are found: dnet, first or none.').
flag_help(iso,
    'true for strict ISO syntax, arithmetic and errors; false accepts the common extensions.').
flag_help(double_quotes,
    'What text in double quotes is read as: codes, chars, atom or string. A change ends with \c
     the file that made it.').
flag_help(back_quotes, 'What text in back quotes is read as: codes, chars, atom or string.').
flag_help(unknown, 'What a call of an undefined predicate does: error, fail or warning.').
flag_help(char_conversion, 'Whether the reader applies the table of char_conversion/2: off or on.').
flag_help(debug, 'off or on.').
flag_help(answer_write_options,
    'The options of write_term/2 for answers at the toplevel. max_depth(N) cuts a value short \c
     after about as many subterms as a list of N numbers has; 0 shows all.').
flag_help(autoload,
    'Whether the first call of a library predicate loads its library: true or false.').
flag_help(verbose, 'normal, or silent to hide the banner and informational messages, as -q does.').
flag_help(argv, 'The arguments after -- on the command line, as a list of atoms.').
flag_help(occurs_check, 'Always false. unify_with_occurs_check/2 makes the check.').
flag_help(bounded, 'Always false: integers have no limit but memory.').
flag_help(max_integer, 'The largest integer of 64 bits. Larger ones work too.').
flag_help(min_integer, 'The smallest integer of 64 bits. Smaller ones work too.').
flag_help(integer_rounding_function, 'Always toward_zero: how // rounds.').
flag_help(max_arity, 'The most arguments that a term can have.').
flag_help(max_procedure_arity, 'The most arguments that a predicate can have.').
flag_help(dialect, 'Always sidetrack.').
flag_help(version,
    'The version as one number: 10000 times the major, 100 times the minor, and the patch.').
flag_help(version_data, 'The version as sidetrack(Major, Minor, Patch, []).').
flag_help(unix, 'Always true.').
flag_help(windows, 'Always false.').
flag_help(threads, 'Always false.').
flag_help(xref, 'Always false.').
flag_help(optimise, 'May be set, to no effect: arithmetic is always compiled.').
flag_help(generate_debug_info, 'May be set, to no effect.').
flag_help(verbose_load, 'May be set, to no effect.').
