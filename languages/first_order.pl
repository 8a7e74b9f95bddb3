% library(first_order). A file that loads it may use all/2, exist/2 and not/1 in its clauses, which
% are compiled when the file ends. The compiler is in first_order/; start at compiler.pl.

:- module(first_order, []).

:- use_module(first_order/loading).

% The hook of loading.pl was not there yet to see the first file ask for this library.
:- initialization(compile_this_file).
