"""Oil viscosity, the viscosity that a bearing needs, and the life of grease."""

from bearingnb.lubrication.grease import (
    grease_life,
    grease_quantity,
    relubrication_interval,
    sealed_grease_life,
)
from bearingnb.lubrication.oil import Oil, iso_vg, reference_viscosity, viscosity, viscosity_ratio

__all__ = [
    "Oil",
    "grease_life",
    "grease_quantity",
    "iso_vg",
    "reference_viscosity",
    "relubrication_interval",
    "sealed_grease_life",
    "viscosity",
    "viscosity_ratio",
]
