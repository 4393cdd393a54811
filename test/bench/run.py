"""Measures each benchmark against its C twin, by `prev compare`.

native      seconds, beside gcc's and clang's
pmc         the same for the programs in ±C
mmix        oops and mems, beside those recorded for GCC's MMIX port; code size
trained     the same, with --train on another input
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
FOLDERS = {"check": HERE / "check", "tune": HERE / "tune", "kernels": HERE, "extra": HERE / "extra"}
C_COMPILERS = {"gcc": "gcc", "clang": "clang-22 -fuse-ld=lld"}
OPTIMISATIONS = [
    "mmix-share-arithmetic",
    "prev-heap-to-stack",
    "prev-infer-no-alias",
    "prev-inline-recursion",
    "prev-make-slots-static",
    "prev-narrow-elements",
    "prev-short-circuit",
    "prev-tag-accesses",
    "prev-thread-exits",
    "prev-unroll-and-jam",
    "prev-use-ranges",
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
        return next(str(path) for path in self.folder.glob(f"{name}.*") if path.suffix != ".c")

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

    def compare_on_mmix(self, options: str = "") -> Results:
        """The output at -O2 is also checked against that at -O1."""
        return self.compare("--targets=mmix", "--config=-O1", f"--config=ours:-O2 {options}")


def summarise(ratios: dict[str, float], indent: int, width: int) -> None:
    print(f"{'geometric mean':<{indent}}{statistics.geometric_mean(ratios.values()):{width}.2f}")
    print(f"{'median':<{indent}}{statistics.median(ratios.values()):{width}.2f}", flush=True)


def measure_trained(suite: Suite) -> Results:
    """Each program has its own input to train on, which is not the measured one."""
    results: Results = {}
    for name, baseline in suite.read_baselines().items():
        with tempfile.NamedTemporaryFile("w") as file:
            print(baseline.get("training", baseline["small"] + 1), file=file, flush=True)
            results |= suite._replace(names=[name]).compare_on_mmix(f"--train={file.name}")
    return results


def report_native(suite: Suite, cpu: str) -> dict[str, float]:
    twin = f"-O3 -flto {'-march=native' * (cpu == 'native')} {{stem}}.c {shlex.quote(str(HERE / 'bench_io.c'))} -o {{output}}"
    compilers = [f"--compiler={name}:{command} {twin}" for name, command in C_COMPILERS.items()]
    print(f"{'seconds':<12}{'prev':>8}{'gcc':>8}{'clang':>8}{'ratio':>8}")
    ratios = {}
    for name, results in suite.compare("--targets=native", f"--config=prev:--cpu={cpu}", *compilers).items():
        ours, *others = times = [results[compiler]["native_seconds"] for compiler in ("prev", *C_COMPILERS)]
        ratios[name] = ours / min(others)
        print(f"{name:<12}{''.join(f'{seconds:8.3f}' for seconds in times)}{ratios[name]:8.2f}")
    summarise(ratios, 36, 8)
    return ratios


def report_mmix(suite: Suite, trains: bool = False) -> dict[str, float]:
    print(f"{'trained' if trains else 'on MMIX':<12}{'oops':>10}{'GCC':>10}{'ratio':>7}{'mems':>10}{'GCC':>10}{'length':>8}")
    ratios = {}
    suite = suite._replace(repeat=1)
    results = measure_trained(suite) if trains else suite.compare_on_mmix()
    for name, baseline in suite.read_baselines().items():
        oops, mems, size = (int(results[name]["ours"][key]) for key in ("oops", "mems", "mmix_code_bytes"))
        gcc, ratio = baseline.get("gcc_mmix", {"oops": "-", "mems": "-"}), "-"
        if "gcc_mmix" in baseline:
            ratios[name] = oops / gcc["oops"]
            ratio = f"{ratios[name]:.2f}"
        print(f"{name:<12}{oops:10}{gcc['oops']:>10}{ratio:>7}{mems:10}{gcc['mems']:>10}{size // 4:8}")
    if ratios:
        summarise(ratios, 32, 7)
    return ratios


def report_passes(suite: Suite) -> None:
    """Gives the cost without each pass over the cost with it, as a mean and at its most."""
    results = suite.compare("--config=", *(f"--config={name}:--disable-pass={name}" for name in OPTIMISATIONS))
    keys = {"native": "native_seconds", "oops": "oops", "mems": "mems", "length": "mmix_code_bytes"}
    print(f"{'cost without':<24}{''.join(f'{title:>8}' for title in keys)}  most oops")
    for name in OPTIMISATIONS:
        costs = {
            key: {program: own[name][key] / own["default"][key] for program, own in results.items()} for key in keys.values()
        }
        means = "".join(f"{statistics.geometric_mean(cost.values()):8.3f}" for cost in costs.values())
        most, program = max((cost, program) for program, cost in costs["oops"].items())
        print(f"{name:<24}{means}  {most:.2f}{f' ({program})' if most >= 1.005 else ''}")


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
        choices=["native", "pmc", "mmix", "trained", "compile", "passes", "simulator"],
        help="(default: native, mmix and trained)",
    )
    parser.add_argument("--suite", choices=list(FOLDERS), help="(default: check, or where the first name is)")
    parser.add_argument("--extra", dest="suite", action="store_const", const="extra", help="the same as --suite extra")
    parser.add_argument("--cpu", choices=["generic", "native"], default="generic", help="for all three compilers")
    parser.add_argument("--chart", type=Path, help="draw the ratios in this SVG file")
    parser.add_argument("--size", choices=["small", "large"], default="large", help="of native runs; MMIX's are small")
    parser.add_argument("--repeat", type=int, default=5, help="timed runs of each program")
    options = parser.parse_args()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")

    prev = str(options.bin / "prev")
    measures = options.measure or ["native", "mmix", "trained"]
    homes = (folder for name in options.names for folder in FOLDERS.values() if (folder / f"{name}.c").exists())
    folder = FOLDERS[options.suite] if options.suite else next(homes, FOLDERS["check"])
    suite = Suite(prev, folder, options.names, options.size, options.repeat)
    ratios = {}
    if "native" in measures:
        ratios["Time, against the faster C compiler"] = report_native(suite, options.cpu)
    if "pmc" in measures:
        report_native(suite._replace(folder=HERE / "pmc", names=[]), options.cpu)
    if "mmix" in measures:
        ratios["MMIX oops, against GCC"] = report_mmix(suite)
    if "trained" in measures:
        report_mmix(suite, trains=True)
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
