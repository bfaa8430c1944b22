"""An explorer in JupyterLab.

Each panel is an Image widget of fixed shape whose bytes are replaced. Unlike an Output widget
it is never emptied, so nothing flickers and the page does not jump.
"""

import math
from html import escape

import ipywidgets as widgets

from bearingnb.explorers import Explorer
from bearingnb.explorers.inputs import Choice, Input, LogSlider, Slider
from bearingnb.explorers.scene import with_unit
from bearingnb.hosts.page import title_html
from bearingnb.hosts.still import Json, PanelCanvas
from bearingnb.hosts.style import HEIGHT, WIDTH


class ExplorerWidget:
    """`box` is the widget to display, and `controls` holds the inputs by name."""

    def __init__(self, explorer: Explorer, figure: str = "") -> None:
        self._explorer = explorer
        self._resetting = False
        # Not `answer`: a fault at the defaults is ours, and must fail the notebook.
        scene = explorer.run().to_json()
        self.controls = {item.name: _control(item) for item in explorer.inputs}
        self.images = [_image(explorer.alt) for _ in scene["panels"]]
        self.readouts, self.message = widgets.HTML(), widgets.HTML()
        self._canvases = [PanelCanvas() for _ in scene["panels"]]
        self._shown: list[Json] = [{} for _ in scene["panels"]]
        self._draw(scene)

        rows = [widgets.HTML(f"<b>{title_html(explorer, figure)}</b>"), _wrapped(self.images)]
        if self.controls:
            lead, *others = self.controls.values()
            reset = widgets.Button(description="Reset")
            reset.on_click(lambda _: self.reset())
            rows = [rows[0], lead, rows[1], self.readouts, _wrapped([*others, reset]), self.message]
        for control in self.controls.values():
            control.observe(lambda _: self._update(), "value")
        caption = widgets.HTML(f'<p style="line-height:1.4">{escape(explorer.caption)}</p>')
        self.box = widgets.VBox([*rows, caption], layout={"max_width": f"{2 * WIDTH + 40}px"})

    def reset(self) -> None:
        self._resetting = True
        for name, value in self._explorer.defaults.items():
            self.controls[name].value = value
        self._resetting = False
        self._update()

    def _update(self) -> None:
        if self._resetting:
            return
        answer = self._explorer.answer({name: _value(c) for name, c in self.controls.items()})
        if "error" in answer:
            self.message.value = _paragraphs([answer["error"]], "var(--jp-error-color1)")
        else:
            self._draw(answer)

    def _draw(self, scene: Json) -> None:
        for index, panel in enumerate(scene["panels"]):
            if panel != self._shown[index]:
                self.images[index].value = self._canvases[index].png(panel)
        self._shown = scene["panels"]
        cells = "".join(
            f'<div style="min-width:8em;line-height:1.4">{escape(readout["label"])}<br>'
            f'<b data-readout="{readout["name"]}">{escape(readout["text"])}</b></div>'
            for readout in scene["readouts"]
        )
        self.readouts.value = f'<div style="display:flex;flex-wrap:wrap;gap:4px 16px">{cells}</div>'
        self.message.value = _paragraphs(scene["notes"], "var(--jp-warn-color0)")


def _value(control: widgets.ValueWidget) -> object:
    # 10 ** log10(x) can land just outside a logarithmic slider's own range.
    value = control.value
    return float(f"{value:.12g}") if isinstance(value, float) else value


def _paragraphs(texts: list[str], color: str) -> str:
    lines = "<br>".join(map(escape, texts))
    return f'<div style="min-height:2.8em;line-height:1.4;color:{color}">{lines}</div>'


def _wrapped(children: list[widgets.Widget]) -> widgets.Box:
    return widgets.Box(children, layout={"flex_flow": "row wrap"})


def _image(alt: str) -> widgets.Image:
    layout = {"width": f"{WIDTH}px", "height": f"{HEIGHT}px", "margin": "2px"}
    return widgets.Image(format="png", tooltip=alt, layout=layout)


def _control(item: Input) -> widgets.ValueWidget:
    look = {
        "value": item.default,
        "description": item.label,
        "style": {"description_width": "initial"},
        "layout": {"width": f"{WIDTH}px"},
    }
    if isinstance(item, Slider):
        look |= {"description": with_unit(item.label, item.unit), "readout_format": ".4r"}
        if isinstance(item, LogSlider):
            low, high = math.log10(item.low), math.log10(item.high)
            return widgets.FloatLogSlider(min=low, max=high, step=item.step, **look)
        return widgets.FloatSlider(min=item.low, max=item.high, step=item.step, **look)
    if isinstance(item, Choice):
        return widgets.Dropdown(
            options=[(words, key) for key, words in item.options.items()], **look
        )
    return widgets.Checkbox(indent=False, **look)
