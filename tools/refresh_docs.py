#!/usr/bin/env python3
"""Rewrites the generated parts of the docs, or with --check tells if they are stale.

The reference pages come from ODS. In the other pages, a line `<!-- $ COMMAND -->`
says that the code block after it is what the command prints.
"""

import argparse
import difflib
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NOTICE = "<!-- Generated from ODS by `tools/dev docs`. -->\n"
REFERENCES = {
    "prev-dialect.md": ("", ["prev-dialect.md"]),
    "passes.md": ("# Passes\n", ["analyses.md", "transforms.md", "conversions.md", "mmix-passes.md"]),
    "mmix-dialect.md": ("", ["mmix-dialect.md"]),
}
EXAMPLE = re.compile(r"^(<!-- \$ ([^\n]*) -->\n```\w*\n).*?^```$", re.MULTILINE | re.DOTALL)


def read_generated(path: Path) -> str:
    return re.sub(r"^(<!--.*-->|\[TOC\])\n", "", path.read_text(), flags=re.MULTILINE)


def run_example(build: Path, example: re.Match[str]) -> str:
    environment = os.environ | {"PATH": f"{build / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    command = ["bash", "-o", "pipefail", "-c", example[2]]
    output = subprocess.check_output(command, cwd=ROOT, env=environment, text=True)
    return f"{example[1]}{output.rstrip()}\n```"


def fresh_pages(build: Path) -> Iterator[tuple[Path, str]]:
    for name, (title, parts) in REFERENCES.items():
        text = NOTICE + title + "".join(read_generated(build / "docs" / part) for part in parts)
        yield ROOT / "docs" / "reference" / name, re.sub(r"\n{3,}", "\n\n", text).rstrip() + "\n"
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        yield page, EXAMPLE.sub(lambda example: run_example(build, example), page.read_text())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build directory")
    parser.add_argument("--check", action="store_true", help="change nothing")
    options = parser.parse_args()

    is_stale = False
    for page, fresh in fresh_pages(options.build.resolve()):
        old = page.read_text() if page.exists() else ""
        if old != fresh and options.check:
            is_stale = True
            print(f"{page} is stale; run 'tools/dev docs'")
            print("\n".join(difflib.unified_diff(old.splitlines(), fresh.splitlines(), lineterm="")))
        elif old != fresh:
            page.write_text(fresh)
    return 1 if is_stale else 0


if __name__ == "__main__":
    sys.exit(main())
