"""Limits on a bearing's load other than fatigue."""

from bearingnb.bearing import Bearing, needed
from bearingnb.errors import InputError


def permissible_axial_load(bearing: Bearing) -> float:
    """The axial load in N that an adapter sleeve holds by friction on a plain shaft.

    Fap = 3 B d, with the width B and bore d in mm. It limits the mounting, not the bearing:
    against a shaft shoulder it does not apply. Source: SKF, Rolling bearings (2018), for
    spherical roller and self-aligning ball bearings.

    >>> from bearingnb.examples import SKF_22212_E
    >>> permissible_axial_load(SKF_22212_E)
    5040.0
    """
    if bearing.kind not in ("spherical_roller", "self_aligning_ball"):
        raise InputError(
            f"kind is {bearing.kind}; the adapter sleeve rule is for spherical_roller and "
            "self_aligning_ball bearings"
        )
    purpose = "the permissible axial load"
    return 3 * needed(bearing, "width_mm", purpose) * needed(bearing, "bore_mm", purpose)


def minimum_load(bearing: Bearing) -> float:
    """The equivalent load in N below which the rolling elements may skid instead of rolling.

    0.01 C0 for a spherical roller bearing; otherwise the general guide of 0.01 C for balls and
    0.02 C for rollers. High speeds need more. Source: SKF, Rolling bearings (2018).

    >>> from bearingnb.examples import SKF_22212_E
    >>> minimum_load(SKF_22212_E)
    1660.0
    """
    if bearing.kind == "spherical_roller":
        return 0.01 * needed(bearing, "static_rating_N", "the minimum load")
    return (0.01 if bearing.has_balls else 0.02) * bearing.dynamic_rating_N
