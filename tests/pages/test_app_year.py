"""A manager's whole year in Chromium, in Italian, from an empty home to a published Trophy by clicks alone.

The rules of 2027 add 24 GHz with weight 9, and want three entrants for a category. A CW QSO is 4 points, and an
Italian worked in CW gives 2 multipliers. A CW/SSB category with fewer than three moves to Mix, times 10.
"""

import json

from browsing import Browser
from homes import HomeTest
from pictures_support import SECRET, pdf, phone_photo
from post_support import letter, mailbox
from serving import PATIENCE, wait_for
from support import cabrillo

ITALIAN, OTHERS = "IK1ZZA", ("G4YAA", "G4YAB", "G4YAC")
WORDS = "Rain on the dish all night"

SPRING = {("432/mix", "G9ZZB"): 12 * 2 * 10, ("432/mix", "OK9ZZC"): 8 * 10, ("432/mix", "F9ZZD"): 2 * 1,
          ("10G/A-mix", "DL9ZZA"): 8 * 2 * 10, ("24G/A-mix", "DL9ZZA"): 4 * 2 * 10}
# In the autumn, three stay in 432/CW.
TROPHY = {("432/CW", "G9ZZB"): [240, 4 * 2], ("432/CW", "OK9ZZC"): [80, 4],
          ("10G/A", "DL9ZZA"): [160, 4 * 10], ("24G/A", "DL9ZZA"): [80, 8 * 2 * 10],
          ("microwave", "DL9ZZA"): [16 * 7 + 8 * 9, 4 * 7 + 16 * 9],
          ("multiband", "DL9ZZA"): [16 * 7 + 8 * 9, 4 * 7 + 16 * 9]}


def log(call, day, worked_by_band, mode="CW"):
    qsos = [f"{band} {mode} {day} {18 + hour}{minute}0 {other}"
            for hour, (band, worked) in enumerate(worked_by_band.items()) for minute, other in enumerate(worked)]
    return {f"{call}.cbr": cabrillo(call, qsos, CATEGORY_MODE="CW" if mode == "CW" else "MIXED", X_ANTENNA="2 m dish")}


def post(arrived, *mails):
    """Each mail is (call, attachments, words). They are in time, whenever the test is run."""
    return mailbox(*(letter(f"{call} <{call.lower()}@example.org>", files, words, date=arrived, received=[arrived])
                     for call, files, words in mails))


SHEET = f"""Call;G9ZZB
Band;432 MHz
Category;CW/SSB
Antenna;4 x 5 wl

Date;Time;Call;Mode
10/04/2027;18:00;{OTHERS[0]};CW
31/04/2027;19:00;{ITALIAN};CW
11/04/2027;20:00;{OTHERS[1]};CW
"""
PAPER = [f"2027-04-10 01:35 {OTHERS[0]} CW", f"2027-04-11 02:10 {OTHERS[1]} CW"]
SPRING_POST = post(
    "Thu, 15 Apr 2027 12:00:00 +0000",
    ("DL9ZZA", log("DL9ZZA", "2027-04-10", {"10G": [ITALIAN, OTHERS[0]], "24G": [ITALIAN]})
     | {"dish.jpg": phone_photo()}, WORDS),
    ("G9ZZB", {"log.csv": SHEET}, "Not for the web"),
    ("OK9ZZC", {"log.pdf": pdf("OK9ZZC 432 MHz CW", *PAPER)}, "73"),
    ("F9ZZD", log("F9ZZD", "2027-04-10", {"432": [ITALIAN, OTHERS[0]]}, "DG"), "73"))
AUTUMN_POST = post(
    "Thu, 30 Sep 2027 12:00:00 +0000",
    *((call, log(call, "2027-09-25", worked), "73") for call, worked in [
        ("DL9ZZA", {"10G": OTHERS[:1], "24G": [ITALIAN, OTHERS[0]]}), ("G9ZZB", {"432": [ITALIAN]}),
        ("OK9ZZC", {"432": OTHERS[:1]}), ("S59ZZE", {"432": OTHERS})]))


