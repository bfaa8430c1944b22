"""The numbers quoted in chapter 4."""

import math

from scipy.optimize import brentq

from bearingnb import life
from bearingnb.examples import SKF_22212_E as BEARING
from tests.pages import assert_quoted


def study(angle, load=5000):
    return life.load_angle_study(BEARING, load, angle)


def years(angle, load):
    return life.basic_life(BEARING, study(angle, load).equivalent_load_N, 1500).hours / 8760


def test_catalogue_rule():
    turned = study(75)
    half = brentq(lambda angle: study(angle).relative_life - 0.5, 77, 90)
    worst = math.degrees(math.atan(0.67 / BEARING.Y2))
    assert_quoted(
        "4-load-angle",
        f"The answer is {100 * turned.relative_life:.0f} %",
        f"only {100 * math.sin(math.atan(BEARING.e / 1.5)):.0f} % of it points along",
        f"takes only {5 - turned.radial_N / 1000:.2f} kN",
        f"creates {turned.axial_N / 1000:.2f} kN",
        f"{turned.equivalent_load_N / 5000:.2f} times the resultant",
        f"makes it {1 / turned.relative_life:.1f}",
        f"minimum load of {life.minimum_load(BEARING) / 1000:.2f} kN",
        f"sleeve's {life.permissible_axial_load(BEARING) / 1000:.2f} kN",
        f"gives {100 * study(45).relative_life:.1f} %",
        f"{100 * 10 / 3 * BEARING.Y1 * math.radians(1):.0f} % for each degree",
        f"lean of {90 - half:.1f}°",
        f"only {100 / math.tan(math.radians(half)):.0f} % of the radial load",
        f"changes at {math.degrees(math.atan(1 / BEARING.e)):.1f}°",
        f"This gives {worst:.2f}°",
        f"from {100 * study(0).relative_life:.2f} % to {100 * study(worst).relative_life:.2f} %",
        f"It takes {159 * turned.equivalent_load_N / 5000:.0f} kN",
    )


def test_lives_in_words():
    assert round(years(75, 5000), -1) == 20
    assert round(years(75, 15000), 1) == 0.5
    assert 3 < years(90, 15000) < 3.5
