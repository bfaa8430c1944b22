"""A selection as plain text, JSON or CSV."""

import csv
import io
import math
import os
import re
import shlex
from collections.abc import Iterator, Sequence
from typing import Any

from bearingnb.design import Candidate
from bearingnb.files import Catalogue
from bearingnb.files.catalogue.columns import COLUMNS
from bearingnb.files.tables.headers import Options, spelled
from bearingnb.files.tables.layout import Layout
from bearingnb.files.wording import in_file_words
from bearingnb.hosts.summary import columns, figure, not_used, printable, sections, to_json


def parted(candidates: Sequence[Candidate]) -> tuple[list[Candidate], list[Candidate]]:
    """Those that pass, in their rank; and the rest, with the nearest misses first."""

    def distance(candidate: Candidate) -> tuple[int, float]:
        misfits = sum(each.criterion == "space" for each in candidate.unmet)
        margins = [each.margin or 0 if each.shown else 0 for each in candidate.unmet]
        refused = candidate.life_hours is None and candidate.verdict == "missed"
        return 2 * misfits + refused, -min(margins)

    bad = sorted((c for c in candidates if c.faults), key=distance)
    return [c for c in candidates if not c.faults], bad


def headline(good: Sequence[Candidate], bad: Sequence[Candidate]) -> str:
    unshown = sum(candidate.verdict == "not shown" for candidate in bad)
    more = f" For {unshown:,} the inputs do not show it." * bool(unshown)
    return f"{len(good):,} of {len(good) + len(bad):,} bearings meet the case.{more}"


def shared_cautions(shown: Sequence[Candidate]) -> list[str]:
    common = [text for text in shown[0].cautions if all(text in c.cautions for c in shown)]
    return common if len(shown) > 1 else []


def command(case: str, catalogue: str, kind: str | None, options: Options) -> str:
    """The command line that reads a catalogue in this way."""
    stated = [("catalogue", catalogue), ("sheet", options.sheet), ("kind", kind)]
    stated += [("units", ",".join(filter(None, options.units)))]
    stated += [("column", f"{key}={header}") for key, header in options.columns.items()]
    stated += [("decimal", options.decimal), ("encoding", options.encoding)]
    words = ["bearingnb", "select", case]
    words += [word for name, value in stated if value for word in (f"--{name}", value)]
    if os.name == "nt":
        return " ".join(
            word if re.fullmatch(r"[-\w./\\:]+", word) else f'"{word}"' for word in words
        )
    return shlex.join(words)


def layout_lines(layout: Layout) -> list[str]:
    lines = [
        f"{key.replace('_', ' '):14}  {layout.source(key)}"
        for key in COLUMNS
        if key in layout.taken
    ]
    return lines + [f"{'not used':14}  {', '.join(layout.unused)}"] * bool(layout.unused)


def set_aside_lines(catalogue: Catalogue, top: int) -> list[str]:
    return [
        f"row {row}{f' ({name})' * bool(name)}: {reason}"
        for row, name, reason in catalogue.set_aside[:top]
    ]


def as_text(candidates: Sequence[Candidate], catalogue: Catalogue, top: int) -> str:
    good, bad = parted(candidates)
    lines, shown = [headline(good, bad)], good[:top] or bad[:top]
    shared = shared_cautions(shown)
    if good:
        lines += ["", *_ranked(good[:top], shared)]
    lines += sections(
        {
            "Why the others fail": _failures(bad[:top], shared),
            "What would help": _remedies(bad[:top] if not good else []),
            "Cautions for all that pass" if good else "Cautions for all of these": shared,
            f"Set aside: {len(catalogue.set_aside):,} of the rows": set_aside_lines(catalogue, top),
            "The catalogue's columns": layout_lines(catalogue.layout),
            "Not used": not_used(unused(shown)),
            "Assumed": dict.fromkeys(text for c in shown for text in c.assumptions),
        }
    )
    if max(len(good), len(bad), len(catalogue.set_aside)) > top:
        lines += ["", f"At most {top} of each are shown. Use --top, --csv or --json for the rest."]
    return "\n".join(map(printable, lines))


def size(candidate: Candidate) -> str:
    bearing = candidate.bearing
    sizes = bearing.bore_mm, bearing.outside_mm, bearing.width_mm
    return " × ".join(f"{each:g}" if each else "—" for each in sizes)


