"""The options of the executable, and how it ends when its surroundings are hostile."""

import resource
import subprocess
import unittest

from support import INDEXES, SANITIZED, SIDETRACK, STRATEGIES, SidetrackTest, sidetrack


class CommandLineTest(SidetrackTest):
    def assert_refused(self, *arguments: str, saying: str) -> str:
        result = sidetrack(*arguments)
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn(saying, result.stderr)
        return result.stderr

    def test_version(self) -> None:
        self.assertRegex(self.output_of("--version"), r"^Sidetrack \d+\.\d+\.\d+\n$")

    def test_help_lists_subcommands_strategies_and_indexes(self) -> None:
        text = self.output_of("--help")
        modules = [module for strategy in STRATEGIES for module in strategy.split("+")]
        for name in "compare", *modules, *INDEXES:
            self.assertIn(name, text)

    def test_options_and_files_come_in_any_order(self) -> None:
        one, two = self.write("one.pl", "one(1).\n"), self.write("two.pl", "two(2).\n")
        self.assertEqual(self.output_of("-g", "one(X), write(X)", one, "-g", "two(X), write(X)",
                                        two, "-t", "halt"), "12")

    def test_a_goal_is_passed_on_untouched(self) -> None:
        self.write("goals.pl", "loaded.\n")
        self.assertEqual(self.output_of("-g", "[goals]", "-g", "loaded, write([a,b])",
                                        "-g", "-1 < 0", "-t", "halt"), "[a,b]")

    def test_what_follows_two_dashes_is_left_to_the_program(self) -> None:
        goal = "current_prolog_flag(argv, All), append(_, [A, B, C], All), writeq([A, B, C])"
        self.assertEqual(self.output_of("-g", goal, "-t", "halt", "--", "--help", "é", "--"),
                         "['--help',é,--]")

    def test_exit_codes(self) -> None:
        for goal, code in [("true", 0), ("fail", 1), ("throw(ball)", 2), ("halt(7)", 7),
                           ("catch(call_cleanup(throw(ball), halt(7)), _, true)", 7)]:
            with self.subTest(goal):
                self.assertEqual(sidetrack("-g", goal, "-t", "halt").returncode, code)

    def test_options_set_flags(self) -> None:
        goal = ("forall(member(Flag, [iso, strategy, index]),"
                "       (current_prolog_flag(Flag, Value), write(Value), nl))")
        self.assertEqual(self.output_of("-g", goal, "-t", "halt").split(),
                         ["false", "chronological", "dnet"])
        self.assertEqual(self.output_of("--iso", "--strategy", STRATEGIES[0], "--index=first",
                                        "-g", goal, "-t", "halt").split(),
                         ["true", STRATEGIES[0], "first"])

    def test_an_unknown_name_is_answered_with_the_known_ones(self) -> None:
        self.assertIn("chronological", self.assert_refused("--strategy", "best", saying="'best'"))
        self.assertIn("dnet", self.assert_refused("--index", "best", saying="'best'"))
        self.assert_refused("--strategy", "chronological+", saying="not a strategy")

    def test_bad_options(self) -> None:
        self.assert_refused("--fast", saying="--fast")
        self.assert_refused("-g", saying="-g")
        for size in "lots", "0", "12 apples", "99999999T":
            self.assert_refused("--memory-limit", size, saying=f"'{size}' is not a size")

    def test_an_argument_that_is_not_utf8(self) -> None:
        self.assert_refused("caf\udce9.pl", saying=r"'caf\xe9.pl' is not valid UTF-8")

    def test_the_memory_limit_holds(self) -> None:
        goal = "catch(numlist(1, 10000000, L), error(resource_error(_), _), write(full)), L = L"
        self.assertEqual(self.output_of("--memory-limit", "32M", "-g", goal, "-t", "halt"), "full")

    def test_a_tiny_memory_limit_is_an_error_and_no_crash(self) -> None:
        for size in "1", "100000", "300K":
            self.assert_refused("--memory-limit", size, "-t", "halt", saying="--memory-limit")

    @unittest.skipIf(SANITIZED, "the sanitizer itself needs terabytes of address space")
    def test_too_little_address_space(self) -> None:
        result = subprocess.run(
            [SIDETRACK, "-t", "halt"], capture_output=True, text=True, timeout=60,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29)))
        self.assertEqual(result.returncode, 2)
        self.assertIn("lower --memory-limit", result.stderr)

    def test_a_closed_pipe_ends_the_program_and_its_files_are_kept(self) -> None:
        goal = "open(log, write, Log), write(Log, kept), repeat, write(more), nl, fail"
        with subprocess.Popen([SIDETRACK, "-g", goal, "-t", "halt"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            assert process.stdout
            self.assertEqual(process.stdout.readline(), b"more\n")
            process.stdout.close()
            try:
                self.assertEqual(process.wait(timeout=60), 2)
            finally:
                process.kill()
        self.assertEqual((self.folder / "log").read_text(), "kept")
