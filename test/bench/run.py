"""Measures each benchmark against its C twin, having checked what it prints.

native      seconds, beside gcc's and clang's
mmix        oops and mems, beside those recorded for GCC's MMIX port
simulator   seconds of prev-mmix, beside those of Knuth's mmix, from the PATH
"""

import argparse
import hashlib
import json
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
C_COMPILERS = {"gcc": ["gcc"], "clang": ["clang-22", "-fuse-ld=lld"]}


class Benchmark(NamedTuple):
    name: str
    stdin: bytes
    sha256: str
    baseline: dict[str, Any]

    @property
    def source(self) -> str:
        return str(HERE / f"{self.name}.prev")

    def run(self, command: list[str]) -> subprocess.CompletedProcess[bytes]:
        result = subprocess.run(command, input=self.stdin, capture_output=True)
        if result.returncode != 0 or hashlib.sha256(result.stdout).hexdigest() != self.sha256:
            sys.exit(f"{self.name}: wrong result from {' '.join(command)}\n{result.stderr.decode()}")
        return result


def load(names: list[str], size: str) -> list[Benchmark]:
    baselines = json.loads((HERE / "baseline.json").read_text())
    if unknown := set(names) - set(baselines):
        sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(baselines)}")
    return [
        Benchmark(name, f"{entry[size]}\n".encode(), entry[f"{size}_sha256"], entry)
        for name, entry in baselines.items()
        if name in names or not names
    ]


def build_all(benchmark: Benchmark, prev: str, scratch: Path) -> dict[str, list[str]]:
    """Returns the executable from each compiler."""
    twin = [str(HERE / f"{benchmark.name}.c"), str(HERE / "bench_io.c")]
    commands = {"prev": [prev, "build", "-O2", benchmark.source]}
    commands |= {name: [*cc, "-O3", "-flto", *twin] for name, cc in C_COMPILERS.items()}
    for name, command in commands.items():
        subprocess.run([*command, "-o", scratch / name], check=True)
    return {name: [str(scratch / name)] for name in commands}


def time_once(benchmark: Benchmark, command: list[str]) -> float:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        subprocess.run(command, input=benchmark.stdin, stdout=output, check=True)
        return time.perf_counter() - start


def time_all(benchmark: Benchmark, commands: dict[str, list[str]], repeat: int) -> dict[str, float]:
    """Returns the best time of each. They take turns, so that they share any noise."""
    for command in commands.values():
        benchmark.run(command)
    rounds = [{name: time_once(benchmark, command) for name, command in commands.items()} for _ in range(repeat)]
    return {name: min(times[name] for times in rounds) for name in commands}


def report_native(benchmarks: list[Benchmark], prev: str, repeat: int) -> None:
    print(f"{'seconds':<12}{'prev':>8}{'gcc':>8}{'clang':>8}{'ratio':>8}")
    ratios = []
    for benchmark in benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            times = time_all(benchmark, build_all(benchmark, prev, Path(scratch)), repeat)
        ratios.append(times["prev"] / min(times[name] for name in C_COMPILERS))
        columns = "".join(f"{seconds:8.3f}" for seconds in times.values())
        print(f"{benchmark.name:<12}{columns}{ratios[-1]:8.2f}", flush=True)
    print(f"{'geometric mean':<36}{statistics.geometric_mean(ratios):8.2f}")


def read_counts(stats: bytes) -> list[int]:
    """Returns instructions, mems and oops from the last line of --stats."""
    return [int(count) for count in re.findall(rb"=(\d+)", stats.splitlines()[-1])]


def report_mmix(benchmarks: list[Benchmark], prev: str) -> None:
    print(f"{'on MMIX':<12}{'oops':>10}{'GCC':>10}{'ratio':>7}{'mems':>10}{'GCC':>10}")
    ratios = []
    for benchmark in benchmarks:
        result = benchmark.run([prev, "run", "--target=mmix", "-O2", "--stats", benchmark.source])
        _, mems, oops = read_counts(result.stderr)
        gcc = benchmark.baseline["gcc_mmix"]
        ratios.append(oops / gcc["oops"])
        print(f"{benchmark.name:<12}{oops:10}{gcc['oops']:10}{ratios[-1]:7.2f}{mems:10}{gcc['mems']:10}", flush=True)
    print(f"{'geometric mean':<32}{statistics.geometric_mean(ratios):7.2f}")


def check_against_knuth(benchmark: Benchmark, prev: str, scratch: str) -> str:
    """Runs each assembler's object file on the other's simulator, and returns one."""
    assembly, ours, his = (f"{scratch}/{name}" for name in ("p.mms", "ours.mmo", "his.mmo"))
    subprocess.run([prev, "build", "--target=mmix", benchmark.source, "-o", assembly], check=True)
    subprocess.run([f"{prev}-mmix", assembly, "-o", ours], check=True)
    subprocess.run(["mmixal", "-o", his, assembly], check=True)

    counts = read_counts(benchmark.run([f"{prev}-mmix", "--stats", his]).stderr)
    report = subprocess.check_output(["mmix", "-s", "-f/dev/stdin", ours], input=benchmark.stdin)
    if [int(count) for count in re.findall(rb"\d+", report.splitlines()[-2])[:3]] != counts:
        sys.exit(f"{benchmark.name}: we count {counts}, and Knuth {report.splitlines()[-2]!r}")
    return ours


def report_simulator(benchmarks: list[Benchmark], prev: str, repeat: int) -> None:
    if not (shutil.which("mmix") and shutil.which("mmixal")):
        sys.exit("the simulator is measured against MMIXware's mmix and mmixal, which are not on the PATH")
    print(f"{'seconds':<12}{'prev-mmix':>10}{'mmix':>8}{'speed':>8}")
    ratios = []
    for benchmark in benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            program = check_against_knuth(benchmark, prev, scratch)
            commands = {"ours": [f"{prev}-mmix", program], "his": ["mmix", "-f/dev/stdin", program]}
            times = time_all(benchmark, commands, repeat)
        ratios.append(times["his"] / times["ours"])
        print(f"{benchmark.name:<12}{times['ours']:10.4f}{times['his']:8.4f}{ratios[-1]:8.1f}", flush=True)
    print(f"{'geometric mean':<30}{statistics.geometric_mean(ratios):8.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", help="benchmarks to run (default: all)")
    parser.add_argument("--bin", type=Path, default=HERE.parents[1] / "build/bin", help="where the tools are")
    parser.add_argument(
        "--measure", action="append", choices=["native", "mmix", "simulator"], help="(default: native and mmix)"
    )
    parser.add_argument("--size", choices=["small", "large"], default="large", help="of native runs; MMIX's are small")
    parser.add_argument("--repeat", type=int, default=5, help="timed runs of each program")
    options = parser.parse_args()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")

    prev, measures = str(options.bin / "prev"), options.measure or ["native", "mmix"]
    if "native" in measures:
        report_native(load(options.names, options.size), prev, options.repeat)
    if "mmix" in measures:
        report_mmix(load(options.names, "small"), prev)
    if "simulator" in measures:
        report_simulator(load(options.names, "small"), prev, options.repeat)


if __name__ == "__main__":
    main()
