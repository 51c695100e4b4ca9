import numpy as np
import pytest

from rrt_field.analysis.planning.condensing import condense
from rrt_field.analysis.planning.restating import restated
from rrt_field.errors import AnalysisError
from rrt_field.techniques.priors import Empirical, LogLogistic, LogNormal, Moments, Quantiles

WAGES = LogLogistic(shape=4.0379, scale=21687, location=250)
SHARES = np.array([0.1, 0.5, 0.9])


def wages(count):
    return WAGES.quantile(np.random.default_rng(count).random(count)).round()


def test_a_large_column_keeps_its_shape_in_a_few_numbers():
    values = wages(100_000)
    prior = condense(values)
    assert len(prior.values) < 20
    assert prior.quantile(SHARES) == pytest.approx(np.quantile(values, SHARES), rel=0.01)
    assert np.sqrt(prior.moments()) == pytest.approx(np.sqrt([values.mean(), values.var()]), rel=0.04)


@pytest.mark.parametrize("count", [30, 100, 1000])
def test_no_ones_own_amount_is_in_the_prior_and_the_richest_leaves_no_trace(count):
    values = np.sort(wages(count)) + 0.5
    prior = condense(values)
    assert not set(prior.values) & set(values)
    values[-1] = 987_654_321
    assert condense(values) == prior


def test_counts_stay_whole_and_keep_their_zeros():
    counts = np.repeat([0.0, 1, 2, 5, 12, 40], [300, 200, 200, 200, 99, 1])
    prior = condense(counts)
    assert isinstance(prior, Empirical) and 40 not in prior.values
    assert (prior.values.count(0) / len(prior.values), prior.moments()[0]) == pytest.approx((0.3, 2.83), abs=0.01)


@pytest.mark.parametrize(
    ("values", "advice"),
    [(wages(29), "At least 30"), (np.full(50, 7.0), "the same"), (np.r_[np.full(99, 0.5), 9], "the same")],
)
def test_data_that_give_no_safe_prior_are_refused(values, advice):
    with pytest.raises(AnalysisError, match=advice):
        condense(values)


@pytest.mark.parametrize("family", [LogLogistic, LogNormal, Quantiles, Empirical])
def test_a_prior_restated_in_another_family_says_much_the_same(family):
    between = np.array([0.125, 0.475, 0.875])
    assert family(**restated(WAGES, family)).quantile(between) == pytest.approx(WAGES.quantile(between), rel=0.08)


def test_a_prior_restated_as_moments_keeps_them():
    assert restated(WAGES, Moments) == {"mean": 24300, "sd": 12400}
