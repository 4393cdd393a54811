"""Prints a ±C program that calls each function that the C library's headers give a pointer result."""

import json
import re
import subprocess

HEADERS = """aliases argz arpa/inet ctype dirent dlfcn envz errno execinfo fstab fts gnu/libc-version grp
gshadow iconv langinfo libgen libintl locale malloc mntent net/if netdb netinet/ether nl_types pthread pwd
regex search semaphore shadow signal stdio stdlib string strings sys/mman sys/shm threads time ttyent unistd
utmp utmpx wchar wctype""".split()
# The language itself gives these a number of arguments, and a whole word as their result.
LISTED = """bsearch fgets fopen getenv malloc memchr memcpy memmove memset realloc sbrk signal strcat strchr
strcpy""".split()

includes = "".join(f"#include <{name}.h>\n" for name in HEADERS)
command = "clang -D_GNU_SOURCE -fno-builtin -fsyntax-only -Xclang -ast-dump=json -xc -".split()
tree = json.loads(subprocess.check_output(command, input=includes, text=True))
pointers = set()
names = set()
for declaration in tree["inner"]:
    spelling = declaration.get("type", {}).get("qualType", "")
    if declaration["kind"] == "TypedefDecl" and (re.search(r"\*$|^[^(]*\(\*\)", spelling) or spelling in pointers):
        pointers.add(declaration["name"])
    elif declaration["kind"] == "FunctionDecl" and declaration.get("storageClass") == "extern":
        result = spelling.split("(")[0].strip()
        if result.endswith("*") or result in pointers:
            names.add(declaration["name"])

print("int main() {", *(f"{name}();" for name in sorted(names - {*LISTED, "alloca"})), "}", sep="\n")
