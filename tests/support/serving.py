"""Starts `emetrophy serve` on loopback, and talks to it as a browser would."""

import html
import http.client
import re
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from urllib.parse import urlencode, urlsplit

from support import PROGRAM, UNDER_WINE, CliTest, cabrillo

PATIENCE = 300
SPRING = ("--session", "eme-2020-spring")
BOUNDARY = "----emetrophy-test-7f3a91"


def eme_log(call, worked=("IK1ZZA", "G4YAA"), **tags):
    """CW on 432 MHz in the spring session: 4 points a QSO, and 2 multipliers for IK1ZZA."""
    qsos = [f"432 CW 2020-04-04 {1800 + minute} {other}" for minute, other in enumerate(worked)]
    return cabrillo(call, qsos, **tags).encode()


def multipart(fields, files):
    parts = [(f'name="{name}"', value.encode()) for name, value in fields.items()]
    parts += [(f'name="log"; filename="{name}"', content) for name, content in files]
    body = b"".join(f"--{BOUNDARY}\r\nContent-Disposition: form-data; {head}\r\n\r\n".encode()
                    + content + b"\r\n" for head, content in parts)
    return body + f"--{BOUNDARY}--\r\n".encode(), f"multipart/form-data; boundary={BOUNDARY}"


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return found


@dataclass
class Answer:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def html(self):
        return self.body.decode()

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())

    @property
    def code(self):
        found = re.search(r'class="card code">.*?<strong>(.*?)</strong>', self.html)
        return found and found[1]


class Server:
    def __init__(self, folder, *options, command="serve"):
        self.errors = tempfile.TemporaryFile("w+")
        # A later option wins, so a test can still set a short time.
        patient = ("--max-seconds", PATIENCE, "--timeout", PATIENCE) if command == "serve" else ()
        self.process = subprocess.Popen(
            [PROGRAM, command, str(folder), "--port", "0", *map(str, patient + options)],
            stdout=subprocess.PIPE, stderr=self.errors, encoding="utf-8")
        self.banner = ""
        while "key=" not in self.banner:
            line = self.process.stdout.readline()
            assert line, self.stop()
            self.banner += line
        self.address = re.search(r"http://127\.0\.0\.1:\d+/", self.banner)[0]
        self.port = urlsplit(self.address).port
        self.key = re.search(r"key=(\w+)", self.banner)[1]

    def stop(self, how=signal.SIGINT if UNDER_WINE else signal.SIGTERM):
        """Its exit status, and what it wrote to standard error."""
        self.process.send_signal(how)
        self.process.wait(PATIENCE)
        self.process.stdout.close()
        with self.errors:
            self.errors.seek(0)
            return self.process.returncode, self.errors.read()


class Client:
    def __init__(self, server, **headers):
        self.server = server
        self.headers = {name.replace("_", "-"): value for name, value in headers.items()}
        self.fields = {}

    def ask(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=PATIENCE)
        try:
            connection.request(method, path, body, {**self.headers, **(headers or {})})
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())
        finally:
            connection.close()

    def get(self, path):
        return self.ask("GET", path)

    def post(self, path, fields=None, files=None, headers=None):
        fields = {**self.fields, **(fields or {})}
        body, kind = (multipart(fields, files) if files is not None
                      else (urlencode(fields), "application/x-www-form-urlencoded"))
        return self.ask("POST", path, body, {"Content-Type": kind, **(headers or {})})

    def submit(self, name, content, /, **fields):
        return self.post("/submit", fields, [(name, content)])

    def check(self, *files):
        answer = self.post("/check", files=files)
        return self.get("/" + answer.headers["Location"]) if answer.status == 303 else answer


class ServerTest(CliTest):
    def serve(self, *options, folder="session"):
        self.folder = self.dir / folder
        server = Server(self.folder, *options)
        self.addCleanup(self.expect_clean_stop, server)
        return server

    def expect_clean_stop(self, server):
        if server.process.returncode is None:
            self.assertEqual(server.stop(), (0, ""))

    def manager(self, server):
        cookie = Client(server).get(f"/manager/enter?key={server.key}").headers["Set-Cookie"]
        client = Client(server, Cookie=cookie.split(";")[0])
        client.fields["token"] = re.search(r'name="token" value="(\w+)"',
                                           client.get("/manager/").html)[1]
        return client

    def expect(self, answer, status, *phrases):
        self.assertEqual(answer.status, status, answer.body[-1500:])
        for phrase in phrases:
            self.assertIn(phrase, answer.text)
        return answer

    def scores(self):
        return {entry["call"]: entry["base_score"]
                for entry in self.json("score", self.folder)["entries"]}

    def stored(self):
        return {path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}
