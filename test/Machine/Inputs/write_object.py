"""Writes an object file as a one-pass assembler would, with forward references."""

import sys
from pathlib import Path

TETRAS = """
    98090100            preamble
    98010001 00000100   at #100:
    f0000000              JMP to be fixed
    98020004            skip to #108
    98040002            fix the JMP
    f0000000              JMP to be fixed
    98080005 deadbeef   special data
    98020004            skip to #110
    98050018 00000002   fix that JMP
    e0012000              SETH $1,#2000
    8dff0100              LDO $255,$1,0
    98032001 00000000   the octa at Data_Segment gets #118
    c9ffffff              AND $255,$255,255
    00000000              TRAP 0,Halt,0
    980a00ff 00000000 00000100   Main is #100
    980b0000 980c0000   no symbols
"""
words = [word for word in TETRAS.split() if len(word) == 8 and set(word) <= set("0123456789abcdef")]
Path(sys.argv[1]).write_bytes(bytes.fromhex("".join(words)))
