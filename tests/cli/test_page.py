"""The page that --html writes, in headless Chromium."""

import json
import re
import time
from pathlib import Path
from xml.etree import ElementTree

from browser import END, ENTER, HOME, RIGHT, Browser
from support import PROGRAMS, SidetrackTest, sidetrack

MAP = PROGRAMS / "map.pl"
THREE = [f"--strategy={name}" for name in ("chronological", "intelligent", "sidetracking")]
PLAIN = '[data-strategy="chronological"]'
JUMPING = '[data-strategy="intelligent"]'
SLIDER = "input[type=range]"


class PageTest(SidetrackTest):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        # A request for anything outside the page would be among them.
        self.assertEqual(self.browser.complaints(), [])

    def show(self, *arguments: str | Path, code: int = 0) -> str:
        self.page = self.folder / "page.html"
        result = sidetrack(*arguments, "--html", self.page)
        self.assertEqual(result.returncode, code, result.stderr)
        self.browser.open(self.page)
        return result.stdout

    def compare(self, program: Path, goal: str, *options: str, code: int = 0) -> str:
        return self.show("compare", program, "-g", goal, "--repeat=1", *options, code=code)

    def step(self, panel: str) -> list[str]:
        return self.browser.texts(f"{panel} .step :is(.verb, .goal, .bindings)")

    def test_the_trees_show_what_the_table_counts(self) -> None:
        runs = json.loads(self.compare(MAP, "main(X)", "--first", "--format=json", *THREE))
        work = [run["resolutions"] for run in runs]
        self.assertEqual(self.browser.texts(".runs td:nth-of-type(4)"), [str(n) for n in work])
        self.assertEqual(self.browser.texts(".tally"), [f"{n} resolutions in all" for n in work])
        self.assertEqual(self.browser.count(".tree .node.answer"), 3)
        self.assertEqual(self.browser.count(f"{PLAIN} :is(.arrow, .skipped)"), 0)
        self.assertGreater(self.browser.count(f"{JUMPING} .arrow"), 0)
        self.assertEqual(self.browser.count(f"{JUMPING} .node.skipped"), runs[1]["choices_skipped"])
        tops = self.browser.value("[...document.querySelectorAll('.panel')].map(p => p.offsetTop)")
        self.assertEqual(len(set(tops)), 1)

    def test_the_slider_replays_goals_and_bindings(self) -> None:
        program = self.write("p.pl", "p(1).\np(2).\nq(a).\nq(b).\nr(2).\n")
        self.compare(program, "p(X), q(Y), r(X)", "--first", *THREE)
        self.browser.type(SLIDER, HOME)
        self.assertGreater(self.browser.count(f"{JUMPING} .node.ahead"), 0)
        steps = []
        for _ in range(9):
            steps.append(self.step(JUMPING))
            self.browser.type(SLIDER, RIGHT)
        self.assertEqual(steps, [
            ["Call", "p(X)", ""], ["Match", "p(1)", "X = 1"],
            ["Call", "q(Y)", "X = 1"], ["Match", "q(a)", "X = 1, Y = a"],
            ["Call", "r(1)", "X = 1, Y = a"], ["Fail", "r(1)", "X = 1, Y = a"],
            ["Jump back to", "p(1)", "X = 1, Y = a"],
            ["Backtrack to", "p(X)", ""], ["Match", "p(2)", "X = 2"]])
        self.browser.type(SLIDER, END)
        self.assertEqual(self.step(PLAIN), ["Answer 1", "X = 2, Y = a"])
        self.assertEqual(self.browser.count(".node.ahead"), 0)

    def test_play_moves_the_slider(self) -> None:
        self.compare(self.write("p.pl", "p(1)."), "p(X)", *THREE)
        self.browser.press("Play")
        deadline = time.monotonic() + 60
        while self.browser.texts(".play") != ["Play"] and time.monotonic() < deadline:
            time.sleep(0.1)
        self.assertEqual(self.browser.texts(".play, output"), ["Play", "step 3 of 3"])

    def test_a_large_tree_is_folded_and_unfolds(self) -> None:
        self.compare(MAP, "main(X)", *THREE)
        folded = self.browser.count(f"{PLAIN} .node")
        self.assertLess(folded, 150)
        number = self.browser.value(f"document.querySelector('{PLAIN} .node.folded').dataset.node")
        fold = f'{PLAIN} [data-node="{number}"]'
        self.browser.click(f"{fold} .shape")
        self.assertGreater(self.browser.count(f"{PLAIN} .node"), folded)
        self.browser.type(fold, ENTER)
        self.assertEqual(self.browser.count(f"{PLAIN} .node"), folded)

    def test_recording_stops_and_says_so(self) -> None:
        self.compare(PROGRAMS / "loop_jump.pl", "main(X)", *THREE, "--timeout=0.5",
                     "--tree-steps=3000")
        self.assertEqual(self.browser.texts(".cut-short"),
                         ["Recording stopped after 3,000 steps; the search goes on."])
        self.browser.type(SLIDER, END)
        self.assertLess(self.browser.count(f"{PLAIN} .node"), 500)

    def test_very_deep_and_very_wide_trees(self) -> None:
        program = self.write("p.pl", "deep(X) :- deep(f(X, X)).\n"
                                     "wide :- between(1, 100000, X), X < 0.\n")
        for goal in "deep(_)", "wide", "X = f(X), deep(X)":
            with self.subTest(goal):
                self.compare(program, goal, THREE[0], "--timeout=1", "--memory-limit=64M")
                self.browser.type(SLIDER, END)
                self.assertIn(self.browser.count(".tree .node"), range(2, 200))

    def test_program_text_stays_text(self) -> None:
        text = "</script><!--<script>document.title=1</script><img src=x>{{scripts}}&lt;"
        program = self.write("<b>.pl", f"'<i>'('{text}').\n"
                                       f"main(X) :- '<i>'(X), ( true ; throw('{text}') ).\n")
        self.compare(program, f"main(X), X = '{text}'", *THREE)
        self.assertEqual(self.browser.count("script"), 2)
        self.assertEqual(self.browser.count("img, b, i"), 0)
        for place in "title", "h1", ".note code", ".bindings":
            self.assertIn(text, self.browser.texts(place)[0])
        self.assertIn("'<i>'/1", self.browser.texts(".profile code"))

    def test_a_disagreement_is_shown(self) -> None:
        self.compare(MAP, "current_prolog_flag(strategy, S)", *THREE, code=1)
        self.assertIn("S = intelligent", self.browser.texts(".difference")[0])

    def test_the_trees_are_saved_as_svg(self) -> None:
        self.compare(MAP, "main(X)", "--first", *THREE)
        self.browser.press("Save as SVG")
        file = self.browser.downloads / "search-trees.svg"
        deadline = time.monotonic() + 60
        while not file.exists() and time.monotonic() < deadline:
            time.sleep(0.1)
        texts = list(ElementTree.parse(file).getroot().itertext())
        self.assertIn("62 resolutions in all", texts)
        self.assertIn("skipped branch", texts)
        self.assertNotIn("folded calls", texts)

    def test_a_narrow_page_shows_the_resolutions(self) -> None:
        self.compare(MAP, "forall(main(X), true)", "--strategy=sidetracking+intelligent")
        self.browser.open(self.page, width=380)
        cell = "document.querySelector('.runs td:nth-of-type(4)')"
        self.assertLess(self.browser.value(f"{cell}.getBoundingClientRect().right"), 380)
        self.assertIn("forall(main(X),true)", " ".join(self.browser.texts(".tree title")))

    def test_an_experiment_has_curves_on_a_log_scale(self) -> None:
        self.write("p.pl", "d(0). d(1). d(2). d(3). d(4). d(5). d(6). d(7). d(8). d(9).\n"
                           "digits(0) :- !.\ndigits(N) :- d(_), M is N - 1, digits(M).\n")
        plan = self.write("e.pl", "version(1).\nstrategies([chronological, intelligent]).\n"
                                  "benchmark(one, p, d(X)).\n"
                                  "benchmark('t<w>o', p, digits(N), [size(N, between(1, 4))]).\n")
        self.show("experiment", plan)
        self.assertEqual(self.browser.count(".curve"), 0)
        self.browser.press("t<w>o")
        self.browser.settle()
        self.assertEqual(self.browser.texts("h2"), ["t<w>o"])
        self.assertEqual(self.browser.count(".curve"), 4)
        self.assertEqual(self.browser.count(".tree"), 2)
        # Ten times the work for each digit is a straight line.
        points = self.browser.value("document.querySelector('.curve').getAttribute('points')")
        heights = [float(height) for height in re.findall(r",(\S+)", points)]
        self.assertAlmostEqual(heights[1] - heights[2], heights[2] - heights[3], delta=1)

        self.browser.open(self.page, width=360, anchor="#t%3Cw%3Eo")
        self.assertEqual(self.browser.count(".curve"), 4)
        self.assertLessEqual(self.browser.value("document.documentElement.scrollWidth"), 360)
