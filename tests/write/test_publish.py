"""The folders that `score -o` and `trophy -o` write."""

import csv
import io
import json
import os
import resource
import shutil
import signal
import struct
import subprocess
import zlib
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
from reports_support import EMAIL, STREET, ReportsTest, readable, snapshot
from support import DATA, PROGRAM, ROOT

YEAR = DATA / "trophy-2020"
NOBODY = 65534


class Page(HTMLParser):
    def __init__(self, path: Path):
        super().__init__()
        self.tags, self.links, self.ids, self.text = set(), [], set(), ""
        self.feed(readable(path))

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.links += [value for name, value in attrs if name in ("href", "src")]
        self.ids |= {value for name, value in attrs if name == "id"}

    def handle_data(self, data):
        self.text += data


def cells(path: Path) -> list:
    return [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]


def csv_rows(path: Path, separator: str = ",") -> list[dict]:
    return list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig")), delimiter=separator))


def red_png() -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(b"\0\xff\0\0")) + chunk(b"IEND", b""))


class PublishTest(ReportsTest):
    def setUp(self):
        super().setUp()
        self.out = self.dir / "out"
        self.public, self.private = self.out / "public", self.out / "private"

    def publish(self, *args: object, **options) -> subprocess.CompletedProcess:
        return self.run_program(*(args or ("score", "logs")), "-o", "out", **options)


class Contents(PublishTest):
    def assert_links_work(self) -> None:
        pages = {path: Page(path) for path in self.public.resolve().rglob("*.html")}
        for path, page in pages.items():
            for link in page.links:
                name, _, anchor = link.partition("#")
                target = (path.parent / name).resolve() if name else path
                self.assertTrue(target.is_file() and self.public.resolve() in target.parents, link)
                self.assertTrue(not anchor or anchor in pages[target].ids, link)
        self.assertNotRegex(readable(self.public / "style.css"), r"url\(|@import")

    def test_every_format_has_every_score(self):
        self.publish("score", YEAR / "spring")
        expected = json.loads((YEAR / "expected-spring.json").read_text())["entries"]
        rows = [(row["category"], row["call"], row["score"])
                for row in csv_rows(self.public / "results.csv")]
        published = json.loads(readable(self.public / "results.json"))["entries"]
        workbook = [(row[0], row[1], row[7]) for row in
                    openpyxl.load_workbook(self.public / "results.xlsx").active.values]
        magazine, site = (readable(self.public / name) for name in ("results.pdf", "index.html"))
        self.assertEqual([row["score"] for row in published], [row["score"] for row in expected])
        for entry in expected:
            call, rank, score = entry["call"], entry["rank"], entry["score"]
            self.assertIn((entry["category"], call, str(score)), rows)
            self.assertIn((rank, call, score), workbook)
            self.assertRegex(magazine, rf"{rank} +{call} .* {score}\b")
            self.assertRegex(site, rf">{call}<.*>{score}<")
            self.assertRegex(readable(self.public / "certificates" / f"{call}.pdf"),
                             rf"Score {score}\b")
        for name in ("index.html", "results.pdf", "results.xlsx", "stations/SM9ZZE.html"):
            self.assertIn("C-mix joins B-mix", readable(self.public / name))

    def test_a_session_and_the_trophy_share_a_folder(self):
        self.publish("score", YEAR / "autumn")
        self.publish("trophy", YEAR / "spring", YEAR / "autumn")
        self.assert_links_work()
        self.assertIn("results.html", Page(self.public / "index.html").links)
        self.assertIn("Score 525", readable(self.public / "certificates/DL9ZZA-trophy.pdf"))
        self.assertIn("Score 120", readable(self.public / "certificates/DL9ZZA.pdf"))
        self.assertIn("SP9ZZH", readable(self.public / "trophy.pdf").partition("Not qualified")[2])

    def test_an_hf_contest_in_italian(self):
        self.publish("score", ROOT / "samples" / "ari-dx-2022", "--lang", "it")
        self.assert_links_work()
        ranked = {row["call"] for row in csv_rows(self.public / "results.csv", ";") if row["entered"]}
        self.assertEqual({path.stem for path in self.public.glob("certificates/*")}, ranked)
        self.assertIn("Diploma", readable(self.public / "certificates/IK2ZZB.pdf"))
        self.assertIn("Sezioni", Page(self.public / "index.html").text)
        self.assertRegex(readable(self.private / "reports/IK2ZZB.txt"),
                         r"QSO che non contano(.|\n)*JA6ZLD.*\n *JA6ZZD ha scritto")

    def test_an_entrant_s_report(self):
        self.small_session()
        self.run_program("rule", "logs", "antenna", "G9ZZD", "2 x 3 wl", "--reason", "by telephone")
        self.publish()
        report = readable(self.private / "reports/DL9ZZA.txt")
        for pattern in ("Claimed score: 21", "Final score: 18", "8.0 wl -> B-mix",
                        r"18:30 .*\n *a duplicate",
                        r"18:20 .*G9ZZB.*\n *G9ZZD logged: 2020-04-04 18:22"):
            self.assertRegex(report, pattern)
        self.assertRegex(readable(self.private / "reports/G9ZZD.txt"),
                         r"miscopied you.*\n.*DL9ZZA logged: .*G9ZZB(.|\n)*by telephone")
        findings = "\n".join(str(cell.value) for cell in cells(self.private / "findings.xlsx"))
        self.assertIn("strike DL9ZZA --band 144 --worked G9ZZB --time 2020-04-04T18:20Z", findings)

    def test_nothing_private_is_public(self):
        self.log("DL9ZZA", ["DG 1800 IK1ZZA"], NAME=f"Sample <{EMAIL}>, {STREET}",
                 X_ANTENNA=f"yagis, ask {EMAIL}", X_POWER=f"1 kW, {STREET}", SOAPBOX=EMAIL)
        log = self.log("G9ZZD", ["DG 1800 IK1ZZA"], NAME=STREET)
        log.write_text(log.read_text().replace("END-OF", f"QSO: {EMAIL}\nEND-OF"))
        log.rename(log.with_name(f"{EMAIL}.cbr"))
        self.log("F9ZZF", ["DG 1800 VK9ZZX"])
        self.log("DL9ZZA", ["DG 1000 IK1ZZA"], "autumn", NAME=EMAIL, X_ANTENNA="yagis")
        self.run_program("rule", "logs", "checklog", "F9ZZF", "--reason", f"asked by {EMAIL}")
        self.publish()
        self.publish("trophy", "logs", "autumn")
        for name in snapshot(self.public):
            self.assertNotRegex(readable(self.public / name), "(?i)example.org|Inventata|VK9ZZX", name)
        self.assertIn(EMAIL, readable(self.private / "findings.xlsx"))

    def test_text_stays_text(self):
        name = "=1+1 <script>"
        self.log("DL9ZZA", ["DG 1800 IK1ZZA"], NAME=name, X_ANTENNA=name, X_POWER=name)
        self.publish("score", "logs", "--signer", name)
        for path in self.public.rglob("*.html"):
            self.assertIn(name, Page(path).text)
            self.assertNotIn("script", Page(path).tags)
        for path in self.out.rglob("*.xlsx"):
            self.assertEqual({cell.data_type for cell in cells(path) if cell.value == name}, {"s"})
            self.assertNotIn("<f>", readable(path))
        for path in [*self.out.rglob("*.pdf"), *self.out.rglob("*.json"), *self.out.rglob("*.txt")]:
            self.assertIn(name, readable(path))
        self.assertEqual(csv_rows(self.public / "results.csv")[0]["name"], "'" + name)

    def test_certificates_take_any_script_a_logo_and_a_signer(self):
        names = {"JA9ZZA": "山田太郎", "UA9ZZB": "Иван Образцов", "SV9/DL9ZZC": "Δείγμα"}
        for call, name in names.items():
            self.log(call, ["DG 1800 IK1ZZA"], NAME=name)
        # Cairo 1.16 loses a block when it embeds the Japanese font.
        leaks = self.write("leaks.supp", "leak:libfontconfig.so\nleak:libcairo.so\n")
        self.publish("score", "logs", "--logo", self.write("logo.png", red_png()),
                     "--signer", "Nicolò Esempio",
                     env={**os.environ, "LSAN_OPTIONS": f"suppressions={leaks}"})
        for call, name in names.items():
            path = self.public / "certificates" / f"{call.replace('/', '_')}.pdf"
            self.assertRegex(readable(path), f"(?s){call}.*{name}.*1st place.*Nicolò Esempio")
            self.assertIn(b"/Subtype /Image", path.read_bytes())

    def test_provisional_results_say_so_everywhere(self):
        self.log("DL9ZZA", ["DG 1800 IK1ZZA"], X_ANTENNA="")
        self.publish()
        for pattern in ("*.html", "*.pdf", "results.xlsx", "*.txt"):
            for path in self.out.rglob(pattern):
                self.assertIn("Provisional results", readable(path), path)

    def test_the_same_folder_gives_the_same_bytes(self):
        self.small_session()
        self.publish()
        shutil.copytree(self.dir / "logs", self.dir / "copy")
        self.run_program("score", "copy", "-o", "again", env={**os.environ, "TZ": "Asia/Tokyo"})
        self.assertEqual(snapshot(self.out), snapshot(self.dir / "again"))


