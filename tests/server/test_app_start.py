"""Starting and stopping `emetrophy app`."""

import os
import signal
import socket
import subprocess

from homes import HomeTest, Manager
from serving import PATIENCE, Client, wait_for
from support import PROGRAM


class StartTest(HomeTest):
    def test_a_second_start_leads_to_the_running_one(self):
        server = self.app()
        printed = self.run_program("app", "home", "--no-browser").stdout
        self.assertIn("running already", printed)
        self.assertIn(f"{server.address}manager/enter?key={server.key}", printed)
        self.expect(Manager(server).open("/"), 200, "Start a year")

    def test_a_bookmark_survives_quit_and_a_kill(self):
        first = self.app()
        manager = Manager(first)
        self.assertIn("Max-Age", Client(first).get(f"/manager/enter?key={first.key}").headers["Set-Cookie"])
        self.start_year(manager)
        self.expect(manager.press("Quit"), 200, "The program has stopped")
        self.assertEqual(first.process.wait(PATIENCE), 0)
        self.assertEqual(first.stop(), (0, ""))

        second = self.app()
        self.expect(manager.open("/home/"), 200, "2027")
        self.assertEqual((second.port, second.key), (first.port, first.key))
        second.stop(signal.SIGKILL)
        self.assertEqual(self.app().key, first.key)

    def test_a_port_that_another_program_took_gives_way(self):
        first = self.app()
        self.expect_clean_stop(first)
        with socket.create_server(("127.0.0.1", first.port)):
            second = self.app()
            self.assertNotEqual(second.port, first.port)
            self.expect(Manager(second).open("/"), 200, "Start a year")

    def test_every_page_needs_the_link_and_our_own_name(self):
        server = self.app()
        manager = Manager(server)
        self.start_year(manager)
        for path in "/home/", "/home/backup.zip", "/s/2027-spring/", "/s/2027-spring/logs", "/s/2027-spring/manager/":
            self.expect(Client(server).get(path), 403)
            self.expect(manager.get(path), 200)
        self.assertGreaterEqual(manager.ask("GET", "/home/", headers={"Host": "strange.example"}).status, 400)
        self.expect(manager.post("/home/quit"), 403)
        self.assertIsNone(server.process.poll())

    def test_it_opens_the_browser_on_a_home_among_the_documents(self):
        browser = self.write("browser", f'#!/bin/sh\ncd {self.dir}; echo "$1" > new; mv new opened\n')
        browser.chmod(0o755)
        self.write(".config/user-dirs.dirs", 'XDG_DOCUMENTS_DIR="$HOME/Documenti"\n')
        own = {"HOME": str(self.dir), "XDG_CONFIG_HOME": str(self.dir / ".config"), "BROWSER": str(browser)}
        with subprocess.Popen([PROGRAM, "app", "--port", "0"], env=os.environ | own, stdout=subprocess.DEVNULL) as app:
            try:
                wait_for((self.dir / "opened").exists)
            finally:
                app.terminate()
        self.assertRegex((self.dir / "opened").read_text(), r"^http://127\.0\.0\.1:\d+/manager/enter\?key=\w{32}$")
        self.assertTrue((self.dir / "Documenti" / "EME Trophy").is_dir())
