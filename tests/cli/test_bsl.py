"""What BSL programs mean, on the engine and as native code."""

import json
import os
import unittest
from unittest.mock import patch

from support import PROGRAMS, SidetrackTest, sidetrack
from transcript import printed_lines, run

BSL = PROGRAMS / "bsl"

DEFINITIONS = """
(dc TEN (* 2 5))
(dt level (LOW (HIGH 7) HIGHER))
(dt point (record (across integer) (up level)))
(dx grid (array (2 3) integer) (1 2 3 4 5 (+ 3 3)))
(dx corner point (across 4 up HIGH))
(dx half_set (array (2) integer) (8 U))
(dm every (v count body...) (A v 0 (< v count) (1+ v) (and body...)))
(dm thrice (body) (A i 0 (< i 3) (1+ i) body))
(df factorial ((n integer) (OUT f integer))
    (if (== n 0) (:= f 1) (:= f (* n (factorial (1- n))))))
(df even ((n integer) (OUT y integer)) (if (== n 0) (:= y 1) (:= y (odd (1- n)))))
(df odd ((n integer) (OUT y integer)) (if (== n 0) (:= y 0) (:= y (even (1- n)))))
(df root ((n integer) (OUT r integer)) (E i 0 (<= i n) (1+ i) (and (== (* i i) n) (:= r i))))
(df first_of_two ((OUT y integer)) (or (:= y 1) (:= y 2)))
(df total ((row (array (3) integer)) (OUT t integer)) (:= t (+ (row 0) (row 1) (row 2))))
(dp bit ((OUT b integer)) (or (:= b 0) (:= b 1)))
(dp complete ((n integer)) (:= (half_set 1) n))
(dp write ((OUT y integer)) (:= y 3))
(dp count_down ((n integer) (OUT y integer)) (if (== n 0) (:= y 0) (count_down (1- n) y)))
"""

# Each gives these values of x. They are run as the branches of one program.
CASES: dict[str, list[int | str]] = {
    "(or (:= x (/ -7 2)) (:= x (mod -7 2)) (:= x (- (abs -3))) (:= x (max 1 TEN 3)))":
        [-3, 1, -3, 10],
    "(:= x (/ (* 2000000000 2000000000) 4000000000))": [1000000000],
    "(or (:= x HIGHER) (:= x (grid 1 2)) (:= x (sub (grid 0) 1)) (:= x (dot corner up)))":
        [8, 6, 2, 7],
    "(and (or (< 1 2) (< 2 3) (:= x 9)) (:= x 1))": [1],
    "(and (E i 0 (< i 5) (1+ i) (> i 1)) (:= x 1))": [1],
    "(or (or (< 1 2) (:= x 9)) (:= x 2))": ["U", 2],
    "(E i 1 (and (< i 40) (!= i 27)) (* i 3) (:= x i))": [1, 3, 9],
    "(and (E i 0 (< i 3) (1+ i) (:= x i)) (not (A k 0 (< k 3) (1+ k) (!= (+ k k) x))))": [0, 2],
    "(E k 0 (< k 4) (1+ k) (case k ((0 2) (:= x 5)) (3 (:= x 6))))": [5, 5, 6],
    "(E i 5 (< i 6) (1+ i) (and (thrice (== i 5)) (every k 2 (< k 2) (>= k 0)) (:= x i)))": [5],
    "(:= x (+ (factorial 10) (even 7) (total (grid 1))))": [3628815],
    "(E k 0 (< k 10) (1+ k) (:= x (root k)))": [0, 1, 2, 3],
    "(E k 3 (< k 6) (1+ k) (if (== (root k) 1) (:= x 0) (:= x k)))": [4],
    "(:= x (first_of_two))": [1],
    "(E ((a (array (2) integer))) (and (A i 0 (< i 2) (1+ i) (E ((b integer))"
    " (and (bit b) (:= (a i) b)))) (:= x (+ (* 2 (a 0)) (a 1)))))": [0, 1, 2, 3],
    "(and (or (complete 1) (complete 2)) (:= x (+ (half_set 0) (half_set 1))))": [9, 10],
    "(write x)": [3],
    "(count_down 200000 x)": [0],
    "(H (E i 0 (< i 4) (1+ i) (:= x i)) (x) (== (mod x 2) 1) (> x 1))": [3, 1, 2, 0],
    "(E ((a (array (2) integer))) (and (H (bit (a (- 2 1))) ((a 1)) (> (a 1) 0)) (:= x (a 1))))":
        [1, 0],
    # One heuristic outweighs all the later ones together.
    "(H (or (:= x 0) (:= x 1)) (x) (== x 1) (== x 0) (== x 0) (== x 0))": [1, 0],
}


