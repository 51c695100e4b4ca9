"""Whether the estimate holds up: by wording, by the source of the draw, and without those who failed the practice."""

from typing import NamedTuple

from rrt_field.analysis.estimation.comparisons import without_failed_practice, wording_gap
from rrt_field.analysis.estimation.domains import FEWEST_ANSWERS
from rrt_field.analysis.estimation.estimates import by_domain
from rrt_field.analysis.results import Difference, Estimate
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.gui.supervisor.results.panel import EstimateTable, Panel, Row
from rrt_field.gui.widgets.layout import Card, column
from rrt_field.gui.widgets.text import Label
from rrt_field.reporting.figures import wording_sentence
from rrt_field.reporting.publishing import publishable
from rrt_field.study.columns import question_columns

_SOURCES = {
    "generator": "Tap on the tablet",
    "table": "Table of digits",
    "booklet": "Printed booklet",
    "deck": "Printed cards",
    "own": "Own method",
    "": "Not recorded",
}
_NOT_MIXED = "Only a question with mixed wording can show a habit of saying yes."
_NO_FAILURES = "Nobody who answered is recorded as having failed the practice."
_FAILURES = "People who failed the practice may have misunderstood the question. A large change is a warning sign."
_NO_SOURCES = "No source of a draw is recorded for this question."
_BY_SOURCE = (
    "Numbers that people think up are not random, so watch their own method. Respondents choose the source, so the "
    f"groups may also truly differ. A source with fewer than {FEWEST_ANSWERS} answers has no estimate."
)


class _Checks(NamedTuple):
    gap: Difference | None
    practised: Estimate | None
    sources: tuple[Estimate, ...]


class ChecksPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self._wording, self._practice_note, self._source_note = Label(), Label(), Label()
        self._practice, self._sources = EstimateTable("Practice"), EstimateTable("Sources")
        cards = (
            Card(self._wording, title="Gap between the wordings"),
            Card(self._practice_note, self._practice, title="Without those who failed the practice"),
            Card(self._source_note, self._sources, title="By source of the draw"),
        )
        self.content.setLayout(column(*cards, spacing=16))

    def refresh(self) -> None:
        sample = self.selection.sample
        self.compute(lambda: _check(sample), self._show)

    def _show(self, checks: _Checks) -> None:
        question = self.selection.sample.question
        self._wording.setText(_NOT_MIXED if checks.gap is None else wording_sentence(checks.gap, question))
        self._practice_note.setText(_NO_FAILURES if checks.practised is None else _FAILURES)
        self._practice.setVisible(checks.practised is not None)
        if checks.practised is not None:
            everybody = Row("Everybody", self.selection.chosen.estimate, question)
            self._practice.show_estimates("Who", [everybody, Row("Without them", checks.practised, question)])
        sources = [Row(_SOURCES.get(each.domain or "", each.domain or ""), each, question) for each in checks.sources]
        self._source_note.setText(_BY_SOURCE if sources else _NO_SOURCES)
        self._sources.setVisible(bool(sources))
        self._sources.show_estimates("Source", sources)


def _check(sample: Sample) -> _Checks:
    name = question_columns(sample.question.id).source
    sources = tuple(each for each in by_domain(sample, name) if each.n) if name in sample.table.columns else ()
    recorded = any(each.domain for each in sources)
    practised = without_failed_practice(sample)
    return _Checks(wording_gap(sample), practised and publishable(sample, practised), sources if recorded else ())
