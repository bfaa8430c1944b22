"""The calculation sheet: one HTML file that needs nothing else, and prints."""

import re
from html import escape
from typing import Any

from bearingnb import __version__
from bearingnb.design import Assessment
from bearingnb.design.assessment import working_of
from bearingnb.design.results import RESULTS
from bearingnb.errors import InputError
from bearingnb.explorers.kit.duty_panels import duty_panels
from bearingnb.explorers.kit.scene import UNSPACED_UNITS, Panel, panels_json
from bearingnb.files import keys
from bearingnb.files.stated import stated
from bearingnb.hosts import markup, summary
from bearingnb.hosts.by_hand import written_out
from bearingnb.hosts.style import css_variables

FIGURES = "The loads in order of size, and their shares of time and damage"
_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; color: #1f2429; background: #fff;
  max-width: 760px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { font-size: 1.4rem; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin: 1.8rem 0 .4rem; border-bottom: 2px solid #1f2429; }
h3, h4 { font-size: .95rem; margin: 1rem 0 .2rem; } h2, h3, h4 { break-after: avoid; }
.bearing { margin-top: 3rem; font-size: 1.3rem; break-before: page; }
.bearing ~ h3 { font-size: 1.05rem; margin-top: 1.6rem; border-bottom: 1px solid #1f2429; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { border-bottom: 1px solid #d5dae0; padding: .2rem .7rem .2rem 0; text-align: left;
  vertical-align: top; }
.scroll { overflow-x: auto; margin: .5rem 0; } sup { line-height: 0; }
.figures :is(th, td) { text-align: right; } .figures td { white-space: nowrap; }
.inputs { columns: 2 300px; column-gap: 2.5rem; } .inputs :is(h3, h4) { margin-top: 0; }
.inputs section { break-inside: avoid; padding-bottom: .8rem; }
.inputs td + td { text-align: right; overflow-wrap: anywhere; } .inputs .scroll { margin: 0; }
.working td:first-child { width: 23%; color: #545c66; }
.criteria td:first-child { font-weight: 600; } .criteria td:is(:first-child, :last-child)
{ white-space: nowrap; } ul { margin: .3rem 0; padding-left: 1.2rem; }
.verdict { border-left: 6px solid #646c76; background: #f3f5f7; padding: .5rem .8rem; }
.verdict.met { border-color: #00795a; } .verdict.missed { border-color: #c2410c; }
tr, figure { break-inside: avoid; } figure { margin: 1rem 0; } a { color: #0069aa; }
svg { width: 360px; max-width: 100%; height: auto; } footer { margin-top: 2rem; color: #646c76; }
@media print { body { margin: 0; font-size: 10pt; } svg { width: 48%; } }
"""
_HEAT = {"friction_torque_N_mm": "M, N·mm", "power_loss_W": "Loss, W", "temperature_C": "T, °C"}
_TILT = {
    "tilt_arcmin": "Tilt, ′",
    "moment_N_m": "Moment, N·m",
    "reference_life_hours": "L10r, h",
    "load_on_shaft_kN": "P′, kN",
    "life_on_shaft_hours": "L′, h",
}
_LIVES = {
    "viscosity_mm2_s": "ν, mm²/s",
    "reference_viscosity_mm2_s": "ν₁, mm²/s",
    "viscosity_ratio": "κ",
    "eC": "eC",
    "aISO": "aISO",
    "basic_life_hours": "L10h, h",
    "modified_life_hours": "Lnm, h",
    "damage_percent": "Damage, %",
    "grease_interval_hours": "Grease t, h",
}


def calculation_sheet(found: Assessment, book_url: str = "", figures: str | None = None) -> str:
    """With `book_url`, the address of the site, each result links to its chapter.

    In a browser, which has no matplotlib, the page hands over the `figures` as SVG.
    """
    figures = drawn(duty_panels(found)) if figures is None else figures
    return page("Bearing", found, body(found, book_url, figures), book_url)


def drawn(panels: list[Panel]) -> str:
    from bearingnb.hosts.still import panel_svg

    return "".join(panel_svg(panel, f"duty{n}") for n, panel in enumerate(panels_json(panels)))


def page(
    subject: str,
    found: Assessment,
    main: str,
    book_url: str,
    after: str = "ISO 281:2007 and ISO 76",
) -> str:
    if book_url and re.match(r"(?!https?:|file:)[^/]*:", book_url.strip(), re.I):
        raise InputError(f"the book's address is {book_url!r:.60}; it must begin with http")
    title = escape(summary.heading(found))
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title><style>{css_variables()}{_STYLE}</style></head><body><main>
<h1>{subject} calculation: <bdi>{title}</bdi></h1>
{main}
</main><footer>Made by bearingnb {__version__}, after {after}. A first
estimate, and no substitute for the bearing maker's approval.</footer></body></html>
"""


def body(found: Assessment, book_url: str, figures: str) -> str:
    return f"""{markup.verdict(found)}
<h2>Inputs</h2>{_inputs(found)}
<h2>Assumptions</h2>{markup.listed("", found.assumptions)}
{markup.listed("Not used", summary.not_used(found.unused))}
<h2>Each step</h2>{_steps(found)}
{f'<figure role="img" aria-label="{FIGURES}">{figures}</figure>' * bool(figures)}
<h2>The working</h2>{_working(found)}
<h2>Results</h2>{results(found, book_url)}
{markup.listed("Not computed", summary.reasons_missing(found))}
<h2>Verdict</h2>{markup.verdict(found)}{markup.criteria(found)}
{markup.listed("Warnings", found.warnings)}"""


def _inputs(found: Assessment) -> str:
    parts = []
    for name, part in stated(found.case).items():
        rows = [
            (keys.KEYS[name][key].label, value(keys.KEYS[name][key], v)) for key, v in part.items()
        ]
        parts.append(f"<section><h3>{keys.SECTIONS[name]}</h3>{markup.table([], rows)}</section>")
    duty = found.case.duty
    origin = f", from {escape(duty.file_name)}" if duty.origin else ""
    header, *steps = summary.step_table(found, summary.DUTY_COLUMNS)
    return (
        f'<div class="inputs">{"".join(parts)}</div><h3>Duty{origin}</h3>'
        f"{markup.table(header, steps, 'figures')}"
        f"<p>{escape(' '.join(summary.step_remarks(found)))}</p>"
    )


def value(key: keys.Key, value: Any) -> str:
    if isinstance(value, bool):
        return "yes"
    if isinstance(value, tuple):
        return f"{', '.join(f'{each:g}' for each in value)} {key.unit}"
    if isinstance(value, str):
        return value.replace("_", " ") if key.choices else value
    amount = f"{float(f'{value:.6g}'):,.10g}".replace("-", "−", value < 0)
    return f"{amount}{'' if key.unit in UNSPACED_UNITS else ' '}{key.unit}"


def _steps(found: Assessment) -> str:
    loads = {
        "relative_axial_load": working_of(found).factors.relative_name,
        "load_ratio": "Fa/Fr",
        **{name: name for name in ("e", "X", "Y")},
        "equivalent_load_kN": "P, kN",
    }
    groups = loads, *[_HEAT] * working_of(found).balances_heat, _LIVES
    groups += (_TILT,) * ("tilt_arcmin" in found.values)
    tables = (summary.step_table(found, columns) for columns in groups)
    legend = "A step's life is the one that it would give if it went on for ever."
    return (
        "".join(markup.table(rows[0], rows[1:], "figures") for rows in tables) + f"<p>{legend}</p>"
    )


def _working(found: Assessment) -> str:
    parts = [
        "<p>Forces are in kN, and U is a step's share of the time. Logarithms are to base 10.</p>"
    ]
    for title, lines in written_out(found).items():
        rows = "".join(
            f"<tr>{markup.cells('td', [line.purpose])}<td>{_typeset(line.working)}</td></tr>"
            for line in lines
        )
        parts.append(f'<h3>{escape(title)}</h3><table class="working">{rows}</table>')
    return "".join(parts)


def _typeset(text: str) -> str:
    """A long line breaks between a formula and its numbers, or else at a plus or minus."""
    text, pieces = escape(text), escape(text).split(" = ")
    if len(text) > 95 and len(pieces) == 4:
        text = f"{pieces[0]} = {pieces[1]}<br>= {pieces[2]} = {pieces[3]}"
    text = re.sub(r" / |(?<=\d) (?=h$|kN$)", lambda gap: gap[0].replace(" ", "\u00a0"), text)
    return re.sub(r"\^\(((?:[^()]|\([^()]*\))*)\)", r"<sup>\1</sup>", text)


def results(found: Assessment, book_url: str) -> str:
    rows = []
    for key, value in summary.shown_results(found).items():
        result = RESULTS[key]
        chapter = f"Chapter&nbsp;{result.page[0]}"
        if book_url:
            address = escape(f"{book_url.rstrip('/')}/notebooks/{result.page}.html")
            chapter = f'<a href="{address}">{chapter}</a>'
        method = _typeset(result.formula)
        amount = summary.figure(value, result.unit).replace(" ", "\u00a0")
        rows.append(
            f"<tr>{markup.cells('td', [result.label, amount])}"
            f"<td>{method}</td><td>{chapter}</td></tr>"
        )
    header = markup.cells("th", ["Result", "Value", "Method", "See"])
    return markup.scrolling(f"<tr>{header}</tr>{''.join(rows)}")
