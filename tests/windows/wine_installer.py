"""The installer and the Start menu's entry, as a manager meets them."""

import os
import re
import subprocess
import tarfile
from types import SimpleNamespace
from urllib.parse import urlsplit

from homes import Manager
from serving import PATIENCE, wait_for
from windows_support import BUILD, DRIVE_C, NATIVE, PROBE, WindowsTest, files_of, on_windows, processes_with

INSTALLER = max(BUILD.glob("emetrophy-*-setup.exe"), key=os.path.getmtime)
USER = next(folder for folder in (DRIVE_C / "users").iterdir() if folder.name != "Public")
INSTALLED = USER / "AppData/Local/Programs/emetrophy"
SHORTCUT = USER / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/emetrophy.lnk"
HOME = USER / "Documents/EME Trophy"
LISTED = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\emetrophy"
# Longer than NSIS can hold, and with a variable that must stay one.
OWN_PATH = r"%SystemRoot%\tools;" + ";".join(rf"C:\logger{number}" for number in range(120))


class InstallerTest(WindowsTest):
    def registry(self, *words, status=0):
        return self.command("wine", "reg", *words, status=status)

    def user_path(self):
        return re.search(r"REG_EXPAND_SZ +(.*)", self.registry("query", r"HKCU\Environment", "/v", "Path"))[1]

    def from_start_menu(self):
        subprocess.run(["wine", "start", on_windows(SHORTCUT)], env={**os.environ, "MARK": self.dir.name},
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True, timeout=PATIENCE)

    def in_the_browser(self):
        opened = self.dir / "opened"
        opened.unlink(missing_ok=True)
        self.from_start_menu()
        link = urlsplit(wait_for(lambda: opened.exists() and opened.read_text().strip()))
        manager = Manager(SimpleNamespace(port=link.port, key=link.query.removeprefix("key=")))
        manager.open("/home/")
        return manager

    def assert_it_ends(self):
        wait_for(lambda: not any("emetrophy" in line for line in processes_with(self.dir.name)))

    def test_it_is_small(self):
        self.assertLess(INSTALLER.stat().st_size, 15_000_000)

    def test_install_start_upgrade_and_uninstall(self):
        self.registry("add", r"HKCU\Environment", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", OWN_PATH, "/f")
        self.registry("delete", r"HKCR\http\shell\open", "/f")
        self.registry("add", r"HKCR\http\shell\open\command", "/f", "/d",
                      f'"{on_windows(PROBE)}" browse "{on_windows(self.dir)}\\opened" "%1"')
        self.command("wine", INSTALLER, "/S")
        self.assertIn("uninstall.exe", self.registry("query", LISTED))
        samples = INSTALLED / "samples/2020-spring"
        self.assertEqual(self.command("wine", INSTALLED / "emetrophy.exe", "score", on_windows(samples)),
                         self.command(NATIVE, "score", samples))
        self.assert_licences()

        HOME.write_text("In the way.")
        self.from_start_menu()
        self.assertRegex(self.command("wine", PROBE, "box"), "cannot write .*EME Trophy")
        self.assert_it_ends()
        HOME.unlink()

        first = self.in_the_browser()
        first.press("Open the sample year")
        self.assertEqual(self.in_the_browser().server, first.server)
        home = {name: content for name, content in files_of(HOME).items() if not name.startswith(".")}
        self.assertTrue(any(name.endswith("IK1ZZA.xlsx") for name in home))

        self.command("wine", INSTALLER, "/S")
        self.assert_it_ends()
        self.assertEqual(self.user_path(), f"{OWN_PATH};{on_windows(INSTALLED)}")
        self.assertEqual(self.in_the_browser().server, first.server)

        (INSTALLED / "samples" / "my own.txt").write_text("Mine.")
        self.command("wine", INSTALLED / "uninstall.exe", "/S")
        self.assert_it_ends()
        wait_for(lambda: subprocess.run(["wine", "reg", "query", LISTED], capture_output=True).returncode != 0)
        self.assertEqual(files_of(INSTALLED), {"samples/my own.txt": b"Mine."})
        self.assertEqual((self.user_path(), SHORTCUT.exists()), (OWN_PATH, False))
        self.assertLessEqual(home.items(), files_of(HOME).items())

    def assert_licences(self):
        licences = INSTALLED / "licences"
        rebuilding = (licences / "README.txt").read_text()
        for built in (BUILD / "libraries").glob("*.built"):
            if built.stem != "check":
                self.assertRegex((licences / f"{built.stem}.txt").read_text(errors="replace"), "(?i)copyright")
                self.assertRegex(rebuilding, rf"{re.escape(built.stem)} +\d")
        with tarfile.open(licences / "emetrophy-source.tar.gz") as source:
            self.assertIn("emetrophy/mk/windows.mk", source.getnames())
