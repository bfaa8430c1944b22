"""The bearing that a catalogue supposes, and the load that stands for a real one's excess harm."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from bearingnb import sharing
from bearingnb._checks import Array, Values, quietly
from bearingnb.bearing import Bearing
from bearingnb.geometry import Geometry
from bearingnb.sharing import LoadSharing
from bearingnb.sharing.fatigue import static_rating

# Fa / (Fr tan α) at which half of a row is loaded, as the catalogue's P = Fr supposes.
_HALF_LOADED = {"ball": 1.216, "roller": 1.26}
_SHARES_OF_C0 = np.geomspace(1e-4, 1, 25)
NO_LOAD_N = 1e-4

# Something that grows about as the load does.
Harm = Callable[[LoadSharing], Values]


class Ideal:
    """The same interior with parallel rings and this clearance, and an inclined row half loaded."""

    def __init__(self, bearing: Bearing, geometry: Geometry, clearance_mm: float) -> None:
        self.bearing, self.geometry = bearing, replace(geometry, clearance_mm=clearance_mm)
        self._radial_N = _SHARES_OF_C0 * static_rating(self.geometry)
        self._under_radial = self._solved(self._radial_N, 0)

    def _solved(self, radial_N: Array, axial_N: Values) -> LoadSharing:
        half = _HALF_LOADED[self.bearing.traits.element] * (self.geometry.rows == 1)
        half *= math.tan(math.radians(self.geometry.contact_angle_deg))
        with quietly():
            thrust = np.maximum(axial_N, half * radial_N)
            return sharing.solve(self.geometry, radial_N, thrust, tilt_deg=0)

    def fatigue(self, found: LoadSharing) -> Values:
        with quietly():
            revs = sharing.reference_life(found, self.bearing.dynamic_rating_N)
        return np.asarray(revs) ** (-1 / self.bearing.life_exponent)

    @staticmethod
    def heaviest(found: LoadSharing) -> Values:
        return found.slice_loads_N.max(axis=(-2, -1))

    def _as_radial_N(self, harm: Harm, found: LoadSharing) -> Values:
        """The radial load that harms this bearing as much."""
        known, wanted = harm(self._under_radial), harm(found)
        loaded = found.max_element_load_N > NO_LOAD_N
        place = np.log(np.where(loaded, wanted, 1))
        return (
            loaded
            * wanted
            * np.exp(np.interp(place, np.log(known), np.log(self._radial_N / known)))
        )

    def grown_N(
        self, loads_N: Array, harm: Harm, real: list[LoadSharing], radial_N: Array, axial_N: Array
    ) -> Array:
        """The catalogue's loads, with the damage added that the real sharings do beyond this one's.

        A ratio would not do: the catalogue's factors and the interior weigh a thrust differently,
        so under a preload the direction of a negligible force would decide the life.
        """
        felt = np.hstack([self._as_radial_N(harm, each) for each in real])
        supposed = self._as_radial_N(harm, self._solved(radial_N, axial_N))
        power = self.bearing.life_exponent
        return np.asarray(
            (loads_N**power + np.maximum(felt**power - supposed**power, 0)) ** (1 / power)
        )
