"""What is known of a bearing's work."""

from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property

from bearingnb import ehl, kinds, life, lubrication
from bearingnb._checks import Values, instance, is_a_path, number, one_of, quietly
from bearingnb.bearing import Bearing
from bearingnb.design import _sources
from bearingnb.design.duty import Duty
from bearingnb.design.machine.inputs import Mounting, Surroundings
from bearingnb.design.shafts.inputs import Shaft
from bearingnb.errors import InputError
from bearingnb.geometry import Geometry
from bearingnb.kinds import a_kind
from bearingnb.life.factors import angle_of_factors_deg
from bearingnb.life.modified import CLEANLINESS, listed_contamination
from bearingnb.life.oscillation import checked_amplitude
from bearingnb.lubrication.grease import HOTTEST_C
from bearingnb.lubrication.oil import checked_temperature


@dataclass(frozen=True)
class Lubrication:
    """The lubricant, and how hot it runs.

    Parameters
    ----------
    oil : Oil
        The oil, or a grease's base oil.
    temperature_C : float, optional
        The working temperature. Without it, the case needs its surroundings.
    pressure_viscosity_per_GPa : float, optional
        α, for the film.
    grease : str, optional
        "mineral" or "synthetic", or None for plain oil.
    vertical : bool, optional
        Whether the shaft stands upright, which shortens the life of a grease.
    min_temperature_C, max_temperature_C : float, optional
        The limits that the lubricant's maker gives.
    """

    oil: lubrication.Oil
    temperature_C: float | None = None
    pressure_viscosity_per_GPa: float = 22
    grease: str | None = None
    vertical: bool = False
    _: KW_ONLY
    min_temperature_C: float | None = None
    max_temperature_C: float | None = None

    def __post_init__(self) -> None:
        one_of("vertical", self.vertical, (False, True))
        if self.grease is not None:
            one_of("grease", self.grease, HOTTEST_C)
        if self.min_temperature_C is not None:
            checked_temperature("min_temperature_C", self.min_temperature_C)
        if self.max_temperature_C is not None:
            number("max_temperature_C", self.max_temperature_C, above=self.min_temperature_C)
        hot = 40 if self.temperature_C is None else self.temperature_C
        with quietly():
            ehl.Lubricant.from_oil(self.oil, hot, self.pressure_viscosity_per_GPa)

    @property
    def viscosity_mm2_s(self) -> float:
        return float(lubrication.viscosity(self.oil, self._stated_C))

    def film_oil(self) -> ehl.Lubricant:
        return ehl.Lubricant.from_oil(self.oil, self._stated_C, self.pressure_viscosity_per_GPa)

    @property
    def _stated_C(self) -> float:
        if self.temperature_C is None:
            raise InputError("temperature_C is not given; `check` finds it from the surroundings")
        return self.temperature_C


@dataclass(frozen=True)
class Target:
    """What the bearing must reach.

    Parameters
    ----------
    life_hours, static_safety : float, optional
        The least life, and the least s0.
    reliability_percent : float, optional
        The share of bearings that must reach that life.
    temperature_C : float, optional
        The highest temperature of the bearing.
    """

    life_hours: float | None = None
    static_safety: float | None = None
    reliability_percent: float = 90
    _: KW_ONLY
    temperature_C: float | None = None

    def __post_init__(self) -> None:
        if self.temperature_C is not None:
            number("temperature_C", checked_temperature("temperature_C", self.temperature_C))
        life.reliability_factor(number("reliability_percent", self.reliability_percent))
        _positive(self, "life_hours", "static_safety")

    @property
    def is_stated(self) -> bool:
        return (self.life_hours, self.static_safety, self.temperature_C) != (None,) * 3


@dataclass(frozen=True)
class Space:
    """The room that the bearing must fit.

    Parameters
    ----------
    bore_mm, max_outside_mm, max_width_mm : float, optional
        The shaft's diameter, and the largest outside diameter and width.
    """

    bore_mm: float | None = None
    max_outside_mm: float | None = None
    max_width_mm: float | None = None

    def __post_init__(self) -> None:
        _positive(self, *vars(self))


