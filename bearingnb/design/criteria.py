"""The criteria, written once: the case's targets, the bearing's own limits, and its fit."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingnb import kinds
from bearingnb._checks import Values
from bearingnb.design.case import stated_angle_deg
from bearingnb.design.findings import ROUNDING, Verdicts, against, not_shown
from bearingnb.design.machine import criteria as machine
from bearingnb.design.working import MOST_THIN_SHARE, THINNEST_FILM, Working
from bearingnb.errors import InputError
from bearingnb.life.equivalent import ODD_ANGLE, load_ratio, odd_angle
from bearingnb.life.factors import angle_of_factors_deg
from bearingnb.life.limits import is_small_or_light
from bearingnb.lubrication.grease import fastest_on_grease

# Two statements of a contact angle may differ by this much: one is nominal, or is rounded.
ANGLE_TOLERANCE_DEG = 3
# Rounded factors make P jump by a few per cent at Fa/Fr = e. Beyond this, one of them is wrong.
MOST_JUMP = 0.2
JUMP = "e and Y do not belong together: the two formulas for P do not meet at Fa/Fr = e"
SAFE_WITHOUT_C0 = "the static load is so small a part of C that any usual C0 will do"
_SIZE_TOLERANCE_MM = 0.005
_OF_THE_MACHINE = machine.heat, machine.fits, machine.swing


def judge(work: Working) -> list[Verdicts]:
    """The stated targets first, then the rest."""
    loads = _life, _static, _thrust, _ratio, _reversal, _heavy
    criteria = *loads, _speed, _grease, _temperature, *_OF_THE_MACHINE, _agreement
    return [*(verdicts for each in criteria for verdicts in each(work)), *fit(work)]


def apart(value: float, limit: float, digits: int = 4) -> str:
    """With enough digits to be told from its limit."""
    if value == math.inf:
        return "unlimited"
    while digits < 9 and not math.isclose(value, limit) and float(f"{value:.{digits}g}") == limit:
        digits += 1
    return f"{float(f'{value:.{digits}g}'):,.10g}"


def hours_text(hours: float, wanted: float) -> str:
    digits = max(4, len(f"{hours:.0f}")) if hours < 1e10 else 4
    return apart(hours, wanted, digits) + " h" * (hours < math.inf)


def _life(work: Working) -> Iterator[Verdicts]:
    wanted, percent = work.case.target.life_hours, work.case.target.reliability_percent
    if wanted is None:
        return
    if work.duty.doubts:
        yield from _doubts(work, "life")
        return
    remedy = "Lower the load, or choose a bearing with a higher rating"

    def compared(hours: Values, modified: Values, applies: Values) -> Verdicts:
        def text(n: int) -> str:
            amount = hours_text(float(hours[n]), wanted)
            sort = "modified" if modified[n] else "basic"
            return f"{sort} life is {amount} at {percent:g} % reliability; wanted {wanted:,.10g} h"

        better = ", or improve the oil and the cleanliness" * (work.method != "basic")
        return against("life", hours, wanted, text, remedy + better, applies=applies)

    basic = work.reliability_factor * work.hours(work.basic_damage)
    try:
        judged = work.life
    except InputError as error:
        # The lower of two lives is missed as soon as the basic one is.
        short = (basic < wanted) & (work.method == "lower")
        yield compared(basic, work.each(False), short)
        stated = "cleanliness" if work.case.lubrication is None else "lubricant"
        text = f"the life cannot take the stated {stated} into account: {error}"
        remedy = "Add what is missing from the catalogue"
        yield not_shown("life", text, machine.SUPPLY if work.balances_heat else remedy, ~short)
        return
    dry = (work.thin_shares >= MOST_THIN_SHARE) & ~work.runaway
    yield compared(judged.hours, judged.modified, ~dry & ~work.runaway)
    unsteady = "there is no life without a steady temperature"
    yield not_shown("life", unsteady, machine.COOLING, work.runaway)
    remedy = "Choose a thicker oil, or run cooler. A bearing that barely turns is sized statically"
    yield Verdicts("life", False, lambda n: too_thin(work, n), remedy, applies=dry)


def too_thin(work: Working, n: int) -> str:
    step = int((work.thin[n] * work.revolution_shares).argmax())
    return (
        f"κ is {work.viscosity_ratios[n, step]:.2g} in {work.duty.place(step)}, and below "
        f"{THINNEST_FILM} ISO 281 gives no life; such steps make {100 * work.thin_shares[n]:.3g} % "
        "of the revolutions"
    )


def least_safety(work: Working) -> tuple[float, str]:
    """The static safety that is asked for, and the words for it."""
    stated, guide = work.case.target.static_safety, work.bearing.traits.static_safety
    least = guide.normal if stated is None else max(stated, guide.lowest)
    return least, f"wanted {least:g}" if least == stated else f"this kind needs {least:g}"


def _static(work: Working) -> Iterator[Verdicts]:
    stated, guide = work.case.target.static_safety, work.bearing.traits.static_safety
    least, wanted = least_safety(work)
    try:
        safeties = work.static_safeties
    except InputError as error:
        safe = work.each(False)
        with suppress(InputError):
            if stated is None:
                bounds = guide.least_rating / least * work.each(work.bearing.dynamic_rating_N)
                safe = work.static_loads_N.max(axis=1) <= bounds
        yield Verdicts("static_safety", True, lambda _: SAFE_WITHOUT_C0, "", applies=safe)
        text = f"the static safety cannot be found: {error}"
        yield not_shown("static_safety", text, "Add it from the catalogue", ~safe)
        return

    def words(n: int) -> str:
        where = work.duty.place(int(work.static_loads_N[n].argmax()))
        return f"static safety is {apart(safeties[n], least)} in {where}; {wanted}"

    remedy = "Lower the peak load, or choose a bearing with a higher static rating"
    yield against("static_safety", safeties, least, words, remedy)


def _thrust(work: Working) -> Iterator[Verdicts]:
    """A deep groove bearing's balls must stay below the shoulders of their grooves."""
    rule, step = work.bearing.traits.loads, int(work.duty.axial_N.argmax())
    if not isinstance(rule, kinds.Grooved) or not work.duty.axial_N[step]:
        return
    if work.bearing.static_rating_N is None:
        least = work.bearing.traits.static_safety.least_rating * work.bearing.dynamic_rating_N
        heavy = work.each(work.duty.axial_N[step] > rule.most_axial_if_light * least)
        unrated = "the limit of the axial load cannot be found: static_rating_N is not given"
        yield not_shown("axial_load", unrated, "Add it from the catalogue", heavy)
        return
    shares = work.duty.axial_N[step] / work.each(work.bearing.static_rating_N)
    bore, outside = work.bearing.bore_mm, work.bearing.outside_mm
    if bore is None or outside is None:
        # Its size matters only between the two limits.
        light = (shares <= rule.most_axial_if_light) | work.each(bore is not None and bore <= 12)
        doubtful = ~light & (shares <= rule.most_axial)
    else:
        light, doubtful = work.each(is_small_or_light(bore, outside)), work.each(False)
    most = np.where(light, rule.most_axial_if_light, rule.most_axial)

    def text(n: int) -> str:
        which = "a small or light" if light[n] else "a"
        return (
            f"axial load is {apart(shares[n], most[n], 3)} C0 in {work.duty.place(step)}; "
            f"{which} deep groove bearing takes {most[n]:g} C0"
        )

    remedy = "Choose a heavier series, or an angular contact bearing"
    yield against("axial_load", most, shares, text, remedy, applies=~doubtful)
    unsized = (
        f"axial load is above {rule.most_axial_if_light:g} C0, the limit of a small or light "
        "bearing, and bore_mm and outside_mm are not both given"
    )
    yield not_shown("axial_load", unsized, "Add them from the catalogue", doubtful)


