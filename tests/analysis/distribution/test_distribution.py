import numpy as np
import pytest
from scipy import stats

from rrt_field import RrtFieldError, distribution
from rrt_field.analysis.distribution.isotonic import RisingCurve
from rrt_field.techniques.base import Responses
from tests.analysis.coverage import SHAPES, WAGE_MODEL, distribution_coverage
from tests.analysis.populations import open_study, population
from tests.analysis.tables import asked, table
from tests.studies import WAGES, question, study


def wages(keys, size, scale=1):
    planned, rng = study(keys), np.random.default_rng(2)
    return distribution(planned, asked(planned, scale * WAGE_MODEL.quantile(rng.random(size)), rng))


@pytest.mark.parametrize("keys", [{"wording": "mixed"}, {"wording": "below", "thresholds": "tuned", "prior": WAGES}])
def test_the_curve_rises_and_follows_the_population(keys):
    found = wages(question("disclosed", **keys), 30_000)
    amounts = np.array([amount for amount, _ in found.curve])
    shares = np.array([(each.low, each.estimate, each.high) for _, each in found.curve])
    assert (np.diff(shares, axis=0) >= 0).all() and (np.diff(shares, axis=1) >= 0).all()
    assert shares[:, 1] == pytest.approx(1 - WAGE_MODEL.survival(amounts), abs=0.05)  # Three standard errors.
    quantiles = [found.quartiles[0].estimate, found.median.estimate, found.quartiles[1].estimate]
    assert quantiles == pytest.approx(WAGE_MODEL.quantile(np.array([0.25, 0.5, 0.75])), rel=0.05)  # Likewise.


def test_the_curve_is_weighted():
    planned, rng = study(question("disclosed"), design={"weight": "w"}), np.random.default_rng(2)
    found = distribution(planned, asked(planned, [15_000, 45_000] * 2000, rng, w=[9, 1] * 2000))
    assert found.share_below(30_000).estimate == pytest.approx(0.9, abs=0.02)
    assert found.median.estimate == pytest.approx(15_000, rel=0.02)


def test_with_many_answers_at_each_amount_a_share_gets_the_binomial_interval():
    planned = study(question("disclosed", lower=0, upper=3, step=1))
    answers = np.concatenate([np.arange(200) >= below for below in (20, 90, 180)]).astype(float)
    found = distribution(planned, table(planned, Responses(answers, np.repeat([1.0, 2, 3], 200))))
    share, binomial = found.share_below(2), stats.binomtest(90, 200).proportion_ci(method="wilson")
    assert (share.estimate, share.low, share.high) == pytest.approx((0.45, *binomial), abs=0.001)
    assert found.median.estimate == 2


def test_a_median_beyond_the_bounds_stays_at_the_bound_with_a_warning():
    found = wages(question("disclosed"), 1000, scale=5)
    assert found.median.estimate == found.median.high == 60_000 and "above the upper bound" in found.warnings[-1]


@pytest.mark.parametrize("amount", [7000, 60_001, float("nan")])
def test_an_amount_outside_the_bounds_is_refused(amount):
    with pytest.raises(RrtFieldError, match="above 7000 and at most 60000"):
        wages(question("disclosed"), 50).share_below(amount)


@pytest.mark.parametrize(("name", "size", "message"), [("hidden", 50, "'disclosed'"), ("disclosed", 19, "at least 20")])
def test_it_needs_enough_disclosed_answers(name, size, message):
    with pytest.raises(RrtFieldError, match=message):
        wages(question(name), size)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_median_and_the_share_are_covered(shape):
    found = distribution_coverage(SHAPES[shape], 400, np.random.default_rng(4))
    assert 0.90 <= found["median"] <= 0.98 and 0.90 <= found["share"] <= 0.98


def surveys(planned, values, runs, size=1000):
    rng = np.random.default_rng(9)
    for _ in range(runs):
        answers = asked(planned, rng.choice(values, size), rng)
        yield answers, distribution(planned, answers)


def covered(figures, truth):
    return np.mean([each.low <= truth <= each.high for each in figures])


