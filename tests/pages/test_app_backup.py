"""Backups, and all that restoring one must not do."""

import io
import json
import os
import shutil
import signal
import unittest
import warnings
import zipfile

from homes import HomeTest, Manager, at
from support import DATA, ROOT, UNDER_WINE, cabrillo

LOG = cabrillo("DL9ZZA", ["432 CW 2027-04-10 1800 IK1ZZA"])


def archive(*members, count=None):
    """A backup with these (name or ZipInfo, content) beside one sound file."""
    members = [("spring/a.cbr", LOG), *members]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as made, warnings.catch_warnings(action="ignore"):
        for name, content in members:
            made.writestr(name, content)
        made.writestr("emetrophy-backup.json", json.dumps({"format": 1, "files": count or len(members)}))
    return packed.getvalue()


class BackupTest(HomeTest):
    def setUp(self):
        super().setUp()
        self.server = self.app()
        self.manager = Manager(self.server)

    def make_year(self):
        self.start_year(self.manager)
        self.change_rules(self.manager, at("2027-spring", "rules"), {"points-0": "5"})
        self.write("Città/Ж.cbr", LOG)
        self.run_program("add", self.home / "2027-spring", "Città")
        self.write("home/2027-spring/Città/leggimi è.txt", "")
        self.manager.open(at("2027-spring", "publish"))
        self.manager.press("Save", {"signer": "IK1ZZZ"}, [])
        return self.download("/home/backup.zip?year=2027-spring")

    def download(self, path):
        return self.expect(self.manager.get(path), 200).body

    def restore(self, content, manager=None):
        manager = manager or self.manager
        manager.open("/home/backups")
        return manager.press("Restore", files=[("my backup.zip", content)])

    def test_a_home_comes_back_whole_in_another(self):
        year = self.make_year()
        shutil.copytree(DATA / "format-1" / "dx", self.home / "dx")
        shutil.copytree(ROOT / "samples" / "2020-spring", self.home / "plain")
        everything, before = self.download("/home/backup.zip"), self.files(self.home)
        names = zipfile.ZipFile(io.BytesIO(year)).namelist()
        self.assertEqual({name.split("/")[0] for name in names},
                         {"2027-spring", "2027-autumn", "emetrophy-backup.json"})
        self.assertFalse([name for name in zipfile.ZipFile(io.BytesIO(everything)).namelist() if name[0] == "."])
        other = self.app("other")
        self.expect(self.restore(everything, Manager(other)), 200,
                    "Trophy 2027 is restored.", "Trophy 2020 is restored.")
        other.stop(signal.SIGKILL)
        self.assertEqual(self.files(self.home), before)
        self.assertEqual(self.json("score", self.home / "2027-spring")["entries"][0]["base_score"], 5 * 2)

    def test_restoring_never_overwrites(self):
        backup = self.make_year()
        self.expect(self.restore(backup), 200, "is here already")
        before = self.files(self.home)
        shutil.rmtree(self.home / "2027-autumn")
        self.expect(self.restore(backup), 200, "2027 is restored.")
        self.assertEqual(self.files(self.home), before)

        self.change_rules(self.manager, at("2027-spring", "rules"), {"points-0": "6"})
        before = self.files(self.home)
        for suffix in "-restored", "-restored-2":
            self.expect(self.restore(backup), 200, "restored as a copy")
            self.assertEqual(self.json("score", self.home / f"2027-spring{suffix}")["entries"][0]["points"], 5)
        self.change_rules(self.manager, at("2027-autumn-restored", "rules"), {"points-0": "7"})
        self.assertEqual(self.json("score", self.home / "2027-spring-restored")["entries"][0]["points"], 7)
        self.assertEqual({name: content for name, content in self.files(self.home).items() if "restored" not in name},
                         before)
        self.assertEqual(self.manager.open("/home/").text.count("copy from a backup"), 2)

    def test_a_name_that_differs_only_in_case_or_is_the_homes_own_is_in_the_way(self):
        self.write("home/SPRING/b.cbr", LOG)
        self.expect(self.restore(archive(("published/a.cbr", LOG))), 200)
        self.assertEqual(set(self.files(self.home)) - {"spring-restored/.year.json"},
                         {"SPRING/b.cbr", "spring-restored/a.cbr", "published-2/a.cbr"})

    def refused(self, content, *words):
        self.expect(self.restore(content), 422, "Nothing was restored from my backup.zip", *words)
        self.assertEqual(self.files(self.dir), {})
        self.assertFalse((self.home / ".incoming").exists())

    def test_nothing_is_written_outside_the_home_or_under_a_name_that_windows_takes_otherwise(self):
        for name in ["../out.txt", "spring/../../out.txt", f"{self.dir}/out.txt", "spring/./b", "spring//b",
                     "..\\out.txt", "spring/..\\..\\out.txt", "C:/out.txt", "C:out/b", "spring/a.cbr:stream",
                     "spring/CON", "spring/aux.txt", "nul/b", "spring/COM1 .log", "spring/b.", "spring/b ",
                     "spring/b\n", "spring/A.CBR", "Spring/b", "spring/a.cbr/b", "loose.txt", ".app/secrets"]:
            with self.subTest(name):
                self.refused(archive((name, "x")), "it holds")
        self.refused(archive(("spring/a.cbr", "twice")))
        link = zipfile.ZipInfo("spring/link")
        link.create_system, link.external_attr = 3, 0o120777 << 16
        self.refused(archive((link, str(self.dir))), "a link or a device")

    def test_a_damaged_foreign_or_oversize_archive_is_refused_by_name(self):
        sound = archive((zipfile.ZipInfo("spring/z.txt"), "stored as it is"))
        self.refused(sound[:-30], "damaged or cut short")
        self.refused(b"", "")
        self.refused(b"no zip", "no zip archive")
        self.refused(sound.replace(b"stored as it is", b"stored as it IS"), "spring/z.txt", "damaged")
        self.refused(archive(count=2), "taken from it")
        self.refused((ROOT / "samples/2020-spring/G8ZZG.xlsx").read_bytes(), "no backup made by this program")
        size = len(b"stored as it is").to_bytes(4, "little")
        self.refused(sound.replace(size * 2, size + (2000 << 20).to_bytes(4, "little")), "more than 1000 MB")
        self.expect(self.restore(sound), 200, "is restored")

    def test_what_a_kill_leaves_is_finished_or_cleared(self):
        self.make_year()
        before = self.files(self.home)
        self.write("home/.incoming/2026-spring/half.cbr", LOG)
        (self.home / ".arrived").mkdir()
        shutil.move(self.home / "2027-autumn", self.home / ".arrived")
        self.expect(self.manager.open("/home/"), 200, "Autumn session 2027")
        self.assertEqual(self.files(self.home), before)

    def test_a_rule_file_from_outside_goes_into_the_backup(self):
        rules = json.loads((ROOT / "categories" / "eme-2020.json").read_text())
        rules["points"][0]["points"] = 9
        self.write("home/shared.json", json.dumps(rules))
        self.write("home/spring/a.cbr", LOG)
        self.write("home/spring/session.json",
                   '{"format": 1, "rules": "../shared.json", "start": "2027-04-10", "end": "2027-04-11"}')
        backup = self.download("/home/backup.zip")
        self.restore(backup, Manager(self.app("other")))
        self.assertEqual(self.json("score", self.home / "spring")["entries"][0]["points"], 9)

    @unittest.skipIf(UNDER_WINE, "Windows has neither such names nor such links")
    def test_a_backup_follows_links_and_names_what_windows_could_not_restore(self):
        self.start_year(self.manager)
        spring = self.home / "2027-spring"
        os.symlink(self.write("elsewhere/a.cbr", LOG).parent, spring / "linked")
        os.symlink(self.home, spring / "circle")
        self.write("home/2027-spring/a.cbr:Zone.Identifier", "")
        names = zipfile.ZipFile(io.BytesIO(self.download("/home/backup.zip"))).namelist()
        self.assertEqual([name for name in names if "cbr" in name or "circle" in name], ["2027-spring/linked/a.cbr"])
        self.write("home/2027-spring/what?.cbr", LOG)
        self.expect(self.manager.get("/home/backup.zip"), 500, "2027-spring/what?.cbr", "Rename or move it")

    def test_the_backup_of_serve_opens_in_the_app(self):
        served = Manager(self.serve("--start", "2027-04-10", "--end", "2027-04-11"))
        self.write("session/a.cbr", LOG)
        self.expect(self.restore(served.get("/manager/backup.zip").body), 200, "Trophy 2027 is restored.")
        self.assertEqual(self.files(self.home / "session"), self.files(self.folder))
