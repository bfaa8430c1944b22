"""The working of one bearing on a solved shaft: what its tilt adds to the catalogue's method."""

import math
from functools import cached_property

import numpy as np

from bearingnb import sharing
from bearingnb._checks import Array, Values, quietly
from bearingnb.design.checked import Checked
from bearingnb.design.shafts.solved import Solved
from bearingnb.design.working import THICKEST_FILM, THINNEST_FILM
from bearingnb.errors import InputError
from bearingnb.sharing import LoadSharing

# Fa / (Fr tan α) at which half of a row is loaded, as the catalogue's P = Fr supposes.
_HALF_LOADED = {"ball": 1.216, "roller": 1.26}
# Two rows that cannot align themselves are pinched by less than one row is.
_TWO_ROWS_ARCMIN = 2
_NO_LOAD_N = 1e-4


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

    @cached_property
    def parallel(self) -> dict[int, LoadSharing]:
        """Each loaded step with parallel rings, and for a single inclined row without end play."""
        geometry, found = self.sharings[0].geometry, {}
        half = _HALF_LOADED[self.bearing.traits.element] * (geometry.rows == 1)
        half *= math.tan(math.radians(geometry.contact_angle_deg))
        # Ribs carry their thrust, and the raceways none.
        thrusts = self.duty.axial_N * (geometry.traits.inclined or not geometry.has_line_contact)
        for n, (radial, axial) in enumerate(zip(self.duty.radial_N, thrusts, strict=True)):
            if (radial or axial) and not geometry.aligns_itself:
                with quietly():
                    found[n] = sharing.solve(
                        geometry, radial, max(axial, half * radial), tilt_deg=0
                    )
        return found

    @cached_property
    def life_shares(self) -> Array:
        """Each step's L10r over that with parallel rings, at most 1."""
        shares = np.ones_like(self.reference_revs)
        for n, ideal in self.parallel.items():
            if self.turning[n] and (revs := self._revolutions(ideal)) < math.inf:
                shares[n] = min(self.reference_revs[n] / revs, 1)
        return shares

    @cached_property
    def seated_safeties(self) -> Array:
        """Each step's s0, cut by as much as the heaviest ball or slice carries more here."""
        growth = np.ones(len(self.sharings))
        for n, ideal in self.parallel.items():
            growth[n] = max(self.sharings[n].slice_loads_N.max() / ideal.slice_loads_N.max(), 1)
        (rating,) = self.figures("static_rating_N")
        with np.errstate(divide="ignore"):
            return np.asarray(self.each(rating)[0] / (growth * self.static_loads_N[0]))

    @property
    def seated_hours(self) -> float:
        shares, _ = self.life_shares, self.judged_hours
        return float(self.reliability_factor * self.hours(self.life.damage / shares)[0])

    def step(self, index: int) -> dict[str, float | None]:
        more: dict[str, float | None] = {"tilt_arcmin": float(self.tilts_arcmin[index])}
        more |= dict.fromkeys(("moment_N_m", "reference_life_hours", "life_share"))
        if self.number not in self.solved.pins:
            more["moment_N_m"] = float(self.moments_N_mm[index]) / 1000
            if self.turning[index]:
                pace = 60e-6 * self.duty.speeds_rpm[index]
                more["reference_life_hours"] = float(self.reference_revs[index] / pace)
                more["life_share"] = float(self.life_shares[index])
        return super().step(index) | more