def rmse(estimates, truth):
    return np.sqrt(np.mean((np.array(estimates) - truth) ** 2, axis=0))


def test_smoothing_makes_the_median_the_quartiles_and_a_share_steadier():
    values = population("spending")
    planned, line = open_study(values), 0.6 * np.median(values)
    truth, smoothed, stepped = [*np.quantile(values, [0.25, 0.5, 0.75]), np.mean(values < line)], [], []
    for answers, found in surveys(planned, values, 150):
        lower, upper = found.quartiles
        smoothed.append([each.estimate for each in (lower, found.median, upper, found.share_below(line))])
        column = answers.answers["y"]
        steps = RisingCurve(column.threshold, 1 - column.answer, np.ones(1000))
        stepped.append([*map(steps.amount_at, (0.25, 0.5, 0.75)), steps.share_at(line)])
    assert (rmse(smoothed, truth) <= 0.75 * rmse(stepped, truth)).all()


@pytest.mark.parametrize("name", ["earnings, 30% zeros", "drinks, 55% zeros"])
def test_a_line_measures_a_heap_of_zeros(name):
    values = population(name)
    shares = [found.share_below(1) for _, found in surveys(open_study(values, lines=[1]), values, 200)]
    truth = np.mean(values < 1)
    assert covered(shares, truth) >= 0.92 and rmse([each.estimate for each in shares], truth) <= 0.04


def test_the_share_below_the_first_amount_is_near_the_heap_of_zeros_and_covered():
    values = population("earnings, 30% zeros")
    planned, truth = study(question("disclosed", lower=0, upper=50_000, step=50)), np.mean(values < 50)
    shares = [found.share_below(50) for _, found in surveys(planned, values, 150)]
    assert covered(shares, truth) >= 0.92
    assert np.mean([each.estimate for each in shares]) == pytest.approx(truth, abs=0.06)


def test_a_domain_has_its_own_distribution_under_the_whole_samples_weights():
    planned, rng = study(question("disclosed", lines=[20_000]), design={"weight": "w"}), np.random.default_rng(2)
    region = np.array(["north", "north", "south"] * 3000 + ["isles"] * 19)
    values = np.r_[np.tile([15_000, 45_000, 30_000], 3000), [9000] * 19]
    answers = asked(planned, values, rng, w=[9, 1, 5] * 3000 + [1] * 19, region=region)
    north, south = (distribution(planned, answers, by="region", domain=name) for name in ("north", "south"))
    assert (north.domain, north.n, south.n) == ("north", 6000, 3000)
    assert [each.share_below(20_000).estimate for each in (north, south)] == pytest.approx([0.9, 0], abs=0.02)
    assert [north.median.estimate, south.median.estimate] == pytest.approx([15_000, 30_000], rel=0.02)
    for domain, message in (("isles", "has 19 in 'isles'"), ("nort", "Did you mean 'north'"), (None, "both 'by' and")):
        with pytest.raises(RrtFieldError, match=message):
            distribution(planned, answers, by="region", domain=domain)


def test_the_curve_of_open_amounts_stays_where_the_people_are():
    values = population("wages")
    ((_, found),) = surveys(open_study(values), values, 1)
    assert (
        found.curve[0][1].estimate < 0.1 and found.curve[25][1].estimate < 0.95 and found.curve[-1][1].estimate > 0.85
    )


def test_a_quartile_inside_a_heap_of_zeros_is_seldom_ruled_out():
    values, rng = population("earnings, 30% zeros"), np.random.default_rng(4)
    planned = open_study(values)
    found = (distribution(planned, asked(planned, rng.choice(values, 1000), rng)) for _ in range(100))
    assert sum(each.quantile(0.25).low == 0 for each in found) >= 93


def test_a_median_far_above_zero_is_not_stretched_down_to_it():
    values, rng = population("wages"), np.random.default_rng(4)
    planned = open_study(2 * values)  # So few amounts lie below the median.
    assert all(distribution(planned, asked(planned, rng.choice(values, 240), rng)).median.low > 0 for _ in range(5))
