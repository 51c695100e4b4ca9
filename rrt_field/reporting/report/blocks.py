"""What a report is made of. Every text is plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from rrt_field.analysis.distribution.curve import Distribution
from rrt_field.analysis.regression.regress import Coefficient
from rrt_field.analysis.results import Estimate, Interval
from rrt_field.analysis.weighting.summary import Balance
from rrt_field.reporting.grid import Grid as Grid
from rrt_field.study.model import Question

MOST_SIDE_BY_SIDE = 30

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
class RunningChart:
    title: str
    points: Sequence[Estimate]
    question: Question


@dataclass(frozen=True)
class DistributionChart:
    title: str
    distribution: Distribution
    question: Question


@dataclass(frozen=True)
class SideBySideChart:
    title: str
    named: Sequence[tuple[str, Interval]]
    question: Question


@dataclass(frozen=True)
class DaysChart:
    title: str
    by_day: dict[date, int]


@dataclass(frozen=True)
class BalanceChart:
    title: str
    balance: Sequence[Balance]


@dataclass(frozen=True)
class CoefficientChart:
    title: str
    coefficients: Sequence[Coefficient]
    axis: str


Chart = RunningChart | DistributionChart | SideBySideChart | DaysChart | BalanceChart | CoefficientChart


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
