"""The working of one bearing on a solved shaft: what its tilt adds to the catalogue's method."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from bearingnb import sharing
from bearingnb._checks import Array, Values, quietly
from bearingnb.design.checked import Checked
from bearingnb.design.shafts import parallel
from bearingnb.design.shafts.solved import Solved
from bearingnb.design.working import THICKEST_FILM, THINNEST_FILM
from bearingnb.errors import InputError
from bearingnb.sharing import LoadSharing

# Two rows that cannot align themselves are pinched by less than one row is.
_TWO_ROWS_ARCMIN = 2
_NO_LOAD_N = 1e-4
# Under a preload alone, the search for the load that is like it starts from this share of C.
_FIRST_GUESS = 0.01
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
        if found.max_element_load_N < _NO_LOAD_N:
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

    def _alike(self, harm: parallel.Harm, steps: Values) -> Checked:
        """The catalogue's bearing under the forces that harm it as much, but never under less."""
        radial, axial = self.duty.radial_N.copy(), self.duty.axial_N.copy()
        for n in np.flatnonzero(steps * self.differs):
            real, thrust = self.sharings[n], self.raceway_thrusts_N[n]
            if real.max_element_load_N < _NO_LOAD_N:
                continue
            if radial[n] or thrust:
                factor = parallel.load_factor(real, radial[n], thrust, harm, least=1)
                radial[n], axial[n] = factor * radial[n], factor * axial[n]
            elif real.geometry.clearance_mm < 0 or self.tilts_arcmin[n]:
                guess = _FIRST_GUESS * self.bearings[0].dynamic_rating_N
                radial[n] = guess * parallel.load_factor(real, guess, 0, harm, least=0)
        return Checked(replace(self.case, duty=replace(self.duty, radial_N=radial, axial_N=axial)))

    @cached_property
    def seated(self) -> Checked:
        """Under each step's P′, which gives the catalogue's bearing this one's reference life."""
        power = -1 / self.bearings[0].life_exponent
        alike = self._alike(lambda found: self._revolutions(found) ** power, self.turning)
        return self.under(alike.loads_N[0])

    @cached_property
    def seated_safeties(self) -> Array:
        """Each step's s0 under the forces that load the heaviest ball or slice as much."""
        (rating,) = self.figures("static_rating_N")
        alike = self._alike(_heaviest_N, np.ones_like(self.turning))
        with np.errstate(divide="ignore"):
            return np.asarray(self.each(rating)[0] / alike.static_loads_N[0])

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


def _heaviest_N(found: LoadSharing) -> float:
    return float(found.slice_loads_N.max())
