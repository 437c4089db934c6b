"""Made-up sheets in the ways that operators make them, with the results of an independent scorer."""

import json
from datetime import datetime, timedelta

from support import DATA, CliTest

SHEETS = DATA / "home-made"
FIELDS = "call", "band", "entered", "points", "multipliers", "base_score"


class HomeMade(CliTest):
    def assert_entry(self, entry, expected):
        self.assertEqual([entry[name] for name in FIELDS], [expected[name] for name in FIELDS])
        self.assertEqual([[qso["call"], qso["mode"]] for qso in entry["qsos"]],
                         [qso[1:] for qso in expected["list"]])
        for qso, (time, _, _) in zip(entry["qsos"], expected["list"]):
            apart = datetime.fromisoformat(qso["time"][:-1]) - datetime.fromisoformat(time[:-1])
            self.assertLessEqual(abs(apart), timedelta(minutes=expected.get("slack", 0)))

    def test_each_gives_its_entries_without_a_question(self):
        for name, entries in json.loads((SHEETS / "expected.json").read_text(encoding="utf-8")).items():
            for session in [], ["--session", "eme-2020-spring"]:
                with self.subTest(name, session=session):
                    checked = self.json("check", SHEETS / name, *session)
                    self.assertEqual([question["message"] for question in checked["questions"]], [])
                    self.assertEqual(len(checked["entries"]), len(entries))
                    for entry, expected in zip(checked["entries"], entries):
                        self.assert_entry(entry, expected)
