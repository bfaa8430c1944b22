"""Where a loaded shaft settles on its bearings."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from bearingnb._checks import Array, each_of, number, one_of, quietly, warn
from bearingnb._display import Result
from bearingnb.errors import ConvergenceError, InputError
from bearingnb.loads.shaft import BearingLoad, Force
from bearingnb.shaft import resonance, shoulder
from bearingnb.shaft.arrangement import settled
from bearingnb.shaft.beam import Beam
from bearingnb.shaft.parts import Mass, Section, Support
from bearingnb.shaft.system import System
from bearingnb.sharing.result import LoadSharing, tilted_sharing


@dataclass(frozen=True, eq=False, repr=False)
class ShaftState(Result):
    """The tuples and `tilts_deg` have an entry for each support, in the order given.

    A sharing's directions are the shaft's x and y, in place of along and across the radial load,
    and its axial one is its bearing's facing. A pin has None. `resonances_rpm` holds the lowest
    four, of both planes together, without the gyroscopic effect. `supports` has what was assumed
    filled in.
    """

    bearing_loads: tuple[BearingLoad, ...]
    sharings: tuple[LoadSharing | None, ...]
    tilts_deg: Array
    positions_mm: Array
    deflection_x_mm: Array
    deflection_y_mm: Array
    resonances_rpm: Array
    assumptions: tuple[str, ...]
    sections: tuple[Section, ...]
    supports: tuple[Support, ...]
    masses: tuple[Mass, ...]

    def deflection_mm(self, position_mm: float) -> float:
        """How far the axis has moved sideways there. It is exact at a force or a support."""
        z = self.positions_mm
        place = number("position_mm", position_mm, at_least=z[0], at_most=z[-1])
        return float(abs(np.interp(place, z, self.deflection_x_mm + 1j * self.deflection_y_mm)))


def _on_the_shaft(name: str, places: Sequence[float], start: float, end: float) -> None:
    slack = 1e-9 * (end - start)
    for place in places:
        if not start - slack <= number("position_mm", place) <= end + slack:
            raise InputError(
                f"a {name} is at {place:g} mm, but the shaft runs from {start:g} to {end:g} mm",
                about="position_mm",
            )


def solve(
    sections: Iterable[Section],
    supports: Iterable[Support],
    forces: Iterable[Force],
    *,
    masses: Iterable[Mass] = (),
    start_mm: float = 0,
    shear: bool = False,
) -> ShaftState:
    """The loads, tilts and load sharing of a shaft's bearings, with its deflection and resonances.

    The shaft is a steel beam, and each bearing has five freedoms, as in `sharing.solve`. The
    housing is rigid, and the shaft's own weight is left out.

    Parameters
    ----------
    sections : list of Section
        From the left end.
    supports : list of Support
        Two or more.
    forces : list of loads.Force
        Each with single numbers.
    masses : list of Mass, optional
        What the shaft carries, for its resonances.
    start_mm : float, optional
        The position of the left end.
    shear : bool, optional
        Whether the shaft also deforms in shear, as Timoshenko's beam does. That matters for the
        deflection of a span shorter than about ten diameters.

    Returns
    -------
    ShaftState
        What each bearing carries, and the shaft's shape.

    References
    ----------
    The beam of Euler and Bernoulli, and ISO 16281:2025 for the bearings.

    Examples
    --------
    >>> found = solve([Section(300, 40)], [Support(0), Support(300)], [Force(100, y_N=3000)])
    >>> [round(load.radial_N) for load in found.bearing_loads]
    [2000, 1000]
    """
    lengths = each_of("sections", sections, Section)
    if not lengths:
        raise InputError("sections is empty; the shaft needs at least one")
    held, notes = settled(each_of("supports", supports, Support))
    loads = [forces] if isinstance(forces, Force) else each_of("forces", forces, Force)
    carried, start = each_of("masses", masses, Mass), number("start_mm", start_mm)
    one_of("shear", shear, (False, True))
    end = start + sum(section.length_mm for section in lengths)
    parts = {"support": held, "force": loads, "mass": carried}
    places = {name: [part.position_mm for part in each] for name, each in parts.items()}
    for name, each in places.items():
        _on_the_shaft(name, each, start, end)
    if any(mass.polar_kg_m2 or mass.diametral_kg_m2 for mass in carried):
        notes.append("the masses' moments of inertia are left out of the resonances")
    bare = Beam(lengths, start, [], shear)
    nodes = [*places["support"], *places["force"], *resonance.lumps(bare, carried)[0]]
    system = System(Beam(lengths, start, nodes, shear), held)
    try:
        return _loaded(system, loads, carried, notes)
    except ConvergenceError:
        raise InputError(_no_rest(system, loads)) from None


def _no_rest(system: System, loads: Sequence[Force]) -> str:
    """With what a spring would have to hold, if spacers in the springs' places give rest."""
    sprung = [n for n, support in enumerate(system.supports) if support.spring]
    spaced = [replace(s, spring=False, preload_N=0) if s.spring else s for s in system.supports]
    with suppress(ConvergenceError), quietly():
        if sprung:
            found = _loaded(System(system.beam, spaced), loads, (), []).bearing_loads
            pushed = sum(abs(found[n].z_N) for n in sprung)
            return (
                "the shaft finds no rest: the forces push it off a spring. That at "
                f"{system.supports[sprung[0]].position_mm:g} mm gives "
                f"{sum(system.supports[n].preload_N for n in sprung):,.0f} N, but a spacer in its "
                f"place would carry {pushed:,.0f} N, with the thrust that radial loads induce"
            )
    return "the shaft finds no rest on these bearings: they cannot hold its tilt"


