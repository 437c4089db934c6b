"""Runs the built program as a user would, in a folder of its own."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
PROGRAM = os.environ.get("EMETROPHY", str(ROOT / "build" / "emetrophy"))
SANITIZED = "sanitize" in Path(PROGRAM).parts
UNDER_WINE = "UNDER_WINE" in os.environ

# A sanitizer's report must not pass for the exit status 1 that a test expects.
os.environ.setdefault("ASAN_OPTIONS", "exitcode=99")
os.environ.setdefault("UBSAN_OPTIONS", "exitcode=99")
os.environ["LSAN_OPTIONS"] = f"suppressions={ROOT}/tests/leaks.supp:print_suppressions=0"
if not UNDER_WINE:  # where Pango has a harmless one for some fonts
    os.environ["G_DEBUG"] = "fatal-criticals"


def cabrillo(call, qsos, **tags):
    """A log from "BAND MODE DATE TIME WORKED" lines; X_ANTENNA="..." gives X-ANTENNA."""
    lines = ["START-OF-LOG: 3.0", f"CALLSIGN: {call}"]
    lines += [f"{tag.replace('_', '-')}: {value}" for tag, value in tags.items()]
    for qso in qsos:
        band, mode, date, time, worked = qso.split()
        lines.append(f"QSO: {band} {mode} {date} {time} {call} O {worked} O")
    return "\n".join(lines + ["END-OF-LOG:", ""])


class CliTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.dir = Path(scratch.name)

    def write(self, name, content):
        path = self.dir / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run_program(self, *args, status=0, **options):
        done = subprocess.run([PROGRAM, *map(str, args)], cwd=self.dir, capture_output=True,
                              encoding="utf-8", timeout=600, **options)
        self.assertEqual(done.returncode, status, done.stderr[-3000:])
        return done

    def saved_by_libreoffice(self, path, kind):
        subprocess.run(["soffice", f"-env:UserInstallation={(self.dir / 'office').as_uri()}",
                        "--headless", "--convert-to", kind, "--outdir", "saved", path],
                       cwd=self.dir, check=True, capture_output=True, timeout=600)
        return self.dir / "saved" / f"{path.stem}.{kind}"

    def json(self, *args, status=0):
        return json.loads(self.run_program(*args, "--json", status=status).stdout)
