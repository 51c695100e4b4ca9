"""Answers given under different versions of a question."""

import numpy as np
import pytest

from rrt_field import estimate
from rrt_field.analysis.scoring.row_scores import row_scores
from rrt_field.techniques.base import Responses
from tests.analysis.tables import answer_column, table
from tests.studies import question, study


def edited(new, old, responses, version):
    planned = study(new, design={"population": 100})
    column = answer_column([planned.question(), study(old).question()], responses, version)
    return planned, table(planned, column)


def test_each_answer_is_scored_under_its_own_version_and_pooled():
    planned, responses = edited(question("hidden", wording="below"), question("hidden"), [1, 1, 1, 0], [0, 0, 1, 1])
    (found,) = estimate(planned, responses)
    assert (found.n, found.mean.estimate, found.warnings) == (4, (3 * 7000 + 60000) / 4, ())


def test_a_pooled_version_that_the_method_does_not_suit_keeps_its_own():
    given = Responses(np.array([1.0, 0, 1]), np.array([20000, 30000, np.nan]))
    (found,) = estimate(*edited(question("disclosed"), question("hidden"), given, [0, 0, 1]))
    assert found.method == "alpha" and "scored by 'basic'" in found.warnings[0]


def test_other_bounds_are_reported_apart():
    planned, responses = edited(question("hidden"), question("hidden", upper=17000), [1, 0, 1, 0, 0], [0, 0, 1, 1, 1])
    new, old = estimate(planned, responses)
    assert (new.n, new.mean.estimate, old.n) == (2, 33500, 3) and new.version == planned.question().version
    assert old.total.estimate == pytest.approx(100 * (7000 + 10000 / 3))
    assert "3 answers to other versions" in new.warnings[0]
    assert "earlier version" in old.warnings[0] and "the bounds or the step" in old.warnings[0]


def test_answers_only_to_an_earlier_meaning_are_marked_as_such():
    (found,) = estimate(*edited(question("direct"), question("direct", unit="EUR"), [4, 6], [1, 1]))
    assert found.mean.estimate == 5 and "the unit changed" in found.warnings[0]


def test_reordered_choices_are_pooled_by_value():
    new, old = question("choice", choices=["a", "b"]), question("choice", choices=["b", "a"])
    found = estimate(*edited(new, old, [0, 1, 1, 1], [0, 0, 1, 1]))
    assert {each.option: each.mean.estimate for each in found} == {"a": 0.75, "b": 0.25}


def test_row_scores_and_weights_give_each_meanings_total():
    answers = [1, None, 0, 1, 0, 0]
    planned, responses = edited(question("hidden"), question("hidden", upper=17000), answers, [0, 0, 0, 1, 1, 1])
    rows = row_scores(planned, responses, "income")
    assert rows.group.tolist() == [0, -1, 0, 1, 1, 1] and np.isnan(rows.score[1]) and np.isnan(rows.weight[1])
    totals = [(rows.score * rows.weight)[rows.group == group].sum() for group in (0, 1)]
    assert totals == pytest.approx([each.total.estimate for each in estimate(planned, responses)])
