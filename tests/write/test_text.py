"""What the commands show on a terminal, and their JSON."""

import fcntl
import json
import os
import pty
import shlex
import struct
import subprocess
import termios
import unicodedata

from reports_support import ReportsTest
from support import DATA, PROGRAM, ROOT

YEAR = DATA / "trophy-2020"


class Check(ReportsTest):
    def test_every_number_is_explained(self):
        self.small_session()
        text = self.text("check", "logs/DL9ZZA.cbr")
        for line in ("18:00 IK1ZZA CW 4 2", "18:10 IK1ZZA DIGITAL 1 1",
                     "18:30 IK1ZZA DIGITAL 0 a duplicate of the QSO at 2020-04-04 18:10",
                     "IK1ZZA (analog 2 + digital 1)", "2 x 4.0 wl = 8.0 wl -> B-mix",
                     "6 points x 3 multipliers = 18", "21, which is 3 more"):
            self.assertIn(line, text)

    def test_a_complete_log_is_ready_to_send(self):
        text = self.text("check", self.log("DL9ZZA", ["DG 1810 IK1ZZA"]))
        self.assertRegex(text, r"2020-05-05 24:00 UTC.*\n.*ready to send\.$")

    def test_what_is_missing_is_listed_after_the_verdict(self):
        log = self.log("DL9ZZA", ["DG 1810 IK1ZZA"], X_ANTENNA="", GRID_LOCATOR="")
        things = self.text("check", log).partition("Verdict: not ready")[2]
        self.assertRegex(things, r"1\. .*antenna")
        self.assertRegex(things, r"2\. .*locator")

    def test_an_unreadable_file_gets_no_session_or_deadline(self):
        done = self.run_program("check", self.write("a.pdf", "%PDF-1.4"), status=1)
        self.assertRegex(done.stdout, r"^Verdict: not ready.*\n +1\. .*a.pdf.*\n$")

    def test_a_logbook_s_other_years_take_one_line(self):
        days = [f"201{year}0101" for year in range(10)] + ["20200404"]
        self.write("book.adi", "<EOH>\n" + "".join(
            f"<STATION_CALLSIGN:6>DL9ZZA<CALL:5>G9ZZD<BAND:2>2m<MODE:4>JT65<QSO_DATE:8>{day}"
            "<TIME_ON:4>1800<EOR>\n" for day in days))
        text = self.text("check", "book.adi", "--session", "eme-2020-spring")
        self.assertIn("10 QSOs from 2010-01-01 to 2019-01-01 are outside the session", text)
        self.assertEqual(text.count("G9ZZD"), 1)


