"""The simulated estimates of each method."""

import numpy as np
import pyqtgraph as pg

from rrt_field.analysis.planning.simulate import Simulation
from rrt_field.basics.arrays import Floats
from rrt_field.gui.widgets.plot import Plot, translucent
from rrt_field.gui.widgets.text import Label
from rrt_field.gui.widgets.theme import SERIES, STANDARD
from rrt_field.reporting.plans import Amounts

_WIDTH = 0.5


class BoxPlot(Plot):
    def __init__(self) -> None:
        super().__init__("Where the estimates fall")
        key = "A box holds half of the estimates, and its whiskers 95%. The dashed line is the true mean."
        self.body.addWidget(Label(key, "caption"))

    def show_simulation(self, simulation: Simulation, amounts: Amounts) -> None:
        low, first, median, third, high = amounts.scale * np.array([row.box for row in simulation.methods]).T
        places, pen = np.arange(len(low), dtype=float), pg.mkPen(SERIES[0], width=2)
        self.item.clear()
        for start, end in ((first, low), (third, high)):
            self._lines(places, start, places, end, pen)
            self._lines(places - _WIDTH / 4, end, places + _WIDTH / 4, end, pen)
        self.item.addItem(
            pg.BarGraphItem(x=places, y0=first, y1=third, width=_WIDTH, brush=translucent(SERIES[0]), pen=pen)
        )
        self._lines(places - _WIDTH / 2, median, places + _WIDTH / 2, median, pg.mkPen(SERIES[0], width=3))
        truth = amounts.scale * simulation.mean
        self.item.addLine(y=truth, pen=pg.mkPen(STANDARD.ink, width=1.5, dash=(4, 3)))
        self.item.setRange(xRange=(-0.5, len(low) - 0.5), yRange=(min(low.min(), truth), max(high.max(), truth)))
        self.set_categories("bottom", [row.method for row in simulation.methods])
        self.set_axes("", f"Estimated mean, {amounts.unit}" if amounts.unit else "Estimated mean")

    def _lines(self, x0: Floats, y0: Floats, x1: Floats, y1: Floats, pen: object) -> None:
        self.item.addItem(pg.PlotCurveItem(np.c_[x0, x1].ravel(), np.c_[y0, y1].ravel(), connect="pairs", pen=pen))
