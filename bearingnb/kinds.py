"""One record for each kind of bearing. The rest of the package reads these, never a kind's name.

No field has a default, so a kind cannot be added with a rule left out. The validation page says
where each figure comes from.
"""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

KindName = Literal[
    "deep_groove_ball",
    "angular_contact_ball",
    "self_aligning_ball",
    "cylindrical_roller",
    "tapered_roller",
    "spherical_roller",
    "thrust_ball",
    "spherical_roller_thrust",
    "needle_roller",
    "cylindrical_roller_thrust",
    "needle_roller_thrust",
    "tapered_roller_thrust",
]


@dataclass(frozen=True)
class Grooved:
    """Balls that climb their grooves under thrust: e and Y come from a table, by the axial load.

    The axial load is limited to a share of C0, which is less for small and light bearings.
    """

    X: float
    X0: float
    Y0: float
    most_axial: float
    most_axial_if_light: float


@dataclass(frozen=True)
class AngularContact:
    """Balls at a built-in angle: every factor comes from a table, by that angle."""

    usual_angle_deg: float


@dataclass(frozen=True)
class Inclined:
    """Contacts whose angle α does not change. Two rows have X, and Y1 and Y2 as these × cot α."""

    X: float
    Y1: float
    Y2: float


class Ribs(NamedTuple):
    e: float
    X: float
    Y: float
    most_axial_of_radial: float


@dataclass(frozen=True)
class Ribbed:
    """Upright rollers, whose ends take some thrust if both rings have ribs.

    `one_way` matches the designations of those whose ribs hold in one direction only.
    """

    one_row: Ribs
    two_rows: Ribs
    one_way: str


@dataclass(frozen=True)
class RadialOnly:
    """P = P0 = Fr, and no thrust."""


@dataclass(frozen=True)
class Thrust:
    """P = X Fr + Fa and P0 = X0 Fr + Fa."""

    X: float
    X0: float
    most_radial_of_axial: float


LoadRule: TypeAlias = Grooved | AngularContact | Inclined | Ribbed | RadialOnly | Thrust


class StaticSafety(NamedTuple):
    """Guide values of s0 by the duty. A case may ask for less than `normal`, down to `lowest`.

    No bearing that we know has a C0 below `least_rating` times its C, so a light enough load is
    safe whatever C0 is.
    """

    quiet: float
    normal: float
    shock: float
    lowest: float
    least_rating: float


class MinimumLoad(NamedTuple):
    share: float
    rating: Literal["dynamic_rating_N", "static_rating_N"]


@dataclass(frozen=True)
class Interior:
    """What load sharing needs. The raceways' shapes are those across the rolling direction.

    `rating_factors` is bm times the reduction factor λ of ISO 281, for one row and for two.
    `most_tilt_arcmin` is a guide to the misalignment that its usual number of rows takes.
    """

    inner: Literal["groove", "sphere", "straight"]
    outer: Literal["groove", "sphere", "straight"]
    inclined: bool
    rating_factors: tuple[float, float]
    static_limit_MPa: int
    most_tilt_arcmin: float


@dataclass(frozen=True)
class Kind:
    """`rows` is the usual number. `interior` is None where load sharing is not solved.

    `speed_guide` is the n·dm, in mm/min, up to which a greased bearing of standard make is usually
    run. `grease_factor` is K of the relubrication interval. `on_sleeve` and `sealed_rule` say
    whether the adapter sleeve's rule and the sealed bearing's grease formula hold.
    """

    element: Literal["ball", "roller"]
    rows: int
    loads: LoadRule
    static_safety: StaticSafety
    minimum_load: MinimumLoad
    speed_guide: float
    grease_factor: float
    on_sleeve: bool
    sealed_rule: bool
    interior: Interior | None


_BALL_SAFETY, _ROLLER_SAFETY = StaticSafety(2, 1, 1.5, 0.4, 0.15), StaticSafety(3, 1.5, 3, 0.8, 0.5)
_BALL_MINIMUM = MinimumLoad(0.01, "dynamic_rating_N")
_ROLLER_MINIMUM = MinimumLoad(0.02, "dynamic_rating_N")
_INCLINED_ROLLERS, _AXIAL_ONLY = Inclined(X=0.67, Y1=0.45, Y2=0.67), Thrust(0, 0, 0)
_UPRIGHT_ROLLERS = Interior("straight", "straight", False, (1.1 * 0.83, 1.1 * 0.83), 4000, 4)
_FLAT_ROLLER_THRUST = Kind(
    element="roller",
    rows=1,
    loads=_AXIAL_ONLY,
    static_safety=_ROLLER_SAFETY,
    minimum_load=_ROLLER_MINIMUM,
    speed_guide=100_000,
    grease_factor=1,
    on_sleeve=False,
    sealed_rule=False,
    interior=None,
)

