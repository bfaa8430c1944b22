"""The Sphinx extension that makes the book's explorers live, with nothing from another host."""

import hashlib
import os
import re
import shutil
import sys
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from bearingnb.explorers import find
from bearingnb.hosts.notebook import HOST_VARIABLE
from bearingnb.hosts.page import explorer_html
from bearingnb.hosts.style import css_variables
from bearingnb.site import BuildError, payload, vendor

LOGGER = logging.getLogger(__name__)
SCRIPTS = Path(__file__).parent.parent / "live"
# Not under _static, where Jupyter Book would add every script to every page.
LIVE = "_live"
FIGURE = re.compile(r'data-(?:explorer|figure)="(\w+)"')


class ExplorerDirective(SphinxDirective):
    """```{explorer} NAME``` does in a Markdown page what `show("NAME")` does in a notebook."""

    required_arguments = 1
    option_spec: ClassVar[dict[str, Any]] = {"figure": str}

    def run(self) -> list[nodes.Node]:
        html = explorer_html(find(self.arguments[0]), self.options.get("figure", ""))
        return [nodes.raw("", html, format="html")]


class PublishedDirective(SphinxDirective):
    """```{published} TOPIC``` computes that topic's comparisons with published values."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        from book.published import markdown

        return self.parse_text_to_nodes(markdown(self.arguments[0]))


def install_live_files(app: Sphinx) -> None:
    os.environ[HOST_VARIABLE] = "site"
    app.config.mathjax_path = f"../{LIVE}/vendor/mathjax/es5/tex-chtml.js"
    if app.builder.format != "html":
        return
    live = Path(app.outdir, LIVE)
    try:
        notice = vendor.install(live / "vendor")
    except BuildError as error:
        raise SystemExit(f"Error: {error}") from None
    if notice:
        LOGGER.info(notice, color="yellow")
    shutil.copytree(SCRIPTS, live, dirs_exist_ok=True)
    (live / "bearingnb.zip").write_bytes(payload.package_zip())
    (live / "readers.zip").write_bytes(payload.readers_zip())
    (live / "palette.css").write_text(css_variables(), encoding="utf-8")
    app.add_css_file(f"../{LIVE}/palette.css")


def pages_outdated_by_code(app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> set[str]:
    """Figures and frames come from the package, so all are stale once it has changed."""
    files = payload.source_files() + sorted(SCRIPTS.with_name("published").glob("*.py"))
    digest = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
    if vars(env).get("bearingnb_digest") == digest:
        return set()
    vars(env)["bearingnb_digest"] = digest
    return env.found_docs


def keep_tags_outside(app: Sphinx, tree: nodes.document) -> None:
    """Sphinx puts an equation of several lines into `split`, where a \\tag is an error."""
    for block in tree.findall(nodes.math_block):
        block["nowrap"] = block["no-wrap"] = True
        block[:] = [nodes.Text(rf"\[{block.astext()}\]")]


def wire_page(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    # Jupyter Book adds thebe to every page, and thebe loads its code from another host.
    context["script_files"][:] = [
        script
        for script in context["script_files"]
        if "thebe" not in f"{script.filename}{script.attributes.get('body')}".lower()
    ]
    names = FIGURE.findall(context.get("body", ""))
    if not names:
        return
    for script in ("vendor/d3/dist/d3.min.js", "vendor/plot/dist/plot.umd.min.js"):
        app.add_js_file(f"../{LIVE}/{script}", loading_method="defer", priority=100)
    app.add_js_file(f"../{LIVE}/main.js", type="module", priority=101)
    previews = Path(app.outdir, LIVE, "previews")
    previews.mkdir(exist_ok=True)
    for name in names:
        (previews / f"{name}.json").write_text(payload.preview(find(name)), encoding="utf-8")


def setup(app: Sphinx) -> dict[str, Any]:
    sys.path.append(str(SCRIPTS.parents[1]))
    app.add_directive("explorer", ExplorerDirective)
    app.add_directive("published", PublishedDirective)
    app.connect("builder-inited", install_live_files)
    app.connect("doctree-read", keep_tags_outside)
    app.connect("env-get-outdated", pages_outdated_by_code)
    app.connect("html-page-context", wire_page, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
