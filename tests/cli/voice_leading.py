"""Reads a four-part score in ABC and lists its faults of harmony.

It works from the printed notes alone, and shares nothing with the harmoniser.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

LETTERS = "CDEFGAB"
SEMITONES = [0, 2, 4, 5, 7, 9, 11]
MAJOR_KEYS = "Cb Gb Db Ab Eb Bb F C G D A E B F# C#".split()
MINOR_KEYS = "Abm Ebm Bbm Fm Cm Gm Dm Am Em Bm F#m C#m G#m D#m A#m".split()
ACCIDENTALS = {"__": -2, "_": -1, "=": 0, "^": 1, "^^": 2}
TOKEN = re.compile(r"\|\]?|(!fermata!)?(\^\^|__|[\^_=])?([A-Ga-gz])([,']*)(\d*)(?:/(\d+))?| ")
VOICES = "BTAS"
RANGES = {"B": (40, 62), "T": (48, 69), "A": (53, 74), "S": (57, 81)}
TRIADS = [{0, 4, 7}, {0, 3, 7}, {0, 3, 6}, {0, 4}, {0, 3}]
DOMINANT = {7, 11, 2, 5}
SEVENTHS = [{0, 4, 7, 10}, {0, 3, 7, 10}, {0, 3, 6, 10}, {0, 4, 10}]


@dataclass(frozen=True)
class Note:
    start: Fraction
    end: Fraction
    pitch: int
    step: int  # Counts the lines and spaces of the staff.
    fermata: bool


@dataclass(frozen=True)
class Score:
    tonic: int
    voices: dict[str, list[Note]]

    def at(self, time: Fraction) -> list[Note]:
        """What sounds then, from the bass up."""
        return [next(note for note in self.voices[name] if note.start <= time < note.end)
                for name in VOICES]

    def chords(self) -> list[list[Note]]:
        return [self.at(note.start) for note in self.voices["S"]]


def read_voice(text: str, signature: dict[str, int]) -> list[Note]:
    notes: list[Note] = []
    time = Fraction(0)
    altered = dict(signature)
    if TOKEN.sub("", text):
        raise ValueError(f"unexpected {TOKEN.sub('', text)!r} in {text}")
    for match in TOKEN.finditer(text):
        fermata, accidental, letter, octaves, numerator, denominator = match.groups()
        if match[0].startswith("|"):
            altered = dict(signature)
        if letter is None:
            continue
        start, time = time, time + Fraction(int(numerator or 1), int(denominator or 1))
        if letter == "z":
            continue
        octave = 5 + letter.islower() + octaves.count("'") - octaves.count(",")
        letter = letter.upper()
        if accidental:
            altered[letter] = ACCIDENTALS[accidental]
        position = LETTERS.index(letter)
        pitch = 12 * octave + SEMITONES[position] + altered.get(letter, 0)
        notes.append(Note(start, time, pitch, 7 * octave + position, bool(fermata)))
    return notes


def read_score(abc: str) -> Score:
    _, rest = re.sub(r"%.*", "", abc).split("\nK:")
    key, *parts = rest.split("\nV:")
    sharps = (MINOR_KEYS if key.endswith("m") else MAJOR_KEYS).index(key) - 7
    signature = ({letter: 1 for letter in "FCGDAEB"[:sharps]} if sharps >= 0
                 else {letter: -1 for letter in "BEADGCF"[:-sharps]})
    tonic = SEMITONES[LETTERS.index(key[0])] + key.count("#") - key.count("b")
    return Score(tonic % 12, {part[0]: read_voice(part[1:].replace("\n", " "), signature)
                              for part in parts})


def root_of(chord: list[Note]) -> int | None:
    for root in chord:
        if {(note.pitch - root.pitch) % 12 for note in chord} in TRIADS + SEVENTHS:
            return root.pitch % 12
    return None


def grammar_faults(score: Score) -> list[str]:
    """Faults that no melody can excuse."""
    faults = [f"{name} out of range at {note.start}" for name, notes in score.voices.items()
              for note in notes if not RANGES[name][0] <= note.pitch <= RANGES[name][1]]
    if len({notes[-1].end for notes in score.voices.values()}) != 1:
        return [*faults, "the voices differ in length"]
    times = sorted({note.start for notes in score.voices.values() for note in notes})
    slices = [[note.pitch for note in score.at(time)] for time in times]
    for time, pitches in zip(times, slices):
        if pitches != sorted(pitches):
            faults.append(f"crossing at {time}")
        if pitches[3] - pitches[2] > 12 or pitches[2] - pitches[1] > 12:
            faults.append(f"spacing at {time}")

    beats = [(chord[3].start, [note.pitch for note in chord]) for chord in score.chords()]
    for sequence in list(zip(times, slices)), beats:
        for (_, early), (time, late) in zip(sequence, sequence[1:]):
            for low, high in combinations(range(4), 2):
                interval = (early[high] - early[low]) % 12
                if (interval in (0, 7) and (late[high] - late[low]) % 12 == interval
                        and (late[low] - early[low]) % 12 != 0):
                    faults.append(f"parallels of {VOICES[low]} and {VOICES[high]} at {time}")

    for chord in score.chords():
        root = root_of(chord)
        degrees = [(note.pitch - score.tonic) % 12 for note in chord]
        if root is None:
            faults.append(f"no chord at {chord[3].start}")
        elif degrees.count(11) > 1 and DOMINANT.issuperset(degrees):
            faults.append(f"doubled leading note at {chord[3].start}")

    onsets = {note.start for note in score.voices["S"]}
    for name, notes in score.voices.items():
        for before, note, after in zip(notes, notes[1:], notes[2:]):
            steps = {note.step - before.step, after.step - note.step}
            if note.start not in onsets and steps not in ({1}, {-1}):
                faults.append(f"{name} has an off-beat note that does not pass at {note.start}")
    return faults


def style_faults(score: Score) -> list[str]:
    """Faults that an awkward melody may force."""
    faults = []
    dominant = (score.tonic + 7) % 12
    chords = score.chords()
    onsets = {chord[3].start for chord in chords}

    def ends_phrase(chord: list[Note]) -> bool:
        return chord[3].fermata or chord[3].end not in onsets

    for early, late in zip(chords, chords[1:]):
        time = late[3].start
        if ends_phrase(late) and root_of(late) != late[0].pitch % 12:
            faults.append(f"inverted chord ends the phrase at {time}")
        if ends_phrase(early):
            continue
        for name, first, second in zip("BTA", early, late):
            motion, steps = second.pitch - first.pitch, abs(second.step - first.step)
            if abs(motion) in (6, 10, 11) or abs(motion) > 12 or (steps, abs(motion)) == (1, 3):
                faults.append(f"{name} has an unsingable interval at {time}")
            resolves = motion == 1 or (motion == -4 and name != "B" and ends_phrase(late))
            if ((first.pitch + 1) % 12 == score.tonic and root_of(early) == dominant
                    and root_of(late) == score.tonic and not resolves):
                faults.append(f"{name} leaves the leading note unresolved at {time}")
    if [chord[0].pitch % 12 for chord in chords[-2:]] != [dominant, score.tonic]:
        faults.append("the last cadence is not authentic")
    return faults
