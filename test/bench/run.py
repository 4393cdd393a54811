"""Measures each benchmark against its C twin, by `prev compare`.

native      seconds, beside gcc's and clang's
pmc         the same for the programs in ±C
mmix        oops and mems, beside those recorded for GCC's MMIX port; code size
compile     seconds of compiling, beside gcc's and clang's
passes      what each optimisation is worth: the cost with it switched off
simulator   seconds of prev-mmix, beside those of Knuth's mmix, from the PATH
"""

import argparse
import json
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import chart
import compile_time

HERE = Path(__file__).resolve().parent
C_COMPILERS = {"gcc": "gcc", "clang": "clang-22 -fuse-ld=lld"}
OPTIMISATIONS = [
    "prev-heap-to-stack",
    "prev-infer-no-alias",
    "prev-inline-recursion",
    "prev-make-slots-static",
    "prev-unroll-and-jam",
]

Results = dict[str, dict[str, dict[str, float]]]
"""By program, configuration and the key of a measure."""


class Suite(NamedTuple):
    """Some programs of a folder, and how `prev compare` is to run them."""

    prev: str
    folder: Path
    names: list[str]
    size: str
    repeat: int

    def read_baselines(self) -> dict[str, Any]:
        baselines = json.loads((self.folder / "baseline.json").read_text())
        if unknown := set(self.names) - set(baselines):
            sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(baselines)}")
        return {name: entry for name, entry in baselines.items() if name in self.names or not self.names}

    def find_source(self, name: str) -> str:
        return str(self.folder / f"{name}.{'pmc' if self.folder.name == 'pmc' else 'prev'}")

    def compare(self, *options: str) -> Results:
        command = [self.prev, "compare", "--json=-", f"--size={self.size}", f"--repeat={self.repeat}", *options]
        run = subprocess.run([*command, *map(self.find_source, self.read_baselines())], capture_output=True, text=True)
        if run.returncode != 0:
            sys.exit(run.stderr)
        return {
            program["name"]: {
                configuration: {key: entry["value"] for key, entry in measures.items()}
                for configuration, measures in program["results"].items()
            }
            for program in json.loads(run.stdout)["programs"]
        }


def report_native(suite: Suite, cpu: str) -> dict[str, float]:
    twin = f"-O3 -flto {'-march=native' * (cpu == 'native')} {{stem}}.c {shlex.quote(str(HERE / 'bench_io.c'))} -o {{output}}"
    compilers = [f"--compiler={name}:{command} {twin}" for name, command in C_COMPILERS.items()]
    print(f"{'seconds':<12}{'prev':>8}{'gcc':>8}{'clang':>8}{'ratio':>8}")
    ratios = {}
    for name, results in suite.compare("--targets=native", f"--config=prev:--cpu={cpu}", *compilers).items():
        ours, *others = times = [results[compiler]["native_seconds"] for compiler in ("prev", *C_COMPILERS)]
        ratios[name] = ours / min(others)
        print(f"{name:<12}{''.join(f'{seconds:8.3f}' for seconds in times)}{ratios[name]:8.2f}")
    print(f"{'geometric mean':<36}{statistics.geometric_mean(ratios.values()):8.2f}", flush=True)
    return ratios


def report_mmix(suite: Suite) -> dict[str, float]:
    print(f"{'on MMIX':<12}{'oops':>10}{'GCC':>10}{'ratio':>7}{'mems':>10}{'GCC':>10}{'length':>8}")
    ratios = {}
    results = suite._replace(repeat=1).compare("--targets=mmix", "--config=-O0", "--config=-O2")
    for name, baseline in suite.read_baselines().items():
        oops, mems, size = (int(results[name]["-O2"][key]) for key in ("oops", "mems", "mmix_code_bytes"))
        gcc, ratio = baseline.get("gcc_mmix", {"oops": "-", "mems": "-"}), "-"
        if "gcc_mmix" in baseline:
            ratios[name] = oops / gcc["oops"]
            ratio = f"{ratios[name]:.2f}"
        print(f"{name:<12}{oops:10}{gcc['oops']:>10}{ratio:>7}{mems:10}{gcc['mems']:>10}{size // 4:8}")
    if ratios:
        print(f"{'geometric mean':<32}{statistics.geometric_mean(ratios.values()):7.2f}", flush=True)
    return ratios


