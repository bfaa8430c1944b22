"""The working of one bearing on a solved shaft: what its tilt adds to the catalogue's method."""

import math
from functools import cached_property

import numpy as np

from bearingnb import sharing
from bearingnb._checks import Array, Values, quietly
from bearingnb.design.checked import Checked
from bearingnb.design.ideal import NO_LOAD_N, Harm, Ideal
from bearingnb.design.shafts.solved import Solved
from bearingnb.design.working import THICKEST_FILM, THINNEST_FILM
from bearingnb.errors import InputError
from bearingnb.sharing import LoadSharing

# Two rows that cannot align themselves are pinched by less than one row is.
_TWO_ROWS_ARCMIN = 2
_OF_THE_INTERIOR = "moment_N_m", "reference_life_hours", "load_on_shaft_kN", "life_on_shaft_hours"


class Seated(Checked):
    def __init__(self, solved: Solved, n: int) -> None:
        super().__init__(solved.cases[n])
        self.solved, self.number, self.seat = solved, n, solved.shaft.bearings[n]
        self.tilts_arcmin = np.array([60 * state.tilts_deg[n] for state in solved.states]).round(9)

    @cached_property
    def sharings(self) -> list[LoadSharing]:
        if self.number in self.solved.pins:
            raise InputError(self.solved.pins[self.number])
        return [each for state in self.solved.states if (each := state.sharings[self.number])]

    def shared(self, steps: Values) -> list[LoadSharing]:
        return [self.sharings[n] for n in np.ravel(steps)]

    @property
    def most_tilt_arcmin(self) -> float:
        inside = self.bearing.traits.interior
        assert inside
        if self.bearings[0].row_count > 1 and inside.outer != "sphere":
            return self.seat.max_tilt_arcmin or _TWO_ROWS_ARCMIN
        return self.seat.max_tilt_arcmin or inside.most_tilt_arcmin

    @cached_property
    def moments_N_mm(self) -> Array:
        return np.array([math.hypot(s.moment_N_mm, s.cross_moment_N_mm) for s in self.sharings])

    def _revolutions(self, found: LoadSharing) -> float:
        if found.max_element_load_N < NO_LOAD_N:
            return math.inf
        with quietly():
            return float(sharing.reference_life(found, self.bearings[0].dynamic_rating_N))

    @cached_property
    def reference_revs(self) -> Array:
        """L10r of each step, in millions."""
        return np.array([self._revolutions(each) for each in self.sharings])

    def hours_from(self, million_revs: Values) -> Array:
        with np.errstate(divide="ignore"):
            return self.hours(
                (self.time_shares * 60e-6 * self.duty.speeds_rpm / million_revs)[None]
            )

    @cached_property
    def modified_reference_revs(self) -> Array:
        kappa = self.each_step(self.steady().viscosity_ratios)[0].clip(THINNEST_FILM, THICKEST_FILM)
        conditions = self.each(self.contamination)[0], self.case.target.reliability_percent
        with quietly():
            revs = np.array(
                [
                    sharing.modified_reference_life(found, self.bearings[0], each, *conditions)
                    for found, each in zip(self.sharings, kappa, strict=True)
                ]
            )
        return np.where(np.isinf(self.reference_revs), np.inf, revs)

    @property
    def differs(self) -> bool:
        """Whether the shaft can load it otherwise than the catalogue supposes."""
        inside = self.sharings[0].geometry
        return not inside.aligns_itself or inside.clearance_mm < 0

    @cached_property
    def _ideal(self) -> Ideal:
        inside = self.sharings[0].geometry
        return Ideal(self.bearings[0], inside, max(inside.clearance_mm, 0))

    def _grown_N(self, loads_N: Array, harm: Harm) -> Array:
        forces = self.duty.radial_N, self.raceway_thrusts_N
        return (
            self._ideal.grown_N(loads_N, harm, self.sharings, *forces) if self.differs else loads_N
        )

    @cached_property
    def seated(self) -> Checked:
        """Under each step's P′, which adds to P what the shaft does to the reference life."""
        return self.under(self._grown_N(self.loads_N[0], self._ideal.fatigue))

    @cached_property
    def seated_safeties(self) -> Array:
        """Each step's s0, with what the shaft does to the heaviest ball or slice added to P0."""
        (rating,) = self.figures("static_rating_N")
        with np.errstate(divide="ignore"):
            loads = self._grown_N(self.static_loads_N[0], Ideal.heaviest)
            return np.asarray(self.each(rating)[0] / loads)

    @property
    def seated_hours(self) -> float:
        return self.seated.judged_hours

    def step(self, index: int) -> dict[str, float | None]:
        more: dict[str, float | None] = {"tilt_arcmin": float(self.tilts_arcmin[index])}
        more |= dict.fromkeys(_OF_THE_INTERIOR)
        if self.number not in self.solved.pins:
            more["moment_N_m"] = float(self.moments_N_mm[index]) / 1000
            if self.turning[index]:
                pace, seated = 60e-6 * self.duty.speeds_rpm[index], self.seated.step(index)
                basic = self.reliability_factor * (seated["basic_life_hours"] or 0)
                counted = self.seated.counts_life_factors
                more["reference_life_hours"] = float(self.reference_revs[index] / pace)
                more["load_on_shaft_kN"] = seated["equivalent_load_kN"]
                more["life_on_shaft_hours"] = seated["modified_life_hours"] if counted else basic
        return super().step(index) | more
