#!/usr/bin/env python3
"""Runs a C program on every target, and holds each output to its CHECK lines.

Usage: check_c.py PROGRAM [--little-endian]

With the option, the LLVM IR that clang makes for this machine is run too.
"""

import subprocess
import sys
import tempfile

WAYS = [
    ["--target=native", "-O2"],
    ["--target=interp"],
    ["--target=mmix", "-O0"],
    ["--target=mmix", "-O1", "--mmix-registers=8"],
    ["--target=mmix", "-O2", "--verify-each"],
]


def check(program: str, arguments: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        command = ["prev", "run", *arguments]
        run = subprocess.run(command, cwd=scratch, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)
    if run.returncode != 0 or subprocess.run(["FileCheck", program], input=run.stdout).returncode != 0:
        sys.exit(f"{' '.join(command)}: status {run.returncode}\n{run.stderr.decode(errors='replace')}")


def main() -> None:
    program = sys.argv[1]
    for way in WAYS:
        check(program, ["--lang=c", *way, program])
    if "--little-endian" in sys.argv:
        with tempfile.NamedTemporaryFile(suffix=".bc") as bitcode:
            subprocess.run(["clang", "-O2", "-w", "-c", "-emit-llvm", program, "-o", bitcode.name], check=True)
            for way in [WAYS[1], WAYS[2], WAYS[4]]:
                check(program, [*way, bitcode.name])


if __name__ == "__main__":
    main()
