% Further names from other systems, and from earlier versions of SWI-Prolog; see also dialects.pl.

:- module(old_names, [
       concat_atom/2, concat_atom/3, concat/3, atomic_concat/3, atomics_to_string/2,
       atomics_to_string/3, string_to_list/2, proper_list/1, merge/3, merge_set/3, sublist/3,
       samsort/2, keys_and_values/3, genarg/3, nonground/2, abs/2, sqrt/2, pow/3, truncate/2,
       round/2, floor/2, write_ln/1, flush/0, displayq/1, skip_line/0, skip_line/1, compile/1,
       no_style_check/1, unknown/2, trimcore/0, setrand/1, argument_list/1, argument_counter/1,
       argument_value/2, environ/2, file_exists/1, system/1, system/2, set_seed/1, randomize/0,
       get_key/1, get_key_no_echo/1, new_atom/1, read_integer/1, read_number/1,
       read_atom/1, read_line/1, read_line/2, string_lines/2, gc/0, nogc/0, erased/1]).

:- meta_predicate((
       sublist(1, +, -), compile(:))).

% Text

%! concat_atom(+Parts, -Atom)
%  The same as atomic_list_concat/2.
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).

%! concat_atom(?Parts, +Separator, ?Atom)
%  The same as atomic_list_concat/3.
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

%! concat(?Front, ?Back, ?Whole)
%  The same as atom_concat/3.
concat(Front, Back, Whole) :- atom_concat(Front, Back, Whole).

%! atomic_concat(+Front, +Back, -Whole)
%  Whole is the atom made of two atomic terms.
atomic_concat(Front, Back, Whole) :- atomic_list_concat([Front, Back], Whole).

%! atomics_to_string(+Parts, -String)
%  As atomic_list_concat/2, but makes a string.
atomics_to_string(Parts, String) :- atomics_to_string(Parts, '', String).

%! atomics_to_string(+Parts, +Separator, -String)
%  As atomic_list_concat/3, but makes a string.
atomics_to_string(Parts, Separator, String) :-
    atomic_list_concat(Parts, Separator, Atom), atom_string(Atom, String).

%! string_to_list(?String, ?Codes)
%  The same as string_codes/2.
string_to_list(String, Codes) :- string_codes(String, Codes).

%! string_lines(?String, ?Lines)
%  Lines are the strings of which String is made, each followed by a newline.
string_lines(String, Lines) :-
    (   var(String)
    ->  with_output_to(string(String), maplist(writeln, Lines))
    ;   split_string(String, "\n", "", Parts),
        ( append(Whole, [Last], Parts), string_length(Last, 0) -> Lines = Whole ; Lines = Parts )
    ).

% Lists and terms

%! proper_list(@Term)
%  The same as is_list/1.
proper_list(Term) :- is_list(Term).

%! merge(+Sorted1, +Sorted2, -Sorted)
%  Sorted has the elements of both, in order and with duplicates.
merge(Sorted1, Sorted2, Sorted) :-
    must_be(list, Sorted1),
    append(Sorted1, Sorted2, Both),
    msort(Both, Sorted).

%! merge_set(+Set1, +Set2, -Union)
%  The same as ord_union/3.
merge_set(Set1, Set2, Union) :- ord_union(Set1, Set2, Union).

%! sublist(:Goal, +List, -Included)
%  The same as include/3.
sublist(Goal, List, Included) :- include(Goal, List, Included).

%! samsort(+List, -Sorted)
%  The same as msort/2.
samsort(List, Sorted) :- msort(List, Sorted).

%! keys_and_values(?Pairs, ?Keys, ?Values)
%  The same as pairs_keys_values/3.
keys_and_values(Pairs, Keys, Values) :- pairs_keys_values(Pairs, Keys, Values).

%! genarg(?Position, +Term, ?Argument)
%  As arg/3, and enumerates the positions under the flag iso too.
genarg(Position, Term, Argument) :-
    compound_name_arguments(Term, _, Arguments), nth1(Position, Arguments, Argument).

%! nonground(@Term, -Variable)
%  Variable is the first variable of Term.
nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

%! abs(+Number, ?Absolute)
%  Absolute is the absolute value of Number.
abs(Number, Absolute) :- Absolute is abs(Number).

%! sqrt(+Number, ?Root)
%  Root is the square root of Number.
sqrt(Number, Root) :- Root is sqrt(Number).

%! pow(+Base, +Exponent, ?Power)
%  Power is Base ** Exponent.
pow(Base, Exponent, Power) :- Power is Base ** Exponent.

%! truncate(+Number, ?Integer)
%  Integer is Number without its fraction.
truncate(Number, Integer) :- Integer is truncate(Number).

%! round(+Number, ?Integer)
%  Integer is the nearest to Number.
round(Number, Integer) :- Integer is round(Number).

