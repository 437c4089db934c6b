"""The row editor, and the operator's work in progress. CW is 4 points, and an Italian on CW doubles them."""

import html
import re
from urllib.parse import quote, urljoin

from serving import SPRING, Client, ServerTest, eme_log
from support import cabrillo

HEAD = "Call,DL9ZZA\nBand,432\nDate,Time,Call,Mode\n"
SHEET = (HEAD + "2020-04-04,18:00,G4YAA,CW\n2020-04-04,n/a,IK1ZZA,CW\n2020-04-04,?,G4YAB,CW\n").encode()
PHOTO = b"\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00\xff\xd9"
DETAILS = {"name": "Sample Operator", "locator": "JN58TD", "power": "500 W", "email": "op@example.org",
           "address": "1 Sample Street", "category": "Mix"}


def fields_of(page, kind="row-form"):
    form = re.search(rf'<form class="{kind}".*?</form>', page.html, re.S)[0]
    pairs = re.findall(r'<input[^>]* name="([^"]+)"[^>]* value="([^"]*)"', form)
    return {name: html.unescape(value) for name, value in pairs}


def focus_of(page):
    return re.search(r'name="([^"]+)" autofocus', page.html)[1]


class EditorTest(ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(*SPRING)

    def send(self, fields, files=None):
        answer = self.client.post(self.action, fields, files)
        if answer.status == 303:
            answer = self.client.get(urljoin(self.action, answer.headers["Location"]).split("#")[0])
        return answer

    def follow(self, page, text, number=0):
        href = re.findall(rf'href="([^"#]*)[^"]*">{text}</a>', page.html)[number]
        return self.client.get(urljoin(self.action, html.unescape(href)))

    def save(self, page, do="save", **changes):
        return self.send({**fields_of(page), "do": do, **changes})


class Manager(EditorTest):
    action = "/manager/row"

    def setUp(self):
        super().setUp()
        self.client = self.manager(self.server)
        self.client.post("/manager/add", {"arrived": "2020-04-10"}, [("a.csv", SHEET)])
        self.entry = self.client.get("/manager/entry?call=DL9ZZA")

    def test_faulty_rows_stand_in_place_and_are_mended_one_after_another(self):
        self.assertRegex(self.entry.text, r"18:00 G4YAA .*Sent as: .*n/a.*IK1ZZA.*Sent as: .*G4YAB")
        page = self.follow(self.entry, "Mend", 1)
        self.assertEqual(([fields_of(page)[name] for name in ("date", "time", "call", "mode", "band")], focus_of(page)),
                         (["2020-04-04", "n/a", "IK1ZZA", "CW", "432"], "time"))
        page = self.expect(self.save(page, time="1810"), 200, "Ruling 1 is recorded", "corrected by ruling 1")
        self.assertEqual(fields_of(page)["call"], "G4YAB")
        page = self.expect(self.save(page, "strike"), 200, "struck by ruling 2")
        self.assertEqual((self.scores(), self.json("score", self.folder)["questions"]), ({"DL9ZZA": 16}, []))
        self.assertIn(SHEET, self.stored())
        self.send({**fields_of(page, "undo"), "undo": "1"})
        self.assertEqual(self.scores(), {"DL9ZZA": 4})

    def test_a_mistake_is_refused_beside_its_field_with_nothing_lost(self):
        typed = {"date": "5 April", "time": '"><b>25:61', "call": "ik1zzb", "reason": "by mail"}
        page = self.expect(self.save(self.follow(self.entry, "Mend", 1), **typed), 422)
        self.assertEqual({name: fields_of(page)[name] for name in typed}, typed)
        self.assertRegex(page.html, r'name="time" autofocus aria-invalid[^>]*><small class="fault">[^<]*21:35')
        self.assertNotIn("<b>25", page.html)
        self.expect(self.save(page, time="23.59"), 200, "2020-04-05 23:59 IK1ZZB", "DL9ZZA on 432 MHz")

    def test_rows_are_added_one_after_another_and_an_unchanged_one_makes_no_ruling(self):
        self.assertNotIn("is recorded", self.save(self.follow(self.entry, "Mend")).text)
        page = self.save(self.follow(self.entry, "Add a QSO"), "add", time="1900", call="G4YAC", date="5/4")
        page = self.save(page, "add", time="1910", call="G4YAD")
        self.expect(page, 200, "2020-04-05 19:10 G4YAD CW 432", "entered by ruling 2")
        self.assertEqual(self.scores(), {"DL9ZZA": 12})

    def test_a_log_that_makes_no_entry_is_mended_on_its_files_page(self):
        self.client.post("/manager/add", {"arrived": "2020-04-10"},
                         [("b.cbr", cabrillo("G8ZZG", ["432 CW 2020-07-14 1800 G4YAA"]).encode())])
        page = self.follow(self.client.get("/manager/log?file=" + quote("received/0002/b.cbr")), "Mend")
        self.assertEqual(focus_of(page), "date")
        self.save(page, date="Sat")
        self.assertEqual(self.scores()["G8ZZG"], 4)

    def test_a_form_for_a_row_that_has_changed_is_refused(self):
        loose = self.write("session/c.csv", HEAD.replace("DL9ZZA", "G8ZZG") + "2020-04-04,18:00,G4YAA,CW\n")
        page = self.follow(self.client.get("/manager/entry?call=G8ZZG"), "Mend")
        loose.write_text(loose.read_text().replace("G4YAA", "G4YAB"))
        self.expect(self.save(page, "strike"), 422, "that row is another now")
        self.assertEqual(self.scores()["G8ZZG"], 4)


class Operator(EditorTest):
    action = "/check"

    def setUp(self):
        super().setUp()
        self.client = Client(self.server)

    def draft(self, page):
        return {"draft": re.search(r'name="draft" value="(\w+)"', page.html)[1]}

    def test_edits_are_in_what_is_downloaded_and_submitted(self):
        page = self.follow(self.client.check(("a.csv", SHEET)), "Mend the faulty rows")
        page = self.expect(self.save(page, time="25:00"), 200, "is not understood")
        self.assertEqual(fields_of(page)["time"], "25:00")
        self.expect(self.client.post("/submit", self.draft(page)), 422, "not understood")
        page = self.save(self.save(page, time="18.10"), "strike")
        page = self.save(self.follow(page, "Add a QSO"), "add", time="1900", call="g4yac", mode="Q65")
        self.expect(page, 200, "DL9ZZA on 432 MHz Score 18")
        self.assertNotIn("To fix", page.text)
        self.assertNotIn("ruling", page.text)
        for format in ("xlsx", "cbr", "adi"):
            copy = self.client.post(f"/download?format={format}", self.draft(page))
            checked = self.json("check", self.write(f"copy.{format}", copy.body))
            self.assertEqual((checked["entries"][0]["base_score"], checked["questions"]), (18, []))
        self.expect(self.client.post("/submit", self.draft(page)), 200, "safely stored")
        self.assertEqual(self.scores(), {"DL9ZZA": 18})

    def test_an_edit_is_undone_and_goes_with_its_file(self):
        page = self.save(self.follow(self.client.check(("a.cbr", eme_log("DL9ZZA"))), "Mend"), "strike")
        self.expect(page, 200, "Score 4 ")
        page = self.expect(self.send({**fields_of(page, "undo"), "undo": "1"}), 200, "Score 16")
        page = self.save(self.follow(page, "Mend"), "strike")
        page = self.save(self.follow(page, "Add a QSO"), "add", time="1900", call="G4YAC", mode="CW")
        page = self.send({**self.draft(page), "files": "replace"}, [("a.cbr", eme_log("DL9ZZA", ["IK1ZZB"]))])
        self.expect(page, 200, "Score 16", "IK1ZZB", "G4YAC")

    def test_from_wsjtx_and_typed_cw_to_an_excel_log_that_is_ready(self):
        wsjtx = b"2020-04-04,18:00:00,2020-04-04,18:06:00,IK1ZZA,JN45,144.120000,JT65,-21,-19,,,\n"
        page = self.expect(self.client.check(("wsjtx.log", wsjtx)), 200, "without your call")
        page = self.send({**self.draft(page), **DETAILS, "call": "DL9ZZA", "antenna-144": "2 x 8.32 m"})
        page = self.save(self.follow(page, "Add a QSO"), "add", time="2000", call="IK1ZZA", mode="CW")
        self.assertEqual(focus_of(page), "time")
        page = self.expect(self.save(page, "add", time="2030", call="G4YAA"), 200,
                           "Ready to send", "Score 27 Category 144/B-mix")
        log = self.write("DL9ZZA.xlsx", self.client.post("/download?format=xlsx", self.draft(page)).body)
        self.assertIn("ready to send", self.run_program("check", log).stdout.lower())
        self.run_program("add", self.folder, log, "--arrived", "2020-04-10")
        results = self.json("score", self.folder)
        self.assertEqual([(entry["base_score"], entry["entered"]) for entry in results["entries"]], [(27, "144/B-mix")])
        self.assertEqual(results["questions"], [])

    def test_an_empty_log_takes_typed_pasted_and_dropped_qsos_and_is_cleared(self):
        page = self.expect(self.send({"start": "1", "call": "DL9ZZA"}), 200, "Your log is empty")
        page = self.save(page, "add", time="1800", call="G4YAA", mode="CW", band="70cm")
        page = self.expect(self.save(self.follow(page, "Mend"), call="IK1ZZA"), 200, "DL9ZZA on 432 MHz Score 8")
        page = self.send({**self.draft(page), "text": "Date\tTime\tCall\tMode\n4/4\t19:00\tG4YAB\tCW\n"})
        for other in ("G4YAC", "G4YAD"):
            page = self.send({**self.draft(page), "files": "add"}, [("a.cbr", eme_log("DL9ZZA", [other]))])
        self.expect(page, 200, "Score 32")
        page = self.expect(self.send({**self.draft(page), "remove": "a.cbr"}), 200, "Score 24")
        self.assertNotIn("G4YAC", page.text)
        self.expect(self.send({**self.draft(page), "clear": "1"}), 200, "Drop your log here")
        self.expect(self.client.post("/submit", self.draft(page)), 422)

    def test_a_likely_value_is_one_click_away_for_a_slip_and_for_midnight(self):
        page = self.send({"start": "1", "call": "DL9ZZA"})
        page = self.save(page, "add", time="2350", call="1K4ZZE", mode="CW", band="432")
        page = self.expect(self.send(fields_of(page, "suggestion")), 200, "IK4ZZE", "Score 8")
        page = self.save(self.follow(page, "Add a QSO"), "add", time="0010", call="G4YAA")
        self.expect(page, 200, "if midnight has passed")
        page = self.expect(self.send(fields_of(page, "suggestion")), 200, "2020-04-05 00:10 G4YAA")
        self.assertNotIn("midnight", page.text)

    def test_a_wrong_band_is_changed_in_all_rows_and_undone_in_all(self):
        page = self.save(self.follow(self.client.check(("a.cbr", eme_log("DL9ZZA"))), "Mend"), band="23cm", alike="on")
        self.expect(page, 200, "DL9ZZA on 1.2 GHz Score 16")
        self.expect(self.send({**fields_of(page, "undo"), "undo": "1"}), 200, "DL9ZZA on 432 MHz Score 16")

    def test_a_slip_stands_in_its_field_and_only_its_own_row_is_red(self):
        qso = "<CALL:5>{}<QSO_DATE:8>{}<TIME_ON:4>1800<BAND:4>70cm<MODE:2>CW<EOR>"
        line = "<EOH>" + qso.format("G4YAA", "20200404") + qso.format("G4YAB", "20200434")
        page = self.client.check(("a.adi", line.encode()))
        self.assertEqual(page.html.count('<tr class="faulty'), 1)
        page = self.follow(page, "Mend the faulty rows")
        self.assertEqual((fields_of(page)["call"], fields_of(page)["date"], focus_of(page)),
                         ("G4YAB", "20200434", "date"))

    def test_two_files_without_a_band_each_get_their_own(self):
        sheet = "Call,DL9ZZA\nDate,Time,Call,Mode\n2020-04-04,18:00,{},CW\n"
        page = self.client.check(("a.csv", sheet.format("G4YAA").encode()), ("b.csv", sheet.format("IK1ZZA").encode()))
        self.expect(page, 200, "without its band", "Band of a.csv", "Band of b.csv")
        page = self.send({**self.draft(page), "band-a.csv": "144", "band-b.csv": "432"})
        self.expect(page, 200, "DL9ZZA on 144 MHz Score 4 ", "DL9ZZA on 432 MHz Score 8 ")

    def test_a_part_of_an_entry_is_not_shown_as_its_score(self):
        page = self.client.check(("a.cbr", eme_log("DL9ZZA")), ("b.cbr", eme_log("DL9ZZA", ["G4YAC"])),
                                 ("c.pdf", b"%PDF-1.4"))
        self.assertNotIn("Score", page.text.replace("Scored with", ""))
        self.expect(self.send(fields_of(page, "unreadable")), 200, "Score 24")

    def test_an_hf_row_has_its_exchange(self):
        self.client = Client(self.serve("--session", "ari-dx-2022", folder="dx"))
        log = cabrillo("DL9ZZA", ["14025 CW 2022-05-07 1300 K1YAA"], CATEGORY_MODE="CW", CATEGORY_POWER="LOW")
        page = self.follow(self.client.check(("dx.cbr", log.encode())), "Mend")
        self.expect(self.save(page, call="IK2ZZB", exchange="mi"), 200, "Score 10 ", "Multipliers 1 ")
        self.client.post("/submit", self.draft(page))
        self.assertEqual(self.scores(), {"DL9ZZA": 10})

    def test_pasted_lines_that_cannot_be_read_come_back(self):
        page = self.expect(self.send({"text": "Dear <b>manager\nno QSOs"}), 200, "not a log that can be read")
        self.assertIn("\nDear &lt;b&gt;manager\nno QSOs", page.html)

    def test_a_photo_beside_the_log_is_no_fault(self):
        log = eme_log("DL9ZZA")
        page = self.expect(self.client.check(("dish.jpg", PHOTO), ("a.cbr", log)), 200, "Submit the log")
        self.assertNotIn("To fix", page.text)
        self.client.post("/submit", {**self.draft(page), "call": "DL9ZZB"})
        self.assertIn(log, self.stored())
        self.assertEqual(self.scores(), {"DL9ZZB": 16})
        self.expect(self.client.check(("dish.jpg", PHOTO)), 200, "A picture is not read as a log")
