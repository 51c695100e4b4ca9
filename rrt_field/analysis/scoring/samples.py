"""A question's answers, scored and weighted: what every estimate starts from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rrt_field.analysis.design.columns import sample_design
from rrt_field.analysis.design.sample_design import AnsweredDesign, SampleDesign
from rrt_field.analysis.scoring.scores import noise_bound, score
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.errors import AnalysisError
from rrt_field.study.applicability import Filters, Verdicts
from rrt_field.study.model import Question, Study
from rrt_field.study.responses import AnswerColumn, ResponseTable
from rrt_field.study.versions import changes_of_meaning
from rrt_field.techniques.base import Responses, Technique

_LARGEST_SCORE = 1e50  # Its weighted square must stay finite.


@dataclass(frozen=True, eq=False)
class Part:
    """The answers given under one version, and their `places` among the design's rows."""

    technique: Technique
    method: str
    places: Indices | slice
    responses: Responses


@dataclass(frozen=True, eq=False, repr=False)
class Sample:
    """The `answers` to those `versions` of a question that mean the same. All other rows count as missing,
    unless the filter's `verdicts` keep them out. Those count with the value `otherwise`, if there is one.

    Arrays run over `design.rows`. A version that `wanted_method` does not suit uses its default. For a choice
    question, the score says whether `option` was chosen.
    """

    table: ResponseTable
    whole_design: SampleDesign
    column: AnswerColumn
    versions: tuple[int, ...]
    answers: Bools
    verdicts: Verdicts
    otherwise: float | None
    wanted_method: str | None = None
    option: str | None = None

    @property
    def question(self) -> Question:
        return self.column.versions[self.versions[0]]

    @property
    def method(self) -> str:
        return self._method_for(self.question.technique)

    @cached_property
    def design(self) -> AnsweredDesign:
        return self.whole_design.answered_by(self.answers, self.verdicts, skips_count=self.otherwise is not None)

    @cached_property
    def concerned(self) -> Bools:
        """Over `whole_design.rows`: those who should count, with an answer or without."""
        whole = self.whole_design
        return whole.eligible if self.otherwise is not None else whole.eligible & ~self.verdicts.fails[whole.rows]

    @property
    def n(self) -> int:
        return int(np.count_nonzero(self.design.answered))

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(self._parts())

    @cached_property
    def scores(self) -> Floats:
        scores, units = np.zeros(len(self.design.rows)), self.design.stages[0].unit
        for part in self.parts:
            own_units = None if units is None else units[part.places]
            found = score(part.technique, part.responses, part.method, own_units, abs(self.design.weights[part.places]))
            if self.option is not None:
                found = part.technique.includes(found, self.option).astype(float)
            scores[part.places] = found
        if self.otherwise is not None:
            chosen = self.option is not None and self.option in self.question.technique.named(self.otherwise)
            scores[self.design.skipped] = self.otherwise if self.option is None else chosen
        if not np.abs(scores).max(initial=0) < _LARGEST_SCORE:
            raise AnalysisError(f"In {self.table.name}, '{self.question.id}' holds a number too large to add up.")
        return scores

    @cached_property
    def unbiased_noise(self) -> Floats | None:
        noise = np.zeros_like(self.scores)
        for part in self.parts:
            if (found := part.technique.noise(self.scores[part.places])) is None:
                return None
            noise[part.places] = found
        return noise

    @cached_property
    def noise(self) -> Floats:
        """φ̂: each score's randomization variance, or else a bound on it."""
        return noise_bound(self.design, self.scores) if self.unbiased_noise is None else self.unbiased_noise

    @property
    def two_scores(self) -> tuple[float, float] | None:
        if self.option is not None:
            return 0, 1
        pairs = {part.technique.two_scores(part.method) for part in self.parts}
        pair = pairs.pop() if len(pairs) == 1 else None
        return pair if pair and self.otherwise in (None, *pair) else None

    @property
    def bounds(self) -> tuple[float, float] | None:
        """The range in which the population's mean must lie, if there is one."""
        bounds = self.question.technique.bounds
        if bounds is None or self.otherwise is None or self.option is not None:
            return bounds
        return min(bounds[0], self.otherwise), max(bounds[1], self.otherwise)

    def of_those_asked(self) -> "Sample":
        """The same, without those who count with the value `otherwise`."""
        return self if self.otherwise is None else replace(self, otherwise=None)

    def only(self, rows: Bools) -> "Sample":
        """The same, with the answers outside these rows of the table counted as missing."""
        return replace(self, answers=self.answers & rows)

    def _method_for(self, technique: Technique) -> str:
        wanted = self.wanted_method
        return wanted if wanted is not None and wanted in technique.methods else technique.default_method

    def _parts(self) -> Iterator[Part]:
        rows, column = self.design.rows, self.column
        for version in self.versions:
            own = self.design.answered & ~self.design.skipped & (column.version[rows] == version)
            if own.any():
                places = slice(None) if own.all() else np.flatnonzero(own)
                technique = column.versions[version].technique
                yield Part(technique, self._method_for(technique), places, column.responses(rows[places]))


def scored_samples(
    study: Study,
    table: ResponseTable,
    question_id: str | None = None,
    *,
    method: str | None = None,
    design: SampleDesign | None = None,
) -> tuple[Sample, ...]:
    """A sample for each meaning under which the question was answered, and for each option of a choice.

    A text or a note has none.
    """
    question = study.question(question_id)
    if question.id not in table.answers:
        raise AnalysisError(f"There is no column '{question.id}' in {table.name}.")
    column, design = table.answers[question.id], design or sample_design(study, table)
    answered = column.answered & table.eligible
    groups = [(versions, _asked_under(column, versions)) for versions in _meanings(column.versions)]
    samples: list[Sample] = []
    for versions, asked in [group for group in groups if (answered & group[1]).any()] or groups[:1]:
        newest = column.versions[versions[0]]
        verdicts = Filters(table).judge_in_steps(newest, asked)
        answers = answered & asked & verdicts.passes
        samples += (
            Sample(table, design, column, versions, answers, verdicts, newest.otherwise, method, option)
            for option in newest.technique.values or (None,)
            if newest.technique.estimated
        )
    return tuple(samples)


def _asked_under(column: AnswerColumn, versions: tuple[int, ...]) -> Bools:
    return np.isin(np.arange(len(column.versions)), versions)[column.version]


def _meanings(versions: tuple[Question, ...]) -> list[tuple[int, ...]]:
    groups: list[list[int]] = []
    for position, version in enumerate(versions):
        alike = (group for group in groups if not any(changes_of_meaning(version, versions[each]) for each in group))
        if (group := next(alike, None)) is None:
            groups.append([position])
        else:
            group.append(position)
    return [tuple(group) for group in groups]
