"""Pieces of HTML that the calculation sheet and the workbench share. Every text is escaped here."""

from collections.abc import Iterable, Sequence
from html import escape

from bearingnb.design import Assessment
from bearingnb.files.wording import in_words
from bearingnb.hosts import summary


def cells(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def scrolling(rows: str, style: str = "") -> str:
    """A wide table scrolls sideways, which a keyboard must be able to do too."""
    return f'<div class="scroll" tabindex="0"><table class="{style}">{rows}</table></div>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]], style: str = "") -> str:
    head = f"<thead><tr>{cells('th', header)}</tr></thead>" if header else ""
    return scrolling(head + "".join(f"<tr>{cells('td', row)}</tr>" for row in rows), style)


def listed(title: str, items: Iterable[str]) -> str:
    lines = cells("li", map(in_words, items))
    return (f"<h3>{title}</h3>" * bool(title) + f"<ul>{lines}</ul>") * bool(lines)


def verdict(found: Assessment) -> str:
    if found.verdict is None:
        words = "<b>No verdict.</b> The case states no target."
    else:
        met = sum(target.met for target in found.targets)
        words = (
            f"<b>{found.verdict.capitalize()}.</b> {met} of {len(found.targets)} criteria are met."
        )
    count = len(found.warnings)
    words += f" There {'is 1 warning' if count == 1 else f'are {count} warnings'}." * bool(count)
    return f'<p class="verdict {found.verdict or ""}">{words}</p>'


def criteria(found: Assessment) -> str:
    rows = [
        (
            target.status.capitalize(),
            in_words(f"{target.text}. {target.remedy}." if target.remedy else target.text),
            summary.margin(target),
        )
        for target in found.targets
    ]
    body = "".join(
        f'<tr class="{target.status}">{cells("td", row)}</tr>'
        for target, row in zip(found.targets, rows, strict=True)
    )
    head = f"<thead><tr>{cells('th', ['Status', 'Criterion', 'Margin'])}</tr></thead>"
    return scrolling(head + body, "criteria") * bool(rows)
