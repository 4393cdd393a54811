"""Times each benchmark beside its C twin, having checked what they print."""

import argparse
import hashlib
import json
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


def build_all(benchmark: Benchmark, prev: str, scratch: Path) -> dict[str, str]:
    """Returns the executable from each compiler."""
    twin = [str(HERE / f"{benchmark.name}.c"), str(HERE / "bench_io.c")]
    commands = {"prev": [prev, "build", "-O2", benchmark.source]}
    commands |= {name: [*cc, "-O3", "-flto", *twin] for name, cc in C_COMPILERS.items()}
    for name, command in commands.items():
        subprocess.run([*command, "-o", scratch / name], check=True)
    return {name: str(scratch / name) for name in commands}


def time_once(benchmark: Benchmark, executable: str) -> float:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        subprocess.run([executable], input=benchmark.stdin, stdout=output, check=True)
        return time.perf_counter() - start


def time_all(benchmark: Benchmark, executables: dict[str, str], repeat: int) -> dict[str, float]:
    """Returns the best time of each. They take turns, so that they share any noise."""
    for executable in executables.values():
        benchmark.run([executable])
    rounds = [{name: time_once(benchmark, path) for name, path in executables.items()} for _ in range(repeat)]
    return {name: min(times[name] for times in rounds) for name in executables}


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="benchmarks to run (default: all)")
    parser.add_argument("--bin", type=Path, default=HERE.parents[1] / "build/bin", help="where the tools are")
    parser.add_argument("--size", choices=["small", "large"], default="large")
    parser.add_argument("--repeat", type=int, default=5, help="timed runs of each program")
    options = parser.parse_args()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")
    report_native(load(options.names, options.size), str(options.bin / "prev"), options.repeat)


if __name__ == "__main__":
    main()
