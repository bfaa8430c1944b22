"""What a criterion finds, for one bearing and for many, and the verdict that follows."""

import math
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np

from bearingnb._checks import Values

Status = Literal["met", "missed", "not shown"]
# A figure that is exactly at its limit must not miss it by rounding.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Finding:
    """A criterion, and whether the bearing meets it. It is not `shown` if the inputs cannot tell.

    `margin` is how far the bearing is on the safe side, in `margin_unit`, and negative on the
    other. `remedy` says what to change or to supply.
    """

    met: bool
    text: str
    _: KW_ONLY
    criterion: str = ""
    shown: bool = True
    margin: float | None = None
    margin_unit: str = "%"
    remedy: str = ""

    @property
    def status(self) -> Status:
        return "met" if self.met else "missed" if self.shown else "not shown"

    @property
    def calls_for_a_warning(self) -> bool:
        """Even without a target: a limit is passed, or the inputs are at odds with each other."""
        return not self.met and (self.shown or self.criterion in ("inputs", "space", "resonance"))


@dataclass(frozen=True, eq=False)
class Verdicts:
    """One criterion for every bearing of a Working. The words are made only when asked for."""

    criterion: str
    met: Values
    text: Callable[[int], str]
    remedy: str
    shown: Values = True
    margins: Values = np.nan
    margin_unit: str = "%"
    applies: Values = True

    def finding(self, n: int) -> Finding:
        met, shown, margin = (
            v[n] if np.ndim(v) else v for v in (self.met, self.shown, self.margins)
        )
        return Finding(
            bool(met),
            self.text(n),
            criterion=self.criterion,
            shown=bool(met or shown),
            margin=None if math.isnan(margin) else float(margin),
            margin_unit=self.margin_unit,
            remedy="" if met else self.remedy,
        )


def against(
    criterion: str,
    can: Values,
    must: Values,
    text: Callable[[int], str],
    remedy: str,
    **more: Values,
) -> Verdicts:
    with np.errstate(divide="ignore", over="ignore"):
        margins = 100 * (np.divide(can, np.add(must, 0.0)) - 1)
    margins = np.where(abs(margins) < ROUNDING, 0, margins)
    return Verdicts(criterion, margins >= 0, text, remedy, margins=margins, **more)


def not_shown(criterion: str, text: str, remedy: str, applies: Values = True) -> Verdicts:
    return Verdicts(criterion, False, lambda _: text, remedy, shown=False, applies=applies)


def verdict(findings: Iterable[Finding]) -> Status | None:
    """The worst of the findings. Without any there is no verdict."""
    found = {finding.status for finding in findings}
    order: tuple[Status, ...] = ("missed", "not shown", "met")
    return next((status for status in order if status in found), None)
