#!/usr/bin/env python3
"""Runs a program in every way there is, and compares it with its comments.

Usage: expect.py TEST [PROGRAM]. The program, in a source language, IR or
MMIXAL, is TEST unless it is named. TEST holds comments of these forms; the
strings are JSON, and repeated ones are joined.

    # FLAGS: --checks       options for prev
    # STDIN: "3\\n"
    # STDOUT: "9\\n"        the whole output (default: none)
    # STDERR: "runtime"     a part of stderr (default: no error)
    # EXIT: 70              the exit status (default: 0)
    # ONLY: interp          for a fault that compiled code does not catch
    # ONLY: native          for a program that needs processes, signals or threads
    # ARGS: a b             the program's arguments
"""

import itertools
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

LEVELS = ["-O0", "-O1", "-O2"]
STAGES = {"prev": "native", "scf": "native", "llvm-dialect": "native", "mmix-dialect": "mmix"}


def read_fields(test: Path, key: str) -> list[str]:
    text = test.read_text(encoding="latin-1")
    return re.findall(rf"^(?:#|%|//) {key}: (.*)$", text, re.MULTILINE)


def read_bytes(test: Path, key: str) -> bytes:
    return "".join(map(json.loads, read_fields(test, key))).encode("latin-1")


def reprint(program: str, flags: list[str], stage: str, scratch: str) -> str:
    """Returns a file with the IR of a stage, which prev-opt has read and written."""
    emitted, reprinted = f"{scratch}/emitted.mlir", f"{scratch}/{stage}.mlir"
    build = ["prev", "build", "-g", f"--emit={stage}", f"--target={STAGES[stage]}", *flags, program]
    subprocess.run([*build, "-o", emitted], check=True)
    subprocess.run(["prev-opt", "--mlir-print-debuginfo", emitted, "-o", reprinted], check=True)
    return reprinted


def prepare_runs(program: str, flags: list[str], scratch: str) -> Iterator[list[str]]:
    """Yields commands that each run the program, building what they need. The first interprets."""
    yield ["prev", "run", *flags, "--target=interp", program]
    for level in LEVELS:
        yield ["prev", "run", level, *flags, program]
        yield ["prev", "run", level, *flags, "--target=mmix", program]
        yield ["prev", "run", level, *flags, "--target=mmix", "--mmix-registers=8", program]

    yield ["prev", "run", "-g", "--verify-each", *flags, program]

    executable = f"{scratch}/program"
    subprocess.run(["prev", "build", *flags, program, "-o", executable], check=True)
    yield [executable]
    assembly = f"{scratch}/program.mms"
    subprocess.run(["prev-translate", "--to-mmix", *flags, program, "-o", assembly], check=True)
    yield ["prev-mmix", assembly]

    for stage, target in STAGES.items():
        reprinted = reprint(program, flags, stage, scratch)
        yield ["prev", "run", "-O1", f"--target={target}", reprinted]
        if target == "native":
            yield ["prev", "run", "--target=interp", reprinted]

    # Unlike the driver, prev-opt verifies the IR after every pass.
    emitted = f"{scratch}/emitted.mlir"
    pipelines = ["--prev-lower-to-llvm", "--mmix-prepare", "--mmix-back-end"]
    subprocess.run(["prev-opt", *pipelines, f"{scratch}/prev.mlir", "-o", emitted], check=True)
    yield ["prev", "run", "--target=mmix", emitted]


def prepare_native_runs(program: str, flags: list[str], scratch: str) -> Iterator[list[str]]:
    for level in [*LEVELS, "-g"]:
        yield ["prev", "run", level, "--verify-each", *flags, program]
    executable = f"{scratch}/program"
    subprocess.run(["prev", "build", *flags, program, "-o", executable], check=True)
    yield [executable]
    for stage, target in STAGES.items():
        if target == "native":
            yield ["prev", "run", "-O1", reprint(program, flags, stage, scratch)]


def prepare_mmixal_runs(program: str, scratch: str) -> Iterator[list[str]]:
    yield ["prev-mmix", "--stats", program]
    assembled = f"{scratch}/program.mmo"
    subprocess.run(["prev-mmix", program, "-o", assembled], check=True)
    yield ["prev-mmix", "--stats", assembled]


def main() -> int:
    test, program = Path(sys.argv[1]), sys.argv[-1]
    flags = " ".join(read_fields(test, "FLAGS")).split()
    stdin, stdout, stderr = (read_bytes(test, key) for key in ("STDIN", "STDOUT", "STDERR"))
    arguments = " ".join(read_fields(test, "ARGS")).split()
    status = int((read_fields(test, "EXIT") or ["0"])[0])

    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        if program.endswith(".mms"):
            commands = prepare_mmixal_runs(program, scratch)
        elif read_fields(test, "ONLY") == ["native"]:
            commands = prepare_native_runs(program, flags, scratch)
        else:
            commands = prepare_runs(program, flags, scratch)
        for command in itertools.islice(commands, 1 if read_fields(test, "ONLY") == ["interp"] else None):
            if arguments:
                command += ["--", *arguments] if command[0].startswith("prev") else arguments
            run = subprocess.run(command, input=stdin, capture_output=True, timeout=300)
            stderr_fits = stderr in run.stderr if stderr else b"error:" not in run.stderr
            if (run.stdout, run.returncode, stderr_fits) != (stdout, status, True):
                failures += 1
                print(" ".join(command))
                print(f"  expected status {status}, stdout {stdout!r}, stderr {stderr!r}")
                print(f"  got status {run.returncode}, stdout {run.stdout!r}, stderr {run.stderr!r}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
