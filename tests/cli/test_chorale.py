"""The chorale harmoniser, judged by voice_leading.py."""

import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

from support import PROGRAMS, SidetrackTest, sidetrack
from voice_leading import grammar_faults, read_score, style_faults

FOLDER = PROGRAMS / "bsl" / "chorale"
HARMONISE = FOLDER / "harmonise.pl"


class Chorales(SidetrackTest):
    def harmonise(self, melody: Path, *options: str) -> str:
        return self.output_of(HARMONISE, "--", melody, *options)

    def test_the_shipped_melodies(self) -> None:
        for name, opening, length in [("old_hundredth", [67, 67, 66, 64, 62], 32),
                                      ("jesu_meine_freude", [71, 71, 69, 67, 66], 38)]:
            abc = self.harmonise(FOLDER / f"{name}.txt", "--native")
            score = read_score(abc)
            self.assertEqual(grammar_faults(score) + style_faults(score), [])
            self.assertEqual([note.pitch for note in score.voices["S"][:5]], opening)
            self.assertEqual(len(score.voices["S"]), length)
            self.assertGreater(len(score.voices["B"]), length, "no passing notes")

            file = self.write("score.abc", abc)
            engraver, player = (
                subprocess.run([*command, file], cwd=self.folder, capture_output=True, text=True,
                               check=True) for command in (["abcm2ps", "-q"], ["abc2midi"]))
            self.assertEqual(engraver.stderr, "")
            self.assertNotRegex(player.stdout, "Error|quarter notes long")

    def test_a_chord_leaves_a_way_to_the_cadence(self) -> None:
        melody = self.write("burg.txt", """key: Eb major
            meter: 4/4
            Eb5 | Eb5 Eb5 Bb4 D5 | Eb5 C5 Bb4^ Eb5 | D5 C5 Bb4 C5 | Ab4 F4 Eb4^ Eb4 |
            Bb4 C5 Bb4 A4 | Bb4:3^ Eb4 | Bb4 Bb4 C5 D5 | Eb5:3^ D5 | Eb5 D5 C5 C5 | Bb4:3^ C5 |
            C5 Bb4 C5 Ab4 | G4:3^ Eb5 | D5 C5 Bb4 C5 | Ab4 F4 Eb4^""")
        score = read_score(self.harmonise(melody, "--native"))
        self.assertEqual(grammar_faults(score) + style_faults(score), [])

    def test_the_engine_agrees(self) -> None:
        melody = self.write("waltz.txt", "key: Bb major\nmeter: 3/4\n"
                            "F4 | Bb4:3/2 C5:1/2 D5 | C5:2 r | Eb5 D5 C5 | Bb4:3 |\n")
        abc = self.harmonise(melody)
        self.assertEqual(self.harmonise(melody, "--native"), abc)
        score = read_score(abc)
        self.assertEqual(grammar_faults(score) + style_faults(score), [])
        self.assertEqual([(note.start, note.pitch) for note in score.voices["S"][2:6]],
                         [(Fraction(5, 2), 72), (3, 74), (4, 72), (7, 75)])

    def test_awkward_melodies(self) -> None:
        for text in ["key: F# minor\nF#4 E#5 A3 A5^ B#4 D5 G4 G#4 C5 A#3 Eb4^ E#4 D4",
                     "key: Db major\n" + "Db4 D4 Eb4 E4 F4 Gb4 G4 Ab4 A4 Bb4 Cb5 C5 " * 3,
                     "key: C major\nA3"]:
            score = read_score(self.harmonise(self.write("melody.txt", text), "--native"))
            self.assertEqual(grammar_faults(score), [])

    def test_faults_in_a_melody(self) -> None:
        for text, message in [("key: G major\nG4  H4", ":2:5: expected a note"),
                              ("key: G major\nG4 C7", ":2:4: the note is outside"),
                              ("key: G dorian\nG4", ":1:1: expected a line such as"),
                              ("G4", "key: G major\" is missing"),
                              ("key: G major\nmeter: 2/4\nG4 | A4:2 B4", ":3:11: the bar is too")]:
            result = sidetrack(HARMONISE, "--", self.write("melody.txt", text))
            self.assertEqual(result.returncode, 2)
            self.assertIn(message, result.stderr)

    def test_the_judge_finds_faults(self) -> None:
        score = read_score("X:1\nK:C\nV:S\nc d B c\nV:A\nG A G, E\nV:T\nE F B, E\nV:B\nC D G, C\n")
        faults = "\n".join(grammar_faults(score) + style_faults(score))
        for fault in ["parallels of B and A at 1", "parallels of B and S at 1", "crossing at 2",
                      "spacing at 2", "doubled leading note at 2", "T leaves the leading note"]:
            self.assertIn(fault, faults)


if __name__ == "__main__":
    unittest.main()
