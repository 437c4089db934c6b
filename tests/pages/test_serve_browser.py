"""The operator's and the manager's path through `emetrophy serve`, in headless Chromium."""

import functools
import http.server
import shutil
import subprocess
import threading
import zipfile

import openpyxl
from selenium.webdriver.common.keys import Keys

from browsing import Browser
from serving import SPRING, Client, ServerTest, eme_log, wait_for
from support import DATA, ROOT, cabrillo

NASTY = "=1+1 <script>document.title='hit'</script>"


def two_metre_log(call, worked, **tags):
    """JT65 QSOs, ten minutes apart, from "CALL" or "CALL@HHMM"."""
    times = [other.partition("@")[2] or f"19{number}0" for number, other in enumerate(worked)]
    return cabrillo(call, [f"144 DG 2020-04-04 {time} {other.partition('@')[0]}"
                           for time, other in zip(times, worked)], **tags)


class BrowserTest(ServerTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        super().setUp()
        self.browser.reset(self.dir / "downloads")

    def tearDown(self):
        self.assertEqual(self.browser.script_errors(), [])

    def see(self, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, self.browser.text)

    def enter(self, server):
        self.browser.open(f"{server.address}manager/enter?key={server.key}")

    def answer(self, question, remedy, value=None):
        card = self.browser.find(".question", question)
        row = next(row for row in card.find_elements("css selector", ".remedy") if remedy in row.text)
        if value is None:
            row.find_element("css selector", "input").click()
        else:
            row.find_element("css selector", ".field input").send_keys(value)
        self.browser.press("Save the answer", card)

    def test_an_operator_completes_submits_and_replaces_a_log(self):
        browser, server = self.browser, self.serve(*SPRING)
        browser.open(server.address)
        template = browser.download("Download the template", "eme-2020-spring.xlsx")
        self.assertTrue(openpyxl.load_workbook(template).sheetnames)

        lines = (DATA / "one-log-many-ways" / "cabrillo3.cbr").read_text().splitlines(True)
        log = self.write("log.cbr", "".join(line for line in lines if "ANTENNA" not in line))
        browser.drop(log)
        self.see("Score 405", "144/D-mix", "To fix", "gives no antenna")
        browser.fill("Antenna on 144 MHz", "2 x 8.32 m")
        browser.press("Check again")
        self.see("Score 405", "Category 144/B-mix", "8.0 wl")
        self.assertNotIn("To fix", browser.text)
        for label, text in (("Power", "500 W"), ("E-mail", "op@example.org"),
                            ("Postal address", "1 Sample Street")):
            browser.fill(label, text)
        browser.press("Check again")
        browser.upload(log)
        self.see("Ready to send", "144/B-mix")
        clean = self.json("check", browser.download("Excel", "DL9ZZA.xlsx"))["entries"][0]
        self.assertEqual((clean["base_score"], clean["entered"]), (405, "144/B-mix"))
        self.assertEqual(self.scores(), {})

        browser.leads_on(lambda: browser.driver.execute_script(
            "arguments[0].click(); setTimeout(() => arguments[0].click(), 10)",
            browser.find("button", "Submit the log")))
        self.see("safely stored", "DL9ZZA")
        code = browser.find(".code strong").text
        self.assertIn(code, browser.download("Save the receipt", "receipt.txt").read_text())
        self.assertIn(log.read_bytes(), self.stored())
        browser.press("Logs received")
        self.see("DL9ZZA 144/B-mix")
        self.assertNotIn("405", browser.text)

        browser.press("Your log")
        browser.upload(self.write("new.cbr", "".join(line for line in lines if "G4YEP" not in line)))
        browser.press("Submit the log")
        self.see("waits for the manager")
        self.assertEqual(self.scores(), {"DL9ZZA": 405})
        browser.fill("Receipt code", code)
        browser.press("Submit the log again")
        self.see("safely stored")
        self.assertEqual(self.scores(), {"DL9ZZA": 44 * 9})

    def test_a_manager_goes_from_an_empty_folder_to_published_results(self):
        browser, server = self.browser, self.serve()
        self.enter(server)
        browser.fill("Session", "2020-04-04")
        browser.press("Start this session")
        browser.fill("Day of arrival", "2020-04-20")
        browser.upload(
            self.write("a.cbr", two_metre_log("DL9ZZA", ["IK1ZZA", "G8ZZG", "F4YAA"], NAME=NASTY)),
            self.write("b.cbr", two_metre_log("IK1ZZA", ["DL9ZZA"], X_ANTENNA="2 x 2 wl")),
            self.write("c.cbr", two_metre_log("G8ZZG", ["F4YAA"], X_ANTENNA="1 x 3 wl")))
        self.see("3 files are stored")
        Client(server).submit("rival.cbr", two_metre_log("G8ZZG", ["K1YAA", "K1YAB"]).encode())
        browser.press("Back to the desk")
        self.see("3 Entries", "2 Open questions")

        self.answer("gives no antenna", "The antenna of DL9ZZA", "1 x 4 wl")
        self.see("Ruling 1 is recorded")
        self.answer("without the receipt code", "is left out")
        self.see("No question is open")

        browser.press("Findings")
        browser.press("Strike", browser.find("article", "not in the log of G8ZZG"))
        self.see("struck by ruling 3")
        self.assertEqual(self.scores()["DL9ZZA"], 2)
        browser.press("Rulings")
        browser.press("Withdraw", browser.find("article", "is struck"))
        self.assertEqual(self.scores()["DL9ZZA"], 3)

        browser.press("Logs")
        browser.press("DL9ZZA")
        self.see(NASTY)
        browser.press("Strike a QSO")
        browser.fill("QSO", "F4YAA")
        browser.fill("Reason", NASTY)
        browser.press("Save the ruling")
        self.see("Ruling 5 is recorded", "Score 2")
        browser.press("Rulings")
        self.see(NASTY)

        browser.press("Publishing")
        browser.fill("Signed by", "Sample Signer")
        browser.press("Save")
        with zipfile.ZipFile(browser.download("Everything public", "eme-2020-spring-public.zip")) as site:
            self.assertIn("DL9ZZA", site.read("index.html").decode())
            certificate = site.extract("certificates/DL9ZZA.pdf", self.dir)
        self.assertIn(b"Sample Signer", subprocess.check_output(["pdftotext", certificate, "-"]))
        with zipfile.ZipFile(browser.download("Entrants' reports", "eme-2020-spring-private.zip")) as private:
            self.assertIn(NASTY, private.read("reports/DL9ZZA.txt").decode())
        browser.press("Preview the results")
        self.see("only you can see this", "DL9ZZA")
        self.expect(Client(server).get("/results/"), 404)
        browser.press("← Publishing")
        browser.press("Publish the results")

        browser.devtools("Network.clearBrowserCookies")
        browser.open(server.address)
        browser.press("See the results")
        self.assertNotIn("Provisional", browser.text)
        browser.leads_on(browser.find("a.call", "DL9ZZA").click)
        self.see(NASTY, "144/A-mix", "Score 2")
        self.assertNotEqual(browser.driver.title, "hit")

    def test_an_hf_contest_in_italian_on_a_phone_without_scripts(self):
        browser, server = self.browser, self.serve("--session", "ari-dx-2022")
        browser.resize(360)
        browser.devtools("Emulation.setScriptExecutionDisabled", value=True)
        browser.open(server.address)
        browser.press("Italiano")
        log = cabrillo("DL9ZZA", ["14025 CW 2022-05-07 1300 K1YAA"], CATEGORY_MODE="CW",
                       CATEGORY_OVERLAY="ROOKIE")
        browser.pick(self.write("dx.cbr", log))
        browser.press("Controlla il log")
        self.see("Punteggio 3", "foreign/SO-CW-HIGH", "Da correggere")
        browser.fill("Categoria", "Singolo operatore, CW, bassa potenza")
        browser.press("Invia il log")
        self.see("Codice della ricevuta")
        self.enter(server)
        browser.press("Registra la decisione", browser.find(".question"))
        browser.press("Pubblicazione")
        browser.press("Pubblica i risultati")
        browser.press("Vedi i risultati")
        self.see("SO-CW-LOW", "Rookie")

    def type_keys(self, *keys):
        self.browser.leads_on(lambda: self.browser.driver.switch_to.active_element.send_keys(*keys, Keys.ENTER))

    def test_rows_are_typed_and_mended_by_keyboard_on_a_phone(self):
        browser, server = self.browser, self.serve(*SPRING)
        sheet = self.write("a.csv", "Call,DL9ZZA\nBand,432\nDate,Time,Call,Mode\n2020-04-04,18:00,G4YAA,CW\n"
                                    "2020-04-04,n/a,IK1ZZA,CW\n2020-04-04,?,G4YAB,CW\n")
        browser.resize(375)
        browser.open(server.address + "?lang=it")
        browser.upload(sheet)
        browser.press("Correggi le righe errate")
        self.type_keys("25:10")
        self.see('"25:10" non si capisce')
        self.assertFalse(browser.overflows)
        self.type_keys("18.10")
        browser.press("Annulla la riga")
        browser.press("Aggiungi un QSO")
        self.type_keys("1900", Keys.TAB, "g4yac", Keys.TAB, "cw")
        self.type_keys("1910", Keys.TAB, "g4yad")
        self.see("Punteggio 32")
        browser.press("Invia il log")
        self.assertEqual(self.scores(), {"DL9ZZA": 32})

        self.enter(server)
        browser.open(server.address + "manager/entry?call=DL9ZZA")
        browser.press("Correggi", browser.find(".rows tr", "G4YAD"))
        self.type_keys("ik2zzb")
        self.assertEqual(self.scores(), {"DL9ZZA": 64})
        self.assertFalse(browser.overflows)
        browser.press("Revoca", browser.find(".rows tr", "IK2ZZB"))
        self.assertEqual(self.scores(), {"DL9ZZA": 32})

    def test_every_page_fits_a_phone_and_the_trophy_shows(self):
        shutil.copytree(ROOT / "samples" / "2020-spring", self.dir / "session")
        browser, server = self.browser, self.serve("--trophy", ROOT / "samples" / "2020-autumn")
        browser.resize(360)
        self.enter(server)
        browser.press("Publishing")
        browser.press("Preview the Trophy")
        self.see("Trophy 2020", "DL9ZZA")
        self.expect(Client(server).get("/trophy/"), 404, "not published")
        for page in ("?", "logs?", "manager/?", "manager/logs?", "manager/entry?call=DL9ZZA&",
                     "manager/findings?", "manager/publish?"):
            browser.open(f"{server.address}{page}lang=it")
            self.assertFalse(browser.overflows, page)

    def test_an_upload_past_the_limit_is_refused_on_the_spot(self):
        self.browser.open(self.serve(*SPRING, "--max-upload", 1).address)
        self.browser.pick(self.write("huge.cbr", b"\n" * 2_000_000))
        wait_for(lambda: "past the limit of 1 MB" in self.browser.text)
        self.see("Drop your log here")

    def test_another_sites_form_cannot_act_for_the_manager(self):
        server = self.serve(*SPRING)
        Client(server).submit("a.cbr", eme_log("DL9ZZA"))
        self.enter(server)
        self.write("other/index.html",
                   f'<form method="post" action="{server.address}manager/publish">'
                   '<input name="published" value="yes"><button>Win</button></form>')
        handler = type("Quiet", (http.server.SimpleHTTPRequestHandler,), {"log_message": lambda *_: None})
        other = http.server.ThreadingHTTPServer(
            ("127.0.0.1", 0), functools.partial(handler, directory=self.dir / "other"))
        threading.Thread(target=other.serve_forever).start()
        self.addCleanup(other.server_close)
        self.addCleanup(other.shutdown)
        self.browser.open(f"http://127.0.0.1:{other.server_port}/")
        self.browser.press("Win")
        self.see("another site's page")
        self.expect(Client(server).get("/results/"), 404)
