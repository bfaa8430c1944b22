"""Calculations for rolling bearings, in N, mm, MPa, rpm, degrees, °C and hours."""

from bearingnb import contact, design, ehl, examples, life, loads, lubrication, sharing
from bearingnb.bearing import Bearing
from bearingnb.errors import ConvergenceError, InputError, ValidityWarning
from bearingnb.geometry import Geometry
from bearingnb.material import Material

__all__ = [
    "Bearing",
    "ConvergenceError",
    "Geometry",
    "InputError",
    "Material",
    "ValidityWarning",
    "contact",
    "design",
    "ehl",
    "examples",
    "life",
    "loads",
    "lubrication",
    "sharing",
]