class Replacing(PublishTest):
    def setUp(self):
        super().setUp()
        self.small_session()
        self.publish()
        (self.dir / "logs/G9ZZD.cbr").unlink()

    def assert_fails_whole(self, cause: str, *args: object, **options) -> None:
        before = snapshot(self.out)
        self.assertIn(cause, self.publish(*args, status=1, **options).stderr)
        self.assertEqual(snapshot(self.out), before)

    def test_our_old_files_go_and_others_stay(self):
        own = [self.write(f"out/{name}", "mine") for name in
               ("notes.txt", "public/CNAME", "public/stations/photo.html", "private/a/b.txt")]
        self.publish()
        self.assertEqual(list(self.out.rglob("G9ZZD*")), [])
        self.assertEqual([path.read_text() for path in own], ["mine"] * 4)

    def test_an_edited_file_is_not_overwritten(self):
        self.write("out/public/index.html", "mine")
        self.assert_fails_whole("index.html would be overwritten")

    def test_no_room_to_write(self):
        for room in (100, 20_000):
            def limit(room: int = room) -> None:
                signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
                resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

            self.assert_fails_whole("File too large", preexec_fn=limit)

    def test_a_read_only_folder(self):
        # Root may write anywhere, so it runs a copy of the program as another user.
        options = {}
        if os.geteuid() == 0:
            options = {"user": NOBODY, "executable": shutil.copy(PROGRAM, self.dir)}
            for path in [self.dir, *self.dir.rglob("*")]:
                os.chown(path, NOBODY, -1)
        for folder in (self.out, self.public, self.private):
            folder.chmod(0o500)
            self.assert_fails_whole("Permission denied", **options)
            folder.chmod(0o700)

    def test_a_bad_logo(self):
        self.assert_fails_whole("not a PNG", "score", "logs", "--logo", self.write("a.png", "GIF8"))
