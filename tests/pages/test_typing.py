"""Typing in a PDF or a photo."""

from urllib.parse import quote

from pictures_support import jpeg, pdf
from post_support import PostTest, form_with, letter
from serving import Client, eme_log

PDF = "received/0001/log.pdf"
# 4 + 1 points, and 2 multipliers for the Italian on CW.
QSOS = "2020-04-04 01:35 IK1ZZA CW\r\n2020-04-04 02:10 G4YAA JT65\r\n"
STATION = {"call": "DL9ZZA", "band": "144", "antenna": "4 x 5 wl", "name": "Jörg <b>"}


class Typing(PostTest):
    def type_in(self, file=PDF, text=QSOS, status=303, save="clean", **fields):
        answer = self.desk.post("/manager/type", {"file": file, "text": text, "save": save, **STATION, **fields})
        return self.expect(answer, status)

    def add_pdf(self, **how):
        return self.add(("a.eml", letter("Jo <jo@example.org>", {"log.pdf": pdf("DL9ZZA")}, "4 yagis of 5 wl", **how)))

    def test_the_typed_log_takes_the_place_and_the_day_of_the_original(self):
        self.assertIn(f'href="type?file={quote(PDF, "")}"', self.add_pdf().html)
        page = self.expect(self.desk.get(f"/manager/type?file={PDF}"), 200, "4 yagis of 5 wl")
        self.assertIn(f'<iframe src="sent?file={quote(PDF, "")}', page.html)
        self.type_in()
        self.kill_and_restart()
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 10}, []))
        self.run_program("score", self.folder, "-o", "out")
        self.assertIn("the manager typed this log", (self.dir / "out/private/reports/DL9ZZA.txt").read_text())
        self.assertIn("typed in by the manager", (self.dir / "out/public/stations/DL9ZZA.html").read_text())
        self.expect(self.desk.get("/manager/reply?to=DL9ZZA"), 200, "Arrived on 2020-04-10 12:00 UTC, in time")
        self.assertEqual((self.folder / PDF).read_bytes(), pdf("DL9ZZA"))

    def test_a_late_original_makes_a_late_log(self):
        self.add_pdf(received=["10 Jun 2020 10:00 +0000"])
        self.type_in()
        question, = self.questions()
        self.assertIn("late: it arrived on 2020-06-10", question)

    def test_a_log_that_came_after_the_original_replaces_the_typed_one(self):
        self.add_pdf()
        self.add(("a.cbr", eme_log("DL9ZZA", ["G4YAA"])), arrived="2020-04-12")
        self.type_in(band="432")
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 4}, []))

    def test_it_can_be_typed_again_and_withdrawn(self):
        self.add_pdf()
        self.type_in()
        fields, _ = form_with(self.desk.get(f"/manager/type?file={PDF}"), "textarea")
        self.assertEqual((fields["name"], fields["text"].split()), (STATION["name"], QSOS.split()))
        self.type_in(text=QSOS + "2020-04-05 03:00 G4YAB CW", call="DL9ZZB")
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZB": 18}, []))
        self.expect(self.desk.post("/manager/untype", {"file": PDF}), 303)
        self.assertEqual((self.scores(), len(self.questions())), ({}, 1))
        self.expect(self.desk.get(f"/manager/type?file={PDF}"), 200, "G4YAB")

    def test_nothing_typed_is_lost_on_an_error(self):
        self.add_pdf()
        faulty = QSOS + "2020-04-04 25:99 G4YAB CW </textarea>"
        for changes in ({"call": ""}, {"text": "no QSO at all"}, {"text": faulty}, {"file": "gone.pdf"}):
            fields, _ = form_with(self.type_in(status=422, **changes), "textarea")
            self.assertEqual((fields["text"].split(), fields["antenna"]),
                             (changes.get("text", QSOS).split(), "4 x 5 wl"))
        self.assertIn("Not saved yet", self.type_in(save="", status=200).text)
        self.assertEqual(self.scores(), {})
        self.type_in(text=faulty, save="anyway")
        self.assertEqual((self.scores(), len(self.questions())), ({"DL9ZZA": 10}, 1))

    def test_the_box_takes_other_text_formats_and_long_logs(self):
        self.add_pdf()
        many = [f"G{digit}Y{a}{b}" for digit in range(10) for a in "ABC" for b in "ABCDEFGHIJ"]
        for text, score in [
            ("Date\tUTC\tCall\tMode\n04/04/2020\t0135\tG4YAA\tCW\n", 4),
            ("<CALL:5>G4YAA<QSO_DATE:8>20200404<TIME_ON:4>0135<MODE:4>JT65<BAND:2>2m<EOR>", 1),
            ("".join(f"QSO: 144 CW 2020-04-04 0135 DL9ZZA O {call} O\n" for call in many), 1200),
        ]:
            self.type_in(text=text)
            self.assertEqual(self.scores(), {"DL9ZZA": score})

    def test_one_box_takes_several_bands(self):
        self.add_pdf()
        self.type_in(text="2020-04-04 01:35 144 G4YAA JT65\n2020-04-04 02:10 1296 G4YAB JT65", band="",
                     antenna="144: 2 x 2 wl; 1296: 4 m dish")
        self.assertEqual([each["entered"] for each in self.json("score", self.folder)["entries"]],
                         ["144/A-mix", "1.2G/B-mix"])

    def test_two_photos_put_in_the_folder_are_one_log_that_is_never_late(self):
        for name in ("p1  a\u202fm.jpg", "p2  a.jpg"):
            self.write(self.folder / name, jpeg())
        _, boxes = form_with(self.desk.get("/manager/type?file=p1+a+m.jpg"), "textarea")
        self.type_in("p1 a m.jpg", **boxes)
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 10}, []))

    def test_a_photo_beside_a_log_may_be_another_bands_but_a_log_is_not_typed_over(self):
        self.add(("a.eml", letter("jo@example.org", {"a.cbr": eme_log("DL9ZZA"), "img.jpg": jpeg()})))
        self.type_in("received/0001/a.cbr", status=422)
        self.type_in("received/0001/a.eml/img.jpg")
        entries = self.json("score", self.folder)["entries"]
        self.assertEqual(({each["band"] for each in entries}, self.questions()), ({"144", "432"}, []))

    def test_only_a_pdf_or_a_picture_is_shown_and_only_to_the_manager(self):
        self.add(("log.pdf", pdf()), ("page.pdf", b"<html><script>alert(1)</script>"), ("a.svg", b"<svg/>"))
        self.assertEqual(self.desk.get(f"/manager/sent?file={PDF}").headers["Content-Type"], "application/pdf")
        self.expect(Client(self.server).get(f"/manager/sent?file={PDF}"), 403)
        self.write("outside.pdf", pdf())
        for name in ("received/0002/page.pdf", "received/0003/a.svg", "../outside.pdf", "session.json"):
            self.expect(self.desk.get(f"/manager/sent?file={name}"), 404)
