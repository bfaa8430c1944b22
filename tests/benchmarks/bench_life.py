"""Life beside the bare NumPy expression, and load sharing beside SciPy's general root finder."""

import numpy as np
from scipy.optimize import fsolve

from bearingnb import examples, life, sharing
from bearingnb.sharing.element import spring
from tests.benchmarks.timing import seconds


def rows():
    load, speed, kappa = (
        np.random.default_rng(0).uniform([2e3, 100, 1], [2e4, 3000, 4], (10**6, 3)).T.copy()
    )

    def bare():
        bracket = 1 - (2.5671 - 1.9987 / kappa**0.071739) ** 0.83 * (0.5 * 1530 / load) ** (1 / 3)
        return np.minimum(0.1 * bracket**-9.3, 50) * (55300 / load) ** 3 * 1e6 / (60 * speed)

    def ours():
        return life.modified_life(examples.SKF_6212, load, speed, kappa, 0.5).hours

    assert np.allclose(ours(), bare())
    own, plain = seconds(ours), seconds(bare)
    yield (
        "Modified life of a million cases",
        f"{1000 * own:.0f} ms, {own / plain:.1f} times bare NumPy",
        "5 times",
    )

    inside, angles = examples.INSIDE_22212, np.radians(np.linspace(0, 90, 181))
    across = np.cos(np.arange(17) * 2 * np.pi / 17) * np.cos(np.radians(9.09))
    along = np.array([[1], [-1]]) * np.sin(np.radians(9.09))

    def unbalance(shift, radial, axial):
        loads = spring(inside).constant * np.maximum(shift[0] * across + shift[1] * along, 0) ** 1.5
        return (loads * across).sum() - radial, (loads * along).sum() - axial

    forces = 5000 * np.sin(angles), 5000 * np.cos(angles)
    for label, call, aim in (
        ("One load sharing of the 22212 E", lambda: sharing.solve(inside, 4830, 1294), "2 ms"),
        (
            "One load sharing of the 6212",
            lambda: sharing.solve(examples.INSIDE_6212, 4830, 1294),
            "2 ms",
        ),
        ("A sweep of 181 angles", lambda: sharing.solve(inside, *forces), "50 ms"),
        (
            "The same sweep by `fsolve`, shifts only",
            lambda: [fsolve(unbalance, [0.01, 0.01], pair) for pair in zip(*forces, strict=True)],
            "",
        ),
    ):
        yield label, f"{1000 * seconds(call, 21):.1f} ms", aim
