"""Checking a bearing against its case, or each bearing of a shaft."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np

from bearingnb import ehl
from bearingnb._checks import Array
from bearingnb._display import Plotted, Row
from bearingnb.design import notes
from bearingnb.design.case import Case, as_case
from bearingnb.design.cautions import cautions
from bearingnb.design.checked import Checked
from bearingnb.design.criteria import judge
from bearingnb.design.duty import Duty
from bearingnb.design.findings import Finding, Status, verdict
from bearingnb.design.machine.clearance import judge_preload
from bearingnb.design.results import OF_THE_SHAFT, RESULTS, Result, asked_for
from bearingnb.design.shafts import criteria as shaft_criteria
from bearingnb.design.shafts import notes as shaft_notes
from bearingnb.design.shafts.inputs import Shaft
from bearingnb.design.shafts.seated import Seated
from bearingnb.design.shafts.solved import Solved, naming
from bearingnb.errors import InputError, ValidityWarning
from bearingnb.shaft import ShaftState

# A Campbell diagram runs from rest to well above the top speed, and ROSS draws a spline through
# whatever speeds it is given. Damping falls steeply at the slow end, so the steps are geometric.
_SWEEP_OVER_TOP_SPEED, _SWEEP_POINTS = (1 / 50, 6), 24


@dataclass(frozen=True, eq=False, repr=False)
class Assessment(Plotted):
    """Every result is in `values`, or else in `missing` with the reason.

    `targets` holds every criterion: the case's own first, then the bearing's limits. It is empty
    if the case states no target, and a limit that is passed then gives a warning.
    `governing_step` is the index of the step that does the most damage, or None if none does any.
    `unused` maps each stated figure that played no part to the reason.

    With a shaft, `bearings` has the assessment of each bearing by its name, and `shaft_states` the
    solved shaft in each step. The values are then the shaft's own, `targets` holds those of all
    the bearings, and the steps are those of the bearing with the shortest basic life.
    """

    case: Case
    values: dict[str, float]
    missing: dict[str, str]
    warnings: list[str]
    targets: list[Finding]
    equivalent_loads_N: Array
    damage_shares: Array
    governing_step: int | None
    _: KW_ONLY
    assumptions: list[str] = field(default_factory=list)
    unused: dict[str, str] = field(default_factory=dict)
    bearings: dict[str, "Assessment"] = field(default_factory=dict)
    shaft_states: tuple[ShaftState, ...] = ()

    @cached_property
    def _working(self) -> Checked:
        if self.bearings:
            return _weakest(self.bearings)._working
        return Checked(self.case)

    def __getstate__(self) -> dict[str, Any]:
        return self._fields()

    def _rows(self) -> Iterator[Row]:
        yield Row("verdict", self.verdict or "none", "")
        yield from (Row(key, value, RESULTS[key].unit) for key, value in self.values.items())
        for name, each in self.bearings.items():
            yield Row(f"bearing {name}", each.verdict or "none", "")
        yield from (Row(f.status, f.text, "") for f in self.targets if not f.met)
        yield from (Row("warning", text, "") for text in self.warnings)

    def step(self, index: int) -> dict[str, float | None]:
        """One step's figures, from its loads to its life. None marks one that does not apply."""
        return self._working.step(index)

    @property
    def passed(self) -> bool:
        """Whether every criterion is met."""
        return all(target.met for target in self.targets)

    @property
    def verdict(self) -> Status | None:
        """The worst status among the criteria, or None without a target."""
        return verdict(self.targets)


def check(case: Case | str | PathLike[str], duty: Duty | Any = None) -> Assessment:
    """Compute every result that the case has the inputs for, and judge it by every criterion.

    The case may be the path of a case file. A `duty`, which may be a pandas DataFrame or a table's
    path, takes the place of the case's own. With a shaft, each of its bearings gets a verdict.

    Parameters
    ----------
    case : Case or str or path
        The duty, the conditions and the targets.
    duty : Duty or DataFrame, optional
        In place of the case's own.

    Returns
    -------
    Assessment
        The results, the verdict, and what was assumed.

    References
    ----------
    Chapter 6 of this book.

    Examples
    --------
    >>> from bearingnb import design, examples
    >>> duty = design.Duty(radial_N=[20e3], axial_N=[0], speeds_rpm=[1000], durations=[1])
    >>> check(design.Case(duty, examples.SKF_22212_E)).values["static_safety"]
    8.3
    """
    case = as_case(case)
    case = case if duty is None else replace(case, duty=duty)
    return _of_a_bearing(Checked(case)) if case.shaft is None else _of_a_shaft(case, case.shaft)


