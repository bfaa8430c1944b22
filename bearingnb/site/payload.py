"""What the site's scripts load from us: preview frames, and the package for Pyodide."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any

import bearingnb
from bearingnb.explorers import Explorer
from bearingnb.hosts.style import CHART_MARGINS, DRAWING_MARGINS, FONT_SIZE

PACKAGE = Path(bearingnb.__file__).parent
_NOT_FOR_THE_BROWSER = {"hosts", "site", "_source", "cli.py"}


def preview(explorer: Explorer) -> str:
    """JSON with the explorer's answers along its lead input.

    Most marks are the same in every frame, so each is stored once and frames hold its index.
    """
    indices: dict[str, int] = {}

    def index(item: dict[str, Any]) -> int:
        rounded = json.loads(json.dumps(item), parse_float=lambda text: float(f"{float(text):.5g}"))
        return indices.setdefault(json.dumps(rounded, allow_nan=False), len(indices))

    lead = explorer.inputs[0] if explorer.inputs else None
    frames = []
    for values in [{lead.name: value} for value in lead.preview_values()] if lead else [{}]:
        answer = explorer.answer(values)
        for panel in answer.get("panels", ()):
            panel.update(x=index(panel["x"]), y=index(panel["y"]))
            panel["marks"] = [index(mark) for mark in panel["marks"]]
        frames.append({"values": values, "answer": answer})
    return json.dumps(
        {
            "module": explorer.function.__module__,
            "needsScipy": explorer.needs_scipy,
            "defaults": explorer.defaults,
            "style": {"chart": CHART_MARGINS, "drawing": DRAWING_MARGINS, "fontSize": FONT_SIZE},
            "parts": [json.loads(part) for part in indices],
            "frames": frames,
        },
        separators=(",", ":"),
        allow_nan=False,
    )


def package_zip() -> bytes:
    """The calculations and explorers, as the same bytes for the same code."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for file in sorted(PACKAGE.rglob("*.py")):
            path = file.relative_to(PACKAGE)
            if path.parts[0] not in _NOT_FOR_THE_BROWSER:
                entry = zipfile.ZipInfo(f"bearingnb/{path.as_posix()}")
                archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
