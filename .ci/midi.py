#!/usr/bin/env python3
"""Exports every song of a folder to MIDI, and checks the file against the song's play order.

usage: midi.py BINARY FOLDER
"""
import json
import subprocess
import sys
from collections.abc import Iterator
from multiprocessing import Pool
from pathlib import Path


def varying(data: bytes, at: int) -> tuple[int, int]:
    """A number of varying length, and the place after it."""
    value = 0
    while True:
        value, at = value << 7 | data[at] & 0x7F, at + 1
        if data[at - 1] < 0x80:
            return value, at


def tracks(midi: bytes) -> Iterator[tuple[int, int]]:
    """For each track, its length in ticks and the notes that it leaves sounding."""
    at = 14
    while at < len(midi):
        end, at = at + 8 + int.from_bytes(midi[at + 4:at + 8], "big"), at + 8
        tick = status = sounding = 0
        while at < end:
            delta, at = varying(midi, at)
            tick += delta
            if midi[at] >= 0x80:
                status, at = midi[at], at + 1
            if status == 0xFF:
                size, at = varying(midi, at + 1)
            else:
                size = 1 if status >> 4 in (0xC, 0xD) else 2
                sounding += {0x9: 1, 0x8: -1}.get(status >> 4, 0)
            at += size
        yield tick, sounding


def check(job: tuple[str, Path]) -> str | None:
    binary, path = job
    song = json.loads(subprocess.run([binary, "--json", path], capture_output=True, check=True).stdout)
    midi = subprocess.run([binary, "--midi", "-", path], capture_output=True, check=True).stdout
    played = [song["measures"][number - 1] for number in song["play_order"]]
    quarter = int.from_bytes(midi[12:14], "big")
    expected = sum(round(quarter * measure.get("pickup", 4 * measure["time"][0] / measure["time"][1])) for measure in played)
    found = list(tracks(midi))
    if found != [(expected, 0)] * (1 + len(song["tracks"])):
        return f"{path.name}: expected {expected} ticks and no hanging note, got {found}"
    return None


def main() -> None:
    jobs = [(sys.argv[1], path) for path in sorted(Path(sys.argv[2]).iterdir())]
    with Pool() as pool:
        failures = [failure for failure in pool.map(check, jobs) if failure]
    print(*failures, f"midi: {len(jobs) - len(failures)} passed, {len(failures)} failed", sep="\n")
    sys.exit(bool(failures) or not jobs)


if __name__ == "__main__":
    main()
