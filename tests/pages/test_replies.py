"""Each entrant's reply: as a page, a link and a draft."""

import email
import email.policy
import html
import io
import re
import zipfile
from urllib.parse import parse_qs, urlsplit

from pictures_support import pdf
from post_support import PostTest, letter, mailbox
from serving import Client, eme_log


def parsed(data):
    message = email.message_from_bytes(data, policy=email.policy.default)
    assert not [defect for part in message.walk() for defect in part.defects]
    return message


def words(message):
    return message.get_body().get_content().replace("\r\n", "\n")


class Replies(PostTest):
    def setUp(self):
        super().setUp()
        self.add(("Inbox", mailbox(
            letter("jo@example.org", {"a.cbr": eme_log("DL9ZZA", NAME="Jörg Müller", EMAIL="old@example.org")}),
            letter("anna@example.org", {"b.cbr": eme_log("IK2ZZB", ["G4YAA"])}))))

    def draft(self, key):
        return parsed(self.expect(self.desk.get(f"/manager/reply.eml?to={key}"), 200).body)

    def link(self, key):
        page = self.desk.get(f"/manager/reply?to={key}").html
        link = urlsplit(html.unescape(re.search(r'href="(mailto:.*?)"', page)[1]))
        return link.path, {name: value for name, (value,) in parse_qs(link.query).items()}

    def unanswered(self):
        return re.findall(r'href="reply\?to=(.*?)"', self.desk.get("/manager/replies").html.split("<h2>Answered")[0])

    def versions(self):
        return re.findall(r'name="text" value="(.*?)"', self.desk.get("/manager/replies").html)

    def mark(self, versions, answered="yes"):
        self.expect(self.desk.post("/manager/replies", {"text": versions, "answered": answered}), 303)

    def test_the_first_reply_is_the_receipt_in_the_entrants_language(self):
        draft = self.draft("DL9ZZA")
        self.assertEqual((draft["X-Unsent"], draft["To"]), ("1", "Jörg Müller <jo@example.org>"))
        self.assertIn("8 points x 2 multipliers = 16", words(draft))
        self.assertRegex(words(draft), r"\nReceipt for [^/(\n]+\n")
        self.assertEqual(self.link("DL9ZZA"), ("jo@example.org", {"subject": draft["Subject"],
                                                                  "body": words(draft).replace("\n", "\r\n")}))
        self.assertIn("ricevuta per IK2ZZB", self.draft("IK2ZZB")["Subject"])
        self.expect(self.desk.get("/manager/reply?to=IK2ZZB"), 200, "Ciao IK2ZZB", "Download the draft")
        self.expect(Client(self.server).get("/manager/reply.eml?to=DL9ZZA"), 403)

    def test_language_and_address_can_be_changed(self):
        change = {"to": "IK2ZZB", "language": "en", "address": "new@example.org"}
        self.expect(self.desk.post("/manager/reply", {**change, "address": "nobody"}), 422)
        self.expect(self.desk.post("/manager/reply", change), 303)
        self.kill_and_restart()
        draft = self.draft("IK2ZZB")
        self.assertEqual((draft["To"], words(draft).split()[0]), ("new@example.org", "Hello"))
        self.assertEqual(self.questions(), [])

    def test_after_publishing_it_has_the_report_and_the_certificate(self):
        self.publish()
        packed = zipfile.ZipFile(io.BytesIO(self.desk.get("/manager/replies.zip").body))
        files = {part.get_filename(): part.get_content()
                 for name in ("DL9ZZA.eml", "IK2ZZB.eml") for part in parsed(packed.read(name)).iter_attachments()}
        self.assertEqual(sorted(files), ["DL9ZZA-certificate.pdf", "DL9ZZA-report.txt",
                                         "IK2ZZB-diploma.pdf", "IK2ZZB-rapporto.txt"])
        self.assertEqual(files["DL9ZZA-certificate.pdf"], self.desk.get("/results/certificates/DL9ZZA.pdf").body)
        self.assertIn("Rapporto di controllo del log di IK2ZZB", files["IK2ZZB-rapporto.txt"])
        self.assertIn("1st place, score 16", words(self.draft("DL9ZZA")))
        self.assertEqual(self.desk.get("/manager/reply.eml?to=IK2ZZB&attachment=2").body, files["IK2ZZB-diploma.pdf"])

    def test_who_is_answered_is_owed_another_reply_when_there_is_news(self):
        self.assertEqual(self.unanswered(), ["DL9ZZA", "IK2ZZB"])
        self.mark(self.versions()[0])
        self.kill_and_restart()
        self.assertEqual(self.unanswered(), ["IK2ZZB"])
        self.assertEqual(zipfile.ZipFile(io.BytesIO(self.desk.get("/manager/replies.zip").body)).namelist(),
                         ["IK2ZZB.eml"])
        seen = self.versions()[0]
        self.add(("c.cbr", eme_log("IK2ZZB")), arrived="2020-04-12")
        self.mark(seen)
        self.assertEqual(self.unanswered(), ["IK2ZZB"])
        self.mark(self.versions()[0])
        self.assertEqual(self.unanswered(), [])
        self.mark(self.versions()[0], "no")
        self.assertEqual(self.unanswered(), ["DL9ZZA"])
        self.publish()
        self.assertEqual(self.unanswered(), ["DL9ZZA", "IK2ZZB"])

    def test_the_reply_reflects_a_ruling_but_not_its_reason(self):
        self.run_program("rule", self.folder, "strike", "DL9ZZA", "--worked", "IK1ZZA", "--reason", "between us")
        text = words(self.draft("DL9ZZA"))
        self.assertIn("1 of 2 QSOs valid", text)
        self.assertNotIn("between us", text)

    def test_the_sender_of_what_cannot_be_read_is_answered_too(self):
        self.add(("c.eml", letter("Ugo <ugo@example.it>", {"log.pdf": pdf()})))
        self.assertEqual(self.unanswered()[2], "ugo%40example.it")
        draft = self.draft("ugo%40example.it")
        self.assertEqual(draft["To"], "Ugo <ugo@example.it>")
        self.assertIn("documento PDF", words(draft))

    def test_who_passes_on_several_logs_does_not_get_their_replies(self):
        logs = {f"{call}.cbr": eme_log(call, EMAIL=f"{call}@example.org") for call in ("G4ZZC", "G4ZZD")}
        self.add(("c.eml", letter("club@example.org", logs)))
        self.assertEqual(self.link("G4ZZD")[0], "G4ZZD@example.org")

    def test_an_entrants_text_stays_text_in_headers_and_links(self):
        names = ['x" <a@example.net>, "y', "=?utf-8?q?x=0D=0ABcc:_a@example.net?=", "x\u2028Bcc: y; z\\"]
        for number, name in enumerate(names):
            call = f"G{number}ZZC"
            self.add(("a&body=x.cbr", eme_log(call, NAME=name, EMAIL="g@example.org?bcc=a@example.net&x=%0A")))
            draft = self.draft(call)
            self.assertEqual([each.addr_spec for each in draft["To"].addresses], ["g@example.org"])
            self.assertEqual(sorted(draft), ["Content-Transfer-Encoding", "Content-Type", "MIME-Version", "Subject",
                                             "To", "X-Unsent"])
            address, fields = self.link(call)
            self.assertEqual((address, sorted(fields)), ("g@example.org", ["body", "subject"]))
