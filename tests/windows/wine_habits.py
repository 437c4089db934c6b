"""Windows' paths, shells and open files."""

import fcntl
import json
import os
import re
import shutil
import subprocess
import time

from desk_support import archive, log, mail
from serving import SPRING, Client, ServerTest, eme_log, wait_for
from support import DATA, PROGRAM, ROOT
from windows_support import EXE, ITALIAN_WINDOWS, PROBE, WindowsTest, files_of, on_windows, processes_with

CLOSE_IT = "close it in Excel"


class ProgramTest(WindowsTest, ServerTest):
    def test_it_needs_only_the_libraries_of_windows(self):
        own = {"advapi32", "bcrypt", "dnsapi", "dwrite", "gdi32", "iphlpapi", "kernel32", "msimg32", "msvcrt",
               "ole32", "shell32", "shlwapi", "user32", "ws2_32"}
        for program in (EXE, EXE.with_name("emetrophy-app.exe")):
            headers = self.command("x86_64-w64-mingw32-objdump", "-p", program).lower()
            self.assertEqual(set(re.findall(r"dll name: (\S+)\.dll", headers)) - own, set())
            self.assertIn("kernel32.dll", headers)

    def test_it_does_not_read_the_file_types_in_the_registry(self):
        trace = self.run_program("--version", env={**os.environ, "WINEDEBUG": "-all,trace+reg"}).stderr
        self.assertIn("trace:reg:NtOpenKey", trace)
        self.assertNotIn("FileExts", trace)

    def test_italian_follows_the_display_language(self):
        self.assertIn("non è un comando", self.run_program("x", status=2, env=ITALIAN_WINDOWS).stderr)
        self.assertIn("is not a command", self.run_program("--lang", "en", "x", status=2, env=ITALIAN_WINDOWS).stderr)

    def test_a_console_shows_any_script_and_gets_its_code_page_back(self):
        screen = self.command("wine", PROBE, "console", env={**os.environ, "COMMAND": f"{on_windows(EXE)} perché-Юрий"})
        self.assertIn('"perché-Юрий" is not a command', screen)

    def test_a_late_worker_is_ended(self):
        visitor = Client(self.serve(*SPRING, "--max-seconds", 1))
        with self.held("session/session.json", "hide"):  # which the worker waits for
            self.expect(visitor.check(("a.cbr", eme_log("DL9ZZA"))), 422, "limit of 1 s")
        self.expect(visitor.get("/web.css"), 200)

    def test_a_port_that_is_taken(self):
        taken = self.serve(*SPRING).port
        self.assertIn("another program uses that port",
                      self.run_program("serve", "other", *SPRING, "--port", taken, status=1).stderr)

    def test_workers_end_with_a_killed_program(self):
        # The worker for xls files stays until the end, which a full pipe puts off.
        reading, writing = os.pipe()
        self.addCleanup(lambda: [os.close(end) for end in (reading, writing)])
        os.write(writing, bytes(fcntl.fcntl(writing, fcntl.F_GETPIPE_SZ)))
        with subprocess.Popen([PROGRAM, "check", next((DATA / "one-log-many-ways").glob("*.xls"))], stdout=writing,
                              stderr=subprocess.DEVNULL, env={**os.environ, "MARK": self.dir.name}) as program:
            try:
                wait_for(lambda: "--worker" in " ".join(processes_with(self.dir.name)))
            finally:
                program.kill()
        wait_for(lambda: not processes_with(self.dir.name))


