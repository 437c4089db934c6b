"""The Excel log, filled in and recalculated in LibreOffice, scores as the rules and we do."""

import json
import random
import re
from datetime import date, time, timedelta
from pathlib import Path

import openpyxl
from support import DATA, ROOT, CliTest

SPRING = ("--session", "eme-2020-spring")
SATURDAY, SUNDAY = date(2020, 4, 4), date(2020, 4, 5)
FIRST_QSO = 14
NOON = time(12)

# Day, time, call, mode, X-QSO; then points, multipliers and the remark, by the rules.
QSOS = [
    (SATURDAY, time(0, 0), "G4YAA", "CW", None, 4, 0, None),
    (None, time(0, 5), "G4YAA", "SSB", None, 0, 0, "duplicate"),
    (None, time(0, 9), "g4yaa/p", "JT65B", None, 1, 0, None),
    (None, time(1, 0), "G4YAA/QRP", "Q65", None, 0, 0, "duplicate"),
    (None, time(1, 5), "F/G4YAA", "CW", None, 4, 0, None),
    (None, time(2, 0), "IK1ZZA", "CW", None, 4, 2, "new multiplier"),
    (None, time(2, 5), " ik1 zza", "FT8", None, 1, 1, "new multiplier"),
    (None, time(2, 9), "IK1ZZA/5/P", "CW", None, 0, 0, "duplicate"),
    *((None, time(2, 30), call, "CW", None, 0, 0, "duplicate") for call in (
        "IK1ZZA/A", "IK1ZZA/EME", "I5/IK1ZZA", "IK1ZZA/IT9", "I5/IK1ZZA/QRPP", "G4YAA/F")),
    (None, time(3, 0), "ISØ/DL7ZZF", "CW", None, 4, 2, "new multiplier"),
    (None, time(3, 1), "OK1ZZI/I5", "JT65", None, 1, 1, "new multiplier"),
    (None, time(3, 2), "IG9ZZG", "JT65", None, 1, 1, "new multiplier"),
    (None, time(3, 3), "IT9ZZB/M", "JT65", None, 1, 1, "new multiplier"),
    *((None, time(4, 0), call, "JT65", None, 1, 0, None) for call in (
        "EA8/IK2ZZJ", "IW3ZZK/ZA", "T77ZZ", "HV0ZZ", "IA0MZ", "IK2ZZJ/MM", "4U1ZZ")),
    (None, time(5, 0), "DL9ZZA/P", "CW", None, 0, 0, "that is your own call"),
    (None, time(5, 5), "I2ZZX", "CW", "X", 0, 0, "not claimed"),
    (None, time(5, 9), "I3ZZX", "FM", None, 0, 0, "this needs a mode from the list"),
    (SUNDAY, NOON, "I4ZZX", "CW", None, 0, 0, "duplicate"),
    (SATURDAY, NOON, "I4ZZX", "CW", None, 4, 2, "new multiplier"),
    (date(2020, 4, 3), time(23, 59), "I6ZZX", "CW", None, 0, 0, "outside the session"),
    (SUNDAY, timedelta(days=1), "I6ZZX", "CW", None, 4, 2, "new multiplier"),
    (date(2020, 4, 6), time(0, 1), "I7ZZX", "CW", None, 0, 0, "outside the session"),
]

# Sheet, category, antenna type, yagis, length, unit; then the category by the rules.
CLASSES = [
    ("144 MHz", "Mix", "Yagi", None, 5.99, "wl", "144/A-mix"),
    ("144 MHz", "Mix", "Yagi", 4, 3.12, "m", "144/B-mix"),
    ("144 MHz", "Mix", "Yagi", 4, 3.119, "m", "144/A-mix"),
    ("144 MHz", "Mix", "Yagi", 2, 5.5, "wl", "144/C-mix"),
    ("144 MHz", "Mix A", "Yagi", 4, 5, "wl", "144/D-mix"),
    ("144 MHz", "Mix", "Yagi", 4, 34, "ft", "144/C-mix"),
    ("144 MHz", "Mix B", None, None, None, None, "144/B-mix"),
    ("144 MHz", "Mix B", "Dish", None, 8, "m", "144/D-mix"),
    ("144 MHz", "Mix", None, None, None, None, "144/D-mix"),
    ("144 MHz", "CW/SSB", "Yagi", 4, 5, "wl", "144/CW"),
    ("10 GHz", "Mix", "Dish", None, 3.2, "m", "10G/B-mix"),
    ("10 GHz", "Mix", "Dish", None, 10.49, "ft", "10G/A-mix"),
    ("10 GHz", "CW/SSB", "Dish", None, 10.5, "ft", "10G/B"),
    ("10 GHz", "CW/SSB B", "Yagi", 8, 20, "wl", "10G/A"),
]


