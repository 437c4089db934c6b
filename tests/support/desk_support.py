"""Logs, mails and archives for the tests of the manager's desk."""

import io
import zipfile
from email.message import EmailMessage

from support import CliTest, cabrillo

PARTNERS = ["G4YAA", "G4YAB", "G4YAC", "G4YAD", "G4YAE", "G4YAF"]


def log(call, count=1, day="2020-04-04", band="432", **tags):
    """`count` CW QSOs with stations outside Italy, which score 4 points each."""
    return cabrillo(call, [f"{band} CW {day} 20{minute:02} {worked}"
                           for minute, worked in enumerate(PARTNERS[:count])], **tags)


def archive(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return buffer.getvalue()


def mail(date, attachments=None, body="Here is my log. 73!", subtype="plain"):
    message = EmailMessage()
    message["From"] = "operator@example.org"
    message["To"] = "manager@example.org"
    message["Subject"] = "Log"
    message["Date"] = date
    message.set_content(body, subtype=subtype)
    for name, content in (attachments or {}).items():
        data = content.encode() if isinstance(content, str) else content
        message.add_attachment(data, maintype="application", subtype="octet-stream", filename=name)
    return message.as_bytes()


class DeskTest(CliTest):
    def start(self, session="eme-2020-spring"):
        self.run_program("init", "s", "--session", session)

    def add(self, name, content, *options, arrived="2020-04-10", status=0):
        self.write(name, content)
        when = ["--arrived", arrived] if arrived else []
        return self.run_program("add", "s", name, *when, *options, status=status)

    def rule(self, *words, status=0):
        return self.run_program("rule", "s", *words, "--reason", "a test", status=status)

    def scores(self, *options):
        entries = self.json("score", "s", *options)["entries"]
        return {entry["call"]: entry["base_score"] for entry in entries}

    def questions(self):
        return [f"{question['file']}: {question['message']}"
                for question in self.json("score", "s")["questions"]]

    def assert_one_question(self, part):
        questions = self.questions()
        self.assertEqual(len(questions), 1, questions)
        self.assertIn(part, questions[0])

    def received(self):
        folder = self.dir / "s" / "received"
        return sorted(str(path.relative_to(folder)) for path in folder.glob("[0-9]*/*")
                      if path.name != "arrival.json")
