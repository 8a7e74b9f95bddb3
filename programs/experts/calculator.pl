% The calculator of ../experts.pl.

square_root(Number, Root) :- Number >= 0, Root is sqrt(Number).
