"""A radial bearing's interior."""

import math
from dataclasses import KW_ONLY, dataclass

from bearingnb._checks import count, number, one_of
from bearingnb.bearing import KINDS
from bearingnb.errors import InputError

__all__ = ["Geometry"]

_RADIAL_KINDS = tuple(kind for kind in KINDS if "thrust" not in kind)
_TWO_ROWS = ("self_aligning_ball", "spherical_roller")
_UPRIGHT = ("deep_groove_ball", "cylindrical_roller")


@dataclass(frozen=True, init=False)
class Geometry:
    """The rolling elements and raceways of a radial bearing.

    `rows` is 2 for self-aligning ball and spherical roller bearings, and otherwise 1 unless
    given; two inclined rows oppose each other. `length_mm` is a roller's effective length.
    `contact_angle_deg` is needed for every kind with inclined contacts. `clearance_mm` is
    diametral, and negative for preload. A conformity is a groove's radius over the ball's
    diameter: 0.52 (inner) and 0.53 (outer) unless given. `osculation` is a barrel roller's
    profile radius over the raceways'.

    >>> round(Geometry("deep_groove_ball", 9, 7.94, 39.04).gamma, 3)
    0.203
    """

    kind: str
    elements_per_row: int
    element_diameter_mm: float
    pitch_diameter_mm: float
    _: KW_ONLY
    rows: int
    length_mm: float
    contact_angle_deg: float
    clearance_mm: float
    inner_conformity: float
    outer_conformity: float
    osculation: float

    def __init__(
        self,
        kind: str,
        elements_per_row: int,
        element_diameter_mm: float,
        pitch_diameter_mm: float,
        *,
        rows: int | None = None,
        length_mm: float = 0,
        contact_angle_deg: float = 0,
        clearance_mm: float = 0,
        inner_conformity: float = 0.52,
        outer_conformity: float = 0.53,
        osculation: float = 0.98,
    ) -> None:
        one_of("kind", kind, _RADIAL_KINDS)
        diameter = number("element_diameter_mm", element_diameter_mm, above=0)
        groove = "It is the groove's radius over the ball's diameter."
        play = {"above": -diameter / 20, "below": diameter / 5, "hint": "Is it in µm?"}
        vars(self).update(
            kind=kind,
            elements_per_row=count("elements_per_row", elements_per_row, at_least=3, at_most=1000),
            element_diameter_mm=diameter,
            pitch_diameter_mm=number("pitch_diameter_mm", pitch_diameter_mm, above=diameter),
            rows=count("rows", 1 + (kind in _TWO_ROWS) if rows is None else rows, above=0, below=3),
            length_mm=number("length_mm", length_mm, at_least=0),
            contact_angle_deg=number("contact_angle_deg", contact_angle_deg, at_least=0, below=90),
            clearance_mm=number("clearance_mm", clearance_mm, **play),
            inner_conformity=number("inner_conformity", inner_conformity, above=0.5, hint=groove),
            outer_conformity=number("outer_conformity", outer_conformity, above=0.5, hint=groove),
            osculation=number("osculation", osculation, above=0, below=1),
        )
        self._check_consistency()

    def _check_consistency(self) -> None:
        if not self.has_balls and not self.length_mm:
            raise InputError(f"length_mm is not given; a {self.kind} needs one above 0")
        if self.kind in _UPRIGHT and self.contact_angle_deg:
            raise InputError(
                f"contact_angle_deg is {self.contact_angle_deg:g}; for a {self.kind} it must be 0"
            )
        if self.kind not in _UPRIGHT and not self.contact_angle_deg:
            raise InputError(f"contact_angle_deg is not given; a {self.kind} needs one above 0")
        room = int(math.pi / math.asin(self.element_diameter_mm / self.pitch_diameter_mm) + 1e-9)
        if self.elements_per_row > room:
            raise InputError(
                f"elements_per_row is {self.elements_per_row}; only {room} elements of "
                f"{self.element_diameter_mm:g} mm fit on a pitch diameter of "
                f"{self.pitch_diameter_mm:g} mm"
            )

    @property
    def has_balls(self) -> bool:
        return self.kind.endswith("ball")

    @property
    def has_line_contact(self) -> bool:
        return self.kind in ("cylindrical_roller", "tapered_roller")

    @property
    def gamma(self) -> float:
        """γ = D cos α / dm, which sets the raceways' curvature and the cage's speed."""
        cosine = math.cos(math.radians(self.contact_angle_deg))
        return self.element_diameter_mm * cosine / self.pitch_diameter_mm

    def radii_mm(self, part: str) -> tuple[float, float]:
        """The (rolling, transverse) radii of the "element", or the "inner" or "outer" raceway."""
        one_of("part", part, ("element", "inner", "outer"))
        diameter = self.element_diameter_mm
        inner, outer = (diameter / 2 * (1 / self.gamma + side) for side in (-1, 1))
        transverse = {
            "spherical_roller": (self.osculation * outer, -outer, -outer),
            "self_aligning_ball": (diameter / 2, -self.inner_conformity * diameter, -outer),
        }.get(
            self.kind,
            (diameter / 2, -self.inner_conformity * diameter, -self.outer_conformity * diameter)
            if self.has_balls
            else (math.inf, math.inf, math.inf),
        )
        index = ("element", "inner", "outer").index(part)
        return (diameter / 2, inner, -outer)[index], transverse[index]
