"""What a clearance or a preload does, which ISO 281 and ISO 76 leave out."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingnb._checks import Array, Values, warn
from bearingnb.design.checked import Checked
from bearingnb.design.criteria import apart, hours_text, least_safety
from bearingnb.design.findings import Verdicts, against, not_shown
from bearingnb.design.ideal import Harm, Ideal
from bearingnb.errors import InputError

_MOST_SOLVED = 200
_LIFE = "life_at_clearance_hours"


def _sample(work: Checked) -> Values:
    """Turning steps in the order of their loads. Of many, those that stand for equal parts of the
    damage and the revolutions together: under a preload the light steps count too.
    """
    steps = np.flatnonzero(work.running * work.revolution_shares)
    steps = steps[work.loads_N[0, steps].argsort()]
    if steps.size <= _MOST_SOLVED:
        return steps
    weights = (work.damage_shares + work.revolution_shares)[steps].cumsum()
    parts = weights[-1] * (np.arange(_MOST_SOLVED) + 0.5) / _MOST_SOLVED
    return steps[np.searchsorted(weights, parts)]


def _grown_N(work: Checked, loads_N: Array, steps: Values, harm: Harm | None = None) -> Array:
    """These steps' loads, with the harm added that a bearing without clearance would not have."""
    ideal = Ideal(work.bearings[0], work.geometry, 0)
    forces = work.duty.radial_N[steps], work.raceway_thrusts_N[steps]
    return ideal.grown_N(loads_N[steps], harm or ideal.fatigue, work.shared(steps), *forces)


def _loads_N(work: Checked) -> Array:
    steps, loads = _sample(work), work.loads_N[0]
    grown = _grown_N(work, loads, steps)
    found = loads + np.interp(loads, loads[steps], grown - loads[steps])
    found[steps] = grown
    return np.asarray(found)


def life_at_clearance(work: Checked) -> float:
    """ISO 281 takes half the ring to carry, as it does without clearance."""
    if work.case.mounting and not work.geometry.clearance_mm:
        work.seats(0).running  # noqa: B018 (it says why the fits give no clearance)
    if work.geometry.is_one_inclined_row:
        raise InputError(
            "a single inclined row has no clearance of its own; a case with its shaft counts its "
            "preload or end play"
        )
    hours = work.under(_loads_N(work)).judged_hours
    wanted, clearance = work.case.target.life_hours, work.geometry.clearance_mm
    if wanted and hours < wanted <= work.judged_hours and clearance > 0:
        warn(
            f"the target is met by ISO 281's life, which leaves the clearance out; with "
            f"{1000 * clearance:.0f} µm the interior gives about {float(f'{hours:.2g}'):,.0f} h"
        )
    return hours


def judge_preload(
    work: Checked, values: dict[str, float], missing: dict[str, str]
) -> Iterator[Verdicts]:
    """A preload is a load, and no catalogue's formula has it in. A single inclined row has none."""
    inside = work.case.geometry
    if inside and not inside.is_one_inclined_row and work.geometry.clearance_mm < 0:
        words = f"with its preload of {-1000 * work.geometry.clearance_mm:.3g} µm"
        if (wanted := work.case.target.life_hours) and work.turning.any():
            yield (
                _life(work, f"life {words}", values[_LIFE], wanted)
                if _LIFE in values
                else _not_found("life_with_preload", f"life {words}", missing[_LIFE])
            )
        # Without C0 there is no static safety to lower, as the catalogue's criterion says.
        with suppress(InputError):
            yield _static(work, f"static safety {words}")


def _not_found(criterion: str, words: str, reason: str) -> Verdicts:
    return not_shown(criterion, f"{words} cannot be found: {reason}", "Mend that first")


def _life(work: Checked, words: str, hours: float, wanted: float) -> Verdicts:
    text = f"{words} is {hours_text(hours, wanted)}; wanted {wanted:,.10g} h"
    remedy = "Mend the life first" if work.judged_hours < wanted else "Lower the preload"
    return against("life_with_preload", hours, wanted, lambda _: text, remedy)


def _static(work: Checked, words: str) -> Verdicts:
    plain, loads = work.static_safeties[0], work.static_loads_N[0]
    least, wanted = least_safety(work)
    steps = np.sort(np.argsort(-loads, kind="stable")[:_MOST_SOLVED])
    try:
        grown = _grown_N(work, loads, steps, Ideal.heaviest)
    except InputError as error:
        return _not_found("static_with_preload", words, str(error))
    (rating,), step = work.figures("static_rating_N"), int(steps[grown.argmax()])
    with np.errstate(divide="ignore"):
        safety = work.each(rating)[0] / grown.max()
    text = f"{words} is {apart(safety, least)} in {work.duty.place(step)}; {wanted}"
    remedy = "Mend the static safety first" if plain < least else "Lower the preload"
    return against("static_with_preload", safety, least, lambda _: text, remedy)
