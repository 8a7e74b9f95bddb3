"""A source file loads alike however an editor saved it."""

import codecs

from support import Result, SidetrackTest, sidetrack

SOURCE = """\
% Cities
city('Zürich').
city(évora).
city('São \\
Paulo').
main :- forall(city(City), (write(City), nl)).
"""
PRINTED = "Zürich\névora\nSão Paulo\n"


class SourceFileTest(SidetrackTest):
    def load(self, content: bytes) -> Result:
        return sidetrack(self.write("cities.pl", content), "-g", "main", "-t", "halt")

    def test_saved_forms_load_without_a_word(self) -> None:
        windows = SOURCE.replace("\n", "\r\n")
        forms = {
            "UTF-8": SOURCE.encode(),
            "UTF-8 with a mark": codecs.BOM_UTF8 + SOURCE.encode(),
            "UTF-16 LE": codecs.BOM_UTF16_LE + windows.encode("utf-16-le"),
            "UTF-16 BE": codecs.BOM_UTF16_BE + SOURCE.encode("utf-16-be"),
            "UTF-16 LE without a mark": SOURCE.encode("utf-16-le"),
            "UTF-16 BE without a mark": SOURCE.encode("utf-16-be"),
            "CR LF": windows.encode(),
            "CR": SOURCE.replace("\n", "\r").encode(),
            "no final newline": SOURCE.rstrip().encode(),
            "a script": ("#!/usr/bin/env sidetrack\n" + SOURCE).encode(),
            "a script with a mark": ("#!/usr/bin/env sidetrack\n" + SOURCE).encode("utf-8-sig"),
        }
        for name, content in forms.items():
            with self.subTest(name):
                result = self.load(content)
                self.assertEqual((result.stdout, result.stderr), (PRINTED, ""))

    def test_latin_1_loads_with_a_warning_that_names_the_line(self) -> None:
        result = self.load(SOURCE.encode("latin-1"))
        self.assertEqual(result.stdout, PRINTED)
        self.assertIn("cities.pl:2", result.stderr)
        self.assertIn("Latin-1", result.stderr)

    def test_a_syntax_error_shows_its_line_in_any_encoding(self) -> None:
        broken = (SOURCE + "city(été x).\n").replace("\n", "\r\n")
        for encoding in ("utf-8", "utf-16", "latin-1"):
            with self.subTest(encoding):
                result = self.load(broken.encode(encoding))
                self.assertIn("cities.pl:7:10", result.stderr)
                self.assertIn("city(été x).\n", result.stderr)

    def test_a_pipe_loads_as_a_file_does(self) -> None:
        script = "#!/usr/bin/env sidetrack\n" + SOURCE
        self.assertEqual(self.output_of("/dev/stdin", "-g", "main", "-t", "halt", stdin=script),
                         PRINTED)
        self.assertIn("not a text file", sidetrack("/dev/stdin", stdin="\x7fELF\0\0\0. ").stderr)

    def test_compare_refuses_a_pipe_that_only_its_first_run_could_read(self) -> None:
        result = sidetrack("compare", "/dev/stdin", "-g", "main", stdin=SOURCE)
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("not a regular file", result.stderr)

    def test_a_binary_file_is_refused_at_once(self) -> None:
        result = self.load(b"\x7fELF\x02. \x01. \x01\0\0\0" + bytes(range(256)) * 8)
        self.assertIn("not a text file", result.stderr)
        self.assertNotIn("syntax", result.stderr.lower())
