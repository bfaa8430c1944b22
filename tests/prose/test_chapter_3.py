"""The numbers quoted in chapter 3."""

from functools import partial

from bearingnb import life
from book.published import sources
from tests.pages import assert_quoted, reading

shaft = partial(reading, "shaft")


def test_loads():
    gear, usual = partial(reading, "gear_forces"), shaft("life_a")
    assert_quoted(
        "3a-loads",
        f"needs {gear('tangential'):.1f} kN",
        f"power with {reading('belt_forces', 'useful'):.1f} kN",
        f"only {100 * gear('radial', lean_deg=0) / gear('tangential') - 100:.0f} % above",
        f"carries {shaft('radial_a'):.1f} kN radially and {shaft('axial_a'):.1f} kN",
        f"B carries {shaft('radial_b'):.1f} kN",
        f"gains {100 * shaft('life_a', overhang_mm=50) / usual - 100:.0f} %",
        f"loses {100 - 100 * shaft('life_a', helix_deg=-15) / usual:.0f} %",
        f"B carries {reading('opposed_bearings', 'axial_B'):.0f} kN",
        f"Up to {0.5 * (9 - 4) / 1.5:.1f} kN",
        f"life by {reading('mean_rules', 'error'):.0f} %",
    )
    assert usual < shaft("life_b") / 2
    for change in ({"gear_mm": 240}, {"belt_deg": 180}):
        assert 0.85 < shaft("life_a", **change) / shaft("life_b", **change) < 1
    assert gear("axial", cone_deg=25, lean_deg=35, hand="right") < 0


def test_life():
    oil, factor, duty = (
        partial(reading, name) for name in ("oil_choice", "life_factor", "duty_cycle")
    )
    lives = [shaft("life_a"), shaft("life_b")]
    premium = [
        1 / (1 + check.difference) - 1 for check in sources("life")["skf_own_factors"].checks()
    ][:4]
    assert_quoted(
        "3b-life",
        f"{round(oil('life'), -3):,.0f} hours become {round(oil('life', temperature_C=90), -3):,.0f}",
        "with {:,.0f} and {:,.0f} hours".format(*(round(hours, -2) for hours in lives)),
        f"reach {round(life.system_life(lives, 10 / 9), -2):,.0f}",
        f"only {oil('actual'):.0f} mm²/s",
        f"about {factor('factor'):.1f}",
        f"factor is {factor('factor', contamination=1):.1f}",
        f"It is {factor('factor', kappa=4):.1f}",
        f"The factor is {factor('factor', kappa=4, contamination=1):.0f}",
        f"{100 * min(premium):.0f} to {100 * max(premium):.0f} % above",
        f"promises {100 * duty('shortcut') / duty('life') - 100:.0f} % too much",
    )
    assert (
        oil("kappa", temperature_C=50) > 2 and 1.9 < oil("life", temperature_C=50) / oil("life") < 2
    )
    assert round(factor("factor", contamination=0.1) / factor("factor"), 2) == 0.25
    assert duty("peak_share", peak_rpm=100) > duty("peak_share") > 50
    assert reading("grease_and_fatigue", "first") == "the steel"
    assert reading("grease_and_fatigue", "fatigue", load_kN=4) > 5e5