def fill(sheet, qsos=(), details=()):
    """`details` run from the category down to the unit."""
    for row, value in enumerate(details, 5):
        sheet.cell(row, 3).value = value
    for row, qso in enumerate(qsos, FIRST_QSO):
        for column, value in zip((1, 2, 3, 4, 8), qso):
            sheet.cell(row, column).value = value


def results(sheet):
    """Category, valid QSOs, points, multipliers and score."""
    return [sheet.cell(row, 11).value for row in range(4, 9)]


def rows(sheet, count):
    return [tuple(sheet.cell(FIRST_QSO + i, column).value for column in (9, 10, 11))
            for i in range(count)]


def listed_calls(count):
    """The country file's own oddities around Italy, and some portable calls."""
    text = Path("/usr/share/hamradio-files/cty.dat").read_text()
    calls = re.findall(r"=((?:[A-Z0-9/]*/)?(?:I|4U)[A-Z0-9/]+)", text)
    # One for each home call: that two listed calls are in one country is beyond the formulas.
    by_home_call = {max(call.split("/"), key=len): call for call in sorted(calls)}
    calls = random.Random(1).sample(sorted(by_home_call.values()), count)
    places = "I I5 IS0 IT9 F DL 9A 3A T7 HV HB0 EA8 W4 VP2E KH6 P M QRP MM AM LH A 7 70".split()
    return calls + ["LU3AZZ/I", "LU3AZZ/F"] + [f"{call}/{place}" for call in ("IZ1ZZ", "K1ZZZ") for place in places] + [
        f"{place}/{call}/P" for call in ("IZ2ZZZ", "K2ZZ") for place in places[:15]]


