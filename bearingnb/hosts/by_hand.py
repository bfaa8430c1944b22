"""A check written out as on paper: each formula, the same with its numbers, and the result."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from bearingnb.design import Assessment
from bearingnb.design.assessment import working_of
from bearingnb.design.checked import Checked
from bearingnb.design.working import THICKEST_FILM
from bearingnb.errors import InputError
from bearingnb.hosts.summary import figure, shown_steps
from bearingnb.life.modified import FILM_POWERS, LIFE_FACTORS, film_branch
from bearingnb.life.oscillation import critical_amplitude
from bearingnb.lubrication.grease import base_interval


class Line(NamedTuple):
    """In `working`, ^(…) marks a power."""

    purpose: str
    working: str


def written_out(found: Assessment) -> dict[str, list[Line]]:
    work, parts = working_of(found), {}
    if (step := found.governing_step) is not None:
        lines = [*_load(work, step), *_basic_life(work, step), *_heat(work, step)]
        lines += _film(work, step)
        parts[f"The governing step: {work.duty.place(step)}"] = [*lines, *_modified(work, step)]
        parts["The whole cycle"] = list(_cycle(found, work))
        if "life_on_shaft_hours" in found.values:
            parts["The whole cycle"].append(_on_the_shaft(found))
    with suppress(InputError):
        parts["Static safety"] = list(_static(work))
    if "mean_clearance_um" in found.values:
        parts["Operating clearance, in µm"] = list(_clearance(work))
    if "grease_interval_hours" in found.values:
        parts["Grease"] = list(_grease(found, work))
    return parts


def _n(value: Any) -> str:
    """Four digits, without the zeros that only fill them."""
    text = figure(float(value.item() if hasattr(value, "item") else value))
    if "×" in text:
        return f"({text})"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _given(value: Any) -> str:
    return f"{float(value):,.6g}" if value < 1e6 else f"{value:,.0f}"


def _load(work: Checked, index: int) -> Iterator[Line]:
    step, factors, bearing = work.step(index), work.factors, work.bearings[0]
    Fr, Fa, X, Y, e = (step[key] for key in ("Fr_kN", "Fa_kN", "X", "Y", "e"))
    if step["relative_axial_load"] is not None:
        before = [f"{bearing.f0 or 0:g}"] * ("f0" in factors.used) + ["2"] * (
            "2·" in factors.relative_name
        )
        product = " × ".join([*before, _n(Fa)])
        rating = _given((bearing.static_rating_N or 0) / 1000)
        yield Line(
            "Relative axial load",
            f"{factors.relative_name} = {product} / {rating} = {_n(step['relative_axial_load'])}",
        )
    if e is not None and Fa:
        ratio = f"{_n(Fa)} / {_n(Fr)} = {_n(Fa / Fr)}" if Fr else "unlimited"
        side = "above" if Fa > e * (Fr or 0) else "not above"
        yield Line(
            "Which factors", f"Fa/Fr = {ratio}, {side} e = {_n(e)}, so X = {_n(X)} and Y = {_n(Y)}"
        )
    numbers = f"{_n(X)} × {_n(Fr)} + {_n(Y)} × {_n(Fa)}"
    yield Line(
        "Equivalent load", f"P = X Fr + Y Fa = {numbers} = {_n(step['equivalent_load_kN'])} kN"
    )


def _basic_life(work: Checked, index: int) -> Iterator[Line]:
    step, bearing = work.step(index), work.bearings[0]
    ratio = f"({_given(bearing.dynamic_rating_N / 1000)} / {_n(step['equivalent_load_kN'])})"
    power = "3" if bearing.has_balls else "10/3"
    speed, stroke = _given(step["speed_rpm"]), work.stroke_factor
    if amplitude := work.case.amplitude_deg:
        cycles = _given(work.case.duty.speeds_rpm[index])
        yield Line("Mean speed", f"n = f θ / 90 = {cycles} × {amplitude:g} / 90 = {speed} rpm")
    if stroke != 1:
        critical = _n(critical_amplitude(work.geometry))
        root = "1/10" if bearing.has_balls else "1/9"
        numbers = f"({amplitude:g} / {critical})^({root})"
        yield Line("Short stroke", f"k = (θ / θcrit)^({root}) = {numbers} = {_n(stroke)}")
    k, factor = ("k ", f"{_n(stroke)} × ") if stroke != 1 else ("", "")
    yield Line(
        "Basic life",
        f"L10h = {k}(C/P)^(p) × 10^(6) / (60 n) = {factor}{ratio}^({power}) × 10^(6) / "
        f"(60 × {speed}) = {_n(step['basic_life_hours'])} h",
    )


def _heat(work: Checked, index: int) -> Iterator[Line]:
    step = work.step(index)
    if step.get("power_loss_W") is None or not work.heat.computed[index]:
        return
    losses, cooling, duty = work.heat.losses, work.heat.cooling, work.duty
    loads = duty.radial_N[index], duty.axial_N[index], duty.speeds_rpm[index]
    parts = losses.at(*loads)(step["viscosity_mm2_s"])
    names = ("Mrr", "Msl") if losses.settings.model == "skf" else ("M₀", "M₁")
    terms = {n: _n(v) for n, v in zip((*names, "Mseal", "Mdrag"), parts, strict=False) if v}
    torque, power = _n(step["friction_torque_N_mm"]), _n(step["power_loss_W"])
    yield Line(
        f"Friction at ν = {_n(step['viscosity_mm2_s'])} mm²/s",
        f"M = {' + '.join(terms)} = {' + '.join(terms.values())} = {torque} N·mm",
    )
    numbers = f"π × {torque} × {_given(loads[2])} / 30,000"
    yield Line("Heat made", f"H = π M n / 30,000 = {numbers} = {power} W")
    seats, ambient = _n(cooling.through_seats(losses.bearing)), _n(cooling.ambient_C)
    formula, heat = "Tamb + (H + Q) / Ws", f"{power} + {_n(cooling.outside_heat_W)}"
    numbers = f"{ambient} + ({heat}) / {seats}"
    if flow := cooling.oil_flow_l_min:
        inlet = ambient if cooling.oil_inlet_C is None else _n(cooling.oil_inlet_C)
        formula = "(H + Q + Ws Tamb + 27 V Tin) / (Ws + 27 V)"
        numbers = (
            f"({heat} + {seats} × {ambient} + 27 × {flow:g} × {inlet}) / ({seats} + 27 × {flow:g})"
        )
    hot = _n(step["temperature_C"])
    yield Line("Temperature, which gives that ν", f"T = {formula} = {numbers} = {hot} °C")


def _clearance(work: Checked) -> Iterator[Line]:
    seats = work.seats(0)
    found, dm = seats.running, _given(seats.bearing.mean_diameter_mm)
    start, thermal = found.unmounted, _n(found.thermal_loss_um)
    yield Line("Unmounted", f"G₀ = {start.lower_um:g} to {start.upper_um:g}")
    fits = {name: fit for name, fit in (("Shaft", found.shaft), ("Housing", found.housing)) if fit}
    for name, fit in fits.items():
        ends = f"{_n(fit.least_um)} to {_n(fit.most_um)}"
        yield Line(f"{name} fit", f"Δ = {ends}, with f = {_n(fit.raceway_factor)}")
    numbers = f"0.012 × {_n(seats.ring_difference_K)} × {dm}"
    yield Line("Warmer inner ring", f"0.012 ΔT dm = {numbers} = {thermal}")
    for name, first, end, result in (
        ("Least", start.lower_um, "most_um", found.least_mm),
        ("Mean", (start.lower_um + start.upper_um) / 2, "mean_um", found.mean_mm),
        ("Most", start.upper_um, "least_um", found.most_mm),
    ):
        lost = (f"{_n(f.raceway_factor)} × {_n(max(getattr(f, end), 0))}" for f in fits.values())
        yield Line(name, f"G = {first:g} − {' − '.join(lost)} − {thermal} = {_n(1000 * result)}")


def _film(work: Checked, index: int) -> Iterator[Line]:
    step, bearing = work.step(index), work.bearings[0]
    if step["viscosity_ratio"] is None:
        return
    oil, nu, speed = work.lubricant.oil, step["viscosity_mm2_s"], work.duty.speeds_rpm[index]
    dm, hot = _given(bearing.mean_diameter_mm), round(work.temperature_C(index), 2)
    yield Line(
        "Mean diameter", f"dm = ({bearing.bore_mm:g} + {bearing.outside_mm:g}) / 2 = {dm} mm"
    )
    low, high = (math.log10(math.log10(each + 0.7)) for each in (oil.cool_mm2_s, oil.hot_mm2_s))
    kelvin = [f"{each + 273.15:g}" for each in (hot, oil.cool_C, oil.hot_C)]
    share = math.log((hot + 273.15) / (oil.cool_C + 273.15))
    share /= math.log((oil.hot_C + 273.15) / (oil.cool_C + 273.15))
    yield Line(
        "Viscosity, by ASTM D341",
        f"W = log log (ν + 0.7) is {_n(low)} at {oil.cool_C:g} °C and {_n(high)} at {oil.hot_C:g} "
        f"°C. {hot:g} °C lies log ({kelvin[0]} / {kelvin[1]}) / log ({kelvin[2]} / {kelvin[1]}) = "
        f"{_n(share)} of the way, so W = {_n(low + share * (high - low))} and ν = {_n(nu)} mm²/s",
    )
    factor, power = ("45,000", "−0.83") if speed < 1000 else ("4,500", "−0.5")
    reference = _n(step["reference_viscosity_mm2_s"])
    yield Line(
        "Reference viscosity",
        f"ν₁ = {factor} n^({power}) dm^(−0.5) = {factor} × {_given(speed)}^({power}) × "
        f"{dm}^(−0.5) = {reference} mm²/s",
    )
    yield Line(
        "Viscosity ratio", f"κ = ν / ν₁ = {_n(nu)} / {reference} = {_n(step['viscosity_ratio'])}"
    )


def _modified(work: Checked, index: int) -> Iterator[Line]:
    step, bearing = work.step(index), work.bearings[0]
    if step["aISO"] is None:
        return
    if work.thin[0, index]:
        yield Line("Life factor", "κ is below 0.1, so aISO = 0.1")
    else:
        rule, limit = LIFE_FACTORS[bearing.traits.element], work.fatigue_limits_N[0] / 1000
        divisor = rule.thrust_divisor if bearing.is_thrust else 1
        share, load = f" / {divisor:g}" * bearing.is_thrust, work.loads_N[0, index] / 1000
        x = (step["eC"] or 0) * limit / load / divisor
        numbers = f"{_n(step['eC'])} × {_n(limit)} / {_n(load)}{share}"
        yield Line("Fatigue margin", f"x = eC Cu / P{share} = {numbers} = {_n(x)}")
        kappa = min(step["viscosity_ratio"] or THICKEST_FILM, THICKEST_FILM)
        branch = film_branch(kappa)

        def formula(kappa: str, x: str) -> str:
            film = f"({rule.a} − {rule.b[branch]} / {kappa}^({FILM_POWERS[branch]}))"
            terms = f"{film}^(0.83) × {x}^(1/3)" if bearing.has_balls else f"{film} × {x}^(0.4)"
            return f"0.1 × [1 − {terms}]^(−{rule.power})"

        result = (
            ", which is past its limit of 50" if step["aISO"] == 50 else f" = {_n(step['aISO'])}"
        )
        yield Line(
            "Life factor" + f", with κ at its limit of {THICKEST_FILM}" * (kappa == THICKEST_FILM),
            f"aISO = {formula('κ', 'x')} = {formula(_n(kappa), _n(x))}{result}",
        )
    yield from _reliability(work)
    factors = " × ".join(map(_n, (work.reliability_factor, step["aISO"], step["basic_life_hours"])))
    yield Line(
        "Modified life", f"Lnm = a₁ aISO L10h = {factors} = {_n(step['modified_life_hours'])} h"
    )


def _reliability(work: Checked) -> Iterator[Line]:
    percent = f"{work.case.target.reliability_percent:g}"
    yield Line(
        f"Reliability of {percent} %",
        f"a₁ = 0.05 + 0.95 × [ln (100 / {percent}) / ln (100 / 90)]^(2/3) = "
        f"{_n(work.reliability_factor)}",
    )


def _miner(found: Assessment, name: str, key: str, hours: float) -> str:
    """Palmgren and Miner's sum, in which the steps that are not listed stand as one term."""
    steps: list[Any] = [found.step(n) for n in shown_steps(found)]
    pairs = [(s["time_percent"] / 100, s[key]) for s in steps if s[key] and s[key] < math.inf]
    terms = [f"{_n(share)} / {_n(life)}" for share, life in pairs]
    if (others := found.case.duty.durations.size - len(steps)) > 0:
        rest = max(1 / hours - sum(share / life for share, life in pairs), 0)
        terms.append(f"{_n(rest)} for the {others:,} other steps")
    return f"L = 1 / Σ (U / {name}) = 1 / ({' + '.join(terms)}) = {_n(hours)} h"


