"""What a type checker makes of a reader's program."""

import inspect
import re
import typing

from mypy import api

from bearingnb import KindName, kinds
from tests.pages import ROOT
from tests.test_notebook_use import FUNCTIONS

PROGRAM = """\
import numpy as np
from bearingnb import Bearing, life
ball = Bearing("deep_groove_ball", 5e4)
one: float = round(life.equivalent_load(ball, 1e3, 0) / 1000, 1)
many = (2 * life.basic_life(ball, np.ones(3), 900).hours)[0] + life.system_life([[1, 2]]).max()
life.equivalent_load(ball, 1e3, 0).nonsense()  # wrong
life.basic_life(ball, 1e3, 900).hours.nonsense()  # wrong
Bearing("deep_grove", 1)  # wrong
"""


def test_mypy_accepts_floats_and_arrays_and_rejects_nonsense(monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    (tmp_path / "reader.py").write_text(PROGRAM, encoding="utf-8")
    report = api.run([str(tmp_path / "reader.py")])[0]
    wrong = [str(n) for n, line in enumerate(PROGRAM.splitlines(), 1) if "# wrong" in line]
    assert re.findall(r"reader.py:(\d+): error", report) == wrong, report


def test_no_public_function_returns_any():
    assert [f for f in FUNCTIONS if inspect.signature(f).return_annotation is typing.Any] == []


def test_the_literal_lists_every_kind():
    assert typing.get_args(KindName) == tuple(kinds.KINDS)
