import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.special import expit, logit

import rrt_field
from rrt_field.errors import AnalysisError
from rrt_field.reporting.regressions import coefficient_sentence, is_publishable
from tests.analysis.tables import asked, table
from tests.studies import question, study

AMOUNT, DEBT = study(question("direct")), study(question("forced", "debt"))
X = np.arange(40)
COLUMNS = {"x": X, "twice": 2 * X + 1, "z": X % 7, "same": ["a"] * 40, "half": np.where(X < 20, "low", "high")}


def test_terms_are_named_and_compared_with_the_first_value_and_gaps_are_left_out():
    kind, rooms = ["b", "a", "c", "NA"] * 10, X % 3
    answers = table(
        AMOUNT,
        [{"a": 10, "b": 7, "c": 12}.get(each, 99) + 2 * size for each, size in zip(kind, rooms, strict=True)],
        kind=kind,
        rooms=rooms,
    )
    fit = rrt_field.regress(AMOUNT, answers, on=["Kind", "rooms"])
    found = {each.term: each.estimate for each in fit.coefficients}
    assert found == pytest.approx({"intercept": 10, "kind=b": -3, "kind=c": 2, "rooms": 2})
    assert fit.n == 30 and "no value in 'kind': 10 answers" in fit.warnings[0]
    as_codes = rrt_field.regress(AMOUNT, answers, on="kind", categories=["rooms"])
    assert [each.term for each in as_codes.coefficients[3:]] == ["rooms=1", "rooms=2"]


@pytest.mark.parametrize("technique", ["warner", "crosswise", "forced"])
def test_two_groups_have_the_log_odds_of_their_estimated_shares(technique):
    planned, rng, group = study(question(technique)), np.random.default_rng(1), np.arange(2000) % 2
    answers = asked(planned, rng.random(2000) < 0.3 + 0.3 * group, rng, group=group)
    _, first, second = (logit(each.mean.estimate) for each in rrt_field.estimate(planned, answers, by="group"))
    found = [each.estimate for each in rrt_field.regress(planned, answers, on="group").coefficients]
    assert found == pytest.approx([first, second - first])
    fit = rrt_field.regress(planned, answers, on="group")
    odds = f"the odds of a true yes are {np.exp(second - first):.2f} times as high"
    assert odds in coefficient_sentence(fit.coefficients[1], fit, planned.question())


def test_the_logistic_fit_is_the_maximum_of_the_answers_likelihood_even_for_a_badly_scaled_column():
    rng = np.random.default_rng(2)
    steps = rng.normal(size=800)
    answers = asked(DEBT, rng.random(800) < expit(steps), rng, assets=5e9 + 1e6 * steps)
    said = answers.answers["debt"].answer

    def loss(b):
        yes = 0.2 + 0.7 * expit(b[0] + b[1] * steps)
        return -np.log(np.where(said, yes, 1 - yes)).sum()

    slope = rrt_field.regress(DEBT, answers, on="assets").coefficients[1].estimate
    assert slope * 1e6 == pytest.approx(minimize(loss, [0, 0], tol=1e-9).x[1], rel=1e-5)


def test_open_questions_serve_as_columns_and_a_choice_can_be_explained():
    planned = study(question("choice", "works", choices=["no", "yes"]), question("direct", "age"), question("hidden"))
    works = 1.0 * (X % 3 > 0)
    answers = table(planned, works, 20.0 + X, X % 2)
    fit = rrt_field.regress(planned, answers, on=["works", "age"])
    assert (fit.question, [each.term for each in fit.coefficients]) == ("income", ["intercept", "works=yes", "age"])
    yes, no = (rrt_field.regress(planned, answers, on="age", question="works", option=each) for each in (None, "no"))
    assert yes.option == "yes" and yes.coefficients[0].estimate == pytest.approx(-no.coefficients[0].estimate)
    with pytest.raises(AnalysisError, match="'income' cannot be used to regress on: it is randomized"):
        rrt_field.regress(planned, answers, on="income", question="age")


