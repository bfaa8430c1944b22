"""One bearing in one machine, through every chapter's calculation."""

from bearingnb.design.assessment import Assessment, check
from bearingnb.design.case import Case, Lubrication, Space, Target
from bearingnb.design.duty import Duty
from bearingnb.design.findings import Finding
from bearingnb.design.machine.inputs import Mounting, Surroundings
from bearingnb.design.selection import Candidate, select
from bearingnb.design.shafts.inputs import Shaft, ShaftBearing, ShaftStep

__all__ = [
    "Assessment",
    "Candidate",
    "Case",
    "Duty",
    "Finding",
    "Lubrication",
    "Mounting",
    "Shaft",
    "ShaftBearing",
    "ShaftStep",
    "Space",
    "Surroundings",
    "Target",
    "check",
    "select",
]
