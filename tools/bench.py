#!/usr/bin/python3
"""Times the program, by turns with simple tools that pass over the same logs.

Run it through `make bench`, which writes the sessions first. To time something more, write a
function that yields its lines, and add it to PARTS.
"""

import argparse
import html
import re
import shutil
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

from chromium import start_chromium
from wine import running_wine

ROOT = Path(__file__).resolve().parents[1]
WORKBOOK = ROOT / "samples" / "2020-spring" / "IK2ZZL.xlsx"
# Counts the distinct pairs of calls. The field of the station worked depends on the exchange.
PAIRS = '$1 == "QSO:" && !(($6, $worked) in seen) { seen[$6, $worked]; n++ } END { print n }'
WORKED_FIELD = {"eme": 8, "hf": 9}


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float = 0  # if it is not known

    def __str__(self) -> str:
        return f"{self.seconds:7.3f} s " + (f"{self.megabytes:5.0f} MB" if self.megabytes else " " * 8)


Task = Callable[[], Cost]


@dataclass(frozen=True)
class Bench:
    program: Path
    sessions: Path
    runs: int

    def by_turns(self, *tasks: Task) -> list[Cost]:
        """By turns, so that a busy spell of the machine slows them all alike."""
        rounds = [[task() for task in tasks] for _ in range(self.runs)]
        return [Cost(median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
                for costs in zip(*rounds)]

    def command(self, *words: str | Path) -> Task:
        return partial(run, [self.program, *words])


def run(command: Sequence[str | Path], folder: Path | None = None) -> Cost:
    # GNU time, because a child of this process would count Python's memory as its own.
    with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", peak.name, *command], cwd=folder,
                              stdout=subprocess.DEVNULL, stderr=messages, check=False)
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            messages.seek(0)
            sys.exit(f"{command[0]} failed:\n{messages.read().decode()[-2000:]}")
        return Cost(seconds, int(peak.read()) / 1024)


def line(task: str, cost: object, target: str, baseline: str = "") -> str:
    return f"{task:32}{cost!s:20}{baseline:29}{target}".rstrip()


def beside(cost: Cost, tool: str, baseline: Cost) -> str:
    return f"{cost.seconds / baseline.seconds:5.2f} x {tool:5} ({baseline.seconds:.3f} s)"


def spreadsheets(bench: Bench) -> Iterator[str]:
    # One process: unzip expands the pattern itself.
    unzip = partial(run, ["unzip", "-p", "*.xlsx"], bench.sessions / "eme-200-xlsx")
    targets = {"xlsx": 3, "xls": 4}
    baseline, *costs = bench.by_turns(
        unzip, *(bench.command("score", bench.sessions / f"eme-200-{kind}") for kind in targets))
    for (kind, target), cost in zip(targets.items(), costs):
        yield line(f"score, EME, 200 {kind} logs", cost, f"{target} x", beside(cost, "unzip", baseline))


def cabrillo(bench: Bench) -> Iterator[str]:
    for rules, field in WORKED_FIELD.items():
        tasks: list[Task] = []
        for logs in (1000, 10000):
            folder = bench.sessions / f"{rules}-{logs}"
            files = sorted(path.name for path in folder.iterdir())
            tasks += [bench.command("score", folder),
                      partial(run, ["mawk", "-v", f"worked={field}", PAIRS, *files], folder)]
        small, small_mawk, large, large_mawk = bench.by_turns(*tasks)
        yield line(f"score, {rules.upper()}, 1,000 logs", small, "1 x, 100 MB", beside(small, "mawk", small_mawk))
        yield line(f"score, {rules.upper()}, 10,000 logs", large, "", beside(large, "mawk", large_mawk))
        yield line("  ten times the logs",
                   f"{large.seconds / small.seconds:7.1f} x {large.megabytes / small.megabytes:5.1f} x", "12 x")


def commands(bench: Bench) -> Iterator[str]:
    yield line("check, one xlsx", bench.by_turns(bench.command("check", WORKBOOK))[0], "0.05 s")
    with tempfile.TemporaryDirectory(dir=bench.sessions) as out:
        publish = bench.command("score", bench.sessions / "eme-100", "-o", out)
        yield line("score -o, EME, 100 logs", bench.by_turns(publish)[0], "2 s")


