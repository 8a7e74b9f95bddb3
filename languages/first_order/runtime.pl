% The disequalities that compiled programs call, if they ask for more than \=. Each is a file of
% plain clauses, which `sidetrack first-order` copies into the program that it prints.

:- module(first_order_runtime, []).

% It waits, but no later binding can turn its failure into success.
:- '$declare_purity'(logical, [first_order_delay/3]).

:- include(runtime/check).
:- include(runtime/delay).
