"""Runs the tests against the Windows build, in a Wine of their own that ends with them.

    under_wine.py [--only WORD] [FILE...]

The files are the suite's test_*.c and test_*.py, and this folder's wine_*.py. left_out.txt names the tests
that do not apply, each with its reason.
"""

import argparse
import os
import re
import signal
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor, as_completed
from fnmatch import fnmatchcase
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUILD = ROOT / "build" / "windows"
sys.path.insert(0, str(ROOT / "tools"))

from wine import running_wine  # noqa: E402

PATIENCE = 900


def left_out():
    """{pattern: reason}. A reason stands above the indented patterns that it is for."""
    patterns, reason = {}, ""
    for line in (HERE / "left_out.txt").read_text().splitlines():
        if line.startswith(" "):
            patterns[line.strip()] = reason
        elif line and not line.startswith("#"):
            reason = line
    return patterns


def each_test(suite):
    for item in suite:
        yield from each_test(item) if isinstance(item, unittest.TestSuite) else [item]


def run_module(path, only):
    """In a process of its own."""
    sys.path[:0] = [str(path.parent), str(ROOT / "tests" / "support")]
    tests = [test for test in each_test(unittest.defaultTestLoader.loadTestsFromName(path.stem))
             if only in test.id() and not any(fnmatchcase(test.id(), pattern) for pattern in left_out())]
    return unittest.TextTestRunner().run(unittest.TestSuite(tests)).wasSuccessful()


def run_file(path, only):
    """Wine loses a process now and then, as when one takes a second to end. So a failure is shown, and must repeat."""
    passed, count, printed = run_once(path, only)
    if passed:
        return passed, count, printed
    print(f"  WINE  {path.relative_to(ROOT)} is run AGAIN, after this:\n{printed}", flush=True)
    return run_once(path, only)


def run_once(path, only):
    """Whether it passed, how many tests ran, and what it printed."""
    if path.suffix == ".c":
        command = ["wine", BUILD / path.relative_to(ROOT).with_suffix(".exe")]
    else:
        command = [sys.executable, __file__, "--inside", "--only", only, path]
    # Into a file: a pipe would stay open for as long as any of Wine's own programs that inherit it.
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        try:
            status = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output, stderr=output,
                                    timeout=PATIENCE).returncode
        except subprocess.TimeoutExpired:
            status = None
        output.seek(0)
        printed = output.read()
    counted = re.search(r"Checks: (\d+)|^Ran (\d+) test", printed, re.MULTILINE)
    return status == 0 and counted is not None, int(counted[1] or counted[2]) if counted else 0, printed


def run_all(files, only):
    failed = tests = 0
    # Two a core, since a program under Wine mostly waits for the wineserver.
    with ThreadPoolExecutor(2 * (os.cpu_count() or 1)) as pool:
        runs = {pool.submit(run_file, path, only): path for path in files}
        for run in as_completed(runs):
            path, (passed, count, printed) = runs[run], run.result()
            print(f"  WINE  {path.relative_to(ROOT)}: {count} {'passed' if passed else 'ran, and some FAILED'}",
                  "" if passed else "\n" + printed, flush=True)
            failed += not passed
            tests += count
    print(f"{tests} tests ran under Wine; {failed} of {len(files)} files failed. "
          "tests/windows/left_out.txt has those that do not apply.")
    return failed == 0


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--only", default="")
    parser.add_argument("--inside", action="store_true")
    parser.add_argument("files", nargs="*", type=lambda name: Path(name).resolve())
    given = parser.parse_args()
    if given.inside:
        return run_module(given.files[0], given.only)
    files = given.files or [path for kind in ("wine_*.py", "test_*.py", "test_*.c")
                            for path in sorted((ROOT / "tests").rglob(kind))]
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    os.environ["UNDER_WINE"] = "1"
    with running_wine(BUILD / "emetrophy.exe") as program:
        os.environ["EMETROPHY"] = str(program)
        return run_all([path for path in files if path.name not in left_out()], given.only)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
