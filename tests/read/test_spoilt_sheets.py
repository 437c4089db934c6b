"""Cells are spoilt at random, in each kind of workbook and document. Each row must then be read
right, or rejected with its place. test_accounting.c does the same to text and to xlsx."""

import io
import random
import re

import xlwt

from support import CliTest
from workbooks import docx, ods_row, packed

LOGS = 16
CALLS = ["IK2ZZB", "OK1ZZC", "G4ZZD", "9A2ZZE", "W5ZZF", "IS0/DL1ZZG"]
JUNK = ["", "n/a", "?", "-", "#VALUE!", "see below", "99:99", "31/31/31", "x", "неясно", "TOTAL", "***"]
TITLES = ["Date", "Time", "Call", "Mode", "Sent"]


def table(rows, row_form, cell_form):
    return "".join(row_form.format("".join(map(cell_form.format, row))) for row in rows)


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Log")
    for y, row in enumerate(rows):
        for x, text in enumerate(row):
            sheet.write(y, x, int(text) if text.isdigit() else text)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def opendocument(kind, rows):
    media = "application/vnd.oasis.opendocument." + kind
    return packed({"mimetype": media,
                   "META-INF/manifest.xml": f'<manifest><file-entry full-path="/" media-type="{media}"/></manifest>',
                   "content.xml": '<d><office:body><office:text><table:table table:name="Log">'
                                  + "".join(map(ods_row, rows)) + "</table:table></office:text></office:body></d>"})


WRITERS = {
    "xls": xls,
    "ods": lambda rows: opendocument("spreadsheet", rows),
    "odt": lambda rows: opendocument("text", rows),
    "docx": lambda rows: docx("<tbl>" + table(rows, "<tr>{}</tr>", "<tc><p><r><t>{}</t></r></p></tc>") + "</tbl>"),
    "xml": lambda rows: ('<?xml version="1.0"?><Workbook><Worksheet Name="Log"><Table>'
                         + table(rows, "<Row>{}</Row>", '<Cell><Data Type="String">{}</Data></Cell>')
                         + "</Table></Worksheet></Workbook>").encode(),
}


def spoilt_rows(dice):
    for number, call in enumerate(CALLS):
        row = ["2020-04-04", f"19:{number}0", call, "CW", "559"]
        if dice.random() < 0.35:
            row[dice.randrange(len(row))] = dice.choice(JUNK)
        yield row


def row_of(item):
    return int(re.search(r"\d+$", item["where"])[0])


class SpoiltSheets(CliTest):
    def assert_accounted_for(self, rows, qsos, rejected):
        first = len(rows) - len(CALLS) + 1
        self.assertEqual(sorted(map(row_of, qsos + rejected)), list(range(first, len(rows) + 1)))
        for qso in qsos:
            number = row_of(qso) - first
            self.assertEqual((qso["call"], qso["time"]), (CALLS[number], f"2020-04-04T19:{number}0Z"))
            self.assertIn(qso["mode"], ("analog", None))

    def test_each_row_is_read_right_or_rejected(self):
        dice = random.Random(2020)
        for kind, write in WRITERS.items():
            logs = {}
            for number in range(LOGS):
                call = f"DL{number}ZZA"
                logs[f"{call}.{kind}"] = [["Call", call], ["Band", "432"], TITLES, *spoilt_rows(dice)]
            for name, rows in logs.items():
                self.write(name, write(rows))
            checked = self.json("check", *logs, "--session", "eme-2020-spring")
            qsos = {entry["file"]: entry["qsos"] for entry in checked["entries"]}
            rejected = {file["file"]: file["rejected"] for file in checked["files"]}
            for name, rows in logs.items():
                with self.subTest(name, rows=rows):
                    self.assert_accounted_for(rows, qsos[name], rejected[name])