class PathsTest(WindowsTest):
    def test_spaces_any_script_and_any_length(self):
        deep = "/".join(["Città di Forlì", "Юрий 山田 🌙"] + ["a long name of a folder " + "x" * 60] * 4)
        self.write(f"{deep}/in/журнал è.cbr", log("DL9ZZA", 3))
        top = on_windows(self.dir / deep)
        self.run_program("init", top + r"\s", "--session", "eme-2020-spring")
        self.run_program("add", top + r"\s", top + r"\in\*.cbr", "--arrived", "2020-04-10")
        self.run_program("rule", top + r"\s", "strike", "DL9ZZA", "--worked", "G4YAA", "--reason", "perché sì")
        for _ in range(2):
            results = self.json("score", top + r"\s", "-o", top + r"\out")
        self.assertEqual([file["file"] for file in results["files"]], ["received/0001/журнал è.cbr"])
        self.assertEqual(results["entries"][0]["base_score"], 8)
        self.assertEqual(sorted(os.listdir(self.dir / deep / "out")), ["private", "public"])

    def test_a_temporary_folder_in_any_script(self):
        (self.dir / "Niccolò Юрий").mkdir()
        workbook = next((DATA / "one-log-many-ways").glob("*.xls"))
        self.write("in.xls", workbook.read_bytes())
        self.write("with.bat", '@set TEMP=%CD%\\%1\r\n@set TMP=%TEMP%\r\n'.replace("%1", "%FOLDER%")
                   + f"@{on_windows(EXE)} convert in.xls -o out.xlsx\r\n")
        self.command("wine", "cmd", "/c", "with.bat", env={**os.environ, "FOLDER": "Niccolò Юрий"})
        self.assertEqual(self.json("check", "out.xlsx")["entries"][0]["base_score"], 405)
        self.assertEqual(os.listdir(self.dir / "Niccolò Юрий"), [])

    def test_attachments_named_as_devices_or_alike_but_for_case(self):
        names = ["CON", "aux.cbr", "nul.txt", "Log.cbr", "log.cbr", "LOG.CBR", "a:b?.cbr", "dot.cbr."]
        calls = [f"OK{number}ZZA" for number in range(len(names))]
        self.start()
        self.add("m.eml", mail("Fri, 10 Apr 2020 10:00:00 +0000", dict(zip(names, map(log, calls)))))
        self.assertEqual((self.scores(), self.questions()), (dict.fromkeys(calls, 4), []))

    def test_a_name_that_only_linux_allows_is_still_read(self):
        self.write("s/aux.cbr", log("DL9ZZA"))
        self.write("s/why\uf03f.cbr", log("DL9ZZB"))  # as WSL and Cygwin store "why?.cbr"
        self.assertEqual([file["file"] for file in self.json("score", "s")["files"]], ["aux.cbr", "why?.cbr"])

    def test_a_folder_is_known_under_another_case(self):
        self.write("Logs/a.cbr", log("DL9ZZA"))
        for _ in range(2):
            results = self.json("score", "Logs", "-o", r"LOGS\out")
        self.assertEqual(([file["file"] for file in results["files"]], results["questions"]), (["a.cbr"], []))


class ShellTest(WindowsTest):
    def checked(self, line):
        return [file["file"] for file in json.loads(self.in_cmd(f"emetrophy check --json {line}"))["files"]]

    def test_wildcards(self):
        for number, name in enumerate(["a.cbr", "B.CBR", "c.cbrx", "~$a.cbr", "my logs/d.cbr", "my logs 2/d.cbr"]):
            self.write(name, log(f"OK{number}ZZA"))
        self.assertEqual(self.checked("*.cbr"), ["B.CBR", "a.cbr"])
        self.assertEqual(self.checked('"my*\\?.cbr"'), [r"my logs\d.cbr", r"my logs 2\d.cbr"])
        self.assertIn("*.adi", self.run_program("check", "*.adi", status=1).stderr)

    def test_a_folder_as_the_tab_key_completes_it(self):
        self.write("my logs/a.cbr", log("DL9ZZA"))
        self.assertIn("DL9ZZA", self.in_cmd('emetrophy score ".\\my logs\\" --json'))

    def test_printed_commands_work_as_printed(self):
        names = ["plain.txt", "two words.txt", "it's (1) & more.txt", "%PATH% ^!.txt", "$HOME `n;,@.txt"]
        for name in names:
            self.write(f"my session/{name}", "Not a log.")
        self.write("my session/a.cbr", log("DL9ZZA"))
        printed = re.findall(r"emetrophy rule .* ignore .*", self.run_program("status", "my session").stdout)
        self.assertEqual(len(printed), len(names))
        for line in printed:
            # What cmd or PowerShell would act on, inside double quotes and outside them.
            self.assertNotRegex(line, "[$`%!]")
            self.assertNotRegex(re.sub('"[^"]*"', "", line), r"""[&|<>^(){};,@'"#]""")
            self.in_cmd(line.replace("REASON", "tested"))
        self.assertEqual(self.json("score", "my session")["questions"], [])