@pytest.mark.parametrize("name", ["hidden", "forced"])
def test_a_census_keeps_the_variance_of_the_draws(name):
    rng, group = np.random.default_rng(4), np.arange(400) % 2
    census, sampled = study(question(name), design={"population": 400}), study(question(name))
    answers = asked(census, np.full(400, 30_000) if name == "hidden" else np.arange(400) % 5 < 2, rng, group=group)
    whole, part = (rrt_field.regress(each, answers, on="group").coefficients[1].se for each in (census, sampled))
    assert 0.6 * part < whole <= part


@pytest.mark.parametrize(
    ("on", "message"),
    [
        (["x", "z", "twice"], "Collinear columns: 'twice' follows from 'x', so.*one of 'x', 'twice'"),
        (["same"], "'same' is the same for everybody"),
        (["x", "X"], "given twice"),
        (["income"], "on itself"),
        (["hlaf"], "Did you mean 'half'"),
        ([], "at least one column"),
    ],
)
def test_columns_that_cannot_be_told_apart_are_named(on, message):
    with pytest.raises(AnalysisError, match=message):
        rrt_field.regress(AMOUNT, table(AMOUNT, X % 5, **COLUMNS), on=on)


@pytest.mark.parametrize(
    ("said", "on", "message"),
    [
        ((X >= 20) & (X % 2 == 0), "half", "where 'half' is 'low', the answers put the share at 0% or less"),
        ((X % 2 == 0) & (X >= 20) | (X < 4), "half", "where 'half' is 'low'"),  # Just the forced yeses.
        (X >= 20, "x", "some values of 'x'"),
        (X < 3, "z", "0% or less overall"),
    ],
)
def test_separation_is_named(said, on, message):
    with pytest.raises(AnalysisError, match=f"Separation: .*{message}"):
        rrt_field.regress(DEBT, table(DEBT, said, **COLUMNS), on=on)


def test_too_few_clusters_are_an_error_and_a_value_in_one_cluster_a_warning():
    planned = study(question("direct"), design={"clusters": ["town"]})
    answers = table(planned, X**2 % 11, town=X // 10, capital=np.where(X < 10, "yes", "no"), **COLUMNS)
    with pytest.raises(AnalysisError, match="Too few clusters: 4 terms need at least 5 clusters, and 'income' has 4"):
        rrt_field.regress(planned, answers, on=["x", "z", "half"])
    few, lone = rrt_field.regress(planned, answers, on="capital").warnings
    assert "few clusters" in few and "'yes' in 'capital' are in one cluster" in lone


def test_small_randomized_samples_give_figures_or_a_reason_and_never_nan():
    rng, fitted = np.random.default_rng(5), 0
    for _ in range(60):
        answers = asked(DEBT, rng.random(40) < 0.3, rng, u=rng.normal(size=40), **COLUMNS)
        try:
            fit = rrt_field.regress(DEBT, answers, on=["u", "half"])
        except AnalysisError as error:
            assert str(error).startswith("Separation")
        else:
            fitted += 1
            assert all(-np.inf < each.low < each.estimate < each.high < np.inf for each in fit.coefficients)
            assert all(coefficient_sentence(each, fit, DEBT.question()) for each in fit.coefficients)
    assert 20 < fitted < 60


def test_each_coefficient_has_a_sentence_and_a_rare_value_is_not_published():
    kind = np.where(X < 3, "rare", np.where(X % 2, "odd", "even"))
    fit = rrt_field.regress(AMOUNT, table(AMOUNT, 1000 - 300 * (X % 2) + 10 * (X % 5), kind=kind), on="kind")
    # The 19 odd ones average 720.5, and the 18 even ones 1,021.1.
    assert coefficient_sentence(fit.coefficients[1], fit, AMOUNT.question()).startswith(
        "Where “kind” is “odd” rather than “even”, the average is 300.6 CZK lower (95% interval 29"
    )
    assert [is_publishable(each, fit) for each in fit.coefficients] == [True, True, False]
