"""Plots of the weighting and of a regression, for the pages and for the report."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from rrt_field.analysis.regression.regress import Coefficient
from rrt_field.analysis.results import Interval
from rrt_field.analysis.weighting.summary import Balance
from rrt_field.gui.charts.estimates import draw_intervals, name_rows
from rrt_field.gui.widgets.plot import Plot
from rrt_field.gui.widgets.theme import SERIES, STANDARD
from rrt_field.reporting.report.blocks import MOST_SIDE_BY_SIDE
from rrt_field.reporting.weights import balance_name

_BARS = 24


def draw_balance(plot: Plot, balance: Sequence[Balance]) -> None:
    """How far each share is from the population's. Means have units of their own, and are only in the table."""
    shown = [each for each in balance if each.value is not None][:MOST_SIDE_BY_SIDE]
    name_rows(plot, [balance_name(each) for each in shown], "Sample minus population (points): ○ before, ● after")
    gaps = 100 * np.array([[one - (each.population or 0) for one in (each.before, each.after)] for each in shown])
    if not shown:
        return
    places, pen = np.arange(len(shown), dtype=float), pg.mkPen(SERIES[1], width=2)
    _mark_zero(plot)
    plot.item.plot(gaps.ravel(), places.repeat(2), connect="pairs", pen=pg.mkPen(STANDARD.edge, width=2))
    plot.item.plot(gaps[:, 0], places, pen=None, symbol="o", symbolSize=12, symbolBrush=STANDARD.surface, symbolPen=pen)
    plot.item.plot(gaps[:, 1], places, pen=None, symbol="o", symbolSize=10, symbolBrush=SERIES[0], symbolPen=None)
    reach = max(abs(gaps).max(), 1)
    plot.item.setXRange(-reach, reach, padding=0.1)


def draw_weights(plot: Plot, weights: Sequence[float | None]) -> None:
    known = np.array([weight for weight in weights if weight is not None])
    ends = min(0, known.min()), 1.05 * known.max()
    counts, edges = np.histogram(known, _BARS, ends)
    plot.item.clear()
    plot.set_axes("Final weight", "Answers")
    plot.item.addItem(
        pg.BarGraphItem(x0=edges[:-1], x1=edges[1:], height=counts, brush=SERIES[0], pen=STANDARD.surface)
    )
    plot.item.setXRange(*ends, padding=0.02)
    plot.item.setYRange(0, max(counts.max(), 5), padding=0.05)


def draw_coefficients(plot: Plot, coefficients: Sequence[Coefficient], axis: str) -> None:
    """Without the intercept, whose size would flatten the rest."""
    slopes = [each for each in coefficients if each.column is not None][:MOST_SIDE_BY_SIDE]
    draw_intervals(plot, [(each.term, Interval(each.estimate, each.se, each.low, each.high)) for each in slopes], axis)
    _mark_zero(plot)
    plot.item.setXRange(min(0, *(each.low for each in slopes)), max(0, *(each.high for each in slopes)), padding=0.08)


def _mark_zero(plot: Plot) -> None:
    plot.item.addItem(pg.InfiniteLine(0, pen=pg.mkPen(STANDARD.muted, width=1.5, style=Qt.PenStyle.DashLine)))