def _cautions(candidate: Candidate, shared: list[str]) -> list[str]:
    return [f"Caution: {in_file_words(text)}" for text in candidate.cautions if text not in shared]


def _ranked(good: Sequence[Candidate], shared: list[str]) -> Iterator[str]:
    header, *rows = columns(
        [
            ["", "Designation", "d × D × B, mm", "Life", "Static safety"],
            *(
                [
                    f"{n}.",
                    c.bearing.designation,
                    size(c),
                    figure(c.life_hours, "h"),
                    figure(c.static_safety),
                ]
                for n, c in enumerate(good, 1)
            ),
        ],
        right=False,
    )
    yield header
    for row, candidate in zip(rows, good, strict=True):
        yield row
        yield from (f"        {text}" for text in _cautions(candidate, shared))


def _failures(bad: Sequence[Candidate], shared: list[str]) -> Iterator[str]:
    width = min(max((len(c.bearing.designation) for c in bad), default=0), 40)
    for candidate in bad:
        faults = [f.text if f.shown else f"not shown: {f.text}" for f in candidate.unmet]
        for n, text in enumerate([*faults, *_cautions(candidate, shared)]):
            yield f"{'' if n else candidate.bearing.designation:{width}}  {text}"


def _remedies(bad: Sequence[Candidate]) -> list[str]:
    return list(dict.fromkeys(f"{finding.remedy}." for c in bad for finding in c.unmet))


def _rows(candidates: Sequence[Candidate]) -> list[dict[str, Any]]:
    return [
        {
            "rank": None if c.faults else rank,
            "designation": c.bearing.designation,
            "kind": c.bearing.kind,
            "life_hours": c.life_hours,
            "static_safety": c.static_safety,
            "faults": tuple(map(in_file_words, c.faults)),
            "cautions": tuple(map(in_file_words, c.cautions)),
            "verdict": c.verdict,
            "bore_mm": c.bearing.bore_mm,
            "outside_mm": c.bearing.outside_mm,
            "width_mm": c.bearing.width_mm,
            "remedies": tuple(in_file_words(finding.remedy) for finding in c.unmet),
        }
        for rank, c in enumerate(candidates, 1)
    ]


def as_json(candidates: Sequence[Candidate], catalogue: Catalogue) -> str:
    rows = _rows(candidates)
    for row in rows:
        row["unlimited"] = [key for key, value in row.items() if value == math.inf]
        row.update(dict.fromkeys(row["unlimited"]))
    return to_json(
        {
            "meet": [row for row in rows if row["rank"]],
            "fail": [row for row in rows if not row["rank"]],
            "set_aside": [each._asdict() for each in catalogue.set_aside],
            "columns": {
                key: {"number": h.index + 1, "heading": h.text, "unit": spelled(h.unit)}
                for key, h in catalogue.layout.taken.items()
            },
            "unused_columns": catalogue.layout.unused,
            "notices": list(catalogue.notices),
            "assumptions": list(
                map(
                    in_file_words, dict.fromkeys(text for c in candidates for text in c.assumptions)
                )
            ),
            "unused": {
                in_file_words(key): in_file_words(why) for key, why in unused(candidates).items()
            },
        }
    )


def unused(candidates: Sequence[Candidate]) -> dict[str, str]:
    """What was stated for some of these, and played no part for any."""
    idle = {key: why for c in candidates for key, why in c.unused.items()}
    return {
        key: why
        for key, why in idle.items()
        if all(key in c.unused or not getattr(c.bearing, key, True) for c in candidates)
    }


def as_csv(candidates: Sequence[Candidate], catalogue: Catalogue) -> str:
    def cell(value: object) -> object:
        value = "; ".join(value) if isinstance(value, tuple) else value
        # A spreadsheet would run such text as a formula.
        risky = isinstance(value, str) and re.match(r"\s*[-=+@]|[\t\r]", value)
        return f"'{value}" if risky else value

    rows, text = _rows(candidates), io.StringIO()
    rows += [
        dict.fromkeys(rows[0])
        | {"designation": name, "faults": f"row {row}: {why}", "verdict": "set aside"}
        for row, name, why in catalogue.set_aside
    ]
    csv.writer(text).writerows([list(rows[0]), *([*map(cell, row.values())] for row in rows)])
    # The byte-order mark makes Excel read the file as UTF-8.
    return "\ufeff" + text.getvalue()
