"""Writes very long and very deep programs into a directory."""

import sys
from pathlib import Path


def chain(count, definition, stem="t"):
    return f"typ {stem}0:int;" + "".join(
        f"typ {stem}{i + 1}:{definition.format(stem + str(i))};\n"
        for i in reversed(range(count))
    )


PROGRAMS = {
    "long-sum": "fun main():int = { x = 1; : x" + "+x" * 49_999 + " where var x:int; };",
    "long-names": chain(20_000, "{}") + "var x:t20000; fun main():int = x + 80;",
    "long-pointers": chain(20_000, "ptr {}") + "var x:t20000; fun main():int = (x:int) + 80;",
    "exponential": chain(200, "rec(a:ptr {0}, b:ptr {0})")
    + chain(200, "rec(a:ptr {0}, b:ptr {0})", "u")
    + "var x:ptr t200; var y:ptr u200; fun main():int = { x = y; : 80 };",
    "deep": "fun main():int = " + "{ none; : (" * 1000 + "80" + ") }" * 1000 + ";",
    "too-deep": "fun main():int = " + "(" * 100_000 + "1" + ")" * 100_000 + ";",
    "too-many-suffixes": "fun main():int = x" + ".a" * 100_000 + ";",
    "too-many-layers": chain(110_000, "{}"),
}

directory = Path(sys.argv[1])
directory.mkdir(exist_ok=True)
for name, text in PROGRAMS.items():
    (directory / f"{name}.prev").write_text(text)
