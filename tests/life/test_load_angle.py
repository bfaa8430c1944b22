import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingnb import Bearing, InputError, ValidityWarning, examples, life
from bearingnb.examples import SKF_22212_E

# Article 4, Tables 2 and 3. Its 4 % at 45° contradicts its own load, (5/17.24)^(10/3) = 1.6 %.
ANGLES = [0, 15, 30, 45, 60, 75, 90]
PRINTED_KN = [21.00, 21.15, 19.86, 17.24, 13.40, 8.66, 5.00]
PRINTED_PERCENT = [1, 1, 1, 2, 4, 16, 100]


def test_the_articles_tables():
    study = life.load_angle_study(SKF_22212_E, resultant_N=5000, angle_deg=ANGLES)
    # The article rounds each component to 0.01 kN, and then multiplies by up to 4.2 + 0.67.
    assert study.equivalent_load_N / 1000 == pytest.approx(PRINTED_KN, abs=0.005 * 4.87)
    assert np.round(100 * study.relative_life).tolist() == PRINTED_PERCENT


def test_life_is_least_where_the_closed_form_says():
    angles = np.linspace(0, 90, 90001)
    study = life.load_angle_study(SKF_22212_E, 5000, angles)
    assert angles[study.relative_life.argmin()] == pytest.approx(
        math.degrees(math.atan(0.67 / 4.2)), abs=1e-3
    )
    assert study.equivalent_load_N.max() == pytest.approx(5000 * math.hypot(0.67, 4.2))


@given(st.floats(0, 1e5), st.floats(0, 90))
def test_relative_life_does_not_depend_on_the_size_of_the_load(resultant, angle):
    study = life.load_angle_study(SKF_22212_E, resultant, angle)
    reference = life.load_angle_study(SKF_22212_E, 5000, angle)
    assert study.relative_life == pytest.approx(reference.relative_life, rel=1e-9)
    assert math.hypot(study.radial_N, study.axial_N) == pytest.approx(resultant)
    assert type(study.relative_life) is float


def test_a_cylindrical_bearing_takes_exactly_radial_load():
    assert life.load_angle_study(examples.SKF_NU_212_ECP, 5000, 90).relative_life == 1
    with pytest.raises(InputError, match="cannot carry axial load"):
        life.load_angle_study(examples.SKF_NU_212_ECP, 5000, 89)


def test_limits_of_the_articles_bearing():
    assert life.permissible_axial_load(SKF_22212_E) == pytest.approx(5040)
    assert life.minimum_load(SKF_22212_E) == pytest.approx(1660)


@pytest.mark.parametrize("zero", [0, 0.0, -0.0])
def test_no_load_or_no_speed_is_infinite_life(zero):
    assert life.basic_life(SKF_22212_E, zero, 1500).hours == math.inf
    assert life.basic_life(SKF_22212_E, zero, zero).hours == math.inf
    standing = life.basic_life(SKF_22212_E, 15900, zero)
    assert (standing.million_revs, standing.hours) == (pytest.approx(10 ** (10 / 3)), math.inf)


def test_an_angular_contact_bearing_has_the_ball_exponent():
    bearing = Bearing("angular_contact_ball", 55300)
    assert life.basic_life(bearing, 10000, 3000).hours == pytest.approx(940, rel=1e-3)


def test_overload_warns_at_the_callers_line():
    with pytest.warns(ValidityWarning, match="half the dynamic rating") as caught:
        life.basic_life(SKF_22212_E, 100e3, 100)
    assert caught[0].filename == __file__


def test_a_factor_is_asked_for_only_when_needed():
    bare = Bearing("spherical_roller", 159e3)
    assert life.equivalent_load(bare, 5000, 0) == 5000
    with pytest.raises(InputError, match="e is not given"):
        life.equivalent_load(bare, 5000, 100)
    assert life.equivalent_load(Bearing("spherical_roller", 159e3, Y2=4.2), 0, 1000) == 4200


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: life.equivalent_load(SKF_22212_E, -1, 0), "radial_N is -1; it must be at least 0"),
        (lambda: life.equivalent_load(SKF_22212_E, 1, [0, math.nan]), "axial_N is nan"),
        (lambda: life.equivalent_load(SKF_22212_E, "5", 0), "radial_N is '5'"),
        (lambda: life.equivalent_load(SKF_22212_E, 1j, 0), "real number"),
        (lambda: life.equivalent_load(SKF_22212_E, [1, 2], [1, 2, 3]), "do not broadcast"),
        (lambda: life.basic_life(SKF_22212_E, math.inf, 1), "finite"),
        (lambda: life.load_angle_study(SKF_22212_E, 1, 91), "angle_deg is 91.*at most 90"),
        (lambda: Bearing("needle", 1), "kind is 'needle'.*spherical_roller"),
        (lambda: Bearing("thrust_ball", 0), "dynamic_rating_N is 0"),
        (lambda: Bearing("thrust_ball", 1, bore_mm=60, outside_mm=50), "outside_mm is 50"),
        (lambda: life.permissible_axial_load(examples.SKF_6212), "adapter sleeve"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
