"""A manager's work goes from Linux to Windows and back, and gives the same results on each."""

import io
import shutil
import zipfile
from unittest import mock

import serving
from desk_support import log, mail
from homes import HomeTest, Manager
from support import DATA, PROGRAM, ROOT
from windows_support import NATIVE, WindowsTest, files_of


def comparable(folder):
    """Fonts differ between the systems, and so PDFs do, and the list of checksums."""
    def unpacked(content):
        packed = zipfile.ZipFile(io.BytesIO(content))
        return {name: packed.read(name) for name in packed.namelist()}
    return {name: None if name.endswith(".pdf") or "/." in name else unpacked(content) if name.endswith(".xlsx")
            else content for name, content in files_of(folder).items()}


class MovingTest(WindowsTest, HomeTest):
    def assert_same_results(self, *words):
        self.assertEqual(self.command(PROGRAM, *words, "--json", "-o", "on windows"),
                         self.command(NATIVE, *words, "--json", "-o", "on linux"))
        windows, linux = comparable(self.dir / "on windows"), comparable(self.dir / "on linux")
        self.assertEqual(sorted(windows), sorted(linux))
        self.assertEqual([name for name in linux if windows[name] != linux[name]], [])

    def work(self, program, folder, call):
        self.write("m.eml", mail("Fri, 10 Apr 2020 10:00:00 +0000", {f"Юрий è {call}.cbr": log(call, 3), "aux": "?"}))
        self.command(program, "add", folder, "m.eml")
        self.command(program, "rule", folder, "strike", call, "--worked", "G4YAA", "--reason", "perché sì")

    def test_the_samples(self):
        shutil.copytree(ROOT / "samples", self.dir / "samples")
        for words in ("score samples/2020-spring", "score samples/ari-dx-2022",
                      "trophy samples/2020-spring samples/2020-autumn"):
            with self.subTest(words):
                self.assert_same_results(*words.split())

    def test_a_folder_that_both_work_on(self):
        self.command(NATIVE, "init", "s", "--session", "eme-2020-spring", "--copy-rules")
        for program, call in ((PROGRAM, "DL9ZZA"), (NATIVE, "DL9ZZB"), (PROGRAM, "DL9ZZC")):
            self.work(program, "s", call)
            self.command(program, "score", "s", "-o", "s/results")
        self.assertEqual(self.scores(), {"DL9ZZA": 8, "DL9ZZB": 8, "DL9ZZC": 8})
        self.assert_same_results("score", "s")

    def test_a_backup_there_and_back(self):
        shutil.copytree(DATA / "format-1" / "dx", self.dir / "0" / "dx")
        self.command(NATIVE, "init", "0/Città", "--session", "eme-2020-spring")
        backup = None
        for home, program in enumerate((NATIVE, PROGRAM, NATIVE)):
            with mock.patch.object(serving, "PROGRAM", program):
                manager = Manager(self.app(str(home)))
            if backup:
                manager.open("/home/backups")
                self.expect(manager.press("Restore", files=[("backup.zip", backup)]), 200, "is restored")
                self.assertEqual(self.files(self.home), self.files(self.dir / str(home - 1)))
            self.work(program, f"{home}/Città", f"OK{home}ZZA")
            self.assert_same_results("score", f"{home}/Città")
            backup = self.expect(manager.get("/home/backup.zip"), 200).body
        self.assertEqual([entry["base_score"] for entry in self.json("score", "2/Città")["entries"]], [8, 8, 8])
