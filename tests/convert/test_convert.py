"""convert keeps every QSO and the score, and says what it leaves out."""

import os
import random

import openpyxl
from support import DATA, ROOT, CliTest, cabrillo

SPRING = ("--session", "eme-2020-spring")
SEEDS = range(int(os.environ.get("SEEDS", "12")))
FORMATS = ("xlsx", "cbr", "adi")
CALLS = ("IK1ZZA IK1ZZA/P IS0/DL7ZZF OK1ZZI/I5 EA8/IK2ZZJ IT9ZZB G4YAA G4YAB K1ZZZ/4 JA6ZZT "
         "DL9ZZA 9A1ZZ 4X4ZZ 3D2ZZ/MM").split()
ANTENNAS = {
    "yagis": ["4 x 3.12 m", "2x17el 5.5wl H/V", "4 x 2M12", "6 x 12el, total 20 wl", "4x17' 6\"",
              "8 m dish", None],
    "dish": ["parabola 3,2 m", "10' dish", "90cm dish", "4 x 55 el yagi", "dish", None],
}


def random_log(rng):
    lines = ["START-OF-LOG: 3.0", "CALLSIGN: DL9ZZA", "NAME: Jürgen <b> Müller"]
    bands = rng.sample(["144", "432", "1.2G", "2.3G", "5.7G", "10G"], rng.randint(1, 3))
    for band in bands:
        antenna = rng.choice(ANTENNAS["dish" if "G" in band else "yagis"])
        category = rng.choice(["Mix", "CW/SSB", "B-mix", "A CW", "Check log", f"{band}/CW", None])
        lines += [f"X-ANTENNA-{band}: {antenna}"] if antenna else []
        lines += [f"X-CATEGORY-{band}: {category}"] if category else []
    for _ in range(rng.randint(1, 40)):
        moment = rng.choice(["2020-04-04 0000", "2020-04-06 0000"] + 8 * [
            f"2020-04-0{rng.randint(4, 5)} {rng.randrange(24):02}{rng.randrange(60):02}"])
        mode = rng.choice(["CW", "PH", "DG", "RY", "JT65B", "Q65", "FM"])
        report = rng.choice(["O", "RO", "-9", "559"])
        lines.append(f"{rng.choice(9 * ['QSO'] + ['X-QSO'])}: {rng.choice(bands)} {mode} {moment} "
                     f"DL9ZZA {report} {rng.choice(CALLS)} {report}")
    return "\n".join([*lines, "END-OF-LOG:", ""])