def _ratio(work: Working) -> Iterator[Verdicts]:
    ratio = load_ratio(work.bearing)
    forces = {"radial": work.duty.radial_N, "axial": work.duty.axial_N}
    if ratio is None or not forces[ratio.minor].any():
        return
    minor, major = forces[ratio.minor], forces[ratio.major]
    with np.errstate(divide="ignore", over="ignore"):
        shares = minor / np.where(minor > 0, major + 0.0, 1)
    step = int(shares.argmax())
    amount = f"{apart(shares[step], ratio.most, 3)} times the {ratio.major} load"
    text = (
        f"{ratio.minor} load is {amount if major[step] else 'the only load'} in "
        f"{work.duty.place(step)}; this kind takes {ratio.most:g} times the {ratio.major} load"
    )
    remedy = f"Let another bearing take the {ratio.minor} load"
    yield against(f"{ratio.minor}_load", ratio.most, shares[step], lambda _: text, remedy)


def _heavy(work: Working) -> Iterator[Verdicts]:
    if not work.turning.any():
        return
    steps = (work.loads_N * work.turning).argmax(axis=1)
    shares = work.loads_N[np.arange(steps.size), steps] / work.each(work.bearing.dynamic_rating_N)

    def text(n: int) -> str:
        return (
            f"P is {apart(shares[n], 0.5, 3)} C in {work.duty.place(int(steps[n]))}; the life "
            "formula holds up to half the dynamic rating"
        )

    remedy = "Lower the load, or choose a bearing with a higher rating"
    yield against("dynamic_load", 0.5, shares, text, remedy)


