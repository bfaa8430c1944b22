"""From transmitted power to the forces on a shaft's bearings."""

from bearingnb.loads.drives import (
    BELT_FACTORS,
    GEAR_FACTORS,
    LOAD_FACTORS,
    GearForces,
    belt,
    bevel_gear,
    parallel_gear,
    service_load,
    tangential_force,
)
from bearingnb.loads.mean import (
    MeanLoad,
    continuous_mean,
    mean_load,
    ramp_mean,
    rotating_mean,
    sine_mean,
)
from bearingnb.loads.shaft import BearingLoad, Force, opposed_pair, reactions

__all__ = [
    "BELT_FACTORS",
    "GEAR_FACTORS",
    "LOAD_FACTORS",
    "BearingLoad",
    "Force",
    "GearForces",
    "MeanLoad",
    "belt",
    "bevel_gear",
    "continuous_mean",
    "mean_load",
    "opposed_pair",
    "parallel_gear",
    "ramp_mean",
    "reactions",
    "rotating_mean",
    "service_load",
    "sine_mean",
    "tangential_force",
]
