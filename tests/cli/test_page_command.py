"""`emetrophy page`, as far as it needs no engine. tests/browser has the rest."""

from serving import SPRING
from support import ROOT, CliTest


class PageCommand(CliTest):
    def test_wrong_usage_names_the_fix(self):
        self.assertIn("must end in .html", self.run_program("page", *SPRING, "-o", "a.xlsx", status=2).stderr)
        self.assertIn("not an e-mail address",
                      self.run_program("page", *SPRING, "--mail-to", "nobody", "-o", "a.html", status=2).stderr)
        self.assertIn("say which session", self.run_program("page", "-o", "a.html", status=1).stderr)
        self.assertEqual(list(self.dir.iterdir()), [])

    def test_it_writes_the_page_or_says_how_to_get_the_engine(self):
        if (ROOT / "build" / "page" / "engine.wasm").exists():
            self.assertIn("--mail-to", self.run_program("page", *SPRING, "-o", "a.html").stderr)
            self.assertIn("eme-2020-spring", (self.dir / "a.html").read_text())
        else:
            self.assertIn("make deps page", self.run_program("page", *SPRING, "-o", "a.html", status=1).stderr)
            self.assertEqual(list(self.dir.iterdir()), [])
