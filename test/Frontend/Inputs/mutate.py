"""Checks seeded mutants of a folder's programs. The last stays in SCRATCH.

Usage: mutate.py FOLDER ENDING SCRATCH
"""

import random
import re
import subprocess
import sys
from pathlib import Path

folder, ending, scratch = sys.argv[1:]
TOKEN = rb"""'.'|'\\..?'|"[^"\n]*"|\w+|[=!<>+-]=|\+\+|--|&&|\|\||<<|>>|\.\.\.|\S"""
programs = [
    re.findall(TOKEN, re.sub(rb"#.*|//.*", b"", path.read_bytes()))
    for path in sorted(Path(folder).glob(f"*.{ending}"))
]
generator = random.Random(24)
accepted = rejected = 0
for _ in range(250):
    tokens = list(generator.choice(programs))
    place = generator.randrange(len(tokens))
    alike = [token for token in tokens if token[:1].isdigit() == tokens[place][:1].isdigit()]
    noise = [bytes([generator.randrange(256)])]
    replacement = generator.choice([[], noise, generator.sample(tokens, 2), [generator.choice(alike)]])
    tokens[place : place + 1] = replacement
    Path(scratch).write_bytes(b" ".join(tokens))

    result = subprocess.run(["prev", "build", "--emit=prev", scratch], capture_output=True)
    if result.returncode == 0:
        reprinted = subprocess.check_output(["prev-opt"], input=result.stdout)
        assert reprinted.strip() == result.stdout.strip(), "the IR changed when it was read back"
        accepted += 1
    else:
        assert result.returncode == 1, result
        assert re.search(rb":\d+:\d+: error: ", result.stderr), result
        rejected += 1
assert accepted > 0 and rejected > 0
