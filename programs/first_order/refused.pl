% This cannot be compiled: p/2 holds of every Y, so q/2 would have to be proved of every term (Sato
% and Tamaki, section 4.3).

:- use_module(library(first_order)).
:- style_check(-singleton).

r(X, Z) :- all([Y], (p(X, Y) -> q(Y, Z))).
p(X, Y).
q(0, Z).
