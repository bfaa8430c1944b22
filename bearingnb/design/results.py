"""The results that a check can give: each one's words, unit, formula, chapter and function."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from bearingnb import friction, sharing
from bearingnb._checks import Values, quietly
from bearingnb.design.case import Case
from bearingnb.design.checked import Checked
from bearingnb.design.machine.clearance import life_at_clearance
from bearingnb.design.shafts.notes import lowest_resonance_rpm, pressure_MPa
from bearingnb.errors import InputError
from bearingnb.lubrication.grease import fastest_on_grease


def _modified_life(work: Checked) -> float:
    absent = {"[lubricant]": work.case.lubrication, "[cleanliness]": work.case.cleanliness}
    if names := [name for name, part in absent.items() if part is None]:
        raise InputError(f"it needs {' and '.join(names)}")
    return work.judged_hours


def _grease_interval(work: Checked) -> Values:
    hours = work.steady().grease_intervals_hours
    if not hours[0]:
        bore = work.bearings[0].bore_mm
        raise InputError(
            f"for a bore of {bore:g} mm the grease rule ends at {fastest_on_grease(bore):,.0f} rpm"
        )
    return hours


def _contact_pressure(work: Checked) -> float:
    geometry, step = work.geometry, work.static_loads_N.argmax()
    found = sharing.solve(geometry, work.duty.radial_N[step], work.duty.axial_N[step])
    return float(max(found.inner_pressure_MPa, found.outer_pressure_MPa))


def _reference_speed(work: Checked) -> float:
    with quietly():
        return friction.reference_speed(work.bearings[0], work.heat.losses.settings.series)


class Result(NamedTuple):
    """`compute` takes the working, and raises an InputError that says what is missing."""

    label: str
    unit: str
    formula: str
    page: str
    compute: Callable[[Any], Values]


_LIFE, _SHARING, _FILM = "3b-life", "4-load-angle", "5a-oil-film"
_RADIAL, _AXIAL = (0, 0), (2, 2)
FROM_THE_CATALOGUE = {
    "highest_equivalent_load_kN": Result(
        "Highest equivalent load", "kN", "P = X Fr + Y Fa", _LIFE, lambda w: w.loads_N.max() / 1000
    ),
    "mean_equivalent_load_kN": Result(
        "Mean equivalent load",
        "kN",
        "(Σ Pᵖ n t / Σ n t)^(1/p)",
        "3a-loads",
        lambda w: w.mean_loads_N / 1000,
    ),
    "basic_life_hours": Result(
        "Basic life L10h",
        "h",
        "1 / Σ (U / L), L = 10⁶ (C/P)ᵖ / (60 n)",
        _LIFE,
        lambda w: w.hours(w.basic_damage),
    ),
    "modified_life_hours": Result(
        "Modified life", "h", "a₁ / Σ (U / (aISO L))", _LIFE, _modified_life
    ),
    "judged_life_hours": Result(
        "Life that is judged",
        "h",
        "At the wanted reliability, with what is known of oil and dirt",
        _LIFE,
        lambda w: w.judged_hours,
    ),
    "static_load_kN": Result(
        "Highest static load",
        "kN",
        "P0 = X0 Fr + Y0 Fa, at least Fr",
        _LIFE,
        lambda w: w.static_loads_N.max() / 1000,
    ),
    "static_safety": Result(
        "Static safety", "", "s0 = C0 / P0", _LIFE, lambda w: w.static_safeties
    ),
    "minimum_load_kN": Result(
        "Minimum load",
        "kN",
        "0.01 C0 spherical; else 0.01 C balls, 0.02 C rollers",
        _LIFE,
        lambda w: w.minimum_loads_N / 1000,
    ),
    "speed_factor_mm_per_min": Result(
        "Speed factor n·dm",
        "mm/min",
        "The top speed times (d + D) / 2",
        _LIFE,
        lambda w: w.mean_diameters_mm * w.top_speed_rpm,
    ),
    "viscosity_ratio": Result(
        "Lowest viscosity ratio",
        "",
        "κ = ν / ν₁",
        _LIFE,
        lambda w: w.steady().viscosity_ratios.min(where=w.running, initial=np.inf),
    ),
    "grease_interval_hours": Result(
        "Grease interval, 99 %",
        "h",
        "K (14·10⁶ / (n √d) − 4 d), and the six rules",
        _LIFE,
        _grease_interval,
    ),
}
FROM_THE_INTERIOR = {
    "contact_pressure_MPa": Result(
        "Contact pressure",
        "MPa",
        "Hertz, in the step of the highest P0",
        _SHARING,
        _contact_pressure,
    ),
    "min_film_um": Result(
        "Thinnest film",
        "µm",
        "Reynolds' equation, in the governing step",
        _FILM,
        lambda w: min(w.film.inner_film_um.min(), w.film.outer_film_um.min()),
    ),
    "radial_stiffness_N_per_um": Result(
        "Radial stiffness",
        "N/µm",
        "Re Σ Z n nᵀ, along the load",
        _FILM,
        lambda w: w.film.stiffness_N_per_mm[_RADIAL] / 1000,
    ),
    "radial_damping_N_s_per_mm": Result(
        "Radial damping",
        "N·s/mm",
        "Im Σ Z n nᵀ / ω, along the load",
        _FILM,
        lambda w: w.film.damping_N_s_per_mm[_RADIAL],
    ),
    "axial_stiffness_N_per_um": Result(
        "Axial stiffness",
        "N/µm",
        "Re Σ Z n nᵀ, along the shaft",
        _FILM,
        lambda w: w.film.stiffness_N_per_mm[_AXIAL] / 1000,
    ),
    "axial_damping_N_s_per_mm": Result(
        "Axial damping",
        "N·s/mm",
        "Im Σ Z n nᵀ / ω, along the shaft",
        _FILM,
        lambda w: w.film.damping_N_s_per_mm[_AXIAL],
    ),
}
_FITS, _HEAT = "7a-fits-and-clearance", "7b-friction-and-heat"
FROM_THE_SURROUNDINGS = {
    "highest_temperature_C": Result(
        "Highest temperature",
        "°C",
        "M ω + Q = Ws (T − Tamb) + 27 V (T − Tin)",
        _HEAT,
        lambda w: w.steady().hottest_C,
    ),
    "friction_torque_N_mm": Result(
        "Highest friction torque",
        "N·mm",
        "At each turning step's own viscosity",
        _HEAT,
        lambda w: w.steady().torques_N_mm.max(where=w.running, initial=0),
    ),
    "power_loss_W": Result(
        "Mean power loss", "W", "Σ U M ω", _HEAT, lambda w: w.steady().powers_W @ w.time_shares
    ),
    "permissible_speed_rpm": Result(
        "Permissible speed",
        "rpm",
        "At which the hottest step's load gives the highest temperature allowed",
        _HEAT,
        lambda w: w.permissible_speeds_rpm,
    ),
    "reference_speed_rpm": Result("Reference speed", "rpm", "ISO 15312", _HEAT, _reference_speed),
}
FROM_THE_CLEARANCE = {
    "life_at_clearance_hours": Result(
        "Life at this clearance",
        "h",
        "The judged life, with the damage of the stated or the mean clearance added to each P",
        _FITS,
        life_at_clearance,
    )
}
FROM_THE_FITS = {
    "ring_difference_K": Result(
        "Inner ring warmer by",
        "K",
        "As stated or assumed",
        _FITS,
        lambda w: w.seats(0).ring_difference_K,
    ),
    **{
        f"{end}_clearance_um": Result(
            f"{end.title()} operating clearance",
            "µm",
            "G = G₀ − f₁ Δ₁ − f₂ Δ₂ − 0.012 ΔT dm",
            _FITS,
            partial(lambda name, w: 1000 * getattr(w.steady().seats(0).running, name), f"{end}_mm"),
        )
        for end in ("least", "mean", "most")
    },
    **FROM_THE_CLEARANCE,
    "hoop_stress_MPa": Result(
        "Hoop stress",
        "MPa",
        "Lamé, at the tightest fit",
        _FITS,
        lambda w: w.seats(0).shaft.hoop_stress_MPa,
    ),
    "mounting_temperature_C": Result(
        "Mounting temperature",
        "°C",
        "20 °C + (Δ + play) / (α d)",
        _FITS,
        lambda w: w.seats(0).mounting_temperature_C,
    ),
}
_TILT = "8a-tilt"
FROM_THE_SHAFT = {
    "tilt_arcmin": Result(
        "Largest tilt", "′", "The shaft's slope there", _TILT, lambda w: w.tilts_arcmin.max()
    ),
    "life_on_shaft_hours": Result(
        "Life on this shaft",
        "h",
        "The judged life under P′, which adds to P the damage of tilt, end play and preload",
        _TILT,
        lambda w: w.seated_hours,
    ),
    "static_safety_on_shaft": Result(
        "Static safety on this shaft",
        "",
        "s0, with what the shaft does to the heaviest ball or slice added to P0",
        _TILT,
        lambda w: w.seated_safeties.min(),
    ),
    "reference_life_hours": Result(
        "Reference life L10r", "h", "ISO 16281", _TILT, lambda w: w.hours_from(w.reference_revs)
    ),
    "modified_reference_life_hours": Result(
        "Modified reference life",
        "h",
        "ISO 16281, at the wanted reliability",
        _TILT,
        lambda w: _modified_life(w) and w.hours_from(w.modified_reference_revs),
    ),
    "peak_pressure_MPa": Result(
        "Peak pressure", "MPa", "Hertz, on the heaviest ball or slice", _TILT, pressure_MPa
    ),
}
# These are computed from a solved shaft, and not from one bearing's working.
OF_THE_SHAFT = {
    "deflection_um": Result(
        "Largest deflection",
        "µm",
        "Beam elements, with the bearings' give",
        _TILT,
        lambda s: max(
            np.round(1000 * np.hypot(e.deflection_x_mm, e.deflection_y_mm).max(), 9)
            for e in s.states
        ),
    ),
    "resonance_rpm": Result(
        "First resonance", "rpm", "The lowest of any step that turns", _TILT, lowest_resonance_rpm
    ),
}
RESULTS = FROM_THE_CATALOGUE | FROM_THE_SURROUNDINGS | FROM_THE_FITS | FROM_THE_INTERIOR
RESULTS |= FROM_THE_SHAFT | OF_THE_SHAFT


def asked_for(case: Case, seated: bool = False) -> dict[str, Result]:
    """A case without surroundings or fits does not miss their results.

    On a shaft, the results with parallel rings give way to those with the tilt.
    """
    found = FROM_THE_CATALOGUE | (FROM_THE_SURROUNDINGS if case.surroundings else {})
    found |= FROM_THE_FITS if case.mounting else {}
    found |= FROM_THE_CLEARANCE if case.geometry and case.geometry.clearance_mm else {}
    return found | (FROM_THE_SHAFT if seated else FROM_THE_INTERIOR)