class Manager(ReportsTest):
    def test_results_say_who_moved_and_why(self):
        text = self.text("score", YEAR / "spring")
        self.assertIn("C-mix joins B-mix: its best, 200, is below 405", text)
        self.assertIn("S59ZZQ is alone in 10G/A and moves to 10G/A-mix: its score is 8 x 10", text)
        self.assertIn("Reading of the rules:", text)
        self.assertRegex(text, r"would change a winner(.|\n)*lone_bonus")
        self.assertNotIn("rovisional", text)

    def test_the_trophy_lists_who_did_not_qualify(self):
        text = self.text("trophy", YEAR / "spring", YEAR / "autumn")
        self.assertRegex(text, r"\n1 DL9ZZA .*405 120 525 yes\n")
        self.assertRegex(text.partition("Not qualified")[2], "SP9ZZH 144/CW .*sent no log")

    def test_the_command_that_status_shows_settles_the_question(self):
        self.small_session()
        self.log("F9ZZF", ["DG 1900 IK1ZZA"], X_ANTENNA="")
        (self.dir / "logs").rename(self.dir / "it's  here")
        self.assertIn("Provisional results", self.text("score", "it's  here"))
        status = self.run_program("status", "it's  here").stdout
        self.assertRegex(status, r"sent no log\n.*\n +IK1ZZA +2 +Italy")
        (command,) = [line for line in status.splitlines() if " antenna F9ZZF " in line]
        self.run_program(*shlex.split(command.replace("ANTENNA", "'4 x 5 wl'"))[1:])
        text = self.text("score", "it's  here")
        self.assertNotIn("rovisional", text)
        self.assertIn("The antenna of F9ZZF on 144 MHz is 4 x 5 wl", text)

    def test_no_control_character_reaches_the_terminal(self):
        odd = "A\x1b[2J\x07\x9b\u202eB"
        log = self.log("DL9ZZA", ["DG 1810 IK1ZZA"], NAME=odd, X_ANTENNA=odd)
        log.write_text(log.read_text().replace("END-OF", f"QSO: {odd}\nEND-OF"))
        log = log.rename(log.with_name(f"{odd}.cbr"))
        for args in (["check", log], ["score", "logs"], ["status", "logs"],
                     ["score", "logs", "--json"]):
            shown = self.run_program(*args).stdout.replace("\n", "")
            self.assertEqual([c for c in shown if unicodedata.category(c) in ("Cc", "Cf")], [])

    def test_tables_fit_a_terminal_of_80_columns(self):
        screen, program_side = pty.openpty()
        fcntl.ioctl(program_side, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        with subprocess.Popen([PROGRAM, "score", ROOT / "samples" / "2020-spring"],
                              stdout=program_side, stderr=subprocess.DEVNULL,
                              env={**os.environ, "NO_COLOR": "1"}), open(screen) as output:
            os.close(program_side)
            lines = []
            with self.assertRaises(OSError):  # how a terminal tells that the program has ended
                for line in output:
                    lines.append(line.rstrip())
        self.assertIn("No open questions.", lines)
        self.assertLessEqual(max(map(len, lines)), 80)


class Json(ReportsTest):
    def test_qsos_carry_their_verdicts(self):
        self.small_session()
        results = self.json("score", "logs")
        keys = ("time", "call", "mode", "status", "points", "check", "moon")
        qsos = results["entries"][0]["qsos"]
        self.assertEqual([[qso[key] for key in keys] for qso in qsos[:3]], [
            ["2020-04-04T18:00Z", "IK1ZZA", "analog", "valid", 4, "unique", "up"],
            ["2020-04-04T18:10Z", "IK1ZZA", "digital", "valid", 1, "unique", "up"],
            ["2020-04-04T18:20Z", "G9ZZB", "digital", "valid", 1, "busted-call", "up"]])
        self.assertEqual((qsos[2]["correct_call"], qsos[3]["status"]), ("G9ZZD", "duplicate"))
        self.assertEqual([(file["file"], file["qsos_read"], file["rejected"])
                          for file in results["files"]],
                         [("DL9ZZA.cbr", 4, []), ("G9ZZD.cbr", 1, [])])
        self.assertEqual([results[key] for key in ("microwave", "multiband", "questions")],
                         [[], [], []])

    def test_any_text_and_any_length_stay_valid(self):
        name = 'Q"uote \\ 山田 😀'
        calls = [f"DG 1800 K{number}ZZ" for number in range(2000)]
        log = self.log("DL9ZZA", calls, NAME=name)
        os.rename(log, os.fsencode(log.parent) + b"/caf\xe9.cbr")
        done = self.run_program("score", "logs", "--json", errors="replace")
        (entry,) = json.loads(done.stdout)["entries"]
        self.assertEqual((entry["name"], len(entry["qsos"])), (name, 2000))

    def test_hf_adds_overlays_and_sections(self):
        results = self.json("score", ROOT / "samples" / "ari-dx-2022")
        scores = {entry["call"]: entry["score"] for entry in results["entries"]}
        self.assertTrue(results["overlays"] and results["sections"])
        for row in results["overlays"]:
            self.assertEqual(row["score"], scores[row["call"]])
        for row in results["sections"]:
            best = {}
            for entry in results["entries"]:
                if entry.get("section") == row["section"] and entry["rank"]:
                    best[entry["category"]] = max(entry["score"], best.get(entry["category"], 0))
            self.assertEqual(row["score"], sum(best.values()))
