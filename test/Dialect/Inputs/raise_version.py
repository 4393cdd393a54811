"""Copies bytecode from stdin to stdout, with the first dialect version made 2."""

import sys

# The section of a version: its number 7, the length 1, and the version. A small
# integer n is the byte 2n + 1.
ONE, TWO = b"\x07\x03\x03", b"\x07\x03\x05"
bytecode = sys.stdin.buffer.read()
assert ONE in bytecode[:40]
sys.stdout.buffer.write(bytecode.replace(ONE, TWO, 1))