def _cycle(found: Assessment, work: Checked) -> Iterator[Line]:
    basic, a1 = found.values["basic_life_hours"], work.reliability_factor
    yield Line("Basic life", _miner(found, "L10h", "basic_life_hours", basic))
    if work.method != "modified" and a1 != 1:
        if work.method == "basic":
            yield from _reliability(work)
        yield Line("At that reliability", f"a₁ L = {_n(a1)} × {_n(basic)} = {_n(a1 * basic)} h")
    if work.method != "basic" and "judged_life_hours" in found.values:
        hours = a1 * work.hours(work.modified_damage)[0]
        purpose = "Modified life" + ", at best" * (work.method == "lower")
        yield Line(purpose, _miner(found, "Lnm", "modified_life_hours", hours))
        if work.method == "lower":
            yield Line("The lower of the two", f"L = {_n(found.values['judged_life_hours'])} h")


def _on_the_shaft(found: Assessment) -> Line:
    key = "life_on_shaft_hours"
    return Line(
        "On this shaft, with each step's life L′ under its P′",
        _miner(found, "L′", key, found.values[key]),
    )


def _static(work: Checked) -> Iterator[Line]:
    index, factors = int(work.static_loads_N.argmax()), work.static_factors
    Fr, Fa = work.duty.radial_N[index] / 1000, work.duty.axial_N[index] / 1000
    X0, Y0, load = factors.X0, work.each(factors.Y0)[0], work.static_loads_N[0, index] / 1000
    total = X0 * Fr + Y0 * Fa
    floor = f", which is below Fr, so P0 = {_n(Fr)} kN" * bool(total < Fr)
    yield Line(
        f"Heaviest load, in {work.duty.place(index)}",
        f"P0 = X0 Fr + Y0 Fa = {_n(X0)} × {_n(Fr)} + {_n(Y0)} × {_n(Fa)} = {_n(total)} kN{floor}",
    )
    if rating := work.bearings[0].static_rating_N:
        safety = _n(work.static_safeties[0])
        yield Line(
            "Static safety", f"s0 = C0 / P0 = {_given(rating / 1000)} / {_n(load)} = {safety}"
        )


