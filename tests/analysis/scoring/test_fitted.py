import numpy as np
import pytest

from rrt_field import estimate
from rrt_field.analysis.scoring.scores import score
from rrt_field.techniques.base import Responses
from tests.analysis.coverage import WAGE_MODEL
from tests.analysis.tables import table
from tests.studies import question, study


def wages(technique, shape):
    rng = np.random.default_rng(5)
    return technique.respond(WAGE_MODEL.quantile(rng.random(shape)), rng)


def test_without_a_prior_it_comes_close_to_the_true_curve():
    technique = study(question("disclosed")).question().technique
    scores = score(technique, wages(technique, (1000, 500)), "fitted")
    assert scores.std() / 50**0.5 < 2500


@pytest.mark.parametrize("design", [{}, {"clusters": "block"}])
def test_the_order_of_the_rows_changes_nothing(design):
    planned = study(question("disclosed", wording="mixed"), design={"weight": "w", **design})
    given, found = wages(planned.question().technique, 90), []
    for order in (np.arange(90), np.random.default_rng(0).permutation(90)):
        responses = Responses(given.answer[order], given.threshold[order], given.below[order])
        shuffled = table(planned, responses, block=order // 6, w=1 + order % 4)
        found.append(vars(estimate(planned, shuffled, method="fitted")[0].mean))
    assert found[0] == pytest.approx(found[1], rel=1e-12)


def test_an_answer_moves_other_clusters_scores_and_not_its_neighbours():
    technique = study(question("disclosed")).question().technique
    responses, units = wages(technique, 60), np.arange(60) // 5
    before = score(technique, responses, "fitted", units)
    responses.answer[0] = 1 - responses.answer[0]
    moved = ~np.isclose(score(technique, responses, "fitted", units), before, rtol=1e-12)
    assert moved.tolist() == [True] + [False] * 4 + [True] * 55
