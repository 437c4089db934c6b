"""Writes a folder of first inputs for each fuzz target, from the project's own files."""

import io
import json
import re
import runpy
import sys
import zipfile
from email.message import EmailMessage
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COUNTRIES = b"""Italy: 15: 28: EU: 42.82: -12.58: -1.0: I:
    I,=II0ZZ/MM(15)[28],IG9{AF};
Sicily: 15: 28: EU: 37.50: -14.00: -1.0: *IT9:
    IT9,=IK1ZZA/9;
"""
WSJT = b"""2020-04-04,00:10:00,2020-04-04,00:16:00,G4ZZP,IO91,144.120000,JT65,-21,-19,500,,,EME
2020-Apr-04,00:20,IK1ZZA,JN45,0,Q65A
"""
WEB_ARCHIVE = b"""MIME-Version: 1.0
Content-Type: multipart/related; boundary="b"

--b
Content-Type: text/html

<x:ExcelWorksheet><x:Name>144</x:Name><frameset>
--b
Content-Type: text/html
Content-Transfer-Encoding: quoted-printable

<meta charset=3Dwindows-1250><table><tr><td>=C8as<td>Call=
<tr><td>19:00<td>IK2ZZB
--b--
"""
RULINGS = {"antenna": "4x5wl", "category": "B-mix", "locator": "JN53", "call": "DL9ZZB",
           "band": "144", "mode": "CW", "clock": "-2h", "section": "P01", "age": "19", "penalty": "10",
           "add-qso": "2020-04-04 21:35 CW IK1ZZA", "checklog": None, "disqualify": None,
           "accept-late": None, "use": None, "ignore": None, "strike": None, "accept": None}
ARRIVAL = {"format": 1, "recorded": "2020-04-10T12:00:00Z", "supplied": {"antenna": "4x5wl"},
           "files": [{"name": "a.cbr", "role": "log", "sha256": "0" * 64, "calls": ["DL9ZZA"],
                      "code": "AAAA-BBBB-CCCC"}]}


def files(*patterns: str) -> list[Path]:
    return [path for pattern in patterns for folder in ("samples", "tests/data")
            for path in sorted((ROOT / folder).rglob(pattern))]


def first_lines(path: Path) -> bytes:
    return b"".join(path.read_bytes().splitlines(keepends=True)[:24])


def unpacked(path: Path) -> bytes:
    """The parts that are read, with a sheet's first rows only."""
    wanted = re.compile(r"\.rels$|workbook\.xml|sheet\d|sharedStrings|xl/styles|comment|^content|manifest\.xml")
    with zipfile.ZipFile(path) as archive:
        parts = b"".join(b"\f%s\n%s" % (name.encode(), archive.read(name))
                         for name in archive.namelist() if wanted.search(name))
    return re.sub(rb'<row r="(1[6-9]|[2-9]\d|\d{3,})".*?</row>', b"", parts)


def documents() -> list[bytes]:
    """The pages, XML texts and packages of the unit tests of sheet/, and the typed tables."""
    sources = b"".join((ROOT / "tests" / name).read_bytes()
                       for name in ("sheet/test_sheet.c", "read/test_typed_text.c"))
    return [text.replace(b"\\n", b"\n").replace(b"\\f", b"\f").replace(b"\\t", b"\t")
            for text in re.findall(rb'"([^"\n]{40,})"', re.sub(rb'"\s+"', b"", sources))]


def quoted_in(path: Path) -> list[bytes]:
    return re.findall(rb'"([^"\n]*\d[^"\n]*)"', path.read_bytes())


def sheets_in(path: Path) -> list[bytes]:
    """The CSV texts of a unit test, each with a table below it."""
    joined = re.sub(rb'"\s+"', b"", path.read_bytes())
    return [text.replace(b"\\n", b"\n") + b"\nDate;Time;Call;Points\n4/4/20;21:35;IK1ZZA;4\n"
            for text in re.findall(rb'"([^"\n]*;[^"\n]*\\n[^"\n]*)"', joined)]


def records() -> list[bytes]:
    def ruling(number: int, kind: str, subject: str, value: str | None) -> dict[str, object]:
        about_qso = {"worked": "IK1ZZA"} if kind in ("strike", "accept") else {}
        return {"number": number, "kind": kind, "subject": subject, "reason": "r",
                **({"value": value} if value else {}), **about_qso}

    lists = [[ruling(1, kind, "DL9ZZA", value)] for kind, value in RULINGS.items()]
    lists.append([ruling(1, "strike-all", "not-in-log", None), ruling(2, "withdraw", "1", None)])
    return [json.dumps(record).encode()
            for record in (ARRIVAL, *({"format": 1, "rulings": made} for made in lists))]


def deliveries(log: bytes) -> list[bytes]:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packing:
        packing.writestr(zipfile.ZipInfo("logs/a.cbr"), log)
    mail = EmailMessage()
    mail["From"] = "dl9zza@example.org"
    mail["Date"] = "Fri, 10 Apr 2020 12:00:00 +0200"
    mail.set_content("<p>My log</p><table><tr><td>QSO: 144&nbsp;CW</td></tr></table>", subtype="html")
    body_only = mail.as_bytes()
    mail.add_attachment(archive.getvalue(), "application", "zip", filename="../logs.zip")
    mail.add_attachment(log.decode("latin-1"), filename="b.cbr")
    return [archive.getvalue(), body_only, mail.as_bytes()]


def pictures() -> list[bytes]:
    made = runpy.run_path(str(ROOT / "tests/support/pictures_support.py"))
    return [made["phone_photo"](), made["png"]()]


def seeds() -> dict[str, list[bytes]]:
    logs = [first_lines(path) for path in files("*.cbr", "*.log", "*.adi", "*.edi", "*.csv")]
    rules = [path.read_bytes() for folder in ("categories", "sessions")
             for path in sorted((ROOT / folder).glob("*.json"))]
    return {
        "logs": [*logs, WSJT, logs[0] + logs[1], logs[0].decode("latin-1").encode("utf-16")],
        "tables": [text for path in sorted(ROOT.glob("tests/read/test_grid*.c")) for text in sheets_in(path)],
        "xml_sheets": [*map(unpacked, files("*.xlsx", "*.ods")), *(text for text in documents() if b"\f" in text)],
        "documents": [*(text for text in documents() if b"\f" not in text), WEB_ARCHIVE,
                      *("Call: UA3ZZA\nName: Иван".encode(page) for page in ("cp1251", "shift_jis"))],
        "plain_xml": [part.partition(b"\n")[2][:4000] for path in files("plain.xlsx", "libreoffice.ods")
                      for part in unpacked(path).split(b"\f")],
        "xls": [path.read_bytes() for path in files("*.xls")],
        "phrases": quoted_in(ROOT / "tests/antenna/test_antenna.c"),
        "rules": [*rules, COUNTRIES],
        "desk": [*records(), *deliveries(logs[0]), *pictures()],
    }


def main(out: Path) -> None:
    for target, inputs in seeds().items():
        (out / target).mkdir(parents=True, exist_ok=True)
        for number, content in enumerate(inputs):
            (out / target / f"seed-{number}").write_bytes(content)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
