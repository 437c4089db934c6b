"""make install, make uninstall and make deb, and a program built against what they give."""

import os
import subprocess
import unittest

from support import ROOT, SANITIZED, CliTest

# An enclosing make's variables and job server are not this one's.
ENVIRONMENT = {key: value for key, value in os.environ.items()
               if key not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL")}
WINNER = "144/B-mix    DL9ZZA     405"


@unittest.skipIf(SANITIZED, "what is installed is the plain build")
class Install(CliTest):
    def command(self, *words, **variables):
        done = subprocess.run(list(map(str, words)), cwd=self.dir, capture_output=True, text=True,
                              env=ENVIRONMENT | variables)
        self.assertEqual(done.returncode, 0, done.stderr[-3000:])
        return done.stdout

    def files_under(self, name):
        root = self.dir / name
        return {str(path.relative_to(root)) for path in root.rglob("*") if path.is_file()}

    def test_uninstall_removes_all_that_install_put_under_destdir(self):
        where = ["PREFIX=/opt/eme", f"DESTDIR={self.dir}/stage"]
        self.command("make", "-C", ROOT, "install", *where)
        self.assertLessEqual(
            {"bin/emetrophy", "lib/libemetrophy.a", "lib/pkgconfig/emetrophy.pc",
             "include/emetrophy.h", "include/emetrophy/score.h", "share/man/man1/emetrophy.1",
             "share/bash-completion/completions/emetrophy"}, self.files_under("stage/opt/eme"))
        self.assertIn("prefix=/opt/eme\n",
                      (self.dir / "stage/opt/eme/lib/pkgconfig/emetrophy.pc").read_text())
        self.command("make", "-C", ROOT, "uninstall", *where)
        self.assertEqual(self.files_under("stage"), set())

    def test_the_example_builds_against_the_installed_library(self):
        self.command("make", "-C", ROOT, "install", f"PREFIX={self.dir}/usr")
        flags = self.command("pkg-config", "--cflags", "--libs", "emetrophy",
                             PKG_CONFIG_PATH=f"{self.dir}/usr/lib/pkgconfig")
        self.command("cc", "usr/share/doc/emetrophy/examples/winners.c", "-o", "winners",
                     *flags.split())
        # An xls is read by the example itself, started again as a worker.
        for name in "plain.xlsx", "italian-labels.xls":
            self.write(f"{name}/{name}", (ROOT / "tests/data/one-log-many-ways" / name).read_bytes())
            self.assertIn(WINNER, self.command("./winners", name))

    def test_the_package_names_its_libraries_and_runs_the_sample_year(self):
        # Without the engine of the operators' page, which needs Emscripten.
        self.command("make", "-C", ROOT, "deb", "ENGINE=")
        package = max((ROOT / "build").glob("emetrophy_*.deb"), key=os.path.getmtime)
        depends = self.command("dpkg-deb", "--field", package, "Depends")
        for library in ("libglib2.0", "libfreexl", "libxlsxwriter", "liberfa", "libmicrohttpd"):
            self.assertIn(library, depends)
        self.command("dpkg-deb", "--extract", package, "root")
        samples = "root/usr/share/doc/emetrophy/samples"
        self.command("root/usr/bin/emetrophy", "trophy", f"{samples}/2020-spring",
                     f"{samples}/2020-autumn", "-o", "out")
        self.assertIn("index.html", self.files_under("out/public"))
