"""What a report is made of. Every text is plain text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from rrt_field.gui.widgets.plot import Plot

Style = Literal["title", "section", "heading", "lead", "body", "caption", "warning"]


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Style = "body"


@dataclass(frozen=True)
class Tiles:
    """A row of headline figures, each under its name."""

    figures: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Grid:
    """A table. Its first `words` columns are text, and the rest are figures."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: int = 1


@dataclass(frozen=True)
class Chart:
    title: str
    draw: Callable[[Plot], None]


@dataclass(frozen=True)
class Charts:
    """Plots side by side. `height` is in CSS pixels."""

    charts: Sequence[Chart]
    height: int = 210


Block = Paragraph | Tiles | Grid | Charts


@dataclass(frozen=True)
class Report:
    title: str
    blocks: Sequence[Block]
    banner: str = ""
    """Shown at the top of every page."""
