"""Writes one program into a directory, in the forms in which people save text."""

import codecs
import sys
from pathlib import Path

TEXT = "# čaj\nfun main():int =\n\tmissing;\n"
FORMS = {
    "plain": TEXT.rstrip().encode(),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "utf8-bom": TEXT.encode("utf-8-sig"),
    "utf16-le": codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le"),
    "utf16-be": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "latin2": TEXT.encode("iso-8859-2"),
    "utf16-no-mark": "var x:int;".encode("utf-16-be"),
    "latin2-name": "var č:int;".encode("iso-8859-2"),
    "no-break-space": "x:\u00a0int".encode(),
    "binary": bytes(range(256)) * 100,
    "moj čaj.LANG24": "main():int =\r\n  return 7; # čaj".encode("utf-16"),
}

directory = Path(sys.argv[1])
directory.mkdir(exist_ok=True)
for name, contents in FORMS.items():
    (directory / name).write_bytes(contents)
