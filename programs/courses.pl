% Who is taught two different courses by one professor in one room?
% (Pereira and Porto, 1979, section 7.2.)
%
% A database query: a join of six goals over ground facts. Many failures have nothing to do with
% the goal just before, whose other answers chronological backtracking tries all the same.
%
%     ?- main(Student-Professor).
%     tools/run compare programs/courses.pl -g 'main(Pair)'

main(S-P) :-
    student(S,C1), course(C1,_,R), professor(P,C1),
    student(S,C2), course(C2,_,R), professor(P,C2),
    C1 \== C2.

student(robert,prolog). student(john,music).   student(john,prolog). student(john,surf).
student(mary,science).  student(mary,art).     student(mary,physics).

professor(luis,prolog). professor(luis,surf).      professor(eureka,music).
professor(eureka,art).  professor(eureka,science). professor(eureka,physics).

course(prolog,mon,room1).  course(prolog,fri,room1).  course(surf,sun,beach).
course(maths,tue,room1).   course(maths,fri,room2).   course(science,thu,room1).
course(science,fri,room2). course(art,tue,room1).     course(physics,thu,room3).
course(physics,sat,room2). course(music,wed,room3).