def _speed(work: Working) -> Iterator[Verdicts]:
    if work.bearing.limiting_speed_rpm is None or not work.top_speed_rpm:
        return
    limits, top = work.each(work.bearing.limiting_speed_rpm), work.top_speed_rpm
    yield against(
        "speed",
        limits,
        top,
        lambda n: f"top speed is {top:,.6g} rpm; the limiting speed is {limits[n]:,.6g} rpm",
        "Run slower, or choose a bearing with a higher limiting speed",
    )


def _grease(work: Working) -> Iterator[Verdicts]:
    used = work.case.lubrication
    if used is None or used.grease is None or not work.turning.any():
        return
    if work.bearing.bore_mm is None:
        text = "the range of the grease rule cannot be found: bore_mm is not given"
        yield not_shown("grease_speed", text, "Add it from the catalogue")
        return
    limits, top = fastest_on_grease(work.each(work.bearing.bore_mm)), work.top_speed_rpm
    yield against(
        "grease_speed",
        limits * (1 - ROUNDING),
        top,
        lambda n: f"top speed is {top:,.6g} rpm; the grease rule ends at {limits[n]:,.0f} rpm",
        "Lubricate with oil, or run slower",
    )


def _temperature(work: Working) -> Iterator[Verdicts]:
    try:
        used, hottest = work.lubricant, work.hottest_C
    except InputError:
        return
    name, (low, high) = f"{used.grease} grease" if used.grease else "oil", work.lubricant_range_C
    coldest = work.coldest_C
    now = np.where((hottest <= high) & (coldest - low < high - hottest), coldest, hottest)

    def text(n: int) -> str:
        words = f"is {now[n]:.4g} °C; the {name} is taken to serve from {low:g} to {high:g} °C"
        return "temperature " + words.replace("-", "−")

    for key, change, applies in (("min", "Warm", now < low), ("max", "Cool", now >= low)):
        yield Verdicts(
            "temperature",
            (low <= now) & (now <= high),
            text,
            f"{change} the bearing, or choose a lubricant for it and state {key}_temperature_C",
            # Many lubricants are made for the cold, so our guide proves nothing there.
            shown=key == "max" or used.min_temperature_C is not None,
            margins=np.minimum(high - now, now - low),
            margin_unit="K",
            applies=applies & ~work.runaway,
        )


