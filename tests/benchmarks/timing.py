"""Timing calls, and peers that live in environments of their own."""

import subprocess
import sys
import timeit
import venv
from statistics import median

from tests.pages import ROOT


def seconds(call, repeats=7):
    """The median, after one call to warm up."""
    call()
    return median(timeit.repeat(call, number=1, repeat=repeats))


def peer_python(name, *installs):
    """The interpreter of an environment under _build with these pip installs, made once."""
    folder = ROOT / "_build/peers" / name
    python = folder / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    if not (folder / "ready").exists():
        venv.create(folder, with_pip=True, clear=True)
        for words in installs:
            subprocess.run(
                [python, "-m", "pip", "install", "-q", *words.split()],
                check=True,
                capture_output=True,
            )
        (folder / "ready").touch()
    return python


def printed_by(python, script, *arguments):
    """The numbers on the last line that a script prints."""
    done = subprocess.run(
        [python, "-c", script, *map(str, arguments)], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return [float(word) for word in done.stdout.splitlines()[-1].split()]
