"""What the solving of a shaft warns of, takes for granted, and leaves unused."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingnb.contact.interior import warn_above_static_limit
from bearingnb.design.case import Case
from bearingnb.design.shafts import forces
from bearingnb.design.shafts.criteria import FLOATING_RPM, resonating
from bearingnb.design.shafts.inputs import Shaft
from bearingnb.design.shafts.seated import Seated
from bearingnb.design.shafts.solved import Solved
from bearingnb.errors import InputError
from bearingnb.shaft import Belt, Gear, shoulder
from bearingnb.shaft.drives import ROLES
from bearingnb.sharing.reference import MOST_TILT_ARCMIN

_NOTICED_WEIGHT, _NOTICED_TILT, _SEAT_TOLERANCE = 0.05, 0.25, 0.01


def lowest_resonance_rpm(solved: Solved) -> float:
    """Of the steps that turn. It grows with the load, as the bearings' stiffness does."""
    turning = np.flatnonzero(solved.shaft.timetable.turning)
    firsts = [solved.states[n].resonances_rpm[0] for n in turning]
    if not (held := [first for first in firsts if first > FLOATING_RPM]):
        raise InputError("the shaft never turns while a load or a preload holds it in its bearings")
    return float(min(held))


def _unbalanced(whole: Shaft) -> Iterator[str]:
    for n, step in enumerate(whole.steps):
        gears = [load for load in (*whole.loads, *step.loads) if isinstance(load, Gear)]
        for role in ROLES:
            shares = [gear.torque_percent for gear in gears if gear.role == role]
            if len(shares) > 1 and sum(shares) > 100.5:
                yield (
                    f"the {role} gears pass {sum(shares):g} % of the torque in "
                    f"{whole.timetable.place(n)}; correct a role, or give each its torque_percent"
                )
                return


def shaft_cautions(solved: Solved) -> Iterator[str]:
    whole, duty = solved.shaft, solved.shaft.timetable
    for n in np.flatnonzero(duty.turning).tolist():
        first, speed = solved.states[n].resonances_rpm[0], duty.speeds_rpm[n]
        if FLOATING_RPM < first < speed and not any(resonating(solved)):
            yield (
                f"the shaft passes a resonance at {first:,.0f} rpm on its way to {speed:,.6g} rpm "
                f"in {duty.place(n)}; the loads leave out that vibration"
            )
            break
    weight = forces.G_M_S2 * sum(mass.mass_kg for mass in forces.own_masses(whole))
    heaviest = max(own.duty.radial_N.max() for own in solved.cases)
    if whole.gravity is None and weight > _NOTICED_WEIGHT * heaviest:
        amount = f"{float(f'{weight:.3g}'):,.10g}"
        yield f"the shaft's own weight of {amount} N is left out; state gravity to count it"
    yield from _unbalanced(whole)
    holding = [
        name for name, s in zip(whole.names, whole.bearings, strict=True) if s.thrust == "both_ways"
    ]
    if len(holding) > 1:
        yield (
            f"{' and '.join(holding)} each locate the shaft, so its growth with warmth will load "
            "them; that is left out"
        )


def shaft_assumptions(solved: Solved) -> Iterator[str]:
    whole = solved.shaft
    shear = "bends and shears" if whole.shear else "bends without shear"
    yield f"the shaft is of steel and {shear}; the housing is rigid, and its seats are in line"
    yield "the forces stand still while the shaft turns, and only load_factor allows for shock"
    if (whole.gravity or "none") == "none":
        yield "no weight acts, but for what the forces hold"
    if any(map(whole.is_driven, whole.steps)):
        yield "each gear and belt passes the step's whole torque, unless its share is given"
    if any(isinstance(load, Belt) for s in whole.steps for load in (*whole.loads, *s.loads)):
        yield "a belt's pull goes with its torque, though a real one stays tight when idle"
    faces = [seat for seat in whole.bearings if seat.facing]
    if any((seat.preload_N and not seat.spring) or seat.end_play_mm for seat in faces):
        yield "the preload or end play is that in running, after fits and warmth have changed it"
    elif faces and not any(seat.preload_N for seat in faces):
        yield "the opposed bearings run with neither preload nor end play"
    yield from dict.fromkeys(note for state in solved.states for note in state.assumptions)
    if whole.masses:
        yield "the resonances are those of a shaft at rest, with each mass as a point"
    else:
        yield "no mass is given, so the resonances are the bare shaft's; a wheel would lower them"


