"""The X and Y factors of ISO 281 and ISO 76 that a catalogue row does not print."""

from typing import NamedTuple

import numpy as np

from bearingnb._checks import Array, one_of, warn
from bearingnb.bearing import Bearing, needed
from bearingnb.errors import InputError

# Deep groove ball bearings with normal clearance: f0 Fa/C0, e, Y.
_DEEP_GROOVE = np.array(
    [
        [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89],
        [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44],
        [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00],
    ]
)


class AngularFactors(NamedTuple):
    """X, Y and Y0 are for one row; Y1, X2 and Y2 for two opposed rows."""

    e: float
    X: float
    Y: float
    Y0: float
    Y1: float
    X2: float
    Y2: float


_ANGULAR = {
    25: AngularFactors(0.68, 0.41, 0.87, 0.38, 0.92, 0.67, 1.41),
    30: AngularFactors(0.80, 0.39, 0.76, 0.33, 0.78, 0.63, 1.24),
    35: AngularFactors(0.95, 0.37, 0.66, 0.29, 0.66, 0.60, 1.07),
    40: AngularFactors(1.14, 0.35, 0.57, 0.26, 0.55, 0.57, 0.93),
}


def has_two_rows(bearing: Bearing) -> bool:
    if bearing.kind in ("angular_contact_ball", "tapered_roller"):
        return bearing.Y1 is not None or bearing.Y2 is not None
    return bearing.kind in ("self_aligning_ball", "spherical_roller")


def angular_factors(bearing: Bearing) -> AngularFactors:
    """The row for the bearing's contact angle, or else for its e, or else for 40°."""
    if bearing.contact_angle_deg is not None:
        one_of("contact_angle_deg", bearing.contact_angle_deg, _ANGULAR)
        return _ANGULAR[int(bearing.contact_angle_deg)]
    if bearing.e is None:
        return _ANGULAR[40]
    for row in _ANGULAR.values():
        if abs(row.e - bearing.e) < 0.03:
            return row
    listed = ", ".join(f"{row.e} ({angle}°)" for angle, row in _ANGULAR.items())
    raise InputError(f"e is {bearing.e:g}; for an angular_contact_ball it must be one of {listed}")


def deep_groove_factors(bearing: Bearing, radial: Array, axial: Array) -> tuple[Array, Array]:
    """e and Y, which change with the axial load because the contact angle does."""
    if bearing.e is not None and bearing.Y is not None:
        return np.asarray(bearing.e), np.asarray(bearing.Y)
    purpose = "the equivalent load under axial load"
    relative = needed(bearing, "f0", purpose) * axial / needed(bearing, "static_rating_N", purpose)
    loads, e, Y = _DEEP_GROOVE
    # Below the table the factors matter only once Fa/Fr passes the smallest e.
    outside = (relative > loads[-1]) | ((relative < loads[0]) & (axial > e[0] * radial))
    if outside.any():
        warn(
            f"f0·Fa/C0 is {relative[outside].flat[0]:.3g}, outside the table's {loads[0]} to "
            f"{loads[-1]}; e and Y are taken from its nearest end"
        )
    return np.interp(relative, loads, e), np.interp(relative, loads, Y)
