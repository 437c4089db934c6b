"""Whole sessions against results worked out by an independent scorer."""

import json

from support import DATA, CliTest

YEAR = DATA / "trophy-2020"


class ExpectedResults(CliTest):
    def assert_fields(self, results: dict, expected_file: str) -> None:
        """The same rows in the same order, in every field that the expected file lists."""
        for table, rows in json.loads((YEAR / expected_file).read_text()).items():
            self.assertEqual(len(results[table]), len(rows), table)
            for ours, row in zip(results[table], rows):
                self.assertEqual({key: ours[key] for key in row}, row)

    def test_sessions(self):
        for season in ("spring", "autumn"):
            with self.subTest(season):
                results = self.json("score", YEAR / season)
                self.assert_fields(results, f"expected-{season}.json")
                self.assertEqual((results["format"], results["session"], results["provisional"]),
                                 (1, f"eme-2020-{season}", False))

    def test_trophy(self):
        trophy = self.json("trophy", YEAR / "spring", YEAR / "autumn")
        self.assert_fields(trophy, "expected-trophy.json")
        self.assertTrue(all(row["prize"] == (row["rank"] == 1) for row in trophy["entries"]))
        missed = {(row["category"], row["call"]): row["reason"] for row in trophy["not_qualified"]}
        self.assertIn("sent no log", missed["144/CW", "SP9ZZH"])
        self.assertIn("no log for this band", missed["2.3G/B", "I5ZZP"])
        self.assertEqual(trophy, self.json("trophy", YEAR / "autumn", YEAR / "spring"))

    def test_hf_logs(self):
        for log in json.loads((DATA / "hf" / "expected.json").read_text())["logs"]:
            with self.subTest(log["file"]):
                checked = self.json("check", DATA / "hf" / log["file"], "--session", log["session"])
                (entry,) = checked["entries"]
                self.assertEqual(entry["band"], "ALL")
                for key in ("points", "multipliers", "base_score"):
                    self.assertEqual(entry[key], log[key], key)
