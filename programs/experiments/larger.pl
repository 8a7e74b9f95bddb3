% How the strategies scale on programs that are larger than those of the papers. Chronological
% backtracking runs out of time on several.
%
%     tools/run experiment programs/experiments/larger.pl --html larger.html

version(1).
title('Larger programs').

strategies([chronological, intelligent, sidetracking, sidetracking+intelligent]).
timeout(2).

benchmark(map, '../large_map.pl', colouring(Regions, Colours),
          [first, size(Regions, [5, 10, 15, 20, 40])]).
benchmark(cryptarithm, '../cryptarithm.pl', puzzle(Base, Sum), [size(Base, between(8, 10))]).
benchmark(timetable, '../timetable.pl', timetable(N, Lessons), [first, size(N, [2, 4, 6, 20])]).
benchmark(diagnosis, '../diagnosis.pl', diagnosis(N, Stages), [first, size(N, [1, 2, 4, 16])]).
benchmark(join, '../join.pl', (fill(Facts), local_purchase(Customer, Product)),
          [size(Facts, [1000, 10000, 100000]), timeout(10)]).
