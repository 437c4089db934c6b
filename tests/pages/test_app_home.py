"""The list of years: starting one, what it shows of each, and publishing."""

import json
import shutil
import signal

from homes import HomeTest, Manager, at
from serving import Client
from support import DATA, ROOT, cabrillo

LOGO = (ROOT / "docs" / "images" / "template.png").read_bytes()


def log(call, day, *worked):
    """CW on 432 MHz: 4 points a QSO, and 2 multipliers for an Italian."""
    qsos = [f"432 CW {day} 180{minute} {other}" for minute, other in enumerate(worked)]
    return f"{call}.cbr", cabrillo(call, qsos, CATEGORY_MODE="MIXED").encode()


class HomeListTest(HomeTest):
    def setUp(self):
        super().setUp()
        self.server = self.app()
        self.manager = Manager(self.server)

    def session(self, name):
        return json.loads((self.home / name / "session.json").read_text())

    def put(self, session, *logs):
        for name, content in logs:
            self.write(f"home/{session}/{name}", content)

    def test_a_year_is_two_whole_session_folders(self):
        self.expect(self.start_year(self.manager, **{"spring-address": "logs@example.org"}), 200,
                    "ARI Italian EME Trophy 2027", "Spring session 2027 10–11 April 2027",
                    "Autumn session 2027 25–26 September 2027")
        self.server.stop(signal.SIGKILL)
        self.assertEqual(self.session("2027-autumn")["address"], "logs@example.org")
        for name, day in ("2027-spring", "2027-04-11"), ("2027-autumn", "2027-09-25"):
            shutil.move(self.home / name, self.dir / name)
            self.write(f"{name}/DL9ZZA.cbr", log("DL9ZZA", day, "IK1ZZA", "G4YAA")[1])
        trophy = self.json("trophy", "2027-spring", "2027-autumn")
        self.assertEqual([(entry["call"], entry["scores"]) for entry in trophy["entries"]], [("DL9ZZA", [16, 16])])

    def test_slips_in_the_dates_are_refused_beside_their_field(self):
        for field, typed, words in [
                ("spring-end", "2027-04-09", "before the first"), ("spring-end", "2027-05-11", "weeks after"),
                ("spring-start", "0027-04-10", "four digits"), ("autumn-start", "", "four digits"),
                ("spring-address", "a@b.it\r\nBcc: c@d.it", "one e-mail address")]:
            page = self.expect(self.start_year(self.manager, **{field: typed}), 422, words)
            self.assertRegex(page.html, f'name="{field}"( required)? autofocus aria-invalid="true"')
        for first, last, words in [("2027-04-11", "2027-04-12", "the other session's"),
                                   ("2027-03-06", "2027-03-07", "after the spring one"),
                                   ("2028-09-23", "2028-09-24", "Look at the year")]:
            self.expect(self.start_year(self.manager, **{"autumn-start": first, "autumn-end": last}), 422, words)
        self.assertEqual(self.files(self.home), {})
        self.start_year(self.manager)
        self.expect(self.start_year(self.manager), 422, "2027 is in the list already")

    def test_a_year_takes_rules_logo_signer_and_address_from_the_year_before(self):
        self.start_year(self.manager, **{"spring-address": "logs@example.org"})
        self.change_rules(self.manager, at("2027-spring", "rules"), {"points-0": "5"})
        self.manager.open(at("2027-autumn", "publish"))
        self.manager.press("Save", {"signer": "IK1ZZZ"}, [("logo.png", LOGO)])
        self.manager.open("/home/")
        self.manager.press("Open the sample year")
        self.start_year(self.manager, 2028)
        self.start_year(self.manager, 2030)
        for name in "2027-spring", "2028-spring", "2028-autumn", "2030-autumn":
            held = self.files(self.home / name)
            self.assertEqual((held[".letterhead/logo.png"], held[".letterhead/signer.txt"]), (LOGO, b"IK1ZZZ"))
            self.assertEqual(json.loads(held["rules.json"])["points"][0]["points"], 5)
            self.assertEqual(self.session(name)["address"], "logs@example.org")

    def test_a_logo_of_one_session_serves_both_and_is_removed_from_both(self):
        self.start_year(self.manager)
        self.write("home/2027-spring/.letterhead/logo.png", LOGO)
        self.manager.open(at("2027-autumn", "publish"))
        self.manager.press("Save", {"signer": "IK1ZZZ"}, [])
        self.assertEqual([path.read_bytes() for path in self.home.glob("*/.letterhead/logo.png")], [LOGO, LOGO])
        self.manager.press("Remove the logo", files=[])
        self.assertEqual([path.name for path in self.home.glob("*/.letterhead/*")], ["signer.txt"] * 2)

    def test_an_hf_contest_gets_the_hours_of_its_rules(self):
        self.manager.open("/home/contest")
        page = self.manager.press("Start with these dates",
                                  {"rules": "ari-dx", "start": "2027-05-01", "end": "2027-05-02"})
        self.expect(page, 200, "ARI International DX Contest 2027")
        self.assertNotIn("Trophy", page.text)
        session = self.session("2027-ari-dx")
        self.assertEqual((session["start"], session["end"]), ("2027-05-01T12:00Z", "2027-05-02T11:59Z"))
        self.manager.open("/home/contest")
        self.expect(self.manager.press("Start with these dates", {"rules": "../x.json"}), 400)

    def test_the_sample_year_is_said_to_be_made_up_and_stays_apart_from_a_real_2020(self):
        self.run_program("init", "home/spring", "--session", "eme-2020-spring")
        self.manager.open("/home/")
        page = self.expect(self.manager.press("Open the sample year"), 200, "the logs are made up", "37 logs",
                           "Start the other session")
        self.assertEqual(page.html.count('class="card year"'), 2)
        self.expect(self.manager.open(at("sample-2020-autumn")), 200, "Its logs are made up")
        self.assertEqual(self.json("score", self.home / "sample-2020-spring")["entries"],
                         self.json("score", ROOT / "samples" / "2020-spring")["entries"])

    def test_folders_that_are_there_appear(self):
        for name in "eme", "dx", "classic":
            shutil.copytree(DATA / "format-1" / name, self.home / name)
        self.run_program("init", self.home / "eme", "--name", "<b>Primavera")
        before = self.json("score", self.home / "eme")
        self.put("città  & #1", log("DL9ZZA", "2020-09-19", "IK1ZZA"))
        self.put("undated", log("DL9ZZA", "2026-04-11", "IK1ZZA"))
        self.run_program("score", self.home / "eme", "-o", self.home / "results")
        page = self.expect(self.manager.open("/home/"), 200, "<b>Primavera", "19–20 September 2020", "needs its dates",
                           f"{len(before['files'])} logs", "Publish the Trophy", "ARI International DX Contest")
        self.assertEqual((page.html.count('class="card year"'), page.html.count("<b>")), (4, 0))
        self.assertFalse((self.home / "città  & #1" / "session.json").exists())
        self.expect(self.manager.open(at("città  & #1", "logs")), 200, "DL9ZZA")
        self.expect(self.manager.get("/home/backup.zip?year=citt%C3%A0%20%20%26%20%231"), 200)
        self.expect(self.manager.open(at("undated")), 200, "Which session is this?")
        self.manager.press("Start with these dates")
        self.assertEqual(self.session("undated")["start"], "2026-04-11T00:00Z")
        self.assertEqual(self.json("score", self.home / "eme"), before)

    def test_a_lone_session_gets_its_other_one(self):
        self.run_program("init", "home/fall", "--start", "2027-09-25", "--end", "2027-09-26")
        self.manager.open("/home/other-session?year=fall")
        page = self.manager.press("Start with these dates", {"start": "2027-04-10", "end": "2027-04-11"})
        self.expect(page, 200, "Spring session 2027", "when both sessions have logs")

    def test_a_copied_folder_is_no_third_session(self):
        self.start_year(self.manager)
        shutil.copytree(self.home / "2027-spring", self.home / "2027-spring - Copy")
        self.change_rules(self.manager, at("2027-autumn", "rules"), {"bonus": "5"})
        bonus = {path.parent.name: json.loads(path.read_text())["moves"]["bonus"]
                 for path in self.home.glob("*/rules.json")}
        self.assertEqual(bonus, {"2027-spring": 5, "2027-autumn": 5, "2027-spring - Copy": 10})

    def test_the_list_follows_every_change_of_a_folder(self):
        self.start_year(self.manager)
        self.put("2027-spring", log("DL9ZZA", "2027-04-10", "IK1ZZA"))
        self.expect(self.manager.open("/home/"), 200, "1 log no open question not published")
        self.put("2027-spring", ("card.pdf", b"%PDF-1.4\n"))
        self.expect(self.manager.open("/home/"), 200, "2 logs 1 open question")
        self.run_program("rule", self.home / "2027-spring", "ignore", "card.pdf", "--reason", "a card")
        self.expect(self.manager.open("/home/"), 200, "no open question")

    def test_publishing_leaves_files_and_says_when_they_are_out_of_date(self):
        self.start_year(self.manager)
        self.put("2027-spring", log("DL9ZZA", "2027-04-10", "IK1ZZA"))
        self.put("2027-autumn", log("DL9ZZA", "2027-09-25", "IK1ZZA", "G4YAA"))
        self.manager.open(at("2027-spring", "publish"))
        self.expect(self.manager.press("Publish the results"), 200, "Put all that is in this folder", "2027-spring")
        self.manager.open("/home/")
        page = self.expect(self.manager.press("Publish the Trophy"), 200, "2027-trophy")
        self.assertNotIn("changed since", page.text)
        self.assertEqual(page.html.count('class="card year"'), 1)
        published = self.home / "published"
        self.assertTrue((published / "2027-spring/public/certificates/DL9ZZA.pdf").exists())
        self.assertEqual(json.loads((published / "2027-trophy/public/trophy.json").read_text())["entries"][0]["score"],
                         4 * 2 + 8 * 2)
        self.put("2027-spring", log("G4YAA", "2027-04-10", "DL9ZZA"))
        self.assertEqual(self.manager.open("/home/").text.count("changed since it was published"), 2)
        self.expect(self.manager.open(at("2027-spring", "publish")), 200, "Something has changed")
        self.assertNotIn("Something has changed", self.manager.press("Publish again").text)
        self.assertIn("G4YAA", (published / "2027-spring/public/results.csv").read_text(encoding="utf-8"))

    def test_dates_deadline_and_address_can_be_corrected(self):
        self.start_year(self.manager)
        self.change_rules(self.manager, at("2027-spring", "rules"), {"points-0": "5"})
        self.put("2027-spring", log("DL9ZZA", "2027-04-17", "G4YAA"))
        self.manager.open(at("2027-spring", "init?lang=it"))
        self.manager.open(at("2027-spring", "dates?lang=it"))
        self.manager.headers["Accept-Language"] = "it"
        self.expect(self.manager.press("Salva", {"deadline": "2027-04-01"}), 422, "Il termine deve")
        self.manager.press("Salva", {"start": "2027-04-17", "end": "2027-04-18", "from": "6.30",
                                     "deadline": "2027-05-31", "address": "eme@example.org"})
        session = self.session("2027-spring")
        self.assertEqual([session[key] for key in ("name", "start", "end", "deadline")],
                         ["Spring session 2027", "2027-04-17T06:30Z", "2027-04-19T00:00Z", "2027-06-01T00:00Z"])
        self.assertEqual(self.session("2027-autumn")["address"], "eme@example.org")
        self.assertEqual(self.json("score", self.home / "2027-spring")["entries"][0]["points"], 5)
        self.manager.press("Salva")
        self.assertEqual(self.session("2027-spring"), session)

    def test_a_year_that_is_set_aside_loses_nothing(self):
        self.start_year(self.manager)
        before = self.files(self.home)
        self.manager.open("/home/set-aside?year=2027-autumn")
        self.expect(self.manager.press("Set aside"), 200, "It is set aside")
        self.assertEqual(self.files(self.home / "set-aside" / "1"), before)
        self.expect(self.manager.open("/home/"), 200, "There is no contest here yet")

    def test_nothing_is_done_without_the_link_and_the_token(self):
        self.start_year(self.manager)
        before = self.files(self.home)
        for path in "/home/", "/home/backup.zip", at("2027-spring", "backup.zip"), at("2027-spring", "rules"):
            self.expect(Client(self.server).get(path), 403)
        for path in "/home/sample", "/home/set-aside", at("2027-spring", "other-rules"):
            self.expect(self.manager.post(path, {"year": "2027-spring", "version": "good"}), 403)
        self.assertEqual(self.files(self.home), before)

    def test_the_guide_is_in_both_languages(self):
        self.expect(self.manager.open("/home/guide"), 200, "Add the logs", "Keep a backup")
        self.expect(self.manager.open("/home/guide?lang=it"), 200, "Aggiungi i log", "Tieni una copia di sicurezza")
