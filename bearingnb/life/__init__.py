"""From the forces on a bearing to its rating life."""

from bearingnb.life.angle import LoadAngleStudy, load_angle_study
from bearingnb.life.equivalent import equivalent_load
from bearingnb.life.limits import minimum_load, permissible_axial_load
from bearingnb.life.rating import Life, basic_life

__all__ = [
    "Life",
    "LoadAngleStudy",
    "basic_life",
    "equivalent_load",
    "load_angle_study",
    "minimum_load",
    "permissible_axial_load",
]
