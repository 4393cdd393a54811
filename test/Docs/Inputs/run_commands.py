"""Runs the `sh` blocks of each page, as one script, and checks each page's links.

Usage: run_commands.py ROOT SCRATCH. A block is left out if the line before it is
`<!-- not run: REASON -->`.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

root, scratch = map(Path, sys.argv[1:])
BLOCK = re.compile(r"^(<!-- not run: [^\n]+ -->\n)?```sh\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def find_anchors(page):
    titles = re.findall(r"^#+ (.*)$", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


shutil.copytree(root / "docs", scratch / "docs")
for page in [root / "README.md", *sorted((root / "docs").glob("*.md"))]:
    text = page.read_text()
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", re.sub(r"```.*?```", "", text, flags=re.DOTALL)):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in find_anchors(target)), f"{page}: {path}#{anchor}"

    script = "".join(commands for skipped, commands in BLOCK.findall(text) if not skipped)
    print(f"== {page.name}", flush=True)
    script = f"export TMPDIR='{scratch}'\n" + script.replace("/tmp/", "./")
    # A failure before `&&` would not end the script.
    script = re.sub(r"^(.* && .*?)( +#.*)?$", r"\1 || exit", script, flags=re.MULTILINE)
    subprocess.run(["bash", "-eo", "pipefail", "-c", script], cwd=scratch, stdin=subprocess.DEVNULL, stderr=sys.stdout, check=True)
