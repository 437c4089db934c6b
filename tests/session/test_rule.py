"""rule, and the commands that status prints."""

import os
import pty
import re
import shutil
import subprocess
from pathlib import Path

from desk_support import DeskTest, log
from support import DATA, PROGRAM, cabrillo

VALUES = {"ANTENNA": "'4 x 5 wl'", "CATEGORY": "B-mix", "CALL": "DL9ZZN", "BAND": "432",
          "MODE": "CW", "QSO": "'2020-04-04 21:35 CW IK1ZZA'", "PERCENT": "10",
          "LOCATOR": "JN53LE", "SECTION": "P01", "YEARS": "19"}


class RuleTest(DeskTest):
    def setUp(self):
        super().setUp()
        self.start()

    def test_rulings_survive_a_log_sent_again_even_if_they_name_its_file(self):
        self.add("a.cbr", log("DL9ZZA", 2, band="144", CATEGORY_MODE="MIXED"))
        self.rule("antenna", "s/received/0001/a.cbr", "2 x 2 wl")
        self.rule("strike", "a.cbr", "--worked", "g4yaa")
        self.add("new.cbr", log("DL9ZZA", 3, band="144", CATEGORY_MODE="MIXED"))
        entry, = self.json("score", "s")["entries"]
        self.assertEqual((entry["entered"], entry["base_score"]), ("144/A-mix", 8))
        self.assertEqual(self.questions(), [])

    def test_list_and_withdraw(self):
        self.add("a.cbr", log("DL9ZZA", 2))
        self.assertIn("Ruling 1:", self.rule("strike", "DL9ZZA", "--worked", "G4YAA").stdout)
        self.assertEqual(self.scores(), {"DL9ZZA": 4})
        self.rule("withdraw", "1")
        self.rule("withdraw", "1", status=1)
        self.assertEqual(self.scores(), {"DL9ZZA": 8})
        listed = self.run_program("rule", "s", "list").stdout
        for part in ("G4YAA", "a test", "withdrawn"):
            self.assertIn(part, listed)

    def test_a_ruling_that_matches_nothing_is_not_recorded(self):
        self.add("x/a.cbr", log("DL9ZZA"))
        self.add("y/a.cbr", log("DL9ZZB"))
        for words, part in [
            (["checklog", "DL9ZZX"], "no log has that call"),
            (["checklog", "DL9ZZA", "--band", "144"], "on that band"),
            (["strike", "DL9ZZA", "--worked", "G4YAF"], "no such QSO"),
            (["strike-all", "busted-call"], "verdict"),
            (["use", "b.cbr"], "file name"),
            (["ignore", "a.cbr"], "give the whole name"),
            (["dismiss", "12345678"], "question"),
        ]:
            self.assertIn(part, self.rule(*words, status=1).stderr)
        self.assertFalse((self.dir / "s/rulings.json").exists())

    def test_time_and_mode_tell_qsos_apart(self):
        self.add("a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA",
                                              "432 DG 2020-04-04 2000 G4YAA"]))
        words = ("strike", "DL9ZZA", "--worked", "G4YAA", "--time", "2020-04-04T20:00Z")
        self.assertIn("--mode", self.rule(*words, status=1).stderr)
        self.rule(*words, "--mode", "JT65")
        self.assertEqual(self.scores(), {"DL9ZZA": 4})

    def test_a_value_may_start_with_a_minus(self):
        self.add("a.cbr", log("DL9ZZA"))
        for shift, time in (("-2:00", "18:00"), ("-1h", "19:00"), ("-45m", "19:15")):
            self.rule("clock", "DL9ZZA", shift)
            qso, = self.json("score", "s")["entries"][0]["qsos"]
            self.assertEqual(qso["time"], f"2020-04-04T{time}Z")

    def test_on_a_terminal_it_asks_for_what_a_pasted_command_leaves_open(self):
        self.add("a.cbr", log("DL9ZZA", band="144"))
        ours, theirs = pty.openpty()
        os.write(ours, b"2 x 2 wl\nby telephone\n")
        subprocess.run([PROGRAM, "rule", "s", "antenna", "DL9ZZA", "ANTENNA", "--reason", "REASON"],
                       cwd=self.dir, stdin=theirs, stdout=theirs, stderr=theirs, check=True)
        os.close(ours)
        os.close(theirs)
        ruling, = self.json("score", "s")["rulings"]
        self.assertIn("2 x 2 wl", ruling["message"])
        self.assertEqual(ruling["reason"], "by telephone")


