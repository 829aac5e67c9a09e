#!/usr/bin/env python3
"""Holds printing to the work that it takes today. Instructions are counted, since time is not repeatable.

usage: instructions.py BINARY FOLDER
"""

import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Budget:
    name: str
    file: str
    flags: list[str]
    # About a tenth more than docs/performance.md gives, for other compilers and libraries.
    most_millions: float


BUDGETS = [
    Budget("median song", "7e0fcf5c4711.gp4", ["--print"], 19),
    Budget("largest song", "1fc58dd13fff.gp4", ["--print"], 210),
    Budget("median song as PDF", "7e0fcf5c4711.gp4", ["--pdf", "-"], 130),
]


def millions_of_instructions(binary: str, flags: list[str], song: Path) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        counter = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={scratch}/out"]
        run = subprocess.run([*counter, binary, *flags, song], capture_output=True, check=True)
    count = re.findall(r"refs:\s+([\d,]+)", run.stderr.decode())[0]
    return int(count.replace(",", "")) / 1e6


def main() -> int:
    binary = sys.argv[1]
    folder = Path(sys.argv[2])
    status = 0
    for budget in BUDGETS:
        millions = millions_of_instructions(binary, budget.flags, folder / budget.file)
        print(f"{budget.name}: {millions:.1f} million instructions, of {budget.most_millions} allowed")
        if millions > budget.most_millions:
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
