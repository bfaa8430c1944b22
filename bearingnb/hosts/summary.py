"""A check as plain text or JSON."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from bearingnb.design import Assessment, Finding
from bearingnb.design.results import RESULTS
from bearingnb.explorers.kit.scene import Readout
from bearingnb.files.wording import in_file_words

MOST_STEPS_SHOWN = 20
DUTY_COLUMNS = {
    "Fr_kN": "Fr, kN",
    "Fa_kN": "Fa, kN",
    "speed_rpm": "Speed, rpm",
    "time_percent": "Time, %",
    "temperature_C": "T, °C",
}
STEP_COLUMNS = DUTY_COLUMNS | {
    "tilt_arcmin": "Tilt, ′",
    "equivalent_load_kN": "P, kN",
    "damage_percent": "Damage, %",
}
STATUS = {"met": "Met", "missed": "MISSED", "not shown": "NOT SHOWN"}


def printable(text: str) -> str:
    """With control characters spelled out, so that a file's text cannot steer a terminal."""
    return re.sub(
        r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", lambda c: ascii(c[0])[1:-1], text
    )


def figure(value: float | None, unit: str = "") -> str:
    return "—" if value is None else Readout("", "", float(value), unit).text.replace("\u00a0", " ")


def heading(found: Assessment, name: str = "") -> str:
    """A bearing on a shaft has its `name` in place of the title."""
    bearing, title = found.case.bearing, f"Bearing {name}" if name else found.case.title
    named = [bearing.designation, bearing.kind.replace("_", " ")] if bearing else []
    return " · ".join(filter(None, [title, *named])) or "A shaft"


def shown_steps(found: Assessment) -> list[int]:
    """Every step, or the most damaging ones of a long history."""
    shares, count = found.damage_shares, min(found.damage_shares.size, MOST_STEPS_SHOWN)
    likely = np.flatnonzero(shares >= np.partition(shares, -count)[-count])
    return sorted(likely[(-shares[likely]).argsort(kind="stable")[:count]].tolist())


def step_table(found: Assessment, columns: Mapping[str, str]) -> list[list[str]]:
    """`columns` maps a step's figures to their headings. One that no step has is left out."""
    steps = {n: found.step(n) for n in shown_steps(found)}
    kept = [key for key in columns if any(step.get(key) is not None for step in steps.values())]
    rows = [[str(n + 1), *(figure(step[key]) for key in kept)] for n, step in steps.items()]
    if found.case.duty.names is None:
        return [["Step", *(columns[key] for key in kept)], *rows]
    named = [
        [row[0], found.case.duty.name(n), *row[1:]] for n, row in zip(steps, rows, strict=True)
    ]
    return [["Step", "Name", *(columns[key] for key in kept)], *named]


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
        if key != "judged_life_hours" or reason != found.missing.get("modified_life_hours"):
            causes.setdefault(in_file_words(reason), []).append(RESULTS[key].label)
    return [f"{'; '.join(labels)}: {reason}" for reason, labels in causes.items()]


def not_used(unused: Mapping[str, str]) -> list[str]:
    """One line for each reason."""
    reasons: dict[str, list[str]] = {}
    for key, reason in unused.items():
        reasons.setdefault(reason, []).append(key)
    return [in_file_words(f"{', '.join(keys)}: {reason}") for reason, keys in reasons.items()]


def shown_results(found: Assessment) -> dict[str, float]:
    """Without the life that is judged, where that only repeats another."""
    values = dict(found.values)
    lives = values.get("basic_life_hours"), values.get("modified_life_hours")
    if values.get("judged_life_hours") in lives:
        values.pop("judged_life_hours", None)
    return values


def margin(finding: Finding) -> str:
    if finding.margin is None:
        return "—"
    if finding.margin == math.inf:
        return "unlimited"
    size = abs(finding.margin)
    digits = f"{size:,.0f}" if size >= 10 else f"{size:.2g}"
    return f"{'−' if finding.margin < 0 else '+'}{digits} {finding.margin_unit}"


def _criteria(found: Assessment) -> Iterable[str]:
    for target in found.targets:
        spare = "" if target.margin is None else f" (margin {margin(target)})"
        yield in_file_words(f"{STATUS[target.status]}: {target.text}{spare}")
        if target.remedy:
            yield f"  {in_file_words(target.remedy)}."


def sections(titled: Mapping[str, Iterable[str]]) -> list[str]:
    lines = []
    for title, items in titled.items():
        if listed := [f"  {in_file_words(item)}" for item in items]:
            lines += ["", title, *listed]
    return lines


def remarks(found: Assessment) -> dict[str, list[str]]:
    return {
        "Not computed": reasons_missing(found),
        "Not used": not_used(found.unused),
        "Assumed": found.assumptions,
        "Warnings": found.warnings,
    }


def check_lines(found: Assessment) -> list[str]:
    """All that follows the heading."""
    results = [
        [RESULTS[key].label, figure(value, RESULTS[key].unit)]
        for key, value in shown_results(found).items()
    ]
    lines = ["", *columns(step_table(found, STEP_COLUMNS)), *step_remarks(found), ""]
    lines += columns(results, right=False)
    lines += sections({**remarks(found), "Targets and limits": _criteria(found)})
    if found.verdict:
        lines += ["", f"Verdict: {STATUS[found.verdict]}"]
    return lines


def check_text(found: Assessment) -> str:
    return "\n".join(map(printable, [heading(found), *check_lines(found)]))


def finding_json(finding: Finding) -> dict[str, Any]:
    words = {name: in_file_words(getattr(finding, name)) for name in ("text", "remedy")}
    return vars(finding) | words | {"margin": _finite(finding.margin), "status": finding.status}


def result_data(found: Assessment) -> dict[str, Any]:
    """A result that is missing or unlimited is null, and is named under that word."""
    values = found.values
    return {
        **{
            key: _finite(values.get(key))
            for key in RESULTS
            if key in values or key in found.missing
        },
        "unlimited": [key for key, value in values.items() if value == math.inf],
        "missing": {key: in_file_words(reason) for key, reason in found.missing.items()},
        "unused": {in_file_words(key): in_file_words(why) for key, why in found.unused.items()},
        "assumptions": list(map(in_file_words, found.assumptions)),
        "warnings": list(map(in_file_words, found.warnings)),
        "targets": list(map(finding_json, found.targets)),
        "verdict": found.verdict,
        "passed": found.passed,
    }


def check_data(found: Assessment) -> dict[str, Any]:
    step = found.governing_step
    return {
        "designation": found.case.bearing.designation if found.case.bearing else "",
        "reliability_percent": found.case.target.reliability_percent,
        "governing_step": None if step is None else step + 1,
        "step_count": found.case.duty.durations.size,
        "steps": [
            {"step": n + 1, "name": found.case.duty.name(n)}
            | {key: _finite(value) for key, value in found.step(n).items()}
            for n in shown_steps(found)
        ],
        **result_data(found),
    }


def check_json(found: Assessment) -> str:
    return to_json({"title": found.case.title, **check_data(found)})


def _finite(value: float | None) -> float | None:
    return None if value == math.inf else value


def to_json(data: dict[str, Any]) -> str:
    return json.dumps(data, indent=2, allow_nan=False, default=float)


def columns(rows: list[list[str]], right: bool = True) -> list[str]:
    widths = [min(max(map(len, column)), 40) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    return ["  " + "  ".join(map(pad, row, widths)).rstrip() for row in rows]