class BothBackEnds(SidetrackTest):
    def solutions(self, file: os.PathLike[str], *options: str) -> list[str]:
        on_engine = self.output_of("bsl", str(file), *options)
        self.assertEqual(self.output_of("bsl", str(file), "--native", *options), on_engine)
        return on_engine.splitlines()

    def test_constructs(self) -> None:
        branches = " ".join(f"(and (:= n {n}) {case})" for n, case in enumerate(CASES))
        main = f"(E ((n integer) (x integer)) (or {branches}))"
        file = self.write("cases.bsl", DEFINITIONS + main)
        self.assertEqual(self.solutions(file), [f"(n {n} x {x})" for n, values
                                                in enumerate(CASES.values()) for x in values])

    def test_ancestors(self) -> None:
        file = BSL / "ancestor.bsl"
        self.assertEqual(self.solutions(file),
                         ["HARMONIA", "APHRODITE", "ARES", "HERA", "ZEUS", "CADMUS"])
        self.assertEqual(self.solutions(file, "--first"), ["HARMONIA"])

    def test_known_counts(self) -> None:
        for name, count in {"queens": 2680, "debruijn": 2048, "triangle": 292,
                            "permute": 362880}.items():
            self.assertEqual(self.output_of("bsl", BSL / f"{name}.bsl", "--native", "--count"),
                             f"{count}\n")

    def test_the_benchmarks_at_small_sizes(self) -> None:
        for name, sizes, count in [("queens", "-DN=8", 92), ("debruijn", "-DN=4 -DSIZE=19", 16),
                                   ("triangle", "-DN=51", 20), ("permute", "-DN=6", 720)]:
            self.assertEqual(len(set(self.solutions(BSL / f"{name}.bsl", *sizes.split()))), count)
        self.assertEqual(self.solutions(BSL / "dslalpha.bsl"), ["IRONGATE", "REDFORGE"])

    def test_printing(self) -> None:
        file = self.write("print.bsl", """(dt mood (GLAD SAD))
            (E ((s (array (2) (record (m mood) (n (array (2) integer))))))
               (and (:= (m (s 0)) SAD) (:= (m (s 1)) 5) (:= ((n (s 1)) 0) -1)))""")
        self.assertEqual(self.solutions(file), ["((m SAD n (U U)) (m 5 n (-1 U)))"])
        self.assertEqual(self.solutions(self.write("sentence.bsl", "(< 1 2)")), ["true"])

    def test_the_seed_breaks_ties(self) -> None:
        file = self.write("ties.bsl", "(E ((x integer))"
                          " (H (E i 0 (< i 9) (1+ i) (:= x i)) (x) (< x 6)))")
        one, other = (self.solutions(file, "--seed", seed) for seed in "12")
        self.assertNotEqual(one, other)
        for order in one, other:
            self.assertEqual((sorted(order[:6]), sorted(order[6:])), (list("012345"), list("678")))


class Translations(SidetrackTest):
    def test_logic(self) -> None:
        self.assertEqual(self.output_of("bsl", BSL / "permute.bsl", "--logic"),
                         "(∃p:(array (9) integer))(∀n | 0≤n<N)(∃j | 0≤j<N)"
                         "[(∀k | n-1≥k≥0)[j≠p[k]] & p[n]=j]\n")
        file = self.write("f.bsl", """(dx g integer 2)
            (df f ((x integer) (OUT y integer)) (:= y (* g (- x (1+ x)))))
            (E ((z integer)) (H (and (or (:= z 1) (:= z 2)) (not (f z))) (z) (> z 1)))""")
        self.assertEqual(" ".join(self.output_of("bsl", file, "--logic").split()),
                         "(∃g:integer)[g=2 & [(∀x,y:integer)[y=g*(x-(x+1)) ⇒ f(x)=y]"
                         " ⇒ (∃z:integer)[[z=1 ∨ z=2] & f(z)=0]]]")

    def test_tests_push_no_choice_points(self) -> None:
        def pushes(name: str) -> int:
            text = self.output_of("bsl", BSL / f"{name}.bsl", "--emit-c", "--count")
            return text.split("static word search")[1].count("top += ")
        self.assertEqual([pushes("triangle"), pushes("dslalpha"), pushes("queens")], [0, 0, 1])

    def test_unchecked(self) -> None:
        for options, is_checked in ((), True), (("--unchecked",), False):
            text = self.output_of("bsl", BSL / "debruijn.bsl", "--emit-c", *options)
            self.assertEqual("= bsl_subscript(" in text, is_checked)

    def test_strict_mode_changes_nothing(self) -> None:
        for program in "queens.bsl", "ancestor.bsl":
            for option in "--emit-c", "--emit-prolog":
                self.assertEqual(self.output_of("bsl", BSL / program, option, "--iso"),
                                 self.output_of("bsl", BSL / program, option))
        self.assertEqual(self.output_of("bsl", BSL / "queens.bsl", "-DN=4", "--native", "--iso"),
                         "(1 3 0 2)\n(2 0 3 1)\n")

    def test_emitted_prolog_runs(self) -> None:
        file = self.write("queens.pl", self.output_of("bsl", BSL / "queens.bsl", "-DN=4",
                                                      "--emit-prolog"))
        self.assertEqual(self.output_of(file, "-g", "main(X), print(X)", "-t", "halt"), "[1,3,0,2]")

    def test_missing_compiler(self) -> None:
        with patch.dict(os.environ, CC="no-such-compiler"):
            result = sidetrack("bsl", BSL / "ancestor.bsl", "--native")
        self.assertEqual(result.returncode, 2)
        self.assertIn("needs a C compiler, and `no-such-compiler' was not found", result.stderr)