class Convert(CliTest):
    def scored(self, path, *options):
        checked = self.json("check", path, *options)
        self.assertEqual(checked["files"][0]["rejected"], [])
        return {entry["band"]: {
            **{key: entry[key] for key in ("call", "points", "multipliers", "base_score")},
            # ADIF has no place for the details of a band without QSOs.
            "standing": entry["qsos"] and (entry["status"], entry["entered"]),
            "qsos": sorted((qso["time"], qso["call"], qso["mode"], qso["status"], qso["points"])
                           for qso in entry["qsos"] if qso["status"] != "outside-period"),
        } for entry in checked["entries"]}

    def assert_survives(self, path, formats, *options):
        expected = self.scored(path, *options)
        for step, ending in enumerate(formats):
            done = self.run_program("convert", path, "-o", f"{step}.{ending}", *options)
            self.assertNotIn("claims", done.stderr)
            path = f"{step}.{ending}"
            self.assertEqual(self.scored(path, *options), expected, path)

    def test_any_chain_of_formats_keeps_every_qso_and_the_score(self):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                rng = random.Random(seed)
                self.assert_survives(self.write("log.cbr", random_log(rng)), rng.sample(FORMATS, 3),
                                     *SPRING)

    def test_one_log_in_eleven_ways_merges_into_that_log(self):
        logs = sorted((DATA / "one-log-many-ways").iterdir())
        done = self.run_program("convert", *logs, "-o", "all.xlsx")
        self.assertIn("DL9ZZA in 144/B-mix: 30 QSOs, 45 points x 9 multipliers = 405", done.stdout)

    def test_hf_logs_of_every_category(self):
        logs = [(path, ()) for path in sorted((DATA / "hf").glob("*.cbr"))]
        kinds = {}
        for path in sorted((ROOT / "samples" / "ari-dx-2022").glob("*.cbr")):
            words = frozenset(path.read_text().split()) & {"SWL", "MULTI-OP", "UNLIMITED", "ROOKIE"}
            kinds[words] = (path, ("--session", "ari-dx-2022"))
        for path, options in logs + list(kinds.values()):
            with self.subTest(log=path.name):
                self.assert_survives(path, ("adi", "cbr"), *options)
                self.assertEqual("OVERLAY: ROOKIE" in (self.dir / "1.cbr").read_text(),
                                 "ROOKIE" in path.read_text())
        done = self.run_program("convert", logs[0][0], "-o", "hf.xlsx", status=1)
        self.assertIn("Cabrillo", done.stderr)

    def test_an_overlay_that_the_log_denies_is_not_declared(self):
        self.write("log.cbr", "START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\n"
                              "QSO: 14020 CW 2022-05-07 1300 DL9ZZA 599 001 IK1ZZA 599 TO\n")
        self.run_program("convert", "log.cbr", "-o", "out.cbr", "--session", "ari-dx-2022",
                         "--category", "SINGLE-OP LOW CW YOUTH no ROOKIE")
        written = (self.dir / "out.cbr").read_text()
        self.assertIn("OVERLAY: YOUTH", written)
        self.assertNotIn("ROOKIE", written)

    def test_a_logbook_and_a_cw_sheet(self):
        self.write("wsjtx.log", "".join(
            f"{day},{time}:00,{day},{time}:50,{call},JN45,{mhz},JT65,-20,-21,,,\n"
            for day, time, call, mhz in [("2019-01-01", "10:00", "G4YAA", "144.120"),
                                         ("2020-04-04", "20:00", "IK1ZZA", "144.120"),
                                         ("2020-04-04", "21:00", "G4YAB", "14.076")]))
        self.write("cw.csv", "Call,DL9ZZA\nBand,144\nCategory,CW/SSB\nAntenna,2 x 4 wl\n\n"
                             "Date,Time,Call,Mode\n2020-04-04,20:10,IK1ZZA,CW\n"
                             "2020-04-04,99:99,G4YAC,CW\n")
        done = self.run_program("convert", "wsjtx.log", "cw.csv", "-o", "out.xlsx")
        self.assertIn("144/B-mix: 2 QSOs, 5 points x 3 multipliers = 15", done.stdout)
        for said in ("1 QSO outside the session is left out", "20 m is not a band",
                     "the category becomes Mix", "this row is kept, marked"):
            self.assertIn(said, done.stderr)
        self.run_program("convert", "wsjtx.log", "cw.csv", "-o", "out.cbr", "--strict", status=1)

    def test_a_misdated_row_is_kept_when_its_logbook_has_no_other_qso_for_the_contest(self):
        self.write("wsjtx.log", "".join(
            f"{day},20:00:00,{day},20:00:50,{call},JN45,{mhz},JT65,-20,-21,,,\n"
            for day, call, mhz in [("2020-05-04", "IK1ZZA", "144.120"),
                                   ("2020-04-04", "G4YAB", "14.076")]))
        self.write("cw.cbr", cabrillo("DL9ZZA", ["144 CW 2020-04-04 2010 G4YAC"]))
        self.run_program("convert", "wsjtx.log", "cw.cbr", "-o", "out.cbr", *SPRING)
        checked = self.json("check", "out.cbr", *SPRING)
        self.assertEqual(checked["files"][0]["qsos_read"], 1)
        self.assertEqual(len(checked["files"][0]["rejected"]), 1)
        self.assertTrue(checked["provisional"])

    def test_what_two_logs_share_and_where_they_disagree(self):
        self.write("a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA",
                                                "432 CW 2020-04-05 2000 G4YAA"], GRID_LOCATOR="JN58"))
        self.write("b.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2004 G4YAA",
                                                "432 DG 2020-04-04 2000 G4YAA"], GRID_LOCATOR="JO40"))
        done = self.run_program("convert", "a.cbr", "b.cbr", "-o", "out.cbr")
        self.assertIn("1 QSO is in an earlier log too", done.stderr)
        self.assertIn('"JN58" is written, and "JO40" is left out', done.stderr)
        self.assertEqual([qso[2:4] for qso in self.scored("out.cbr")["432"]["qsos"]],
                         [("analog", "valid"), ("digital", "valid"), ("analog", "duplicate")])

    def test_details_stay_text_through_every_format(self):
        details = {"NAME": "=1+1 <script>", "ADDRESS": "Straße 1, 東京", "EMAIL": "a@example.org",
                   "GRID_LOCATOR": "JN58TD", "SOAPBOX": "+great <EOR> fun"}
        path = self.write("0.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA"], **details))
        self.run_program("convert", path, "-o", "1.xlsx", "--lang", "it")
        station = openpyxl.load_workbook(self.dir / "1.xlsx").worksheets[0]
        self.assertEqual([(cell.value, cell.data_type) for (cell,) in station["B5:B9"]],
                         [(text, "s") for text in details.values()])
        self.run_program("convert", "1.xlsx", "-o", "2.adi")
        self.run_program("convert", "2.adi", "-o", "3.cbr")
        for text in ("=1+1", "Straße 1, 東京", "a@example.org", "JN58TD", "fun", "DL9ZZA O G4YAA O"):
            self.assertIn(text, " ".join((self.dir / "3.cbr").read_text().split()))

    def test_an_input_is_never_overwritten(self):
        log = cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA"])
        path = self.write("log.cbr", log)
        (self.dir / "link.cbr").symlink_to(path)
        for name in ("log.cbr", "./log.cbr", "link.cbr"):
            self.assertIn("would be lost",
                          self.run_program("convert", path, "-o", name, status=2).stderr)
        self.assertEqual(path.read_text(), log)

    def test_nothing_is_written_from_what_makes_no_log(self):
        self.write("a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-04 2000 G4YAA"]))
        self.write("b.cbr", cabrillo("DL9ZZB", ["432 CW 2020-04-04 2000 G4YAA"]))
        self.write("c.pdf", "%PDF-1.4")
        self.write("d.log", "2020-Apr-04,20:31,G4YAA,IO91,144,JT65B\n")
        for arguments, said in [(("a.cbr", "b.cbr"), "different stations"),
                                (("a.cbr", "c.pdf"), "nothing is written"), (("d.log",), "--call"),
                                (("a.cbr", "--session", "eme-2020-autumn"), "no QSO belongs")]:
            done = self.run_program("convert", *arguments, "-o", "out.cbr", status=1)
            self.assertIn(said, done.stderr)
        self.run_program("convert", "a.cbr", "-o", "out.pdf", status=2)
        self.assertEqual(list(self.dir.glob("out.*")), [])
