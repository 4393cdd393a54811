"""Compares each benchmark in PREV'26 with its original, on MMIX."""

import json
import re
import subprocess
import sys
from pathlib import Path

folder = Path(sys.argv[1])
baseline = json.loads((folder / "baseline.json").read_text())


def run(program):
    size = f"{baseline[program.stem]['small']}\n"
    command = ["prev", "run", "--target=mmix", "--stats", program]
    result = subprocess.run(command, input=size, text=True, capture_output=True, check=True)
    return result.stdout, int(re.search(r"(\d+) oops", result.stderr)[1])


rewritten = sorted((folder / "prev26").glob("*.p26"))
assert len(rewritten) == 3
for program in rewritten:
    (output, oops), (original_output, original_oops) = run(program), run(folder / f"{program.stem}.prev")
    print(program.stem, oops, original_oops)
    assert output == original_output and oops <= 1.05 * original_oops
