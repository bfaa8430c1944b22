"""A checked shaft as plain text or JSON."""

from typing import Any

from bearingnb.design import Assessment
from bearingnb.design.results import RESULTS
from bearingnb.hosts import summary
from bearingnb.hosts.summary import STATUS, figure


def life_hours(bearing: Assessment) -> float | None:
    return bearing.values.get("life_on_shaft_hours", bearing.values.get("judged_life_hours"))


def overview(found: Assessment) -> list[list[str]]:
    """A row for each bearing, with its highest loads."""
    rows = [["Bearing", "Fr, kN", "Fa, kN", "Tilt, ′", "s0", "Life, h", "Verdict"]]
    for name, each in found.bearings.items():
        duty, listed = each.case.duty, each.case.rated_bearing
        forces = duty.radial_N.max() / 1000, duty.axial_N.max() / 1000
        safety = each.values.get("static_safety_on_shaft", each.values.get("static_safety"))
        results = each.values["tilt_arcmin"], safety, life_hours(each)
        title = " · ".join(filter(None, [name, listed.designation]))
        rows.append([title, *map(figure, (*forces, *results)), each.verdict or "none"])
    return rows


def check_text(found: Assessment) -> str:
    results = [[RESULTS[k].label, figure(v, RESULTS[k].unit)] for k, v in found.values.items()]
    lines = [summary.heading(found), "", *summary.columns(results, right=False)]
    lines += summary.sections(summary.remarks(found))
    for name, each in found.bearings.items():
        lines += ["", "=" * 72, summary.heading(each, name), *summary.check_lines(each)]
    lines += ["", "=" * 72, *summary.columns(overview(found))]
    if found.verdict:
        lines += ["", f"Verdict on the shaft: {STATUS[found.verdict]}"]
    return "\n".join(map(summary.printable, lines))


def check_json(found: Assessment) -> str:
    """Each bearing has what a single one has, with the shaft's force on it in every step."""
    bearings: list[dict[str, Any]] = []
    for n, (name, each) in enumerate(found.bearings.items()):
        loads = [state.bearing_loads[n] for state in found.shaft_states]
        forces = [{f"{a}_kN": getattr(load, f"{a}_N") / 1000 for a in "xyz"} for load in loads]
        place = found.shaft_states[0].supports[n].position_mm
        bearings.append(
            {"name": name, "position_mm": place, **summary.check_data(each), "forces": forces}
        )
    resonances = [state.resonances_rpm.tolist() for state in found.shaft_states]
    own = summary.result_data(found) | {"resonances_rpm": resonances}
    return summary.to_json({"title": found.case.title, **own, "bearings": bearings})
