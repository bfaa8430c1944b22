"""A check or a selection as plain text, JSON or CSV."""

import csv
import io
import json
import math
import re
from collections.abc import Sequence
from typing import Any

from bearingnb.design import Assessment, Candidate
from bearingnb.design.results import RESULTS
from bearingnb.explorers.scene import Readout
from bearingnb.files.case import in_file_words

MOST_STEPS_SHOWN = 20


def printable(text: str) -> str:
    """With control characters spelled out, so that a file's text cannot steer a terminal."""
    return re.sub(
        r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", lambda c: ascii(c[0])[1:-1], text
    )


def figure(value: float | None, unit: str = "") -> str:
    return "—" if value is None else Readout("", "", float(value), unit).text.replace("\u00a0", " ")


def heading(found: Assessment) -> str:
    bearing = found.case.bearing
    named = (
        [found.case.title, bearing.designation, bearing.kind.replace("_", " ")] if bearing else []
    )
    return " · ".join(filter(None, named))


def step_rows(found: Assessment) -> list[dict[str, Any]]:
    """Every step, or the most damaging ones of a long history."""
    duty, shares = found.case.duty, found.damage_shares
    total = duty.durations.sum()
    return [
        {
            "step": int(n) + 1,
            "Fr_kN": duty.radial_N[n] / 1000,
            "Fa_kN": duty.axial_N[n] / 1000,
            "speed_rpm": duty.speeds_rpm[n],
            "time_percent": 100 * duty.durations[n] / total,
            "equivalent_load_kN": found.equivalent_loads_N[n] / 1000,
            "damage_percent": 100 * shares[n],
        }
        for n in sorted((-shares).argsort(kind="stable")[:MOST_STEPS_SHOWN])
    ]


def step_table(found: Assessment) -> list[list[str]]:
    header = ["Step", "Fr, kN", "Fa, kN", "Speed, rpm", "Time, %", "P, kN", "Damage, %"]
    rows = [[str(row.pop("step")), *map(figure, row.values())] for row in step_rows(found)]
    return [header, *rows]


def step_remarks(found: Assessment) -> list[str]:
    duty, step, remarks = found.case.duty, found.governing_step, []
    if duty.durations.size > MOST_STEPS_SHOWN:
        remarks.append(
            f"These are the {MOST_STEPS_SHOWN} most damaging of {duty.durations.size:,} steps."
        )
    if step is not None:
        share = 100 * found.damage_shares[step]
        remarks.append(
            f"The governing step is {duty.place(step)}, with {share:.3g} % of the damage."
        )
    return remarks


def reasons_missing(found: Assessment) -> list[str]:
    """One line for each cause."""
    causes: dict[str, list[str]] = {}
    for key, reason in found.missing.items():
        causes.setdefault(in_file_words(reason), []).append(RESULTS[key].label)
    return [f"{'; '.join(labels)}: {reason}" for reason, labels in causes.items()]


def verdicts(found: Assessment) -> list[str]:
    return [f"{'Met' if target.met else 'MISSED'}: {target.text}" for target in found.targets]


def check_text(found: Assessment) -> str:
    results = [
        [RESULTS[key].label, figure(value, RESULTS[key].unit)]
        for key, value in found.values.items()
    ]
    lines = [heading(found), "", *_columns(step_table(found)), *step_remarks(found), ""]
    lines += _columns(results, right=False)
    for title, items in (
        ("Not computed", reasons_missing(found)),
        ("Warnings", map(in_file_words, found.warnings)),
        ("Targets", verdicts(found)),
    ):
        if listed := [f"  {item}" for item in items]:
            lines += ["", title, *listed]
    return "\n".join(map(printable, lines))


def check_json(found: Assessment) -> str:
    """A result that is missing or unlimited is null, and is named under that word."""
    step, values = found.governing_step, found.values
    return _json(
        {
            "title": found.case.title,
            "designation": found.case.bearing.designation if found.case.bearing else "",
            **{key: _finite(values.get(key)) for key in RESULTS},
            "reliability_percent": found.case.target.reliability_percent,
            "governing_step": None if step is None else step + 1,
            "step_count": found.case.duty.durations.size,
            "steps": step_rows(found),
            "unlimited": [key for key, value in values.items() if value == math.inf],
            "missing": {key: in_file_words(reason) for key, reason in found.missing.items()},
            "warnings": list(map(in_file_words, found.warnings)),
            "targets": [vars(target) for target in found.targets],
            "passed": found.passed,
        }
    )


def selection_text(candidates: Sequence[Candidate], top: int) -> str:
    good, bad = ([c for c in candidates if bool(c.faults) == failed] for failed in (False, True))
    lines = [f"{len(good):,} of {len(candidates):,} bearings meet the case."]
    if good:
        rows = [["", "Designation", "d × D × B, mm", "Life", "Static safety", ""]]
        for rank, c in enumerate(good[:top], 1):
            b = c.bearing
            size = " × ".join(f"{s:g}" if s else "—" for s in (b.bore_mm, b.outside_mm, b.width_mm))
            figures = figure(c.life_hours, "h"), figure(c.static_safety)
            rows.append(
                [f"{rank}.", b.designation, size, *figures, in_file_words("; ".join(c.cautions))]
            )
        lines += ["", *_columns(rows, right=False)]
    if bad:
        rows = [[c.bearing.designation, in_file_words("; ".join(c.faults))] for c in bad[:top]]
        lines += ["", "Why the others fail", *_columns(rows, right=False)]
    if max(len(good), len(bad)) > top:
        lines += ["", f"At most {top} of each are shown. Use --top, --csv or --json for the rest."]
    return "\n".join(map(printable, lines))


def _selection_rows(candidates: Sequence[Candidate]) -> list[dict[str, Any]]:
    return [
        {
            "rank": None if c.faults else rank,
            "designation": c.bearing.designation,
            "kind": c.bearing.kind,
            "life_hours": c.life_hours,
            "static_safety": c.static_safety,
            "faults": tuple(map(in_file_words, c.faults)),
            "cautions": tuple(map(in_file_words, c.cautions)),
        }
        for rank, c in enumerate(candidates, 1)
    ]


def selection_json(candidates: Sequence[Candidate]) -> str:
    rows = _selection_rows(candidates)
    for row in rows:
        row["unlimited"] = [key for key, value in row.items() if value == math.inf]
        row.update(dict.fromkeys(row["unlimited"]))
    return _json(
        {"meet": [r for r in rows if r["rank"]], "fail": [r for r in rows if not r["rank"]]}
    )


def selection_csv(candidates: Sequence[Candidate]) -> str:
    def cell(value: object) -> object:
        value = "; ".join(value) if isinstance(value, tuple) else value
        # A spreadsheet would run such text as a formula.
        risky = isinstance(value, str) and re.match(r"\s*[-=+@]|[\t\r]", value)
        return f"'{value}" if risky else value

    rows, text = _selection_rows(candidates), io.StringIO()
    csv.writer(text).writerows([list(rows[0]), *([*map(cell, row.values())] for row in rows)])
    # The byte-order mark makes Excel read the file as UTF-8.
    return "\ufeff" + text.getvalue()


def _finite(value: float | None) -> float | None:
    return None if value == math.inf else value


def _json(data: dict[str, Any]) -> str:
    return json.dumps(data, indent=2, allow_nan=False)


def _columns(rows: list[list[str]], right: bool = True) -> list[str]:
    widths = [min(max(map(len, column)), 40) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    return ["  " + "  ".join(map(pad, row, widths)).rstrip() for row in rows]
