"""Shafts that pass by the catalogue's life, but not with their preload, tilt or weak spring."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from scipy.optimize import brentq

from bearingnb import Bearing, Geometry, design, examples, loads, lubrication, shaft, sharing
from bearingnb.design import Shaft, ShaftBearing, ShaftStep
from tests.design.test_shafts import BALL, BARREL, ROLLER, between, checked, finding

ROW = Geometry("angular_contact_ball", 12, 14, 60, contact_angle_deg=40)
ONE = Bearing(ROW.kind, 36.5e3, static_rating_N=26e3, contact_angle_deg=40)
PAIR = replace(
    ONE, dynamic_rating_N=2**0.7 * 36.5e3, static_rating_N=52e3, rows=2, bore_mm=40, outside_mm=80
)


def on_a_pair(force_N, clearance_mm=0, diameter=40, **conditions):
    inside = replace(ROW, rows=2, clearance_mm=clearance_mm)
    seats = [ShaftBearing(0, PAIR, "both_ways", geometry=inside), ShaftBearing(180, ROLLER)]
    steps, forces = [ShaftStep(3000)], [loads.Force(90, force_N)]
    return checked(Shaft([shaft.Section(180, diameter)], seats, steps, forces), **conditions)


@pytest.mark.parametrize("force_N", [0, 10, 3000])
def test_a_pair_s_preload_costs_what_iso_16281_says(force_N):
    """For balls, the reference life and the catalogue's agree within a few per cent."""
    pairs = [on_a_pair(force_N, -G, 120).bearings["A"] for G in (0.02, 0.04, 0.06)]
    for each in pairs:
        hours = each.values["reference_life_hours"]
        assert each.values["life_on_shaft_hours"] == approx(hours, rel=0.08)
    safeties = [each.values["static_safety_on_shaft"] for each in pairs]
    assert safeties == sorted(safeties, reverse=True)
    assert finding(pairs[-1], "life").met and pairs[-1].verdict == "missed"
    assert "preload" in finding(pairs[-1], "life_on_shaft").remedy


@pytest.mark.parametrize(
    "bearing, inside",
    [(ROLLER, examples.INSIDE_NU_212), (BARREL, examples.INSIDE_22212)],
)
def test_a_preloaded_roller_bearing_is_missed_on_a_shaft_as_it_is_alone(bearing, inside):
    tight = replace(inside, clearance_mm=-0.08)
    whole = between((BALL, "both_ways"), (bearing,), [loads.Force(200, 4e3)], diameter=120)
    seats = [whole.bearings[0], replace(whole.bearings[1], geometry=tight)]
    found = checked(replace(whole, bearings=seats)).bearings["B"]
    alone = design.check(found.case)
    assert finding(found, "life").met and found.verdict == alone.verdict == "missed"
    ideal = sharing.solve(replace(inside, clearance_mm=0), 1000 * found.step(0)["load_on_shaft_kN"])
    revolutions = found.values["reference_life_hours"] * 60 * 900 / 1e6
    assert sharing.reference_life(ideal, bearing.dynamic_rating_N) == approx(revolutions, rel=0.01)
    hours = alone.values["life_at_clearance_hours"]
    assert found.values["life_on_shaft_hours"] == approx(hours, rel=0.01)


def test_a_clearance_and_a_tilt_are_counted_together():
    """Against the load that gives a tight, parallel bearing the same life by ISO 16281."""
    whole = between((BALL, "both_ways"), (ROLLER,), [loads.Force(200, 16e3)], diameter=50)
    loose = replace(examples.INSIDE_NU_212, clearance_mm=0.05)
    seats = [whole.bearings[0], replace(whole.bearings[1], geometry=loose)]
    found = checked(replace(whole, bearings=seats)).bearings["B"]
    tight = replace(loose, clearance_mm=0)
    lives = {key.removesuffix("_hours"): value for key, value in found.values.items()}
    load = brentq(
        lambda radial_N: (
            sharing.reference_life(sharing.solve(tight, radial_N), 108e3) * 1e6 / 54e3
            - lives["reference_life"]
        ),
        1e3,
        1e5,
    )
    assert lives["life_at_clearance"] == approx((108e3 / load) ** (10 / 3) * 1e6 / 54e3, rel=0.01)
    alone = design.check(found.case).values["life_at_clearance_hours"]
    assert lives["life_at_clearance"] < 0.9 * min(alone, lives["life_on_shaft"])


