"""Domains, methods, wordings, subsets, the variance split and the running estimate."""

import numpy as np
import pytest

from rrt_field import RrtFieldError, differences, estimate, wording_gaps
from rrt_field.analysis.estimation.comparisons import compare_methods, without_failed_practice
from rrt_field.analysis.estimation.domains import domain_columns
from rrt_field.analysis.estimation.running import running_estimate
from rrt_field.analysis.scoring.samples import scored_samples
from tests.analysis.coverage import WAGE_MODEL, true_values
from tests.analysis.surveys import mixed_survey
from tests.analysis.tables import asked, table
from tests.studies import WAGES, question, study

DIRECT = study(question("direct"), design={"population": 1000})


def test_a_domain_under_five_answers_has_no_figures_and_says_why():
    responses = table(DIRECT, [*range(9), None], district=["D 10"] * 5 + ["D 2"] * 5)
    whole, small, large = estimate(DIRECT, responses, by="District")
    assert (whole.domain, small.domain, large.domain, large.mean.estimate) == (None, "D 2", "D 10", pytest.approx(2))
    assert (small.n, small.missing, small.mean, small.total) == (4, 1, None, None) and "4 answers" in small.warnings[0]
    (gap,) = differences(DIRECT, responses, by="district", first="D 10", second="D 2")
    assert gap.mean is None and "fewer than five" in gap.warnings[0]


def test_a_choice_question_gives_shares_and_makes_domains():
    planned = study(question("direct"), question("choice", "age"))
    found = estimate(planned, table(planned, [10] * 5 + [20] * 5 + [0], [2] * 5 + [0] * 5 + [None]), by="age")
    incomes = {each.domain: each.mean and each.mean.estimate for each in found if each.question == "income"}
    assert incomes == {None: pytest.approx(150 / 11), "18-34": 20, "55+": 10, "": None}
    shares = {each.option: each.mean for each in found if each.question == "age" and each.domain is None}
    assert [share.estimate for share in shares.values()] == [0.5, 0, 0.5] and shares["35-54"].high > 0.3


def test_an_unknown_column_or_value_gets_a_suggestion():
    planned, responses = mixed_survey()
    with pytest.raises(RrtFieldError, match="Did you mean 'region'"):
        estimate(planned, responses, by="regoin")
    with pytest.raises(RrtFieldError, match="Did you mean 'North'"):
        differences(planned, responses, by="region", first="Nrth", second="South")


def test_only_columns_that_make_sense_as_groups_are_offered():
    assert domain_columns(*mixed_survey()) == ("age", "region", "interview_by", "interview_practice")


def test_a_method_is_used_where_it_suits_and_refused_where_it_suits_nothing():
    planned, responses = mixed_survey()
    income, hidden, switching, *_ = estimate(planned, responses, method="fitted")
    assert (income.method, hidden.method, switching.method) == ("fitted", "basic", "fitted")
    assert "'fitted' does not suit" in hidden.warnings[0]
    with pytest.raises(RrtFieldError, match=r"'curve' suits no question.*'prior'"):
        estimate(planned, responses, method="curve")


def wage_table(keys, size, scale=1):
    planned, rng = study(keys), np.random.default_rng(11)
    values, estimated = true_values(planned.question().technique, scale * WAGE_MODEL.quantile(rng.random(size)))
    return planned, asked(planned, values, rng), estimated


def test_methods_agree_on_the_mean_and_differ_in_precision():
    planned, responses, values = wage_table(question("switching", prior=WAGES, switch_at=45000), 5000)
    means = {each.method: each.mean for each in compare_methods(scored_samples(planned, responses)[0])}
    assert all(abs(mean.estimate - values.mean()) < 3 * mean.se for mean in means.values())
    errors = {name: 10 * mean.se for name, mean in means.items()}
    assert errors == pytest.approx({"basic": 3497, "switching": 5733, "branch": 3219, "fitted": 3219}, rel=0.03)


def test_the_wording_gap_shows_a_habit_of_saying_yes():
    planned, responses, _ = wage_table(question("hidden", wording="mixed"), 20_000)
    (honest,) = wording_gaps(planned, responses)
    responses.answers["income"].answer[::10] = 1
    (biased,) = wording_gaps(planned, responses)
    assert honest.mean.low < 0 < honest.mean.high and 0 < biased.mean.low < 53000 * 0.1 < biased.mean.high
    assert wording_gaps(*wage_table(question("hidden"), 50)[:2]) == ()


@pytest.mark.parametrize("name", ["disclosed", "eriksson", "chaudhuri", "forced", "direct"])
def test_the_variance_split_leaves_what_asking_directly_would_have(name):
    planned, responses, values = wage_table(question(name), 100_000)
    (found,) = estimate(planned, responses)
    assert (1 - found.randomization_share) * found.mean.se**2 == pytest.approx(values.var() / len(values), rel=0.06)


def test_one_hidden_bit_gives_no_variance_split():
    assert estimate(*wage_table(question("hidden"), 100)[:2])[0].randomization_share is None


@pytest.mark.parametrize(
    ("name", "scale", "side"),
    [("disclosed", 2.2, "above the upper"), ("disclosed", 0.45, "below the lower"), ("hidden", 3, "above the upper")],
)
def test_a_population_beyond_the_bounds_is_pointed_out(name, scale, side):
    (warning,) = estimate(*wage_table(question(name), 1000, scale)[:2])[0].warnings
    assert side in warning and estimate(*wage_table(question(name, upper=200_000), 1000)[:2])[0].warnings == ()


def test_those_who_failed_the_practice_count_as_missing():
    responses = table(DIRECT, [1, 3, 50, 2], interview_practice=["passed", "skipped", "failed", ""])
    found = without_failed_practice(scored_samples(DIRECT, responses)[0])
    assert (found.n, found.mean.estimate, found.total.estimate) == (3, 2, pytest.approx(2000))


def test_the_running_estimate_follows_the_time_of_interview():
    times = ["", "2026-03-01T09:30:00+00:00", "2026-03-01T10:00:00+02:00", "2026-03-01T07:00:00+00:00"]
    responses = table(DIRECT, [6, 4, 2, None], interview_time=times)
    points = running_estimate(scored_samples(DIRECT, responses)[0])
    assert [(each.n, each.mean.estimate) for each in points] == [(1, 2), (2, 3), (3, pytest.approx(4))]
    assert points[-1].mean == estimate(DIRECT, responses)[0].mean
