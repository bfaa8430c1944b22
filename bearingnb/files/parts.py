"""Each section of a case file, as the part of a Case that it describes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from bearingnb import lubrication
from bearingnb._checks import number
from bearingnb.bearing import Bearing
from bearingnb.design import Duty, Lubrication, Mounting, Space, Surroundings, Target
from bearingnb.design.case import check_temperature, surroundings_of
from bearingnb.errors import InputError
from bearingnb.files.keys import CLEARANCES, RATINGS, TIMES, VISCOSITIES, Section
from bearingnb.files.wording import in_file_words, key_for
from bearingnb.geometry import Geometry
from bearingnb.life.oscillation import checked_amplitude
from bearingnb.sharing import estimate_geometry


@contextmanager
def located(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        message = in_file_words(str(error)) if place.startswith("[") else error
        raise InputError(
            f"{place}: {message}" if place else str(error), about=key_for(error.about)
        ) from None


def require(section: Section, *keys: str) -> None:
    for key in keys:
        if key not in section:
            raise InputError(f"the key {key} is missing", about=key)


def time_key_of(steps: list[Section]) -> str:
    units = {key for step in steps for key in TIMES if key in step}
    if len(units) != 1 or any(units - step.keys() for step in steps):
        raise InputError(f"every step needs the same one of {', '.join(TIMES)}")
    return units.pop()


def part_of(section: str, part: Section, duty: Duty | None, earlier: Section) -> object:
    """`earlier` holds what has been built from the sections before it in BUILDERS."""
    with located(f"[{section}]"):
        return BUILDERS[section][1](part, duty, earlier)


def _bearing(part: Section, *_: object) -> Bearing:
    require(part, "kind", "C_kN")
    figures = {key: value for key, value in part.items() if key not in RATINGS}
    hint = "It is in kN."
    ratings: Section = {
        RATINGS[k]: 1000 * number(k, v, above=0, at_most=1e6, hint=hint)
        for k, v in part.items()
        if k in RATINGS
    }
    return Bearing(**figures, **ratings)


def _lubrication(part: Section, duty: Duty | None, earlier: Section) -> Lubrication:
    rest, surroundings = (
        dict(part),
        surroundings_of(earlier.get("surroundings"), earlier.get("shaft")),
    )
    own = None if duty is None else duty.temperatures_C
    if own is not None and not np.isnan(own).any() and not surroundings:
        rest.setdefault("temperature_C", float(own.max()))
    if not surroundings and "temperature_C" not in rest:
        raise InputError(
            "the key temperature_C is missing; give it, or else a [surroundings] section",
            about="temperature_C",
        )
    if "iso_vg" in rest and not VISCOSITIES.keys() & rest.keys():
        oil = lubrication.iso_vg(rest.pop("iso_vg"), rest.pop("viscosity_index", 95))
    elif VISCOSITIES.keys() <= rest.keys() and not {"iso_vg", "viscosity_index"} & rest.keys():
        oil = lubrication.Oil(*(rest.pop(key) for key in VISCOSITIES))
    else:
        raise InputError(
            f"give either iso_vg, or both of {' and '.join(VISCOSITIES)}", about="iso_vg"
        )
    found = Lubrication(oil, **rest)
    check_temperature(found, surroundings)
    return found


def _surroundings(part: Section, *_: object) -> Surroundings:
    require(part, "ambient_C")
    return Surroundings(**part)


def _mounting(part: Section, *_: object) -> Mounting:
    require(part, "housing_fit")
    rest: Section = {"shaft_fit": None} | part
    if ends := [key for key in CLEARANCES if key in part]:
        if "clearance_class" in part:
            raise InputError(
                f"give either clearance_class, or {' and '.join(CLEARANCES)}", about=ends[0]
            )
        require(part, *CLEARANCES)
        rest["clearance_class"] = tuple(rest.pop(key) for key in CLEARANCES)
    return Mounting(**rest)


def _oscillation(part: Section, *_: object) -> float:
    require(part, "amplitude_deg")
    return float(checked_amplitude(part["amplitude_deg"]))


def _cleanliness(part: Section, *_: object) -> float | str:
    if len(part) != 1:
        raise InputError("give either level or eC", about="eC")
    return number("eC", part["eC"], at_least=0, at_most=1) if "eC" in part else str(part["level"])


def _geometry(part: Section, _: object, earlier: Section) -> Geometry:
    if (bearing := earlier.get("bearing")) is None:
        raise InputError("it needs the kind from a [bearing] section")
    if part.get("estimated"):
        shape = {key: part[key] for key in ("rows", "contact_angle_deg") if key in part}
        return replace(estimate_geometry(replace(bearing, **shape)), **part)
    for key in ("elements_per_row", "element_diameter_mm", "pitch_diameter_mm"):
        if key not in part:
            raise InputError(f"the key {key} is missing; give it, or estimated = true", about=key)
    listed: Section = {
        "rows": bearing.row_count,
        "contact_angle_deg": bearing.contact_angle_deg or 0,
    }
    return Geometry(bearing.kind, **(listed | part))


# For each section: the field of a Case, and how it is built from the section and those before it.
BUILDERS: dict[str, tuple[str, Callable[[Section, Any, Any], object]]] = {
    "bearing": ("bearing", _bearing),
    "surroundings": ("surroundings", _surroundings),
    "mounting": ("mounting", _mounting),
    "oscillation": ("amplitude_deg", _oscillation),
    "lubricant": ("lubrication", _lubrication),
    "cleanliness": ("cleanliness", _cleanliness),
    "target": ("target", lambda part, *_: Target(**part)),
    "space": ("space", lambda part, *_: Space(**part)),
    "geometry": ("geometry", _geometry),
    "vibration": (
        "vibration_Hz",
        lambda part, *_: number("frequency_Hz", part.get("frequency_Hz"), above=0),
    ),
}
