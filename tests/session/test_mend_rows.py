"""Rulings that correct, strike and add a row. CW on 432 MHz is 4 points, and an Italian doubles them."""

import shlex

from desk_support import DeskTest, log
from support import cabrillo

HEAD = "Call,DL9ZZA\nBand,432\nDate,Time,Call,Mode\n"
GOOD = "2020-04-04,18:00,G4YAA,CW\n"
FAULTY = "2020-04-04,n/a,IK1ZZA,CW\n"


class MendTest(DeskTest):
    def setUp(self):
        super().setUp()
        self.start()

    def qsos(self):
        return [(qso["time"], qso["call"], qso["status"])
                for entry in self.json("score", "s")["entries"] for qso in entry["qsos"]]

    def test_a_corrected_row_counts_until_the_ruling_is_withdrawn(self):
        self.add("a.csv", HEAD + GOOD + FAULTY)
        self.assert_one_question("n/a")
        self.assertIn("time 21:35", self.rule("correct-row", "a.csv:5", "time=21.35").stdout)
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 16}, []))
        self.assertEqual((self.dir / "s/received/0001/a.csv").read_text(), HEAD + GOOD + FAULTY)
        self.run_program("score", "s", "-o", "out")
        report = " ".join((self.dir / "out/private/reports/DL9ZZA.txt").read_text().split())
        for part in ("(2020-04-04 n/a IK1ZZA CW) is corrected: time 21:35", "Reason: a test"):
            self.assertIn(part, report)
        self.rule("withdraw", "1")
        self.assertEqual(self.scores(), {"DL9ZZA": 4})
        self.assert_one_question("n/a")

    def test_any_notation_of_a_sheet_is_taken(self):
        self.add("a.csv", HEAD + GOOD)
        self.rule("add-row", "DL9ZZA", "date=5 aprile; time=935z; band=70cm; mode=jt65b; call=ikØzza")
        self.rule("correct-row", "DL9ZZA:4", "date=4/5/20; time=24:00")
        self.assertEqual(self.qsos(), [("2020-04-05T09:35Z", "IK0ZZA", "valid"),
                                       ("2020-04-06T00:00Z", "G4YAA", "valid")])
        self.rule("correct-row", "DL9ZZA:+1", "mode=CW")
        self.assertEqual(self.scores(), {"DL9ZZA": 16})

    def test_mistakes_are_refused_by_their_field(self):
        self.add("a.csv", HEAD + GOOD + FAULTY)
        for words, part in [
            (["correct-row", "a.csv:4", "date=31/2"], "date: \"31/2\" is not understood"),
            (["correct-row", "a.csv:4", "call="], "call: this is needed"),
            (["correct-row", "a.csv:5", "call=IK1ZZB"], "time: this is needed"),
            (["add-row", "a.csv", "date=4/4; time=1900; call=G4YAB; mode=CW"], "band: this is needed"),
            (["strike-row", "a.csv:3"], "no QSO or faulty row"),
            (["strike-row", "a.csv"], "name the row"),
            (["strike-row", "b.csv:4"], "neither a file"),
        ]:
            self.assertIn(part, self.rule(*words, status=1).stderr)
        self.rule("correct-row", "a.csv:4", "hour=21", status=2)
        self.assertFalse((self.dir / "s/rulings.json").exists())

    def test_a_struck_row_settles_its_question_and_lets_its_duplicate_count(self):
        self.add("a.csv", HEAD + GOOD + FAULTY + "2020-04-04,19:00,G4YAA,CW\n")
        self.rule("strike-row", "a.csv:5")
        self.rule("strike-row", "a.csv:4")
        self.assertEqual([status for *_, status in self.qsos()], ["struck", "valid"])
        self.assertEqual(self.questions(), [])

    def test_a_file_whose_rows_all_failed(self):
        self.add("a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-44 1800 G4YAA"]))
        where = self.json("score", "s")["files"][0]["rejected"][0]["where"]
        self.rule("correct-row", f"a.cbr:{where}", "date=4 Apr; time=1800; band=432; mode=CW; call=G4YAA")
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 4}, []))

    def test_a_wrong_month_and_a_wrong_band(self):
        self.add("a.csv", "Call,DL9ZZA\nDate,Time,Call,Mode,Band\n2020-04-04,18:00,G4YAA,CW,432\n"
                          "2020-05-04,18:10,G4YAB,CW,432\n2020-04-04,18:20,G4YAC,CW,144\n"
                          "2020-04-04,18:30,G4YAD,CW,1296\n")
        self.rule("correct-row", "a.csv:4", "date=2020-04-04")
        self.rule("correct-row", "a.csv:5", "band=432")
        self.rule("strike-row", "a.csv:6")
        entry, = self.json("score", "s")["entries"]
        self.assertEqual((entry["band"], entry["base_score"], self.questions()), ("432", 12, []))

    def test_one_ruling_corrects_all_rows_that_are_alike(self):
        july = "".join(f"2020-07-14,19:0{minute},G4YB{letter},CW\n" for minute, letter in enumerate("ABC"))
        self.add("a.csv", HEAD + GOOD + july)
        self.rule("correct-alike", "a.csv:6", "date=5 Apr; call=IK1ZZA")
        self.assertEqual([(time[:10], call) for time, call, _ in self.qsos()], [
            ("2020-04-04", "G4YAA"), ("2020-04-05", "G4YBA"), ("2020-04-05", "IK1ZZA"), ("2020-04-05", "G4YBC")])
        self.rule("withdraw", "1")
        self.assertEqual(self.scores(), {"DL9ZZA": 4})

    def test_faulty_rows_are_alike_only_if_the_same_is_wrong(self):
        self.add("a.cbr", cabrillo("DL9ZZA", ["432 CW 2020-04-44 1800 G4YAA", "432 CW 2020-04-44 1810 G4YAB",
                                              "432 CW 2020-04-55 1820 G4YAC"]))
        where = self.json("score", "s")["files"][0]["rejected"][0]["where"]
        self.rule("correct-alike", f"a.cbr:{where}", "date=4 Apr")
        self.assertEqual(self.scores(), {"DL9ZZA": 8})
        self.assert_one_question("2020-04-55")

    def test_mending_settles_a_readers_doubt_about_its_row(self):
        record = "<STATION_CALLSIGN:6>DL9ZZA<CALL:5>{}<QSO_DATE:8>20200404<TIME_ON:4>1800<MODE:2>CW{}<EOR>\n"
        self.add("a.adi", "<EOH>\n" + record.format("G4YAA", "<BAND:4>70cm<FREQ:6>1296.1")
                 + record.format("G4YAC", "<BAND:4>70cm<QSO_COMPLETE:1>?"))
        self.rule("correct-row", "a.adi:3", "call=G4YAC")
        self.assert_one_question("FREQ")
        self.rule("correct-row", "a.adi:2", "band=70cm")
        self.assertEqual(self.questions(), [])

    def test_mending_one_row_leaves_a_doubt_about_several_open(self):
        text = log("DL9ZZA", 3).replace("CALLSIGN: DL9ZZA", "CALLSIGN: G8ZZG")
        self.add("a.cbr", text)
        first = next(number for number, line in enumerate(text.splitlines(), 1) if line.startswith("QSO:"))
        self.rule("strike-row", f"a.cbr:{first}")
        self.assert_one_question("gives the sender as DL9ZZA")

    def test_records_that_share_a_line_are_told_apart(self):
        record = ("<STATION_CALLSIGN:6>DL9ZZA<CALL:5>{}<QSO_DATE:8>20200404<TIME_ON:4>1800<BAND:4>70cm"
                  "<MODE:2>CW<EOR>")
        self.add("a.adi", "<EOH>" + record.format("G4YAA") + record.format("G4YAB"))
        self.rule("correct-row", "a.adi:1#2", "call=IK1ZZA")
        self.assertEqual([call for _, call, _ in self.qsos()], ["G4YAA", "IK1ZZA"])

    def test_a_ruling_does_not_land_on_another_row_of_an_overwritten_file(self):
        self.write("s/a.csv", HEAD + GOOD + GOOD + "2020-04-04,19:00,G4YAB,CW\n")
        self.rule("strike-row", "a.csv:4")
        for rows in ("2020-04-04,17:00,G4YAC,CW\n" + GOOD, GOOD + "2020-04-04,19:00,G4YAB,CW\n"):
            self.write("s/a.csv", HEAD + rows)
            self.assertEqual(self.scores(), {"DL9ZZA": 8})
            self.assert_one_question("that row is another now")

    def test_a_newer_log_is_not_changed_and_is_asked_about_only_if_it_repeats_the_slip(self):
        self.add("a.csv", HEAD + GOOD)
        self.rule("correct-row", "a.csv:4", "call=IK1ZZA")
        self.add("b.csv", HEAD + "2020-04-04,17:00,G4YAC,CW\n" + GOOD, arrived="2020-04-11")
        self.assertEqual(self.scores(), {"DL9ZZA": 8})
        self.assert_one_question("mended a log that this one replaces")
        self.add("c.csv", HEAD + GOOD.replace("G4YAA", "IK1ZZA"), arrived="2020-04-12")
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 8}, []))

    def test_a_corrected_call_is_cross_checked(self):
        self.add("a.cbr", log("DL9ZZA"))
        self.add("b.csv", HEAD.replace("DL9ZZA", "G4YAA") + "2020-04-04,20:00,DL9ZZB,CW\n")
        self.rule("correct-row", "b.csv:4", "call=DL9ZZA")
        self.assertEqual({qso["check"] for entry in self.json("score", "s")["entries"]
                          for qso in entry["qsos"]}, {"confirmed"})

    def test_the_helps_example_of_fields_is_taken(self):
        self.add("a.csv", HEAD + GOOD)
        text = " ".join(self.run_program("rule", "--help").stdout.split())
        self.rule("add-row", "DL9ZZA", shlex.split(text.split("Add a row to a log:")[1].split("' ")[0] + "'")[0])
        self.assertIn(("2020-04-04T21:35Z", "IK1ZZA", "valid"), self.qsos())
