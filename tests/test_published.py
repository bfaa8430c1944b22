"""Every value on the validation page, at its tolerance."""

import pytest

from book.published import TOPICS, sources

SOURCES = {f"{topic}.{name}": item for topic in TOPICS for name, item in sources(topic).items()}


@pytest.mark.parametrize("name", SOURCES)
def test_agrees_with_the_publication(name):
    checks = list(SOURCES[name].checks())
    assert checks
    assert [c for c in checks if c.tolerance and not abs(c.difference) <= c.tolerance] == []
    assert SOURCES[name].remark or all(check.tolerance for check in checks)
