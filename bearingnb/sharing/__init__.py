"""Inside the bearing: what each ball or roller carries, and what follows from that."""

from bearingnb.sharing.equilibrium import LoadSharing, solve
from bearingnb.sharing.fatigue import dynamic_rating, equivalent_load, fatigue_life, static_rating
from bearingnb.sharing.integrals import load_integrals
from bearingnb.sharing.motion import Kinematics, kinematics

__all__ = [
    "Kinematics",
    "LoadSharing",
    "dynamic_rating",
    "equivalent_load",
    "fatigue_life",
    "kinematics",
    "load_integrals",
    "solve",
    "static_rating",
]
