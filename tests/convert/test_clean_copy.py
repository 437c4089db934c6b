"""A clean copy loses nothing, settles nothing by itself, and is valid in its format."""

import re

from support import CliTest, cabrillo

SPRING = ("--session", "eme-2020-spring")
GOOD = "432 CW 2020-04-04 2000 G4YAA"


def adif(*records):
    """Each record changes or adds to the fields of a good QSO, with a call and a time of its own."""
    lines = ["<EOH>"]
    for number, own in enumerate(records):
        fields = {"CALL": f"G{number}YAA", "QSO_DATE": "20200404", "TIME_ON": f"20{number:02}", "BAND": "70cm",
                  "MODE": "CW", "STATION_CALLSIGN": "DL9ZZA", **own}
        lines.append("".join(f"<{name}:{len(value)}>{value} " for name, value in fields.items()) + "<EOR>")
    return "\n".join(lines)


def records_of(text):
    return [dict((name, rest[:int(length)]) for name, length, rest in re.findall(r"<(\w+):(\d+)>([^<]*)", record))
            for record in text.split("<EOH>")[1].split("<EOR>")[:-1]]


class CleanCopy(CliTest):
    def copies(self, path, endings=("xlsx", "adi", "cbr", "xlsx", "cbr", "adi")):
        """Each is made from the one before."""
        for step, ending in enumerate(endings):
            self.run_program("convert", path, "-o", f"{step}.{ending}", *SPRING)
            path = self.dir / f"{step}.{ending}"
            yield path

    def test_an_unreadable_row_is_asked_about_again(self):
        log = self.write("log.csv", "Call;DL9ZZA\nBand;432\n\nDate;Time;Call;Mode\n2020-04-04;20:00;G4YAA;CW\n"
                                    "2020-04-04;25:61;IK2ZZB;CW\n2020-04-04;20:20;OK1ZZ?;CW\n2020-04-04;20:30;F5ZZH;CW")
        for copy in self.copies(log):
            checked = self.json("check", copy, *SPRING)
            reasons = [row["reason"] for row in checked["files"][0]["rejected"]]
            self.assertEqual((checked["entries"][0]["base_score"], bool(checked["questions"]), len(reasons)),
                             (8, True, 2), copy)
            self.assertIn('"2020-04-04 25:61 IK2ZZB CW"', reasons[0])
            self.assertIn('"2020-04-04 20:20 OK1ZZ? CW"', reasons[1])

    def test_so_is_a_row_that_was_read_with_a_doubt(self):
        for copy in self.copies(self.write("log.adi", adif({}, {"QSO_COMPLETE": "?"})), ("cbr", "xlsx", "adi")):
            checked = self.json("check", copy, *SPRING)
            (question,) = checked["questions"]
            self.assertIn("G1YAA", question["message"])
            self.assertEqual(checked["files"][0]["qsos_read"], 2)

    def test_a_satellites_mode_alone_is_such_a_doubt(self):
        log = self.write("log.adi", adif({"SAT_MODE": "U/V", "PROP_MODE": "EME"}, {"SAT_MODE": "U/V"}))
        (question,) = self.json("check", log, *SPRING)["questions"]
        self.assertIn("G1YAA", question["message"])

    def test_so_is_a_date_that_is_likely_a_slip(self):
        for dates in (["2020-04-04", "2020-05-04", "2020-04-04"], ["2020-04-04", "2019-04-04"] * 2,
                      ["2020-04-04", "2020-04-14", "2020-04-04"]):
            log = self.write("log.cbr", cabrillo("DL9ZZA", [f"432 CW {date} 200{i} G{i}YAA"
                                                            for i, date in enumerate(dates)]))
            for copy in self.copies(log, ("xlsx", "adi", "cbr")):
                checked = self.json("check", copy, *SPRING)
                self.assertEqual(checked["entries"][0]["base_score"], 8)
                for i in range(1, len(dates), 2):
                    self.assertIn(f"G{i}YAA", str(checked["questions"]))
            for old in self.dir.glob("[012].*"):
                old.unlink()

    def test_what_was_no_qso_does_not_become_one(self):
        log = self.write("log.adi", adif({}, {"QSO_COMPLETE": "N"}, {"SWL": "Y"}, {"SAT_NAME": "RS-44"},
                                         {"CALL": "G1YAA"}))
        for copy in self.copies(log):
            checked = self.json("check", copy, *SPRING)
            self.assertEqual([(qso["call"], qso["points"]) for qso in checked["entries"][0]["qsos"]],
                             [("G0YAA", 4), ("G1YAA", 0), ("G2YAA", 0), ("G1YAA", 4)], copy)
            self.assertEqual(checked["questions"], [])

    def test_adif_has_only_the_modes_of_its_specification(self):
        modes = {"JT65-B": ("JT65", "JT65B"), "JT65X": ("JT65", None), "Q65-60A": ("MFSK", "Q65"),
                 "QRA64C": ("QRA64", "QRA64C"), "JT9A": ("JT9", "JT9A"), "ISCATB": ("ISCAT", "ISCAT-B"),
                 "FST4W": ("MFSK", "FST4W"), "BPSK31": ("PSK", None), "PH": ("SSB", None), "RY": ("RTTY", None),
                 "MGM": (None, None), "WSJT": (None, None), "DG": (None, None), "CW/SSB": (None, None)}
        log = self.write("log.cbr", cabrillo("DL9ZZA", [f"432 {mode} 2020-04-04 20{i:02} G{i % 10}Y{'AB'[i // 10]}"
                                                        for i, mode in enumerate(modes)]))
        (copy,) = self.copies(log, ("adi",))
        self.assertEqual([(record.get("MODE"), record.get("SUBMODE")) for record in records_of(copy.read_text())],
                         list(modes.values()))
        self.assertEqual(self.json("check", copy, *SPRING)["entries"][0]["points"], 12 + 2 * 4)

    def test_adif_is_ascii_and_loses_no_letter(self):
        details = {"NAME": "Jürgen 山田 🌕 \\u0041", "X_ANTENNA": "4 × 5 λ", "ADDRESS": "Straße <EOR> 1"}
        in_adif, back = self.copies(self.write("log.cbr", cabrillo("DL9ZZA", [GOOD], **details)), ("adi", "cbr"))
        self.assertTrue(in_adif.read_bytes().isascii())
        self.assertEqual(records_of(in_adif.read_text())[0]["MY_ANTENNA"], "4 x 5 wl")
        for text in details.values():
            self.assertIn(text, back.read_text())

    def test_adif_names_the_moon_only_where_a_log_does(self):
        self.write("book.adi", adif({"BAND": "2m"}))
        self.write("log.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2100 G4YAA", "432 FM 2020-04-04 2200 DL1ZZB"]))
        self.run_program("convert", "book.adi", "log.cbr", "-o", "out.adi", *SPRING)
        self.assertEqual([record.get("PROP_MODE") for record in records_of((self.dir / "out.adi").read_text())],
                         [None, "EME", None])
        self.assertEqual([entry["points"] for entry in self.json("check", "out.adi", *SPRING)["entries"]], [4, 4])

    def test_cabrillo_keeps_its_tags(self):
        tags = {"CATEGORY_POWER": "QRP", "CATEGORY_ASSISTED": "NON-ASSISTED", "CLUB": "Moon Club",
                "OPERATORS": "DL9ZZA DL1ZZB @DL0ZZ", "NAME": "=1+1"}
        for session, qso in [("eme-2020-spring", GOOD), ("ari-dx-2022", "7010 CW 2022-05-07 1300 G4YAA")]:
            self.write("0.cbr", cabrillo("DL9ZZA", [qso], CATEGORY_OPERATOR="SINGLE-OP", **tags))
            for source, copy in [("0.cbr", f"{session}.adi"), (f"{session}.adi", f"{session}.cbr")]:
                self.run_program("convert", source, "-o", copy, "--session", session)
            lines = (self.dir / copy).read_text().splitlines()
            for tag, value in tags.items():
                self.assertIn(f"{tag.replace('_', '-')}: {value}", lines)

    def test_a_text_that_looks_like_a_formula_stays_that_text(self):
        for text in ("=1+1", "+39 055", "-Jo-", "@Jo"):
            log = self.write("log.csv", f"Call;DL9ZZA\nName;{text}\nBand;432\n\nDate;Time;Call;Mode\n"
                                        "2020-04-04;20:00;G4YAA;CW\n")
            *_, last = self.copies(log, ("xlsx", "cbr"))
            self.assertIn(f"NAME: {text}", last.read_text().splitlines())
            for old in self.dir.glob("[01].*"):
                old.unlink()
