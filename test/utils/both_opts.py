#!/usr/bin/env python3
"""Runs passes in prev-opt and in upstream's mlir-opt, and interprets both results.

Usage: both_opts.py TEST FLAG... The input is the STDIN of TEST, as in expect.py.

Prints `ours: OUTPUT` and `upstream: OUTPUT`, each followed by any errors.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from expect import read_bytes


def describe(tool: str, test: Path, flags: list[str]) -> str:
    with tempfile.NamedTemporaryFile(suffix=".mlir") as result:
        run = subprocess.run([tool, *flags, test], stdout=result, stderr=subprocess.PIPE)
        if run.returncode != 0:
            return f"{tool} fails: {run.stderr.decode()}"
        command = ["prev", "run", "--target=interp", result.name]
        run = subprocess.run(command, input=read_bytes(test, "STDIN"), capture_output=True, timeout=300)
        return (run.stdout + run.stderr).decode()


if __name__ == "__main__":
    for label, tool in (("ours", "prev-opt"), ("upstream", "mlir-opt")):
        print(f"{label}: {describe(tool, Path(sys.argv[1]), sys.argv[2:])}")
