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
    "long-global-sum": "var x:int; fun main():int = { x = 1; : x" + "+x" * 49_999 + "};",
    "long-block": "var x:int; fun main():int = {" + "x = x + 1;\n" * 50_000 + ": x };",
    "deep-loops": "var x:int; fun main():int = {"
    + "while x < 80 do " * 1000
    + "x = x + 1;"
    + " end;" * 1000
    + ": x };",
    "else-if": "var x:int; fun main():int = { x = 399;"
    + "".join(f"if x == {i} then x = {i - 319}; else " for i in range(400))
    + "none;"
    + " end;" * 400
    + ": x };",
    "too-large": chain(100, "rec(a:{0}, b:{0})") + "var x:t100;",
}

CASES = [f"if x == {i} then return {i - 319}; else " for i in range(400)]
LANG24_PROGRAMS = {
    "long-sum": "x:int main():int = { x = 1; return x" + "+x" * 49_999 + "; }",
    "long-block": "x:int main():int = {" + "x = x + 1;\n" * 50_000 + "return x; }",
    "long-names": "".join(f"t{i + 1} = t{i}\n" for i in range(20_000))
    + "t0 = int x:t20000 main():int = return x + 80;",
    "deep": "main():int = " + "{ none;" * 1000 + "return 80;" + "}" * 1000,
    "deep-loops": "x:int main():int = " + "while x < 1: " * 1000 + "return 80;",
    "else-if": "f(x:int):int = " + "".join(CASES) + "return 0; main():int = return f(399);",
    "else-braces": "f(x:int):int = {"
    + "{".join(CASES)
    + "return 0;"
    + "}" * 400
    + "main():int = return f(399);",
    "many-returns": "f(x:int):int = {"
    + "".join(f"if x == {i} then return {i - 319};\n" for i in range(5000))
    + "return 0; } main():int = return f(399);",
    "too-deep": "main():int = " + "{" * 100_000 + "none;" + "}" * 100_000,
}

# These are programs of both ±C and KernelC.
C_PROGRAMS = {
    "long-sum": "int x = 1; return x" + "+x" * 49_999 + ";",
    "long-block": "int x = 0;" + "x = x + 1;\n" * 50_000 + "return x;",
    "deep": "{" * 1000 + "return " + "(" * 1000 + "80" + ")" * 1000 + ";" + "}" * 1000,
    "deep-loops": "int x = 0;" + "while (x < 1) " * 1000 + "return 80;",
    "else-if": "int x = 399;" + "".join(f"if (x == {i}) return {i - 319}; else " for i in range(400)) + "return 0;",
    "too-deep": "return " + "(" * 100_000 + "1" + ")" * 100_000 + ";",
    "too-many-choices": "return " + "1 ? 1 : " * 100_000 + "1;",
    "too-long": "return 1" + "+1" * 250_000 + ";",
}
PMC_PROGRAMS = {
    "many-cases": "int f(int x) { switch (x) {"
    + "".join(f"case {i}: return {i - 1919};\n" for i in range(2000))
    + "} } int main(int argc) { return f(1998 + argc); }",
    "deep-tries": "int main() {" + "try {" * 300 + "throw E(80);" + "} catch (F) {}" * 299 + "} catch (E x) return x; }",
    "macro-bomb": "#define A(x) x x\nint main() { " + "A(" * 60 + ";" + ")" * 60 + " }",
    "chain-bomb": "#define M0 ;\n"
    + "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(60))
    + "int main() { M60 }",
    "deep-condition": "#if " + "(" * 1_000_000 + "\n#endif",
}

directory = Path(sys.argv[1])
directory.mkdir(exist_ok=True)
for name, text in PROGRAMS.items():
    (directory / f"{name}.prev").write_text(text)
for name, text in LANG24_PROGRAMS.items():
    (directory / f"{name}.lang24").write_text(text)
for name, body in C_PROGRAMS.items():
    (directory / f"{name}.pmc").write_text(f"int main() {{ {body} }}")
    (directory / f"{name}.kc").write_text(f'int f() {{ {body} }} int main() {{ printf("%d;", f()); }}')
for name, text in PMC_PROGRAMS.items():
    (directory / f"{name}.pmc").write_text(text)
(directory / "long-unknown.kc").write_text("int main() { int x = random();" + "x = x + 1;\n" * 20_000 + 'printf("%d;", x); }')
for i in range(60):
    (directory / f"bomb{i}.kc").write_text(f"#include <bomb{i + 1}.kc>\n" * 2)
(directory / "bomb60.kc").write_text("1;")
