"""Runs programs on pipes that do not block, that close early, and with a signal."""

import fcntl
import os
import signal
import subprocess
import sys
import termios
import time
from pathlib import Path

COUNTED = "".join(map(str, range(50000))).encode()


def count_unread(pipe):
    return int.from_bytes(fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)), sys.byteorder)


for target in ("native", "mmix", "interp"):
    run = ["prev", "run", f"--target={target}"]

    # The prompt shows that the program is about to find its input empty.
    reader, writer = os.pipe()
    os.set_blocking(reader, False)
    process = subprocess.Popen([*run, "echo.prev"], stdin=reader, stdout=subprocess.PIPE)
    assert process.stdout.read(1) == b"1"
    time.sleep(0.2)
    os.write(writer, b"23\n")
    assert process.stdout.read() == b"23" and process.wait() == 0, target

    reader, writer = os.pipe()
    os.set_blocking(writer, False)
    room = fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, 4096)
    process = subprocess.Popen([*run, "count.prev"], stdout=writer)
    os.close(writer)
    while count_unread(reader) < room // 2 and process.poll() is None:
        time.sleep(0.05)
    time.sleep(0.2)
    assert os.fdopen(reader, "rb").read() == COUNTED and process.wait() == 0, target

# With a C file the program is linked, in a temporary folder.
scratch = Path("scratch")
scratch.mkdir()
environment = os.environ | {"TMPDIR": str(scratch)}

process = subprocess.Popen(["prev", "run", "echo.prev", "empty.c"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
assert process.stdout.read(1) == b"1"
process.terminate()
assert process.stdout.read() == b"" and process.wait() == -signal.SIGTERM

process = subprocess.Popen(["prev", "run", "count.prev", "empty.c"], stdout=subprocess.PIPE, env=environment)
process.stdout.read(1)
process.stdout.close()
assert process.wait() == -signal.SIGPIPE
assert not list(scratch.iterdir())
