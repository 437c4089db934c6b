"""Compares the program's results with what the generator knows to have happened."""

import sys

from support import ROOT, CliTest

sys.path.insert(0, str(ROOT / "tools"))

from generator import truth  # noqa: E402


class GeneratedTest(CliTest):
    def entries_by_log(self, session, results):
        entries = {(entry["call"], entry["band"]): entry for entry in results["entries"]}
        self.assertCountEqual(entries, [(log.station.call, log.band) for log in session.entries])
        return {log: entries[log.station.call, log.band] for log in session.entries}

    def assert_truth(self, session, results):
        self.assertEqual(results["session"], session.calendar.id)
        self.assertEqual([file for file in results["files"] if file["rejected"]], [])
        verdicts = truth.verdicts(session)
        for log, entry in self.entries_by_log(session, results).items():
            with self.subTest(call=log.station.call, band=log.band):
                tally = truth.tally(session, log)
                self.assertEqual(len(entry["qsos"]), len(tally.outcomes))
                qsos = {(qso["time"], qso["call"]): qso for qso in entry["qsos"]}
                for outcome in tally.outcomes:
                    line = outcome.line
                    time = f"{session.calendar.moment(line.time):%Y-%m-%dT%H:%MZ}"
                    self.assert_qso(session, outcome, verdicts.get(line), qsos[time, line.call])
                self.assertEqual(
                    (entry["entered"], entry["points"], entry["multipliers"], entry["base_score"]),
                    (log.category, tally.points, tally.multipliers, tally.score))

    def assert_qso(self, session, outcome, verdict, qso):
        line = outcome.line
        self.assertEqual((qso["status"], qso["points"]), (outcome.status, outcome.points), qso)
        if outcome.status == "outside-period" or verdict is None:
            return
        if line.partner.log.is_sent and (line.log.clock or line.partner.log.clock):
            self.assertIn(qso["check"], ("confirmed", "time-mismatch"), qso)
        else:
            self.assertEqual(qso["check"], verdict, qso)
        if verdict == "busted-call":
            self.assertEqual(qso["correct_call"], line.worked.call)
        if session.calendar.by_moon and not line.log.clock:
            self.assertEqual(qso["moon"], "down" if line.moon_down else "up", qso)