KINDS: dict[str, Kind] = {
    "deep_groove_ball": Kind(
        element="ball",
        rows=1,
        loads=Grooved(X=0.56, X0=0.6, Y0=0.5, most_axial=0.5, most_axial_if_light=0.25),
        static_safety=_BALL_SAFETY,
        minimum_load=_BALL_MINIMUM,
        speed_guide=500_000,
        grease_factor=10,
        on_sleeve=False,
        sealed_rule=True,
        interior=Interior("groove", "groove", False, (1.3 * 0.95, 1.3 * 0.9), 4200, 10),
    ),
    "angular_contact_ball": Kind(
        element="ball",
        rows=1,
        loads=AngularContact(usual_angle_deg=40),
        static_safety=_BALL_SAFETY,
        minimum_load=_BALL_MINIMUM,
        speed_guide=500_000,
        grease_factor=10,
        on_sleeve=False,
        sealed_rule=False,
        interior=Interior("groove", "groove", True, (1.3 * 0.95, 1.3 * 0.95), 4200, 3),
    ),
    "self_aligning_ball": Kind(
        element="ball",
        rows=2,
        loads=Inclined(X=0.65, Y1=0.42, Y2=0.65),
        static_safety=_BALL_SAFETY,
        minimum_load=_BALL_MINIMUM,
        speed_guide=500_000,
        grease_factor=10,
        on_sleeve=True,
        sealed_rule=False,
        interior=Interior("groove", "sphere", True, (1.3, 1.3), 4600, 90),
    ),
    "cylindrical_roller": Kind(
        element="roller",
        rows=1,
        loads=Ribbed(
            one_row=Ribs(0.2, 0.92, 0.6, 0.5),
            two_rows=Ribs(0.15, 0.92, 0.4, 0.25),
            one_way=r"(NJG?|NF|NN?CF) ?\d",
        ),
        static_safety=_ROLLER_SAFETY,
        minimum_load=_ROLLER_MINIMUM,
        speed_guide=450_000,
        grease_factor=5,
        on_sleeve=False,
        sealed_rule=False,
        interior=_UPRIGHT_ROLLERS,
    ),
    "tapered_roller": Kind(
        element="roller",
        rows=1,
        loads=_INCLINED_ROLLERS,
        static_safety=_ROLLER_SAFETY,
        minimum_load=_ROLLER_MINIMUM,
        speed_guide=350_000,
        grease_factor=1,
        on_sleeve=False,
        sealed_rule=False,
        interior=Interior("straight", "straight", True, (1.1 * 0.83, 1.1 * 0.83), 4000, 4),
    ),
    "spherical_roller": Kind(
        element="roller",
        rows=2,
        loads=_INCLINED_ROLLERS,
        static_safety=_ROLLER_SAFETY,
        minimum_load=MinimumLoad(0.01, "static_rating_N"),
        speed_guide=350_000,
        grease_factor=1,
        on_sleeve=True,
        sealed_rule=False,
        interior=Interior("sphere", "sphere", True, (1.15 * 0.83, 1.15 * 0.83), 4000, 90),
    ),
    "thrust_ball": Kind(
        element="ball",
        rows=1,
        loads=_AXIAL_ONLY,
        static_safety=_BALL_SAFETY,
        minimum_load=_BALL_MINIMUM,
        speed_guide=200_000,
        grease_factor=1,
        on_sleeve=False,
        sealed_rule=False,
        interior=None,
    ),
    "spherical_roller_thrust": Kind(
        element="roller",
        rows=1,
        loads=Thrust(X=1.2, X0=2.7, most_radial_of_axial=0.55),
        static_safety=StaticSafety(4, 4, 4, 4, 0.5),
        minimum_load=_ROLLER_MINIMUM,
        speed_guide=200_000,
        grease_factor=1,
        on_sleeve=False,
        sealed_rule=False,
        interior=None,
    ),
    "needle_roller": Kind(
        element="roller",
        rows=1,
        loads=RadialOnly(),
        static_safety=_ROLLER_SAFETY,
        minimum_load=_ROLLER_MINIMUM,
        speed_guide=350_000,
        grease_factor=5,
        on_sleeve=False,
        sealed_rule=False,
        interior=replace(_UPRIGHT_ROLLERS, most_tilt_arcmin=2),
    ),
    "cylindrical_roller_thrust": _FLAT_ROLLER_THRUST,
    "needle_roller_thrust": _FLAT_ROLLER_THRUST,
    "tapered_roller_thrust": _FLAT_ROLLER_THRUST,
}


def a_kind(name: str | None) -> str:
    """With its article, for a message."""
    return f"{'an' if str(name)[0] in 'aeiou' else 'a'} {name}"