%! floor(+Number, ?Integer)
%  Integer is the greatest that is not above Number.
floor(Number, Integer) :- Integer is floor(Number).

% Input and output

%! write_ln(@Term)
%  The same as writeln/1.
write_ln(Term) :- writeln(Term).

%! flush
%  The same as flush_output/0.
flush :- flush_output.

%! displayq(@Term)
%  The same as write_canonical/1.
displayq(Term) :- write_canonical(Term).

%! skip_line
%  Reads past the end of the line.
skip_line :- current_input(Stream), skip_line(Stream).

%! skip_line(+Stream)
%  As skip_line/0, from Stream.
skip_line(Stream) :- skip(Stream, 0'\n).

%! read_line(-Codes)
%  Codes is the next line of the current input, or end_of_file.
read_line(Codes) :- current_input(Stream), read_line(Stream, Codes).

%! read_line(+Stream, -Codes)
%  As read_line/1, from Stream.
read_line(Stream, Codes) :-
    read_line_to_codes(Stream, Line),
    ( Line == -1 -> Codes = end_of_file ; Codes = Line ).

% The program

%! erased(+Reference)
%  The clause or record has been erased.
erased(Reference) :- clause_property(Reference, erased).

%! gc
%  Does nothing: the collector is always on.
gc.

%! nogc
%  Does nothing either.
nogc.

%! compile(+Files)
%  The same as consult/1.
compile(Files) :- consult(Files).

%! no_style_check(+Check)
%  Turns off the warnings single_var, discontiguous, or all.
no_style_check(Check) :- forall(old_check(Check, Name), style_check(-Name)).

old_check(single_var, singleton).
old_check(discontiguous, discontiguous).
old_check(all, singleton).
old_check(all, discontiguous).

%! unknown(?Old, +New)
%  The flag unknown was Old and is now New. The action trace means error.
unknown(Old, New) :-
    current_prolog_flag(unknown, Old),
    ( New == trace -> set_prolog_flag(unknown, error) ; set_prolog_flag(unknown, New) ).

%! trimcore
%  The same as garbage_collect/0.
trimcore :- garbage_collect.

%! setrand(+Seed)
%  Seeds the random numbers with an integer.
setrand(Seed) :- set_random(seed(Seed)).

% GNU Prolog

%! argument_list(-Arguments)
%  The arguments after -- on the command line.
argument_list(Arguments) :- current_prolog_flag(argv, Arguments).

%! argument_counter(-Count)
%  How many arguments there are, counting the name of the program.
argument_counter(Count) :- argument_list(Arguments), length([_|Arguments], Count).

%! argument_value(+Position, -Argument)
%  Argument has this position on the command line, where the name of the program has 0.
argument_value(Position, Argument) :-
    must_be(nonneg, Position),
    argument_list(Arguments),
    nth0(Position, [sidetrack|Arguments], Argument).

%! environ(+Name, ?Value)
%  The same as getenv/2.
environ(Name, Value) :- getenv(Name, Value).

%! file_exists(+Path)
%  Path is a file or a directory.
file_exists(Path) :- ( exists_file(Path) -> true ; exists_directory(Path) ).

%! system(+Command)
%  The same as shell/1.
system(Command) :- shell(Command).

%! system(+Command, ?Status)
%  The same as shell/2.
system(Command, Status) :- shell(Command, Status).

%! set_seed(+Seed)
%  The same as setrand/1.
set_seed(Seed) :- setrand(Seed).

%! randomize
%  Seeds the random numbers from the clock.
randomize :- get_time(Now), Seed is truncate(Now * 1000000), setrand(Seed).

%! get_key(-Code)
%  As get_single_char/1, and shows the key.
get_key(Code) :- get_single_char(Code), ( Code >= 0 -> put(user_output, Code) ; true ).

%! get_key_no_echo(-Code)
%  The same as get_single_char/1.
get_key_no_echo(Code) :- get_single_char(Code).

%! new_atom(-Atom)
%  The same as gensym/2 with the prefix atom_.
new_atom(Atom) :- gensym(atom_, Atom).

%! read_atom(-Atom)
%  Reads the next word of the current input.
read_atom(Atom) :- get(First), word_from(First, Codes), atom_codes(Atom, Codes).

%! read_integer(-Integer)
%  Reads the next word of the current input, which must be an integer.
read_integer(Integer) :- read_number(Number), must_be(integer, Number), Integer = Number.

%! read_number(-Number)
%  Reads the next word of the current input, which must be a number.
read_number(Number) :- get(First), word_from(First, Codes), number_codes(Number, Codes).

word_from(-1, []) :- !.
word_from(Code, [Code|Codes]) :-
    peek_code(Next),
    ( Next > 0'\s -> get_code(_), word_from(Next, Codes) ; Codes = [] ).