@contextmanager
def served(bench: Bench, logs: Path) -> Iterator[str]:
    """The manager's link to a session that has received the logs."""
    with tempfile.TemporaryDirectory(dir=bench.sessions) as scratch:
        folder = Path(scratch) / "session"
        bench.command("init", folder, "--session", "eme-2020-spring")()
        bench.command("add", folder, "--arrived", "2020-04-10", *sorted(logs.iterdir()))()
        with subprocess.Popen([bench.program, "serve", folder, "--port", "0"], stdout=subprocess.PIPE,
                              text=True) as server:
            try:
                links = (re.search(r"http://\S+key=\w+", text) for text in server.stdout or ())
                yield next(link[0] for link in links if link)
            finally:
                server.terminate()


def pages(bench: Bench) -> Iterator[str]:
    client = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())

    def fetch(address: str) -> str:
        with client.open(address) as answer:
            return str(answer.read(), "utf-8")

    def load(address: str) -> Cost:
        start = time.perf_counter()
        fetch(address)
        return Cost(time.perf_counter() - start)

    with served(bench, bench.sessions / "eme-200-xlsx") as link:
        fetch(link)
        desk = link[:link.rindex("/") + 1]
        entry = html.unescape(re.findall(r'href="(entry\?[^"]*)"', fetch(desk + "logs"))[0])
        addresses = {"desk": desk, "logs": desk + "logs", "an entry": desk + entry}
        costs = bench.by_turns(*(partial(load, address) for address in addresses.values()))
    for name, cost in zip(addresses, costs):
        yield line(f"page, 200 xlsx logs: {name}", cost, "0.2 s")


# By the page's own clock: from its navigation, or from the choice of a file, until it is no longer busy.
STOPWATCH = """{
    let start = 0, stop;
    const lap = () => new Promise((resolve) => { stop = resolve; });
    window.took = lap();
    addEventListener("change", () => { start = performance.now(); window.took = lap(); }, true);
    new MutationObserver(() => document.documentElement.ariaBusy || stop(performance.now() - start))
        .observe(document, {subtree: true, attributeFilter: ["aria-busy"]});
}"""


def first_visit(page: Path) -> tuple[float, float]:
    """The seconds until the page is ready, and until it shows a log's score, in a browser that has never seen it."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile, start_chromium(profile) as browser:
        browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": STOPWATCH})
        time.sleep(2)  # for Chromium's own start
        browser.get(page.as_uri())
        ready = browser.execute_async_script("took.then(arguments[0])")
        browser.find_element("css selector", "input[type=file]").send_keys(str(WORKBOOK))
        scored = browser.execute_async_script("took.then(arguments[0])")
        if WORKBOOK.stem not in browser.find_element("css selector", "main").text:
            sys.exit("The operators' page did not score the log.")
        return ready / 1000, scored / 1000


def operators(bench: Bench) -> Iterator[str]:
    page = bench.sessions / "page.html"
    bench.command("page", "--session", "eme-2020-spring", "-o", page)()
    yield line("operators' page: the file", f"{page.stat().st_size / 1e6:7.2f} MB", "4 MB")
    ready, scored = zip(*(first_visit(page) for _ in range(bench.runs)))
    yield line("operators' page: ready", Cost(median(ready)), "1 s")
    yield line("operators' page: one xlsx", Cost(median(scored)), "0.2 s")


def windows(bench: Bench) -> Iterator[str]:
    exe = ROOT / "build" / "windows" / "emetrophy.exe"
    if not exe.exists() or shutil.which("wine") is None:
        yield "The Windows program is timed too, once 'make deps test-windows' has built it."
        return
    logs = bench.sessions / "eme-200-xlsx"
    with running_wine(exe) as program:
        native, cost = bench.by_turns(bench.command("score", logs), partial(run, [program, "score", logs]))
    yield line("the exe under Wine, 200 xlsx", Cost(cost.seconds), "", beside(cost, "Linux", native))
    for installer in exe.parent.glob("*-setup.exe"):
        yield line("the installer", f"{installer.stat().st_size / 1e6:7.2f} MB", "15 MB")


PARTS = {part.__name__: part for part in (spreadsheets, pages, cabrillo, commands, operators, windows)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("sessions", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    options = parser.parse_args()
    for tool in ("mawk", "time", "unzip"):
        if shutil.which(tool) is None:
            sys.exit(f"{tool} is missing: run 'make deps bench'.")
    bench = Bench(options.program.resolve(), options.sessions.resolve(), options.runs)
    print("Spreadsheet logs have 100 QSOs, and Cabrillo logs 200; 2% of the calls are busted.\n"
          f"Median time of {bench.runs} runs, and peak memory.\n")
    print(line("", "  emetrophy", "target", " against a baseline"))
    for name in options.parts:
        for text in PARTS[name](bench):
            print(text, flush=True)


if __name__ == "__main__":
    main()
