"""The commands as whole processes, beside bare baselines; and the export, loaded by real ROSS."""

import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

import numpy as np

from bearingnb.files import SAMPLES
from tests.benchmarks.timing import peer_python, printed_by

COMMAND = [sys.executable, "-c", "from bearingnb.cli import main; main()"]
ROSS = """
import sys, ross
bearing = ross.BearingElement.load(sys.argv[1])
speed = bearing.frequency[2]
print(bearing.K(speed)[1, 1], bearing.C(speed)[0, 0], bearing.K(speed)[2, 2])
"""


# A child's peak memory starts from its parent's, so a small parent runs it.
MEASURE = """
import os, subprocess, sys, time
begun, child = time.perf_counter(), subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
assert status == 0
print(time.perf_counter() - begun, usage.ru_maxrss / 1024)
"""


def process(*command):
    runs = [printed_by(sys.executable, MEASURE, *command) for _ in range(5)]
    return "{:.2f} s, {:.0f} MB".format(*sorted(runs)[2])


def rows():
    rng = np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(shutil.copytree(SAMPLES, Path(name, "cases")))
        fan, small = folder / "fan.toml", folder / "smallest.toml"
        yield "Python with NumPy imported", process(sys.executable, "-c", "import numpy"), ""
        yield "`check`, the smallest case", process(*COMMAND, "check", small), "2 s"
        yield "`check`, the fan with its film", process(*COMMAND, "check", fan), "2 s"

        lines = ["Designation,Kind,d [mm],D [mm],B [mm],C [kN],C0 [kN],Cu [kN],e,Y1,Y2,Y0,f0"]
        for n, size in enumerate(rng.uniform(0.5, 2, (10000, 6))):
            C, C0, Cu, e, Y1, Y2 = (size * [159, 166, 18, 0.24, 2.8, 4.2]).round(2)
            kind = ("spherical roller", "deep groove ball")[n % 2]
            lines.append(f"B{n},{kind},60,{100 + n % 40},28,{C},{C0},{Cu},{e},{Y1},{Y2},2.8,14")
        (folder / "many.csv").write_text("\n".join(lines))
        yield (
            "`select` among 10,000",
            process(*COMMAND, "select", fan, "--catalogue", folder / "many.csv"),
            "2 s",
        )

        export = folder / "ross.toml"
        subprocess.run([*COMMAND, "check", fan, "--ross", export], check=True, capture_output=True)
        loaded = printed_by(peer_python("ross", "ross-rotordynamics==2.3.0 plotly<6"), ROSS, export)
        (written,) = tomllib.loads(export.read_text()).values()
        error = max(
            abs(got / written[key][2] - 1)
            for got, key in zip(loaded, ("kyy", "cxx", "kzz"), strict=True)
        )
        yield (
            "ROSS 2.3.0's kyy, cxx and kzz against the export's",
            f"within {100 * error:.2f} %",
            "",
        )

        table = folder / "duty.csv"
        for count in (250_000, 1_000_000):
            history = rng.uniform([2, 0, 100, 0.1], [20, 3, 1500, 2], (count, 4))
            np.savetxt(
                table,
                history,
                "%.3f",
                ",",
                header="Fr [kN],Fa [kN],Speed [rpm],Time [s]",
                comments="",
            )
            yield (
                f"`check`, {count:,} rows",
                process(*COMMAND, "check", small),
                "5 s, 500 MB" * (count == 10**6),
            )
        bare = f"import numpy; numpy.loadtxt({str(table)!r}, delimiter=',', skiprows=1)"
        yield "`numpy.loadtxt` on that file", process(sys.executable, "-c", bare), ""
        table.write_text(table.read_text().replace(",", ";").replace(".", ","))
        yield "The same with decimal commas", process(*COMMAND, "check", small), "5 s, 500 MB"
