"""The desk's questions: whose they are, which row they are about, and what is offered."""

import html
import re

from homes import HomeTest, Manager, at
from pictures_support import jpeg, pdf
from post_support import PostTest, form_with, letter
from support import cabrillo


def sheet(call, *rows, antenna="2 x 4 wl"):
    head = f"Call;{call}\nBand;144\nCategory;Mix\nAntenna;{antenna}\n\nDate;Time;Call;Mode\n"
    return (head + "".join(f"{row}\n" for row in rows)).encode()


def choices(page):
    """Each as (its words, what it posts, whether it is chosen)."""
    found = re.findall(r'name="ruling" value="([^"]*)"( checked)? required> <span>(.*?)</span>', page.html)
    return [(html.unescape(words), html.unescape(value), bool(chosen)) for value, chosen, words in found]


def choice(page, words):
    return next(value for text, value, _ in choices(page) if words in text)


GOOD = "2020-04-04;19:00;IK2ZZB;CW"


class Desk(PostTest):
    def add(self, *files):
        return super().add(*files, **({} if files[0][0].endswith(".eml") else {"arrived": "2020-04-10"}))

    def page(self):
        return self.expect(self.desk.get("/manager/"), 200)

    def test_questions_stand_under_the_call_or_the_sender(self):
        self.add(("a.eml", letter("Jo <jo@example.org>", {"log.csv": sheet("DL9ZZA", GOOD, "2020-04-04;n/a;G4ZZD;CW"),
                                                          "more.pdf": pdf("DL9ZZA")})))
        self.add(("b.eml", letter('"Al <b>" <al@example.org>', {"log.pdf": pdf("G4ZZD")})))
        page = self.page()
        self.assertEqual(re.findall(r'<h3 class="sender"><bdi>(.*?)</bdi>', page.html)[:2],
                         ["Al &lt;b&gt; &lt;al@example.org&gt;", "DL9ZZA"])
        self.assertNotIn("received/", page.text)
        self.assertEqual(page.text.count("Type it in"), 2)
        self.expect(page, 200, "3 Open questions", "2020-04-04 n/a G4ZZD CW", "Not answered yet")
        link = html.unescape(re.search(r'href="(log\?[^"#]*)[^>]*>Mend this row', page.html)[1])
        self.assertIn('value="G4ZZD"', self.expect(self.desk.get(f"/manager/{link}"), 200).html)

    def test_no_page_names_the_folder_of_an_arrival(self):
        self.add(("a.eml", letter("Jo <jo@example.org>", {"log.csv": sheet("DL9ZZA", GOOD), "more.pdf": pdf("DL9ZZA")},
                                  "My boom is <6 m>")))
        for page in ("", "logs", "findings", "post", "entry?call=DL9ZZA", "type?file=received/0001/more.pdf",
                     "rule?kind=ignore&subject=received/0001/log.csv"):
            self.assertNotIn("received/", self.expect(self.desk.get(f"/manager/{page}"), 200).text, page)
        link = re.search(r'href="([^"]*)">Read the mail', self.page().html)[1]
        self.expect(self.desk.get(f"/manager/{link}"), 200, "jo@example.org", "My boom is <6 m>")

    def test_files_of_one_name_and_day_are_told_apart(self):
        self.add(("log.pdf", pdf("DL9ZZA")))
        self.expect(self.page(), 200, "log.pdf (2020-04-10) is left out")
        self.add(("log.pdf", pdf("G4ZZD")))
        self.expect(self.page(), 200, "log.pdf (arrival 1, 2020-04-10)", "log.pdf (arrival 2, 2020-04-10)")

    def test_the_photos_of_one_mail_are_asked_about_and_shown_together(self):
        self.add(("a.eml", letter("jo@example.org", {"1.jpg": jpeg(), "2.jpg": jpeg(blocks=3)})))
        self.add(("b.eml", letter("al@example.org", {"3.jpg": jpeg(blocks=4)})))
        self.assertEqual(self.page().text.count("Type it in"), 2)
        typing = self.desk.get("/manager/type?file=received/0001/1.jpg").html
        self.assertEqual(re.findall(r'<img [^>]*alt="(.*?)"', typing), ["1.jpg", "2.jpg"])
        self.assertNotIn(" checked", typing)

    def test_an_answer_leads_to_the_place_of_the_next_question(self):
        self.add(("a.pdf", pdf("DL9ZZA")), ("b.pdf", pdf("G4ZZD")))
        fields = form_with(self.page(), "b.pdf")[0] | {"ruling": choice(self.page(), "b.pdf")}
        place = self.desk.post("/manager/rule", fields).headers["Location"].split("#")[1]
        self.assertIn("a.pdf", self.page().html.partition(f'id="{place}"')[0].split("sender")[-1])
        self.assertIn(f'id="{place}"', self.page().html)

    def test_no_answer_that_loses_anything_is_chosen_beforehand(self):
        self.add(("a.csv", sheet("DL9ZZA", GOOD, "2020-04-04;n/a;G4ZZD;CW", "2020-04-04;19:30;1K2ZZB;CW")),
                 ("b.pdf", pdf("G4ZZD")), ("c.csv", sheet("OK1ZZC", GOOD)),
                 ("d.csv", sheet("OK1ZZC", "2020-04-04;20:00;G4ZZD;CW")))
        offered = choices(self.page())
        self.assertGreater(len(offered), 4)
        self.assertEqual([words for words, _, chosen in offered if chosen], [])

    def test_thirty_rows_with_one_fault_are_settled_at_once(self):
        self.add(("a.csv", sheet("DL9ZZA", *(f"2020-04-04;19:{n:02};G4Y{chr(65 + n % 26) * (1 + n // 26)};JT65"
                                             for n in range(40)),
                                 *(f"2020-04-04;late;G3Y{chr(65 + n % 26) * (1 + n // 26)};JT65" for n in range(30)))))
        page = self.expect(self.page(), 200, "1 Open questions", "The same in 30 rows", "27 more rows")
        self.assertEqual(page.text.count("Mend this row"), 30)
        self.expect(self.desk.post("/manager/rule", {"ruling": choice(page, "these rows are not scored")}), 303)
        self.assertEqual(self.questions(), [])

    def test_a_likely_slip_is_corrected_in_one_step(self):
        self.add(("a.csv", sheet("DL9ZZA", GOOD, "2020-04-04;20:00;1K4ZZE;CW")))
        self.expect(self.desk.post("/manager/rule", {"ruling": choice(self.page(), "IK4ZZE")}), 303)
        self.assertEqual((self.scores(), self.questions()), ({"DL9ZZA": 8 * 4}, []))


class Home(HomeTest):
    def test_an_antenna_settled_once_is_offered_in_another_session(self):
        server = self.app()
        manager = Manager(server)
        self.start_year(manager)
        for session, call, day in ("2027-spring", "DL9ZZA", "2027-04-11"), ("2027-autumn", "G4ZZD", "2027-09-25"):
            self.write(f"home/{session}/{call}.cbr",
                       cabrillo(call, [f"144 DG {day} 1800 IK1ZZA"], X_ANTENNA="4 x Sample XP20").encode())

        def offers():
            return [words for words, _, _ in choices(manager.open(at("2027-autumn"))) if "4 x 3 wl" in words]
        self.assertEqual(offers(), [])
        self.run_program("rule", self.home / "2027-spring", "antenna", "DL9ZZA", "4 x 3 wl", "--reason", "its data")
        self.assertIn("DL9ZZA, 2027-spring", offers()[0])
        self.run_program("rule", self.home / "2027-spring", "withdraw", "1", "--reason", "a mistake")
        self.assertEqual(offers(), [])
