"""Measures each benchmark against its C twin, having checked what it prints.

native      seconds, beside gcc's and clang's
pmc         the same for the programs in ±C
mmix        oops and mems, beside those recorded for GCC's MMIX port; code size
compile     seconds of compiling, beside gcc's and clang's
passes      what each optimisation is worth: the cost with it switched off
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

import chart
import compile_time

HERE = Path(__file__).resolve().parent
C_COMPILERS = {"gcc": ["gcc"], "clang": ["clang-22", "-fuse-ld=lld"]}
OPTIMISATIONS = [
    "prev-heap-to-stack",
    "prev-infer-no-alias",
    "prev-inline-recursion",
    "prev-make-slots-static",
    "prev-unroll-and-jam",
]


class Benchmark(NamedTuple):
    name: str
    folder: Path
    stdin: bytes
    sha256: str
    baseline: dict[str, Any]

    @property
    def source(self) -> str:
        return str(self.folder / f"{self.name}.{'pmc' if self.folder.name == 'pmc' else 'prev'}")

    def run(self, command: list[str]) -> subprocess.CompletedProcess[bytes]:
        result = subprocess.run(command, input=self.stdin, capture_output=True)
        if result.returncode != 0 or hashlib.sha256(result.stdout).hexdigest() != self.sha256:
            sys.exit(f"{self.name}: wrong result from {' '.join(command)}\n{result.stderr.decode()}")
        return result


def load(folder: Path, names: list[str], size: str) -> list[Benchmark]:
    baselines = json.loads((folder / "baseline.json").read_text())
    if unknown := set(names) - set(baselines):
        sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(baselines)}")
    return [
        Benchmark(name, folder, f"{entry[size]}\n".encode(), entry[f"{size}_sha256"], entry)
        for name, entry in baselines.items()
        if name in names or not names
    ]


def build_all(benchmark: Benchmark, prev: str, scratch: Path, for_host: bool) -> dict[str, list[str]]:
    """Returns the executable from each compiler."""
    twin = [str(benchmark.folder / f"{benchmark.name}.c"), str(HERE / "bench_io.c")]
    commands = {"prev": [prev, "build", "-O2", *["--cpu=native"] * for_host, benchmark.source]}
    commands |= {name: [*cc, "-O3", "-flto", *["-march=native"] * for_host, *twin] for name, cc in C_COMPILERS.items()}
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


def report_native(benchmarks: list[Benchmark], prev: str, repeat: int, for_host: bool) -> dict[str, float]:
    print(f"{'seconds':<12}{'prev':>8}{'gcc':>8}{'clang':>8}{'ratio':>8}")
    ratios = {}
    for benchmark in benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            times = time_all(benchmark, build_all(benchmark, prev, Path(scratch), for_host), repeat)
        ratios[benchmark.name] = times["prev"] / min(times[name] for name in C_COMPILERS)
        columns = "".join(f"{seconds:8.3f}" for seconds in times.values())
        print(f"{benchmark.name:<12}{columns}{ratios[benchmark.name]:8.2f}", flush=True)
    print(f"{'geometric mean':<36}{statistics.geometric_mean(ratios.values()):8.2f}")
    return ratios


def read_counts(stats: bytes) -> list[int]:
    """Returns instructions, mems and oops from the last line of --stats."""
    return [int(count) for count in re.findall(rb"=(\d+)", stats.splitlines()[-1])]


def simulate(benchmark: Benchmark, prev: str, flags: list[str]) -> list[int]:
    return read_counts(benchmark.run([prev, "run", "--target=mmix", "--stats", *flags, benchmark.source]).stderr)


def count_instructions(benchmark: Benchmark, prev: str) -> int:
    """Returns the length of the code, with the runtime."""
    assembly = subprocess.check_output([prev, "build", "--target=mmix", benchmark.source], text=True)
    code = assembly[assembly.index("#100") :]
    return sum(operation != "IS" for operation in re.findall(r"^[^%\s]*[ \t]+(\w+)[ \t]", code, re.MULTILINE))


def report_mmix(benchmarks: list[Benchmark], prev: str) -> dict[str, float]:
    print(f"{'on MMIX':<12}{'oops':>10}{'GCC':>10}{'ratio':>7}{'mems':>10}{'GCC':>10}{'length':>8}")
    ratios = {}
    for benchmark in benchmarks:
        _, mems, oops = simulate(benchmark, prev, [])
        gcc, ratio = benchmark.baseline.get("gcc_mmix", {"oops": "-", "mems": "-"}), "-"
        if "gcc_mmix" in benchmark.baseline:
            ratios[benchmark.name] = oops / gcc["oops"]
            ratio = f"{ratios[benchmark.name]:.2f}"
        length = count_instructions(benchmark, prev)
        print(f"{benchmark.name:<12}{oops:10}{gcc['oops']:>10}{ratio:>7}{mems:10}{gcc['mems']:>10}{length:8}", flush=True)
    if ratios:
        print(f"{'geometric mean':<32}{statistics.geometric_mean(ratios.values()):7.2f}")
    return ratios


def report_passes(small: list[Benchmark], large: list[Benchmark], prev: str, repeat: int) -> None:
    """Lists only the programs whose executable a pass changes."""
    print(f"{'cost without':<36}{'native':>8}{'MMIX':>8}")
    for name in OPTIMISATIONS:
        flag = f"--disable-pass={name}"
        for simulated, timed in zip(small, large):
            with tempfile.TemporaryDirectory() as scratch:
                paths = {"with": Path(scratch, "with"), "without": Path(scratch, "without")}
                subprocess.run([prev, "build", timed.source, "-o", paths["with"]], check=True)
                subprocess.run([prev, "build", flag, timed.source, "-o", paths["without"]], check=True)
                if paths["with"].read_bytes() == paths["without"].read_bytes():
                    continue
                times = time_all(timed, {key: [str(path)] for key, path in paths.items()}, repeat)
            oops = simulate(simulated, prev, [flag])[2] / simulate(simulated, prev, [])[2]
            print(f"{name:<24}{timed.name:<12}{times['without'] / times['with']:8.2f}{oops:8.2f}", flush=True)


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
        "--measure",
        action="append",
        choices=["native", "pmc", "mmix", "compile", "passes", "simulator"],
        help="(default: native, pmc, mmix and compile)",
    )
    parser.add_argument("--extra", action="store_true", help="take the programs in extra/ instead")
    parser.add_argument("--cpu", choices=["generic", "native"], default="generic", help="for all three compilers")
    parser.add_argument("--chart", type=Path, help="draw the ratios in this SVG file")
    parser.add_argument("--size", choices=["small", "large"], default="large", help="of native runs; MMIX's are small")
    parser.add_argument("--repeat", type=int, default=5, help="timed runs of each program")
    options = parser.parse_args()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")

    prev = str(options.bin / "prev")
    measures = options.measure or ["native", "mmix", *([] if options.names or options.extra else ["pmc", "compile"])]
    folder = HERE / "extra" if options.extra else HERE
    small, timed = (load(folder, options.names, size) for size in ("small", options.size))
    ratios = {}
    if "native" in measures:
        ratios["Time, against the faster C compiler"] = report_native(timed, prev, options.repeat, options.cpu == "native")
    if "pmc" in measures:
        report_native(load(HERE / "pmc", [], options.size), prev, options.repeat, options.cpu == "native")
    if "mmix" in measures:
        ratios["MMIX oops, against GCC"] = report_mmix(small, prev)
    if "compile" in measures:
        compile_time.report(prev, min(options.repeat, 3))
    if "passes" in measures:
        report_passes(small, timed, prev, options.repeat)
    if "simulator" in measures:
        report_simulator(small, prev, options.repeat)
    if options.chart:
        options.chart.write_text(chart.draw(ratios))


if __name__ == "__main__":
    main()