@dataclass(frozen=True, eq=False)
class Case:
    """A bearing's task, and what is known of the bearing.

    Parameters
    ----------
    duty : Duty or DataFrame or path or Shaft
        The loads and speeds; or a whole shaft, each of whose bearings is then checked.
    bearing : Bearing, optional
        `check` needs one, and `select` takes them from a catalogue.
    lubrication : Lubrication, optional
        The oil or grease, and its temperature.
    cleanliness : float or str, optional
        The contamination factor eC, or the name of a level of ISO 281, of whose range the middle
        is taken.
    target : Target, optional
        What the bearing must reach.
    space : Space, optional
        The room that it must fit.
    geometry : Geometry, optional
        Its interior, for the pressures, the film and the stiffness.
    vibration_Hz : float, optional
        The frequency of the stiffness and damping. Without it, the shaft's own is used.
    title : str, optional
        The heading of the sheet.
    mounting : Mounting, optional
        Its fits, for the operating clearance.
    surroundings : Surroundings, optional
        In place of the lubricant's temperature, which is then found for each step.
    amplitude_deg : float, optional
        If the bearing swings: by how much to each side. The duty's speeds are then cycles per
        minute.
    shaft : Shaft, optional
        Where a shaft that is given as the duty is kept. `duty` then has its speeds and times.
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
    _: KW_ONLY
    mounting: Mounting | None = None
    surroundings: Surroundings | None = None
    amplitude_deg: float | None = None
    shaft: Shaft | None = None

    def __post_init__(self) -> None:
        if isinstance(self.duty, Shaft):
            vars(self).update(shaft=self.duty, duty=self.duty.timetable)
        if _sources.is_a_source(self.duty):
            vars(self)["duty"] = _sources.read("duty", self.duty)
        needed = {"duty": Duty, "target": Target, "space": Space, "title": str}
        optional = {"bearing": Bearing, "lubrication": Lubrication, "geometry": Geometry}
        optional |= {"mounting": Mounting, "surroundings": Surroundings, "shaft": Shaft}
        for name, sort in (*needed.items(), *optional.items()):
            if name in needed or getattr(self, name) is not None:
                instance(name, getattr(self, name), sort)
        if isinstance(self.cleanliness, str):
            one_of("cleanliness", self.cleanliness, CLEANLINESS)
        elif self.cleanliness is not None:
            number("contamination", self.cleanliness, at_least=0, at_most=1)
        _positive(self, "vibration_Hz")
        if self.amplitude_deg is not None:
            number("amplitude_deg", checked_amplitude(self.amplitude_deg))
        if self.shaft is not None:
            _check_shaft(self, self.shaft)
        if self.lubrication is not None:
            check_temperature(self.lubrication, surroundings_of(self.surroundings, self.shaft))
        if self.bearing is not None and self.geometry is not None:
            _check_interior(self.bearing, self.geometry)

    @property
    def lubricated_by(self) -> str:
        """Which of a catalogue's two limiting speeds holds. That for grease is the lower."""
        return "oil" if self.lubrication and not self.lubrication.grease else "grease"

    @cached_property
    def rated_bearing(self) -> Bearing:
        """The bearing, with the geometry's rows and angle where its own figures leave them open."""
        bearing, geometry = self.bearing, self.geometry
        if bearing is None:
            raise InputError("a [bearing] section is not given, so there is nothing to check")
        if geometry is None:
            return bearing
        if geometry.rows != bearing.row_count and not _states_its_rows(bearing):
            bearing = replace(bearing, rows=geometry.rows)
        if geometry.traits.inclined and stated_angle_deg(bearing) is None:
            bearing = replace(bearing, contact_angle_deg=geometry.contact_angle_deg)
        return bearing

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


def check_temperature(used: Lubrication, surroundings: Surroundings | None) -> None:
    if (used.temperature_C is None) == (surroundings is None):
        raise InputError(
            "give the lubricant's temperature_C, or else a [surroundings] section to find it from"
            + ", but not both" * (surroundings is not None),
            about="temperature_C",
        )
    if surroundings is not None:
        surroundings.settings(used.grease)


def surroundings_of(shared: Surroundings | None, shaft: Shaft | None) -> Surroundings | None:
    """The case's, or some bearing's if every one on its shaft has its own."""
    own = [seat.surroundings for seat in shaft.bearings] if shaft else [None]
    return shared or (own[0] if all(own) else None)


def _check_shaft(case: Case, shaft: Shaft) -> None:
    beside = {
        "a duty of its own": case.duty != shaft.timetable,
        "[bearing]": case.bearing,
        "[geometry]": case.geometry,
        "[space]": any(vars(case.space).values()),
        "[oscillation]": case.amplitude_deg,
        "[vibration]": case.vibration_Hz,
    }
    if stated := [name for name, part in beside.items() if part]:
        raise InputError(
            f"a case with a shaft cannot have {' or '.join(stated)}: the shaft has its own steps "
            "and bearings, and it turns"
        )


def as_case(case: object) -> Case:
    if is_a_path(case):
        case = _sources.read("case", case)
    if not isinstance(case, Case):
        raise InputError(f"case is {case!r:.60}; it must be a Case, or the path of a case file")
    return case


def stated_angle_deg(bearing: Bearing) -> float | None:
    angle = bearing.contact_angle_deg or angle_of_factors_deg(bearing)
    return None if angle is None else float(angle)


def _states_its_rows(bearing: Bearing) -> bool:
    pairs = isinstance(bearing.traits.loads, kinds.AngularContact | kinds.Inclined)
    return bearing.rows is not None or (pairs and None not in (bearing.Y1, bearing.Y2))


def _check_interior(bearing: Bearing, geometry: Geometry) -> None:
    if geometry.kind != bearing.kind:
        raise InputError(
            f"the geometry is that of {a_kind(geometry.kind)}, "
            f"but the bearing is {a_kind(bearing.kind)}"
        )
    number(
        "pitch_diameter_mm",
        geometry.pitch_diameter_mm,
        above=bearing.bore_mm,
        below=bearing.outside_mm,
        hint="It lies between the bearing's bore and its outside diameter.",
    )


def _positive(owner: object, *names: str) -> None:
    for name in names:
        if getattr(owner, name) is not None:
            number(name, getattr(owner, name), above=0)
