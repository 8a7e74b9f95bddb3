"""help/1 and apropos/1, and the reference that has the same source."""

import unittest

from support import ROOT, SidetrackTest, sidetrack


class Help(SidetrackTest):
    def said(self, goal: str) -> str:
        return self.output_of("-g", goal, "-t", "halt")

    def test_each_kind_of_entry(self) -> None:
        for topic, shown in [("atom_length/2", "atom_length(+Atom, ?Length)\n    "),
                             ("append", "append(?Front, ?Back, ?Whole)\n    "),
                             ("list_to_assoc", "library(assoc)"),
                             ("blanks//0", "blanks//   library(dcg/basics)"),
                             ("(',')", "First and then Second."),
                             ("call/5", "call(:Goal"),
                             ("nl/7", "nl(+Stream)"),
                             ("(mod)", "X mod Y   arithmetic function"),
                             ("double_quotes", "double_quotes   flag"),
                             ("library(heaps)", "add_to_heap/4")]:
            with self.subTest(topic):
                self.assertIn(shown, self.said(f"help({topic})"))

    def test_whatever_the_program_has_changed(self) -> None:
        self.assertIn("The sum.", self.said("set_prolog_flag(iso, true), op(0, yfx, +),"
                                            "assertz(member(_, _)), help((+)/2)"))

    def test_apropos_puts_names_first(self) -> None:
        found = self.said("apropos('SORT')")
        self.assertLess(found.index("predsort/3"), found.index("setof/3"))

    def test_an_unknown_topic(self) -> None:
        self.assertIn("no help for zebra", sidetrack("-g", "help(zebra)", "-t", "halt").stderr)

    def test_nothing_public_lacks_help(self) -> None:
        self.assertEqual(self.said("use_module(library(help)),"
                                   "forall('$help':undocumented(What), writeln(What))"), "")

    def test_the_reference_is_current(self) -> None:
        page = self.said("use_module(library(help)), '$help':write_reference")
        self.assertIn("## library(assoc)", page)
        is_current = page == (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
        self.assertTrue(is_current, "run tools/reference")


if __name__ == "__main__":
    unittest.main()
