"""When a mail arrived, and what in it is a log."""

import json
import re

from desk_support import DeskTest, archive, log
from pictures_support import jpeg
from post_support import APRIL_10, letter, mailbox

JO = "Jo <jo@example.org>"
JUNE_10 = "Wed, 10 Jun 2020 10:00:00 +0000"
LOG = {"a.cbr": log("DL9ZZA")}


class MailTest(DeskTest):
    def setUp(self):
        super().setUp()
        self.start()

    def add_mail(self, content):
        return self.add("a.eml", content, arrived=None).stdout


class Receipt(MailTest):
    def test_what_every_band_lacks_is_said_once(self):
        text = "START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\nX-ANTENNA: 3 m dish\n" + "".join(
            f"QSO: {band} CW 2020-04-04 2000 DL9ZZA O G4YAA O\n" for band in ("1.2G", "2.3G"))
        self.assertEqual(self.add_mail(letter(JO, {"a.cbr": text})).count("details lack"), 1)


class Arrival(MailTest):
    def arrival(self, content):
        return re.search(r"Arrived on (.*?) UTC", self.add_mail(content))[1]

    def test_the_newest_received_line_tells_and_else_the_date(self):
        for received, date, expected in [
            ([JUNE_10], APRIL_10, "2020-06-10 10:00"),
            (["11 Apr 2020 01:30:00 +0200 (CEST)"], JUNE_10, "2020-04-10 23:30"),
            (["12 Apr 2020 09:00 -0700 (PDT; summer)", APRIL_10], APRIL_10, "2020-04-12 16:00"),
            (["no date here", "13 Apr 2020 09:00 GMT"], JUNE_10, "2020-04-13 09:00"),
            ([APRIL_10, "14 Apr 2020 09:00 +0000"], APRIL_10, "2020-04-14 09:00"),
            (["15 Apr 2020 09:00 +0000", "1 Jan 2150 00:00 +0000"], APRIL_10, "2020-04-15 09:00"),
            (["by 10.1.2.3 id 2020 4.96 17:20"], "16 Apr 2020 09:00 +0000", "2020-04-16 09:00"),
            (["with SMTP id 1 Fri, 17 Apr 2020 09:00:00 +0000"], APRIL_10, "2020-04-17 09:00"),
            (["2020-04-18 11:00:00.123 +0200 CEST m=+1"], APRIL_10, "2020-04-18 09:00"),
            (["Sun Apr 19 09:00:00 2020"], APRIL_10, "2020-04-19 09:00"),
        ]:
            self.assertEqual(self.arrival(letter(JO, LOG, date=date, received=received)), expected)

    def test_a_forwarded_mail_arrived_when_another_first_received_it(self):
        def forwarded(sender, **inner):
            return letter(sender, {"fwd.eml": letter(JO, LOG, **inner)}, received=[JUNE_10])
        self.assertEqual(self.arrival(forwarded("club@example.org", received=[APRIL_10])), "2020-04-10 12:00")
        self.assertEqual(self.arrival(forwarded("club@example.org")), "2020-06-10 10:00")
        self.assertEqual(self.arrival(forwarded(JO, received=[APRIL_10])), "2020-06-10 10:00")

    def test_a_rehearsal_of_a_session_to_come_goes_by_the_mails_dates(self):
        self.run_program("init", "later", "--start", "2087-04-10", "--end", "2087-04-11")

        def add(name, content):
            self.run_program("add", "later", self.write(name, content))
            return [(entry["points"], entry["late"]) for entry in self.json("score", "later")["entries"]]

        def log_of(count):
            return log("DL9ZZA", count).replace("2020-04-04", "2087-04-10")
        late = letter(JO, {"a.cbr": log_of(1)}, received=["10 Jun 2087 10:00 +0000"])
        self.assertEqual(add("1.eml", late), [(4, True)])
        self.assertEqual(add("b.cbr", log_of(2))[0][0], 8)

    def test_mails_in_a_plain_folder_go_by_it_too(self):
        self.write("s/Inbox", mailbox(
            letter(JO, {"logs.zip": archive(LOG)}, received=[JUNE_10]),
            letter(JO, {"b.cbr": log("DL9ZZB", 1)}, date=JUNE_10, received=[APRIL_10]),
            letter(JO, {"b.cbr": log("DL9ZZB", 2)}, received=["12 Apr 2020 09:00 +0000"])))
        self.assert_one_question("a.cbr: the log is late")
        self.assertEqual(self.scores(), {"DL9ZZA": 4, "DL9ZZB": 8})

    def test_an_arrival_recorded_by_its_date_stays_when_the_mail_is_added_again(self):
        mail = letter(JO, LOG, received=[JUNE_10])
        self.add_mail(mail)
        path = self.dir / "s/received/0001/arrival.json"
        record = json.loads(path.read_text())
        self.assertEqual((record["files"][1].pop("sender_name"), record["files"][1].pop("sender_address")),
                         ("Jo", "jo@example.org"))
        record["files"][1]["arrived"] = "2020-04-10T12:00:00Z"
        path.write_text(json.dumps(record))
        for again in (mail, mailbox(mail)):
            self.assertEqual((self.arrival(again), self.questions()), ("2020-04-10 12:00", []))


