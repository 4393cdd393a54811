"""Configures lit, which runs this file with `config` defined."""

import os
import sys
from pathlib import Path

import lit.formats

config = globals()["config"]
tests = Path(__file__).resolve().parent
build = Path(config.prev_build_dir)

config.name = "prev"
config.test_format = lit.formats.ShTest()
config.test_source_root = str(tests)
config.test_exec_root = str(build / "test")
config.suffixes = [".c", ".kc", ".lang24", ".ll", ".mlir", ".mms", ".p26", ".pmc", ".prev",
                   ".prev25", ".test"]
config.excludes = ["Inputs", "bench", "fuzz", "utils"]

if os.uname().machine == "x86_64":
    config.available_features.add("x86")

path = [str(build / "bin"), config.llvm_tools_dir, os.environ["PATH"]]
config.environment["PATH"] = os.pathsep.join(path)

config.substitutions += [
    ("%expect", f'"{sys.executable}" "{tests}/utils/expect.py"'),
    ("%both_opts", f'"{sys.executable}" "{tests}/utils/both_opts.py"'),
    ("%cases", f'"{sys.executable}" "{tests}/utils/cases.py"'),
    ("%check-c", f'"{sys.executable}" "{tests}/utils/check_c.py"'),
    ("%exits", f'"{tests}/utils/exits"'),
    ("%plugin", f'"{build}/test/test-plugin.so"'),
    ("%python", f'"{sys.executable}"'),
    ("%root", f'"{tests.parent}"'),
    ("%build", f'"{build}"'),
]
