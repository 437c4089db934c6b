"""`emetrophy page`, opened as a file in Chromium. `make test-page` builds the engine for these."""

import functools
import http.server
import json
import subprocess
import threading
import zipfile
from urllib.parse import unquote

from selenium.webdriver.common.keys import Keys

from homes import Manager
from page_browsing import PageBrowser
from serving import SPRING, Server
from support import DATA, PROGRAM, ROOT, CliTest, cabrillo

NO_LOGS = {".json", ".md", ".eml", ".mbox", ".zip", ".png", ".jpg", ".pdf", ".lock", ""}
WSJTX = "".join(f"2020-04-04,18:{minute}:00,2020-04-04,18:{minute + 4}:00,{call},JN45,144.120000,JT65,-21,-19,,,\n"
                for minute, call in ((10, "IK1ZZA"), (20, "G4YAA"), (30, "F4YAA")))
STATION = {"Name": "Sample Operator", "Locator": "JN58TD", "Power": "500 W", "E-mail": "op@example.org",
           "Postal address": "1 Sample Street", "Antenna on 144": "2 x 8.32 m", "Category": "Mix"}


class PageTest(CliTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = PageBrowser()
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self):
        super().setUp()
        self.browser.reset(self.dir / "downloads")
        self.browser.open("about:blank")
        self.browser.devtools("Storage.clearDataForOrigin", origin="file://", storageTypes="indexeddb")

    def tearDown(self):
        # A request that the page's policy stopped would be among these.
        self.assertEqual(self.browser.script_errors(), [])

    def open_page(self, *options, name="page.html"):
        self.run_program("page", *(options or SPRING), "-o", name)
        self.browser.open((self.dir / name).as_uri())

    def before_the_page(self, script):
        added = self.browser.devtools("Page.addScriptToEvaluateOnNewDocument", source=script)
        self.addCleanup(self.browser.devtools, "Page.removeScriptToEvaluateOnNewDocument", **added)

    def expect(self, *phrases):
        text = self.browser.text
        for phrase in phrases:
            self.assertIn(phrase.lower(), text.lower())

    def type_qso(self, time, call, mode="CW"):
        form = self.browser.find(".row-form")
        for label, text in (("Date", "4 Apr"), ("Band", "144"), ("Mode", mode), ("Time", time), ("Call", call)):
            self.browser.fill(label, text, form)
        self.browser.leads_on(lambda: self.browser.field("Call", form).send_keys(Keys.ENTER))

    def start_with_one_qso(self):
        self.browser.fill("Your call", "DL9ZZA")
        self.browser.press("Start an empty log")
        self.type_qso("2135", "IK1ZZA")


class OneImplementation(PageTest):
    def test_every_sample_and_test_log_gives_the_native_json(self):
        builtin = {path.stem for path in (ROOT / "sessions").iterdir()}
        logs = {}

        def native(path, *options):
            return subprocess.run([PROGRAM, "check", path.name, "--json", *options], cwd=path.parent,
                                  capture_output=True, encoding="utf-8").stdout

        for path in sorted([*(ROOT / "samples").rglob("*"), *DATA.rglob("*")]):
            if path.is_file() and path.suffix not in NO_LOGS:
                # Away from any session folder, whose own rules the program would take.
                copy = self.write(f"logs/{sum(map(len, logs.values()))}/{path.name}", path.read_bytes())
                session = json.loads(native(copy))["session"]
                logs.setdefault(session if session in builtin else "eme-2020-spring", []).append(copy)
        self.assertGreater(sum(map(len, logs.values())), 150)
        for session, paths in logs.items():
            self.open_page("--session", session, name=f"{session}.html")
            for path in paths:
                with self.subTest(session=session, log=path.name):
                    self.assertEqual(self.browser.checked_json(path.name, path.read_bytes()),
                                     native(path, "--session", session))

    def test_a_folder_lends_its_own_dates_and_rules(self):
        self.run_program("init", "s", "--start", "2027-04-10", "--end", "2027-04-11", "--copy-rules")
        rules = self.dir / "s" / "rules.json"
        rules.write_text(rules.read_text().replace('"points": 4', '"points": 7'))
        self.open_page("s")
        self.browser.upload(self.write("a.cbr", cabrillo("DL9ZZA", ["432 CW 2027-04-10 1800 IK1ZZA"])))
        self.expect("Score 14")


