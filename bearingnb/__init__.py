"""Calculations for rolling bearings, in N, mm, MPa, rpm, degrees, °C and hours."""

from bearingnb import examples, life
from bearingnb.bearing import Bearing
from bearingnb.errors import ConvergenceError, InputError, ValidityWarning

__all__ = [
    "Bearing",
    "ConvergenceError",
    "InputError",
    "ValidityWarning",
    "examples",
    "life",
]