class PastedTest(DeskTest):
    def paste_each(self, folder, *options):
        """Runs each printed command on the folder as it was, and gives their kinds."""
        printed = self.run_program("status", folder, *options).stdout
        keys = {q["key"] for q in self.json("status", folder, *options)["questions"]}
        path = f"{Path(PROGRAM).parent}:{os.environ['PATH']}"
        before, _, questions = printed.partition("Open questions")
        kinds = set()
        for command in re.findall(r"^ *(emetrophy rule .*)$", printed, re.M):
            typed = re.sub(r"(?<= )[A-Z]+(?= --)", lambda word: VALUES.get(word[0], word[0]), command)
            done = subprocess.run(typed, shell=True, cwd=self.dir, capture_output=True, text=True,
                                  env={**os.environ, "PATH": path})
            self.assertEqual(done.returncode, 0, f"{typed}\n{done.stderr}")
            results = self.json("status", folder, *options)
            if command not in before:
                self.assertTrue(keys - {q["key"] for q in results["questions"]}, typed)
            kinds.add(results["rulings"][-1]["kind"])
            (self.dir / folder / "rulings.json").unlink()
        self.assertNotEqual(questions, "")
        return kinds

    def test_eme(self):
        self.start()
        self.add("late.cbr", log("DL9ZZA"), arrived=None)
        self.write("s/no antenna.cbr", log("DL9ZZB", band="144", CATEGORY_MODE="MIXED"))
        self.write("s/-one.cbr", log("DL9ZZC", 1))
        self.write("s/it's $two.cbr", log("DL9ZZC", 2))
        self.write("s/row.cbr", log("DL9ZZD", 2).replace("2001", "2561"))
        self.write("s/nobody.log", "2020-Apr-04,20:31,G4YAA,IO91,432,JT65B\n")
        self.write("s/no-mode.csv", "Call used;DL9ZZE\nBand;432\nDate;Time;Call\n"
                                    "2020-04-04;20:00;G4YAA\n")
        self.write("s/no-band.csv", "Call used;DL9ZZF\nDate;Time;Call;Mode\n"
                                    "2020-04-04;20:00;G4YAA;CW\n")
        self.write(os.fsdecode(b"s/caf\xe9\t.pdf"), b"%PDF-1.4\n")
        shutil.move(self.dir / "s", self.dir / "Maria's logs")
        self.assertLessEqual({"accept-late", "checklog", "ignore", "antenna", "category", "use",
                              "add-qso", "call", "mode", "band", "dismiss"},
                             self.paste_each("Maria's logs"))

    def test_a_session_that_is_given_by_its_dates(self):
        self.write("s/a.cbr", log("DL9ZZA", 1, "2027-04-10", "144", CATEGORY_MODE="MIXED"))
        self.assertIn("antenna", self.paste_each("s", "--start", "2027-04-10", "--end", "2027-04-11"))

    def test_hf(self):
        self.start("ari-dx-2022")
        text = (DATA / "hf/dx-foreign.cbr").read_text()
        done = self.add("a.cbr", re.sub("CATEGORY-POWER.*\n", "", text), arrived="2022-07-01")
        self.assertIn("LATE", done.stdout)
        self.assertLessEqual({"accept-late", "category"}, self.paste_each("s"))
