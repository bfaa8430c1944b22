"""A shaft that bends, solved together with its bearings."""

from bearingnb.shaft.drives import Belt, Gear
from bearingnb.shaft.parts import Mass, Section, Support
from bearingnb.shaft.statics import ShaftState, solve

__all__ = ["Belt", "Gear", "Mass", "Section", "ShaftState", "Support", "solve"]
