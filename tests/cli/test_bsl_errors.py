"""Faults in BSL programs. A ^ in a program marks the place that the message must name."""

import unittest

from support import SidetrackTest, sidetrack

ARRAY = "(dx a (array (3) integer) (1 2 3))\n"

WHEN_CHECKED = {
    "(and ^(< 1 2": "this ( is never closed",
    "(< 1 2)^)": "this ) closes nothing",
    "(== ^a[1] 2)": "a name cannot contain [",
    "^(dc N 1)": "must end with its main formula",
    "^": "must end with its main formula",
    "^(< 1 2) (< 1 2)": "expected a definition",
    "(dc N 1)\n(dc ^N 2) true": "N is defined twice",
    "(dc ^and 1) true": "and is a reserved word",
    "(dc N ^(/ 1 0)) true": "division by zero",
    "(dx a (array (^0) integer)) true": "must be positive",
    "(dx a ^real) true": "real is not defined",
    "(dx a (array (2) integer) (1 2 ^3)) true": "too many initial values",
    "(dx a (array (2) integer) ^(1)) true": "too few initial values",
    "(dt r (record (f integer) (^f integer))) true": "f is declared twice",
    "(E ((x integer))\n  (:= x ^y))": "y is not defined",
    ARRAY + "(== ^a 1)": "expected an integer, but a has the type (array (3) integer)",
    "(E ((x integer)) (== (^x 0) 1))": "expected an array",
    "(E ((r (record (f integer)))) (== (dot ^r g) 1))": "a record with the tag g",
    "(E ((b (array (2) integer))) (:= ^b 1))": "part by part",
    ARRAY + "(:= ^(a 0) 1)": "cannot assign to a",
    "(A i 0 (< i 2) (1+ i) (:= ^i 1))": "cannot assign to i",
    "(dp p ((n integer)) (:= ^n 1)) (p 1)": "a parameter without OUT",
    "(dp p ((n integer)) true) ^(p 1 2)": "p takes 1 argument, not 2",
    ARRAY + "(dp p ((b (array (2) integer))) true) (p ^a)": "expected (array (2) integer)",
    "(dp p () true) (not ^(p))": "cannot assign or call a predicate",
    "(dp p () true) (== (^p) 1)": "expected a term, found the predicate p",
    "(dx g integer) (df f ((OUT y integer)) (and (:= y 1) (:= ^g 1))) (f)": "not to g",
    "^(df f ((x integer)) true) true": "(OUT result type)",
    "(E ((x integer) (y integer)) (H (:= ^y 1) (x)))": "an H that does not list it",
    "(E ((x integer)) (H true (x) ^(:= x 1)))": "a heuristic cannot assign",
    "^(A i 0 (< i 2) true)": "expected (A index start condition step formula)",
    "(dm m (x) ^(m x)) (m 1)": "expands without end",
    "(dm m (x y) true) ^(m 1)": "expected (m x y)",
}

ON_THE_ENGINE = {
    "(E ((x integer)) (and (:= x 1) (:= ^x 1)))": "x is assigned twice",
    "(E ((x integer)) (A i 0 (< i 2) (1+ i) (:= ^x i)))": "x is assigned twice",
    "(E ((b (array (2 2) integer))) (A i 0 (< i 2) (1+ i) (and (:= ^(b i 0) 1) (:= (b 1 i) 1))))":
        "b[i][0] is assigned twice",
    "(dp p ((OUT y integer)) (:= ^y 1)) (p 1)": "y is assigned twice",
    "(dp p ((OUT y integer) (OUT z integer)) (and (:= y 1) (:= ^z 1))) (E ((x integer)) (p x x))":
        "z is assigned twice",
    "(dx g (array (2) integer) (1 U)) (:= ^(g 0) 1)": "g[0] is assigned twice",
    "(E ((b (array (2) integer))) (H (A i 0 (< i 2) (1+ i) (:= (b i) 1)) (^(b 0))))":
        "a part of b is assigned inside an H that does not list it",
    "(dx g (array (2) integer)) (dp p () (:= (g 1) 1)) (H (p) (^(g 0)))": "a part of g is assigned",
    "(E ((x integer) (y integer))\n (:= x (1+ ^y)))": "y is used before it is assigned",
    "(df f ((OUT y integer)) (or true (:= y 1))) (== ^(f) 1)": "the result of f is used before",
}

ON_BOTH = {
    ARRAY + "(A i 0 (<= i 3) (1+ i) (> (a ^i) 0))": "the subscript 3 is out of the range 0 to 2",
    ARRAY + "(> (a ^(- (a 0) 2)) 0)": "the subscript -1 is out of the range 0 to 2",
    "(A i 1 (>= i 0) (1- i) (> ^(/ 6 i) 0))": "division by zero",
    "(E ((x integer)) (:= ^x (* 65536 32768)))": "2147483648 does not fit in a variable of 32 bits",
    "(dx n integer 2000000000) (> ^(* n n n) 0)": "the result does not fit in 64 bits",
}


class Faults(SidetrackTest):
    def check(self, cases: dict[str, str], *options: str) -> None:
        for marked, message in cases.items():
            with self.subTest(marked):
                lines = marked.split("^")[0].split("\n")
                self.write("p.bsl", marked.replace("^", ""))
                result = sidetrack("bsl", "p.bsl", *options, cwd=self.folder)
                self.assertEqual(result.returncode, 2, result.stderr)
                self.assertIn(f"ERROR: p.bsl:{len(lines)}:{len(lines[-1]) + 1}: ", result.stderr)
                self.assertIn(message, result.stderr)

    def test_the_checker(self) -> None:
        self.check(WHEN_CHECKED, "--logic")

    def test_the_engine(self) -> None:
        self.check(ON_THE_ENGINE | ON_BOTH)

    def test_native_code(self) -> None:
        self.check(ON_BOTH, "--native")

    def test_each_body_is_checked(self) -> None:
        result = sidetrack("bsl", self.write("p.bsl", "(dp p () one)\n(dp q () two)\nthree"))
        self.assertRegex(result.stderr, r"(?s)1:10: one .*2:10: two .*3:1: three ")

    def test_no_solution(self) -> None:
        file = self.write("p.bsl", "false")
        for options in (), ("--native",):
            result = sidetrack("bsl", file, *options)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertEqual(self.output_of("bsl", file, "--count", *options), "0\n")

    def test_the_command_line(self) -> None:
        self.write("p.bsl", "true")
        for arguments, (code, message) in {
                "": (2, "name one file"),
                "absent.bsl": (1, "no file absent.bsl"),
                "p.bsl --fast": (2, "--fast is not an option"),
                "p.bsl --seed x": (2, "whole number"),
                "p.bsl --unchecked": (2, "needs --native"),
                "p.bsl --output p --strategy intelligent": (2, "--strategy is for the engine"),
                "p.bsl --output ./p.bsl": (2, "would overwrite"),
                "p.bsl -D M=": (2, "-D takes NAME=VALUE"),
                "p.bsl -D M=3": (2, "no dc or dx for M")}.items():
            result = sidetrack("bsl", *arguments.split(), cwd=self.folder)
            self.assertEqual(result.returncode, code)
            self.assertIn(message, result.stderr)


if __name__ == "__main__":
    unittest.main()
