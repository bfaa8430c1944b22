"""Equivalent loads: one number in place of a radial and an axial force."""

import warnings
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from bearingnb._checks import Array, Values, force_pair, instance, plain, warn
from bearingnb.bearing import Bearing, given, needed
from bearingnb.errors import InputError, ValidityWarning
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


def static_equivalent_load(bearing: Bearing, radial_N: ArrayLike, axial_N: ArrayLike) -> Values:
    """The static equivalent load P0 in N: the pure load that would press an element as hard.

    P0 = X0 Fr + Y0 Fa, and never below Fr. X0 is 0.6 for a deep groove bearing, 0.5 for one
    inclined row and 1 for two. A thrust bearing has Fa + 2.7 Fr. Source: ISO 76.

    >>> from bearingnb.examples import SKF_7212_BECBP
    >>> static_equivalent_load(SKF_7212_BECBP, radial_N=10000, axial_N=0)
    10000.0
    """
    radial, axial = carried_loads(bearing, radial_N, axial_N)
    if bearing.is_thrust:
        return plain(axial + 2.7 * radial)
    if bearing.kind == "cylindrical_roller" or not axial.any():
        return plain(radial.copy())
    rows = 1 + has_two_rows(bearing)
    if bearing.kind == "deep_groove_ball":
        X0, Y0 = 0.6, given(bearing.Y0, 0.5)
    elif bearing.kind == "angular_contact_ball":
        X0, Y0 = 0.5 * rows, given(bearing.Y0, rows * angular_factors(bearing).Y0)
    else:
        X0, Y0 = 0.5 * rows, needed(bearing, "Y0", "the static load under axial load")
    return plain(np.maximum(X0 * radial + Y0 * axial, radial))


def matched_pair(bearing: Bearing) -> Bearing:
    """Two angular contact or tapered bearings, back to back or face to face, as one bearing.

    C grows by 2^0.7 for balls and 2^(7/9) for rollers, and C0 and Cu double. Source: ISO 281.

    >>> from bearingnb.examples import SKF_7212_BECBP
    >>> matched_pair(SKF_7212_BECBP).Y2
    0.93
    """
    instance("bearing", bearing, Bearing)
    if bearing.kind not in ("angular_contact_ball", "tapered_roller") or has_two_rows(bearing):
        raise InputError(
            f"kind is {bearing.kind}; a pair is made of single-row angular_contact_ball or "
            "tapered_roller bearings"
        )
    if bearing.has_balls:
        row = angular_factors(bearing)
        e, Y1, Y2, Y0 = bearing.e or row.e, row.Y1, row.Y2, bearing.Y0 or row.Y0
    else:
        cotangent = needed(bearing, "Y", "a matched pair") / 0.4
        e, Y1, Y2 = bearing.e or 1.5 / cotangent, 0.45 * cotangent, 0.67 * cotangent
        Y0 = bearing.Y0 or 0.22 * cotangent
    return replace(
        bearing,
        dynamic_rating_N=bearing.dynamic_rating_N * 2 ** (0.7 if bearing.has_balls else 7 / 9),
        static_rating_N=bearing.static_rating_N and 2 * bearing.static_rating_N,
        fatigue_limit_N=bearing.fatigue_limit_N and 2 * bearing.fatigue_limit_N,
        width_mm=bearing.width_mm and 2 * bearing.width_mm,
        e=e,
        Y=None,
        Y1=Y1,
        Y2=Y2,
        Y0=2 * Y0,
    )


def carried_loads(bearing: Bearing, radial_N: ArrayLike, axial_N: ArrayLike) -> tuple[Array, Array]:
    """Check that this kind of bearing can take these forces at all."""
    instance("bearing", bearing, Bearing)
    radial, axial = force_pair(radial_N, axial_N)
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


def beyond_its_kind(bearing: Bearing, radial: Array, axial: Array) -> list[str]:
    """The limit of its kind that these loads pass, if any, in words."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", ValidityWarning)
            carried_loads(bearing, radial, axial)
    except ValidityWarning as warning:
        return [str(warning)]
    return []


def _single_row_factors(
    bearing: Bearing, radial: Array, axial: Array
) -> tuple[Values, float, Values]:
    if bearing.kind == "deep_groove_ball":
        e, Y = deep_groove_factors(bearing, radial, axial)
        return e, 0.56, Y
    if bearing.kind == "angular_contact_ball":
        row = angular_factors(bearing)
        return bearing.e or row.e, row.X, given(bearing.Y, row.Y)
    if bearing.kind == "cylindrical_roller":
        return given(bearing.e, 0.2), 0.92, given(bearing.Y, 0.6)
    # Tapered: e = 1.5 tan α and Y = 0.4 cot α, so Y alone is enough.
    tapered_Y = needed(bearing, "Y", _PURPOSE)
    return given(bearing.e, 0.6 / tapered_Y), 0.4, tapered_Y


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
