"""A fresh Wine with no display, for the tests and the benchmark."""

import os
import shlex
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SETTINGS = r"""REGEDIT4

[HKEY_CURRENT_USER\Software\Wine]
"Version"="win10"

[HKEY_CURRENT_USER\Software\Wine\Drivers]
"Graphics"="null"

[HKEY_CURRENT_USER\Software\Wine\WineDbg]
"ShowCrashDialog"=dword:00000000
"""


def quietly(*words: str | Path, check: bool = True) -> None:
    subprocess.run(words, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                   check=check, timeout=600)


def open_desktop() -> None:
    """Else the first program that needs a font starts it, and the desktop keeps that program's pipes open."""
    quietly("wine", "start", "notepad")
    for _ in range(600):
        listed = subprocess.run(["wine", "wmic", "process", "get", "name"], stdin=subprocess.DEVNULL,
                                stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, timeout=600).stdout
        if b"explorer.exe" in listed.replace(b"\0", b""):
            return
        time.sleep(0.1)
    raise RuntimeError("Wine's desktop did not start")


@contextmanager
def running_wine(exe: Path) -> Iterator[Path]:
    """Sets this process's environment for it, and gives a command that runs the exe."""
    with tempfile.TemporaryDirectory(prefix="emetrophy-wine-") as name:
        folder = Path(name)
        (folder / "prefix").mkdir()
        (folder / "settings.reg").write_text(SETTINGS)
        program = folder / "emetrophy"
        program.write_text(f'#!/bin/sh\nexec wine {shlex.quote(str(exe.resolve()))} "$@"\n')
        program.chmod(0o755)
        before = dict(os.environ)
        os.environ.update(WINEPREFIX=str(folder / "prefix"), WINEDEBUG="-all", LC_ALL="C.UTF-8", DISPLAY="",
                          WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=")
        try:
            quietly("wine", "wineboot", "--init")
            quietly("wine", "regedit", "/S", folder / "settings.reg")
            quietly("wineserver", "--wait")
            # Wine links the user's folders to the real ones, which are not ours to write in.
            for link in folder.glob("prefix/drive_c/users/*/*"):
                if link.is_symlink():
                    link.unlink()
                    link.mkdir()
            quietly("wineserver", "--persistent")
            open_desktop()
            yield program
        finally:
            quietly("wineserver", "--kill", check=False)
            quietly("wineserver", "--wait", check=False)
            os.environ.clear()
            os.environ.update(before)
