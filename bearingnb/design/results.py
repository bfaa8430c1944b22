"""The results that a check can give: each one's words, unit, formula and chapter."""

from typing import NamedTuple


class Result(NamedTuple):
    label: str
    unit: str
    formula: str
    page: str


_LIFE, _SHARING, _FILM = "3b-life", "4-load-angle", "5a-oil-film"
RESULTS = {
    "highest_equivalent_load_kN": Result("Highest equivalent load", "kN", "P = X Fr + Y Fa", _LIFE),
    "mean_equivalent_load_kN": Result(
        "Mean equivalent load", "kN", "(Σ Pᵖ n t / Σ n t)^(1/p)", "3a-loads"
    ),
    "basic_life_hours": Result(
        "Basic life L10h", "h", "1 / Σ (U / L), L = 10⁶ (C/P)ᵖ / (60 n)", _LIFE
    ),
    "modified_life_hours": Result("Modified life", "h", "a₁ / Σ (U / (aISO L))", _LIFE),
    "static_load_kN": Result("Highest static load", "kN", "P0 = X0 Fr + Y0 Fa, at least Fr", _LIFE),
    "static_safety": Result("Static safety", "", "s0 = C0 / P0", _LIFE),
    "minimum_load_kN": Result(
        "Minimum load", "kN", "0.01 C0 spherical; else 0.01 C balls, 0.02 C rollers", _LIFE
    ),
    "viscosity_ratio": Result("Lowest viscosity ratio", "", "κ = ν / ν₁", _LIFE),
    "grease_interval_hours": Result(
        "Grease interval, 99 %", "h", "K (14·10⁶ / (n √d) − 4 d), and the six rules", _LIFE
    ),
    "contact_pressure_MPa": Result(
        "Contact pressure", "MPa", "Hertz, in the step of the highest P0", _SHARING
    ),
    "min_film_um": Result(
        "Thinnest film", "µm", "Reynolds' equation, in the governing step", _FILM
    ),
    "radial_stiffness_N_per_um": Result(
        "Radial stiffness", "N/µm", "Re Σ Z n nᵀ, along the load", _FILM
    ),
    "radial_damping_N_s_per_mm": Result(
        "Radial damping", "N·s/mm", "Im Σ Z n nᵀ / ω, along the load", _FILM
    ),
    "axial_stiffness_N_per_um": Result(
        "Axial stiffness", "N/µm", "Re Σ Z n nᵀ, along the shaft", _FILM
    ),
    "axial_damping_N_s_per_mm": Result(
        "Axial damping", "N·s/mm", "Im Σ Z n nᵀ / ω, along the shaft", _FILM
    ),
}
