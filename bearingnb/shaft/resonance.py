"""The bending resonances of a shaft at rest, on the stiffness that its loaded bearings have."""

from collections.abc import Sequence

import numpy as np

from bearingnb._checks import Array
from bearingnb.shaft.beam import Beam
from bearingnb.shaft.parts import Mass, Support
from bearingnb.shaft.system import System
from bearingnb.sharing.fatigue import static_rating
from bearingnb.sharing.result import LoadSharing

LUMPS, MODES = 48, 4
# Below this share of its static rating, a bearing's stiffness says nothing about a real machine.
_SLACK = 1e-4
_RIGID_N_PER_MM = 1e10


def lumps(beam: Beam, masses: Sequence[Mass]) -> tuple[Array, Array]:
    """The places and masses of equal lengths of the shaft, and then of what it carries."""
    edges = np.linspace(beam.z[0], beam.z[-1], LUMPS + 1)
    own = np.diff(np.interp(edges, beam.shoulders, beam.masses_kg))
    places = [*(edges[1:] + edges[:-1]) / 2, *(mass.position_mm for mass in masses)]
    return np.array(places), np.array([*own, *(mass.mass_kg for mass in masses)])


def slack(supports: Sequence[Support], sharings: Sequence[LoadSharing | None]) -> list[int]:
    """The bearings without load, as on a vertical shaft. One that a thrust has lifted off stays
    free, if two others hold the shaft.
    """
    idle = [
        n
        for n, each in enumerate(sharings)
        if each and each.element_loads_N.sum() < _SLACK * static_rating(each.geometry)
    ]
    lifted = [n for n in idle if supports[n].facing]
    return [n for n in idle if n not in lifted or len(supports) - len(lifted) < 2]


def resonances_rpm(
    system: System, shift: Array, masses: Sequence[Mass], pinned: Sequence[int]
) -> Array:
    """From the flexibility at the lumps, in both planes."""
    stiffness = system.state(shift).stiffness[0]
    pins = np.isin(system.free, system.grid[list(pinned), :2])
    beam, (places, kg) = system.beam, lumps(system.beam, masses)
    nodes, units = beam.nodes(places), np.zeros((beam.z.size, places.size))
    units[nodes, np.arange(places.size)] = 1
    shapes = beam.bent(units, 0 * units)
    loading = system.at_supports(*shapes), system.resultants(units, 0 * units)
    pulls = np.zeros((system.grid.size, 2 * places.size))
    for n, plane in enumerate(system.planes):
        pulls[plane] = np.kron(np.eye(2)[n], system.bending.pull(*loading))
    # A bearing that floats in its clearance has no stiffness, and its resonance is then near 0.
    floor = 1e-13 * stiffness.max() * np.eye(len(stiffness))
    shifts = np.zeros_like(pulls)
    shifts[system.free] = np.linalg.solve(
        stiffness + floor + _RIGID_N_PER_MM * np.diag(pins), pulls[system.free]
    )
    rows = []
    for n, plane in enumerate(system.planes):
        here = np.eye(2)[n]
        held, left = system.bending.solved(
            shifts[plane], *(np.kron(here, part) for part in loading)
        )
        whole = np.kron(here, shapes[0][nodes]) + system.unit_shapes[0][nodes] @ held
        rows.append(whole + system.rigid_shapes[0][nodes] @ left)
    roots = np.sqrt(np.tile(kg, 2) / 1000)
    weighted = roots[:, None] * np.vstack(rows) * roots
    periods = np.linalg.eigvalsh((weighted + weighted.T) / 2)[::-1][:MODES]
    return np.asarray(30 / np.pi / np.sqrt(periods))
