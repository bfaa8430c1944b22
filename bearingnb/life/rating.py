"""The basic rating life of ISO 281."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bearingnb._checks import Values, numbers, plain, together, warn
from bearingnb.bearing import Bearing


@dataclass(frozen=True)
class Life:
    """A fatigue life. It is infinite without load, and in hours also at standstill."""

    million_revs: Values
    hours: Values


def basic_life(bearing: Bearing, load_N: ArrayLike, speed_rpm: ArrayLike) -> Life:
    """The life L10 that 90 % of a batch of bearings reach under the equivalent load `load_N`.

    L10 = (C/P)^p million revolutions, with p = 3 for balls and 10/3 for rollers, and
    L10h = 10⁶ L10 / (60 n) hours. Valid up to P = C/2. Source: ISO 281:2007.

    >>> round(basic_life(Bearing("deep_groove_ball", 55300), 10000, 3000).hours)
    940
    """
    load, speed = together(
        load_N=numbers("load_N", load_N, at_least=0),
        speed_rpm=numbers("speed_rpm", speed_rpm, at_least=0),
    )
    rating = bearing.dynamic_rating_N
    if (load > rating / 2).any():
        warn(
            f"the equivalent load, {load.max() / 1000:.4g} kN, is above half the dynamic rating "
            f"of {rating / 1000:.4g} kN, where the life formula is no longer reliable"
        )
    # Adding zero turns −0.0 into 0.0, whose reciprocal is +∞.
    with np.errstate(divide="ignore", over="ignore"):
        million_revs = (rating / (load + 0.0)) ** bearing.life_exponent
        hours = million_revs * (1e6 / 60) / (speed + 0.0)
    return Life(plain(million_revs), plain(hours))
