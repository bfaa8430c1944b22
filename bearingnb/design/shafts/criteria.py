"""What a shaft adds to the criteria of each bearing: its tilt, what that costs, and resonance."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingnb.design.criteria import apart, hours_text, least_safety
from bearingnb.design.findings import Verdicts, against, not_shown
from bearingnb.design.shafts.seated import Seated
from bearingnb.design.shafts.solved import Solved
from bearingnb.errors import InputError
from bearingnb.shaft import shoulder

# A speed keeps clear of a resonance if the higher of the two is a quarter above the lower.
CLEAR_OF_RESONANCE = 1.25
# Below this the shaft floats in its clearances, with no spring to resonate on.
FLOATING_RPM = 10
_STIFFER = "Stiffen or shorten the shaft, or choose a kind that aligns itself"


def judge(work: Seated) -> Iterator[Verdicts]:
    yield from _static(work)
    if work.turning.any():
        yield from _life(work)
        yield _tilt(work)
    yield from _shoulder(work)
    for text in resonating(work.solved):
        remedy = "Change the speed or the shaft's stiffness, or find the vibration with ROSS"
        yield not_shown("resonance", f"{text}, and the loads leave out the vibration", remedy)


def _cause(work: Seated) -> str:
    if work.seat.facing:
        return "tilt and its setting"
    return "tilt and its preload" if work.geometry.clearance_mm < 0 else "tilt"


def _remedy(work: Seated) -> str:
    if any(seat.spring for seat in work.solved.shaft.bearings) and work.seat.facing:
        return "Take a stronger spring, or stiffen the shaft"
    opposed = any(seat.preload_N for seat in work.solved.shaft.bearings)
    if opposed if work.seat.facing else work.geometry.clearance_mm < 0:
        return "Lower the preload, or stiffen the shaft"
    return _STIFFER + ", or set the bearings closer" * bool(work.seat.facing)


def _static(work: Seated) -> Iterator[Verdicts]:
    with suppress(InputError):
        if work.differs and (work.seated_safeties < np.inf).any():
            (least, wanted), step = least_safety(work), int(work.seated_safeties.argmin())
            safety, place = work.seated_safeties[step], work.duty.place(step)
            text = f"static safety with its {_cause(work)} is {apart(safety, least)} in {place}"
            short = work.static_safeties[0] < least
            remedy = "Mend the static safety first" if short else _remedy(work)
            yield against("static_on_shaft", safety, least, lambda _: f"{text}; {wanted}", remedy)


def _life(work: Seated) -> Iterator[Verdicts]:
    wanted = work.case.target.life_hours
    with suppress(InputError):
        if wanted and work.differs:
            hours = work.seated_hours
            amount = hours_text(hours, wanted)
            text = f"life with its {_cause(work)} is {amount}; wanted {wanted:,.10g} h"
            remedy = "Mend the life first" if work.judged_hours < wanted else _remedy(work)
            yield against("life_on_shaft", hours, wanted, lambda _: text, remedy)


def _tilt(work: Seated) -> Verdicts:
    step, most = int((work.tilts_arcmin * work.turning).argmax()), work.most_tilt_arcmin
    tilt, stated = float(work.tilts_arcmin[step]), work.seat.max_tilt_arcmin
    limit = f"{most:g}′ is allowed" if stated else f"this kind usually takes {most:g}′"
    text = f"tilt is {apart(round(tilt, 4), most, 3)}′ in {work.duty.place(step)}; {limit}"
    remedy = _STIFFER + ", or state the maker's max_tilt_arcmin" * (not stated)
    return against("tilt", most, round(tilt, 4), lambda _: text, remedy)


def _shoulder(work: Seated) -> Iterator[Verdicts]:
    with suppress(InputError):
        if off := [n for n, each in enumerate(work.sharings) if shoulder.runs_off(each)]:
            text = (
                f"in {work.duty.place(off[0])} its heaviest ball runs off the groove's low side, "
                "and the lives suppose a whole groove"
            )
            remedy = "Take a stronger spring or a closer setting, or a deep groove bearing"
            yield not_shown("shoulder", text, remedy)


def resonating(solved: Solved) -> Iterator[str]:
    """The first step whose speed is near a resonance."""
    duty = solved.shaft.timetable
    for n in np.flatnonzero(duty.turning).tolist():
        speed, resonances = duty.speeds_rpm[n], solved.states[n].resonances_rpm
        apartness = abs(np.log(resonances / speed)) + np.where(resonances < FLOATING_RPM, np.inf, 0)
        if apartness.min() < np.log(CLEAR_OF_RESONANCE):
            near = resonances[apartness.argmin()]
            yield f"{duty.place(n)} runs at {speed:,.6g} rpm, near a resonance at {near:,.0f} rpm"
            return
