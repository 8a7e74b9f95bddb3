% The modes of the text predicates that have several answers. The C++ rows in builtins/text check
% the arguments and then continue here. Form is their number for the kind of text to give back.

% As between/3 without its checks, for Here =< Last.
'$each_position'(Here, Last, Position) :-
    (   Here < Last
    ->  (   Position = Here
        ;   Next is Here + 1,
            '$each_position'(Next, Last, Position)
        )
    ;   Position = Here
    ).

% For atom_concat/3 and its kin, when only the whole is given.
'$each_split'(Size, Form, Atom, Front, Back) :-
    '$each_position'(0, Size, Before),
    '$text_slice'(Form, Atom, 0, Before, Front),
    After is Size - Before,
    '$text_slice'(Form, Atom, Before, After, Back).

% For sub_atom/5 and sub_string/5, when at most one of Before, Length and After is given.
'$each_sub_text'(Size, Before, Length, After, Form, Atom, Part) :-
    (   nonvar(Length)
    ->  Room is Size - Length,
        '$each_position'(0, Room, Before),
        After is Room - Before
    ;   nonvar(After)
    ->  Room is Size - After,
        '$each_position'(0, Room, Before),
        Length is Room - Before
    ;   (   var(Before)
        ->  '$each_position'(0, Size, Before)
        ;   true
        ),
        Room is Size - Before,
        '$each_position'(0, Room, Length),
        After is Room - Length
    ),
    '$text_slice'(Form, Atom, Before, Length, Part).

% For the same, when Part is given and occurs at Here and then at Next. Looking one occurrence
% ahead leaves no choice point after the last.
'$each_occurrence'(Here, _, _, _, Room, Here, After) :-
    After is Room - Here.
'$each_occurrence'(_, Next, Atom, Part, Room, Before, After) :-
    (   '$next_occurrence'(Atom, Part, Next, Later)
    ->  '$each_occurrence'(Next, Later, Atom, Part, Room, Before, After)
    ;   Before = Next,
        After is Room - Next
    ).

% For char_type/2 and code_type/2, when only the character is given.
'$each_type'(Form, Character, Type, Types) :-
    member(Type, Types),
    '$has_type'(Form, Character, Type).

'$has_type'(char, Character, Type) :- char_type(Character, Type).
'$has_type'(code, Code, Type) :- code_type(Code, Type).

% For the same, when only the type is given.
'$each_of_type'(Form, Character, Type) :-
    '$next_of_type'(Type, -1, First),
    '$codes_of_type'(Type, First, Code),
    '$character_in_form'(Form, Code, Character),
    '$has_type'(Form, Character, Type).

'$codes_of_type'(Type, Here, Code) :-
    (   '$next_of_type'(Type, Here, Next)
    ->  (   Code = Here
        ;   '$codes_of_type'(Type, Next, Code)
        )
    ;   Code = Here
    ).

'$character_in_form'(char, Code, Character) :- char_code(Character, Code).
'$character_in_form'(code, Code, Code).

%! normalize_space(+Output, +Text)
%  Strips white space from both ends of Text and makes each run within it one space. Output is a
%  stream, or atom(A), string(S), codes(Cs) or chars(Cs).
normalize_space(Output, Text) :-
    '$normalized_space'(Text, String),
    format(Output, '~w', [String]).