def report_passes(suite: Suite) -> None:
    """Lists only the programs whose counts or sizes a pass changes."""
    results = suite.compare("--config=", *(f"--config={name}:--disable-pass={name}" for name in OPTIMISATIONS))
    print(f"{'cost without':<36}{'native':>8}{'MMIX':>8}")
    for name in OPTIMISATIONS:
        for program, all_results in results.items():
            cost = {key: value / all_results["default"][key] for key, value in all_results[name].items()}
            if cost["oops"] != 1 or cost["native_code_bytes"] != 1:
                print(f"{name:<24}{program:<12}{cost['native_seconds']:8.2f}{cost['oops']:8.2f}")


def check_against_knuth(suite: Suite, name: str, stdin: str, scratch: str) -> str:
    """Runs each assembler's object file on the other's simulator, and returns one."""
    assembly, ours, his = (f"{scratch}/{file}" for file in ("p.mms", "ours.mmo", "his.mmo"))
    subprocess.run([suite.prev, "build", "--target=mmix", suite.find_source(name), "-o", assembly], check=True)
    subprocess.run([f"{suite.prev}-mmix", assembly, "-o", ours], check=True)
    subprocess.run(["mmixal", "-o", his, assembly], check=True)

    with open(stdin) as file:
        run = subprocess.run([f"{suite.prev}-mmix", "--stats", his], stdin=file, capture_output=True, check=True)
    counts = re.findall(rb"\d+", run.stderr)
    report = subprocess.check_output(["mmix", "-s", f"-f{stdin}", ours])
    if not report.startswith(run.stdout) or re.findall(rb"\d+", report.splitlines()[-2])[:3] != counts:
        sys.exit(f"{name}: we count {counts}, and Knuth {report.splitlines()[-2]!r}; or the outputs differ")
    return ours


def report_simulator(suite: Suite) -> None:
    if not (shutil.which("mmix") and shutil.which("mmixal")):
        sys.exit("the simulator is measured against MMIXware's mmix and mmixal, which are not on the PATH")
    print(f"{'seconds':<12}{'prev-mmix':>10}{'mmix':>8}{'speed':>8}")
    ratios = []
    for name, baseline in suite.read_baselines().items():
        with tempfile.TemporaryDirectory() as scratch:
            stdin = f"{scratch}/input"
            Path(stdin).write_text(f"{baseline['small']}\n")
            program = check_against_knuth(suite, name, stdin, scratch)
            commands = {"ours": [f"{suite.prev}-mmix", program], "his": ["mmix", f"-f{stdin}", program]}
            ours, his = (cost.seconds for cost in compile_time.measure(commands, suite.repeat, stdin).values())
        ratios.append(his / ours)
        print(f"{name:<12}{ours:10.4f}{his:8.4f}{ratios[-1]:8.1f}", flush=True)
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
    suite = Suite(prev, HERE / "extra" if options.extra else HERE, options.names, options.size, options.repeat)
    ratios = {}
    if "native" in measures:
        ratios["Time, against the faster C compiler"] = report_native(suite, options.cpu)
    if "pmc" in measures:
        report_native(suite._replace(folder=HERE / "pmc", names=[]), options.cpu)
    if "mmix" in measures:
        ratios["MMIX oops, against GCC"] = report_mmix(suite)
    if "compile" in measures:
        compile_time.report(prev, min(options.repeat, 3))
    if "passes" in measures:
        report_passes(suite)
    if "simulator" in measures:
        report_simulator(suite)
    if options.chart:
        options.chart.write_text(chart.draw(ratios))


if __name__ == "__main__":
    main()
