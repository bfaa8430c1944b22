"""Finding a bearing's row in a table of constants: its own series', or else the nearest."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from bearingnb._checks import instance
from bearingnb.bearing import Bearing
from bearingnb.errors import InputError
from bearingnb.kinds import a_kind
from bearingnb.mounting.designation import Series, decoded, series_named

# By kind, and then by the names of the series that share a row.
Table = Mapping[str, Mapping[str, tuple[float, ...]]]

# About how large each dimension series is at a bore of 60 mm.
_OUTSIDES_MM = {"7": 72, "8": 78, "9": 85, "0": 95, "1": 100, "2": 110, "3": 130, "4": 150}
# fmt: off
_WIDTHS_MM = {
    "17": 7, "18": 10, "38": 14, "48": 18, "19": 13, "29": 17, "39": 19, "49": 25, "69": 45,
    "00": 11, "10": 18, "20": 23, "30": 26, "40": 35, "50": 46, "11": 17, "31": 30, "41": 40,
    "02": 22, "12": 26, "22": 28, "32": 36, "03": 31, "13": 31, "23": 46, "33": 54, "04": 35,
}
# fmt: on
# They have no cage, and about twice the friction.
_FULL_COMPLEMENT = ("NCF", "NJG", "NNCF", "NNF")


class Row(NamedTuple):
    """`doubt` is empty if the series is the bearing's own. `rows` is what the constants are for."""

    series: str
    constants: tuple[float, ...]
    rows: int
    doubt: str


def row_for(bearing: Bearing, table: Table, what: str, series: str | None = None) -> Row:
    if bearing.kind not in table:
        raise InputError(
            f"we have no constants of {what} for {a_kind(bearing.kind)}", about="model"
        )
    listed = [
        (*found, constants)
        for names, constants in table[bearing.kind].items()
        for name in names.split(", ")
        if (found := series_named(name))
    ]
    own, record = _own_series(bearing, series)
    rows = record.rows if record else bearing.traits.rows
    alike = [each for each in listed if each[1].rows == rows] or listed
    wanted = _shape_of(record.dimensions) if record else None
    wanted = wanted or _shape(bearing.bore_mm, bearing.outside_mm, bearing.width_mm)

    def distance(dimensions: str) -> float:
        section, width = _shape_of(dimensions) or wanted
        apart = 4 * abs(section - wanted[0]) + (abs(width - wanted[1]) if wanted[1] else 0)
        return -1 if record and dimensions == record.dimensions else apart

    name, nearest, constants = min(alike, key=lambda each: distance(each[1].dimensions))
    if record and own.startswith(_FULL_COMPLEMENT):
        doubt = f"{what} is taken for {name}, with a cage; a full complement has more friction"
    elif not record:
        doubt = f"the series is not known, so {what} is taken for {name}, the nearest in shape"
    else:
        same = nearest.dimensions == record.dimensions
        doubt = "" if same else f"{what} has no row for {own}, so the nearest is taken: {name}"
    return Row(name, constants, nearest.rows, doubt)


def _own_series(bearing: Bearing, series: str | None) -> tuple[str, Series | None]:
    if series is None:
        named = decoded(bearing.designation)
        found = series_named(named.series) if named else None
        return found if found and found[1].kind == bearing.kind else ("", None)
    instance("series", series, str)
    found = series_named(series)
    if not found or found[1].kind != bearing.kind:
        raise InputError(
            f"series is {series!r:.40}, which is no series of {a_kind(bearing.kind)}. It is the "
            "designation without its bore, such as 62, 302 or NU 22",
            about="series",
        )
    return found


def _shape_of(dimensions: str) -> tuple[float, float] | None:
    if dimensions not in _WIDTHS_MM:
        return None
    return _shape(60, _OUTSIDES_MM[dimensions[1]], _WIDTHS_MM[dimensions])


def _shape(bore: float | None, outside: float | None, width: float | None) -> tuple[float, float]:
    """Two logarithms that change little along a series. The second is 0 without a width."""
    if not (bore and outside):
        raise InputError("bore_mm and outside_mm are not both given; the friction needs them")
    return math.log((outside - bore) / (bore + 22)), math.log(
        width / (outside - bore)
    ) if width else 0
