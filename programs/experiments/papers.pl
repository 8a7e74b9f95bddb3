% The comparisons of search strategies and indexes in the papers that Sidetrack comes from:
% Pereira and Porto, "Intelligent backtracking and sidetracking in Horn clause programs" (1979),
% and Read and Dyer, "TLOG -- Yet Another Logic System in Lisp?" (1986).
% Each program's file says what it shows.
%
%     tools/run experiment programs/experiments/papers.pl --html papers.html

version(1).
title('The comparisons of the papers').

strategies([chronological, intelligent, sidetracking, sidetracking+intelligent, circular]).
timeout(20).

% Pereira and Porto, sections 7.1 to 7.4 and 8. Their traces end at the first answer.
benchmark(map, '../map.pl', main(Colours), [first]).
benchmark('map, all answers', '../map.pl', main(Colours)).
benchmark(courses, '../courses.pl', main(Student-Professor), [first]).
benchmark('courses, all answers', '../courses.pl', main(Student-Professor)).
benchmark(scene, '../scene.pl', main(Labels), [first]).
benchmark('scene, all answers', '../scene.pl', main(Labels)).
benchmark(queens, '../queens.pl', (numlist(1, N, _Up), reverse(_Up, _Down), queens(_Down, Queens)),
          [size(N, between(4, 9))]).

% Section 9: the control constructs, each beside the same program without it. `circular` does not
% finish the sort, and is left out of it.
benchmark('sort, with blame', '../permutation_sort.pl', main(Sorted),
          [strategies([chronological, intelligent, sidetracking, sidetracking+intelligent])]).
benchmark(sort, '../permutation_sort.pl', unadvised(Sorted),
          [strategies([chronological, intelligent, sidetracking, sidetracking+intelligent])]).
benchmark('grandparent, with provided', '../grandparent.pl', grandparent(Grandchild, ada),
          [strategies([sidetracking, sidetracking+intelligent, circular])]).
benchmark(grandparent, '../grandparent.pl', plain_grandparent(Grandchild, ada)).

% Sections 7.5 and 5, where chronological backtracking never ends.
benchmark(grammars, '../grammars.pl', main(String), [first, timeout(1)]).
benchmark(loop_jump, '../loop_jump.pl', main(X), [timeout(1)]).

% Read and Dyer, section 2c: a hundred look-ups of each kind among facts that differ deep inside.
benchmark(frames, '../frames.pl', bench(Facts, 100),
          [size(Facts, [100, 300, 1000, 3000, 10000]),
           strategies([chronological]), indexes([none, first, dnet])]).