def shaft_unused(solved: Solved, case: Case) -> Iterator[tuple[str, str]]:
    whole = solved.shaft
    for key in ("power_kW", "torque_N_m"):
        if any(getattr(step, key) and not whole.is_driven(step) for step in whole.steps):
            yield key, "it counts only in a step with a gear or a belt"
    for key in ("polar_kg_m2", "diametral_kg_m2"):
        if any(getattr(mass, key) for mass in whole.masses):
            yield key, "only the export to ROSS uses it"
    for n, (seat, support) in enumerate(
        zip(whole.bearings, solved.states[0].supports, strict=True)
    ):
        if seat.end_play_mm and support.has_no_axial_spring:
            yield f"end_play_mm of {whole.names[n]}", "it changes nothing between ribs or pins"
        if (
            seat.geometry
            and seat.geometry.clearance_mm
            and support.is_one_way
            and seat.geometry.has_line_contact
        ):
            yield f"clearance_mm of {whole.names[n]}", "an inclined row's play is end_play_mm"
    for key in ("mounting", "surroundings"):
        if getattr(case, key) and all(getattr(seat, key) for seat in whole.bearings):
            yield f"[{key}]", "every bearing has its own"


def cautions(work: Seated) -> Iterator[str]:
    bore, seat = work.bearings[0].bore_mm, work.seat
    diameter = work.solved.shaft.section_at(seat.position_mm).diameter_mm
    if bore and abs(diameter / bore - 1) > _SEAT_TOLERANCE:
        yield f"its bore is {bore:g} mm, but the shaft is {diameter:g} mm thick there"
    inside, tilt = work.bearing.traits.interior, (work.tilts_arcmin * work.turning).max()
    reason = work.solved.pins.get(work.number)
    if (
        reason
        and inside
        and inside.outer != "sphere"
        and tilt > _NOTICED_TILT * work.most_tilt_arcmin
    ):
        yield f"its tilt of {tilt:.2g}′ costs life, which the verdict leaves out: {reason}"
    with suppress(InputError):
        geometry = work.sharings[0].geometry
        tilted = tilt > MOST_TILT_ARCMIN
        if geometry.has_line_contact and (tilted or geometry.profile_um):
            yield (
                f"ISO 16281 allows for edge stress with its profile, up to {MOST_TILT_ARCMIN}′; "
                "here the rollers' ends may shorten the lives further"
            )
        idle = work.turning & np.array([not s.loaded_elements for s in work.sharings])
        if low := [n for n, each in enumerate(work.sharings) if shoulder.climbs_down(each)]:
            yield f"in {work.duty.place(low[0])}, {shoulder.words(work.sharings[low[0]])}"
        if seat.facing and idle.any():
            yield f"it is lifted off in {work.duty.place(int(idle.argmax()))}"


def pressure_MPa(work: Seated) -> float:
    most = max(max(s.inner_pressure_MPa, s.outer_pressure_MPa) for s in work.sharings)
    warn_above_static_limit(work.geometry, np.asarray(most))
    return float(most)


def assumptions(work: Seated) -> Iterator[str]:
    if work.number in work.solved.pins:
        yield "without an interior it is a rigid pin, and what its tilt costs in life is left out"
        return
    if (inside := work.geometry).estimated:
        size = f"{inside.element_diameter_mm:g}" + f" × {inside.length_mm:g}" * (
            not inside.has_balls
        )
        elements = "balls" if inside.has_balls else "rollers"
        yield f"the estimate has {inside.elements_per_row} {elements} of {size} mm in a row"
    if inside.has_line_contact and inside.profile_um is None:
        yield "the rollers have the profile of ISO 16281"
    if inside.rows > 1 and not inside.aligns_itself and inside.row_spacing_mm is None:
        yield "row_spacing_mm is not given, so the rows stand close together, back to back"
