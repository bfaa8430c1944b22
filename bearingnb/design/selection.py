"""Ranking the bearings of a catalogue for a case."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from bearingnb import life
from bearingnb._checks import Values, quietly
from bearingnb.bearing import Bearing, family, stacked
from bearingnb.design.case import Case, Space
from bearingnb.errors import InputError
from bearingnb.life.duty import damage_per_hour
from bearingnb.life.equivalent import beyond_its_kind

MOST_PAIRS = 200_000_000
_PAIRS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Candidate:
    """A bearing meets the case if it has no `faults`. `cautions` do not rule it out.

    `life_hours` is at the case's reliability, and is the modified life if the case has both oil
    and cleanliness. A figure is None where it cannot be computed.
    """

    bearing: Bearing
    life_hours: float | None
    static_safety: float | None
    faults: tuple[str, ...]
    cautions: tuple[str, ...] = ()


def select(case: Case, catalogue: Sequence[Bearing]) -> list[Candidate]:
    """Every bearing's result: first those that meet the case, from the smallest to the largest.

    Size is the outside diameter, then the width, then the rating.

    >>> from bearingnb import design, examples
    >>> case = design.Case(design.Duty(9e3, 2e3, 500, 1), target=design.Target(life_hours=3e4))
    >>> select(case, [examples.SKF_6212, examples.SKF_30212])[0].bearing.designation
    '30212'
    """
    steps = case.duty.durations.size
    if steps * len(catalogue) > MOST_PAIRS:
        raise InputError(
            f"{len(catalogue)} bearings times {steps} duty steps is above the limit of "
            f"{MOST_PAIRS:,}; shorten one of them"
        )
    families: dict[Hashable, list[Bearing]] = defaultdict(list)
    for bearing in catalogue:
        families[family(bearing)].append(bearing)
    found, batch = [], max(1, _PAIRS_AT_ONCE // steps)
    with quietly():
        for members in families.values():
            for start in range(0, len(members), batch):
                found += _judge(case, members[start : start + batch])

    def rank(candidate: Candidate) -> tuple[float, ...]:
        bearing = candidate.bearing
        size = bearing.outside_mm or math.inf, bearing.width_mm or math.inf
        return bool(candidate.faults), *size, bearing.dynamic_rating_N

    return sorted(found, key=rank)


def _judge(case: Case, bearings: list[Bearing]) -> list[Candidate]:
    duty, target, stack = case.duty, case.target, stacked(bearings)

    def each(values: Values) -> Values:
        return np.broadcast_to(values, (len(bearings), duty.durations.size))

    try:
        loads = each(life.equivalent_load(stack, duty.radial_N, duty.axial_N))
        conditions, thin = case.conditions(stack), np.zeros(len(bearings), dtype=bool)
        if case.lubrication and None not in (bearings[0].bore_mm, bearings[0].outside_mm):
            thin = each(duty.turning & (case.viscosity_ratios(stack) < 0.1)).any(axis=1)
        if conditions:
            conditions = np.maximum(conditions[0], 0.1), conditions[1]
        damage = damage_per_hour(stack, loads, duty.speeds_rpm, duty.durations, conditions).sum(
            axis=1
        )
    except InputError as error:
        return [Candidate(b, None, None, (*_misfits(b, case.space), str(error))) for b in bearings]
    with np.errstate(divide="ignore"):
        hours = (life.reliability_factor(target.reliability_percent) / damage).tolist()
    heavy = each(duty.turning & (loads > stack.dynamic_rating_N / 2)).any(axis=1)

    safeties: list[float | None] = [None] * len(bearings)
    light, unknown = np.zeros(len(bearings), dtype=bool), ""
    try:
        light = each(duty.turning & (loads < life.minimum_load(stack))).any(axis=1)
        safeties = each(life.static_safety(stack, duty.radial_N, duty.axial_N)).min(axis=1).tolist()
    except InputError as error:
        unknown = str(error)
    # Without a stated safety, the usual one for normal duty holds.
    least = target.static_safety or life.least_static_safety(stack)
    beyond = beyond_its_kind(stack, duty.radial_N, duty.axial_N)

    found = []
    for n, (bearing, safety) in enumerate(zip(bearings, safeties, strict=True)):
        faults = [*_misfits(bearing, case.space), *beyond]
        cautions: list[str] = []
        if thin[n]:
            faults.append("κ is below 0.1, so ISO 281 gives no life")
        elif target.life_hours and hours[n] < target.life_hours:
            faults.append(f"life is {hours[n]:,.0f} h, below {target.life_hours:,.0f} h")
        if safety is None:
            (faults if target.static_safety else cautions).append(unknown)
        elif safety < least:
            faults.append(f"static safety is {safety:.4g}, below {least:g}")
        if conditions and bearing.fatigue_limit_N is None:
            cautions.append("Cu is estimated from C0")
        if light[n]:
            cautions.append("P falls below the minimum load")
        if heavy[n]:
            cautions.append("P rises above C/2")
        found.append(
            Candidate(
                bearing, None if thin[n] else hours[n], safety, tuple(faults), tuple(cautions)
            )
        )
    return found


def _misfits(bearing: Bearing, space: Space) -> list[str]:
    faults = []
    for name, size, limit in (
        ("bore", bearing.bore_mm, space.bore_mm),
        ("outside diameter", bearing.outside_mm, space.max_outside_mm),
        ("width", bearing.width_mm, space.max_width_mm),
    ):
        if limit is None:
            continue
        if size is None:
            faults.append(f"its {name} is not given")
        elif size > limit + 0.005 or (name == "bore" and size < limit - 0.005):
            faults.append(
                f"{name} is {size:g} mm, {'not' if name == 'bore' else 'above'} {limit:g} mm"
            )
    return faults
