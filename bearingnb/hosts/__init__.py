"""Hosts put a Scene before the reader. A notebook needs only `show` and `table`."""

from bearingnb.hosts.notebook import show, table

__all__ = ["show", "table"]
