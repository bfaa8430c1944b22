from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bearingnb import design, examples, life, lubrication

ORIGINALS = [
    examples.SKF_6212,
    replace(examples.SKF_6212, e=0.3, Y=1.4, fatigue_limit_N=None),
    examples.SKF_7212_BECBP,
    life.matched_pair(examples.SKF_7212_BECBP),
    replace(examples.SKF_NU_212_ECP, locating=True, e=0.3, Y=0.4),
    examples.SKF_30212,
    examples.SKF_22212_E,
    replace(examples.SKF_22312_E, kind="spherical_roller_thrust"),
]


@pytest.mark.parametrize("cleanliness", [None, 0.3, "normal_cleanliness"])
def test_selection_agrees_with_checking_one_by_one(cleanliness):
    rng = np.random.default_rng(3)
    catalogue = [
        replace(
            bearing,
            dynamic_rating_N=bearing.dynamic_rating_N * rng.uniform(0.5, 2),
            static_rating_N=bearing.static_rating_N * rng.uniform(0.5, 2),
            outside_mm=rng.uniform(90, 200),
            Y0=rng.uniform(0.4, 3),
        )
        for bearing in ORIGINALS * 4
    ]
    duty = design.Duty([5e3, 9e3, 2e4], [2e3, 500, 0], [900, 300, 0], [5, 3, 1])
    oil, target = design.Lubrication(lubrication.iso_vg(68), 60), design.Target(5e4, 2, 97)
    case = design.Case(duty, None, oil, cleanliness, target)
    ranked = design.select(case, catalogue)
    for candidate in ranked:
        alone = design.check(replace(case, bearing=candidate.bearing))
        basic = life.reliability_factor(97) * alone.values["basic_life_hours"]
        assert candidate.life_hours == approx(alone.values.get("modified_life_hours", basic))
        assert candidate.static_safety == approx(alone.values["static_safety"])
        assert (not candidate.faults) == alone.passed
    sizes = [candidate.bearing.outside_mm for candidate in ranked if not candidate.faults]
    assert 3 < len(sizes) < len(catalogue) and sizes == sorted(sizes)
