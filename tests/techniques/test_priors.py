import numpy as np
import pytest
from scipy import stats

from rrt_field.techniques.priors import Empirical, LogLogistic, LogNormal, Moments, Quantiles, Share

AMOUNTS = np.array([-5, 0, 250, 7000, 21937, 60000, 1e7])
SHARES = np.array([0.001, 0.05, 0.5, 0.9, 0.999])
MODELS = [
    (LogLogistic(shape=4.0379, scale=21687, location=250), stats.fisk(4.0379, 250, 21687)),
    (LogNormal(shape=0.6, scale=20000, location=1000), stats.lognorm(0.6, 1000, 20000)),
    (Moments(mean=25000, sd=25000), stats.lognorm(np.sqrt(np.log(2)), 0, 25000 / np.sqrt(2))),
    (Quantiles(probabilities=(0.25, 0.75), values=(-10000, 30000)), stats.logistic(10000, 20000 / np.log(3))),
]


@pytest.mark.parametrize(("prior", "peer"), MODELS)
def test_a_model_agrees_with_scipy(prior, peer):
    assert prior.survival(AMOUNTS) == pytest.approx(peer.sf(AMOUNTS), abs=1e-12)
    assert prior.quantile(SHARES) == pytest.approx(peer.ppf(SHARES))
    assert prior.moments() == pytest.approx((peer.mean(), peer.var()))


@pytest.mark.parametrize(("prior", "peer"), MODELS)
def test_what_lies_beyond_the_bounds_agrees_with_scipy(prior, peer):
    short = peer.expect(lambda value: 9000 - value, lb=peer.ppf(1e-14), ub=9000)
    over = peer.expect(lambda value: value - 40000, lb=40000, ub=peer.isf(1e-12), limit=500)
    assert prior.beyond(9000, 40000) == pytest.approx((short, over), rel=1e-5)
    assert prior.outside(9000, 40000) == pytest.approx((peer.cdf(9000), peer.sf(40000)))


@pytest.mark.parametrize("prior", [*(prior for prior, _ in MODELS), Empirical(values=(0.5, 1, 7))])
def test_scaling_moves_every_quantile(prior):
    assert prior.scaled(1.2).quantile(SHARES) == pytest.approx(1.2 * prior.quantile(SHARES))


def test_scaled_counts_stay_whole():
    assert Empirical(values=(0, 1, 7, 10)).scaled(1.2).values == (0, 1, 8, 12)


def test_quantiles_are_met_and_nothing_lies_below_zero():
    prior = Quantiles(probabilities=(0.3, 0.5, 0.95), values=(1, 3, 20))
    assert prior.survival(np.array([0, 1, 3, 20])) == pytest.approx([1, 0.7, 0.5, 0.05])
    assert prior.quantile(np.array([0, 1e-6])).tolist() == [0, 0]
    even = prior.quantile((np.arange(1_000_000) + 0.5) / 1_000_000)
    assert prior.moments() == pytest.approx((even.mean(), even.var()), rel=1e-4)


def test_a_list_of_values_counts_a_tie_as_reached():
    prior = Empirical(values=(5, 0, 5, 10))
    assert prior.survival(np.array([0, 5, 5.01, 10, 11])).tolist() == [1, 0.75, 0.25, 0.25, 0]
    assert prior.quantile(np.array([0, 0.25, 0.26, 1])).tolist() == [0, 0, 5, 10]
    assert (prior.moments(), prior.beyond(2, 6), prior.outside(0, 5)) == ((5, 12.5), (0.5, 1), (0, 0.25))


def test_a_share_gives_ones_that_often():
    assert Share(share=0.2).quantile((np.arange(100) + 0.5) / 100).sum() == 20


def test_a_heavy_tail_has_infinite_moments():
    assert LogLogistic(shape=1.5, scale=1).moments() == (pytest.approx(stats.fisk(1.5).mean()), np.inf)
    assert LogLogistic(shape=1, scale=1).moments() == (np.inf, np.inf)
