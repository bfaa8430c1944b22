"""Rings that may tilt, with straight rollers cut into slices, after ISO 16281.

A displacement has five parts, as in `rings`: its last two are a tilt times the pitch radius.
"""

import numpy as np

from bearingnb._checks import Array, count
from bearingnb.geometry import Geometry
from bearingnb.sharing.rings import Rings, State

SLICES = 41


def slices_for(geometry: Geometry, asked: int | None) -> int | None:
    """None if the rollers may stay whole. A profile cannot act without slices."""
    if asked is None:
        return None if geometry.profile_um is None else SLICES
    return count("slices", asked, at_least=3, at_most=1001)


def slice_centres_mm(geometry: Geometry, slices: int) -> Array:
    return geometry.length_mm * ((np.arange(slices) + 0.5) / slices - 0.5)


def profile_mm(geometry: Geometry, x: Array) -> Array:
    """How far a roller's radius falls short of a cylinder's, at x from its middle."""
    length, diameter = geometry.length_mm, geometry.element_diameter_mm
    if geometry.profile_um is not None:
        places = np.linspace(-length / 2, length / 2, len(geometry.profile_um))
        return np.asarray(np.interp(x, places, geometry.profile_um) / 1000)
    factor, curved = 0.00045 if geometry.traits.inclined else 0.00035, length
    if not geometry.traits.inclined and length > 2.5 * diameter:
        factor, curved = 0.0005, 2.5 * diameter
    along = np.maximum(2 * abs(x) - length + curved, 0) / curved
    return np.asarray(-factor * diameter * np.log1p(-(along**2)))


def row_places_mm(geometry: Geometry) -> Array:
    """Along the shaft. The first row takes the thrust, so back to back it stands behind."""
    if geometry.rows == 1 or geometry.aligns_itself:
        return np.zeros(geometry.rows)
    usual = 1.3 * (geometry.element_diameter_mm if geometry.has_balls else geometry.length_mm)
    spacing = usual if geometry.row_spacing_mm is None else geometry.row_spacing_mm
    return np.array([-spacing / 2, spacing / 2])


class Sliced(Rings):
    """Its state has a load for each slice. An element with a point contact is one slice."""

    def __init__(self, geometry: Geometry, cage_angle_deg: float, slices: int = SLICES) -> None:
        super().__init__(geometry, cage_angle_deg, free_tilt=True)
        self.geometry, self.arm_mm = geometry, geometry.pitch_diameter_mm / 2
        self.slices = cuts = slices if geometry.has_line_contact else 1
        along = np.tile(slice_centres_mm(geometry, cuts), self.positions_deg.size)
        self._relief = 2 * profile_mm(geometry, along) if geometry.has_line_contact else 0
        self._sin = np.repeat(self._sin, cuts)
        self._radial, self._axial = (
            np.repeat(m, cuts, axis=1) for m in (self._radial, self._axial)
        )
        rows = np.repeat(row_places_mm(geometry), geometry.elements_per_row * cuts)
        self._radial[3:] = -self._radial[:2] * (rows + along * self._cos) / self.arm_mm
        self._axial[3:] *= (1 - along * self._sin / self.arm_mm) * (not geometry.aligns_itself)
        self._law = self._slice_law

    def _slice_law(self, deflection: Array) -> tuple[Array, Array]:
        loads, rates = self.spring.load_and_rate(deflection - self._relief)
        return loads / self.slices, rates / self.slices


class Held(Sliced):
    """The shaft imposes a tilt in the plane of the radial load, and three freedoms are left."""

    def hold(self, tilts_rad: Array) -> None:
        self._rims = np.column_stack([self.arm_mm * tilts_rad, 0 * tilts_rad])

    def whole(self, shift: Array) -> Array:
        return np.hstack([shift, self._rims])

    def whole_state(self, shift: Array) -> State:
        return super().state(self.whole(shift))

    def state(self, shift: Array) -> State:
        found = self.whole_state(shift)
        return found._replace(force=found.force[:, :3], stiffness=found.stiffness[:, :3, :3])
