"""The calculation sheet of a shaft, and the pieces of it that the workbench shows too."""

import re
from html import escape
from typing import Any

from bearingnb.design import Assessment, Shaft
from bearingnb.design.shafts import forces
from bearingnb.explorers.kit.shaft_panels import shaft_panels
from bearingnb.files.shaft_keys import LISTS, SHAFT_KEYS
from bearingnb.files.stated import stated_shaft
from bearingnb.hosts import markup, report, summary
from bearingnb.hosts.shafts.summary import overview

FIGURES = "The shaft on its bearings with its loads, and its deflection"


def verdicts(found: Assessment) -> str:
    header, *rows = overview(found)
    return markup.verdict(found) + markup.table(header, rows, "figures")


def calculation_sheet(found: Assessment, book_url: str = "", figures: str | None = None) -> str:
    """The arguments are those of a single bearing's sheet."""
    shaft = found.case.shaft
    assert shaft
    figures = report.drawn(shaft_panels(found)) if figures is None else figures
    parts = [
        verdicts(found),
        markup.listed("Warnings", found.warnings),
        f'<h2>The shaft</h2><figure role="img" aria-label="{FIGURES}">{figures}</figure>',
        "<p>It runs along z from left to right. y points up, and x away from the reader.</p>",
        _inputs(shaft),
        f"<h2>Assumptions</h2>{markup.listed('', found.assumptions)}",
        markup.listed("Not used", summary.not_used(found.unused)),
        f"<h2>The balance of forces</h2>{_balance(found, shaft)}",
        f"<h2>Results</h2>{report.results(found, book_url)}",
        markup.listed("Not computed", summary.reasons_missing(found)),
    ]
    for name, each in found.bearings.items():
        own = report.body(each, book_url, "")
        own = re.sub(r"<(/?)h([23])>", lambda tag: f"<{tag[1]}h{int(tag[2]) + 1}>", own)
        parts.append(
            f'<h2 class="bearing"><bdi>{escape(summary.heading(each, name))}</bdi></h2>{own}'
        )
    return report.page(
        "Shaft", found, "".join(parts), book_url, "ISO 281:2007, ISO 76 and ISO 16281"
    )


def _inputs(shaft: Shaft) -> str:
    own, lists = stated_shaft(shaft)
    keys = SHAFT_KEYS["shaft"]
    rows = [(keys[key].label, report.value(keys[key], value)) for key, value in own.items()]
    parts = [markup.table([], rows) * bool(rows)]
    for name, entries in lists.items():
        keys = SHAFT_KEYS[f"shaft.{name}"]
        used = [key for key in keys if any(key in entry for entry in entries)]
        cells = [
            [report.value(keys[key], entry[key]) if key in entry else "—" for key in used]
            for entry in entries
        ]
        table = markup.table([keys[key].label for key in used], cells, "figures")
        parts.append(f"<h3>{LISTS[name]}</h3>{table}" * bool(entries))
    return "".join(parts)


def _balance(found: Assessment, shaft: Shaft) -> str:
    """In each step that governs a bearing. The bearings' forces and moments balance the loads."""
    parts = [
        "<p>These are the forces on the shaft, so each column of them adds up to 0. Mx and My are "
        "the couples that they put on it in the planes xz and yz: with Fx z and Fy z they add up "
        "to 0 too. A bearing's own couple holds the shaft's tilt, or moves its force to its "
        "pressure centre.</p>"
    ]
    weight = [("Weight", forces.whole_weight(shaft))] if forces.weights(shaft) else []
    for n in sorted({each.governing_step or 0 for each in found.bearings.values()}):
        step, state, rows = shaft.steps[n], found.shaft_states[n], list[tuple[Any, ...]]()
        loads = zip((*shaft.loads, *step.loads), forces.applied(shaft, step), strict=True)
        named = [(type(load).__name__, force) for load, force in loads]
        for name, f in named + weight:
            couples = -f.z_N * f.offset_x_mm, -f.z_N * f.offset_y_mm
            rows.append((name, f.position_mm, f.x_N, f.y_N, f.z_N, *couples))
        held = zip(shaft.names, state.supports, state.bearing_loads, state.sharings, strict=True)
        for name, support, load, inside in held:
            side = support.facing or 1
            couples = (
                (side * inside.moment_N_mm, side * inside.cross_moment_N_mm) if inside else (0, 0)
            )
            rows.append((name, support.position_mm, -load.x_N, -load.y_N, -load.z_N, *couples))
        cells = [
            [
                name,
                f"{z:.6g}".replace("-", "−"),
                *(summary.figure(round(x, 3) / 1000) for x in rest),
            ]
            for name, z, *rest in rows
        ]
        header = ["From", "z, mm", "Fx, kN", "Fy, kN", "Fz, kN", "Mx, N·m", "My, N·m"]
        parts.append(f"<h3>In {escape(shaft.timetable.place(n))}</h3>")
        parts.append(markup.table(header, cells, "figures"))
    return "".join(parts)