@contextmanager
def _told() -> Iterator[list[str]]:
    """The list is filled with the warnings, once the block has ended."""
    texts: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ValidityWarning)
        yield texts
    texts += [str(warning.message) for warning in caught]


def _computed(results: dict[str, Result], work: object) -> tuple[dict[str, float], dict[str, str]]:
    values, missing = {}, {}
    for key, result in results.items():
        try:
            values[key] = float(np.asarray(result.compute(work)).item())
        except InputError as error:
            missing[key] = str(error)
    return values, missing


def _of_a_bearing(work: Checked) -> Assessment:
    case, loads, seated = work.case, work.loads_N[0], isinstance(work, Seated)
    with _told() as caught:
        values, missing = _computed(asked_for(case, seated), work)
    verdicts, told, film = judge(work), [*cautions(work)[0], *caught], "min_film_um" in values
    unused = notes.unused(work, film, seated)
    assumed = notes.assumptions(work, "contact_pressure_MPa" in values, film, seated)
    if isinstance(work, Seated):
        verdicts += shaft_criteria.judge(work)
        told += shaft_notes.cautions(work)
        assumed += shaft_notes.assumptions(work)
    else:
        verdicts += judge_preload(work, values, missing)
    findings = [each.finding(0) for each in verdicts if work.each(each.applies)[0]]
    if not case.target.is_stated:
        told = [*(f.text for f in findings if f.calls_for_a_warning), *told]
        findings, unused = [], unused | notes.unjudged(work)
    found = Assessment(
        case,
        values,
        missing,
        list(dict.fromkeys(told)),
        findings,
        loads.copy(),
        work.damage_shares,
        work.governing_step,
        assumptions=assumed,
        unused=unused,
    )
    vars(found)["_working"] = work
    return found


def _weakest(bearings: dict[str, Assessment]) -> Assessment:
    return min(bearings.values(), key=lambda each: each.values["basic_life_hours"])


def _of_a_shaft(case: Case, shaft: Shaft) -> Assessment:
    with _told() as caught:
        solved, bearings = Solved(case, shaft), {}
    for n, name in enumerate(shaft.names):
        with naming(f"bearing {name}"):
            bearings[name] = _of_a_bearing(Seated(solved, n))
    findings = [
        replace(finding, text=f"bearing {name}: {finding.text}")
        for name, each in bearings.items()
        for finding in each.targets
    ]
    weakest = _weakest(bearings)
    return Assessment(
        case,
        *_computed(OF_THE_SHAFT, solved),
        [*caught, *shaft_notes.shaft_cautions(solved)],
        findings,
        weakest.equivalent_loads_N,
        weakest.damage_shares,
        weakest.governing_step,
        assumptions=list(shaft_notes.shaft_assumptions(solved)),
        unused=dict(shaft_notes.shaft_unused(solved, case)),
        bearings=bearings,
        shaft_states=tuple(solved.states),
    )


def working_of(assessment: Assessment) -> Checked:
    """All the arithmetic behind an assessment, for the calculation sheet."""
    return assessment._working


def coefficients_against_speed(assessment: Assessment) -> list[ehl.BearingDynamics]:
    """Under the governing step's load, vibrating once a turn, over a Campbell diagram's speeds."""
    if reason := assessment.missing.get("radial_stiffness_N_per_um"):
        raise InputError(f"there is no stiffness to export: {reason}")
    work = working_of(assessment)
    sweep = work.top_speed_rpm * np.geomspace(*_SWEEP_OVER_TOP_SPEED, _SWEEP_POINTS)
    return [work.dynamics(speed, None) for speed in sweep]
