"""A table of texts, for a screen, a terminal or the report."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Grid:
    """A table. Its first `words` columns are text, and the rest are figures."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: int = 1
