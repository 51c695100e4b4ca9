"""For each row of a response table: whether a filter lets it through, keeps it out, or cannot be told."""

from typing import NamedTuple

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.study.model import Question
from rrt_field.study.responses import AnswerColumn, Missing, ResponseTable
from rrt_field.study.routing.conditions import Condition


class Verdicts(NamedTuple):
    """A row that neither `passes` nor `fails` is unknown, as is someone who would not say whether they work.

    `gates` gives the same step by step, as 1, 0 or NaN: first for the case list, and then for each answer that the
    filter rests on. Without a filter there are none.
    """

    passes: Bools
    fails: Bools
    gates: tuple[Floats, ...] = ()


class Filters:
    """A filter is judged by the columns as they now stand, so that a corrected answer carries through."""

    def __init__(self, table: ResponseTable) -> None:
        self._table = table
        self._skipped: dict[str, Bools] = {}

    def judge(self, question: Question, asked: Bools) -> Verdicts:
        """Of the rows `asked` with this version. Where the columns cannot tell, an answer or a recorded skip does."""
        passes, fails = np.ones(len(asked), dtype=bool), np.zeros(len(asked), dtype=bool)
        if not question.routing.conditions:
            return Verdicts(passes, fails)
        for condition in question.routing.conditions:
            verdicts = self._verdicts(condition)
            passes &= verdicts == 1
            fails |= verdicts == 0
        column, unknown = self._table.answers[question.id], ~passes & ~fails
        passes |= unknown & column.answered
        fails |= unknown & column.is_(Missing.NOT_APPLICABLE)
        return Verdicts(passes & asked, fails & asked)

    def judge_in_steps(self, question: Question, asked: Bools) -> Verdicts:
        passes, fails, _ = self.judge(question, asked)
        if not question.routing.when:
            return Verdicts(passes, fails)
        conditions, order = self._rests_on(question, ()), list(self._table.answers)
        of_case = np.array(
            [np.ones(len(asked)), *(self._verdicts(each) for each in conditions if each.name not in order)]
        )
        later = sorted((each for each in conditions if each.name in order), key=lambda each: order.index(each.name))
        gates = np.array([np.where((of_case == 0).any(axis=0), 0, of_case.min(axis=0)), *map(self._verdicts, later)])
        failed = (gates == 0).any(axis=0)
        gates[0, np.isnan(gates[0]) & failed] = 1  # Without a case, the tablet lets its conditions hold.
        gates[np.isnan(gates) & fails & ~failed] = 0
        gates[((gates == 0) & ~fails) | ~asked] = np.nan
        gates[:, passes] = 1
        return Verdicts(passes, fails, tuple(gates))

    def skipped(self, question_id: str) -> Bools:
        """The rows that fail the filter of the version that each was asked with."""
        if question_id not in self._skipped:
            column = self._table.answers[question_id]
            skipped = self._skipped[question_id] = np.zeros(len(self._table), dtype=bool)  # Ends a circle of versions.
            for position, version in enumerate(column.versions):
                skipped |= self.judge(version, column.version == position).fails
        return self._skipped[question_id]

    def _rests_on(self, question: Question, within: tuple[str, ...]) -> list[Condition]:
        """Its own conditions, and those that an earlier question must pass for it to be asked."""
        found = list(question.routing.conditions)
        for condition in question.routing.conditions:
            if condition.name in self._table.answers and condition.name not in within:
                earlier = self._table.answers[condition.name].versions[0]
                if earlier.otherwise is None or not earlier.meets(condition, earlier.otherwise):
                    found += self._rests_on(earlier, (*within, condition.name))
        return list(dict.fromkeys(found))

    def _verdicts(self, condition: Condition) -> Floats:
        """1 where it holds, 0 where it does not, and NaN where that is unknown."""
        table, name = self._table, condition.name
        if name in table.answers:
            return self._by_answer(condition, table.answers[name], self.skipped(name))
        if condition.numeric and name in table.numbers:
            numbers, codes = np.unique(table.numbers[name], return_inverse=True)
            return np.array([condition.holds(number) for number in numbers.tolist()], dtype=float)[codes]
        if name in table.columns:
            column = table.columns[name]
            return np.array([condition.holds(label) for label in column.labels], dtype=float)[column.codes]
        return np.full(len(table), np.nan)

    @staticmethod
    def _by_answer(condition: Condition, column: AnswerColumn, skipped: Bools) -> Floats:
        verdicts = np.full(len(skipped), np.nan)
        for position, version in enumerate(column.versions):
            own = column.version == position
            answers, codes = np.unique(column.answer[own & column.answered], return_inverse=True)
            found = [version.meets(condition, answer) for answer in answers.tolist()]
            verdicts[own & column.answered] = np.array(found, dtype=float)[codes]
            verdicts[own & skipped] = version.otherwise is not None and version.meets(condition, version.otherwise)
        return verdicts