class Body(MailTest):
    DETAILS = "Call: DL9ZZA\nBand: 432\n"
    ROWS = [("Date", "UTC", "Call", "Mode"), ("2020-04-04", "0135", "G4YAA", "CW"),
            ("2020-04-04", "0210", "G4YAB", "JT65")]

    def test_lines_typed_into_it_are_a_log(self):
        self.add_mail(letter(JO, body="Hello,\n" + self.DETAILS + "\n".join(map("   ".join, self.ROWS)) + "\n\n73 Jo"))
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 5}, []))

    def test_a_table_counts_where_the_plain_form_has_a_line_for_each_cell(self):
        table = "".join("<tr>" + "".join(f"<td><p>{cell}</p></td>" for cell in row) for row in self.ROWS)
        plain = self.DETAILS + "\n\n".join(cell for row in self.ROWS for cell in row)
        rich = "Name: Jörg<br>" + self.DETAILS.replace("\n", "<br>") + f"<table>{table}</table>"
        self.add_mail(letter(JO, body=plain, rich=rich))
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 5}, []))

    def test_words_beside_an_attached_log_are_no_second_log(self):
        receipt = self.add_mail(letter(JO, LOG))
        quoted = "".join(f"> {line}\n" for line in receipt.splitlines())
        for body in [
            "Best QSO was G4YAA on 4 April at 20:00, in CW.\nHeard IK1ZZA on 2020-04-05 0310 too.\n73 DL9ZZA",
            f"Corrected.\n\nOn 11/04/2020 12:00, Mario IK1ZZZ wrote:\n{quoted}",
            "Eccolo.\n\nIl 04/04/20 21:35, IK1ZZZ ha scritto:\n> Manda il log",
            "Here.\n\nFrom: IK1ZZZ\nSent: 11 April 2020 12:00\nTo: DL9ZZA\nSubject: EME 2020\n\n" + receipt,
            "Better in a file.\n\nOn 9 April 2020 at 10:00 Jo wrote:\n" + log("DL9ZZA", 3).replace("\n", "\n> "),
            "Date: 4/4/2020\nCall: DL9ZZA\n12 QSOs on 432, 4x21 el, 1 kW\n\n"
            "04.04.2020, 21:35, \"IK1ZZZ\" <m@example.org>:",
        ]:
            with self.subTest(body):
                self.assertNotIn("message.txt", self.add_mail(letter(JO, LOG, body)))

    def test_a_log_that_is_forwarded_as_quoted_text_counts(self):
        quoted = log("DL9ZZA", 3).replace("\n", "\n> ")
        self.add_mail(letter(JO, body=f"On 9 April 2020 at 10:00 Jo wrote:\n> {quoted}"))
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 12}, []))

    def test_a_qso_added_in_words_beside_a_log_is_not_dropped(self):
        self.add_mail(letter(JO, LOG, "I forgot this one:\n\n2020-04-04 2135 G4YAB CW 559 559\n"))
        self.assertTrue([each for each in self.questions() if "message.txt" in each])


