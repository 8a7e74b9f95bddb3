% A timetable for any number of lessons, by generate and test.
%
% Each lesson gets a period and a room; then lessons that share a teacher or a class must differ in
% period. No clash is the fault of a room, or of most other lessons.
%
%     ?- with_strategy(intelligent, timetable(20, Lessons)).
%     tools/run compare programs/timetable.pl -g 'timetable(6, Lessons)' --first

main(Lessons) :- timetable(20, Lessons).

timetable(Size, Lessons) :-
    findall(lesson(Teacher, Class, _, _),
            (between(1, Size, N), Teacher is N // 3, Class is N mod (Size // 4 + 1)), Lessons),
    place(Lessons),
    compatible(Lessons).

place([]).
place([lesson(_, _, Period, Room)|Lessons]) :- period(Period), room(Room), place(Lessons).

period(1). period(2). period(3). period(4). period(5).

room(hall). room(studio).

compatible([]).
compatible([Lesson|Lessons]) :- fits(Lessons, Lesson), compatible(Lessons).

fits([], _).
fits([lesson(T1, C1, P1, _)|Lessons], lesson(T2, C2, P2, Room)) :-
    (   T1 =\= T2, C1 =\= C2
    ->  true
    ;   P1 =\= P2
    ),
    fits(Lessons, lesson(T2, C2, P2, Room)).