class YearTest(HomeTest):
    def setUp(self):
        super().setUp()
        self.browser = Browser()
        self.addCleanup(self.browser.quit)
        self.browser.reset(self.dir / "downloads")

    def see(self, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, self.browser.text)
        self.browser.resize(375)
        self.assertFalse(self.browser.overflows, self.browser.driver.current_url)
        self.browser.resize(1200)

    def published(self, name):
        return self.home / "published" / name / "public"

    def start_the_year(self):
        browser = self.browser
        self.see("non c'è ancora nessun contest")
        browser.press("Nuovo anno")
        for session, first, last in [("Sessione primaverile", "2027-04-10", "2027-04-11"),
                                     ("Sessione autunnale", "2027-09-25", "2027-09-26")]:
            browser.fill("Primo giorno", first, browser.find("fieldset", session))
            browser.fill("Ultimo giorno", last, browser.find("fieldset", session))
        browser.fill("Indirizzo e-mail", "log@example.org")
        browser.press("Avvia l'anno")
        self.see("Trofeo Italiano EME ARI 2027", "10–11 aprile 2027", "25–26 settembre 2027")

    def change_the_rules(self):
        browser = self.browser
        browser.press("Regolamento")
        browser.fill("Un'altra banda", "24 GHz")
        browser.press("Aggiungi la banda")
        for table in "Microonde", "Multibanda":
            browser.fill(f"Peso in {table}", "9", browser.find("fieldset", "24 GHz"))
        browser.fill("Partecipanti minimi", "tre")
        browser.press("Guarda che cosa cambierebbe")
        self.see("Scrivi un numero intero")
        browser.fill("Partecipanti minimi", "3")
        browser.press("Guarda che cosa cambierebbe")
        self.see("24 GHz · Peso in Multibanda: 9", "Partecipanti minimi per una categoria: 2 → 3")
        browser.press("Salva questo regolamento")
        self.see("Il regolamento è salvato")

    def add_post(self, session, content):
        self.browser.press("← Tutti i contest")
        self.browser.press(session)
        self.browser.upload(self.write(f"{session}.mbox", content))
        self.browser.press("Scrivania")

    def type_in_the_pdf(self):
        browser = self.browser
        browser.press("Trascrivilo")
        for label, text in ("Nominativo", "OK9ZZC"), ("Banda", "432"), ("Antenna", "4 x 5 wl"), ("Categoria", "CW"):
            browser.fill(label, text)
        browser.find("textarea").send_keys("\n".join(PAPER))
        browser.press("Salva il log trascritto")
        self.see("Il log trascritto è salvato")
        browser.press("Scrivania")

    def mend_the_date(self):
        browser = self.browser
        self.see("31/04/2027")
        browser.leads_on(browser.find(".question a[href*='row=']").click)
        browser.fill("Data", "11/04/2027")
        browser.press("Salva")
        browser.press("Scrivania")

    def tick_the_picture(self):
        """Another mail's button saves these ticks too."""
        browser = self.browser
        browser.press("Commenti e immagini")
        mail = browser.find("form.contribution", WORDS)
        for tick in mail.find_elements("css selector", "label.tick"):
            tick.click()
        browser.press("Salva le scelte", browser.find("form.contribution", "Not for the web"))

    def give_a_jpeg_logo(self):
        browser = self.browser
        browser.press("Pubblicazione")
        browser.field("Logo").send_keys(str(self.write("logo.jpg", phone_photo())))
        wait_for(lambda: browser.field("Logo").get_property("files")[0]["type"] == "image/png")
        browser.press("Salva")
        self.see("Togli il logo")

    def publish_the_session(self):
        self.browser.press("Scrivania")
        self.see("Nessuna questione è aperta")
        self.browser.press("Pubblicazione")
        self.browser.press("Pubblica i risultati")
        self.see("I risultati sono pubblicati", "Metti sul sito web")

    def lose_and_restore_the_year(self):
        browser = self.browser
        browser.press("← Tutti i contest")
        browser.click("Scarica una copia di sicurezza")
        backup = wait_for(lambda: [path for path in browser.downloads.glob("*.zip") if path.stat().st_size])[0]
        browser.press("Metti da parte")
        browser.press("Metti da parte")
        browser.press("Torna all'elenco")
        self.see("non c'è ancora nessun contest")
        browser.press("Copie di sicurezza")
        browser.field("Il file zip").send_keys(str(backup))
        browser.press("Ripristina")
        self.see("Trofeo Italiano EME ARI 2027 è stato ripristinato.")
        browser.press("Torna all'elenco")
        self.see("4 log nessuna questione aperta risultati pubblicati")
        browser.press("Sessione primaverile 2027")

    def test_2027(self):
        browser, server = self.browser, self.app()
        browser.open(f"{server.address}manager/enter?key={server.key}")
        browser.press("Italiano")
        self.start_the_year()
        self.change_the_rules()
        self.add_post("Sessione primaverile 2027", SPRING_POST)
        self.type_in_the_pdf()
        self.mend_the_date()
        self.tick_the_picture()
        self.give_a_jpeg_logo()
        self.publish_the_session()
        self.lose_and_restore_the_year()
        self.add_post("Sessione autunnale 2027", AUTUMN_POST)
        self.publish_the_session()
        browser.press("← Tutti i contest")
        browser.press("Pubblica il Trofeo")
        self.see("2027-trophy", "Pubblica di nuovo il Trofeo")
        browser.press("Anteprima")
        self.see("Trofeo Italiano EME ARI 2027", "356")
        browser.press("← I tuoi contest")
        self.assertEqual(browser.script_errors(), [])
        browser.press("Esci")
        self.assertEqual(server.process.wait(PATIENCE), 0)
        self.assertEqual(server.stop(), (0, ""))

        spring = json.loads((self.published("2027-spring") / "results.json").read_text(encoding="utf-8"))
        self.assertEqual({(each["category"], each["call"]): each["score"] for each in spring["entries"]}, SPRING)
        trophy = json.loads((self.published("2027-trophy") / "trophy.json").read_text(encoding="utf-8"))
        self.assertEqual({(each["category"], each["call"]): (each["scores"], each["score"])
                          for each in trophy["entries"]},
                         {place: (scores, sum(scores)) for place, scores in TROPHY.items()})
        self.assertEqual((spring["provisional"], trophy["provisional"]), (False, False))
        self.assertTrue((self.published("2027-trophy") / "certificates" / "OK9ZZC-trophy.pdf").exists())

        browser.open((self.published("2027-spring") / "stations" / "DL9ZZA.html").as_uri())
        self.see(WORDS)
        picture = browser.find(".exhibits img")
        browser.driver.execute_script("arguments[0].scrollIntoView()", picture)
        wait_for(lambda: picture.get_property("complete"))
        self.assertGreater(picture.get_property("naturalWidth"), 0)
        for name, content in self.files(self.published("2027-spring")).items():
            for private in SECRET, b"Not for the web", b"dl9zza@example.org":
                self.assertNotIn(private, content, name)
