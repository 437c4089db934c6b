"""One log as each country's Excel would save it: real date cells, merged cells, several sheets."""

import csv
from datetime import date, datetime, time, timedelta

import openpyxl
import xlwt
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from support import DATA, CliTest

WAYS = DATA / "one-log-many-ways"


def the_log():
    """Its 30 QSOs: the moment, the call, and whether it is CW."""
    with open(WAYS / "semicolons-cp1252.csv", encoding="cp1252") as text:
        return [(datetime.strptime(row[0] + row[1], "%d.%m.%Y%H:%M"), row[2], row[3] == "CW")
                for row in csv.reader(text, delimiter=";") if len(row) == 6 and row[0][0].isdigit()]


QSOS = the_log()
ENGLISH = [["Call", "DL9ZZA"], ["Band", "144 MHz"], ["Antenna", "2 x 4 wl"], []]


def table(titles, row, qsos=QSOS):
    return [titles] + [row(*qso) for qso in qsos]


def plain_table(qsos=QSOS):
    return table(["Date", "Time", "Call", "Mode"],
                 lambda at, call, cw: [at.date(), at.time(), call, "CW" if cw else "JT65"], qsos)


class Sheets(CliTest):
    def xlsx(self, sheets, adjust=lambda book: None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        adjust(book)
        book.save(self.dir / "log.xlsx")
        return self.dir / "log.xlsx"

    def assert_the_log(self, path, questions=0):
        checked = self.json("check", path)
        (entry,) = checked["entries"]
        self.assertEqual((entry["call"], entry["entered"], entry["base_score"]),
                         ("DL9ZZA", "144/B-mix", 405))
        self.assertEqual([qso["time"] for qso in entry["qsos"]],
                         [f"{at:%Y-%m-%dT%H:%MZ}" for at, _, _ in QSOS])
        self.assertEqual(len(checked["questions"]), questions, checked["questions"])
        return checked

    def test_the_eleven_ways(self):
        paths = sorted(WAYS.iterdir())
        self.assertEqual(len(paths), 11)
        for path in paths:
            with self.subTest(path.name):
                self.assert_the_log(path)

    def test_italian_with_a_cover_sheet_and_times_typed_with_a_point(self):
        cover = [["TROFEO ARI EME 2020 - Sessione primaverile"], [],
                 [None, "Nominativo:", None, "dl9zza", None, "Banda:", "2 mt"],
                 [None, "Tipo antenna", "N° antenne", "Lunghezza boom (mt)"],
                 [None, "Yagi 16 el.", 2, 8.32]]
        qsos = table(["N°", "DATA", "ORA UTC", "CORRISPONDENTE", "PUNTI QSO", "MOLT."],
                     lambda at, call, cw: [None, at.date(), at.hour + at.minute / 100, call,
                                           4 if cw else 1])
        qsos += [[]] * 20 + [[None, None, None, "TOTALE", 45, 9]]
        for number, row in enumerate(qsos[1:31], 1):
            row[0] = number
        self.assert_the_log(self.xlsx({"Riepilogo": cover, "Foglio2": qsos, "Foglio3": []}))

    def test_german_xls_with_a_sheet_for_each_mode(self):
        book = xlwt.Workbook()
        formats = [xlwt.easyxf(num_format_str=text) for text in ("DD.MM.YYYY", "hh:mm", "General")]
        for name, is_cw in ("CW", True), ("JT65", False):
            sheet = book.add_sheet(name)
            sheet.write_merge(0, 0, 0, 3, "Rufzeichen: DL9ZZA   Band: 2m   Antenne: 2 x 8,32 m")
            rows = table(["Datum", "Uhrzeit", "Gegenstation"], lambda at, call, _: [at.date(), at.time(), call],
                         [qso for qso in QSOS if qso[2] == is_cw])
            for y, row in enumerate(rows, 2):
                for x, cell in enumerate(row):
                    sheet.write(y, x, cell, formats[x])
        book.save(self.dir / "log.xls")
        self.assert_the_log(self.dir / "log.xls")

    def test_a_mode_merged_down_holds_for_its_rows(self):
        in_order = sorted(QSOS, key=lambda qso: qso[2])
        first_cw = [cw for _, _, cw in in_order].index(True)
        rows = ENGLISH + [[str(cell) for cell in row] for row in plain_table(in_order)]
        top = len(ENGLISH) + 1
        # Two ranges of one mode, so that a blank cannot pass for "as above".
        spans = [(top, top + 2), (top + 3, top + first_cw - 1), (top + first_cw, len(rows) - 1)]

        def merge(book):
            for first, last in spans:
                book["Log"].merge_cells(f"D{first + 1}:D{last + 1}")
        self.assert_the_log(self.xlsx({"Log": rows}, merge))
        book = xlwt.Workbook()
        sheet = book.add_sheet("Log")
        for y, row in enumerate(rows):
            for x, cell in enumerate(row[:3] if y >= top else row):
                sheet.write(y, x, cell)
        for first, last in spans:
            sheet.write_merge(first, last, 3, 3, rows[first][3])
        book.save(self.dir / "log.xls")
        self.assert_the_log(self.dir / "log.xls")

    def test_american_from_a_mac_newest_first_with_reports_alone(self):
        def from_a_mac(book):
            book.epoch = CALENDAR_MAC_1904
        rows = [["Callsign", "Grid", "Band", "Antenna"], ["DL9ZZA", "JN58", "2M", "2 x 27.3 ft yagis"], []]
        rows += table(["Worked", "Date / Time (Z)", "RST Sent", "RST Rcvd"],
                      lambda at, call, cw: [call, at, 559 if cw else -21, "RO"], QSOS[::-1])
        self.assert_the_log(self.xlsx({"Sheet1": rows}, from_a_mac))

    def test_japanese_with_a_sheet_for_each_day_and_wide_letters(self):
        def wide(text):
            return "".join(chr(ord(letter) + 0xFEE0) for letter in text)
        sheets = {"表紙": [["コールサイン", wide("DL9ZZA")], ["周波数", wide("144MHz")],
                         ["アンテナ", "2 × 4λ"]]}
        for day in 4, 5:
            sheets[f"4月{day}日"] = table(
                ["時刻(UTC)", "相手局", "モード"],
                lambda at, call, cw: [wide(f"{at:%H:%M}"), wide(call), wide("CW" if cw else "JT65B")],
                [qso for qso in QSOS if qso[0].day == day])
        self.assert_the_log(self.xlsx(sheets))

    def test_times_a_hair_short_and_dates_merged_down(self):
        def merge(book):
            first_day = sum(at.day == 4 for at, _, _ in QSOS)
            book.active.merge_cells(f"A6:A{5 + first_day}")
            book.active.merge_cells(f"A{6 + first_day}:A35")
        rows = table(["Date", "Time", "Call", "Mode"], lambda at, call, cw: [
            at.date(), (at - timedelta(milliseconds=2)).time(), call, "CW" if cw else "Q65"])
        self.assert_the_log(self.xlsx({"Log": ENGLISH + rows}, merge))

    def test_dates_that_excel_took_month_first(self):
        rows = plain_table()
        for row in rows[1:]:
            row[0] = date(2020, row[0].day, row[0].month)
        path = self.xlsx({"Log": ENGLISH + rows})
        checked = self.json("check", path, "--session", "eme-2020-spring")
        self.assertEqual(checked["entries"][0]["base_score"], 405)
        self.assertIn("day and month swapped", str(checked["warnings"]))

    def test_dates_that_excel_gave_the_year_of_typing(self):
        rows = plain_table()
        for row in rows[1:]:
            row[0] = row[0].replace(year=2021)
        checked = self.json("check", self.xlsx({"Log": ENGLISH + rows}), "--session", "eme-2020-spring")
        self.assertEqual(checked["entries"][0]["base_score"], 405)
        self.assertIn("but for their year", checked["questions"][0]["message"])

    def test_a_sheet_of_skeds_is_asked_about(self):
        for name in "Skeds", "Sked 144", "Heard on Sunday":
            with self.subTest(name):
                path = self.xlsx({"Log": ENGLISH + plain_table(QSOS[:28]), name: plain_table(QSOS[28:])})
                (question,) = self.assert_the_log(path, questions=1)["questions"]
                self.assertIn("its rows were read as such: 2", question["message"])

    def test_rows_struck_through_are_asked_about(self):
        def strike(book):
            for number in 7, 9:
                for cell in book.active[number]:
                    cell.font = Font(strike=True)
            book.active["C8"].font = Font(bold=True, strike=False)
        xlsx = self.xlsx({"Log": ENGLISH + plain_table()}, strike)
        for path in xlsx, self.saved_by_libreoffice(xlsx, "xls"), self.saved_by_libreoffice(xlsx, "ods"):
            with self.subTest(path.name):
                questions = self.assert_the_log(path, questions=2)["questions"]
                self.assertIn("struck through, but was read as a QSO", questions[0]["message"])
                self.assertEqual([question["where"] for question in questions], ["Log!C7", "Log!C9"])

    def test_weekdays_alone_need_a_named_session(self):
        path = self.xlsx({"Log": ENGLISH + [["Day", "Time", "Call", "Mode"], ["Sat", "21:35", "IK1ZZA", "CW"]]})
        self.assertEqual(self.json("check", path)["files"][0]["qsos_read"], 0)
        (entry,) = self.json("check", path, "--session", "eme-2020-autumn")["entries"]
        self.assertEqual(entry["qsos"][0]["time"], "2020-09-19T21:35Z")

    def test_a_qso_that_claims_no_points_but_counts_is_told(self):
        rows = [["Date", "Time", "Call", "Mode", "Points"], ["2020-04-04", "21:35", "IK1ZZA", "CW", 0]]
        checked = self.json("check", self.xlsx({"Log": ENGLISH + rows}))
        self.assertEqual(checked["entries"][0]["base_score"], 8)
        self.assertIn("claims no points", str(checked["warnings"]))

    def test_a_band_to_a_sheet(self):
        on_23 = [["Antenna", "3.2 m dish"], []] + plain_table([(QSOS[0][0], "IK1ZZA", True)])
        path = self.xlsx({"Info": ENGLISH[:1], "2m": ENGLISH[2:] + plain_table(), "70cm": plain_table([]),
                          "23 cm": on_23})
        self.assertEqual([(entry["entered"], entry["base_score"]) for entry in self.json("check", path)["entries"]],
                         [("144/B-mix", 405), ("1.2G/B", 8)])

    def test_a_sheet_that_names_two_bands_is_a_question(self):
        checked = self.assert_the_log(self.xlsx({"432": ENGLISH + plain_table()}), questions=1)
        self.assertEqual(checked["questions"][0]["where"], "432!B2")

    def test_examples_and_hidden_sheets_are_told_and_left_out(self):
        def hide(book):
            book["Old"].sheet_state = "hidden"
        other = [["Call", "K1ZZX"]] + plain_table([(QSOS[0][0], "I0ZZX", True)])
        checked = self.assert_the_log(
            self.xlsx({"Example": other, "Log": ENGLISH + plain_table(), "Old": other}, hide), questions=1)
        self.assertEqual(checked["questions"][0]["where"], "Old!A3")
        self.assertIn("Example!A3", [warning["where"] for warning in checked["warnings"]])

    def test_a_formula_without_its_value_is_named_with_the_fix(self):
        rows = [["Date", "Time", "Call", "Points"], [date(2020, 4, 4), time(21, 35), "IK1ZZA", "=2*2"]]
        checked = self.json("check", self.xlsx({"Log": ENGLISH + rows}))
        self.assertIn("nothing tells the mode", checked["questions"][0]["message"])
        said = {warning["where"]: warning["message"] for warning in checked["warnings"]}
        self.assertIn("save it as xlsx", said["Log!D6"])

    def test_a_rejected_row_names_its_cell(self):
        rows = ENGLISH + plain_table() + [[date(2020, 4, 5), "noon", "F1ZZX", "CW"]]
        checked = self.assert_the_log(self.xlsx({"Log": rows}), questions=1)
        self.assertEqual([row["where"] for row in checked["files"][0]["rejected"]], ["Log!B36"])

    def test_a_comment_on_a_cell_is_a_remark_on_its_row(self):
        thread = "[Threaded comment]\n\n" + "Your version of Excel allows you to read this. " * 7
        thread += "https://go.microsoft.com/fwlink/?linkid=870924"
        notes = {"A5": "Leave out what was not completed", "C6": "Thanks, nice signal", "C36": "Hans:\nnot completed",
                 "E37": "solo ascoltato", "B38": thread + "\n\nComment:\n NC",
                 "C39": "I think this one was not completed"}

        def annotate(book):
            for cell, text in notes.items():
                book["Log"][cell].comment = Comment(text, "Hans")
        more = [(QSOS[-1][0], call, True) for call in ("IZ5ZZD", "IZ5ZZE", "IZ5ZZF")]
        more.append(QSOS[-1])  # a repeat, which adds no points
        path = self.xlsx({"Log": ENGLISH + plain_table(QSOS + more)}, annotate)
        for kind in ("xlsx", "ods", "xls"):
            with self.subTest(kind):
                checked = self.json("check", path if kind == "xlsx" else self.saved_by_libreoffice(path, kind))
                self.assertEqual(checked["entries"][0]["base_score"], 405)
                self.assertEqual([question["where"] for question in checked["questions"]], ["Log!C39"])

    def test_a_comment_on_a_pasted_line_is_a_remark(self):
        def annotate(book):
            book["Log"]["A6"].comment = Comment("only heard", "Hans")
        lines = [[f"2020-04-04,21:00:00,2020-04-04,21:05:00,{call},JN45,144.120,JT65,-21,-20,,,"]
                 for call in ("IK1ZZA", "IK1ZZB")]
        checked = self.json("check", self.xlsx({"Log": ENGLISH + lines}, annotate))
        self.assertEqual(checked["entries"][0]["base_score"], 1)

    def test_a_comment_in_excel_2003_xml_is_a_remark(self):
        lines = ENGLISH + [["Date", "Time", "Call", "Mode"]]
        lines += [["2020-04-04", "21:00", call, "JT65"] for call in ("IK1ZZA", "IK1ZZB", "G4ZZC")]
        rows = "".join("<Row>" + "".join(f"<Cell><Data>{text}</Data></Cell>" for text in line) + "</Row>"
                       for line in lines).replace("ZZB</Data>", "ZZB</Data><Comment><Data>NC</Data></Comment>")
        (self.dir / "log.xml").write_text(f"<?xml version='1.0'?><Workbook><Worksheet>{rows}</Worksheet></Workbook>")
        self.assertEqual(self.json("check", "log.xml")["entries"][0]["base_score"], 2)