def _loaded(
    system: System, loads: Sequence[Force], masses: Sequence[Mass], notes: list[str]
) -> ShaftState:
    beam, grid = system.beam, system.grid
    forces, couples = np.zeros((beam.z.size, 3)), np.zeros((beam.z.size, 2))
    for load in loads:
        node = beam.nodes(load.position_mm)
        forces[node] += load.x_N, load.y_N, load.z_N
        couples[node] -= load.z_N * np.array([load.offset_x_mm, load.offset_y_mm])
    shapes = beam.bent(forces[:, :2], couples)
    bending = system.at_supports(*shapes), system.resultants(forces[:, :2], couples)
    stretching = beam.stretched(forces[:, 2:])[system.nodes], forces[:, 2:].sum(axis=0)[None]
    pulls, planes = np.zeros(grid.size), np.column_stack(system.planes)
    pulls[planes], pulls[grid[:, 2:3]] = (
        system.bending.pull(*bending),
        system.stretching.pull(*stretching),
    )

    shift = system.balance(pulls, system.preloaded())
    whole = system.whole(shift)
    held, left = system.bending.solved(whole[planes], *bending)
    thrusts = system.stretching.solved(whole[grid[:, 2:3]], *stretching)[0]
    deflections = shapes[0] + system.unit_shapes[0] @ held + system.rigid_shapes[0] @ left
    sharings: list[LoadSharing | None] = [None] * len(grid)
    on_bearings = -np.column_stack([held[: len(grid)], thrusts])
    for n, rings in system.rings.items():
        own = system.bearing_shift(n, shift)
        sharings[n] = each = tilted_sharing(rings, own, rings.state(own), ())
        if shoulder.climbs_down(each):
            warn(f"at {system.supports[n].position_mm:g} mm, {shoulder.words(each)}")
    slack = resonance.slack(system.supports, sharings)
    notes += [
        f"the bearing at {system.supports[n].position_mm:g} mm carries next to nothing; for the "
        "resonances it is a rigid pin, since any vibration would seat it"
        for n in slack
    ]
    return ShaftState(
        bearing_loads=tuple(BearingLoad(*(each + 0.0).tolist()) for each in on_bearings),
        sharings=tuple(sharings),
        tilts_deg=np.degrees(np.hypot(*whole[grid[:, 3:5]].T) / system.lever),
        positions_mm=beam.z,
        deflection_x_mm=deflections[:, 0],
        deflection_y_mm=deflections[:, 1],
        resonances_rpm=resonance.resonances_rpm(system, shift, masses, slack),
        assumptions=tuple(notes),
        sections=tuple(beam.sections),
        supports=tuple(system.supports),
        masses=tuple(masses),
    )
