"""Runs a command, and answers 21 only once it has asked."""

import select
import subprocess
import sys

with subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as child:
    is_ready, _, _ = select.select([child.stdout], [], [], 120)
    question = child.stdout.read(2) if is_ready else b""
    answer, _ = child.communicate(b"21\n")
print(f"asked {question}, got {answer}")