def _grease(found: Assessment, work: Checked) -> Iterator[Line]:
    bearing, used = work.bearings[0], work.lubricant
    index = found.governing_step if found.governing_step is not None else int(work.turning.argmax())
    speed, bore, hot = work.duty.speeds_rpm[index], bearing.bore_mm, work.temperature_C(index)
    hot = round(hot, 2)
    base = _n(base_interval(bearing, speed))
    yield Line(
        f"Base interval, in {work.duty.place(index)}",
        f"K (14 × 10^(6) / (n √d) − 4 d) = {bearing.traits.grease_factor:g} × (14 × 10^(6) / "
        f"({_given(speed)} × √{bore:g}) − 4 × {bore:g}) = {base} h",
    )
    rules = [f"2^((70 − {hot:g}) / 15)" if hot > 55 else "2 for running cool"]
    rules += [f"{4 if hot > 70 else 3} for synthetic grease"] * (used.grease == "synthetic")
    rules += ["0.5 for a vertical shaft"] * used.vertical
    own = _n(found.step(index)["grease_interval_hours"])
    yield Line("In its conditions", f"t = {base} × {' × '.join(rules)} = {own} h")
    whole = found.values["grease_interval_hours"]
    yield Line("Over the cycle", _miner(found, "t", "grease_interval_hours", whole))
