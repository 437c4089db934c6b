"""For the tests that only Windows needs."""

import os
import subprocess
from contextlib import contextmanager
from pathlib import Path

from desk_support import DeskTest
from support import ROOT

BUILD = ROOT / "build" / "windows"
EXE = BUILD / "emetrophy.exe"
PROBE = BUILD / "tests" / "windows" / "probe.exe"
NATIVE = os.environ["NATIVE"]
DRIVE_C = Path(os.environ["WINEPREFIX"], "drive_c")
ITALIAN_WINDOWS = {**os.environ, "LC_ALL": "it_IT.UTF-8"}


def on_windows(path):
    return f"Z:{path}".replace(f"Z:{DRIVE_C}", "C:").replace("/", "\\")


def processes_with(mark):
    """The command lines of those that inherited MARK=mark."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            if f"MARK={mark}".encode() in (folder / "environ").read_bytes().split(b"\0"):
                found.append((folder / "cmdline").read_bytes().replace(b"\0", b" ").decode())
        except OSError:
            pass
    return found


def files_of(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class WindowsTest(DeskTest):
    def command(self, *words, status=0, **options):
        done = subprocess.run(list(map(str, words)), cwd=self.dir, stdin=subprocess.DEVNULL, capture_output=True,
                              encoding="utf-8", errors="replace", timeout=600, **options)
        self.assertEqual(done.returncode, status, done.stdout[-2000:] + done.stderr[-2000:])
        return done.stdout

    def in_cmd(self, line):
        """As if typed, with the program on the PATH."""
        self.write("typed.bat", f"@echo off\r\nset PATH={on_windows(BUILD)};%PATH%\r\n{line}\r\n")
        return self.command("wine", "cmd", "/c", "typed.bat")

    @contextmanager
    def held(self, name, how="hold"):
        with subprocess.Popen(["wine", PROBE, how, name], cwd=self.dir, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as other:
            self.assertEqual(other.stdout.readline().strip(), b"held")
            yield other