class Operator(PageTest):
    def test_from_wsjtx_and_typed_cw_to_an_excel_file_that_is_ready_to_send(self):
        browser = self.browser
        self.open_page(*SPRING, "--mail-to", "logs@example.org")
        self.expect("never leaves this computer")
        browser.drop(self.write("wsjtx.log", WSJTX))
        self.expect("without your call")
        browser.fill("Call", "DL9ZZA", browser.find("form.details"))
        browser.press("Check again")
        for label, text in STATION.items():
            browser.fill(label, text, browser.find("form.details"))
        browser.press("Check again")
        browser.press("Add a QSO")
        self.type_qso("20.00", "ik1zza")
        self.type_qso("2030z", "OK1YAA")
        browser.open(browser.driver.current_url)
        # 3 digital and 2 CW QSOs are 11 points, and one Italian in both modes is 3.
        self.expect("Ready to send", "Score 33", "144/B-mix", "Download DL9ZZA.xlsx, and attach that file")
        link = unquote(browser.find("a", "Write the e-mail").get_attribute("href"))
        self.assertTrue(link.startswith("mailto:logs@example.org?subject=Log DL9ZZA"), link)
        self.assertIn("&body=Attach the file DL9ZZA.xlsx", link)

        sent = browser.download("Download DL9ZZA.xlsx", "DL9ZZA.xlsx")
        self.assertIn("ready to send", self.run_program("check", sent).stdout.lower())
        for label, name in (("Cabrillo", "DL9ZZA.cbr"), ("ADIF", "DL9ZZA.adi"), (None, sent.name)):
            self.run_program("init", name, *SPRING)
            self.run_program("add", name, browser.download(label, name) if label else sent, "--arrived", "2020-04-10")
            results = self.json("score", name)
            self.assertEqual(([entry["base_score"] for entry in results["entries"]], results["questions"]), ([33], []))

        browser.find("summary", "Start again").click()
        browser.press("Clear my work")
        browser.open(browser.driver.current_url)
        self.expect("Drop your log here")

    def test_pasted_lines_a_mended_row_and_the_template_on_a_phone_in_italian(self):
        browser = self.browser
        browser.resize(375)
        self.open_page()
        self.assertEqual(browser.download("Download the template", "eme-2020-spring.xlsx").read_bytes()[:2], b"PK")
        browser.find("summary", "Paste lines").click()
        browser.find("textarea").send_keys(cabrillo("DL9ZZA", ["432 CW 2020-04-04 1800 IK1ZZA",
                                                               "432 CW 2020-04-04 2575 G4YAA"]))
        browser.press("Add these lines")
        self.expect("Score 8", "2575")
        browser.press("Mend", browser.find("tr", "2575"))
        browser.fill("Time", "22:15", browser.find(".row-form"))
        self.assertFalse(browser.overflows)
        browser.press("Save")
        self.expect("Score 16")
        browser.press("Italiano")
        browser.open(browser.driver.current_url)
        self.expect("Punteggio 16")
        self.assertFalse(browser.overflows)

    def test_the_stations_fields_are_kept_without_a_press_on_their_button(self):
        browser = self.browser
        self.open_page()
        browser.fill("Your call", "DL9ZZA")
        browser.press("Start an empty log")
        browser.fill("Name", "Sample Operator")
        self.type_qso("2135", "IK1ZZA", "JT65")
        browser.fill("Locator", "JN58TD")
        browser.open(browser.driver.current_url)
        self.assertEqual([browser.field(label).get_attribute("value") for label in ("Name", "Locator")],
                         ["Sample Operator", "JN58TD"])
        self.expect("144/D-mix", "the manager will have to settle it")
        browser.fill("Antenna", "1 x 5 wl")
        browser.press("Download DL9ZZA.xlsx")
        self.expect("144/A-mix")

        browser.fill("Power", "500 W")
        browser.find("summary", "Start again").click()
        browser.press("Clear my work")
        self.start_with_one_qso()
        self.assertEqual(browser.field("Power").get_attribute("value"), "")

    def test_a_zip_is_opened_and_a_dropped_log_replaces_only_its_namesake(self):
        def log(*calls):
            return cabrillo("DL9ZZA", [f"432 CW 2020-04-04 1800 {call}" for call in calls])

        with zipfile.ZipFile(self.dir / "logs.zip", "w") as archive:
            archive.writestr("mine/a.cbr", log("G4YAA"))
            archive.writestr("b.cbr", log("F4YAA"))
            archive.write(ROOT / "docs" / "images" / "template.png", "dish.png")
        self.open_page()
        self.browser.drop(self.dir / "logs.zip")
        self.expect("Score 8", "Pictures are not in that file")
        self.browser.drop(self.write("c.cbr", log("OK1YAA")))
        self.expect("Score 12")
        self.browser.drop(self.write("a.cbr", log("IK1ZZA")))
        self.expect("Score 24")

    def test_each_band_has_its_own_category(self):
        browser = self.browser
        self.open_page()
        browser.upload(self.write("a.cbr", cabrillo("DL9ZZA", [
            f"{band} {mode} 2020-04-04 1800 IK1ZZA" for band in ("432", "1.2G") for mode in ("CW", "DG")])))
        for label, text in (("Category on 432", "Mix"), ("Category on 1.2", "CW/SSB"), ("Antenna on 1.2", "3 m dish")):
            browser.fill(label, text)
        browser.press("Check again")
        self.expect("Score 15 Category 432/mix", "Score 8 Category 1.2G/A ")
        for label, name in (("Excel", "DL9ZZA.xlsx"), ("Cabrillo", "DL9ZZA.cbr"), ("ADIF", "DL9ZZA.adi")):
            entries = self.json("check", browser.download(label, name))["entries"]
            self.assertEqual(sorted(entry["base_score"] for entry in entries), [8, 15], name)

    def test_a_users_text_stays_text(self):
        nasty = "</script><img src=x onerror=\"document.title='hit'\">"
        self.open_page(*SPRING, "--mail-to", "</script>@example.org")
        log = cabrillo("DL9ZZA", ["144 CW 2020-04-04 1800 G4YAA"], X_ANTENNA=nasty)
        self.browser.upload(self.write("<b>.cbr", log))
        self.expect("<b>.cbr", "</script>@example.org")
        self.assertEqual(self.browser.field("Antenna").get_attribute("value"), nasty)
        self.assertEqual(self.browser.driver.execute_script("return document.images.length"), 0)

    def test_from_a_static_host_it_asks_for_nothing_more(self):
        asked = []

        class Host(http.server.SimpleHTTPRequestHandler):
            def log_request(self, *_):
                asked.append(self.path)

        self.run_program("page", *SPRING, "-o", "page.html")
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Host, directory=self.dir)) as host:
            threading.Thread(target=host.serve_forever).start()
            try:
                self.browser.open(f"http://127.0.0.1:{host.server_port}/page.html")
                self.browser.upload(DATA / "one-log-many-ways" / "italian-labels.xls")
                self.expect("Score 405")
            finally:
                host.shutdown()
        self.assertEqual(asked, ["/page.html"])
        self.assertIn("GNU LESSER GENERAL PUBLIC LICENSE", (self.dir / "page.html").read_text())

    def test_the_app_hands_it_out(self):
        self.run_program("init", "home/spring", *SPRING)
        server = Server(self.dir / "home", "--no-browser", command="app")
        self.addCleanup(server.stop)
        manager = Manager(server)
        self.assertIn("operators-page.html", manager.open("/s/spring/manager/operators").html)
        self.write("page.html", manager.open("/s/spring/manager/operators-page.html").body)
        self.browser.open((self.dir / "page.html").as_uri())
        self.expect("Spring session 2020", "Drop your log here")


