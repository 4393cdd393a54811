#!/usr/bin/env python3
"""Runs clang-tidy on each source that was compiled since it last passed.

Usage: tidy.py BUILD_DIR. An object file is newer than all the headers that it
was made from, so it tells when its source needs another look.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONFIG = ROOT / ".clang-tidy"
# These save a quarter of the time.
LARGE_PAGES = {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}


def passes(build: Path, entry: dict[str, str]) -> bool:
    object_file = build / re.findall(r" -o (\S+)", entry["command"])[0]
    stamp = object_file.with_suffix(".tidy")
    newest_input = max(object_file.stat().st_mtime, CONFIG.stat().st_mtime)
    if stamp.exists() and stamp.stat().st_mtime > newest_input:
        return True

    command = ["clang-tidy-22", "--quiet", "-p", str(build), entry["file"]]
    result = subprocess.run(command, env=os.environ | LARGE_PAGES, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, end="", flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    entries = json.loads((build / "compile_commands.json").read_text())
    written = [entry for entry in entries if build not in Path(entry["file"]).resolve().parents]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: passes(build, entry), written))
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
