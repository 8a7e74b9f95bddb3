"""The first order compiler, as a command and as a library."""

import json
import shutil
import subprocess
import unittest
from pathlib import Path

from random_formulas import Program
from support import PROGRAMS, STRATEGIES, SidetrackTest, sidetrack

EXAMPLES = PROGRAMS / "first_order"
HEADER = ":- use_module(library(first_order)).\n"
ONE_TWO = "one_two(L) :- all([Y], (member(Y, L) -> (Y = 1 ; Y = 2))).\n"

SHOWN = [
    ("one_two", "findall([A,B], one_two([A,B]), X)", "[[1,1],[1,2],[2,1],[2,2]]"),
    ("fib", "X = [_,_,_,_], fib(X)", "[0,1,1,2]"),
    ("split", "split(well_foundedness, X, 95)", "[well,foundedness]"),
    ("one_two_delayed", "one_two(X), X = [1]", "[1]"),
    ("colouring", "main(X)", "[a-red,b-green,c-blue,d-red,e-green]"),
]


class FirstOrderTest(SidetrackTest):
    def printed(self, source: Path, *options: str) -> Path:
        return self.write("printed.pl", self.output_of("first-order", source, *options))

    def swipl(self, program: Path, goal: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(["swipl", "-g", goal, "-t", "halt", program], timeout=120,
                              stdin=subprocess.DEVNULL, capture_output=True, text=True)


class ExamplesTest(FirstOrderTest):
    def test_loaded_and_printed_programs_give_the_papers_answers(self) -> None:
        for name, goal, answer in SHOWN:
            source = EXAMPLES / f"{name}.pl"
            for program in source, self.printed(source):
                with self.subTest(name=name, program=program.name):
                    result = sidetrack(program, "-g", goal + ", write(X)", "-t", "halt")
                    self.assertEqual((result.stdout, result.stderr), (answer, ""))

    @unittest.skipUnless(shutil.which("swipl"), "needs SWI-Prolog")
    def test_printed_programs_run_on_swipl_without_a_warning(self) -> None:
        for name, goal, answer in SHOWN:
            with self.subTest(name):
                result = self.swipl(self.printed(EXAMPLES / f"{name}.pl"), goal + ", write(X)")
                self.assertEqual((result.stdout, result.stderr), (answer, ""))

    def test_both_forms_are_iso(self) -> None:
        for program in EXAMPLES / "fib.pl", self.printed(EXAMPLES / "fib.pl"):
            self.assertEqual(self.output_of("--iso", program, "-g", "fib([_,_,_,X]), write(X)",
                                            "-t", "halt"), "2")

    def test_the_program_is_that_of_section_3(self) -> None:
        text = "".join(self.printed(EXAMPLES / "one_two.pl").read_text().split())
        for clause in ["one_two(L):-all_mem_oi(L,f0).", "all_mem_oi(V,_):-V\\=[_|_].",
                       "all_mem_oi([Y|V],C):-cont_mem_oi(Y,C),all_mem_oi(V,C)."]:
            self.assertIn(clause, text)

    def test_strategies_agree(self) -> None:
        runs = json.loads(self.output_of("compare", EXAMPLES / "colouring.pl", "-g", "main(C)",
                                         "--format=json", "--repeat=1"))
        self.assertEqual({(run["answers"], run["agrees"]) for run in runs}, {(12, True)})

    def test_intelligent_backtracking_skips_the_other_proofs(self) -> None:
        source = self.write("p.pl", HEADER + "e(1, a). e(1, b). e(1, c).\n"
                            "each(L) :- all([X], (member(X, L) -> exist([Y], e(X, Y)))).\n")
        plain, intelligent = json.loads(self.output_of(
            "compare", source, "-g", "each([1,1,1,1,1,1,1,1,2])", "--format=json", "--repeat=1",
            "--strategy=chronological", "--strategy=intelligent"))
        self.assertGreater(plain["resolutions"], 3 ** 8)
        self.assertLess(intelligent["resolutions"], 100)


class RefusalTest(FirstOrderTest):
    def test_section_4_3_is_refused_with_the_clause_and_the_variable(self) -> None:
        result = sidetrack("first-order", EXAMPLES / "refused.pl")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertRegex(result.stderr,
                         r"(?s)refused.pl:7: .* r/2.* p/2 at \S*refused.pl:8.*the variable Y ")

    def test_each_refusal_has_its_reason(self) -> None:
        reasons = {
            "p :- all([X], q(X)).": "variable X has no antecedent",
            "p(L) :- all([X], (X > 0, member(X, L) -> true)).": "X has no value when (>)/2",
            "p :- all([X], (not(member(X, [a])) -> false)).": "X has no value when a negation",
            "p :- not(q). q :- !.": "a cut has no logical meaning",
            "p :- all(x, (a -> b)).": "must be a variable or a list of variables",
            "p :- q(.": "p.pl:1:8: Syntax error",
        }
        for clause, reason in reasons.items():
            with self.subTest(clause):
                result = sidetrack("first-order", self.write("p.pl", clause + "\n"))
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn(reason, result.stderr)

    def test_the_rest_of_a_file_is_loaded(self) -> None:
        source = self.write("p.pl", HEADER + "p :- all([X], q(X)).\n" + ONE_TWO)
        result = sidetrack(source, "-g", "one_two([X]), write(X)", "-g", "p")
        self.assertEqual((result.returncode, result.stdout), (2, "1"))
        self.assertIn("refused the clause of p/0", result.stderr)

    def test_a_predicate_without_clauses_is_false_with_a_warning(self) -> None:
        source = self.write("p.pl", HEADER + "p :- not(q(1)).\n")
        result = sidetrack(source, "-g", "p", "-t", "halt")
        self.assertEqual(result.returncode, 0)
        self.assertIn("p.pl:2: q/1 has no clauses", result.stderr)


class DisequalityTest(FirstOrderTest):
    def programs(self, kind: str) -> list[Path]:
        flag = f":- set_prolog_flag(first_order_disequality, {kind}).\n"
        return [self.write("p.pl", HEADER + flag + ONE_TWO),
                self.printed(self.write("q.pl", "\n\n" + ONE_TWO), "--disequality", kind)]

    def test_an_unsafe_failure_is_reported_once_and_a_safe_one_never(self) -> None:
        for program in self.programs("warn"):
            safe = sidetrack(program, "-g", "\\+ one_two([_, 3])", "-t", "halt")
            self.assertEqual((safe.returncode, safe.stderr), (0, ""))
            unsafe = sidetrack(program, "-g", "\\+ one_two([_, 3|_]), X = [_|_], "
                               "call_with_inference_limit(one_two(X), 1000, _)", "-t", "halt")
            self.assertRegex(unsafe.stderr, r"^Warning: \S+\.pl:3: Unsafe failure [^\n]*\n$")

    def test_or_is_an_error(self) -> None:
        for program in self.programs("error"):
            self.output_of(program, "-g", "catch((one_two(_), fail), "
                           "error(unsafe_failure(_, at(_, 3)), _), true)", "-t", "halt")

    def test_a_delaying_one_loses_no_answer(self) -> None:
        for program in self.programs("delay"):
            self.output_of(program, "-g", "one_two(L), L = [1, 1]", "-t", "halt")
        self.output_of(self.programs("delay")[0], "--strategy=deepening",
                       "-g", "one_two(L), L = [2, 1, 2]", "-t", "halt")


class LoadingTest(FirstOrderTest):
    def test_only_the_files_that_ask_are_compiled(self) -> None:
        self.write("a.pl", HEADER + ONE_TWO + "a(X) :- not(not(X = 1)).\n")
        self.write("b.pl", "b(X) :- not(not(X = 1)).\n")
        self.write("c.pl", ":- use_module([library(lists), library(first_order)]).\n"
                   "c(L) :- all([Y], (member(Y, L) -> Y = 3)).\n")
        result = sidetrack("a.pl", "b.pl", "c.pl", "a.pl", "-t", "halt", "-g",
                           "a(A), b(B), var(B), c([C]), one_two([D]), write(A-C-D)",
                           cwd=self.folder)
        self.assertEqual((result.stdout, result.stderr), ("1-3-1", ""))

    def test_modules_operators_includes_and_directives(self) -> None:
        self.write("facts.pl", "a likes b.\n")
        source = self.write("m.pl", ":- module(m, [go/0, op(700, xfx, likes)]).\n" + HEADER
                            + ":- all([X], (a likes X -> X = Y)), write(Y).\n"
                            ":- include(facts).\ngo :- not(b likes a), write(c).\n")
        for program in source, self.printed(source):
            result = sidetrack(program, "-g", "go", "-t", "halt")
            self.assertEqual((result.stdout, result.stderr), ("bc", ""))

    def test_nothing_of_the_compiler_is_autoloaded(self) -> None:
        self.output_of(EXAMPLES / "fib.pl", "-t", "halt", "-g",
                       "catch((refuse(a), fail), error(existence_error(_, _), _), true)")


class RandomTest(FirstOrderTest):
    """Ground queries agree with brute force.

    A few seeds beyond these make a query that fails only after exponentially many proofs.
    """

    def check(self, seeds: range) -> tuple[str, str]:
        programs = [Program(seed) for seed in seeds]
        lines = [":- style_check(-singleton)."]
        expected = []
        for program in programs:
            lines += program.clauses
            for query, truth in program.queries():
                lines.append(f"query({query}).")
                expected += [query.replace(" ", "") + "\n"] * truth
        lines.append("main :- query(Q), once(Q), write(Q), nl, fail.\nmain.\n")
        self.assertGreater(len(expected), len(seeds))
        return HEADER + "\n".join(lines), "".join(expected)

    def test_every_strategy(self) -> None:
        for number, strategy in enumerate(STRATEGIES):
            with self.subTest(strategy):
                first = 18 * (number % 7)
                text, expected = self.check(range(first, first + 42))
                self.assertEqual(self.output_of("--strategy", strategy, self.write("p.pl", text),
                                                "-g", "main", "-t", "halt"), expected)

    def test_every_disequality(self) -> None:
        text, expected = self.check(range(150, 250))
        for kind in "error", "delay":
            with self.subTest(kind):
                program = self.printed(self.write("p.pl", text), "--disequality", kind)
                self.assertEqual(self.output_of(program, "-g", "main", "-t", "halt"), expected)

    @unittest.skipUnless(shutil.which("swipl"), "needs SWI-Prolog")
    def test_swipl(self) -> None:
        text, expected = self.check(range(250, 350))
        program = self.printed(self.write("p.pl", text))
        self.assertEqual(self.swipl(program, "main").stdout, expected)
