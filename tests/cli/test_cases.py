"""The runner of tests/cases, and the ISO table without the flag iso."""

import re

from support import ROOT, Result, SidetrackTest, sidetrack


class CaseTest(SidetrackTest):
    def run_cases(self, text: str) -> Result:
        return sidetrack(ROOT / "tests" / "run_cases.pl", "-g", "main", "-t", "halt", "--",
                         self.write("cases.pl", text), cwd=self.folder)


class RunnerTest(CaseTest):
    def test_each_kind_of_expectation_can_fail(self) -> None:
        wrong = ["fail, true", "true, false", "throw(a), false", "X = 1, true(X == 2)",
                 "(true ; true), det(true)", "member(X, [1, 2]), all(X, [2, 1])",
                 "X = 1, all(X, [_])", "atom_length(_, _), error(type_error(_, _))",
                 "throw(_-_), throws(a-b)", "write(a), output(b)", "true, misspelt"]
        result = self.run_cases("".join(f"case({case}).\n" for case in wrong))
        self.assertEqual(result.returncode, 1)
        self.assertTrue(result.stdout.endswith(f"0 passed, {len(wrong)} failed\n"), result.stdout)

    def test_a_failure_names_its_line_and_both_outcomes(self) -> None:
        result = self.run_cases("case(true, true).\n\ncase(throw(ball), false).\n")
        self.assertIn("cases.pl:3: throw(ball)\n    expected false\n    but came throws(ball)\n",
                      result.stdout)

    def test_only_an_iso_case_has_the_flag_set(self) -> None:
        result = self.run_cases("iso_case(current_prolog_flag(iso, true), true).\n"
                                "case(current_prolog_flag(iso, false), true).\n")
        self.assertEqual((result.returncode, result.stdout), (0, "2 passed, 0 failed\n"))

    def test_a_load_error_fails_the_file(self) -> None:
        self.assertEqual(self.run_cases("case(true, true).\ncase(a b).\n").returncode, 1)

    def test_a_file_without_cases_fails(self) -> None:
        self.assertEqual(self.run_cases("fact.\n").returncode, 1)


class DefaultModeTest(CaseTest):
    def test_it_differs_from_iso_just_where_the_table_says(self) -> None:
        for file in sorted((ROOT / "tests" / "cases" / "iso").glob("*.pl")):
            with self.subTest(file.name):
                text = file.read_text()
                marked = [number + 1 for number, line in enumerate(text.split("\n"), 1)
                          if line == "% Strict only."]
                report = self.run_cases(text.replace("\niso_case(", "\ncase(")).stdout
                failed = [int(line) for line in re.findall(r"cases\.pl:(\d+): ", report)]
                self.assertEqual(failed, marked, report)
                self.assertRegex(report, r"[1-9]\d* passed")
