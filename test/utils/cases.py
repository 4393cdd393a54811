#!/usr/bin/env python3
"""Runs a program once for each input, in several ways, which must all agree.

Usage: cases.py TARGET,... PROGRAM INPUT...

Prints a line for each input: `INPUT: STDOUT | STATUS | FIRST LINE OF STDERR`.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator


def prepare_runs(target: str, program: str, scratch: str) -> Iterator[list[str]]:
    if target == "interp":
        yield ["prev", "run", "--target=interp", "-Wno-stuck", program]
        return
    for level in ["-O0", "-O1", "-O2"]:
        built = f"{scratch}/{target}{level}" + (".mms" if target == "mmix" else "")
        subprocess.run(["prev", "build", "--verify-each", f"--target={target}", level, program, "-o", built], check=True)
        yield ["prev-mmix", built] if target == "mmix" else [built]


def describe_run(command: list[str], text: str) -> str:
    run = subprocess.run(command, input=text, capture_output=True, text=True, timeout=300)
    return f"{text}: {run.stdout} | {run.returncode} | {''.join(run.stderr.splitlines()[:1])}"


def main() -> None:
    targets, program, *inputs = sys.argv[1:]
    with tempfile.TemporaryDirectory() as scratch:
        commands = [command for target in targets.split(",") for command in prepare_runs(target, program, scratch)]
        for text in inputs:
            lines = {" ".join(command): describe_run(command, text) for command in commands}
            if len(set(lines.values())) > 1:
                sys.exit("\n".join(f"{command}\n  {line}" for command, line in lines.items()))
            print(lines.popitem()[1])


if __name__ == "__main__":
    main()
