"""Random BSL programs that keep the rule of single assignment, from a seed.

A formula is made for a list of targets, scalars that it may assign, each at most once on any path,
and from a list of terms that are known to have values.
"""

import random

RELATIONS = ["==", "!=", "!=", "!=", "<", "<=", "<=", ">", ">=", ">="]


class Generator:
    """Makes the parts of one program, whose cases share a run of the C compiler."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = 0
        self.definitions = [
            "(dt colour (RED GREEN (BLUE 3)))",
            "(dt pair (record (left integer) (right colour)))",
            "(dx table (array (2 3) integer) ((2 0 1) (3 1 -1)))",
            "(dx shared (array (2) integer))",
            "(dm between (v low high body) (E v low (<= v high) (1+ v) body))",
            "(df triangular ((n integer) (OUT sum integer))"
            " (if (<= n 0) (:= sum 0) (:= sum (+ n (triangular (1- n))))))",
            "(dp below ((n integer) (OUT x integer))"
            " (and (> n 0) (or (:= x (1- n)) (below (1- n) x))))",
        ]
        self.functions: list[str] = []
        self.predicates: list[str] = []

    def name(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def term(self, known: list[str], depth: int = 2) -> str:
        choice = self.random.randrange(12) if depth > 0 else 0
        if choice < 6:
            if known and self.random.random() < 0.7:
                return self.random.choice(known)
            return str(self.random.randint(-1, 3))
        left, right = self.term(known, depth - 1), self.term(known, depth - 1)
        if choice < 8:
            return f"({self.random.choice(['+', '-', 'min', 'max'])} {left} {right})"
        if choice == 8:
            return self.random.choice([f"(mod (* {left} {right}) 5)", f"(mod {left} -3)",
                                       f"(/ {left} (1+ (abs {right})))", f"(- {left})"])
        if choice == 9:
            return f"(table (mod {left} 2) (mod {right} 3))"
        if choice == 10 and self.functions:
            return f"({self.random.choice(self.functions)} {left})"
        return f"(triangular (mod {left} 4))"

    def loop(self, known: list[str]) -> tuple[str, str]:
        """An index, and the header of a quantifier over at most three values."""
        index = self.name("i")
        start = f"(mod {self.term(known, 1)} 2)"
        return index, self.random.choice([
            f"{index} {start} (< {index} 3) (1+ {index})",
            f"{index} 2 (>= {index} {start}) (1- {index})",
            f"{index} 1 (and (< {index} 5) {self.condition(known + [index], 0)}) (* {index} 2)"])

    def condition(self, known: list[str], depth: int = 2) -> str:
        choice = self.random.randrange(9) if depth > 0 else 0
        if choice < 3:
            return f"({self.random.choice(RELATIONS)} {self.term(known)} {self.term(known)})"
        if choice < 5:
            index, header = self.loop(known)
            return f"({'AE'[choice - 3]} {header} {self.condition(known + [index], depth - 1)})"
        word, count = [("and", 2), ("or", 3), ("not", 1), ("if", 3)][choice - 5]
        return f"({word} {' '.join(self.condition(known, depth - 1) for _ in range(count))})"

    def formula(self, targets: list[str], known: list[str], depth: int) -> str:
        """Assigns every target on each path that succeeds."""
        def again(*more: str) -> str:
            return self.formula(targets, [*known, *more], depth - 1)

        if not targets:
            return self.condition(known, 1)
        if len(targets) > 1 and (depth <= 0 or self.random.random() < 0.6):
            cut = self.random.randrange(1, len(targets))
            return (f"(and {self.formula(targets[:cut], known, depth)}"
                    f" {self.formula(targets[cut:], known + targets[:cut], depth)})")
        choice = self.random.randrange(11) if depth > 0 else -1
        if choice in (0, 1):
            return f"(or {again()} {again()})"
        if choice == 2:
            first, second = (self.condition(known + targets) for _ in range(2))
            return f"(and {again()} (or {first} {second}))"
        if choice == 3:
            return f"(if {self.condition(known)} {again()} {again()})"
        if choice == 4:
            return f"(case {self.term(known)} ((RED 2) {again()}) (GREEN false) (else {again()}))"
        if choice == 5:
            index, header = self.loop(known)
            return f"(E {header} {again(index)})"
        if choice == 6:
            record = self.name("r")
            fields = [f"(left {record})", f"(dot {record} right)"]
            return (f"(E (({record} pair)) (and {self.formula(fields, known, depth - 2)}"
                    f" {again(*fields)}))")
        if choice in (7, 8):
            array, index = self.name("a"), self.name("i")
            body = self.formula([f"({array} {index})"], known + [index], depth - 1)
            rest = self.formula(targets, [f"({array} 0)", f"(sub {array} 1)"], 0)
            return (f"(E (({array} (array (2) integer)))"
                    f" (and (A {index} 0 (< {index} 2) (1+ {index}) {body}) {rest}))")
        if choice == 9:
            heuristics = " ".join(self.condition(known + targets, 1)
                                  for _ in range(self.random.randrange(3)))
            return f"(H {again()} ({' '.join(targets)}) {heuristics})"
        if len(targets) > 1:
            return again()
        if self.random.random() < 0.3:
            if self.predicates and self.random.random() < 0.7:
                name = self.random.choice(self.predicates)
                return f"({name} {self.term(known, 1)} {self.term(known, 1)} {targets[0]})"
            return f"(below 2 {targets[0]})"
        return f"(:= {targets[0]} {self.term(known)})"

    def add_routines(self) -> None:
        for _ in range(2):
            name = self.name("f")
            body = self.formula(["y"], ["x"], 2)
            self.definitions.append(f"(df {name} ((x integer) (OUT y integer)) {body})")
            self.functions.append(name)
            name = self.name("p")
            body = self.formula(["y"], ["x", "z"], 2)
            self.definitions.append(
                f"(dp {name} ((x integer) (OUT z integer) (OUT y integer)) {body})")
            self.predicates.append(name)

    def case(self) -> str:
        """Assigns some parts of the main variable. The others are printed as U."""
        parts = ["(left (s 0))", "(right (s 0))", "(left (s 1))", "(shared 0)"]
        targets = self.random.sample(parts, 2)
        formula = self.formula(targets, [], 3)
        if self.random.random() < 0.5:
            extra = self.formula(["(right (s 1))"], targets, 1)
            formula = f"(and {formula} (or {extra} {self.condition(targets, 1)}))"
        return formula


def random_program(seed: int, cases: int) -> str:
    generator = Generator(seed)
    generator.add_routines()
    branches = "\n".join(f"  (and (:= number {number}) {generator.case()})"
                         for number in range(cases))
    main = f"(E ((number integer) (s (array (2) pair)))\n (or\n{branches}))"
    return "\n".join([*generator.definitions, main, ""])
