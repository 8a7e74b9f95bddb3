"""The profile of a comparison, and the findings that are drawn from it."""

import csv
import io
import json

from support import PROGRAMS, SidetrackTest

MAP = PROGRAMS / "map.pl"
FACTS = "p(1). p(2). p(3).\nq(a). q(b). q(c).\nr(2). r(3).\n"


class ProfileTest(SidetrackTest):
    def test_the_counts_of_a_small_search(self) -> None:
        text = self.output_of("compare", self.write("p.pl", FACTS), "-g", "p(X), q(Y), r(X)",
                              "--first", "--profile", "--format=csv", "--strategy=chronological",
                              "--strategy=intelligent")
        fields = ["place", "calls", "resolutions", "redos", "failures", "choices_skipped"]
        rows = {(row["strategy"], row["predicate"]): [row[field] for field in fields]
                for row in csv.DictReader(io.StringIO(text))}
        self.assertEqual(rows["chronological", "q/1"], ["p.pl:2", "2", "4", "2", "0", "0"])
        self.assertEqual(rows["chronological", "r/1"], ["p.pl:3", "4", "1", "0", "3", "0"])
        self.assertEqual(rows["intelligent", "q/1"], ["p.pl:2", "2", "2", "0", "0", "1"])

    def test_a_profile_adds_up_to_the_run_that_was_not_watched(self) -> None:
        queens = "queens([5,4,3,2,1], X)"
        for program, goal in ("map", "main(X)"), ("courses", "main(X)"), ("queens", queens):
            runs = json.loads(self.output_of("compare", PROGRAMS / f"{program}.pl", "-g", goal,
                                             "--profile", "--format=json", "--repeat=1"))
            for run in runs:
                with self.subTest(program=program, strategy=run["strategy"]):
                    self.assertTrue(run["profile"]["complete"])
                    rows = run["profile"]["predicates"]
                    totals = {"resolutions": "resolutions", "choices_skipped": "choices_skipped"}
                    # Arithmetic that is not watched takes short cuts, and is put aside less often.
                    if program != "queens":
                        totals["delays"] = "goals_delayed"
                    for count, total in totals.items():
                        self.assertEqual(sum(row[count] for row in rows), run[total], count)

    def test_the_table(self) -> None:
        self.assertRegex(self.output_of("compare", MAP, "-g", "main(X)", "--profile"),
                         r"\npredicate +strategy +index +calls +resolutions +redos +failures +"
                         r"choices skipped +delays\nnext/2 +chronological +dnet +[\d,]+ +2,400 ")


class FindingsTest(SidetrackTest):
    def findings(self, program: str, strategy: str, *options: str) -> str:
        output = self.output_of("compare", self.write("p.pl", program), "-g", "main(X)",
                                "--strategy=chronological", f"--strategy={strategy}", *options)
        return " ".join(output[output.index("\n- "):].split())

    def test_who_won_and_where(self) -> None:
        findings = self.findings(MAP.read_text(), "sidetracking")
        self.assertIn("sidetracking wins: 625 resolutions against 2,401", findings)
        self.assertRegex(findings, r"saved its resolutions at next/2 \(p.pl:\d+, 2,400 to 624\)")
        self.assertNotIn("held back", findings)

    def test_ending_beats_looping(self) -> None:
        program = (PROGRAMS / "loop_jump.pl").read_text()
        findings = self.findings(program, "intelligent", "--timeout=1")
        self.assertRegex(findings, "intelligent wins: it ends after .* chronological runs out of")

    def test_an_effect_is_named_with_its_line(self) -> None:
        program = FACTS + "main(X) :- p(X), q(Y), log(Y), r(X).\nlog(Y) :- write(Y).\n"
        for strategy in "intelligent", "sidetracking":
            self.assertIn(f"{strategy} was held back by the effect of write/1 (p.pl:5)",
                          self.findings(program, strategy))

    def test_a_cut_is_named_with_its_line(self) -> None:
        helper = FACTS + "main(X) :- p(X), q(_), pick(_), r(X).\npick(Z) :- q(Z), !.\n"
        self.assertIn("sidetracking was held back by the cut in pick/1 (p.pl:5)",
                      self.findings(helper, "sidetracking"))
        own = FACTS + "main(X) :- p(X), q(_), !, r(X).\n"
        self.assertIn("sidetracking was held back by the cut (p.pl:4)",
                      self.findings(own, "sidetracking"))

    def test_a_cut_that_holds_intelligent_back(self) -> None:
        helpers = "pick(Z) :- q(Z), !.\nsure(Z) :- q(Z), !, Z == b.\nlow(N) :- p(N), !.\n"
        for body, culprit in [("p(_), pick(X), X == b", "the cut in pick/1 (p.pl:5). 2 times"),
                              ("p(_), sure(X)", "the cut in sure/1 (p.pl:6). 2 times"),
                              ("X = A-B, p(_), pick(A), low(B), A == b", "the cut in pick/1"),
                              ("p(_), memberchk(X, [a]), X == b",
                               "the order-sensitive memberchk/2 (p.pl:4)"),
                              ("p(X), q(Y), ( Y == z, ! ; true ), r(X)", "the cut (p.pl:4)"),
                              ("p(X), q(Y), ( Y == z -> nl ; true ), r(X)",
                               "an effect in a branch (p.pl:4)")]:
            with self.subTest(body):
                findings = self.findings(f"{FACTS}main(X) :- {body}.\n{helpers}", "intelligent")
                self.assertIn(f"intelligent was held back by {culprit}", findings)

    def test_a_retry_of_the_goal_that_is_to_blame_is_no_hindrance(self) -> None:
        helpers = "pick(Z) :- q(Z), !.\nlow(N) :- p(N), !.\ntwice(1). twice(1). twice(2).\n"
        for body in ["p(X), write(X), Y is 2 * X, Y > 4", "p(X), write(X), fail",
                     "p(_), pick(Z), Z == b, X = Z", "twice(N), pick(X), N > 1",
                     "p(N), low(X), M is N + X, M > 3"]:
            with self.subTest(body):
                findings = self.findings(f"{FACTS}main(X) :- {body}.\n{helpers}", "intelligent")
                self.assertNotIn("held back", findings)

    def test_what_comes_after_the_search_hinders_nothing(self) -> None:
        for ending in "write(X)", "!":
            program = FACTS + f"main(X) :- p(X), q(_), r(X), {ending}.\n"
            self.assertNotIn("held back", self.findings(program, "sidetracking"))
