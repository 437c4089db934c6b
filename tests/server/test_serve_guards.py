"""Who may do what on the server, and its limits."""

import os
import signal
import socket
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from serving import PATIENCE, SPRING, Client, ServerTest, eme_log, multipart, wait_for
from support import SANITIZED

MB = 1024 * 1024
RULING = {"kind": "checklog", "subject": "DL9ZZA", "reason": "asked for"}


def descendants(pid):
    """Youngest generation first."""
    parents = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parents[int(stat.parent.name)] = int(stat.read_text().rpartition(")")[2].split()[1])
        except (OSError, IndexError):
            pass
    children = [child for child, parent in parents.items() if parent == pid]
    return [child for child, parent in parents.items() if parent in children] + children


class Access(ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(*SPRING)
        self.visitor = Client(self.server)
        self.expect(self.visitor.submit("a.cbr", eme_log("DL9ZZA", EMAIL="op@example.org")), 200)

    def expect_no_ruling(self):
        self.assertEqual(self.json("score", self.folder)["entries"][0]["status"], "ranked")

    def test_it_listens_on_loopback_alone(self):
        sockets = {os.readlink(fd) for fd in Path(f"/proc/{self.server.process.pid}/fd").iterdir()
                   if fd.exists()}
        rows = [line.split() for table in Path("/proc/net").glob("tcp*")
                for line in table.read_text().splitlines()[1:]]
        listening = [row[1] for row in rows if row[3] == "0A"
                     and (f"socket:[{row[9]}]" in sockets or row[1].endswith(f":{self.server.port:04X}"))]
        self.assertEqual(listening, [f"0100007F:{self.server.port:04X}"])

    def test_the_managers_pages_need_the_secret(self):
        for page in ("", "logs", "entry?call=DL9ZZA", "original?file=a.cbr", "findings", "rulings",
                     "rule", "publish", "results/", "results/private.zip", "trophy/"):
            answer = self.expect(self.visitor.get("/manager/" + page), 403, "secret link")
            self.assertNotIn("DL9ZZA", answer.text)
        for action in ("init", "add", "rule", "publish", "letterhead"):
            self.expect(self.visitor.post("/manager/" + action, RULING), 403)
        for key in ("", "0" * 32, self.server.key[:-1], self.server.key + "0"):
            answer = self.expect(self.visitor.get("/manager/enter?key=" + key), 403)
            self.assertIsNone(answer.headers["Set-Cookie"])
        self.expect_no_ruling()

    def test_each_start_has_its_own_secret(self):
        other = self.serve(*SPRING, folder="other")
        self.assertEqual(len(other.key), 32)
        self.expect(Client(other).get("/manager/enter?key=" + self.server.key), 403)

    def test_the_secret_is_in_no_page_and_no_cookie(self):
        cookie = self.visitor.post("/manager/enter", {"key": self.server.key}).headers["Set-Cookie"]
        self.assertIn("HttpOnly; SameSite=Lax", cookie)
        self.assertNotIn(self.server.key, cookie + self.manager(self.server).get("/manager/").html)

    def test_a_ruling_needs_the_forms_token_and_our_own_page(self):
        manager = self.manager(self.server)
        self.expect(manager.post("/manager/rule", {**RULING, "token": ""}), 403, "out of date")
        for headers in ({"Origin": "http://elsewhere.test"}, {"Origin": "null"},
                        {"Sec-Fetch-Site": "cross-site"}, {"Sec-Fetch-Site": "same-site"}):
            self.expect(manager.post("/manager/rule", RULING, headers=headers), 403, "another site")
        self.expect(manager.get("/manager/rule?kind=checklog&subject=DL9ZZA&reason=x"), 200)
        self.expect_no_ruling()
        own = {"Origin": self.server.address.rstrip("/")}
        self.expect(manager.post("/manager/rule", RULING, headers=own), 303)
        self.assertEqual(self.json("score", self.folder)["entries"][0]["status"], "checklog")

    def test_a_ruling_leads_back_to_our_own_pages_alone(self):
        answer = self.manager(self.server).post("/manager/rule",
                                                {**RULING, "back": "//elsewhere.test/?"})
        self.assertEqual(answer.headers["Location"], "./rulings?ruled=1#")

    def test_it_answers_to_no_strange_name(self):
        self.expect(Client(self.server, Host="elsewhere.test").get("/"), 421, "--url")
        self.expect(Client(self.server, Host=f"localhost:{self.server.port}").get("/"), 200)

    def test_pages_allow_no_foreign_script_and_no_frame(self):
        policy = self.visitor.get("/").headers["Content-Security-Policy"]
        for rule in ("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"):
            self.assertIn(rule, policy)

    def test_results_are_hidden_until_published_and_private_files_always(self):
        manager = self.manager(self.server)
        public = ("", "results.xlsx", "results.json", "stations/DL9ZZA.html")
        for path in public:
            self.expect(self.visitor.get("/results/" + path), 404, "not published")
        self.assertNotIn("16", self.visitor.get("/logs").text.replace("2016", "").split())
        self.expect(manager.post("/manager/publish", {"published": "yes"}), 303)
        for path in public:
            self.assertNotIn(b"op@example.org",
                             self.expect(self.visitor.get("/results/" + path), 200).body)
        for path in ("private/results.json", "../private/results.json", "private.zip",
                     "%2e%2e/private/findings.xlsx", "../session.json"):
            self.expect(self.visitor.get("/results/" + path), 404)
        self.expect(self.visitor.submit("b.cbr", eme_log("G8ZZG")), 403, "no longer taken")
        self.expect(manager.post("/manager/publish", {"published": "no"}), 303)
        self.expect(self.visitor.get("/results/"), 404)

    def test_no_name_leads_out_of_the_folder(self):
        self.write("outside.cbr", eme_log("F4ZZC"))
        self.expect(self.visitor.submit("../../b.cbr", eme_log("G8ZZG")), 200)
        self.expect(self.visitor.submit("session.json", eme_log("K1ZZH")), 200)
        self.assertEqual(sorted(os.listdir(self.dir)), ["outside.cbr", "session"])
        self.assertEqual(sorted(self.scores()), ["DL9ZZA", "G8ZZG", "K1ZZH"])
        self.expect(self.manager(self.server).get("/manager/original?file=../outside.cbr"), 404)

    def test_broken_requests_are_refused_and_store_nothing(self):
        before = self.stored()
        body, kind = multipart({}, [("b.cbr", eme_log("G8ZZG"))])
        self.expect(self.visitor.ask("POST", "/submit", body[:-60], {"Content-Type": kind}), 400)
        self.expect(self.visitor.ask("POST", "/submit", body, {"Content-Type": "text/plain"}), 400)
        self.expect(self.visitor.ask("POST", "/submit", iter([body]), {"Content-Type": kind}), 411)
        self.expect(self.visitor.submit("b.cbr", eme_log("G8ZZG"), name="x" * 5000), 400)
        self.expect(self.visitor.post("/submit"), 400, "No file")
        self.expect(self.visitor.post("/submit", {"draft": "0" * 32}), 410, "Pick the file again")
        self.expect(self.visitor.get("/submit"), 405)
        self.expect(self.visitor.ask("DELETE", "/logs"), 405)
        self.expect(self.visitor.get("/nothing"), 404)
        self.assertEqual(self.stored(), before)


class Limits(ServerTest):
    def test_upload_size_and_number_of_files(self):
        visitor = Client(self.serve(*SPRING, "--max-upload", 1))
        log = eme_log("DL9ZZA")
        for size in (MB + 1, 8 * MB):
            self.expect(visitor.submit("a.cbr", log.ljust(size, b"\n")), 413, "limit of 1 MB")
        self.expect(visitor.check(*[("a.cbr", log)] * 11), 413, "10 files")
        self.assertEqual(self.scores(), {})
        self.expect(visitor.submit("a.cbr", log.ljust(MB, b"\n")), 200)

    def test_total_storage(self):
        visitor = Client(self.serve(*SPRING, "--max-storage", 1))
        self.expect(visitor.submit("a.cbr", eme_log("DL9ZZA").ljust(600_000, b"\n")), 200)
        self.expect(visitor.submit("b.cbr", eme_log("G8ZZG").ljust(600_000, b"\n")), 507,
                    "storage limit of 1 MB")
        self.expect(visitor.submit("c.cbr", eme_log("K1ZZH")), 200)
        self.assertEqual(sorted(self.scores()), ["DL9ZZA", "K1ZZH"])

    def test_uploads_an_hour_whatever_the_client_says_of_itself(self):
        server = self.serve(*SPRING, "--max-uploads", 1)
        self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 200)
        answer = Client(server, X_Forwarded_For="192.0.2.7").submit("b.cbr", eme_log("G8ZZG"))
        self.expect(answer, 429, "uploads an hour")
        self.assertGreater(int(answer.headers["Retry-After"]), 0)
        self.expect(Client(server).get("/logs"), 200)
        self.expect(self.manager(server).post("/manager/add", files=[("c", eme_log("K1ZZH"))]), 200)
        self.assertEqual(sorted(self.scores()), ["DL9ZZA", "K1ZZH"])

    def test_requests_a_minute(self):
        visitor = Client(self.serve(*SPRING, "--max-requests", 1))
        statuses = [visitor.get("/manager/enter?key=guess").status for _ in range(4)]
        self.assertEqual(statuses[0], 403)
        self.assertIn(429, statuses)

    def test_behind_a_proxy_each_visitor_has_an_allowance(self):
        server = self.serve(*SPRING, "--max-uploads", 1, "--trust-proxy",
                            "--url", "https://club.test/eme/")
        self.assertIn("https://club.test/eme/manager/enter?key=", server.banner)
        for forwarded, call, status in (("192.0.2.1", "DL9ZZA", 200), ("192.0.2.2", "G8ZZG", 200),
                                        ("192.0.2.3, 192.0.2.1", "K1ZZH", 429)):
            visitor = Client(server, X_Forwarded_For=forwarded, Host="club.test",
                             Origin="https://club.test")
            self.expect(visitor.submit("a.cbr", eme_log(call)), status)
        self.assertIn("Secure", visitor.get(f"/manager/enter?key={server.key}").headers["Set-Cookie"])

    def test_a_silent_client_is_hung_up_on(self):
        server = self.serve(*SPRING, "--timeout", 1)
        with socket.create_connection(("127.0.0.1", server.port), PATIENCE) as silent:
            self.assertEqual(silent.recv(100), b"")

    def test_half_sent_uploads_hold_nobody_up(self):
        server = self.serve(*SPRING)
        body, kind = multipart({}, [("b.cbr", eme_log("G8ZZG"))])
        start = (f"POST /submit HTTP/1.1\r\nHost: localhost\r\nContent-Type: {kind}\r\n"
                 f"Content-Length: {len(body)}\r\n\r\n").encode() + body[:-60]
        for _ in range(40):
            self.enterContext(socket.create_connection(("127.0.0.1", server.port))).sendall(start)
        self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 200)
        self.assertEqual(list(self.scores()), ["DL9ZZA"])

    @unittest.skipIf(SANITIZED, "AddressSanitizer cannot run under a memory cap")
    def test_memory_for_one_upload(self):
        visitor = Client(self.serve(*SPRING, "--max-memory", 12))
        line = b"QSO: 432 CW 2020-04-04 1800 DL9ZZA O G4YAA O\n"
        huge = b"START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\n" + line * 190_000
        self.expect(visitor.check(("a.cbr", huge)), 422, "limit of 12 MB")
        self.expect(visitor.submit("a.cbr", huge), 422, "limit of 12 MB")
        self.expect(visitor.submit("b.cbr", eme_log("G8ZZG")), 200)
        self.assertEqual(list(self.scores()), ["G8ZZG"])

    def hang_readers(self):
        """Each child opens session.json first, and a pipe in its place never answers."""
        path = self.folder / "session.json"
        path.rename(self.dir / "kept.json")
        os.mkfifo(path)

    def mend_readers(self):
        (self.dir / "kept.json").rename(self.folder / "session.json")

    def test_time_for_one_upload(self):
        visitor = Client(self.serve(*SPRING, "--max-seconds", 1))
        self.hang_readers()
        self.expect(visitor.check(("a.cbr", eme_log("DL9ZZA"))), 422, "limit of 1 s")
        self.expect(visitor.get("/web.css"), 200)

    def test_a_worker_that_dies_costs_that_request_alone(self):
        server = self.serve(*SPRING)
        visitor, manager = Client(server), self.manager(server)
        for ask, status, words in [(lambda: visitor.check(("a.cbr", eme_log("DL9ZZA"))), 422, "broke off"),
                                   (lambda: manager.get("/manager/"), 500, "Go back and try again")]:
            self.hang_readers()
            with ThreadPoolExecutor() as pool:
                answer = pool.submit(ask)
                os.kill(wait_for(lambda: descendants(server.process.pid))[0], signal.SIGKILL)
                self.expect(answer.result(), status, words)
            self.mend_readers()
            self.expect(ask(), 200)


