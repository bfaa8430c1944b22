"""Elastohydrodynamic lubrication: the oil film, and the stiffness and damping that it gives."""

from bearingnb.ehl.assembly import BearingDynamics, bearing_dynamics
from bearingnb.ehl.formulas import Groups, film_ratio, groups, line_formula, point_formula, regime
from bearingnb.ehl.line_film import LineFilm, line
from bearingnb.ehl.line_response import (
    ApproachFit,
    LineDynamics,
    approach_fit,
    approach_ratio,
    line_dynamics,
)
from bearingnb.ehl.line_transient import Loop, line_loop, waviness
from bearingnb.ehl.lubricant import Lubricant
from bearingnb.ehl.point_film import PointDynamics, PointFilm, point, point_dynamics

__all__ = [
    "ApproachFit",
    "BearingDynamics",
    "Groups",
    "LineDynamics",
    "LineFilm",
    "Loop",
    "Lubricant",
    "PointDynamics",
    "PointFilm",
    "approach_fit",
    "approach_ratio",
    "bearing_dynamics",
    "film_ratio",
    "groups",
    "line",
    "line_dynamics",
    "line_formula",
    "line_loop",
    "point",
    "point_dynamics",
    "point_formula",
    "regime",
    "waviness",
]
