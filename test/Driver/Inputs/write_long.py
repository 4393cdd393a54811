"""Writes programs that repeat one thing very often into a directory. Each exits with 80."""

import sys
from pathlib import Path

COUNT = 3000


def repeat(line, count=COUNT):
    return "".join(line.format(i=i, next=i + 1) + "\n" for i in range(count))


def prev(body, declarations=""):
    return f"fun getInt():int;\nfun main():int = {{ {body} : 80 + s where var s:int; {declarations} }};"


PROGRAMS = {
    "quotients.prev": prev(repeat("s = s + {next} / (getInt() + 9999);", 1000)),
    "guards.prev": prev("s = getInt();" + repeat("if s > {i} then s = getInt(); end;")),
    "captures.prev": prev(
        repeat("f{next}();", 400),
        "fun f0():void = none;" + repeat("var v{i}:int; fun f{next}():void = {{ if v{i} > 0 then f{i}(); end; v{i} = getInt(); : none }};", 400),
    ),
    "calls.prev": "fun f0(n:int):int = n;"
    + repeat("fun f{next}(n:int):int = {{ if n == {next} then n = getInt(); end; : f{i}(n) }};")
    + prev(f"s = f{COUNT}(getInt());"),
    "hot-loop.prev": prev(repeat("s = s * 3 + getInt();") + "n = getInt(); while n > 0 do s = s + n % 7; n = n - 1; end;", "var n:int;"),
    "arms.pmc": "int main() { int r; switch (getchar() + 81) {" + repeat("case {i}: r = {i}; break;") + "} return r; }",
    "labels.pmc": "int main() { switch (getchar() + 3) {" + repeat("case {next}:") + "return 80; } }",
    "returns.pmc": "int main() {" + repeat("int c{i} = getchar(); if (c{i} == {i}) return 1;") + "return 80; }",
}

folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
for name, text in PROGRAMS.items():
    (folder / name).write_text(text)
