#!/usr/bin/env python3
"""Has qpdf and poppler read the PDF of real songs, and holds a songbook to its memory.

usage: pdf.py BINARY FOLDER [STEP]    (every STEP-th song; 1 for all)
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import unicodedata
from dataclasses import dataclass
from multiprocessing import Pool
from pathlib import Path

# Each song is printed as tab, and in the next of these ways.
OTHER_WAYS = [["--score"], ["--chords"], ["--compact", "--paper", "letter"], ["--notes", "--beats", "--all-marks"]]
# A printer leaves so many points blank.
LEAST_MARGIN = 14
SONGBOOK_SONGS = 100
MOST_SONGBOOK_MIB = 100


@dataclass
class Job:
    binary: str
    song: Path
    flags: list[str]


def letters_of(text: str) -> str:
    """A reader may add spaces and marks of direction anywhere, and compose accents either way."""
    return re.sub(r"[\s\u202a-\u202e]", "", unicodedata.normalize("NFKC", text))


def has_title(page: str, title: str) -> bool:
    """Poppler lists the phrases of a line from the left, even where they are read from the right."""
    is_right_to_left = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in title)
    pieces = title.split() if is_right_to_left else [title]
    return all(letters_of(piece) in letters_of(page) for piece in pieces)


def problem_with_file(pdf: Path) -> str | None:
    check = subprocess.run(["qpdf", "--check", pdf], capture_output=True, text=True)
    return f"qpdf: {check.stderr}" if check.returncode != 0 else None


def word_off_the_paper(pdf: Path) -> str | None:
    listing = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"], text=True)
    width, height = map(float, re.findall(r'<page width="(.*?)" height="(.*?)"', listing)[0])
    for *corners, word in re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*)</word>', listing):
        left, top, right, bottom = map(float, corners)
        if min(left, top, width - right, height - bottom) < LEAST_MARGIN:
            return word
    return None


def problem_with(job: Job) -> str | None:
    title = json.loads(subprocess.check_output([job.binary, "--json", job.song]))["title"].strip()
    with tempfile.TemporaryDirectory() as scratch:
        pdf = Path(scratch, "song.pdf")
        run = subprocess.run([job.binary, "--pdf", pdf, *job.flags, job.song], capture_output=True, text=True)
        if run.returncode != 0:
            return f"exit status {run.returncode}: {run.stderr}"
        if problem := problem_with_file(pdf):
            return problem
        if word := word_off_the_paper(pdf):
            return f"{word!r} is too near the edge of the paper"
        reading = subprocess.run(["pdftotext", "-l", "1", pdf, "-"], capture_output=True, text=True)

    if reading.stderr:
        return f"pdftotext: {reading.stderr}"
    # On a machine without a font for its script, a title is boxes, and a warning must say so.
    was_warned = "no installed font has" in run.stderr and "□" in reading.stdout
    if not has_title(reading.stdout, title or job.song.stem) and not was_warned:
        return f"the title {title!r} is not on the first page"
    return None


def problem_with_songbook(binary: str, songs: list[Path]) -> str | None:
    sample = songs[:: max(len(songs) // SONGBOOK_SONGS, 1)][:SONGBOOK_SONGS]
    with tempfile.TemporaryDirectory() as scratch:
        pdf = Path(scratch, "book.pdf")
        process = subprocess.Popen([binary, "--pdf", pdf, *sample])
        _, status, usage = os.wait4(process.pid, 0)
        mebibytes = usage.ru_maxrss / 1024
        print(f"songbook of {len(sample)}: {usage.ru_utime + usage.ru_stime:.1f} s, {mebibytes:.0f} MiB")
        if status != 0:
            return "the songbook failed"
        if mebibytes > MOST_SONGBOOK_MIB:
            return f"the songbook took more than {MOST_SONGBOOK_MIB} MiB"
        return problem_with_file(pdf)


def main() -> int:
    binary = sys.argv[1]
    songs = sorted(Path(sys.argv[2]).iterdir())
    step = int(sys.argv[3]) if len(sys.argv) > 3 else 1

    jobs = []
    for index, song in enumerate(songs[::step]):
        jobs.append(Job(binary, song, []))
        jobs.append(Job(binary, song, OTHER_WAYS[index % len(OTHER_WAYS)]))
    failed = 0
    with Pool() as pool:
        for job, problem in zip(jobs, pool.imap(problem_with, jobs)):
            if problem:
                print(job.song.name, *job.flags, problem)
                failed += 1
    print(f"pdf: {len(jobs) - failed} passed, {failed} failed")

    songbook_problem = problem_with_songbook(binary, songs)
    if songbook_problem:
        print(songbook_problem)
    return 1 if failed or songbook_problem or not jobs else 0


if __name__ == "__main__":
    sys.exit(main())
