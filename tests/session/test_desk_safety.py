"""Nothing that add or rule acknowledged is lost: not to a rival, a kill or a full disk."""

import os
import re
import resource
import shutil
import subprocess
from collections import Counter

from desk_support import PARTNERS, DeskTest, archive, log
from support import PROGRAM

ADD = ("add", "s", "two.zip", "--arrived", "2020-04-11")
RULE = ("rule", "s", "strike", "DL9ZZA", "--worked", "G4YAB", "--reason", "a test")
BEFORE = {"DL9ZZA": 8}
AFTER = {ADD: {"DL9ZZA": 8, "DL9ZZB": 4, "DL9ZZC": 8}, RULE: {"DL9ZZA": 4}}
CHANGES = "/^(flock|mkdir(at)?|openat|write|fsync|rename(at2?)?)$"


class SafetyTest(DeskTest):
    def setUp(self):
        super().setUp()
        self.start()
        self.add("a.cbr", log("DL9ZZA", 3))
        self.rule("strike", "DL9ZZA", "--worked", "G4YAA")
        self.write("two.zip", archive({"b.cbr": log("DL9ZZB", 1), "c.cbr": log("DL9ZZC", 2)}))
        shutil.copytree(self.dir / "s", self.dir / "pristine")

    def traced(self, words, *options):
        """Runs on a fresh copy of the folder. LeakSanitizer cannot work under strace."""
        shutil.rmtree(self.dir / "s")
        shutil.copytree(self.dir / "pristine", self.dir / "s")
        environment = {**os.environ, "ASAN_OPTIONS": "detect_leaks=0:exitcode=99"}
        return subprocess.run(["strace", "-y", "-o", "trace", "-e", f"trace={CHANGES}", *options,
                               PROGRAM, *words], cwd=self.dir, env=environment,
                              capture_output=True, text=True)

    def steps(self, words):
        """Each system call that changes something: its name, its number among those, its line."""
        done = self.traced(words)
        if "PTRACE" in done.stderr.upper():
            self.skipTest("this system does not allow strace")
        self.assertEqual(done.returncode, 0, done.stderr)
        counts = Counter()
        steps = []
        for line in (self.dir / "trace").read_text().splitlines()[:-1]:
            name = line.split("(")[0]
            counts[name] += 1
            if name != "openat" or "O_CREAT" in line:
                steps.append((name, counts[name], line))
        self.assertGreater(len(steps), 6)
        return steps

    def assert_all_or_nothing(self, words, done):
        self.assertIn(self.scores(), [AFTER[words]] if done.stdout else [BEFORE, AFTER[words]])
        self.run_program(*words)
        results = self.json("score", "s")
        self.assertEqual({e["call"]: e["base_score"] for e in results["entries"]}, AFTER[words])
        self.assertEqual(results["questions"], [])
        self.assertEqual(len(results["files"]), len(AFTER[words]))

    def test_killed_at_every_step(self):
        for words in (ADD, RULE):
            for name, number, line in self.steps(words):
                with self.subTest(line):
                    done = self.traced(words, "-e", f"inject={name}:signal=KILL:when={number}")
                    self.assertNotEqual(done.returncode, 0)
                    self.assert_all_or_nothing(words, done)

    def test_the_disk_is_full_at_every_step(self):
        for words in (ADD, RULE):
            for name, number, line in self.steps(words):
                if line.startswith("write(2"):
                    continue
                with self.subTest(line):
                    done = self.traced(words, "-e", f"inject={name}:error=ENOSPC:when={number}")
                    self.assertEqual(done.returncode, 1)
                    self.assertRegex(done.stderr, "No space left|disk is full")
                    self.assertEqual(list((self.dir / "s").rglob(".[ei]*")), [])
                    self.assert_all_or_nothing(words, done)

    def test_all_is_synced_before_it_is_acknowledged(self):
        for words in (ADD, RULE):
            unsynced = set()
            for name, _, line in self.steps(words):
                if line.startswith("write(1"):
                    break
                if name == "write":
                    unsynced.add(re.search("<(.*?)>", line)[1])
                elif name == "fsync":
                    unsynced.discard(re.search("<(.*?)>", line)[1])
                elif name.startswith("rename"):
                    self.assertEqual(unsynced, set(), line)
                    target = re.findall('"(.*?)"', line)[1]
                    unsynced.add(str((self.dir / target).parent.resolve()))
            self.assertEqual(unsynced, set())

    def test_a_write_that_stops_half_way(self):
        for words in (ADD, RULE):
            done = self.run_program(*words, status=1, preexec_fn=lambda: resource.setrlimit(
                resource.RLIMIT_FSIZE, (100, 100)))
            self.assertIn("cannot write", done.stderr)
            self.assertEqual((done.stdout, self.scores()), ("", BEFORE))

    def test_many_at_once_lose_nothing(self):
        self.add("a.cbr", log("DL9ZZA", 6))
        commands = [("rule", "s", "strike", "DL9ZZA", "--worked", worked, "--reason", "a test")
                    for worked in PARTNERS[1:5]] + [("score", "s", "--strict")] * 4 + [ADD] * 3
        for number in range(12):
            self.write(f"{number}/log.cbr", log(f"OK{number}ZZA"))
            commands.insert(2 * number, ("add", "s", f"{number}", "--arrived", "2020-04-11"))
        running = [subprocess.Popen([PROGRAM, *words], cwd=self.dir, stdout=subprocess.DEVNULL,
                                    stderr=subprocess.DEVNULL) for words in commands]
        self.assertEqual({process.wait() for process in running}, {0})
        self.assertEqual(self.scores(), {"DL9ZZA": 4, "DL9ZZB": 4, "DL9ZZC": 8,
                                         **{f"OK{number}ZZA": 4 for number in range(12)}})
        self.assertEqual([r["number"] for r in self.json("score", "s")["rulings"]], [1, 2, 3, 4, 5])
        self.assertEqual(len(self.received()), 2 + 3 + 12)
