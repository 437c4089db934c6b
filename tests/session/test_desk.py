"""init and add."""

import html
import json
import shutil

from desk_support import DeskTest, archive, log, mail
from support import DATA

APRIL_10 = "Fri, 10 Apr 2020 12:00:00 +0200"
APRIL_12 = "Sun, 12 Apr 2020 12:00:00 +0200"
APRIL_14 = "Tue, 14 Apr 2020 12:00:00 +0200"


class InitTest(DeskTest):
    DATES = ("--start", "2025-04-12", "--end", "2025-04-13")

    def test_new_dates_with_a_name_and_a_deadline(self):
        done = self.run_program("init", "s", *self.DATES, "--name", "Primavera 2025",
                                "--deadline", "2025-04-20")
        self.assertIn("Primavera 2025", done.stdout)
        self.add("a.cbr", log("DL9ZZA", 1, "2025-04-12"), arrived="2025-04-20T23:59Z")
        self.add("b.cbr", log("DL9ZZB", 1, "2025-04-12"), arrived="2025-04-21T00:01Z")
        self.assert_one_question("b.cbr: the log is late")

    def test_copied_rules_are_the_managers_and_go_on_to_the_next_folder(self):
        self.run_program("init", "first", *self.DATES, "--copy-rules")
        path = self.dir / "first/rules.json"
        rules = json.loads(path.read_text())
        rules["points"][0]["points"] = 5
        del rules["examples"]
        path.write_text(json.dumps(rules))
        self.run_program("init", "first", *self.DATES, "--copy-rules")
        self.run_program("init", "s", *self.DATES, "--rules", path)
        shutil.rmtree(self.dir / "first")
        self.add("a.cbr", log("DL9ZZA", 2, "2025-04-12"))
        self.assertEqual(self.scores(), {"DL9ZZA": 10})

    def test_a_session_is_never_replaced(self):
        self.run_program("init", "s", "--session", "eme-2020-spring", "--name", "Mine")
        done = self.run_program("init", "s", *self.DATES, status=1)
        self.assertIn("has a session already", done.stderr)
        self.assertIn("Mine", self.run_program("init", "s", "--session", "eme-2020-spring").stdout)

    def test_logs_that_are_there_tell_the_session(self):
        self.assertIn("eme-2020-spring", self.run_program("init", "s", status=1).stderr)
        self.assertFalse((self.dir / "s").exists())
        self.write("s/a.cbr", log("DL9ZZA", 1, "2020-09-19"))
        self.assertIn("2020-09-19", self.run_program("init", "s").stdout)


