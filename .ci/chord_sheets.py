#!/usr/bin/env python3
"""Prints the chord sheet of every song of a folder, and checks its width and the median length.

usage: chord_sheets.py BINARY FOLDER
"""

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
MOST_MEDIAN_LINES = 120
NO_CHORDS = "There are no chords here"
# A damaged song is still shown.
SHOWN = (0, 3)


@dataclass
class Outcome:
    problems: list[str]
    # A song with no chords has none.
    line_count: int | None


def columns_of(line: str) -> int:
    columns = 0
    for letter in line:
        if unicodedata.category(letter) not in ("Mn", "Me", "Cf"):
            columns += 2 if unicodedata.east_asian_width(letter) in ("W", "F") else 1
    return columns


def sheet_of(binary: str, path: Path, width: int, flags: list[str], problems: list[str]) -> str:
    """Adds to `problems` if the run fails or a line is too wide."""
    options = ["--chords", "--width", str(width), *flags]
    run = subprocess.run([binary, *options, str(path)], capture_output=True, encoding="utf-8", check=False)
    subject = f"{path.name} {' '.join(options)}"
    if run.returncode not in SHOWN:
        problems.append(f"{subject}: status {run.returncode}: {run.stderr.strip()}")
    for line in run.stdout.split("\n"):
        if columns_of(line) > width:
            problems.append(f"{subject}: too wide: {line}")
    return run.stdout


def outcome_of(binary: str, path: Path) -> Outcome:
    problems: list[str] = []
    sheet = sheet_of(binary, path, WIDTH, [], problems)
    sheet_of(binary, path, NARROW_WIDTH, ["--capo", "auto"], problems)
    return Outcome(problems, None if NO_CHORDS in sheet else sheet.count("\n"))


def main() -> int:
    binary = sys.argv[1]
    paths = sorted(Path(sys.argv[2]).iterdir())
    with Pool() as pool:
        outcomes = pool.map(partial(outcome_of, binary), paths)

    problems = [problem for outcome in outcomes for problem in outcome.problems]
    for problem in problems:
        print(problem)
    counts = [outcome.line_count for outcome in outcomes if outcome.line_count]
    if not counts:
        print("chord sheets: no song has chords")
        return 1

    median = statistics.median(counts)
    print(
        f"chord sheets: {len(counts)} of {len(paths)} songs have chords; the median sheet has {median:g} lines "
        f"and the longest {max(counts)}; {len(problems)} problems"
    )
    return 1 if problems or median > MOST_MEDIAN_LINES else 0


if __name__ == "__main__":
    sys.exit(main())