class OnTheEngine(SidetrackTest):
    def test_consulting(self) -> None:
        goal = ("findall(Y, parent(4, Y), Ys), print(Ys), clause(ancestor(_, _), _, Clause),"
                " clause_property(Clause, line_count(Line)), print(Line)")
        self.assertEqual(self.output_of(BSL / "ancestor.bsl", "-g", goal, "-t", "halt"), "[0,6]24")

    def test_each_expert_gets_its_own_clauses(self) -> None:
        goal = (f"forall(member(E, [a, b]), load_expert(E, '{BSL / 'ancestor.bsl'}')),"
                " request(a, main(A)), request(b, main(B)), write(A-B)")
        self.assertEqual(self.output_of("-g", goal, "-t", "halt"), "HARMONIA-HARMONIA")

    def test_strategies_save_work(self) -> None:
        # The second subscript hides that no scalar is assigned twice, so the check on that stays.
        text = (BSL / "timetable.bsl").read_text()
        for source in text, text.replace("(:= (hours c) h)", "(:= (hours (+ c 0)) h)"):
            runs = json.loads(self.output_of(
                "compare", self.write("timetable.bsl", source), "-g", "main(X)", "--first",
                "--strategy", "chronological", "--strategy", "intelligent", "--format", "json"))
            plain, jumping = (run["resolutions"] for run in runs)
            self.assertTrue(all(run["agrees"] for run in runs))
            self.assertLess(10 * jumping, plain)


class InTheDebugger(SidetrackTest):
    def session(self, strategy: str, *typed: str) -> list[str]:
        file = self.write("p.bsl", """(dp digit ((OUT d integer))
            (E i 1 (< i 3) (1+ i) (:= d i)))

            (E ((x integer) (y integer)) (and (digit x) (digit y) (> x 1)))""")
        output = run(f"sidetrack {file} --strategy {strategy}", list(typed))
        return [line.strip() for line in printed_lines(output)]

    def test_the_tracer_shows_the_names_and_lines_of_the_source(self) -> None:
        for strategy in "chronological", "intelligent", "sidetracking":
            with self.subTest(strategy):
                lines = self.session(strategy, "spy(digit/1), once(main(S)).", "v", "n")
                self.assertRegex(lines[0], r"Call: \(\d\) digit\(X\) \? view clause")
                self.assertEqual(lines[1], "% p.bsl:4")
                self.assertEqual(lines[-3:], ["Y is unbound", lines[0].replace(
                    "view clause", "nodebug"), "S = [x=2, y=1]."])

    def test_a_jump_names_the_choice_to_blame(self) -> None:
        lines = self.session("intelligent", "leash(none), trace, once(main(_)).")
        [jump] = [line for line in lines if line.startswith("Jump")]
        self.assertRegex(jump, r"'digit E i #1'.* skipping 1 choice")

    def test_explanations_have_the_lines_of_the_source(self) -> None:
        lines = self.session("chronological", "once(why(digit(1))).", "why_not(digit(3)).")
        self.assertEqual(lines[:2], ["digit(1)   % p.bsl:1", "'digit E i #1'(1, 1)   % p.bsl:2"])
        self.assertIn("3. 3<3 is false, in p.bsl:2", lines)


if __name__ == "__main__":
    unittest.main()
