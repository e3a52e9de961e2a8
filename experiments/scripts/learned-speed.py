#!/usr/bin/env python3
"""Times training and simulation as whole processes, for docs/speed.md.

    experiments/scripts/learned-speed.py LOG FOLDER      (from the project's root; the model is left in FOLDER)
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CASES = 100_000


def measure(*arguments: object) -> tuple[float, float, float]:
    """Elapsed seconds, CPU seconds and peak megabytes."""
    began = time.monotonic()
    process = subprocess.Popen(["./flowcast", *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"flowcast {arguments[0]} failed")
    return time.monotonic() - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(log: str, model: str) -> None:
    measure("--version")
    seconds, _, megabytes = measure("train", log, "--out", model)
    with tempfile.TemporaryDirectory() as scratch:
        _, cpu, _ = measure("simulate", model, "--cases", CASES, "--out", Path(scratch, "run"))
        with Path(scratch, "run", "log-001.csv").open() as rows:
            tasks = sum(1 for _ in rows) - 1
    print(f"| {Path(log).name} | {seconds:.0f} s | {megabytes:,.0f} MB | {tasks:,} | {round(tasks / cpu, -3):,.0f} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