class Trouble(PageTest):
    def test_a_bad_or_oversize_file_gets_the_command_lines_words_and_the_work_stays(self):
        self.open_page()
        self.start_with_one_qso()
        workbook = (DATA / "one-log-many-ways" / "plain.xlsx").read_bytes()
        for path in (self.write("cut.xlsx", workbook[:2000]), self.write("huge.cbr", b"\n" * 21 * 1024 * 1024)):
            said = self.json("check", path.name, *SPRING, status=1)["questions"][0]["message"]
            self.browser.upload(path)
            self.expect(said)
            self.browser.press(f"Go on without {path.name}")
            self.expect("Score 8")

    def test_a_hang_is_ended_and_the_typed_work_is_kept(self):
        # The engine never hears of one file, and the page's patience is shortened for it alone.
        self.before_the_page("""
            const post = Worker.prototype.postMessage, wait = setTimeout;
            let giveUp;
            window.setTimeout = (act, time, value) => { giveUp = () => act(value); return wait(act, time, value); };
            Worker.prototype.postMessage = function (message) {
              `${message}`.includes("hangs.cbr") ? wait(giveUp) : post.call(this, message);
            };""")
        self.open_page()
        self.start_with_one_qso()
        self.browser.upload(self.write("hangs.cbr", "QSO:"))
        self.expect("took longer than the limit of 20 s")
        self.browser.press("Back to your log")
        self.expect("Score 8", "IK1ZZA")
        self.assertNotIn("hangs.cbr", self.browser.text)

    def test_a_browser_without_webassembly_is_told_so(self):
        self.before_the_page("""
            const Whole = Blob;
            window.Blob = function (parts, type) {
              return new Whole(["delete self.WebAssembly;", ...parts], type);
            };""")
        self.open_page()
        self.expect("has no WebAssembly", "non ha WebAssembly")
        self.browser.script_errors()

    def test_a_browser_that_keeps_nothing_is_told_so_and_still_scores(self):
        self.before_the_page("Object.defineProperty(window, 'indexedDB', {value: undefined})")
        self.open_page()
        self.start_with_one_qso()
        self.expect("Score 8", "does not let the page keep your work")
