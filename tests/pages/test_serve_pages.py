"""What the server's pages do with logs, rulings and folders, without a browser."""

import html
import io
import re
import shutil
import struct
import subprocess
import zipfile
import zlib

from serving import SPRING, Client, ServerTest, eme_log
from support import DATA, ROOT, cabrillo

NASTY = "=1+1 <script>"


def draft_of(answer):
    return re.search(r'name="draft" value="(\w+)"', answer.html)[1]


def offered(answer, *parts):
    """The first ruling on the page that has all these parts."""
    rulings = map(html.unescape, re.findall(r'name="ruling" value="([^"]*)"', answer.html))
    return next(ruling for ruling in rulings if all(part in ruling for part in parts))


def one_pixel_png():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(b"\0\1\2\3")) + chunk(b"IEND", b""))


class Operator(ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(*SPRING)
        self.visitor = Client(self.server)

    def test_every_format_scores_the_same(self):
        for path in sorted((DATA / "one-log-many-ways").iterdir()):
            with self.subTest(path.name):
                self.expect(self.visitor.check((path.name, path.read_bytes())), 200,
                            "DL9ZZA on 144 MHz Score 405 Category 144/B-mix")

    def test_what_makes_no_entry_is_explained_and_not_stored(self):
        before = self.stored()
        autumn = cabrillo("DL9ZZA", ["432 CW 2020-09-19 1800 G4YAA"]).encode()
        for content, why in ((b"%PDF-1.4\n", "PDF"), (b"", "empty"), (autumn, "makes no entry")):
            page = self.expect(self.visitor.check(("log", content)), 200, why)
            self.assertNotIn("Submit the log", page.text)
            self.expect(self.visitor.submit("log", content), 422)
        self.assertEqual(self.stored(), before)

    def test_the_form_supplies_a_call_and_a_band(self):
        sheet = b"Date,Time,Call,Mode\n2020-04-04,18:00,IK1ZZA,CW\n"
        page = self.expect(self.visitor.check(("log.csv", sheet)), 200, "cannot be submitted")
        self.assertNotIn("--", page.text)
        self.assertIn('name="band"', page.html)
        fields = {"draft": draft_of(page), "call": "dl9zza", "band": "432"}
        self.expect(self.visitor.post("/submit", fields), 200, "safely stored")
        self.assertEqual(self.scores(), {"DL9ZZA": 8})

    def test_each_band_has_its_own_antenna(self):
        log = cabrillo("DL9ZZA", ["144 DG 2020-04-04 1800 G4YAA", "1.2G DG 2020-04-04 1900 G4YAA"])
        page = self.visitor.check(("a.cbr", log.encode()))
        self.expect(page, 200, "Antenna on 144 MHz", "Antenna on 1.2 GHz")
        self.visitor.post("/submit", {"draft": draft_of(page), "antenna-144": "4 x 3 wl",
                                      "antenna-1.2G": "3 m dish"})
        self.assertEqual([entry["entered"] for entry in self.json("score", self.folder)["entries"]],
                         ["144/C-mix", "1.2G/A-mix"])

    def test_several_files_go_in_as_one_log(self):
        digital = cabrillo("DL9ZZA", ["432 DG 2020-04-04 2000 IK1ZZA"]).encode()
        page = self.visitor.check(("cw.cbr", eme_log("DL9ZZA")), ("jt.cbr", digital))
        self.expect(page, 200, "merged into one log", "Score 27")
        for format in ("xlsx", "cbr", "adi"):
            copy = self.visitor.post(f"/download?format={format}", {"draft": draft_of(page)})
            checked = self.json("check", self.write(f"copy.{format}", copy.body))
            self.assertEqual(checked["entries"][0]["base_score"], 27)
        self.expect(self.visitor.post("/submit", {"draft": draft_of(page)}), 200)
        self.assertEqual(self.scores(), {"DL9ZZA": 27})
        self.expect(self.visitor.check(("a.cbr", digital), ("b.cbr", eme_log("G8ZZG"))), 200,
                    "cannot be merged")

    def test_a_name_stays_text_on_every_page(self):
        log = cabrillo("DL9ZZA", ["144 DG 2020-04-04 1800 G4YAA"], NAME=NASTY, X_ANTENNA=NASTY,
                       SOAPBOX=NASTY, ADDRESS=f'"{NASTY}', GRID_LOCATOR=NASTY).encode()
        manager = self.manager(self.server)
        pages = [self.visitor.check((NASTY, log)), self.visitor.submit(NASTY, log, power=NASTY),
                 manager.post("/manager/add", files=[(NASTY, b"%PDF-1.4")])]
        manager.post("/manager/rule", {"kind": "antenna", "subject": "DL9ZZA", "value": NASTY,
                                       "reason": NASTY})
        pages += [manager.get("/manager/" + page) for page in (
            "?ruled=1", "logs", "entry?call=DL9ZZA", "rulings", "results/",
            "results/stations/DL9ZZA.html", "rule?kind=ignore&subject=%3D1%2B1%20%3Cscript%3E")]
        for page in pages:
            self.assertNotIn("<script>", page.html)
        for page in pages[:1] + pages[3:]:
            self.assertIn(NASTY, page.text)

    def test_the_language_is_the_visitors_own(self):
        answer = self.expect(self.visitor.get("/logs?lang=it"), 200, "Log ricevuti")
        italian = Client(self.server, Cookie=answer.headers["Set-Cookie"].split(";")[0])
        self.expect(italian.get("/nothing"), 404, "Questa pagina non esiste")
        self.expect(self.visitor.get("/nothing"), 404, "no such page")
        self.expect(Client(self.server, Accept_Language="it-IT,it;q=0.9").get("/"), 200, "Il tuo log")


class Manager(ServerTest):
    def serve_sample(self, name, *options):
        shutil.copytree(ROOT / "samples" / name, self.dir / name)
        return self.serve(*options, folder=name)

    def test_a_plain_folder_gives_the_command_lines_results(self):
        manager = self.manager(self.serve_sample("2020-spring"))
        self.run_program("score", self.folder, "-o", "out")
        for path in ("results.json", "results.csv"):
            self.assertEqual(manager.get("/manager/results/" + path).body,
                             (self.dir / "out" / "public" / path).read_bytes())
        self.assertEqual(manager.get("/manager/original?file=DL9ZZA.xls").body,
                         (self.folder / "DL9ZZA.xls").read_bytes())

    def test_an_hf_qso_that_the_rules_struck_can_be_accepted(self):
        manager = self.manager(self.serve_sample("ari-dx-2022"))
        before = self.scores()
        page = self.expect(manager.get("/manager/findings"), 200, "The call is JA6ZZD",
                           "Busted exchange", "struck by the rules")
        self.expect(manager.post("/manager/rule", {"ruling": offered(page, "accept", "JA6ZLD")}), 303)
        self.assertGreater(self.scores()["IK2ZZB"], before["IK2ZZB"])

    def test_all_findings_of_a_kind_are_struck_at_once(self):
        manager = self.manager(self.serve(*SPRING))
        manager.post("/manager/add", files=[("a", eme_log("DL9ZZA", ["G8ZZG", "K1ZZH", "F4YAA"])),
                                            ("b", eme_log("G8ZZG", ["F4YAA"])),
                                            ("c", eme_log("K1ZZH", ["F4YAA"]))])
        ruling = offered(manager.get("/manager/findings"), "strike-all", "not-in-log")
        self.expect(manager.post("/manager/rule", {"ruling": ruling}), 303)
        self.assertEqual(self.scores()["DL9ZZA"], 4)

    def test_a_faulty_ruling_comes_back_with_what_was_typed(self):
        manager = self.manager(self.serve(*SPRING))
        manager.post("/manager/add", files=[("a.cbr", eme_log("DL9ZZA"))])
        ruling = {"kind": "locator", "subject": "DL9ZZA", "value": "Munich", "reason": "by mail"}
        answer = self.expect(manager.post("/manager/rule", ruling), 422, "Nothing was recorded")
        self.assertIn('value="Munich"', answer.html)
        self.expect(manager.post("/manager/rule", {**ruling, "subject": "G8ZZG", "value": "JN58"}), 422)
        self.expect(manager.post("/manager/rule", {**ruling, "kind": "none"}), 400)
        self.expect(manager.get("/manager/rulings"), 200, "no ruling yet")

    def test_a_zip_gives_a_receipt_for_each_log_and_a_late_day_a_question(self):
        manager = self.manager(self.serve(*SPRING))
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as logs:
            for call in ("DL9ZZA", "G8ZZG"):
                logs.writestr(f"{call}.cbr", eme_log(call))
        files = [("logs.zip", archive.getvalue())]
        self.expect(manager.post("/manager/add", {"arrived": "soon"}, files), 400)
        self.expect(manager.post("/manager/add", {"arrived": "2020-05-05"}, files), 200, "2 files")
        manager.post("/manager/add", {"arrived": "2020-05-06"}, [("c.cbr", eme_log("K1ZZH"))])
        self.expect(manager.get("/manager/"), 200, "1 Open questions", "late log of K1ZZH")

    def test_the_logo_must_be_a_png_and_is_no_log(self):
        manager = self.manager(self.serve_sample("2020-spring"))
        before = self.json("score", self.folder)

        def has_logo():
            pdf = self.write("a.pdf", manager.get("/manager/results/certificates/DL9ZZA.pdf").body)
            return b" image " in subprocess.check_output(["pdfimages", "-list", pdf])
        self.expect(manager.post("/manager/letterhead", files=[("a.png", one_pixel_png())]), 303)
        self.expect(manager.post("/manager/letterhead", files=[("b.png", b"GIF89a")]), 422, "PNG")
        self.assertTrue(has_logo())
        self.assertEqual(self.json("score", self.folder), before)
        self.expect(manager.post("/manager/letterhead", {"remove": "logo"}, []), 303)
        self.assertFalse(has_logo())

    def test_the_trophy_is_public_once_both_sessions_are(self):
        autumn = self.serve_sample("2020-autumn")
        spring = self.serve_sample("2020-spring", "--trophy", self.dir / "2020-autumn")
        for server, status in ((spring, 404), (autumn, 200)):
            self.manager(server).post("/manager/publish", {"published": "yes"})
            self.expect(Client(spring).get("/trophy/"), status)
        bundle = self.manager(spring).get("/manager/trophy/public.zip").body
        self.assertIn("index.html", zipfile.ZipFile(io.BytesIO(bundle)).namelist())

    def test_a_new_folder_takes_no_logs_until_it_has_dates(self):
        server = self.serve()
        manager = self.manager(server)
        self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 503, "not opened")
        dates = {"rules": "eme-2020", "start": "2027-04-10", "end": "2027-04-11"}
        self.expect(manager.post("/manager/init", {**dates, "end": "2027-04-01"}), 422)
        self.expect(manager.post("/manager/init", {**dates, "rules": "../rules.json"}), 400)
        self.expect(manager.post("/manager/init", dates), 303)
        self.expect(Client(server).get("/"), 200, "2027-04-11 24:00 UTC")
        self.expect(manager.post("/manager/init", {**dates, "rules": "ari-dx"}), 303)
        self.expect(Client(server).get("/"), 200, "2027-04-10 12:00 UTC")
        self.expect(manager.post("/manager/init", {"session": "eme-2020-spring"}), 303)
        self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 200)
        self.expect(manager.post("/manager/init", dates), 422, "has entries already")


class Starting(ServerTest):
    def test_wrong_options_are_named(self):
        for options in (("--port", "70000"), ("--max-upload", "0"), ("--listen", "here"),
                        ("--url", "club.test", "--port", "0")):
            self.assertIn(options[0], self.run_program("serve", "new", *options, status=2).stderr)
        self.assertFalse((self.dir / "new").exists())

    def test_a_port_that_is_taken_and_another_sessions_folder(self):
        server = self.serve(*SPRING)
        taken = self.run_program("serve", self.folder, "--port", server.port, status=1)
        self.assertIn("--port 0", taken.stderr)
        other = self.run_program("serve", self.folder, "--port", 0, "--session", "eme-2020-autumn",
                                 status=1)
        self.assertIn("has a session already", other.stderr)
