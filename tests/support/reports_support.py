"""A small session whose every number can be worked out by eye, for the tests of the writers."""

import subprocess
import zipfile
from pathlib import Path

from support import CliTest, cabrillo

EMAIL = "sample@example.org"
STREET = "Via Inventata 12"


class ReportsTest(CliTest):
    def log(self, call: str, qsos: list[str], folder: str = "logs", **tags: str) -> Path:
        """On 144 MHz on 4 April 2020, from "MODE TIME WORKED" lines, with every station detail."""
        day = "2020-09-19" if folder == "autumn" else "2020-04-04"
        tags = {"NAME": "Sample Operator", "ADDRESS": STREET, "EMAIL": EMAIL, "X_POWER": "500 W",
                "GRID_LOCATOR": "JN45", "X_ANTENNA": "2 x 4 wl", "CATEGORY_MODE": "MIXED", **tags}
        lines = [f"144 {mode} {day} {time} {worked}" for mode, time, worked in map(str.split, qsos)]
        return self.write(f"{folder}/{call.replace('/', '_')}.cbr",
                          cabrillo(call, lines, **{key: tags[key] for key in tags if tags[key]}))

    def small_session(self) -> None:
        """DL9ZZA has 6 points x 3 = 18, with a duplicate, and G9ZZD miscopied; G9ZZD has 1."""
        self.log("DL9ZZA", ["CW 1800 IK1ZZA", "DG 1810 IK1ZZA", "DG 1820 G9ZZB", "DG 1830 IK1ZZA"],
                 CLAIMED_SCORE="21")
        self.log("G9ZZD", ["DG 1822 DL9ZZA"])

    def text(self, *args: object) -> str:
        """Standard output, with each run of spaces made one."""
        lines = self.run_program(*args).stdout.splitlines()
        return "\n".join(" ".join(line.split()) for line in lines)


def snapshot(folder: Path) -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes()
            for path in folder.rglob("*") if path.is_file()}


def readable(path: Path) -> str:
    """All the text in a file of any of our formats."""
    if path.suffix == ".pdf":
        return subprocess.run(["pdftotext", "-layout", path, "-"], check=True, capture_output=True,
                              encoding="utf-8").stdout
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as book:
            return "".join(book.read(name).decode() for name in book.namelist())
    return path.read_text(encoding="utf-8")