class Arrivals(ServerTest):
    def test_200_uploads_from_20_clients_arrive_whole(self):
        server = self.serve(*SPRING)
        calls = [f"DL{n % 10}Z{chr(65 + n // 10)}Q" for n in range(200)]
        logs = {call: eme_log(call, SOAPBOX=f"{call} " * 12).ljust(400 * n, b"\n")
                for n, call in enumerate(calls)}
        with ThreadPoolExecutor(20) as pool:
            answers = list(pool.map(lambda call: Client(server).submit("log.cbr", logs[call]), calls))
        for call, answer in zip(calls, answers):
            self.expect(answer, 200, "safely stored", call)
        self.assertEqual(len({answer.code for answer in answers}), 200)
        self.assertEqual(set(logs.values()) - self.stored(), set())
        self.assertEqual(self.scores(), dict.fromkeys(calls, 16))

    def test_of_rival_uploads_at_once_one_counts_and_the_others_wait(self):
        server = self.serve(*SPRING)
        logs = [eme_log("DL9ZZA", ["IK1ZZA", f"G{n}YAA"]) for n in range(8)]
        with ThreadPoolExecutor(8) as pool:
            answers = list(pool.map(lambda log: Client(server).submit("a.cbr", log), logs))
        self.assertEqual(sum("waits for the manager" in answer.text for answer in answers), 7)
        self.assertEqual(sum(answer.code is not None for answer in answers), 1)

    def test_only_its_own_receipt_code_replaces_a_log(self):
        visitor = Client(self.serve(*SPRING))
        first = eme_log("DL9ZZA")
        code = visitor.submit("a.cbr", first).code
        others = visitor.submit("b.cbr", eme_log("G8ZZG")).code
        for number, offered in enumerate(("", "guess", others)):
            for call in ("DL9ZZA", "DL9ZZA/P"):
                answer = visitor.submit("a.cbr", eme_log(call, [f"G{number}YAA"]), code=offered)
                self.assertNotIn(code, self.expect(answer, 200, "waits for the manager").html)
        renamed = visitor.submit("a.cbr", eme_log("K1ZZH", ["F4YAA"]), call="DL9ZZA")
        self.expect(renamed, 200, "waits for the manager")
        self.assertNotIn(code, visitor.submit("a.cbr", first).html)
        self.expect(visitor.submit("a.cbr", first, category="CHECKLOG"), 200, "waits for the manager")
        self.assertEqual(self.scores(), {"DL9ZZA": 16, "G8ZZG": 16})
        longer = eme_log("DL9ZZA", ["IK1ZZA", "G4YAA", "F4YAA"])
        self.expect(visitor.submit("a.cbr", longer, code=code), 200, "safely stored")
        self.assertEqual(self.scores(), {"DL9ZZA": 24, "G8ZZG": 16})
        self.assertIn(first, self.stored())

    def test_a_log_with_a_receipt_outlives_the_server(self):
        server = self.serve(*SPRING)
        self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 200)
        server.stop(signal.SIGKILL)
        self.expect(Client(self.serve()).get("/logs"), 200, "DL9ZZA")

    def test_no_receipt_if_the_log_cannot_be_written(self):
        server = self.serve(*SPRING)
        received = self.folder / "received"
        if received.exists():
            received.rmdir()
        received.symlink_to(self.dir / "missing" / "disk")
        answer = self.expect(Client(server).submit("a.cbr", eme_log("DL9ZZA")), 500, "only when")
        self.assertIsNone(answer.code)
        self.assertNotIn(str(self.dir), answer.text)
        self.assertIn("received", server.stop()[1])
