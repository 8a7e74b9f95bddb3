"""DURAL: the numbered examples of the paper, the command, and its messages."""

import json
import re

from support import PROGRAMS, STRATEGIES, SidetrackTest, sidetrack

EXAMPLES = PROGRAMS / "dural"
ADD = "+(ADD 0 *Y *Y)\n+(ADD (S *X) *Y (S *Z)) -(ADD *X *Y *Z)\n"

# What each example prints, and the lines of the goals that terminate abnormally.
EXPECTED: dict[int, tuple[list[str], list[int]]] = {
    1: ([], []),
    2: (["5", "4", "3"], []),
    3: (["5"], []),
    4: (["3", "2", "*Y (S (S *Y))", "0 3", "0 5", "0 *Y *Y"], [8]),
    5: (["Socrates", "5"], []),
    6: (["5"], [5, 6]),
    7: (["1", "0", "(S " * 10 + "*1" + ")" * 10], []),
    8: (["5"] * 4, []),
    9: (["(DE ADD (*X *Y) (COND ((ZEROP *X) *Y) (T (S (ADD (SUB1 *X) *Y)))))", "1000003", "3"], []),
    10: (["(C B A)",
          "(DE REVERSE (*Y) (COND ((NULL *Y) NIL) (T (NCONC1 (REVERSE (CDR *Y)) (CAR *Y)))))",
          "(C B A)"], []),
    11: (["(DE ADD (*1 *2) (COND ((ZEROP *1) *2) (T (S (ADD (SUB1 *1) *2)))))", "5", "3"], []),
    12: (["4", "2", "3", "2"], []),
}


class ExamplesTest(SidetrackTest):
    def test_each_example_under_each_strategy(self) -> None:
        for number, (printed, abnormal) in EXPECTED.items():
            for strategy in STRATEGIES:
                with self.subTest(example=number, strategy=strategy):
                    result = sidetrack("dural", EXAMPLES / f"example{number:02}.dural",
                                       "--strategy", strategy)
                    self.assertEqual(result.stdout.splitlines(), printed)
                    lines = re.findall(r":(\d+): Abnormal termination", result.stderr)
                    self.assertEqual([int(line) for line in lines], abnormal)
                    self.assertEqual(len(result.stderr.splitlines()), len(abnormal))
                    self.assertEqual(result.returncode, 1 if abnormal else 0)

    def resolutions(self, text: str, goal: str) -> int:
        [run] = json.loads(self.output_of("compare", self.write("p.dural", text), "-g", goal,
                                          "--format=json", "--strategy=chronological"))
        self.assertEqual((run["status"], run["answers"]), ("done", 1))
        return int(run["resolutions"])

    def test_the_derived_function_needs_one_resolution(self) -> None:
        self.assertEqual(self.resolutions(ADD, "'ADD'(1000, 3, Z)"), 1002)
        self.assertEqual(self.resolutions(ADD + "-(INDS ADD)\n", "'ADD'(1000, 3, Z)"), 1)

    def test_subtraction_stays_linear_after_synthesis(self) -> None:
        self.output_of(self.write("p.dural", ADD + "-(INDS ADD)\n"), "-t", "halt", "-g",
                       "call_with_inference_limit('ADD'(5000, Y, 5003), 200000, _), Y == 3")

    def test_a_numeral_takes_no_room(self) -> None:
        goal = "-(ADD 2 1000000000000 *Z) -(ADD 3 *Y *Z) -(OUT *Y *Z)"
        self.assertEqual(self.output_of("dural", self.write("p.dural", ADD), "-g", goal,
                                        "--memory-limit", "16M"), "999999999999 1000000000002\n")

    def test_strategies_agree(self) -> None:
        runs = json.loads(self.output_of("compare", self.write("p.dural", ADD), "--format=json",
                                         "-g", "'ADD'(X, Y, 5)", "--repeat=1"))
        self.assertEqual({(run["answers"], run["agrees"]) for run in runs}, {(6, True)})


class LoadingTest(SidetrackTest):
    def test_clauses_keep_their_lines(self) -> None:
        self.assertEqual(self.output_of(
            self.write("p.dural", "; Addition\n" + ADD), "-t", "halt", "-g",
            "forall((clause('ADD'(_,_,_), _, R), clause_property(R, line_count(N))), write(N))"),
            "23")

    def test_a_proof_has_the_lines_of_the_source(self) -> None:
        proof = self.output_of(self.write("p.dural", ADD), "-g", "why('ADD'(1, 1, _))",
                               "-t", "halt")
        self.assertEqual(re.findall(r"'ADD'\((.*)\) +% p.dural:(\d)", proof),
                         [("1, 1, 2", "2"), ("0, 1, 1", "1")])

    def test_reloading_forgets_what_was_derived(self) -> None:
        source = self.write("p.dural", ADD + "-(INDS ADD)\n")
        result = sidetrack(source, source, "-t", "halt", "-g",
                           "predicate_property('ADD'(_,_,_), number_of_clauses(N)), write(N)")
        self.assertEqual((result.stdout, result.stderr), ("3", ""))

    def test_any_extension_and_any_line_ending(self) -> None:
        text = ADD + "-(ADD 2 3 *Z) -(OUT *Z) <=== goal"
        source = self.write("p.txt", text.replace("\n", "\r\n"))
        self.assertEqual(self.output_of("dural", source), "5\n")

    def test_prolog_predicates_are_executable(self) -> None:
        self.assertEqual(self.output_of("dural", self.write("p.pl", "'TWICE'(X, Y) :- Y is 2 * X."),
                                        "-g", "- EX (TWICE 21 *Y) +(ANS *Y)"), "42\n")

    def test_a_syntax_error_has_its_line_and_column_and_spoils_nothing_else(self) -> None:
        errors = {
            "+(A 1": '2:2: Syntax error: this "(" is never closed',
            "+(A 1))": '2:7: Syntax error: this ")" closes nothing',
            "+(A 1) (B 2)": "2:8: Syntax error: a literal must begin with + or -",
            "+(*P 1)": "2:2: Syntax error: an atomic formula is",
            "(DE F X)": "2:1: Syntax error: a definition has the form",
            "+(A 1)\n  -": "3:3: Syntax error: an atomic formula must follow",
        }
        for text, message in errors.items():
            with self.subTest(text):
                result = sidetrack("dural", self.write("p.dural", f"+(B 1)\n{text}\n-(OUT ok)\n"))
                self.assertEqual((result.returncode, result.stdout), (1, "ok\n"))
                self.assertIn("p.dural:" + message, result.stderr)

    def test_a_literal_that_nothing_defines_gets_a_warning(self) -> None:
        result = sidetrack("dural", self.write("p.dural", "+(A *X) -(TYPO *X)\n"))
        self.assertIn("p.dural:1: Nothing defines TYPO with 1 argument", result.stderr)

    def test_synthesis_says_why_it_cannot(self) -> None:
        source = self.write("p.dural", "+(P 0 0)\n+(P (S *N) *R) -(P (S *N) *R1)\n-(INDS P)\n")
        result = sidetrack("dural", source)
        self.assertEqual(result.returncode, 1)
        self.assertIn("p.dural:3: No function can be derived for P: "
                      "the recursion in (P (S *N) *R1) is not on *N.", result.stderr)

    def test_a_wrong_command_line(self) -> None:
        for arguments, code in ("", 2), ("--wrong", 2), ("-g", 2), ("missing.dural", 1):
            self.assertEqual(sidetrack("dural", *arguments.split()).returncode, code)
        self.assertIn("Usage: sidetrack dural", self.output_of("dural", "--help"))
