#!/usr/bin/env python3
"""Exports every song of a folder to MIDI, and checks the file against the song's play order.

usage: midi.py BINARY FOLDER
"""

import json
import subprocess
import sys
from dataclasses import dataclass
from functools import partial
from multiprocessing import Pool
from pathlib import Path
from typing import Any

META = 0xFF
# The upper half of a status byte.
NOTE_OFF = 0x8
NOTE_ON = 0x9
PROGRAM_CHANGE = 0xC
CHANNEL_PRESSURE = 0xD


class Reader:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self.offset = 0

    def is_done(self) -> bool:
        return self.offset >= len(self.data)

    def peek(self) -> int:
        return self.data[self.offset]

    def take(self, count: int) -> bytes:
        taken = self.data[self.offset : self.offset + count]
        self.offset += count
        return taken

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size), "big")

    def varying_number(self) -> int:
        """Each byte gives seven bits, and its top bit says that another follows."""
        value = 0
        while True:
            byte = self.number(1)
            value = value << 7 | byte & 0x7F
            if byte < 0x80:
                return value

    def chunk(self) -> "Reader":
        self.take(len("MTrk"))
        return Reader(self.take(self.number(4)))


@dataclass
class TrackEnd:
    tick: int = 0
    notes_sounding: int = 0


def end_of_track(events: Reader) -> TrackEnd:
    end = TrackEnd()
    status = 0
    while not events.is_done():
        end.tick += events.varying_number()
        # An event without a status byte has that of the one before.
        if events.peek() >= 0x80:
            status = events.number(1)
        kind = status >> 4
        if status == META:
            events.take(1)
            events.take(events.varying_number())
        else:
            events.take(1 if kind in (PROGRAM_CHANGE, CHANNEL_PRESSURE) else 2)
        if kind == NOTE_ON:
            end.notes_sounding += 1
        elif kind == NOTE_OFF:
            end.notes_sounding -= 1
    return end


def quarters_in(measure: dict[str, Any]) -> float:
    numerator, denominator = measure["time"]
    return measure.get("pickup", 4 * numerator / denominator)


def problem_with(binary: str, path: Path) -> str | None:
    song = json.loads(subprocess.check_output([binary, "--json", path]))
    midi = Reader(subprocess.check_output([binary, "--midi", "-", path]))

    header = midi.chunk()
    header.take(4)  # The format and the number of tracks.
    ticks_per_quarter = header.number(2)
    found = []
    while not midi.is_done():
        found.append(end_of_track(midi.chunk()))

    played = [song["measures"][number - 1] for number in song["play_order"]]
    length = sum(round(ticks_per_quarter * quarters_in(measure)) for measure in played)
    # The first MIDI track is the conductor's.
    expected = [TrackEnd(tick=length)] * (1 + len(song["tracks"]))
    if found != expected:
        return f"{path.name}: expected {length} ticks and no hanging note, got {found}"
    return None


def main() -> int:
    binary = sys.argv[1]
    paths = sorted(Path(sys.argv[2]).iterdir())
    with Pool() as pool:
        problems = [problem for problem in pool.map(partial(problem_with, binary), paths) if problem]
    for problem in problems:
        print(problem)
    print(f"midi: {len(paths) - len(problems)} passed, {len(problems)} failed")
    return 1 if problems or not paths else 0


if __name__ == "__main__":
    sys.exit(main())
