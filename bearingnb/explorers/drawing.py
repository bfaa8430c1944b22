"""Small pieces that the drawings and charts share."""

from collections.abc import Sequence

import numpy as np

from bearingnb._checks import Array
from bearingnb.explorers.colors import INK, MUTED, STEEL
from bearingnb.explorers.marks import Line, Mark, Polygon
from bearingnb.explorers.scene import Axis, Panel


def drawing(
    title: str, x: tuple[float, float], y: tuple[float, float], marks: Sequence[Mark]
) -> Panel:
    """A picture to scale that shows at least the ranges x and y."""
    return Panel(title, Axis("x", "", *x), Axis("y", "", *y), marks, drawing=True)


def arc(
    radius: float, start_deg: float, end_deg: float, x: float = 0, y: float = 0, points: int = 25
) -> tuple[Array, Array]:
    angles = np.radians(np.linspace(start_deg, end_deg, points))
    return x + radius * np.cos(angles), y + radius * np.sin(angles)


def disc(
    x: float, y: float, radius: float, color: str = STEEL, opacity: float = 1, points: int = 49
) -> Polygon:
    return Polygon(*arc(radius, 0, 360, x, y, points), color, opacity)


def box(
    left: float,
    bottom: float,
    right: float,
    top: float,
    color: str = STEEL,
    opacity: float = 1,
    outline: str = MUTED,
) -> Polygon:
    return Polygon([left, right, right, left], [bottom, bottom, top, top], color, opacity, outline)


def guide(x: Sequence[float], y: Sequence[float], color: str = MUTED) -> Line:
    """A thin dashed construction line."""
    return Line(x, y, color, width=1, dashed=True)


def thin(x: Sequence[float] | Array, y: Sequence[float] | Array, color: str = INK) -> Line:
    return Line(x, y, color, width=1)