def disagreements(work: Working) -> Iterator[tuple[str, bool]]:
    """Where [bearing] and [geometry] contradict each other, and whether the life hangs on it."""
    geometry, bearing = work.case.geometry, work.bearings[0]
    thrust = bool(work.duty.axial_N.any())
    if geometry is None:
        return
    if geometry.rows != bearing.row_count:
        said = f"rows is {geometry.rows} in [geometry], but [bearing] has {bearing.row_count}"
        yield said, thrust
    angle = stated_angle_deg(bearing) if geometry.traits.inclined else None
    if angle and abs(angle - geometry.contact_angle_deg) > ANGLE_TOLERANCE_DEG:
        said = (
            f"contact_angle_deg is {geometry.contact_angle_deg:g} in [geometry], but the figures "
            f"of [bearing] are those of {angle:.3g}°"
        )
        # A catalogue's own factors stand, whatever the interior is thought to be.
        yield said, thrust and (work.factors.angle_deg is not None or bearing.e is None)


def _reversal(work: Working) -> Iterator[Verdicts]:
    step, bearing, rule = work.duty.reversal, work.bearing, work.bearing.traits.loads
    if step is None or isinstance(rule, kinds.Grooved):
        return
    one_way = work.each(bearing.row_count == 1)
    if isinstance(rule, kinds.Ribbed):
        one_way = np.array(
            [bool(re.match(rule.one_way, each.designation)) for each in work.bearings]
        )
    text = (
        f"the thrust reverses, by up to {work.duty.axial_N[step] / 1000:.4g} kN in "
        f"{work.duty.place(step)}; this bearing takes thrust one way only"
    )
    remedy = "Choose one that takes it both ways, such as a pair, or give only this bearing's share"
    yield Verdicts("thrust_direction", False, lambda _: text, remedy, applies=one_way)


def _doubts(work: Working, criterion: str) -> Iterator[Verdicts]:
    for doubt in work.duty.doubts:
        yield not_shown(criterion, doubt, "Settle that in the case or its table")


def _agreement(work: Working) -> Iterator[Verdicts]:
    if work.case.target.life_hours is None:
        yield from _doubts(work, "inputs")
    for text, decisive in disagreements(work):
        if decisive:
            yield not_shown("inputs", text, "Correct one of them")
    remedy = "Correct them, or state rows if they are those of a pair"
    yield not_shown("inputs", JUMP, remedy, work.jumps > MOST_JUMP)
    remedy = "Correct contact_angle_deg or the factors"
    stated, implied = work.bearing.contact_angle_deg, angle_of_factors_deg(work.bearing)
    if stated is not None and implied is not None and work.duty.axial_N.any():
        text = "the factors are not those of the stated contact angle"
        yield not_shown(
            "inputs", text, remedy, work.each(abs(stated - implied) > ANGLE_TOLERANCE_DEG)
        )
    yield not_shown("inputs", ODD_ANGLE, remedy, work.each(odd_angle(work.factors)))


def fit(work: Working) -> Iterator[Verdicts]:
    space = work.case.space
    for name, field, limit in (
        ("bore", "bore_mm", space.bore_mm),
        ("outside diameter", "outside_mm", space.max_outside_mm),
        ("width", "width_mm", space.max_width_mm),
    ):
        if limit is not None and getattr(work.bearing, field) is None:
            text = f"its {name} is not given, so its fit in [space] cannot be judged"
            yield not_shown("space", text, f"Add {field} from the catalogue")
        elif limit is not None:
            yield _fits(name, work.each(getattr(work.bearing, field)), limit, field == "bore_mm")


def _fits(name: str, sizes: Values, limit: float, exactly: bool) -> Verdicts:
    room = limit - sizes
    return Verdicts(
        "space",
        (-abs(room) if exactly else room) >= -_SIZE_TOLERANCE_MM,
        lambda n: f"{name} is {sizes[n]:g} mm; wanted {'' if exactly else 'at most '}{limit:g} mm",
        "Choose another size, or change [space]",
        margins=np.nan if exactly else room,
        margin_unit="mm",
    )
