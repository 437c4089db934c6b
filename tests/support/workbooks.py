"""Workbooks written part by part, for the files that no spreadsheet program would save."""

import io
import zipfile

RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
HEAD = [["Call", "DL9ZZA"], ["Band", "432"], ["Date", "Time", "Call", "Mode"]]
QSO = ["2020-04-04", "00:10", "G4ZZA", "CW"]


def packed(parts):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return out.getvalue()


def xlsx_row(texts):
    return "<row>" + "".join(f'<c t="str"><v>{text}</v></c>' for text in texts) + "</row>"


def xlsx(more_rows="", prologue="", sheets=1):
    """A log of one QSO, then `more_rows` as XML."""
    rows = "".join(map(xlsx_row, [*HEAD, QSO])) + more_rows
    return packed({
        "xl/workbook.xml": "<workbook><sheets>" + '<sheet name="Log" r:id="a"/>' * sheets
                           + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f'<Relationships><Relationship Id="a" Target="sheet.xml" '
                                      f'Type="{RELATIONSHIPS}/worksheet"/></Relationships>',
        "xl/sheet.xml": f"{prologue}<worksheet><sheetData>{rows}</sheetData></worksheet>"})


def ods_row(texts, rows=1, columns=1):
    cells = "".join(f'<table:table-cell table:number-columns-repeated="{columns}">'
                    f"<text:p>{text}</text:p></table:table-cell>" for text in texts)
    return f'<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>'


def ods(more_rows="", prologue=""):
    rows = "".join(map(ods_row, [*HEAD, QSO])) + more_rows
    return packed({"mimetype": "application/vnd.oasis.opendocument.spreadsheet",
                   "content.xml": f'{prologue}<d><table:table table:name="Log">{rows}</table:table></d>'})


def docx(body):
    return packed({"[Content_Types].xml": "<Types/>", "word/document.xml": f"<d>{body}</d>"})


def with_false_sizes(archive):
    """Its directory claims that no part unpacks to more than 1,000 bytes."""
    data = bytearray(archive)
    at = data.rfind(b"PK\x01\x02")
    data[at + 24:at + 28] = (1000).to_bytes(4, "little")
    return bytes(data)
