"""A served session, and its manager's forms as a browser would send them."""

import html
import re
import signal
from email.message import EmailMessage

from serving import SPRING, ServerTest

APRIL_10 = "Fri, 10 Apr 2020 12:00:00 +0000"


def letter(sender, attachments=None, body="73", date=APRIL_10, received=(), rich=None):
    message = EmailMessage()
    for stamp in received:
        message["Received"] = f"from a.example.org by b.example.org; {stamp}"
    message["From"] = sender
    message["Subject"] = "My log"
    message["Date"] = date
    message.set_content(body)
    if rich:
        message.add_alternative(rich, subtype="html")
    for name, content in (attachments or {}).items():
        data = content.encode() if isinstance(content, str) else content
        message.add_attachment(data, maintype="application", subtype="octet-stream", filename=name)
    return message.as_bytes()


def mailbox(*mails):
    return b"".join(b"From a@example.org Fri Apr 10 10:00:00 2020\n" + mail + b"\n" for mail in mails)


def form_with(page, part):
    """The fields of the first form that has `part`, and the values of all its checkboxes."""
    form = next(each for each in re.findall(r"<form.*?</form>", page.html, re.S) if part in html.unescape(each))
    fields, boxes = {}, {}
    for tag in re.findall(r"<input[^>]*>", form):
        name, value = (html.unescape(re.search(f' {key}="(.*?)"', tag)[1]) for key in ("name", "value"))
        if "checkbox" in tag:
            boxes[name] = value
        if "checkbox" not in tag or " checked" in tag:
            fields[name] = value
    for name, text in re.findall(r'<textarea name="(\w+)"[^>]*>\n(.*?)</textarea>', form, re.S):
        fields[name] = html.unescape(text)
    return fields, boxes


class PostTest(ServerTest):
    def setUp(self):
        super().setUp()
        self.start()

    def start(self):
        self.server = self.serve(*SPRING)
        self.desk = self.manager(self.server)

    def kill_and_restart(self):
        self.server.stop(signal.SIGKILL)
        self.start()

    def add(self, *files, **fields):
        return self.expect(self.desk.post("/manager/add", fields, list(files)), 200)

    def publish(self):
        self.expect(self.desk.post("/manager/publish", {"published": "yes"}), 303)

    def questions(self):
        return [f"{each['file']}: {each['message']}" for each in self.json("score", self.folder)["questions"]]
