#!/usr/bin/python3
"""Writes made-up contest sessions. The same arguments give the same files."""

import argparse
import shutil
from pathlib import Path

from generator.folder import file_name, write_folder
from generator.mistakes import Planter
from generator.model import Session
from generator.samples import all_samples
from generator.sessions import eme_session, hf_session, with_every_mistake

LAYOUTS = {"cabrillo": "cabrillo", "xlsx": "english", "xls": "german"}
PREFACE = """\
# Samples

Everything here is made up: the calls, the stations and the QSOs. `make demo` scores it, and
`make samples` writes it again from `tools/generator/samples.py`.

| Folder | What it is |
|---|---|
| `2020-spring`, `2020-autumn` | A year of the EME Trophy, in xlsx, xls, CSV, Cabrillo, ADIF and EDI, \
in four languages. Stations work each other while the Moon is up at both ends. In spring \
`144/C-mix` is downgraded into `144/B-mix`, and the lone entrant of `432/CW` moves to `432/mix`. |
| `ari-dx-2022` | An International DX contest with both sides, every kind of category, overlays, \
sections and a listener. |

## Planted mistakes
"""


def mistakes_table(session: Session) -> str:
    rows = [f"| `{file_name(mistake.log)}` | {mistake.kind} | {mistake.story} |"
            for mistake in session.mistakes]
    return "\n".join(["| Log | Kind | What happened |", "|---|---|---|", *rows, ""])


def write_samples(root: Path) -> None:
    readme = PREFACE
    for name, session in all_samples().items():
        shutil.rmtree(root / name, ignore_errors=True)
        write_folder(session, root / name)
        readme += f"\n### {name}\n\n{mistakes_table(session)}"
    (root / "README.md").write_text(readme, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=("samples", "eme", "hf"))
    parser.add_argument("folder", type=Path, help="for eme and hf, one that does not exist yet")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--logs", type=int, default=100)
    parser.add_argument("--qsos", type=int, default=200, help="in each log")
    parser.add_argument("--busted", type=float, default=2, help="per cent of the calls")
    parser.add_argument("--format", choices=LAYOUTS, default="cabrillo", help="a workbook only for eme")
    parser.add_argument("--every-mistake", action="store_true",
                        help="instead, plant one mistake of each kind, and list them")
    options = parser.parse_args()
    if options.what == "samples":
        write_samples(options.folder)
        return
    if options.folder.exists():
        parser.error(f"{options.folder} exists already")
    if options.what == "hf" and options.format != "cabrillo":
        parser.error("HF logs are written as Cabrillo only")
    make = eme_session if options.what == "eme" else hf_session
    air = make(options.seed, options.logs, options.qsos)
    if options.every_mistake:
        print(mistakes_table(with_every_mistake(air, 1)), end="")
    else:
        Planter(air).bust_calls(options.busted / 100)
    for log in air.session.entries:
        log.layout = LAYOUTS[options.format]
    write_folder(air.session, options.folder)


if __name__ == "__main__":
    main()
