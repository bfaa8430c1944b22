"""Declaring an explorer, and running it for a host."""

import inspect
import json
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from bearingnb._checks import one_of
from bearingnb.errors import ConvergenceError, InputError, ValidityWarning
from bearingnb.explorers.inputs import Input, Value
from bearingnb.explorers.scene import Scene


@dataclass(frozen=True)
class Explorer:
    """A figure's question, caption and inputs. The first input is the lead, which works at once."""

    name: str
    title: str
    caption: str
    alt: str
    inputs: tuple[Input, ...]
    function: Callable[..., Scene]
    needs_scipy: bool

    @property
    def defaults(self) -> dict[str, Value]:
        return {item.name: item.default for item in self.inputs}

    def run(self, /, **values: object) -> Scene:
        """The Scene for these values and the defaults of the rest, with warnings as its notes."""
        for name in values:
            one_of("input", name, self.defaults)
        checked = {
            item.name: item.check(values.get(item.name, item.default)) for item in self.inputs
        }
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", ValidityWarning)
            scene = self.function(**checked)
        notes = [_sentence(str(warning.message)) for warning in caught]
        return replace(scene, notes=list(dict.fromkeys([*notes, *scene.notes])))

    def answer(self, values: Mapping[str, object]) -> dict[str, Any]:
        """What a host shows: the Scene as JSON data, or else {"error": message}."""
        try:
            return self.run(**values).to_json()
        except (InputError, ConvergenceError) as error:
            return {"error": _sentence(str(error))}

    def answer_json(self, values: str) -> str:
        return json.dumps(self.answer(json.loads(values)), allow_nan=False)


def explorer(
    *inputs: Input, alt: str, needs_scipy: bool = False
) -> Callable[[Callable[..., Scene]], Explorer]:
    """Make an Explorer of a function whose docstring is a question, then the caption."""

    def declare(function: Callable[..., Scene]) -> Explorer:
        title, _, caption = inspect.cleandoc(function.__doc__ or "").partition("\n")
        caption = " ".join(caption.split())
        return Explorer(function.__name__, title, caption, alt, inputs, function, needs_scipy)

    return declare


def _sentence(message: str) -> str:
    first_word = message.partition(" ")[0]
    if first_word.isalpha() and first_word.islower() and first_word != "e":
        message = message[0].upper() + message[1:]
    return message if message.endswith((".", "?")) else f"{message}."
