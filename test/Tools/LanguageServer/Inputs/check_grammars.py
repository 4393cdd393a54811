"""Checks the TextMate grammars against the keywords of the parsers' own."""

import json
import re
import sys
from pathlib import Path

root = Path(sys.argv[1])
folder = root / "tools/editors"
for entry in json.loads((folder / "package.json").read_text())["contributes"]["grammars"]:
    assert json.loads((folder / entry["path"]).read_text())["scopeName"] == entry["scopeName"]


def colour(language, text):
    """Returns the scope and the text of each token, as TextMate finds them."""
    rules = json.loads((folder / f"{language}.tmLanguage.json").read_text())["patterns"]
    either = "|".join(f"(?P<r{index}>{rule['match']})" for index, rule in enumerate(rules))
    return [(rules[int(token.lastgroup[1:])]["name"].split(".")[0], token[0]) for token in re.finditer(either, text)]


for name, mark in {"Prev19": "#", "Lang24": "#", "Prev25": "#", "Prev26": "//"}.items():
    keywords = set(re.findall(r"'([a-z]{2,})'", (root / f"lib/Frontend/Typed/{name}/{name}.g4").read_text()))
    assert len(keywords) > 10
    for keyword in keywords:
        assert colour(name.lower(), keyword)[0][0] in ("keyword", "storage", "constant"), keyword
    tokens = colour(name.lower(), f"iffy('#', \"{mark}\") {mark} if")
    assert tokens == [("entity", "iffy"), ("string", "'#'"), ("string", f'"{mark}"'), ("comment", f"{mark} if")], tokens
