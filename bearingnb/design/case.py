"""What is known of a bearing's work."""

from dataclasses import dataclass, field
from pathlib import PurePath

import numpy as np

from bearingnb import ehl, life, lubrication
from bearingnb._checks import Array, Values, number, numbers, one_of, together
from bearingnb.bearing import Bearing
from bearingnb.errors import InputError
from bearingnb.geometry import Geometry
from bearingnb.life.modified import CLEANLINESS, listed_contamination


@dataclass(frozen=True, eq=False)
class Duty:
    """The steps of a duty cycle. Durations are in any one unit.

    `origin` and `rows` say where the steps were read, for messages.
    """

    radial_N: Array
    axial_N: Array
    speeds_rpm: Array
    durations: Array
    origin: str = ""
    rows: Array | None = None

    def __post_init__(self) -> None:
        names = ("radial_N", "axial_N", "speeds_rpm", "durations")
        given = {n: np.atleast_1d(numbers(n, getattr(self, n), at_least=0)) for n in names}
        vars(self).update(zip(names, together(**given), strict=True))
        if self.durations.ndim > 1 or not self.durations.any():
            raise InputError("durations must be one list, in which some step takes time")

    @property
    def turning(self) -> Values:
        return (self.speeds_rpm > 0) & (self.durations > 0)

    def place(self, index: int) -> str:
        where = (
            "" if self.rows is None else f" ({PurePath(self.origin).name}, row {self.rows[index]})"
        )
        return f"step {index + 1}{where}"


@dataclass(frozen=True)
class Lubrication:
    """`grease` is "mineral" or "synthetic", with `oil` as its base oil, or None for plain oil."""

    oil: lubrication.Oil
    temperature_C: float
    pressure_viscosity_per_GPa: float = 22
    grease: str | None = None
    vertical: bool = False

    def __post_init__(self) -> None:
        if self.grease is not None:
            one_of("grease", self.grease, ("mineral", "synthetic"))
        self.film_oil()

    @property
    def viscosity_mm2_s(self) -> float:
        return float(lubrication.viscosity(self.oil, self.temperature_C))

    def film_oil(self) -> ehl.Lubricant:
        return ehl.Lubricant.from_oil(self.oil, self.temperature_C, self.pressure_viscosity_per_GPa)


@dataclass(frozen=True)
class Target:
    """The life must be reached with `reliability_percent`."""

    life_hours: float | None = None
    static_safety: float | None = None
    reliability_percent: float = 90

    def __post_init__(self) -> None:
        life.reliability_factor(number("reliability_percent", self.reliability_percent))
        _positive(self, "life_hours", "static_safety")


@dataclass(frozen=True)
class Space:
    """The room that a bearing from a catalogue must fit."""

    bore_mm: float | None = None
    max_outside_mm: float | None = None
    max_width_mm: float | None = None

    def __post_init__(self) -> None:
        _positive(self, *vars(self))


@dataclass(frozen=True, eq=False)
class Case:
    """`cleanliness` is a contamination factor eC, or the name of a level of ISO 281, of whose
    range the middle is taken. Without `vibration_Hz`, the shaft's own frequency is used.
    """

    duty: Duty
    bearing: Bearing | None = None
    lubrication: Lubrication | None = None
    cleanliness: float | str | None = None
    target: Target = field(default_factory=Target)
    space: Space = field(default_factory=Space)
    geometry: Geometry | None = None
    vibration_Hz: float | None = None
    title: str = ""

    def __post_init__(self) -> None:
        if isinstance(self.cleanliness, str):
            one_of("cleanliness", self.cleanliness, CLEANLINESS)
        elif self.cleanliness is not None:
            number("contamination", self.cleanliness, at_least=0, at_most=1)
        _positive(self, "vibration_Hz")

    def conditions(self, bearing: Bearing) -> tuple[Values, Values] | None:
        """Each step's κ and the factor eC, if the case has what the modified life needs."""
        if self.lubrication is None or self.cleanliness is None:
            return None
        clean = self.cleanliness
        if isinstance(clean, str):
            clean = listed_contamination(clean, bearing.mean_diameter_mm)
        return self.viscosity_ratios(bearing), clean

    def viscosity_ratios(self, bearing: Bearing) -> Values:
        if self.lubrication is None:
            raise InputError("a [lubricant] section is not given")
        viscosity, speeds = self.lubrication.viscosity_mm2_s, self.duty.speeds_rpm
        return lubrication.viscosity_ratio(viscosity, speeds, bearing.mean_diameter_mm)


def _positive(owner: object, *names: str) -> None:
    for name in names:
        if getattr(owner, name) is not None:
            number(name, getattr(owner, name), above=0)
