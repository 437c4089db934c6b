"""A file past a limit, or damaged, costs only that file, and is refused by name."""

import json
import random
import resource

from support import DATA, SANITIZED, UNDER_WINE, CliTest, cabrillo
from workbooks import HEAD, QSO, docx, ods, ods_row, with_false_sizes, xlsx, xlsx_row

MEGABYTE = 1024 * 1024
TOO_MANY = 200_001
ENTITIES = '<!DOCTYPE d [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>'
CABRILLO_QSO = "QSO: 432 CW 2020-04-04 0010 DL9ZZA O G4ZZA O\n"


def past_limits():
    """A file's name, its content, and the words that must name the limit."""
    yield "large.cbr", "START-OF-LOG: 3.0\n" + " " * (20 * MEGABYTE), "20 MB"
    yield "long.cbr", "START-OF-LOG: 3.0\n" + CABRILLO_QSO * TOO_MANY, "200,000 QSOs"
    yield "faulty.cbr", "START-OF-LOG: 3.0\n" + "QSO: x\n" * TOO_MANY, "200,000 QSOs"
    yield "many.cbr", ("START-OF-LOG: 3.0\n" + CABRILLO_QSO) * 1001, "1,000 logs"
    yield "long.adi", "<CALL:5>G4ZZA<QSO_DATE:8>20200404<TIME_ON:4>0010<EOR>" * TOO_MANY, "200,000 QSOs"
    yield "long.edi", "[REG1TEST;1]\n" + "200404;0010;G4ZZA;2\n" * TOO_MANY, "200,000 QSOs"
    yield "wsjt.log", "2020-Apr-04,00:10,G4ZZA,IO91,432,JT65B\n" * TOO_MANY, "200,000 QSOs"
    yield "long.csv", "".join(";".join(row) + "\n" for row in HEAD + [QSO] * TOO_MANY), "200,000 QSOs"
    yield "titles.csv", "Date;Time;Call\n\n" * 10_001, "10,000 rows of column titles"
    yield "long.xlsx", xlsx(xlsx_row(QSO) * TOO_MANY), "200,000 QSOs"
    bomb = xlsx(" " * (201 * MEGABYTE))
    yield "bomb.xlsx", bomb, "200 MB"
    yield "lying.xlsx", with_false_sizes(bomb), "200 MB"
    yield "deep.xlsx", xlsx("<a>" * 63 + "</a>" * 63), "64 deep"
    yield "entities.xlsx", xlsx(prologue=ENTITIES), "entity declarations"
    yield "sheets.xlsx", xlsx(sheets=1001), "1,000 sheets"
    yield "essay.xlsx", xlsx(xlsx_row(["a" * 200_000])), "128 kB"
    yield "deep.ods", ods("<a>" * 63 + "</a>" * 63), "64 deep"
    yield "entities.ods", ods(prologue=ENTITIES), "entity declarations"
    yield "rows.ods", ods(ods_row(QSO, rows=1_000_000)), "200,000 QSOs"
    yield "cells.ods", ods(ods_row(["x"], rows=1000, columns=16_000)), "4,000,000"
    yield "text.ods", ods(ods_row(["x" * 100_000], rows=1000)), "40 MB"
    comment = f"<annotation><p>{'a' * 200_000}</p></annotation>"
    yield "comment.ods", ods(f"<table-row><table-cell>{comment}</table-cell></table-row>"), "128 kB"
    yield "deep.html", "<html>" + "<div>" * 1_000_000, "256 deep"
    yield "rows.html", "<table>" + "<tr><td>x" * 250_001, "200,000 QSOs"
    yield "tag.html", "<html><p " + " ".join(f"a{n}" for n in range(500_000)) + ">", "damaged"
    yield "deep.xml", "<?xml version='1.0'?><Workbook>" + "<a>" * 100, "64 deep"
    yield "entities.xml", f"<?xml version='1.0'?>{ENTITIES}<Workbook/>", "entity declarations"
    yield "deep.docx", docx("<w:tbl><w:tr><w:tc>" * 100), "64 deep"
    yield "essay.docx", docx(f"<r><t>{'a' * 200_000}</t></r>"), "128 kB"
    yield "typed.txt", "Date Time Call\n" + "2020-04-04 00:10 G4ZZA\n" * TOO_MANY, "200,000 QSOs"


def cap_memory():
    if not SANITIZED and not UNDER_WINE:  # which both reserve more
        resource.setrlimit(resource.RLIMIT_AS, (1024 * MEGABYTE, 1024 * MEGABYTE))


class Limits(CliTest):
    def score(self):
        self.write("logs/good.cbr", cabrillo("PA9ZZB", ["432 CW 2020-04-04 0010 G4ZZA"]))
        done = self.run_program("score", "logs", "--session", "eme-2020-spring", "--json",
                                preexec_fn=cap_memory)
        results = json.loads(done.stdout)
        self.assertIn(("PA9ZZB", 4), [(e["call"], e["base_score"]) for e in results["entries"]])
        return results

    def test_each_limit_is_named_and_the_log_beside_it_scores(self):
        limits = {}
        for name, content, limit in past_limits():
            self.write(f"logs/{name}", content)
            limits[name] = limit
        results = self.score()
        self.assertEqual(len(results["entries"]), 1)
        said = {question["file"]: question["message"] for question in results["questions"]}
        for name, limit in limits.items():
            self.assertIn(limit, said[name], name)

    def test_a_million_empty_rows_are_ordinary(self):
        self.write("a.ods", ods(ods_row([""], rows=1_048_000, columns=16_384)))
        self.write("a.xlsx", xlsx('<row r="1048576"><c r="XFD1048576" s="1"/></row>'))
        for name in "a.ods", "a.xlsx":
            self.assertEqual(self.json("check", name)["entries"][0]["base_score"], 4)

    def test_damaged_workbooks_never_stop_a_session(self):
        chance = random.Random(1)
        for name in "italian-labels.xls", "formula-points.xls", "plain.xlsx", "libreoffice.ods":
            whole = (DATA / "one-log-many-ways" / name).read_bytes()
            self.write(f"logs/half-{name}", whole[:len(whole) // 2])
            for number in range(25):
                damaged = bytearray(whole)
                for _ in range(1 + number):
                    damaged[chance.randrange(8, len(whole))] = chance.choice((0, 0x7F, 0xFF))
                self.write(f"logs/{number}-{name}", bytes(damaged))
        results = self.score()
        said = {question["file"]: question["message"] for question in results["questions"]}
        self.assertIn("damaged", said["half-italian-labels.xls"])
        self.assertIn("damaged", said["half-plain.xlsx"])