class Template(CliTest):
    def blank(self, *options):
        self.run_program("template", *(options or SPRING), "-o", "blank.xlsx")
        book = openpyxl.load_workbook(self.dir / "blank.xlsx")
        book.worksheets[0]["B4"] = "DL9ZZA"
        return book

    def recalculate(self, book):
        """Leaves it as typed.xlsx, without any result, and as saved/typed.xlsx."""
        book.save(self.dir / "typed.xlsx")
        saved = self.saved_by_libreoffice(self.dir / "typed.xlsx", "xlsx")
        return openpyxl.load_workbook(saved, data_only=True)

    def assert_ours(self, sheets, *options):
        for name in ("typed.xlsx", "saved/typed.xlsx"):
            checked = self.json("check", name, *(options or SPRING))
            self.assertEqual(checked["files"][0]["rejected"], [])
            self.assertCountEqual(
                [[entry["entered"], sum(qso["status"] == "valid" for qso in entry["qsos"]),
                  entry["points"], entry["multipliers"], entry["base_score"]]
                 for entry in checked["entries"]], [results(sheet) for sheet in sheets])

    def test_the_score_is_that_of_the_rules_and_ours(self):
        book = self.blank()
        both = [(SATURDAY, NOON, "IK1ZZA", "CW"), (SATURDAY, NOON, "IK1ZZB", "Q65")]
        calls = listed_calls(300)
        fill(book["144 MHz"], QSOS, ("Mix", "500", "Yagi", 2, 8.32, "m"))
        fill(book["432 MHz"], both, ("CW/SSB",))
        fill(book["1.2 GHz"], [(SATURDAY, time(i // 60, i % 60), call, "Q65")
                               for i, call in enumerate(calls)], (None, None, "Dish", None, 3, "m"))
        fill(book["2.3 GHz"], [(SUNDAY, NOON, "G4YAA", "SSB")], (None, None, "Dish", None, 4, "m"))
        book = self.recalculate(book)

        self.assertEqual(rows(book["144 MHz"], len(QSOS)), [qso[5:] for qso in QSOS])
        self.assertEqual(results(book["144 MHz"]), ["144/B-mix", 18, 36, 12, 432])
        self.assertEqual(results(book["432 MHz"]), ["432/CW", 1, 4, 2, 8])
        self.assertEqual(results(book["2.3 GHz"]), ["2.3G/B", 1, 4, 0, 4])
        self.assertEqual(results(book["10 GHz"]), [None] * 5)
        (ours,) = [entry for entry in self.json("check", "typed.xlsx", *SPRING)["entries"]
                   if entry["band"] == "1.2G"]
        self.assertEqual(
            [(call, row[:2]) for call, row in zip(calls, rows(book["1.2 GHz"], len(calls)))],
            [(qso["call"], (qso["points"], qso.get("multipliers", 0))) for qso in ours["qsos"]])
        self.assert_ours(book.worksheets[1:5])

    def test_classes_and_rows_to_mend(self):
        book = self.blank()
        for sheet in book.worksheets[1:-1]:
            sheet.delete_rows(FIRST_QSO + 6, 400)
        for number, (band, category, *antenna, _) in enumerate(CLASSES):
            sheet = book.copy_worksheet(book[band])
            sheet.title = f"case {number}"
            fill(sheet, [(SATURDAY, NOON, "G4YAA", "CW")], (category, "500", *antenna))
        fill(book["432 MHz"], [(None, NOON, "G4YAA", "CW"), (SATURDAY, 2135, "G4YAA", "CW"),
                               (None, None, "G4YAA", "CW"), (None, NOON, None, "CW"),
                               (None, NOON, "IK1ZZ?", "CW"), ("2020-04-04", "21:35", "G4YAA", "CW")])
        book = self.recalculate(book)

        sheets = book.worksheets[-len(CLASSES):]
        self.assertEqual([results(sheet)[0] for sheet in sheets], [case[-1] for case in CLASSES])
        self.assertEqual([number for number, sheet in enumerate(sheets)
                          if "size" in sheet["I10"].value], [7, 8])
        self.assertEqual(rows(book["432 MHz"], 6),
                         [(0, 0, "this needs a proper date and time")] * 3
                         + [(0, 0, "this needs a proper call")] * 2 + [(4, 0, None)])
        self.assertIn("rows in red", book["432 MHz"]["I10"].value)

    def test_another_year_s_rules_in_italian(self):
        rules = json.loads((ROOT / "categories" / "eme-2020.json").read_text())
        del rules["examples"], rules["combined"]
        rules["bands"][1:] = [{"id": "24G", "size": "dish", "categories": [
            {"id": "24G/small", "division": "mix", "class": "A", "below": 1},
            {"id": "24G/large", "division": "mix", "class": "B"}]}]
        rules["readings"]["on_limit"] = "lower"
        rules["home"] = {"name": "Spanish", "entities": ["EA"]}
        rules["points"].insert(0, {"when": {"worked": "home", "mode": "analog"}, "points": 10})
        for clause in rules["multipliers"]:
            clause.update(per="band", value=3)
        self.write("rules.json", json.dumps(rules))
        options = ("--rules", "rules.json", "--start", "2027-04-10T06:00Z", "--end", "2027-04-11")
        book = self.blank(*options, "--lang", "it")
        self.assertEqual(book.sheetnames, ["Stazione", "144 MHz", "24 GHz", "Lists"])
        fill(book["24 GHz"],
             [(date(2027, 4, 10), time(5, 59), "EA3ZZB", "CW"), (None, time(6), "EA3ZZA", "CW"),
              (None, time(7), "EA3ZZA", "Q65"), (None, time(8), "EA8ZZA", "CW"),
              (None, time(9), "IK1ZZA", "CW")], ("Mix", "10", "Parabola", None, 1, "m"))
        sheet = self.recalculate(book)["24 GHz"]
        self.assertEqual(results(sheet), ["24G/small", 4, 19, 3, 57])
        self.assert_ours([sheet], *options)

    def test_a_converted_log_shows_what_its_formulas_give(self):
        self.run_program("convert", DATA / "one-log-many-ways" / "logger.adi", "-o", "log.xlsx")
        shown = openpyxl.load_workbook(self.dir / "log.xlsx", data_only=True)["144 MHz"]
        again = self.recalculate(openpyxl.load_workbook(self.dir / "log.xlsx"))["144 MHz"]
        self.assertEqual(results(shown), ["144/B-mix", 30, 45, 9, 405])
        self.assertEqual((results(again), rows(again, 31)), (results(shown), rows(shown, 31)))

    def test_checks_lists_and_no_circle_for_excel(self):
        sheet = self.blank()["144 MHz"]
        checks = {str(check.sqref).split(":")[0]: check
                  for check in sheet.data_validations.dataValidation}
        self.assertEqual((checks["A14"].type, checks["A14"].formula1), ("date", "43925"))
        self.assertEqual(checks["B14"].type, "time")
        self.assertIn("Q65", checks["D14"].formula1)
        self.assertEqual(checks["C5"].formula1, '"Mix,CW/SSB,Mix A,Mix B,Mix C,Mix D,Check log"')
        self.assertEqual([cell.coordinate for row in sheet["A1:H413"] for cell in row
                          if cell.data_type == "f"], ["C4"])

    def test_refusals(self):
        done = self.run_program("template", "--session", "ari-dx-2022", "-o", "a.xlsx", status=1)
        self.assertIn("Cabrillo", done.stderr)
        self.run_program("template", *SPRING, "-o", "a.csv", status=2)
        self.assertEqual(list(self.dir.iterdir()), [])
        kept = self.write("mine.xlsx", "a weekend's QSOs")
        self.run_program("template", *SPRING, "-o", kept, status=1)
        self.assertEqual(kept.read_text(), "a weekend's QSOs")
