"""Session folders as the first release wrote them. Every later release must open them and give
these results, so never make them anew: add a folder for a new format instead."""

import json
import re
import shutil

from desk_support import DeskTest, log
from support import DATA

FOLDERS = DATA / "format-1"


class Format1Test(DeskTest):
    def test_eme(self):
        results = self.json("score", FOLDERS / "eme", "--strict")
        self.assertEqual(
            {e["call"]: (e["status"], e["entered"], e["score"]) for e in results["entries"]},
            {
                # The second log, with three QSOs; one is struck.
                "DL9ZZA": ("ranked", "144/A-mix", 8),
                # Three QSOs, one not in DL9ZZA's log; then half is taken off.
                "OK1ZZB": ("ranked", "144/B-mix", 4),
                # One QSO shifted into the session, one typed in, one accepted.
                "G3ZZE": ("ranked", "432/CW", 12),
                "OE5ZZK": ("ranked", "432/CW", 8),
                "PA3ZZF": ("ranked", "432/CW", 8),
                "F4ZZD": ("ranked", "432/CW", 4),
                "SM6ZZC": ("ranked", "432/mix", 1),
                # The second of three uploads, with the antenna from its form.
                "HB9ZZJ": ("ranked", "1.2G/B-mix", 8),
                "ON4ZZG": ("checklog", "432/CW", 8),
                "S51ZZH": ("disqualified", "432/CW", 8),
            })
        self.assertEqual([e["call"] for e in results["entries"] if e["late"]], ["PA3ZZF"])
        self.assertEqual([r["number"] for r in results["rulings"] if r["state"] != "in-force"], [19])

    def test_hf(self):
        # Germany is 1 point and the USA 3, and each is a multiplier.
        section, = self.json("score", FOLDERS / "dx", "--strict")["sections"]
        self.assertEqual((section["section"], section["score"]), ("P01", 8))
        award, = self.json("score", FOLDERS / "classic", "--strict")["awards"]
        self.assertEqual((award["award"], award["score"]), ("under-21", 8))

    def test_mended_rows(self):
        # Of six rows one is struck, and one is added: six CW QSOs, two of them with Italians.
        entry, = self.json("score", DATA / "format-1-rows" / "eme", "--strict")["entries"]
        self.assertEqual((entry["points"], entry["multipliers"]), (24, 4))

    def test_work_goes_on_in_an_old_folder(self):
        shutil.copytree(FOLDERS / "eme", self.dir / "s")
        self.assertIn("received/0016/", self.add("a.cbr", log("OE5ZZK", 3)).stdout)
        self.assertIn("Ruling 21:", self.rule("withdraw", "3").stdout)
        self.assertEqual(self.scores()["DL9ZZA"], 12)

    def test_the_folders_hold_every_kind_of_ruling(self):
        kept = {ruling["kind"] for path in FOLDERS.parent.glob("format-*/*/rulings.json")
                for ruling in json.loads(path.read_text())["rulings"]}
        listed = self.run_program("rule", "--help").stdout.split("Kinds of ruling:")[1]
        self.assertEqual(kept | {"list"}, set(re.findall(r"^  ([a-z][a-z-]+) ",
                                                         listed.split("Options:")[0], re.M)))
