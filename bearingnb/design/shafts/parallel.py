"""The catalogue's bearing: parallel rings, no preload, and half of an inclined row loaded."""

import math
from collections.abc import Callable
from dataclasses import replace

from bearingnb import sharing
from bearingnb._checks import quietly
from bearingnb.geometry import Geometry
from bearingnb.sharing import LoadSharing
from bearingnb.sharing.fatigue import static_rating

# Fa / (Fr tan α) at which half of a row is loaded, as the catalogue's P = Fr supposes.
_HALF_LOADED = {"ball": 1.216, "roller": 1.26}
_CLOSE, _MOST_ROUNDS = 1e-3, 12

Harm = Callable[[LoadSharing], float]


def _solved(geometry: Geometry, radial_N: float, axial_N: float) -> LoadSharing:
    half = _HALF_LOADED["ball" if geometry.has_balls else "roller"] * (geometry.rows == 1)
    half *= math.tan(math.radians(geometry.contact_angle_deg))
    loose = replace(geometry, clearance_mm=max(geometry.clearance_mm, 0))
    with quietly():
        return sharing.solve(loose, radial_N, max(axial_N, half * radial_N), tilt_deg=0)


def load_factor(
    real: LoadSharing, radial_N: float, axial_N: float, harm: Harm, least: float
) -> float:
    """By how much these forces must grow to do the catalogue's bearing the real one's harm.

    `harm` grows about as the load does. Past the static rating it is taken to do so exactly.
    """
    geometry, wanted, factor = real.geometry, harm(real), 1.0
    most = max(static_rating(geometry) / math.hypot(radial_N, axial_N), 1)
    for _ in range(_MOST_ROUNDS):
        tried = min(factor, most)
        ideal = harm(_solved(geometry, tried * radial_N, tried * axial_N))
        factor = max(tried * wanted / ideal, least)
        if abs(factor / tried - 1) < _CLOSE or tried == most < factor:
            break
    return factor
