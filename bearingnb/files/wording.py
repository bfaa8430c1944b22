"""The library's messages in a case file's words, or in plain ones; and the manual's tables."""

import re
from collections.abc import Mapping
from functools import lru_cache

from bearingnb import kinds
from bearingnb.design.shafts.inputs import THRUSTS
from bearingnb.files.keys import KEYS, RATINGS, SECTIONS, VISCOSITIES, Key
from bearingnb.files.shaft_keys import FORCES, SHAFT_KEYS

_ARGUMENTS = RATINGS | VISCOSITIES | FORCES


def key_for(argument: str) -> str:
    names = _ARGUMENTS | {"iso_vg": "grade", "friction_model": "model"}
    return next((key for key, name in names.items() if name == argument), argument)


@lru_cache(maxsize=1024)
def in_file_words(message: str) -> str:
    """A message about the library's arguments, with the case file's keys in their place."""
    for key, argument in _ARGUMENTS.items():
        if argument in message:
            message = re.sub(rf"\b{argument}\b", key, message)
    return (
        message.replace("locating=True", "locating = true")
        .replace("grade is ", "iso_vg is ")
        .replace("axial_N", "Fa in N")
        .replace("radial_N", "Fr in N")
    )


def in_words(message: str) -> str:
    """For a reader who has no case file before them: with words in place of the keys."""
    named = KEYS["geometry"] | KEYS["target"] | KEYS["space"] | KEYS["lubricant"] | KEYS["bearing"]
    named |= KEYS["vibration"] | KEYS["surroundings"] | KEYS["mounting"] | KEYS["oscillation"]
    on_a_shaft = {name: key for keys in SHAFT_KEYS.values() for name, key in keys.items()}
    labels = {name: key.label for name, key in (on_a_shaft | named).items()}
    labels |= {"static_safety": "Static safety wanted", "iso_vg": "Grade"}

    def words(found: re.Match[str]) -> str:
        label = labels.get(found[0])
        if found[0] in (*kinds.KINDS, *THRUSTS):
            return found[0].replace("_", " ")
        return f"the {label[0].lower()}{label[1:]}" if label else found[0]

    message = re.sub(r"\b[A-Za-z0-9]+(?:_\w+)+", words, in_file_words(message))
    sections = rf"(?:a )?\[({'|'.join(SECTIONS)})\](?: section)?"
    return re.sub(sections, lambda found: f"the {SECTIONS[found[1]].lower()}", message)


def manual(sections: Mapping[str, Mapping[str, Key]]) -> str:
    """A table of keys for the book, which a test holds to this."""
    lines = ["| Section | Key | Meaning |", "|:--|:--|:--|"]
    for name, keys in sections.items():
        parent, _, own = name.partition(".")
        listed = own and sections[parent][own].sort == "sections"
        section = f"`[[{name}]]`" if listed else f"`[{name}]`" * bool(name)
        for key, about in ((key, about) for key, about in keys.items() if about.help):
            choices = ", ".join(f"`{choice}`" for choice in about.choices if key != "kind")
            parts = [
                f"{about.label}." * bool(name),
                about.help,
                f"One of {choices}." * bool(choices),
            ]
            parts.append(f"Default: {about.default}." * bool(about.default))
            lines.append(
                f"| {section} | `{key}` | {' '.join(filter(None, parts))} |".replace("|  |", "| |")
            )
            section = ""
    return "\n".join(lines)
