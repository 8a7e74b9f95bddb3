"""The standard streams, as another process sees them."""

import subprocess

from support import SIDETRACK, SidetrackTest, sidetrack


def command(goal: str) -> list[str]:
    return [SIDETRACK, "-g", goal, "-t", "halt"]


class StandardStreamTest(SidetrackTest):
    def test_output_and_errors_keep_their_order(self) -> None:
        goal = "write(a), write(user_error, b), write(c), shell('printf d'), write(e)"
        result = subprocess.run(command(goal), stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                timeout=60)
        self.assertEqual(result.stdout, b"abcde")

    def test_a_dialogue_over_pipes_never_waits_for_more_than_it_needs(self) -> None:
        goal = "write(ask), nl, read(X), write(X), nl, get_char(_)"
        with subprocess.Popen(["timeout", "60", *command(goal)], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0) as process:
            assert process.stdin and process.stdout
            self.assertEqual(process.stdout.readline(), b"ask\n")
            process.stdin.write(b"reply.\n")
            self.assertEqual(process.stdout.readline(), b"reply\n")

    def test_files_left_open_are_flushed_at_halt(self) -> None:
        self.output_of("-g", "open(kept, write, S), write(S, text), halt")
        self.assertEqual((self.folder / "kept").read_text(), "text")

    def test_output_lost_at_halt_is_an_error(self) -> None:
        result = sidetrack("-g", "open('/dev/full', write, S), write(S, text), halt")
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("/dev/full", result.stderr)

    def test_a_closed_pipe_is_an_error_that_can_be_caught(self) -> None:
        goal = "catch((repeat, write(x), fail), error(system_error, _), halt(7))"
        with subprocess.Popen(command(goal), stdout=subprocess.PIPE) as process:
            assert process.stdout
            process.stdout.close()
            self.assertEqual(process.wait(timeout=60), 7)

    def test_endless_text_in_memory_is_a_resource_error(self) -> None:
        for goal in ("with_output_to(atom(_), (repeat, tab(1000), fail))",
                     "format(atom(_), '~*c', [900000000, 0'x])",
                     "open('/dev/zero', read, S, [encoding(octet)]), read_line_to_string(S, _)"):
            with self.subTest(goal):
                caught = f"catch(({goal}), error(resource_error(R), _), write(R))"
                output = self.output_of("--memory-limit", "32M", "-g", caught, "-t", "halt")
                self.assertEqual(output, "memory")

    def test_temporary_files_are_gone_after_halt(self) -> None:
        name = self.output_of("-g", "tmp_file_stream(text, F, _), write(F)", "-t", "halt")
        self.assertFalse((self.folder / name).parent.exists())
