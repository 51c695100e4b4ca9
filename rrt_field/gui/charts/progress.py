"""The progress plots."""

from datetime import date

import numpy as np
import pyqtgraph as pg

from rrt_field.fieldwork.monitoring.progress import Tallies
from rrt_field.gui.widgets.plot import Plot
from rrt_field.gui.widgets.theme import SERIES, STANDARD

_MOST_DAY_LABELS = 7
_BAR_PIXELS = 26
_LONGEST_NAME = 24
# From dark to light, so that the parts differ by more than their hue.
_PARTS = (
    ("Interviewed", ("complete", "partial"), SERIES[0]),
    ("Refused", ("refused",), "#d98214"),
    ("Other outcome", ("no_contact", "other", "unknown", "not_eligible"), "#9db2dc"),
    ("No outcome yet", ("",), STANDARD.line),
)


def draw_days(plot: Plot, by_day: dict[date, int]) -> None:
    plot.item.clear()
    plot.setVisible(bool(by_day))
    if not by_day:
        return
    days = [day.toordinal() for day in by_day]
    plot.item.addItem(pg.BarGraphItem(x=days, height=list(by_day.values()), width=0.72, brush=SERIES[0], pen=None))
    first, last = min(days), max(max(days), min(days) + _MOST_DAY_LABELS - 1)
    labelled = range(first, last + 1, -(-(last - first + 1) // _MOST_DAY_LABELS))
    plot.item.getAxis("bottom").setTicks([[(day, f"{date.fromordinal(day):%d %b}") for day in labelled]])
    plot.item.setRange(xRange=(first - 0.7, last + 0.7), yRange=(0, max(5, 1.1 * max(by_day.values()))), padding=0)
    plot.set_axes("", "Interviews")


def draw_outcomes(plot: Plot, tallies: Tallies) -> None:
    plot.item.clear()
    plot.setVisible(bool(tallies))
    if not tallies:
        return
    if plot.item.legend is None:
        plot.add_legend().setColumnCount(len(_PARTS))
    rows, left = np.arange(len(tallies)), np.zeros(len(tallies))
    for name, outcomes, colour in _PARTS:
        widths = np.array([sum(tally[outcome] for outcome in outcomes) for tally in tallies.values()])
        plot.item.addItem(pg.BarGraphItem(x0=left, y=rows, width=widths, height=0.7, brush=colour, pen=None, name=name))
        left = left + widths
    plot.set_categories(
        "left", [name if len(name) <= _LONGEST_NAME else name[:_LONGEST_NAME] + "…" for name in tallies]
    )
    plot.set_axes("Cases", "")
    plot.item.invertY(True)
    plot.item.showGrid(x=True, y=False, alpha=0.15)
    plot.item.setRange(xRange=(0, max(5, 1.02 * left.max())), yRange=(-2.2, len(tallies) - 0.4), padding=0)
    plot.view.setFixedHeight(_BAR_PIXELS * (len(tallies) + 2) + 60)