class OpenFilesTest(WindowsTest):
    def test_nothing_is_half_published_while_a_result_is_open(self):
        self.write("s/a.cbr", log("DL9ZZA"))
        self.run_program("score", "s", "-o", "out")
        before = files_of(self.dir / "out")
        self.write("s/b.cbr", log("DL9ZZB"))
        for side in ("public", "private"):
            name = max(name for name in before if name.startswith(side))
            with self.subTest(name), self.held(f"out/{name}"):
                said = self.run_program("score", "s", "-o", "out", status=1).stderr
                self.assertIn(f"{os.path.basename(name)} open; {CLOSE_IT}", said)
                self.assertEqual(files_of(self.dir / "out"), before)
        self.run_program("score", "s", "-o", "out")
        self.assertIn("DL9ZZB", (self.dir / "out/public/index.html").read_text())

    def test_a_record_that_is_open_is_named_and_kept(self):
        self.start()
        self.add("a.cbr", log("DL9ZZA", 3))
        self.rule("strike", "DL9ZZA", "--worked", "G4YAA")
        with self.held("s/rulings.json"):
            said = self.rule("strike", "DL9ZZA", "--worked", "G4YAB", status=1).stderr
        self.assertIn(f"rulings.json open; {CLOSE_IT}", said)
        self.assertEqual(self.scores(), {"DL9ZZA": 8})

    def test_a_log_that_is_open_in_excel_is_read(self):
        (self.dir / "s").mkdir()
        shutil.copy(ROOT / "samples/2020-spring/IK1ZZA.xlsx", self.dir / "s")
        self.write("s/~$IK1ZZA.xlsx", b"\x05Mario" + b" " * 160)
        with self.held("s/IK1ZZA.xlsx"):
            self.assertEqual([file["file"] for file in self.json("score", "s")["files"]], ["IK1ZZA.xlsx"])
            self.assertIn("IK1ZZA", self.scores())

    def test_a_log_that_cannot_be_read_is_a_question(self):
        self.write("s/a.cbr", log("DL9ZZA"))
        self.write("s/b.cbr", log("DL9ZZB"))
        with self.held("s/b.cbr", "hide"):
            self.assert_one_question(f"b.cbr open; {CLOSE_IT}")

    def test_a_scanner_that_lets_go_is_waited_for(self):
        self.write("a.cbr", log("DL9ZZA"))
        with self.held("a.cbr", "hide") as scanner:
            # Wine's trace of the first refusal tells when to let go.
            with subprocess.Popen([PROGRAM, "check", "a.cbr"], cwd=self.dir, stdout=subprocess.DEVNULL,
                                  stderr=subprocess.PIPE, env={**os.environ, "WINEDEBUG": "-all,warn+file"}) as check:
                self.assertTrue(any(b"a.cbr" in line and b"c0000043" in line for line in check.stderr))
                scanner.stdin.close()
                check.stderr.read()
        self.assertEqual(check.returncode, 0)


class KillTest(WindowsTest):
    def test_killed_while_logs_are_added(self):
        self.start()
        calls = [f"OK{number}ZZ{letter}" for number in range(10) for letter in "ABCD"]
        for first, second in zip(calls[::2], calls[1::2]):
            self.write(f"inbox/{first}.zip", archive({"a.cbr": log(first), "b.cbr": log(second)}))
        words = [PROGRAM, "add", "s", "inbox/*.zip", "--arrived", "2020-04-10"]
        for arrival in ("0001", "0004", "0008"):
            with subprocess.Popen(words, cwd=self.dir, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as adding:
                while adding.poll() is None and not (self.dir / "s/received" / arrival).exists():
                    time.sleep(0.001)
                adding.kill()
                acknowledged = set(re.findall(r"OK\dZZ[A-D]", adding.stdout.read().decode(errors="replace")))
            kept = self.scores()
            self.assertLessEqual(acknowledged, set(kept))
            self.assertEqual([call in kept for call in calls[::2]], [call in kept for call in calls[1::2]])
            self.assertEqual(self.questions(), [])
        self.run_program(*words[1:])
        self.assertEqual((self.scores(), len(self.received())), (dict.fromkeys(calls, 4), 3 * len(calls) // 2))
