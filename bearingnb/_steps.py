"""Long calculations are generators, so that a caller can show their progress or drop them."""

from collections.abc import Callable, Generator
from typing import TypeAlias, TypeVar

T = TypeVar("T")
# Yields the share done, from 0 to 1, and returns the result.
Steps: TypeAlias = Generator[float, None, T]
Progress: TypeAlias = Callable[[float], object] | None


def finish(steps: Steps[T], progress: Progress = None) -> T:
    results: list[T] = []

    def keeping_the_result() -> Steps[None]:
        results.append((yield from steps))

    for share in keeping_the_result():
        if progress:
            progress(share)
    return results[0]


def part(steps: Steps[T], start: float, end: float) -> Steps[T]:
    """Run `steps` as the stretch from `start` to `end` of a longer calculation."""
    while True:
        try:
            share = next(steps)
        except StopIteration as stop:
            result: T = stop.value
            return result
        yield start + (end - start) * share
