"""What must hold for any case."""

import json
import tomllib
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import tomli_w
from pytest import approx

from bearingnb import InputError, design, files, lubrication
from bearingnb.bearing import KINDS
from bearingnb.files.case import case_from
from bearingnb.hosts import summary
from tests.design.random_cases import random_bearing, random_case, seed_of
from tests.pages import ROOT


def checked(case):
    try:
        return design.check(case)
    except InputError:
        return None


@pytest.mark.parametrize("kind", KINDS)
def test_check_and_select_agree(kind):
    rng, verdicts = np.random.default_rng(seed_of(kind)), Counter()
    for _ in range(25):
        case = random_case(rng, kind)
        ranked = design.select(case, [random_bearing(rng, kind) for _ in range(16)])
        for candidate in ranked:
            alone = checked(replace(case, bearing=candidate.bearing))
            if alone is None:
                assert candidate.faults
                continue
            assert candidate.verdict == alone.verdict
            assert set(candidate.faults) == {each.text for each in alone.targets if not each.met}
            assert list(candidate.cautions) == alone.warnings
            assert candidate.life_hours == approx(alone.values.get("judged_life_hours"))
            assert candidate.static_safety == approx(alone.values.get("static_safety"))
            assert all(each.met != bool(each.remedy) for each in alone.targets)
            json.loads(summary.check_json(alone))
            verdicts[alone.verdict] += 1
        sizes = [each.bearing.outside_mm or np.inf for each in ranked if not each.faults]
        assert sizes == sorted(sizes)
    assert min(verdicts[word] for word in ("met", "missed", "not shown")) >= 3


def worse(case, rng):
    """Both forces grow together: more of one alone can rightly cure a limit on their ratio."""
    duty, oil, times = case.duty, case.lubrication, rng.uniform(1.03, 2)
    yield replace(
        case, duty=replace(duty, radial_N=duty.radial_N * times, axial_N=duty.axial_N * times)
    )
    if oil:
        thinner = lubrication.iso_vg(oil.oil.cool_mm2_s / times)
        yield replace(case, lubrication=replace(oil, oil=thinner))
    if isinstance(case.cleanliness, float):
        yield replace(case, cleanliness=case.cleanliness / times)


@pytest.mark.parametrize("kind", KINDS)
def test_more_load_thinner_oil_or_more_dirt_never_turns_a_miss_into_a_pass(kind):
    """The standard's own exceptions are seams of under 1 % in P at Fa/Fr = e, from its rounded
    factors, and of 0.3 % in aISO at κ = 0.4 and 1. The changes here are larger than those.
    """
    rng, misses = np.random.default_rng(100 + seed_of(kind)), 0
    for _ in range(150):
        case = replace(random_case(rng, kind), bearing=random_bearing(rng, kind))
        if (before := checked(case)) is None:
            continue
        misses += not before.passed
        for after in map(design.check, worse(case, rng)):
            assert before.passed or not after.passed
            hours = after.values.get("judged_life_hours", 0)
            assert hours <= before.values.get("judged_life_hours", 0) * (1 + 1e-9)
    assert misses > 20


STORED = tomllib.loads((ROOT / "tests/files/format_1/every_key.toml").read_text(encoding="utf-8"))
FAN = tomllib.loads((files.SAMPLES / "fan.toml").read_text(encoding="utf-8"))
STEP = {"Fr_kN": 4, "Fa_kN": 3, "speed_rpm": 1500, "time_h": 1}
EVERYTHING = STORED["bearing"] | {"limiting_speed_rpm": 9000, "rows": 1, "locating": True}
EVERYTHING["contact_angle_deg"] = 30
CASES = {
    "stored": STORED,
    "fan": FAN,
    "no target": {k: v for k, v in FAN.items() if k not in ("target", "cleanliness", "geometry")}
    | {"lubricant": {"iso_vg": 68, "temperature_C": 60, "max_temperature_C": 90, "vertical": True}},
    **{
        kind: {k: v for k, v in STORED.items() if k not in ("geometry", "space")}
        | {"bearing": EVERYTHING | {"kind": kind}, "duty": {"step": [STEP | forces]}}
        for kind in KINDS
        for forces in [{"Fr_kN": 0} if "thrust" in kind else {"Fa_kN": 3 * ("needle" not in kind)}]
    },
}


def outcome(top):
    duty = files.read_duty(files.SAMPLES / "duty.csv")
    try:
        found = design.check(case_from(tomli_w.dumps(top).encode(), "", lambda *_: duty))
    except InputError as error:
        return {"unused": {}, "error": str(error)}
    return json.loads(summary.check_json(found))


@pytest.mark.parametrize("name", CASES)
def test_every_key_changes_a_result_or_is_reported_as_unused(name):
    top = CASES[name]
    before = outcome(top)
    assert "error" not in before
    for section in top.keys() - {"format", "title", "duty"}:
        for key, value in top[section].items():
            if isinstance(value, str) or not value:
                continue
            other = not value if value is True else value + 1 if "row" in key else value * 0.97
            after = outcome(top | {section: top[section] | {key: other}})
            same = all(after.get(k) == before[k] for k in before.keys() - {"unused", "assumptions"})
            reported = {key, f"[{section}]"} & {*before["unused"], *after["unused"]}
            assert reported or not same, key
