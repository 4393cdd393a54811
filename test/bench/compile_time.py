"""Times the compiler on long generated programs, and on a very short one."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent


class Cost(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def measure_once(command: list[str], stdin: str) -> Cost:
    streams = [(os.POSIX_SPAWN_OPEN, 0, stdin, os.O_RDONLY, 0), (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ, file_actions=streams), 0)
    if status != 0:
        sys.exit(f"this failed: {' '.join(command)}")
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000)


def measure(commands: dict[str, list[str]], repeat: int, stdin: str = os.devnull) -> dict[str, Cost]:
    """Returns the best of each. They take turns, so that they share any noise."""
    rounds = [{name: measure_once(command, stdin) for name, command in commands.items()} for _ in range(repeat)]
    return {name: min(costs[name] for costs in rounds) for name in commands}


def check_agreement(*executables: str) -> None:
    if len({subprocess.check_output(executable, input=b"7\n") for executable in executables}) != 1:
        sys.exit("a generated program and its twin print different numbers")


def show(what: str, ours: Cost, against: str, other: Cost) -> None:
    ratio = ours.seconds / other.seconds
    processor = f"{ours.processor_seconds:11.3f}{ours.processor_seconds / other.processor_seconds:7.2f}"
    print(f"{what:<26}{ours.seconds:8.3f}  {against:<14}{other.seconds:8.3f}{ratio:7.2f}{processor}", flush=True)


def report(prev: str, repeat: int) -> None:
    print(f"{'compiling':<26}{'seconds':>8}  {'against':<14}{'seconds':>8}{'ratio':>7}{'processor':>11}{'ratio':>7}")
    with tempfile.TemporaryDirectory() as scratch:
        ours, twin, other = (f"{scratch}/{name}" for name in ("ours", "twin", "other"))
        for lines, stem in (("100000", "long"), ("10000", "short")):
            subprocess.run([sys.executable, HERE / "generate-large", lines, f"{scratch}/{stem}"], check=True)

        def build(stem: str, *flags: str, output: str = other) -> list[str]:
            return [prev, "build", *flags, f"{scratch}/{stem}.prev", "-o", output]

        def build_twin(compiler: str, level: str, stem: str) -> list[str]:
            return [compiler, level, f"{scratch}/{stem}.c", str(HERE / "bench_io.c"), "-o", twin]

        costs = measure(
            {
                "native": build("long", "-O0", output=ours),
                "short native": build("short", "-O0"),
                "mmix": build("long", "-O0", "--target=mmix"),
                "short mmix": build("short", "-O0", "--target=mmix"),
                "gcc": build_twin("gcc", "-O0", "long"),
                "clang": build_twin("clang-22", "-O0", "long"),
            },
            repeat,
        )
        check_agreement(ours, twin)
        show("100,000 lines, -O0", costs["native"], "gcc -O0", costs["gcc"])
        show("", costs["native"], "clang -O0", costs["clang"])
        show("", costs["native"], "10,000 lines", costs["short native"])
        show("the same for MMIX", costs["mmix"], "10,000 lines", costs["short mmix"])
        # Only these peaks are well above this script's own, which a child inherits.
        peaks = f"{costs['native'].megabytes:.0f} MB, and {costs['mmix'].megabytes:.0f} MB for MMIX"

        costs = measure({"prev": build("short", output=ours), "clang": build_twin("clang-22", "-O2", "short")}, repeat)
        check_agreement(ours, twin)
        show("10,000 lines, -O2", costs["prev"], "clang -O2", costs["clang"])

        Path(scratch, "one.prev").write_text("fun main():int = 0;\n")
        Path(scratch, "one.c").write_text("int main(void) { return 0; }\n")
        commands = {"prev": [prev, "run", f"{scratch}/one.prev"], "gcc": ["gcc", "-O0", f"{scratch}/one.c", "-o", twin]}
        commands["mmix"] = [*commands["prev"], "--target=mmix"]
        costs = measure(commands, 10 * repeat)
        show("prev run of one line", costs["prev"], "gcc -O0", costs["gcc"])
        show("the same for MMIX", costs["mmix"], "gcc -O0", costs["gcc"])
        print(f"100,000 lines take {peaks}")
