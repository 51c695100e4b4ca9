"""Privacy beside precision, for each technique."""

import numpy as np
import pyqtgraph as pg

from rrt_field.analysis.planning.plan import Plan
from rrt_field.gui.widgets.plot import Plot
from rrt_field.gui.widgets.text import Label
from rrt_field.gui.widgets.theme import SERIES, STANDARD
from rrt_field.reporting import plans as words

_BAR = 0.27


class PrivacyPlot(Plot):
    def __init__(self) -> None:
        super().__init__("Privacy beside precision", height=330)
        self._caption = Label()
        self.body.insertWidget(1, self._caption)
        self._legend = self.add_legend()
        self._legend.setColumnCount(3)
        self.set_axes("", "%")
        self.item.getAxis("bottom").setHeight(48)
        self.item.getAxis("bottom").setStyle(hideOverlappingLabels=False, textFillLimits=[(0, 10)])
        self.item.getAxis("left").setTicks([[(tick, str(tick)) for tick in range(0, 101, 25)]])

    def show_plan(self, plan: Plan) -> None:
        rows = [row for row in (*plan.methods, *plan.alternatives) if row.is_default]
        least = min(row.rmse for row in rows)
        yes_no = plan.chosen.privacy.suspicion is not None
        series = {
            "Precision (best = 100)": [1 if row.rmse == least else least / row.rmse for row in rows],
            "Suspicion" if yes_no else "Top or bottom 5% shown": [
                row.privacy.suspicion or words.tail_shown(row.privacy) or 0 for row in rows
            ],
            "Exact value shown": [row.privacy.exact for row in rows],
        }
        self.item.clear()
        for offset, (name, shares), colour in zip(
            (-1, 0, 1), series.items(), (SERIES[0], SERIES[1], SERIES[3]), strict=True
        ):
            places, heights = np.arange(len(rows)) + offset * _BAR, 100 * np.array(shares)
            self.item.addItem(
                pg.BarGraphItem(x=places, height=heights, width=0.9 * _BAR, brush=colour, pen=colour, name=name)
            )
            # Full bars go without a figure, which would not fit between them.
            for place, height in zip(places[heights < 99.5], heights[heights < 99.5], strict=True):
                figure = pg.TextItem("<1" if 0 < height < 0.5 else f"{height:.0f}", STANDARD.ink, anchor=(0.5, 0.9))
                figure.setFont(self.item.getAxis("left").style["tickFont"])
                figure.setPos(place, height)
                self.item.addItem(figure)
        details = ("in use" if row is plan.chosen else row.variant.partition(", ")[0] for row in rows)
        self.set_categories("bottom", [f"{row.technique}\n{detail}" for row, detail in zip(rows, details, strict=True)])
        self.item.setRange(xRange=(-0.5, len(rows) - 0.5), yRange=(0, 128), padding=0)
        self._caption.setText(words.privacy_sentence(plan.chosen.privacy))
