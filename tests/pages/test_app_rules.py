"""The rules page. Each expected score is worked out from the rules as changed."""

import json
import shutil
import signal

from homes import HomeTest, Manager, at
from support import ROOT, cabrillo

RULES = at("2027-spring", "rules")
PREVIEW = "See what would change"


class RulesTest(HomeTest):
    def setUp(self):
        super().setUp()
        self.server = self.app()
        self.manager = Manager(self.server)
        self.start_year(self.manager)

    def enter(self, call, band, antenna, mode="CW", category="MIXED", worked=("G4YAA",), session="2027-spring"):
        day = "2027-04-10" if session == "2027-spring" else "2027-09-25"
        qsos = [f"{band} {mode} {day} 180{minute} {other}" for minute, other in enumerate(worked)]
        self.write(f"home/{session}/{call}-{band}.cbr", cabrillo(call, qsos, CATEGORY_MODE=category, X_ANTENNA=antenna))

    def results(self):
        return self.json("score", self.home / "2027-spring")

    def entries(self, *keys):
        return {entry["call"]: tuple(entry[key] for key in keys) for entry in self.results()["entries"]}

    def rules(self, session="2027-spring"):
        return json.loads((self.home / session / "rules.json").read_text())

    def add_band(self, band, typed):
        self.manager.open(RULES)
        self.manager.press("Add the band", {"add": band})
        self.manager.press(PREVIEW, typed)
        preview = self.manager.page
        self.manager.press("Save these rules")
        return preview

    def test_the_classes_of_2017(self):
        for call, size in zip("ABCDE", (1.95, 2, 6.7, 6.75, 10)):
            self.enter(f"DL9ZZ{call}", "144", f"2 x {size} wl")
        for call, size in zip("ABC", (2.9, 6, 6.1)):
            self.enter(f"G9ZZ{call}", "1.2G", f"{size} m dish")
        self.change_rules(self.manager, RULES, {"144-mix": "4, 9, 13,5  20 wl", "1.2G-mix": "<3 m; 6.1"})
        self.assertEqual(self.entries("entered"),
                         {f"DL9ZZ{letter}": (f"144/{letter}-mix",) for letter in "ABCDE"}
                         | {f"G9ZZ{letter}": (f"1.2G/{letter}-mix",) for letter in "ABC"})
        self.assertEqual(self.rules("2027-autumn"), self.rules())

    def test_new_bands_with_their_weights(self):
        self.enter("DL9ZZA", "24G", "2 m dish", category="CW")
        self.enter("DL9ZZA", "10G", "2 m dish", category="CW")
        self.enter("G9ZZA", "50", "2 x 12 m yagi")
        preview = self.add_band("24G", {"24G-weight-multiband": "x 9"})
        self.expect(preview, 200, "24 GHz · Weight in Multiband: 9", "24 GHz has no weight in Microwave CW/SSB")
        self.add_band("50", {"50-mix": "4; 4.1"})
        results = self.results()
        self.assertEqual([results[table][0]["score"] for table in ("multiband", "microwave")], [4 * 7 + 4 * 9, 4 * 7])
        self.assertEqual({entry["entered"] for entry in results["entries"]}, {"10G/A", "24G/A", "50/B-mix"})

    def test_one_category_for_a_band_and_a_band_less(self):
        self.enter("DL9ZZA", "10G", "2 m dish", category="CW")
        self.enter("G9ZZA", "10G", "7 m dish", mode="DG")
        self.change_rules(self.manager, RULES,
                          {"10G-categories": "single", "10G-mix": "hidden, so no fault", "5.7G-categories": "absent"})
        self.assertEqual(self.entries("category", "score", "rank"), {"DL9ZZA": ("10G", 4, 1), "G9ZZA": ("10G", 1, 2)})
        self.assertEqual(self.rules()["combined"][0]["weights"], {"2.3G": 3, "10G": 7})

    def test_points_multipliers_least_entrants_bonus_and_a_reading(self):
        self.enter("DL9ZZA", "432", "4 x 5 wl", category="CW", worked=("IK1ZZA", "G4YAA"))
        self.enter("DL9ZZB", "432", "4 x 5 wl", category="CW")
        self.enter("DL9ZZC", "432", "4 x 5 wl", mode="DG", worked=("IK1ZZA",))
        self.change_rules(self.manager, RULES, {"points-0": "5", "points-1": "2", "multiplier-0": "3",
                                                "multiplier-1": "2", "least-entrants": "3", "bonus": "4"})
        self.assertEqual(self.entries("category", "score"), {
            "DL9ZZA": ("432/mix", 10 * 3 * 4), "DL9ZZB": ("432/mix", 5 * 4), "DL9ZZC": ("432/mix", 2 * 2)})
        self.change_rules(self.manager, RULES, {"lone_bonus": "fixed-multiplier"})
        self.assertEqual(self.entries("score")["DL9ZZA"], (10 * 4,))

    def test_nonsense_is_refused_beside_its_field(self):
        before = self.files(self.home)
        for field, typed, words in [
                ("144-mix", "6; 6", "greater than the one before"), ("144-mix", "1 2 3 4 5 6", "5 limits at most"),
                ("144-mix", "six", '"six" is no limit'), ("144-mix", "-6", "is no limit"),
                ("144-mix", "6,11,20", "is no limit"), ("10G-cw", "320", "Write metres up to 100"),
                ("144-wavelength", "208", "about 2.08 metres"), ("10G-weight-multiband", "0", "or leave it empty"),
                ("points-0", "4.5", "whole number from 0"), ("bonus", "", "whole number from 1"),
                ("least-entrants", "9" * 30, "whole number"), ("multiband-bands", "5", "more than the bands"),
                ("title", "", "Write a title"), ("downgrading", "perhaps", "Choose one")]:
            self.manager.open(RULES)
            page = self.expect(self.manager.press(PREVIEW, {field: typed}), 422, words)
            self.assertRegex(page.html, f'name="{field}" autofocus aria-invalid="true"')
            form = self.manager.form(PREVIEW)["fields"]
            self.expect(self.manager.post(RULES, {**form, field: typed, "do": "save"}), 422)
        self.manager.open(RULES)
        no_band = {f"{band['id']}-categories": "absent" for band in self.rules()["bands"]}
        self.expect(self.manager.press(PREVIEW, no_band), 422, "at least one band")
        self.assertEqual(self.files(self.home), before)

    def test_the_preview_shows_both_sessions_and_the_trophy_and_saves_nothing(self):
        for session in "2027-spring", "2027-autumn":
            self.enter("DL9ZZA", "432", "4 x 5 wl", session=session)
            self.enter("DL9ZZB", "432", "4 x 5 wl", mode="DG", worked=("G4YAA", "G4YAB", "G4YAC"), session=session)
        self.enter("DL9ZZC", "144", "1 x 5 wl")
        self.run_program("rule", self.home / "2027-spring", "category", "DL9ZZC", "144/D-mix", "--reason", "his wish")
        before = self.files(self.home)
        self.manager.open(RULES)
        page = self.expect(self.manager.press(PREVIEW, {"points-1": "2", "144-mix": "6"}), 200,
                           "Each QSO in digital modes: 1 → 2", "score 3, place 2 score 6, place 1 Prize",
                           "score 6, place 2 score 12, place 1 Prize", "1 new question would be open")
        self.assertLess(page.text.rindex("Spring session"), page.text.rindex("Autumn session"))
        self.assertEqual(self.files(self.home), before)
        self.manager.press("Back to the form")
        self.assertEqual(self.manager.form(PREVIEW)["fields"]["points-1"], "2")

    def test_a_form_sent_as_it_came_changes_nothing(self):
        for language, button in ("en", PREVIEW), ("it", "Guarda che cosa cambierebbe"):
            self.manager.headers["Accept-Language"] = language
            self.manager.open(RULES)
            self.assertNotIn('value="save"', self.expect(self.manager.press(button), 200).html)

    def test_changes_survive_a_kill_and_can_be_undone(self):
        original = self.files(self.home)["2027-spring/rules.json"]
        self.change_rules(self.manager, RULES, {"bonus": "5"})
        self.change_rules(self.manager, RULES, {"bonus": "6"})
        self.manager.press("Undo this change")
        self.server.stop(signal.SIGKILL)
        self.assertEqual([self.rules(name)["moves"]["bonus"] for name in ("2027-spring", "2027-autumn")], [5, 5])
        manager = Manager(self.app())
        page = self.expect(manager.open(at("2027-autumn", "rules")), 200, "6 → 5", "5 → 6", "10 → 5")
        page.body = page.body[page.body.rindex(b"<form"):]
        self.expect(manager.press("Go back to before this change"), 200, "5 → 10")
        manager.press("Save these rules")
        self.assertEqual((self.home / "2027-spring/rules.json").read_bytes(), original)

    def test_a_form_of_other_rules_is_not_taken(self):
        self.manager.open(RULES)
        self.manager.press(PREVIEW, {"bonus": "5"})
        self.change_rules(Manager(self.server), RULES, {"points-0": "5"})
        self.expect(self.manager.press("Save these rules"), 422, "The rules have changed since")
        self.assertEqual((self.rules()["moves"]["bonus"], self.rules()["points"][0]["points"]), (10, 5))

    def test_examples_that_no_longer_hold_are_left_out_and_notes_stay(self):
        rules = self.rules()
        rules["moves"]["note"] = "as agreed"
        for session in "2027-spring", "2027-autumn":
            self.write(f"home/{session}/rules.json", json.dumps(rules))
        self.change_rules(self.manager, RULES, {"10G-weight-microwave": "8"})
        self.assertEqual(self.rules()["examples"],
                         [each for each in rules["examples"] if each["name"] != "Microwave weights"])
        self.assertEqual(self.rules()["moves"], rules["moves"])

    def test_unlike_rules_show_everywhere_and_stop_the_trophy(self):
        """As a kill between the two sessions' files leaves them."""
        self.enter("DL9ZZA", "432", "4 x 5 wl")
        self.enter("DL9ZZA", "432", "4 x 5 wl", session="2027-autumn")
        rules = self.rules()
        rules["points"][0]["points"] = 5
        self.write("home/2027-autumn/rules.json", json.dumps(rules))
        for path in at("2027-spring"), at("2027-autumn", "publish"), "/home/":
            self.expect(self.manager.open(path), 200, "do not have the same rules")
        self.expect(self.manager.press("Publish the Trophy"), 409)
        self.expect(self.start_year(self.manager, 2028), 422, "where they need mending")
        self.expect(self.manager.open(RULES), 200, "Each QSO in CW/SSB: 4 → 5")
        self.manager.press("Use those of: Autumn session 2027")
        self.assertNotIn("do not have the same", self.manager.press("Save these rules").text)
        self.assertEqual(self.entries("points"), {"DL9ZZA": (5,)})

    def test_a_plain_folder_does_not_join_a_year_of_other_rules_unnoticed(self):
        self.run_program("init", "home/spring", "--session", "eme-2020-spring")
        self.change_rules(self.manager, at("spring", "rules"), {"points-0": "5"})
        self.write("home/autumn/a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-09-19 1800 G4YAA"]))
        self.expect(self.manager.open("/home/"), 200, "do not have the same rules")

    def test_a_damaged_file_shows_its_place_and_the_last_good_version(self):
        self.change_rules(self.manager, RULES, {"bonus": "5"})
        path = self.home / "2027-spring" / "rules.json"
        good = path.read_bytes()
        for damaged, place in [(b'{\n"format": 1,\n"id" "x"}', "rules.json:3"), (b"", "rules.json:1"),
                               (good.replace(b'"bonus":\t5', b'"bonus":\t"5"'), "moves.bonus"), (None, "rules.json")]:
            path.unlink() if damaged is None else path.write_bytes(damaged)
            self.expect(self.manager.open("/home/"), 200, "it needs mending", "Autumn session 2027")
            self.expect(self.manager.open(at("2027-spring")), 500, place, "The last good version is of", "10 → 5")
            self.expect(self.manager.press("Put these rules back"), 200, "The rules are saved")
            self.assertEqual(path.read_bytes(), good)
            if damaged:
                self.assertIn(damaged, self.files(self.home).values())

    def test_with_no_version_kept_the_other_session_or_the_program_has_good_rules(self):
        self.change_rules(self.manager, RULES, {"bonus": "5"})
        for sessions, bonus in (["2027-spring"], 5), (["2027-spring", "2027-autumn"], 10):
            for session in sessions:
                shutil.rmtree(self.home / session / ".rule-versions")
                self.write(f"home/{session}/rules.json", "{")
            self.expect(self.manager.open(RULES), 500, "No earlier version was kept")
            self.manager.press("Put these rules back")
            self.assertEqual(self.rules()["moves"]["bonus"], bonus)

    def test_an_hf_contest_has_its_points(self):
        shutil.copytree(ROOT / "samples" / "ari-dx-2022", self.home / "dx")
        self.manager.open(at("dx", "rules"))
        self.expect(self.manager.press(PREVIEW, {"points-2": "12"}), 200, "with an Italian station: 10 → 12", "DL9ZZA")

    def test_serve_changes_its_one_session(self):
        self.run_program("init", "other", "--session", "eme-2020-autumn")
        manager = Manager(self.serve("--session", "eme-2020-spring", "--trophy", self.dir / "other"))
        self.write("session/a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 1800 G4YAA"]))
        other = self.files(self.dir / "other")
        self.expect(self.change_rules(manager, "/manager/rules", {"points-0": "7"}), 200, "do not have the same rules")
        self.assertEqual((self.scores(), self.files(self.dir / "other")), ({"DL9ZZA": 7}, other))
        manager.press("Undo this change")
        self.assertEqual(self.scores(), {"DL9ZZA": 4})
