"""Equivalent loads: one number in place of a radial and an axial force."""

import numpy as np
from numpy.typing import ArrayLike

from bearingnb._checks import Array, Values, numbers, plain, together, warn
from bearingnb.bearing import Bearing, needed
from bearingnb.errors import InputError
from bearingnb.life.factors import angular_factors, deep_groove_factors, has_two_rows

_PURPOSE = "the equivalent load under axial load"


def equivalent_load(bearing: Bearing, radial_N: ArrayLike, axial_N: ArrayLike) -> Values:
    """The dynamic equivalent load P in N: the pure load that would give the same life.

    P = Fr + Y1 Fa up to Fa/Fr = e (Y1 is 0 for a single row), and X Fr + Y2 Fa beyond.
    A thrust ball bearing has P = Fa, and a spherical roller thrust bearing Fa + 1.2 Fr.
    Both forces are magnitudes in N. Source: ISO 281:2007, as the makers' catalogues print it.

    >>> from bearingnb.examples import SKF_22212_E
    >>> equivalent_load(SKF_22212_E, radial_N=4000, axial_N=500)
    5400.0
    """
    radial, axial = carried_loads(bearing, radial_N, axial_N)
    if bearing.is_thrust:
        return plain(axial + 1.2 * radial)
    if not axial.any():
        return plain(radial.copy())
    if has_two_rows(bearing):
        return plain(_two_row_load(bearing, radial, axial))
    e, X, Y = _single_row_factors(bearing, radial, axial)
    return plain(np.where(axial > e * radial, X * radial + Y * axial, radial))


def carried_loads(bearing: Bearing, radial_N: ArrayLike, axial_N: ArrayLike) -> tuple[Array, Array]:
    """Check that this kind of bearing can take these forces at all."""
    hint = "Give the size of the force, without its sign."
    radial, axial = together(
        radial_N=numbers("radial_N", radial_N, at_least=0, hint=hint),
        axial_N=numbers("axial_N", axial_N, at_least=0, hint=hint),
    )
    if bearing.kind == "thrust_ball" and radial.any():
        raise InputError(
            f"radial_N is {radial.max():g}; a thrust_ball bearing cannot carry radial load"
        )
    if bearing.kind == "spherical_roller_thrust" and (radial > 0.55 * axial).any():
        warn("radial_N is above 0.55 times axial_N, the limit of a spherical roller thrust bearing")
    if bearing.kind == "cylindrical_roller" and axial.any():
        if not bearing.locating:
            raise InputError(
                f"axial_N is {axial.max():g}; a non-locating cylindrical_roller bearing cannot "
                "carry axial load (set locating=True if both rings have ribs)"
            )
        if (axial > 0.5 * radial).any():
            warn("axial_N is above half of radial_N, the limit of a cylindrical roller bearing")
    return radial, axial


def _single_row_factors(
    bearing: Bearing, radial: Array, axial: Array
) -> tuple[Values, float, Values]:
    if bearing.kind == "deep_groove_ball":
        e, Y = deep_groove_factors(bearing, radial, axial)
        return e, 0.56, Y
    if bearing.kind == "angular_contact_ball":
        row = angular_factors(bearing)
        return bearing.e or row.e, row.X, bearing.Y or row.Y
    if bearing.kind == "cylindrical_roller":
        return bearing.e or 0.2, 0.92, bearing.Y or 0.6
    # Tapered: e = 1.5 tan α and Y = 0.4 cot α, so Y alone is enough.
    tapered_Y = needed(bearing, "Y", _PURPOSE)
    return bearing.e or 0.6 / tapered_Y, 0.4, tapered_Y


def _two_row_load(bearing: Bearing, radial: Array, axial: Array) -> Array:
    if bearing.kind == "angular_contact_ball":
        row = angular_factors(bearing)
        e, X = bearing.e or row.e, row.X2
    else:
        combined = ((radial > 0) & (axial > 0)).any()
        e = needed(bearing, "e", _PURPOSE) if combined else 1.0
        X = 0.65 if bearing.has_balls else 0.67
    steep = axial > e * radial
    Y1 = needed(bearing, "Y1", _PURPOSE) if (~steep & (axial > 0)).any() else 0.0
    Y2 = needed(bearing, "Y2", _PURPOSE) if steep.any() else 0.0
    return np.where(steep, X * radial + Y2 * axial, radial + Y1 * axial)
