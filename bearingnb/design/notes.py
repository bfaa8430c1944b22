"""What a calculation took for granted, and which of its inputs played no part."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingnb import kinds
from bearingnb.design.case import Lubrication
from bearingnb.design.machine import notes as machine
from bearingnb.design.working import Working
from bearingnb.errors import InputError
from bearingnb.geometry import Geometry

_FACTORS = ("e", "Y", "Y1", "Y2", "Y0", "f0", "contact_angle_deg", "rows", "locating")


def assumptions(
    work: Working, pressure: bool = False, film: bool = False, seated: bool = False
) -> list[str]:
    """Whether the `pressure` and the `film` were computed, and it is `seated` on a solved shaft."""
    found = [*work.duty.notes, *_of_the_loads(work, seated), *_of_the_life(work)]
    found += [*_of_the_limits(work), *machine.assumptions(work)]
    if work.case.geometry and (pressure or film or seated):
        found += _of_the_interior(work.geometry, seated)
    if film:
        used, frequency = work.lubricant, work.case.vibration_Hz
        found += [
            f"the oil has a density of 870 kg/m³ and a pressure–viscosity coefficient of "
            f"{used.pressure_viscosity_per_GPa:g} per GPa; its film is isothermal and flooded",
            "the vibration is " + (f"at {frequency:g} Hz" if frequency else "once a turn"),
        ]
    return found


def _of_the_loads(work: Working, seated: bool) -> Iterator[str]:
    bearing, rule = work.bearing, work.bearing.traits.loads
    if not seated:
        yield "the loads are used as given, with no factor for shock, and the inner ring turns"
    if bearing.row_count > bearing.traits.rows and not bearing.is_thrust:
        yield "it has two rows, and C and C0 are those of both together"
    if (
        isinstance(rule, kinds.AngularContact | kinds.Inclined)
        and bearing.row_count == 1
        and not seated
    ):
        yield "it has one row, and Fa includes any thrust that the opposing bearing induces"
    with suppress(InputError):
        if work.duty.axial_N.any() and not bearing.is_thrust:
            yield work.factors.origin + ", for normal clearance" * isinstance(rule, kinds.Grooved)


def _of_the_life(work: Working) -> Iterator[str]:
    case = work.case
    if work.method == "basic":
        yield "neither oil nor cleanliness is given, so both are taken as ordinary (aISO = 1)"
    if case.target.life_hours and case.target.reliability_percent == 90:
        yield "the life is wanted with a reliability of 90 %"
    if case.lubrication and (index := case.lubrication.oil.viscosity_index) == 95:
        yield f"the oil's viscosity index is {index:g}, that of a mineral oil"
    if isinstance(case.cleanliness, str):
        sized = work.bearing.bore_mm is not None and work.bearing.outside_mm is not None
        size = "at this size" if sized else "in a bearing of dm below 100 mm"
        level = case.cleanliness.replace("_", " ")
        yield f"eC is the middle of ISO 281's range for {level} {size}"
    if case.lubrication and case.lubrication.grease:
        shaft = "vertical" if case.lubrication.vertical else "level"
        yield f"the grease lubricates as its base oil does, and its interval is for a {shaft} shaft"


def _of_the_limits(work: Working) -> Iterator[str]:
    bearing, target = work.bearing, work.case.target
    if target.is_stated and target.static_safety is None:
        yield "static_safety is not given, so the usual value for normal duty is asked for"
    if isinstance(bearing.traits.loads, kinds.RadialOnly):
        yield "the rings are machined; a drawn cup needs a static safety of 3"
    if bearing.limiting_speed_rpm is None and work.turning.any():
        how = (
            "not checked" if bearing.bore_mm is None else "only compared with a guide value of n·dm"
        )
        yield f"limiting_speed_rpm is not given, so the speed is {how}"


def _of_the_interior(geometry: Geometry, seated: bool) -> Iterator[str]:
    shapes = {
        f"an inner groove of {geometry.inner_conformity:g} D": geometry.traits.inner == "groove",
        f"an outer groove of {geometry.outer_conformity:g} D": geometry.traits.outer == "groove",
        f"an osculation of {geometry.osculation:g}": geometry.has_barrels,
        "no edge stress": geometry.has_line_contact and not seated,
    }
    # A single row of inclined rollers takes up any clearance by moving along the axis.
    slides = geometry.is_one_inclined_row and geometry.has_line_contact
    has = [f"a clearance of {geometry.clearance_mm:.3g} mm"] * (not slides)
    has += [shape for shape in shapes if shapes[shape]]
    sort = "an estimate, of steel" if geometry.estimated else "of steel"
    rings = "rigid" if seated else "rigid and parallel"
    yield ", ".join([f"the interior is {sort}, with {rings} rings", *has])


def unused(work: Working, film: bool = False, seated: bool = False) -> dict[str, str]:
    """Each stated figure that changed no result, with the reason."""
    case = work.case
    stated = case.bearing if case.geometry and case.bearing else work.bearings[0]
    found = {key: why for key, why in _of_the_bearing(work) if getattr(stated, key)}
    found |= {**case.duty.unused, **dict(machine.unused(work))}
    own = case.duty.temperatures_C
    if own is not None and case.lubrication is None:
        found["the steps' temperatures"] = "a [lubricant] section is not given"
    elif own is not None and not np.isnan(own).any() and not case.surroundings:
        found["temperature_C"] = "every step has a temperature of its own"
    if not film:
        usual = Lubrication.pressure_viscosity_per_GPa
        if case.lubrication and case.lubrication.pressure_viscosity_per_GPa != usual:
            found["pressure_viscosity_per_GPa"] = "no film is computed"
        if case.vibration_Hz:
            found["frequency_Hz"] = "no film is computed"
    if case.lubrication and case.lubrication.vertical and not case.lubrication.grease:
        found["vertical"] = "it counts only for the grease interval"
    lowest = work.bearing.traits.static_safety.lowest
    if (case.target.static_safety or lowest) < lowest:
        found["static_safety"] = f"this kind needs at least {lowest:g}"
    if case.geometry:
        plain = vars(Geometry("deep_groove_ball", 3, 1, 2))
        changed = [k for k in case.geometry.idle_shapes if getattr(case.geometry, k) != plain[k]]
        found |= dict.fromkeys(changed, "this kind has no such shape")
        if case.geometry.row_spacing_mm is not None and not seated:
            found["row_spacing_mm"] = "it counts only under the tilt of a shaft"
        if case.geometry.estimated:
            found.pop("width_mm", None)
    return found


def unjudged(work: Working) -> dict[str, str]:
    """The limits that a case without a target states, which decide nothing."""
    case, used = work.case, work.case.lubrication
    limits = {
        "limiting_speed_rpm": work.bearing.limiting_speed_rpm,
        "min_temperature_C": used and used.min_temperature_C,
        "max_temperature_C": used and used.max_temperature_C,
        "[space]": any(vars(case.space).values()) or None,
    }
    why = "without a target there is no verdict, and a limit can only give a warning"
    return {key: why for key, value in limits.items() if value is not None}


def _of_the_bearing(work: Working) -> Iterator[tuple[str, str]]:
    bearing, case, thrust = work.bearing, work.case, work.duty.axial_N.any()
    used = set()
    for name in ("factors", "static_factors"):
        with suppress(InputError):
            used |= getattr(work, name).used
    if work.duty.reversal is not None:
        used.add("rows")
    if work.balances_heat:
        used.add("rows")
    if case.geometry:
        used |= {"rows", "contact_angle_deg"} if case.geometry.traits.inclined else {"rows"}
    why = "this bearing's rule for P does not need it" if thrust else "there is no axial load"
    yield from ((name, why) for name in _FACTORS if name not in used)
    with suppress(InputError):
        yield from _of_idle_branches(work)
    with suppress(InputError):
        if "Y0" in used and (work.static_loads_N.max(axis=1) == work.duty.radial_N.max()).all():
            yield "Y0", "the highest static load is a radial load alone"
    if work.method == "basic":
        yield "fatigue_limit_N", "there is no modified life"
    if not (case.space.max_width_mm or case.mounting or case.surroundings):
        yield "width_mm", "[space] does not limit the width"
    if bearing.bore_mm is None and not case.space.max_outside_mm:
        yield "outside_mm", "bore_mm is not given"


def _of_idle_branches(work: Working) -> Iterator[tuple[str, str]]:
    factors, duty = work.factors, work.duty
    steep = duty.axial_N > factors.e * duty.radial_N
    if {"e", "Y1", "Y2"} <= factors.used and not (~steep & (duty.axial_N > 0)).any():
        yield "Y1", "every step with an axial load has Fa/Fr above e"
    if {"e", "Y1", "Y2"} <= factors.used and not steep.any():
        yield "Y2", "no step has Fa/Fr above e"
    if {"e", "Y"} <= factors.used and work.bearing.row_count == 1 and not steep.any():
        yield "Y", "no step has Fa/Fr above e"
