"""Ranking the bearings of a catalogue for a case."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from os import PathLike
from typing import Any

import numpy as np

from bearingnb import kinds
from bearingnb._checks import each_of
from bearingnb._display import Listing, Result
from bearingnb.bearing import Bearing, family
from bearingnb.design import _sources, notes
from bearingnb.design.case import Case, as_case, stated_angle_deg
from bearingnb.design.cautions import cautions
from bearingnb.design.condensing import condensed
from bearingnb.design.criteria import fit, judge
from bearingnb.design.findings import Finding, Status, Verdicts, verdict
from bearingnb.design.working import MOST_THIN_SHARE, Working
from bearingnb.errors import InputError
from bearingnb.life.tables import ANGLES_DEG

# Bearings times steps: beyond this, a history is condensed.
MOST_PAIRS = 200_000_000
_FEWEST_CLASSES = 1000
_PAIRS_AT_ONCE = 1_000_000


@dataclass(frozen=True, eq=False, repr=False)
class Candidate(Result):
    """A bearing meets the case if it has no `faults`. `cautions` do not rule it out.

    `unmet` holds the findings whose texts are the faults. The other fields are those that `check`
    gives, and `life_hours` is its "judged_life_hours". A figure is None if it cannot be computed.
    """

    bearing: Bearing
    life_hours: float | None
    static_safety: float | None
    faults: tuple[str, ...]
    cautions: tuple[str, ...] = ()
    _: KW_ONLY
    unmet: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    unused: dict[str, str] = field(default_factory=dict, hash=False)

    @property
    def verdict(self) -> Status:
        return verdict(self.unmet) or "met"


class Ranking(Listing, list[Candidate]):
    """A list of candidates, those that meet the case first."""

    _header = "Bearing", "Verdict", "Life, h", "Static safety", "First fault"

    def _caption(self) -> str:
        return f"{sum(not each.faults for each in self):,} of {len(self):,} bearings pass"

    def _cells(self, item: Candidate) -> Sequence[object]:
        figures = item.life_hours, item.static_safety
        return item.bearing.designation, item.verdict, *figures, "".join(item.faults[:1])


def select(
    case: Case | str | PathLike[str], catalogue: Iterable[Bearing] | Any, **reading: Any
) -> list[Candidate]:
    """Every bearing's result: first those that meet the case, from the smallest to the largest.

    Size is the outside diameter, then the width, then the rating. The criteria are those of
    `check`. If the case states no target, a bearing is still ruled out by a limit that it passes.

    The case may be a case file's path. The catalogue may be a pandas DataFrame or a table's path,
    and `reading` then holds any options of `files.read_catalogue`, such as `kind` and `units`. A
    history that is too long for so many bearings is first merged into classes of like rows.

    Parameters
    ----------
    case : Case or str or path
        The duty, the conditions and the targets.
    catalogue : list of Bearing or DataFrame
        The bearings to choose from.
    **reading
        Options for reading a table.

    Returns
    -------
    list of Candidate
        One for each bearing.

    References
    ----------
    Chapter 6 of this book.

    Examples
    --------
    >>> from bearingnb import design, examples
    >>> case = design.Case(design.Duty(9e3, 2e3, 500, 1), target=design.Target(life_hours=3e4))
    >>> select(case, [examples.SKF_6212, examples.SKF_30212])[0].bearing.designation
    '30212'
    """
    case = as_case(case)
    if case.shaft:
        raise InputError(
            "the case has a shaft, and select ranks bearings for one duty; take the loads of one "
            "bearing from check"
        )
    if _sources.is_a_source(catalogue):
        usual = {"kind": case.bearing and case.bearing.kind, "lubricant": case.lubricated_by}
        catalogue = _sources.read("catalogue", catalogue, **usual | reading)
    elif reading:
        raise InputError(f"{', '.join(reading)} can be given only with a table, not with bearings")
    catalogue = each_of("catalogue", catalogue, Bearing)
    most = max(MOST_PAIRS // max(len(catalogue), 1), _FEWEST_CLASSES)
    case = replace(case, duty=condensed(case.duty, most))
    steps = case.duty.durations.size
    families: dict[Hashable, list[Bearing]] = defaultdict(list)
    for bearing in catalogue:
        families[family(bearing), _is_shallow(bearing)].append(bearing)
    own = {"[bearing]": case.bearing, "[geometry]": case.geometry}
    unused = {key: "the catalogue's bearings are judged instead" for key in own if own[key]}
    case = replace(case, bearing=None, geometry=None)
    found, batch = [], max(1, _PAIRS_AT_ONCE // steps)
    for members in families.values():
        for start in range(0, len(members), batch):
            found += _candidates(Working(case, members[start : start + batch]), unused)

    def rank(candidate: Candidate) -> tuple[float, ...]:
        bearing = candidate.bearing
        size = bearing.outside_mm or math.inf, bearing.width_mm or math.inf
        return bool(candidate.faults), *size, bearing.dynamic_rating_N

    return Ranking(sorted(found, key=rank))


def _is_shallow(bearing: Bearing) -> bool:
    """Whether its factors change with the load, as they do at the smallest contact angles."""
    by_angle = isinstance(bearing.traits.loads, kinds.AngularContact)
    return by_angle and (stated_angle_deg(bearing) or 90) < ANGLES_DEG[0]


def _candidates(work: Working, unused: dict[str, str]) -> list[Candidate]:
    unknown: list[float | None] = [None] * len(work.bearings)
    lives, safeties = unknown, unknown
    with suppress(InputError):
        holds = (work.thin_shares < MOST_THIN_SHARE) & ~work.runaway
        lives = [h if ok else None for h, ok in zip(work.life.hours.tolist(), holds, strict=True)]
    with suppress(InputError):
        safeties = unknown if work.refusal else work.static_safeties.tolist()
    unmet: list[list[Finding]] = [[] for _ in work.bearings]
    told, judged = cautions(work), work.case.target.is_stated
    # A bearing of the wrong size needs no other reason, so that one comes first.
    for each in sorted(_verdicts(work), key=lambda each: each.criterion != "space"):
        for n in np.flatnonzero(work.each(each.applies) & ~work.each(each.met)).tolist():
            finding = each.finding(n)
            if judged or finding.calls_for_a_warning:
                unmet[n].append(finding)
            else:
                told[n].append(finding.text)
    assumptions, unused = tuple(notes.assumptions(work)), unused | notes.unused(work)
    # Here the sizes decide the rank.
    unused = {key: why for key, why in unused.items() if key not in ("width_mm", "outside_mm")}
    return [
        Candidate(
            bearing,
            lives[n],
            safeties[n],
            tuple(finding.text for finding in unmet[n]),
            tuple(told[n]),
            unmet=tuple(unmet[n]),
            assumptions=assumptions,
            unused=unused,
        )
        for n, bearing in enumerate(work.bearings)
    ]


def _verdicts(work: Working) -> list[Verdicts]:
    """Where `check` would refuse a bearing, the reason becomes its fault."""
    try:
        work.loads_N  # noqa: B018 (every criterion needs it)
    except InputError as error:
        reason = str(error)
        remedy = "Choose another kind" if work.refusal else "Add it from the catalogue"
        refused = Verdicts("inputs", False, lambda _: reason, remedy, shown=bool(work.refusal))
        return [refused, *fit(work)]
    return judge(work)
