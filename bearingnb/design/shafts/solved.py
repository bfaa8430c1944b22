"""A case's shaft, solved in each step, and the case that follows for each of its bearings."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from bearingnb import kinds, shaft, sharing
from bearingnb._checks import quietly
from bearingnb.design.case import Case
from bearingnb.design.checked import Checked
from bearingnb.design.shafts import forces
from bearingnb.design.shafts.inputs import PAIR_PRELOAD, Shaft, ShaftBearing
from bearingnb.errors import InputError
from bearingnb.geometry import Geometry

# A bearing's load below this share of the step's greatest is the solver's rounding.
_NOISE = 1e-7


@contextmanager
def naming(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


class Solved:
    """`cases` has one for each bearing, and `states` one for each step.

    `pins` has, by their numbers, the bearings without an interior and the reason for it.
    """

    def __init__(self, case: Case, whole: Shaft) -> None:
        self.shaft, self.pins, self.cases = whole, dict[int, str](), list[Case]()
        for n, seat in enumerate(whole.bearings):
            with naming(f"bearing {whole.names[n]}"):
                self.cases.append(self._own_case(case, n, seat))
                _check_thrust(seat, self.cases[n])
        _check_held(whole, self.cases)
        self._solve([own.geometry for own in self.cases])
        if any(own.mounting and own.geometry for own in self.cases):
            # The clearance follows from the temperature, and that hardly depends on it in turn.
            self._solve([own.geometry and Checked(own).geometry for own in self.cases])

    def _own_case(self, case: Case, n: int, seat: ShaftBearing) -> Case:
        geometry, used, fits = seat.geometry, case.lubrication, seat.mounting or case.mounting
        try:
            geometry = geometry or sharing.estimate_geometry(seat.bearing)
        except InputError as error:
            if _is_one_row_inclined(seat.bearing.traits, seat.bearing.row_count):
                raise
            self.pins[n] = str(error)
        if used and seat.surroundings:
            used = replace(used, temperature_C=None)
        if used and used.grease and self.shaft.gravity in ("left", "right"):
            used = replace(used, vertical=True)
        if fits and not fits.shaft_bore_mm:
            fits = replace(fits, shaft_bore_mm=self.shaft.section_at(seat.position_mm).bore_mm)
        return replace(
            case,
            shaft=None,
            bearing=seat.bearing,
            geometry=geometry,
            lubrication=used,
            mounting=fits,
            surroundings=seat.surroundings or case.surroundings,
        )

    def _solve(self, geometries: Sequence[Geometry | None]) -> None:
        whole, weights, self.states = self.shaft, forces.weights(self.shaft), []
        for n, step in enumerate(whole.steps):
            every = [*forces.applied(whole, step), *weights]
            thrust, supports = sum(force.z_N for force in every), []
            for name, seat, geometry in zip(whole.names, whole.bearings, geometries, strict=True):
                with naming(f"bearing {name}"):
                    supports.append(_support(seat, geometry, 1 if thrust >= 0 else -1))
            with naming(f"the shaft in {whole.timetable.place(n)}"), quietly():
                self.states.append(
                    shaft.solve(
                        whole.sections,
                        supports,
                        every,
                        masses=whole.masses,
                        start_mm=whole.start_mm,
                        shear=whole.shear,
                    )
                )
        loads = np.array([[(b.radial_N, b.z_N) for b in s.bearing_loads] for s in self.states])
        loads[abs(loads) < _NOISE * (abs(loads).max(axis=(1, 2), keepdims=True) + 1)] = 0
        for n, (radial, axial) in enumerate(loads.transpose(1, 2, 0)):
            duty = replace(whole.timetable, radial_N=radial, axial_N=axial)
            self.cases[n] = replace(self.cases[n], duty=duty)


def _is_one_row_inclined(traits: kinds.Kind, rows: int) -> bool:
    return bool(traits.interior and traits.interior.inclined and rows == 1)


def _is_rigid_along(geometry: Geometry | None) -> bool:
    return shaft.Support(0, geometry).has_no_axial_spring


def _support(seat: ShaftBearing, geometry: Geometry | None, pushed: int) -> shaft.Support:
    """Of two ribs that face each other, the one towards which the shaft is pushed holds it."""
    if seat.facing and not _is_rigid_along(geometry):
        return shaft.Support(
            seat.position_mm,
            geometry,
            facing=seat.facing,
            preload_N=seat.preload_N,
            spring=seat.spring,
            end_play_mm=seat.end_play_mm,
        )
    holds = seat.thrust == "both_ways" or seat.facing == pushed
    return shaft.Support(seat.position_mm, geometry, locating=holds)


def _check_thrust(seat: ShaftBearing, own: Case) -> None:
    bearing, geometry = own.rated_bearing, own.geometry
    rule, rows = bearing.traits.loads, geometry.rows if geometry else bearing.row_count
    if _is_one_row_inclined(bearing.traits, rows) and not seat.facing:
        raise InputError(
            "a single inclined row needs its thrust: to_the_left or to_the_right. Back to back, "
            "the left bearing takes it to the right. For a pair in one place, state rows = 2"
        )
    if seat.thrust in (None, "none"):
        return
    if isinstance(rule, kinds.RadialOnly):
        raise InputError(f"a {bearing.kind} bearing takes no thrust")
    if isinstance(rule, kinds.Ribbed) and not bearing.locating:
        raise InputError("it takes thrust only with ribs on both rings; if so, state locating=True")
    if seat.facing and _is_rigid_along(geometry) and seat.preload_N:
        without = "ribs take none" if geometry else "its interior cannot be estimated"
        raise InputError(f"a preload needs balls or inclined rollers of a known size; {without}")
    if seat.facing and rows > 1 and not _is_rigid_along(geometry):
        raise InputError(
            'two rows take thrust both ways; give "both_ways" or "none". ' + PAIR_PRELOAD
        )


def _check_held(whole: Shaft, cases: Sequence[Case]) -> None:
    seats = whole.bearings
    both = [seat for seat in seats if seat.thrust == "both_ways"]
    facings = [seat.facing for seat in seats if seat.facing]
    if not both and len(set(facings)) < 2:
        free = {1: " to the left", -1: " to the right"}[facings[0]] if facings else ""
        raise InputError(
            f"nothing locates the shaft, so it is free to slide{free}. Give one bearing thrust = "
            '"both_ways", or let one take it "to_the_left" and another "to_the_right"'
        )
    ribs = [
        s for s, own in zip(seats, cases, strict=True) if s.facing and _is_rigid_along(own.geometry)
    ]
    if ribs and (both or len(ribs) != 2 or len(facings) != 2):
        raise InputError(
            "a bearing that takes thrust one way by its ribs, or without a known interior, needs "
            "one other like it that faces it, and no third that takes thrust"
        )
    if sum(bool(seat.preload_N) for seat in seats) > 1:
        raise InputError("give preload_N at one bearing only; the others answer it")
    if any(seat.preload_N for seat in seats) and any(seat.end_play_mm for seat in seats):
        raise InputError("one bearing has preload_N and another end_play_mm; give only one")
