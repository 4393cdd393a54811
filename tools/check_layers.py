#!/usr/bin/env python3
"""Refuses an include that runs against the layers of docs/architecture.md.

Usage: check_layers.py [ROOT]. A file may include from its own folder, from the
folders around that, and from any lower layer.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# From the highest to the lowest. Folders of one layer know nothing of each other.
LAYERS = [
    ["tools"],
    ["lib/Tools"],
    ["lib/Driver"],
    ["lib/Checking"],
    ["lib/Frontend", "lib/Transforms", "lib/Conversion", "lib/Interpreter", "lib/Target"],
    ["lib/Analysis", "lib/LLVMIR", "lib/Upstream"],
    ["dialect", "lib/Machine"],
    ["lib/Support"],
    ["runtime"],
]
# What a file or a folder may include besides.
EXCEPTIONS = {
    "lib/Frontend": "lib/Frontend/Parsing",
    "lib/Frontend/Languages.cpp": "lib/Frontend",
    "lib/Upstream": "lib/Upstream/LLVM",
    "runtime/libc/include": "runtime/libc/include/sys",
}
WITHOUT_MLIR = ["lib/Machine", "lib/Support", "tools/prev-mmix"]

INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)[">]')


def find_home(path: PurePosixPath) -> PurePosixPath:
    """A public header counts as lying beside its code."""
    if path.is_relative_to("include/prev/Dialect"):
        return "dialect" / path.relative_to("include/prev/Dialect")
    if path.is_relative_to("include/prev"):
        return "lib" / path.relative_to("include/prev")
    return path


def find_layer(path: PurePosixPath) -> int | None:
    matches = (number for number, folders in enumerate(LAYERS) if any(map(path.is_relative_to, folders)))
    return next(matches, None)


def resolve(root: Path, user: Path, name: str) -> PurePosixPath | None:
    """Returns None for a header that is not ours."""
    if name.startswith("prev/"):
        return find_home(PurePosixPath("include", name))
    for folder in (user.parent, root / "lib", root):
        if (folder / name).is_file():
            return find_home(PurePosixPath((folder / name).resolve().relative_to(root)))
    return None


def may_include(user: PurePosixPath, header: PurePosixPath) -> bool:
    own, other = find_layer(user), find_layer(header)
    return (
        user.is_relative_to(header.parent)
        or (own is not None and other is not None and own < other)
        or any(user.is_relative_to(who) and header.is_relative_to(what) for who, what in EXCEPTIONS.items())
    )


def check(root: Path, file: Path) -> Iterator[str]:
    path = PurePosixPath(file.relative_to(root))
    user = find_home(path)
    if find_layer(user) is None:
        yield f"{path}:1: error: {user.parent} is in no layer"
        return
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if not (include := INCLUDE.match(line)):
            continue
        header = resolve(root, file, include[1])
        if header and not may_include(user, header):
            yield f"{path}:{number}: error: {user.parent} may not use {header.parent}"
        elif include[1].startswith("mlir/") and any(map(user.is_relative_to, WITHOUT_MLIR)):
            yield f"{path}:{number}: error: {user.parent} may not use MLIR"


def main() -> int:
    root = Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[1]).resolve()
    folders = [root / name for name in ("dialect", "include", "lib", "runtime", "tools")]
    files = sorted(file for folder in folders for file in folder.rglob("*") if file.suffix in (".c", ".cpp", ".h"))
    errors = [error for file in files for error in check(root, file)]
    print(*errors, sep="\n", end="\n" if errors else "", file=sys.stderr)
    return 0 if files and not errors else 1


if __name__ == "__main__":
    sys.exit(main())