class AddTest(DeskTest):
    def setUp(self):
        super().setUp()
        self.start()

    def test_the_original_is_kept_and_the_receipt_gives_its_score(self):
        original = DATA / "one-log-many-ways/plain.xlsx"
        receipt = self.run_program("add", "s", original, "--arrived", "2020-04-10").stdout
        for part in ("received/0001/plain.xlsx", "in time", "DL9ZZA, 144/B-mix", "= 405", "code"):
            self.assertIn(part, receipt)
        self.assertEqual((self.dir / "s/received/0001/plain.xlsx").read_bytes(),
                         original.read_bytes())

    def test_a_later_log_replaces_only_its_own_band(self):
        self.add("a.cbr", log("DL9ZZA", 3))
        self.add("b.cbr", log("DL9ZZA", 1, band="10G"))
        self.assertIn("It replaces", self.add("a.cbr", log("DL9ZZA", 2)).stdout)
        self.assertEqual(self.received(), ["0001/a.cbr", "0002/b.cbr", "0003/a.cbr"])
        entries = self.json("score", "s")["entries"]
        self.assertEqual({e["band"]: e["base_score"] for e in entries}, {"432": 8, "10G": 4})

    def test_two_logs_of_one_batch_are_a_question(self):
        self.write("in/corrected.cbr", log("DL9ZZA", 3))
        self.write("in/first.cbr", log("DL9ZZA", 2))
        self.run_program("add", "s", "in", "--arrived", "2020-04-10")
        self.assert_one_question("two different logs")

    def test_adding_everything_again_changes_nothing(self):
        self.add("in/a.cbr", log("DL9ZZA", 3))
        self.add("in/b.cbr", log("DL9ZZA", 2), arrived="2020-04-11")
        self.add("in/c.eml", mail(APRIL_10, {"c.cbr": log("DL9ZZC")}), arrived=None)
        self.add("in/d.eml", mail(APRIL_10), arrived=None)
        before = self.received(), self.json("score", "s")
        self.write("in/README", "my inbox")
        self.assertEqual(self.run_program("add", "s", "in").stdout.count("received already"), 4)
        self.assertEqual((self.received(), self.json("score", "s")), before)

    def test_a_late_log_is_flagged_until_its_true_date_is_given(self):
        done = self.add("a.cbr", log("DL9ZZA"), arrived=None)
        self.assertIn("LATE", done.stdout)
        self.assertIn("--arrived", done.stderr)
        self.assert_one_question("late")
        self.assertIn("in time", self.add("a.cbr", log("DL9ZZA")).stdout)
        self.assertEqual((self.questions(), self.received()), ([], ["0001/a.cbr"]))

    def test_a_receipt_shown_again_reflects_the_rulings(self):
        mine, late = log("DL9ZZA", 3, band="144", CATEGORY_MODE="MIXED"), "2020-06-10"
        self.add("b.cbr", log("DL9ZZB"))
        self.assertIn("LATE", self.add("a.cbr", mine, arrived=late).stdout)
        self.rule("antenna", "DL9ZZA", "2 x 2 wl")
        self.rule("strike", "DL9ZZA", "--worked", "G4YAA")
        self.rule("accept-late", "DL9ZZA")
        self.rule("checklog", "DL9ZZB")
        receipt = self.add("a.cbr", mine, arrived=late).stdout
        self.assertIn("144/A-mix: 2 of 3 QSOs valid", receipt)
        for stale in ("LATE", "no antenna", "DL9ZZB", "a test"):
            self.assertNotIn(stale, receipt)
        self.rule("ignore", "received/0002/a.cbr")
        self.assertNotIn("QSOs valid", self.add("a.cbr", mine, arrived=late).stdout)

    def test_mails_count_by_their_dates_not_by_the_order_of_adding(self):
        self.add("1.eml", mail(APRIL_10, {"a.cbr": log("DL9ZZA", 1)}), arrived=None)
        self.add("3.eml", mail(APRIL_14, {"a.cbr": log("DL9ZZA", 1)}), arrived=None)
        done = self.add("2.eml", mail(APRIL_12, {"a.cbr": log("DL9ZZA", 2)}), arrived=None)
        self.assertIn("Arrived on 2020-04-12 10:00 UTC", done.stdout)
        self.assertIn("2020-04-14 10:00 UTC, counts in its place", done.stdout)
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 4}, []))
        self.assertIn("0001/1.eml", self.received())

    def test_a_mail_from_the_future_can_be_replaced(self):
        self.add("1.eml", mail("1 Jan 2150 00:00 +0000", {"a": log("DL9ZZA", 1)}), arrived=None)
        self.add("a.cbr", log("DL9ZZA", 2), arrived=None)
        self.assertEqual(self.scores(), {"DL9ZZA": 8})

    def test_logs_in_a_mails_text_a_forwarded_mail_and_a_mailbox(self):
        page = "<div>" + html.escape(log("DL9ZZB", 2)).replace("\n", "<br>") + "</div>"
        mailbox = b"".join(b"From a@example.org Fri Apr 10 10:00:00 2020\n"
                           + mail(APRIL_10, {"x.cbr": log(call)}) + b"\n"
                           for call in ("DL9ZZD", "DL9ZZE"))
        self.write("in/a.eml", mail(APRIL_10, body="Hello,\n\n" + log("DL9ZZA", 1) + "\n73"))
        self.write("in/b.eml", mail(APRIL_10, body=page, subtype="html"))
        self.write("in/c.eml", mail("1 Jul 2020 00:00 +0000",
                                    {"fwd.eml": mail(APRIL_10, {"c.cbr": log("DL9ZZC", 3)})}))
        self.write("in/Inbox", mailbox)
        self.assertNotIn("LATE", self.run_program("add", "s", "in").stdout)
        self.assertEqual(self.scores(),
                         {"DL9ZZA": 4, "DL9ZZB": 8, "DL9ZZC": 12, "DL9ZZD": 4, "DL9ZZE": 4})

    def test_what_is_said_beside_a_log_is_kept(self):
        self.add("wsjt.log", "2020-Apr-04,20:31,G4YAA,IO91,0,JT65B\n", "--call", "DL9ZZA",
                 "--band", "144", "--antenna", "4 x 5 wl")
        entry, = self.json("score", "s")["entries"]
        self.assertEqual((entry["call"], entry["entered"]), ("DL9ZZA", "144/D-mix"))

    def test_what_is_no_log_is_kept_and_asked_about(self):
        self.assertIn("NOT be read", self.add("a.pdf", b"%PDF-1.4\n").stdout)
        self.assertEqual(self.received(), ["0001/a.pdf"])
        self.assert_one_question("a.pdf")

    def test_a_missing_file_does_not_stop_the_others(self):
        self.write("a.cbr", log("DL9ZZA"))
        done = self.run_program("add", "s", "nothing.cbr", "a.cbr", status=1)
        self.assertIn("nothing.cbr was not added", done.stderr)
        self.assertEqual(self.scores(), {"DL9ZZA": 4})

    def test_senders_names_stay_inside_their_arrival(self):
        names = ["../../../up.cbr", f"{self.dir}/absolute.cbr", "..\\..\\back.cbr", "x/same.cbr",
                 "y/SAME.cbr", "-rf", "é" * 300 + ".cbr", "a\x1b[31m'$(b)'.cbr", "CON.cbr"]
        self.add("a.zip", archive({name: log(f"DL{i}ZZA") for i, name in enumerate(names)}))
        names += ["arrival.json", "..", ".hidden", "../../session.json"]
        self.add("b.eml", mail(APRIL_10, {name: log(f"DL{i}ZZB") for i, name in enumerate(names)}))
        self.assertEqual((len(self.scores()), self.questions()), (22, []))
        folders = {str(path.parent.relative_to(self.dir)) for path in self.dir.rglob("*")
                   if path.is_file() and path.read_bytes().startswith(b"START-OF-LOG")}
        self.assertEqual(folders, {"s/received/0001", "s/received/0002"})

    def test_an_archive_past_a_limit_is_refused_by_name(self):
        nested = log("DL9ZZA").encode()
        for _ in range(9):
            nested = archive({"in.zip": nested})
        megabytes = bytes(19 << 20)
        for content, part in [
            (archive({f"{i}.cbr": megabytes for i in range(11)}), "200 MB"),
            (archive({f"{i}.cbr": "" for i in range(20001)}), "20000 files"),
            (nested, "limit of 8"),
            (bytes(21 << 20), "20 MB"),
        ]:
            self.assertIn(part, self.add("a.zip", content, status=1).stderr)
        self.assertEqual(self.received(), [])

    def test_a_bad_member_costs_only_itself(self):
        packed = bytearray(archive({"damaged.cbr": log("DL9ZZB", 6), "good.cbr": log("DL9ZZA"),
                                    "huge.cbr": bytes(21 << 20), "locked.cbr": log("DL9ZZC")}))
        packed[70] ^= 0xFF
        packed[packed.rindex(b"PK\x01\x02") + 8] |= 1
        self.add("a.zip", bytes(packed))
        self.assertEqual(self.scores(), {"DL9ZZA": 4})
        for question, part in zip(self.questions(), ("damaged", "20 MB", "password"), strict=True):
            self.assertIn(part, question.split(": ", 1)[1])

    def test_a_folder_that_was_tampered_with_says_so(self):
        self.add("a.cbr", log("DL9ZZA"))
        self.write("s/received/0001/by-hand.cbr", log("DL9ZZB"))
        (self.dir / "s/received/0001/a.cbr").unlink()
        self.assertEqual(self.scores(), {"DL9ZZB": 4})
        self.assert_one_question("received/0001/a.cbr")
        for name in ("received/0001/arrival.json", "rulings.json"):
            for content, part in (("{", "damaged"), ('{"format": 1}', "damaged"),
                                  ('{"format": 2}', "newer")):
                path = self.write(f"s/{name}", content)
                self.assertRegex(self.run_program("score", "s", status=1).stderr, f"{name}.*{part}")
            path.unlink()