class Attachments(MailTest):
    def test_stored_names_are_safe_on_windows(self):
        stored = {"CON": "_CON", "aux.tar.cbr": "_aux.tar.cbr", "COM¹.cbr": "_COM¹.cbr", "nul .cbr": "_nul .cbr",
                  "conout$": "_conout$", "a.cbr. .": "a.cbr", "A.CBR": "A-2.CBR", "b<c>:d|e?*.cbr": "b_c__d_e__.cbr",
                  "é.cbr": "é.cbr", "E\u0301.cbr": "E\u0301-2.cbr", "LOGBOO~1.CBR": "LOGBOO_1.CBR",
                  "x" * 99 + ". and more than fits": "x" * 99, "replies.json": "_replies.json"}
        logs = {name: log(f"DL{i % 10}Z{'AB'[i // 10]}") for i, name in enumerate(stored)}
        self.add_mail(letter(JO, {**logs, "~$a.xlsx": b"\2Jo"}))
        self.assertEqual(self.received(), sorted(f"0001/{name}" for name in ["a.eml", *stored.values()]))
        self.assertEqual((len(self.scores()), self.questions()), (len(stored), []))

    def test_a_large_mailbox_is_taken_mail_by_mail_and_each_receipt_has_its_own_pictures(self):
        def photo(megabytes):
            return jpeg() + bytes(megabytes << 20)
        box = mailbox(letter(JO, {**LOG, "mine.jpg": photo(8)}),
                      letter("big@example.org", {"c.cbr": log("DL9ZZC"), "huge.jpg": photo(16)}),
                      letter("b@example.org", {"b.cbr": log("DL9ZZB")}, received=["11 Apr 2020 09:00 +0000"]))
        first, second, third = self.add_mail(box).split("\n\n")
        self.assertEqual(("mine.jpg" in first, "20 MB" in second, "2020-04-11 09:00" in third), (True,) * 3)
        before = self.received()
        self.add_mail(box)
        self.assertEqual((self.scores(), self.received()), ({"DL9ZZA": 4, "DL9ZZB": 4}, before))
        self.assert_one_question("20 MB")
        small = mailbox(letter(JO, {"d.cbr": log("DL9ZZD"), "d.jpg": jpeg()}), letter(JO, {"e.cbr": log("DL9ZZE")}))
        self.assertEqual(["d.jpg" in each for each in self.add_mail(small).split("\n\n")], [True, False])

    def test_a_photo_is_asked_about_only_where_it_may_be_a_log(self):
        for name in ("DL9ZZA.cbr", "DL9ZZB.cbr", "club/DL9ZZC.cbr"):
            self.write(f"s/{name}", log(name[-10:-4]))
        for name in ("dl9zza 4x17el.jpg", "club/photos/IMG_1.jpg", "IMG_2.jpg", "club/G4ZZD.jpg", "DL9ZZB log.jpg"):
            self.write(f"s/{name}", jpeg())
        self.write("s/e.eml", letter(JO, {"e.cbr": log("DL9ZZE"), "dish.jpg": jpeg(), "scan1.jpg": jpeg()}))
        self.write("s/f.eml", letter(JO, {"shack.jpg": jpeg()}))
        self.write("s/g.eml", letter("other@example.org", {"IMG_3.jpg": jpeg()}))
        self.assertCountEqual([each.split(":")[0] for each in self.questions()],
                              ["DL9ZZB log.jpg", "IMG_2.jpg", "club/G4ZZD.jpg", "e.eml/scan1.jpg", "g.eml/IMG_3.jpg"])

    def test_a_log_and_its_photo_pass_the_check_and_are_added_without_a_question(self):
        self.write("a.jpg", jpeg())
        self.write("b.cbr", log("DL9ZZA", NAME="Jo"))
        self.assertNotIn("a.jpg", self.run_program("check", "a.jpg", "b.cbr", "--strict").stdout)
        self.run_program("check", "a.jpg", status=1)
        self.assertNotIn("NOT", self.run_program("add", "s", "a.jpg", "b.cbr", "--arrived", "2020-04-10").stdout)
        self.assertEqual(self.questions(), [])
