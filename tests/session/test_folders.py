"""Which session a folder is of, and which of its files are logs."""

import json
import os

from desk_support import DeskTest, archive, log, mail
from support import ROOT, UNDER_WINE, cabrillo

PNG = b"\x89PNG\r\n\x1a\n" + bytes(30)


class ChoiceTest(DeskTest):
    def session(self, *words):
        return self.json(*words)["session"]

    def test_options_then_the_folder_then_the_qsos(self):
        self.write("s/a.cbr", log("DL9ZZA", 2, "2020-09-19"))
        self.write("s/b.cbr", log("DL9ZZB", 1, "2020-04-04"))
        self.assertEqual(self.session("score", "s"), "eme-2020-autumn")
        self.assertIn("2 of the 3 QSOs", self.run_program("score", "s").stderr)
        self.start()
        self.assertEqual(self.session("score", "s"), "eme-2020-spring")
        self.assertEqual(self.session("check", "s/a.cbr"), "eme-2020-spring")
        self.assertEqual(self.scores("--session", "eme-2020-autumn"), {"DL9ZZA": 8})
        self.assertEqual(self.scores("--start", "2020-04-01", "--end", "2020-09-19"),
                         {"DL9ZZA": 8, "DL9ZZB": 4})

    def test_other_years_score_asks_for_dates_and_check_takes_the_weekend(self):
        self.write("s/a.cbr", log("DL9ZZA", 3, "2027-04-11"))
        self.write("s/old.cbr", log("DL9ZZB", 1))
        self.assertIn("--start 2027-04-10 --end 2027-04-11",
                      self.run_program("score", "s", status=1).stderr)
        done = self.run_program("check", "s/a.cbr", "--json")
        self.assertIn("2027-04-10 to 2027-04-11", done.stderr)
        self.assertEqual(json.loads(done.stdout)["entries"][0]["base_score"], 12)

    def test_a_session_is_told_by_its_bands_too(self):
        self.write("hf.cbr", log("DL9ZZA", 1, "2020-05-02", "7010"))
        self.write("uhf.cbr", log("DL9ZZA", 1, "2020-05-02"))
        self.write("later.cbr", log("DL9ZZA", 1, "2027-05-01", "7010"))
        self.assertEqual(self.session("check", "hf.cbr"), "ari-dx-2020")
        self.assertEqual(self.session("check", "uhf.cbr"), "eme-2020-2020-05-02")
        self.assertEqual(self.session("check", "hf.cbr", "--rules", "ari-dx-classic"),
                         "ari-dx-classic-2020-05-02")
        self.assertIn("add --rules", self.run_program("check", "later.cbr").stderr)

    def test_the_other_logs_settle_a_sheet_without_a_year(self):
        self.write("s/a.cbr", log("DL9ZZA", 6, "2020-09-19"))
        self.write("s/b.csv", "Call used;DL9ZZB\nBand;432\nDate;Time;Call;Points\n"
                              "19 Sep;20:00;G4YAA;4\n20 Sep;20:10;G4YAB;1\n")
        self.assertEqual(self.scores(), {"DL9ZZA": 24, "DL9ZZB": 5})

    def test_no_folder_a_file_and_an_empty_folder(self):
        self.write("a.cbr", log("DL9ZZA"))
        (self.dir / "empty").mkdir()
        for name, part in (("s", "no folder s"), ("a.cbr", "emetrophy check"), ("empty", "--start")):
            self.assertIn(part, self.run_program("score", name, status=1).stderr)


class ContentTest(DeskTest):
    def test_subfolders_archives_and_mails_are_opened(self):
        self.write("s/deep/er/a.cbr", log("DL9ZZA", 1))
        self.write("s/all.zip", archive({"x/b.cbr": log("DL9ZZB", 2), "__MACOSX/._b.cbr": "x",
                                         "in.zip": archive({"c.cbr": log("DL9ZZC", 3)})}))
        self.write("s/d.eml", mail("10 Apr 2020 10:00 +0000",
                                   {"d.cbr": log("DL9ZZD", 4), "shack.png": PNG}))
        self.assertEqual(self.scores(), {"DL9ZZA": 4, "DL9ZZB": 8, "DL9ZZC": 12, "DL9ZZD": 16})
        self.assertEqual(self.questions(), [])
        self.assertIn("d.eml/shack.png: note:", self.run_program("score", "s").stderr)

    def test_of_two_mails_the_later_counts(self):
        self.write("s/a.eml", mail("12 Apr 2020 10:00 +0000", {"x.cbr": log("DL9ZZA", 1)}))
        self.write("s/b.eml", mail("10 Apr 2020 10:00 +0000", {"x.cbr": log("DL9ZZA", 3)}))
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 4}, []))

    def test_clutter_and_earlier_results_change_nothing(self):
        self.write("s/a.cbr", log("DL9ZZA"))
        self.write("s/README.txt", "The spring logs.")
        before = self.json("score", "s")
        for name in ("~$a.xlsx", ".~lock.a.ods#", ".git/config", "Thumbs.db", "a.cbr:Zone.Identifier"):
            self.write(f"s/{name}", "x")
        if not UNDER_WINE:  # which hides that anything is a link
            (self.dir / "s/loop").symlink_to("..")
        self.run_program("score", "s", "-o", "s/out")
        self.assertIn("README.txt: note:", self.run_program("score", "s", "-o", "s").stderr)
        self.assertEqual(self.json("score", "s"), before)

    def test_whatever_else_is_not_read_is_a_question(self):
        self.write("s/a.cbr", log("DL9ZZA"))
        self.write("s/photo.png", PNG)
        self.write("s/hello.eml", mail("10 Apr 2020 10:00 +0000"))
        self.write("s/cut.zip", archive({"b.cbr": log("DL9ZZB")})[:60])
        self.write("s/void.zip", archive({}))
        if UNDER_WINE:  # which hides a link to nothing
            self.write("s/gone.cbr", "")
        else:
            (self.dir / "s/gone.cbr").symlink_to("nowhere")
        os.mkfifo(self.dir / "s/pipe")
        self.run_program("init", "s/autumn", "--session", "eme-2020-autumn")
        self.assertEqual([question.split(":")[0] for question in self.questions()],
                         ["autumn", "cut.zip", "gone.cbr", "hello.eml", "photo.png", "pipe",
                          "void.zip"])
        self.assertEqual(self.scores(), {"DL9ZZA": 4})

    def test_a_rule_file_in_use_is_no_log(self):
        self.write("s/a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA"]))
        self.write("s/mine.json", (ROOT / "categories/eme-2020.json").read_bytes())
        self.assertEqual(self.json("score", "s", "--rules", "s/mine.json")["questions"], [])

    def test_check_reads_a_pipe(self):
        done = self.run_program("check", "/dev/stdin", "--json", input=log("DL9ZZA", 2))
        self.assertEqual(json.loads(done.stdout)["entries"][0]["base_score"], 8)
