"""The two calls that a chapter makes to display things."""

import os
from collections.abc import Iterable, Sequence

from IPython.display import HTML, display

from bearingnb.explorers import Explorer, find

# The book's build sets this to "site"; the kernels that it starts inherit it.
HOST_VARIABLE = "BEARINGNB_HOST"


def show(explorer: str | Explorer, figure: str = "") -> None:
    """Display an explorer, given by name: widgets in JupyterLab, a live figure on the site.

    `figure` is its number in the chapter, such as "4.1".
    """
    chosen = explorer if isinstance(explorer, Explorer) else find(explorer)
    if os.environ.get(HOST_VARIABLE) == "site":
        from bearingnb.hosts.page import explorer_html

        display(HTML(explorer_html(chosen, figure)))
    else:
        from bearingnb.hosts.widgets import ExplorerWidget

        display(ExplorerWidget(chosen, figure).box)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Display a table. Cells are Markdown; floats get four significant digits."""
    from bearingnb.explorers.scene import format_number

    def line(cells: Sequence[object]) -> str:
        texts = (format_number(c) if isinstance(c, float) else str(c) for c in cells)
        return "| " + " | ".join(texts) + " |"

    text = "\n".join([line(header), line([":--"] + ["--:"] * (len(header) - 1)), *map(line, rows)])
    display({"text/markdown": text}, raw=True)
