"""The distribution of a disclosed question: its curve, its quartiles, and the share below a typed amount."""

import math

from rrt_field.analysis.distribution.curve import Distribution, distribution_of, has_distribution
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.errors import AnalysisError
from rrt_field.gui.charts.estimates import draw_distribution
from rrt_field.gui.supervisor.results.panel import Panel
from rrt_field.gui.widgets.controls import LineEdit
from rrt_field.gui.widgets.layout import STRETCH, Card, SideBySide, column, field, row
from rrt_field.gui.widgets.panels import Stat
from rrt_field.gui.widgets.plot import Plot
from rrt_field.gui.widgets.text import Label
from rrt_field.reporting.figures import Figures, named_quantiles, share_sentence
from rrt_field.tables.numbers import read_numbers

_PROMPT = "Type an amount, such as a poverty line."


class DistributionPanel(Panel):
    _distribution: Distribution

    def __init__(self) -> None:
        super().__init__()
        self._plot = Plot("Share below each amount, with its 95% band", height=230)
        self._quantiles = {name: Stat(name) for name in ("Lower quartile", "Median", "Upper quartile")}
        self._line, self._share = LineEdit(), Label()
        below = Card(field("Share below", self._line), self._share, STRETCH)
        top = SideBySide(self._plot, below, shares=(2, 1))
        self.content.setLayout(column(top, row(*self._quantiles.values(), spacing=16), spacing=16))
        self._line.textEdited.connect(self._show_share)

    def refresh(self) -> None:
        sample = self.selection.sample
        if has_distribution(sample):
            self.compute(lambda: _worked_out(sample), self._show)
        else:
            self.explain(
                "A distribution needs the amount that each respondent drew, which only a disclosed question records."
            )

    def _show(self, found: tuple[Distribution, list[tuple[str, Figures]]]) -> None:
        self._distribution, quantiles = found
        for name, shown in quantiles:
            self._quantiles[name].show_value(shown.with_unit, f"95% interval {shown.interval}")
        self._line.setPlaceholderText(self.selection.sample.question.unit())
        self._show_share()

    def _show_share(self) -> None:
        question, text, line = self.selection.sample.question, self._line.text().strip(), None
        try:
            if text:
                amount = _typed_amount(text, question.unit())
                self._share.setText(share_sentence(amount, self._distribution.share_below(amount), question))
                line = amount
            else:
                self._share.setText(_PROMPT)
        except AnalysisError as error:
            self._share.setText(str(error))
        draw_distribution(self._plot, self._distribution, question, line)


def _worked_out(sample: Sample) -> tuple[Distribution, list[tuple[str, Figures]]]:
    distribution = distribution_of(sample)
    assert distribution.curve  # Cached here, off the GUI thread.
    return distribution, named_quantiles(distribution, sample.question)


def _typed_amount(text: str, unit: str) -> float:
    readings = read_numbers([text], unit)
    point, comma = float(readings.point[0]), float(readings.comma[0])
    if math.isnan(point) and math.isnan(comma):
        raise AnalysisError(f"That is not a number. {_PROMPT}")
    # The page itself writes 15,000 for fifteen thousand, and the sentence repeats the amount as it was read.
    return comma if math.isnan(point) else point
