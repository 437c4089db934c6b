"""In generated sessions each planted mistake gets its verdict, and no clean QSO is accused."""

import os

from generated import GeneratedTest
from generator.folder import file_name, write_folder
from generator.sessions import eme_session, hf_session, with_every_mistake

SEEDS = range(int(os.environ.get("SEEDS", "5")))


class PlantedMistakes(GeneratedTest):
    def check(self, make):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                session = with_every_mistake(make(seed, logs=64, qsos=30), count=2)
                folder = self.dir / str(seed)
                write_folder(session, folder)
                done = self.run_program("score", folder)
                self.assert_truth(session, self.json("score", folder))

                (slow,) = [log for log in session.entries if log.clock]
                told = [line for line in done.stderr.splitlines() if "local time" in line]
                self.assertEqual(len(told), 1, told)
                self.assertIn(file_name(slow), told[0])

    def test_eme(self):
        self.check(eme_session)

    def test_hf(self):
        self.check(hf_session)
