"""Exact ellipses beside `tribology`, and the half-space solver beside `ContactMechanics`."""

import math

import numpy as np

from bearingnb import contact
from tests.benchmarks.timing import peer_python, printed_by, seconds

TRIBOLOGY = """
import importlib.util, timeit, numpy as np, pathlib, sys, types
# The package's own start-up imports plotting and vision libraries; only its Hertz module is timed.
spec = importlib.util.find_spec("tribology")
sys.modules["tribology"] = importlib.util.module_from_spec(spec)
from tribology import hertz
radii = np.random.default_rng(0).uniform(5, 500, (10000, 2)).tolist()
flat, modulus = float("inf"), hertz.eeff(210000, 0.3, 210000, 0.3)
def loop():
    for x, y in radii:
        r, rx, ry = hertz.reff(x, y, flat, flat)
        hertz.ahertz(r, rx, ry, modulus, 100), hertz.phertz(r, rx, ry, modulus, 100)
print(sorted(timeit.repeat(loop, number=1, repeat=5))[2])
"""
CONTACT_MECHANICS = """
import sys, timeit, numpy as np
from ContactMechanics import FreeFFTElasticHalfSpace, make_system
from SurfaceTopography import Topography
n, size = 256, float(sys.argv[1])
x = (np.arange(n) - n / 2 + 0.5) * size / n
def solve():
    substrate = FreeFFTElasticHalfSpace((n, n), 210000 / 1.82, (size, size))
    sphere = Topography(-(x[:, None] ** 2 + x**2) / 20, (size, size))
    system = make_system(substrate=substrate, surface=sphere)
    return system.minimize_proxy(external_force=100).jac.max() / (size / n) ** 2
print(sorted(timeit.repeat(solve, number=1, repeat=3))[1], solve())
"""
FLAT = (math.inf, math.inf)


def rows():
    radii = np.random.default_rng(0).uniform(5, 500, (10000, 2)).T
    ours = seconds(lambda: contact.point(100, radii, FLAT), 21)
    (peer,) = printed_by(
        peer_python("tribology", "numpy scipy numexpr", "--no-deps tribology"), TRIBOLOGY
    )
    yield "10,000 exact ellipses", f"{1000 * ours:.1f} ms", ""
    yield (
        "The same, approximately, by `tribology`",
        f"{1000 * peer:.0f} ms, {peer / ours:.0f} times ours",
        "20 times",
    )

    hertz = contact.point(100, (10, 10), FLAT)
    size, times = 3 * hertz.semi_major_mm, {}

    def error(peak):
        return f"peak {100 * abs(peak / hertz.max_pressure_MPa - 1):.3f} % off"

    for n in (256, 512, 1024):
        x = (np.arange(n) - n / 2 + 0.5) * size / n

        def solve(x=x, n=n):
            return contact.numerical((x[:, None] ** 2 + x**2) / 20, (size / n, size / n), 100)

        times[n] = seconds(solve, 3)
        each = 1e9 * times[n] / (n**2 * math.log2(n**2))
        result = f"{times[n]:.2f} s, {each:.0f} ns per N log₂N, {error(solve().pressure_MPa.max())}"
        yield f"Sphere on {n}² cells", result, "0.1 %" if n == 256 else "N log N"
    peer, peak = printed_by(peer_python("contact", "ContactMechanics"), CONTACT_MECHANICS, size)
    yield (
        "256² by `ContactMechanics`",
        f"{peer:.2f} s, {peer / times[256]:.1f} times ours, {error(peak)}",
        "2 times",
    )