def test_the_tilt_lowers_the_life_factor_too():
    """The load that leaves the same share of the basic life, by ISO 281 alone."""
    oil = {"lubrication": design.Lubrication(lubrication.iso_vg(68), 70), "cleanliness": 0.55}
    dry, oiled = (on_a_pair(10e3, **each).bearings["A"] for each in ({}, oil))
    share = dry.values["life_on_shaft_hours"] / dry.values["basic_life_hours"]
    duty = design.Duty(dry.case.duty.radial_N / share ** (1 / 3), 0, 3000, 1)
    hours = design.check(design.Case(duty, PAIR, **oil)).values["modified_life_hours"]
    assert oiled.values["life_on_shaft_hours"] == approx(hours)
    assert hours < 0.8 * share * oiled.values["modified_life_hours"]


@pytest.mark.parametrize("spring_N, verdict", [(100, "not shown"), (800, "met"), (2000, "met")])
def test_balls_that_a_weak_spring_lets_off_their_groove_bar_the_verdict(spring_N, verdict):
    """The row needs Fr tan α, which is 1,260 N."""
    seats = [
        ShaftBearing(0, ONE, "to_the_right", geometry=ROW),
        ShaftBearing(260, ONE, "to_the_left", geometry=ROW, preload_N=spring_N, spring=True),
    ]
    found = checked(
        Shaft([shaft.Section(260, 40)], seats, [ShaftStep(1500)], [loads.Force(130, 3e3)])
    )
    warned = any("low shoulder" in text for text in found.bearings["A"].warnings)
    assert (found.verdict, warned) == (verdict, spring_N < 1500 * math.tan(math.radians(40)))


@pytest.mark.parametrize(
    "force", [{}, {"z_N": 1}, {"y_N": 1}, {"z_N": 100}, {"y_N": 99, "z_N": 99}]
)
def test_the_direction_of_a_light_load_does_not_decide_a_preloaded_life(force):
    """Alone and on a shaft, against ISO 16281's life of the preload by itself."""
    tight = replace(examples.INSIDE_6212, clearance_mm=-0.05)
    seats = [ShaftBearing(0, BALL, "both_ways", geometry=tight), ShaftBearing(400, BARREL)]
    whole = Shaft([shaft.Section(400, 60)], seats, [ShaftStep(900)], [loads.Force(0, **force)])
    found = checked(whole).bearings["A"]
    hours = sharing.reference_life(sharing.solve(tight, 0), BALL.dynamic_rating_N) * 1e6 / 54e3
    assert found.values["life_on_shaft_hours"] == approx(hours, rel=0.03)
    assert design.check(found.case).values["life_at_clearance_hours"] == approx(hours, rel=0.03)


def test_a_clearance_never_lengthens_the_catalogue_s_life_and_one_inclined_row_has_none():
    def alone(bearing, inside):
        duty, loose = design.Duty(0, 1000, 1000, 1), replace(inside, clearance_mm=0.013)
        return design.check(design.Case(duty, bearing, geometry=loose))

    values = alone(BALL, examples.INSIDE_6212).values
    assert values["life_at_clearance_hours"] == approx(values["basic_life_hours"])
    assert "no clearance of its own" in alone(ONE, ROW).missing["life_at_clearance_hours"]


def test_a_pin_that_tilts_is_warned_of():
    def warnings(diameter):
        ends = (BALL, "both_ways"), (replace(ROLLER, width_mm=None),)
        return checked(between(*ends, [loads.Force(200, 8e3)], diameter)).bearings["B"].warnings

    assert any("costs life" in text and "width_mm" in text for text in warnings(60))
    assert not any("costs life" in text for text in warnings(120))


def test_a_clearance_that_a_tapered_row_ignores_is_not_said_to_be_assumed():
    inside = Geometry(
        "tapered_roller", 18, 10, 60, length_mm=12, contact_angle_deg=15, clearance_mm=-0.03
    )
    cone = Bearing(inside.kind, 60e3, static_rating_N=68e3, contact_angle_deg=15)
    seats = [
        ShaftBearing(0, cone, "to_the_right", geometry=inside),
        ShaftBearing(200, cone, "to_the_left", geometry=inside),
    ]
    found = checked(
        Shaft([shaft.Section(200, 40)], seats, [ShaftStep(900)], [loads.Force(80, 5e3)])
    )
    assert "clearance_mm of A" in found.unused
    assert not any("-0.03" in text for text in found.bearings["A"].assumptions)
