import numpy as np
import pytest
from scipy import stats

from rrt_field import estimate
from rrt_field.analysis.scoring.scores import score
from rrt_field.techniques.base import Responses
from tests.analysis.coverage import TECHNIQUES, WAGE_MODEL, simple_coverage, true_values, two_stage_coverage
from tests.analysis.simple_means import simple_means
from tests.analysis.tables import table
from tests.studies import question, study


def test_symmetric_answers_get_students_interval():
    planned, answers = study(question("direct"), design={"weight": "w"}), [3, 9, 5, 11, 6, 8]
    (found,) = estimate(planned, table(planned, answers, w=[10] * 6))
    low, high = stats.ttest_1samp(answers, 0).confidence_interval()
    assert (found.mean.low, found.mean.high) == pytest.approx((low, high))
    assert (found.total.low, found.total.high) == pytest.approx((60 * low, 60 * high))


@pytest.mark.parametrize("sign", [1, -1])
def test_skewed_answers_get_halls_end_on_the_side_of_the_tail(sign):
    answers = sign * np.array([1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 11, 13, 17, 22, 30, 45.0])
    planned, n, t = study(question("direct"), design={"weight": "w"}), len(answers), stats.t.ppf(0.975, 19)
    (found,) = estimate(planned, table(planned, answers, w=[10] * n))
    near, far = (found.mean.low, found.mean.high)[::sign]
    assert near == pytest.approx(answers.mean() - sign * t * stats.sem(answers))
    sd = answers.std(ddof=1)
    w, skew = (answers.mean() - far) / sd, np.sum((answers - answers.mean()) ** 3) / (n - 1) / sd**3
    assert n**0.5 * (w + skew * w**2 / 3 + skew**2 * w**3 / 27 + skew / (6 * n)) == pytest.approx(-sign * t)
    assert (found.total.low, found.total.high) == pytest.approx((200 * found.mean.low, 200 * found.mean.high))


def test_one_huge_answer_at_most_doubles_the_long_end():
    planned = study(question("direct"))
    mean = estimate(planned, table(planned, [*range(30), 1000]))[0].mean
    assert mean.high - mean.estimate == pytest.approx(2 * (mean.estimate - mean.low))


def test_a_two_valued_score_gets_wilsons_interval_on_the_effective_size():
    planned = study(question("hidden"), design={"population": 1000})
    (found,) = estimate(planned, table(planned, [1] * 4 + [0] * 16))
    pull = stats.t.ppf(0.975, 19) ** 2 / 19
    shares = np.sort(np.roots([1 + pull, -(2 * 0.2 + pull), 0.2**2]))  # (p − 0.2)² = t²·p(1 − p)/19
    assert (found.mean.low, found.mean.high) == pytest.approx(7000 + 53000 * shares)
    assert (found.total.low, found.total.high) == pytest.approx(1000 * (7000 + 53000 * shares))


@pytest.mark.parametrize("name", ["hidden", "warner", "forced"])
@pytest.mark.parametrize("answer", [0, 1])
def test_the_interval_keeps_its_width_when_every_answer_is_the_same(name, answer):
    planned = study(question(name), design={"population": 500})
    (found,) = estimate(planned, table(planned, [answer] * 30))
    lowest, highest = planned.question().technique.two_scores("basic")
    assert found.mean.high - found.mean.low == pytest.approx((highest - lowest) * 0.1224, rel=0.01)
    assert found.total.high - found.total.low == pytest.approx(500 * (found.mean.high - found.mean.low))


@pytest.mark.parametrize("name", TECHNIQUES)
def test_the_routine_for_many_simple_samples_equals_the_general_one(name):
    planned, rng = study(TECHNIQUES[name], design={"population": 100}), np.random.default_rng(1)
    technique = planned.question().technique
    responses = technique.respond(true_values(technique, WAGE_MODEL.quantile(rng.random((3, 40))))[0], rng)
    last = Responses(*(None if field is None else field[-1] for field in vars(responses).values()))
    for method in technique.methods:
        quick = simple_means(score(technique, responses, method), technique, method, 100).at(-1)
        assert vars(estimate(planned, table(planned, last), method=method)[0].mean) == pytest.approx(vars(quick))


@pytest.mark.parametrize("name", TECHNIQUES)
def test_intervals_cover_the_true_mean(name):
    """The benchmark holds each figure to 93–97.5%. With fewer samples, these limits add 2.5 standard errors."""
    keys, rng = TECHNIQUES[name], np.random.default_rng(3)
    for size, samples in ((50, 10_000), (500, 1_000)):
        slack = 2.5 * (0.05 * 0.95 / samples) ** 0.5
        assert 0.93 - slack <= simple_coverage(keys, size, samples, rng) <= 0.975 + slack
        assert simple_coverage(keys, size, samples, rng, census=True) >= 0.93 - slack
    assert 0.93 - 0.022 <= two_stage_coverage(keys, 50, 600, rng) <= 0.975 + 0.022


@pytest.mark.parametrize("size", [50, 500])
def test_a_choices_share_is_covered_over_every_possible_count(size):
    planned, coverage = study(question("choice", choices=["a", "b"])), 0
    for count in range(size // 10, size * 6 // 10):
        share = estimate(planned, table(planned, [0] * count + [1] * (size - count)))[0].mean
        coverage += stats.binom.pmf(count, size, 0.3) * (share.low <= 0.3 <= share.high)
    assert 0.93 <= coverage <= 0.975
