#!/usr/bin/env python3
"""Prints the chord sheet of every song of a folder, as text and as ChordPro, and checks both.

The figures that it holds are those of the test collection.

usage: chord_sheets.py BINARY FOLDER
"""

import re
import statistics
import subprocess
import sys
import unicodedata
from dataclasses import dataclass
from functools import partial
from multiprocessing import Pool
from pathlib import Path

WIDTH = 80
NARROW_WIDTH = 20
SONGS_WITH_CHORDS = range(590, 606)
MEDIAN_LINES = range(31, 38)
NO_CHORDS = "There are no chords here"
# A damaged song is still shown.
SHOWN = (0, 3)

DIRECTIVE = re.compile(r"\{(\w+)(?:: ([^{}]*))?\}")
HEADING_DIRECTIVES = {"title", "artist", "key", "capo", "tempo", "time", "define"}
COMMENT_DIRECTIVES = {"comment", "comment_italic"}
ENVIRONMENTS = ("verse", "chorus", "grid")
BRACKETED = re.compile(r"\[[^\[\]]+\]")


@dataclass
class Outcome:
    problems: list[str]
    # It is None for a song with no chords.
    line_count: int | None


def columns_of(line: str) -> int:
    columns = 0
    for letter in line:
        if unicodedata.category(letter) not in ("Mn", "Me", "Cf"):
            columns += 2 if unicodedata.east_asian_width(letter) in ("W", "F") else 1
    return columns


def output_of(binary: str, path: Path, options: list[str], problems: list[str]) -> str:
    """Adds to `problems` if the run fails."""
    run = subprocess.run([binary, *options, str(path)], capture_output=True, encoding="utf-8", check=False)
    if run.returncode not in SHOWN:
        problems.append(f"{path.name} {' '.join(options)}: status {run.returncode}: {run.stderr.strip()}")
    return run.stdout


def sheet_of(binary: str, path: Path, width: int, flags: list[str], problems: list[str]) -> str:
    """Adds to `problems` if the run fails or a line is too wide."""
    options = ["--chords", "--width", str(width), *flags]
    sheet = output_of(binary, path, options, problems)
    for line in sheet.split("\n"):
        if columns_of(line) > width:
            problems.append(f"{path.name} {' '.join(options)}: too wide: {line}")
    return sheet


def faults_of_chordpro(text: str) -> list[str]:
    """Each environment ends before the next starts, and no directive or sign is out of its place."""
    faults = []
    environment = None
    is_heading = True
    for line in text.split("\n"):
        directive = DIRECTIVE.fullmatch(line)
        if not directive:
            is_heading = False
            if line.startswith("#") or re.search(r"[][{}<>\\]", BRACKETED.sub("", line)):
                faults.append(f"a stray sign: {line}")
            continue

        name = directive[1]
        edge, _, kind = name.partition("_of_")
        if edge == "start" and kind in ENVIRONMENTS and environment is None:
            environment = kind
        elif edge == "end" and kind == environment:
            environment = None
        elif name not in COMMENT_DIRECTIVES and not (is_heading and name in HEADING_DIRECTIVES):
            faults.append(f"a stray directive: {line}")
    if environment:
        faults.append(f"a {environment} never ends")
    if not text.startswith("{title: "):
        faults.append("no title")
    return faults


def outcome_of(binary: str, path: Path) -> Outcome:
    problems: list[str] = []
    sheet = sheet_of(binary, path, WIDTH, [], problems)
    sheet_of(binary, path, NARROW_WIDTH, ["--capo", "auto"], problems)
    for fault in faults_of_chordpro(output_of(binary, path, ["--chordpro"], problems)):
        problems.append(f"{path.name} --chordpro: {fault}")
    return Outcome(problems, None if NO_CHORDS in sheet else sheet.count("\n"))


def main() -> int:
    binary = sys.argv[1]
    paths = sorted(Path(sys.argv[2]).iterdir())
    with Pool() as pool:
        outcomes = pool.map(partial(outcome_of, binary), paths)

    problems = [problem for outcome in outcomes for problem in outcome.problems]
    counts = [outcome.line_count for outcome in outcomes if outcome.line_count]
    if not counts:
        print("chord sheets: no song has chords")
        return 1

    median = statistics.median_low(counts)
    if len(counts) not in SONGS_WITH_CHORDS:
        problems.append(f"the number of songs with chords is not in {SONGS_WITH_CHORDS}")
    if median not in MEDIAN_LINES:
        problems.append(f"the length of the median sheet is not in {MEDIAN_LINES}")
    for problem in problems:
        print(problem)
    print(
        f"chord sheets: {len(counts)} of {len(paths)} songs have chords; the median sheet has {median} lines "
        f"and the longest {max(counts)}; {len(problems)} problems"
    )
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
