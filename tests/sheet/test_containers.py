"""One log gives one score, in whatever it is wrapped."""

import base64
import io
import quopri
import struct

import xlwt

from support import CliTest, cabrillo
from workbooks import docx, packed

DETAILS = [["Call", "DL9ZZA"], ["Band", "432"], ["Category", "Mix"]]
TABLE = [["Date", "Time", "Call", "Mode"], ["2020-04-04", "19:00", "IK2ZZB", "CW"],
         ["2020-04-04", "19:20", "OK1ZZC", "JT65"]]
SCORE = (4 + 1) * 2  # one Italian on CW is worth two multipliers
LINES = [": ".join(row) for row in DETAILS]


def wrapped(texts, form):
    return "".join(form.format(text) for text in texts)


def table(row_form, cell_form, rows=TABLE):
    return wrapped((wrapped(row, cell_form) for row in rows), row_form)


def page(rows):
    return "<html><table>" + table("<tr>{}</tr>\n", "<td>{}</td>", rows) + "</table></html>"


def paragraphs(lines):
    return wrapped(lines, "<p><r><t>{}</t></r></p>")


def xls(*more_cells, last_call="OK1ZZC"):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Log", cell_overwrite_ok=True)
    for column, text in enumerate(more_cells):
        sheet.write(20, column, text)
    for y, row in enumerate(DETAILS + TABLE):
        for x, text in enumerate(row):
            sheet.write(y, x, text)
    sheet.write_rich_text(5, 2, last_call if isinstance(last_call, list) else [last_call])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


class Containers(CliTest):
    def check(self, name, content):
        self.write(name, content)
        return self.json("check", name, "--session", "eme-2020-spring")

    def assert_scores(self, name, content, asked=""):
        results = self.check(name, content)
        self.assertEqual([(e["call"], e["band"], e["base_score"]) for e in results["entries"]],
                         [("DL9ZZA", "432", SCORE)], name)
        questions = " ".join(question["message"] for question in results["questions"])
        if asked:
            self.assertIn(asked, questions, name)
        else:
            self.assertEqual(questions, "", name)

    def test_sheets_that_libreoffice_saved_on_one_page(self):
        old = [["Call", "DL9ZZA"], ["Band", "144"], TABLE[0], ["2019-04-13", "19:00", "I1ZZC", "CW"]]
        self.assert_scores("log.html", '<html><A HREF="#table0">Old</A><br><A HREF="#table1">Log</A>' + "".join(
            f'<A NAME="table{number}"></A><table>' + table("<tr>{}</tr>", "<td>{}</td>", rows) + "</table>"
            for number, rows in enumerate([old, DETAILS + TABLE])))

    def test_a_time_that_is_struck_through(self):
        self.assert_scores("log.html", page(DETAILS + TABLE).replace("19:20", "<s>19:20</s>"), "struck through")

    def test_tables_with_the_details_around_them(self):
        self.assert_scores("page.xls", page(DETAILS + TABLE))
        self.assert_scores("utf16.xls", page(DETAILS + TABLE).encode("utf-16"))
        self.assert_scores("mail.html", wrapped(LINES, "<div>{}</div>") + page(TABLE))
        rows = table("<tr>{}</tr>", "<tc><p><r><t>{}</t></r></p></tc>")
        self.assert_scores("a.docx", docx(f"{paragraphs(LINES)}<tbl>{rows}</tbl>"))
        self.assert_scores("a.odt", packed({
            "mimetype": "",
            "META-INF/manifest.xml": '<e full-path="/" media-type="application/vnd.oasis.opendocument.text"/>',
            "content.xml": f"<d><table>{table('<table-row>{}</table-row>', '<table-cell><p>{}</p></table-cell>')}"
                           f"</table>{wrapped(LINES, '<p>{}</p>')}</d>"}))
        rows = table("<Row>{}</Row>", '<Cell><Data ss:Type="String">{}</Data></Cell>', DETAILS + TABLE)
        self.assert_scores("xml.xls", f'<?xml version="1.0"?><Workbook><Worksheet>{rows}</Worksheet></Workbook>')

    def test_lines_typed_or_pasted_into_a_document(self):
        typed = LINES + [" ".join(row) for row in TABLE]
        pasted = cabrillo("DL9ZZA", ["432 CW 2020-04-04 1900 IK2ZZB", "432 DG 2020-04-04 1920 OK1ZZC"]).splitlines()
        for lines in typed, pasted:
            self.assert_scores("a.docx", docx(paragraphs(lines)))
            self.assert_scores("a.html", "<table><tr><td>" + "<br>".join(lines))
            struck = [f"<s>{line}</s>" if "OK1ZZC" in line else line for line in lines]
            self.assert_scores("b.html", "<html>" + "<br>".join(struck), asked="struck through")

    def test_a_web_archive_keeps_its_sheets_names_and_styles(self):
        def archive(style):
            sheet = page([DETAILS[0], *TABLE]).replace("<td>OK1", '<td class="xl65">OK1')
            parts = [("text/html", "7bit", b"<x:ExcelWorksheet><x:Name>432 MHz</x:Name><frameset>"),
                     ("text/css", "base64", base64.encodebytes(b".xl65\n{%s}" % style)),
                     ("text/html", "quoted-printable", quopri.encodestring(sheet.encode()))]
            return ('MIME-Version: 1.0\nContent-Type: multipart/related; boundary="--=_Next"\n\n'
                    + "".join(f"----=_Next\nContent-Transfer-Encoding: {coding}\nContent-Type: {kind}\n\n"
                              f"{body.decode()}\n" for kind, coding, body in parts)
                    + "----=_Next--\n").replace("\n", "\r\n")

        self.assert_scores("a.xls", archive(b"color:red"))
        self.assert_scores("b.xls", archive(b"text-decoration:line-through"), asked="struck through")

    def test_long_texts_in_an_xls(self):
        self.assert_scores("a.xls", xls("a" * 32_000, "ж" * 20_000, "b" * 8_219 + "\U0001F315"))

    def test_an_xls_cell_struck_in_part(self):
        self.assert_scores("a.xls", xls(last_call=["OK1", ("ZZC", xlwt.easyfont("bold on"))]))
        self.assert_scores("b.xls", xls(last_call=["OK1", ("ZZC", xlwt.easyfont("struck_out on"))]),
                           asked="struck through")

    def test_an_outlook_message_is_named(self):
        name = "__properties_version1.0\0".encode("utf-16-le")
        content = bytearray(xls())
        at = content.index("Workbook".encode("utf-16-le"))
        content[at:at + 66] = name.ljust(64, b"\0") + struct.pack("<H", len(name))
        self.write("log.msg", bytes(content))
        self.assertRegex(self.run_program("check", "log.msg", status=1).stderr, "Outlook message.*save the log")
