"""Random first order programs over a finite domain, and their meaning by brute force.

Each quantified variable is first given its values by an atom, so that quantifying over the domain
is the same as quantifying over all terms.
"""

import itertools
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass

DOMAIN = [0, 1, 2]

Term = int | str                        # A constant, or the name of a variable.
Values = dict[str, int]
Relation = set[tuple[int, ...]]


@dataclass
class Formula:
    text: str
    holds: Callable[[Values], bool]


def value(term: Term, values: Values) -> int:
    return values[term] if isinstance(term, str) else term


def extensions(values: Values, names: list[str]) -> Iterator[Values]:
    for choice in itertools.product(DOMAIN, repeat=len(names)):
        yield values | dict(zip(names, choice))


def call(name: str, terms: list[Term] | tuple[int, ...]) -> str:
    return f"{name}({', '.join(map(str, terms))})"


def both(left: Formula, right: Formula) -> Formula:
    return Formula(f"({left.text}, {right.text})", lambda v: left.holds(v) and right.holds(v))


def either(left: Formula, right: Formula) -> Formula:
    return Formula(f"({left.text} ; {right.text})", lambda v: left.holds(v) or right.holds(v))


class Program:
    """Tables of facts, a recursive relation, and rules that each use what is before them."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.prefix = f"s{seed}_"
        self.variables = (f"X{number}" for number in itertools.count())
        self.clauses: list[str] = []
        self.relations: dict[tuple[str, int], Relation] = {}
        for name, arity in ("p", 1), ("q", 2), ("r", 2):
            rows = list(itertools.product(DOMAIN, repeat=arity))
            self.add_table(name, arity, self.random.sample(rows, self.random.randint(1, arity * 2)))
        self.add_paths()
        self.rules = [self.add_rule(f"t{number}") for number in range(3)]

    def add_table(self, name: str, arity: int, rows: list[tuple[int, ...]]) -> None:
        self.relations[self.prefix + name, arity] = set(rows)
        self.clauses += [call(self.prefix + name, row) + "." for row in rows]

    def add_paths(self) -> None:
        arcs = self.random.sample([(0, 1), (1, 2), (0, 2)], 2)
        self.add_table("arc", 2, list(arcs))
        arc, path = self.prefix + "arc", self.prefix + "path"
        self.relations[path, 2] = {*arcs, *((a, d) for a, b in arcs for c, d in arcs if b == c)}
        self.clauses += [f"{path}(X, Y) :- {arc}(X, Y).",
                         f"{path}(X, Z) :- {arc}(X, Y), {path}(Y, Z)."]

    def add_rule(self, stem: str) -> tuple[str, int]:
        name, arity = self.prefix + stem, self.random.randint(1, 2)
        rows: Relation = set()
        for _ in range(self.random.randint(1, 2)):
            head = [self.term(["A", "B"]) for _ in range(arity)]
            names = sorted({term for term in head if isinstance(term, str)})
            body = self.formula(names, 3)
            for variable in names:
                body = both(self.generator(variable, []), body)
            self.clauses.append(f"{call(name, head)} :- {body.text}.")
            rows |= {tuple(value(term, values) for term in head)
                     for values in extensions({}, names) if body.holds(values)}
        self.relations[name, arity] = rows
        return name, arity

    def term(self, known: list[str]) -> Term:
        if known and self.random.random() < 0.8:
            return self.random.choice(known)
        return self.random.choice(DOMAIN)

    def atom(self, known: list[str], must_have: str | None = None) -> Formula:
        (name, arity), rows = self.random.choice(list(self.relations.items()))
        terms = [self.term(known) for _ in range(arity)]
        if must_have:
            terms[self.random.randrange(arity)] = must_have
        return Formula(call(name, terms), lambda v: tuple(value(t, v) for t in terms) in rows)

    def generator(self, name: str, known: list[str]) -> Formula:
        """A formula that gives the variable each of its values."""
        first, second = self.term(known), self.term(known)
        kind = self.random.randrange(9)
        if kind == 0:
            return Formula(f"f({name}, {first}) = f({first}, {name})",
                           lambda v: v[name] == value(first, v))
        if kind == 1:
            return Formula(f"{name} is ({first} + {second}) mod 3",
                           lambda v: v[name] == (value(first, v) + value(second, v)) % 3)
        if kind == 2:
            return Formula(f"member({name}, [{first}, {second}])",
                           lambda v: v[name] in (value(first, v), value(second, v)))
        if kind == 3:
            return either(self.generator(name, known), self.generator(name, known))
        if kind in (4, 5):
            return Formula(f"between(0, 2, {name})", lambda v: True)
        return self.atom([*known, name], name)

    def comparison(self, known: list[str]) -> Formula:
        left, right = self.term(known), self.term(known)
        signs = {"=": [0], "\\=": [-1, 1], "<": [-1], ">=": [0, 1], "=:=": [0]}
        operator = self.random.choice(list(signs))
        return Formula(f"{left} {operator} {right}",
                       lambda v: max(-1, min(1, value(left, v) - value(right, v)))
                       in signs[operator])

    def formula(self, known: list[str], depth: int) -> Formula:
        kind = self.random.randrange(2 if depth == 0 else 9)
        if kind < 2:
            return self.atom(known) if kind == 0 else self.comparison(known)
        if kind < 4:
            join = both if kind == 2 else either
            return join(self.formula(known, depth - 1), self.formula(known, depth - 1))
        if kind < 6:
            inner = self.formula(known, depth - 1)
            return Formula(f"not({inner.text})", lambda v: not inner.holds(v))
        return self.quantified(known, depth, universal=kind < 8)

    def quantified(self, known: list[str], depth: int, universal: bool) -> Formula:
        names = [next(self.variables) for _ in range(self.random.randint(1, 2))]
        domain = self.generator(names[0], known)
        if len(names) == 2:
            domain = both(domain, self.generator(names[1], [*known, names[0]]))
        if self.random.random() < 0.4:
            domain = both(domain, self.formula(known + names, depth - 1))
        body = self.formula(known + names, depth - 1)
        binder = f"[{', '.join(names)}]"
        if universal:
            return Formula(f"all({binder}, ({domain.text} -> {body.text}))",
                           lambda v: all(body.holds(w) for w in extensions(v, names)
                                         if domain.holds(w)))
        return Formula(f"exist({binder}, ({domain.text}, {body.text}))",
                       lambda v: any(body.holds(w) for w in extensions(v, names)
                                     if domain.holds(w)))

    def queries(self) -> Iterator[tuple[str, bool]]:
        """Each ground atom of the rules, and whether it is true."""
        for name, arity in self.rules:
            for row in itertools.product(DOMAIN, repeat=arity):
                yield call(name, row), row in self.relations[name, arity]
