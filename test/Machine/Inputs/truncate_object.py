"""Runs every proper prefix of an object file, and lists the kinds of outcome."""

import re
import subprocess
import sys
from pathlib import Path

whole = Path(sys.argv[1]).read_bytes()
outcomes = set()
for length in range(len(whole)):
    Path("cut.mmo").write_bytes(whole[:length])
    run = subprocess.run(["prev-mmix", "cut.mmo"], capture_output=True, text=True)
    outcomes.add(f"status {run.returncode}, " + re.sub(r"byte \d+", "byte N", run.stderr.strip()))
print("\n".join(sorted(outcomes)))
