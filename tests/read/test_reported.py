"""One small made-up input for each kind of fault that users of loggers and log checkers have met."""

import json

from support import DATA, CliTest

CASES = DATA / "reported"


class Reported(CliTest):
    def assert_as_expected(self, case):
        path = CASES / case["file"]
        done = self.run_program("score" if path.is_dir() else "check", path, "--session", "eme-2020-spring", "--json")
        results = json.loads(done.stdout)
        asks = bool(results["questions"])
        if "asks" in case:
            self.assertEqual(asks, case["asks"], results["questions"])
        if "mentions" in case:
            self.assertIn(case["mentions"], done.stderr)
        if asks and case.get("or_asks"):
            return
        entries = [entry for entry in results["entries"] if entry["call"] == "DL9ZZA"]
        for key, field in (("score", "base_score"), ("final", "score"), ("entered", "entered")):
            if key in case:
                self.assertEqual([entry[field] for entry in entries], [case[key]])
        if "never" in case:
            (entry,) = entries
            self.assertNotEqual(entry["entered"], case["never"])

    def test_every_case(self):
        cases = json.loads((CASES / "expected.json").read_text())["cases"]
        self.assertCountEqual([case["file"] for case in cases] + ["expected.json"],
                              [path.name for path in CASES.iterdir()])
        for case in cases:
            with self.subTest(file=case["file"], why=case["why"]):
                self.assert_as_expected(case)
