"""Surveys of a made-up country in which the well paid answer less often, with the truth to judge them by."""

from collections import defaultdict
from functools import cache

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from rrt_field.analysis.estimation.estimates import bare_estimate, by_domain, study_samples
from rrt_field.analysis.regression.regress import regression_of
from rrt_field.fieldwork.sampling.clusters import cluster_chances, draw_clusters
from rrt_field.study.responses import ResponseTable, TextColumn
from tests.analysis.tables import answer_column
from tests.studies import question, study

TOWNS, PER_TOWN, REGIONS = 1500, 10, 4
CODES = tuple(map(str, range(TOWNS)))
WAGE = question("disclosed", "wage", lower=0, upper=80_000, step=100)
LABELS = {"region": tuple("ABCD"), "sex": ("female", "male"), "school": ("1 basic", "2 middle", "3 high")}


@cache
def country():
    rng = np.random.default_rng(14)
    sizes = np.sort(np.round(20 + rng.lognormal(3.5, 0.7, TOWNS)).astype(int))
    town = np.repeat(np.arange(TOWNS), sizes)
    size = len(town)
    people = {"town": town, "region": town % REGIONS, "sex": rng.integers(2, size=size)}
    people |= {"school": rng.choice(3, size, p=[0.3, 0.45, 0.25]), "rooms": rng.integers(1, 7, size)}
    level = 0.25 * people["sex"] + 0.35 * people["school"] + 0.06 * people["rooms"]
    noise = 0.12 * rng.normal(size=TOWNS)[town] + 0.35 * rng.normal(size=size)
    people["wage"] = np.minimum(np.floor(np.exp(9.2 + level + noise) / 100) * 100, 80_000)
    people["debt"] = 1.0 * (rng.random(size) < expit(0.3 - 1.5 * level))
    people["answers"] = 0.97 * np.exp(-0.45 * level)
    return sizes, people


def totals():
    people = country()[1]
    counts = {name: dict(zip(LABELS[name], np.bincount(people[name]).tolist(), strict=True)) for name in LABELS}
    return counts | {"rooms": int(people["rooms"].sum())}


@cache
def truths():
    """What a census asked openly would give."""
    people = country()[1]
    wage, debt, male = people["wage"], people["debt"], people["sex"] == 1
    x = np.column_stack([np.ones(len(wage)), male, people["rooms"]])
    odds = minimize(lambda b: np.mean(np.logaddexp(0, x @ b) - debt * (x @ b)), np.zeros(3), tol=1e-10).x
    return {
        "mean": wage.mean(),
        "total": wage.sum(),
        "domain": wage[male].mean(),
        "share": debt.mean(),
        "linear slope": np.linalg.lstsq(x, wage)[0][1],
        "logistic slope": odds[1],
    }


@cache
def town_weights(count):
    sizes = country()[0]
    return sizes / PER_TOWN / cluster_chances(sizes.tolist(), count)


def one_survey(planned, cases, rng):
    sizes, people = country()
    if planned.design.clusters:
        count = cases // PER_TOWN
        towns = np.array(draw_clusters(sizes.tolist(), count, rng.random(TOWNS).tolist().__getitem__))
        starts = np.cumsum(sizes) - sizes
        rows = np.concatenate([starts[each] + rng.choice(sizes[each], PER_TOWN, replace=False) for each in towns])
        weights = town_weights(count)[people["town"][rows]]
    else:
        rows = rng.choice(len(people["town"]), cases, replace=False)
        weights = np.full(cases, len(people["town"]) / cases)
    missing, answers = rng.random(cases) > people["answers"][rows], {}
    for each in planned.questions:
        responses = each.technique.respond(people[each.id][rows], rng)
        responses.answer[missing] = np.nan
        answers[each.id] = answer_column([each], responses)
    columns = {name: TextColumn(people[name][rows], labels) for name, labels in LABELS.items()}
    columns |= {name: TextColumn(people[name][rows], CODES) for name in ("town", "rooms")}
    numbers = {"weight": weights, "rooms": people["rooms"][rows].astype(float)}
    return ResponseTable(answers, columns, numbers, np.ones(cases, dtype=bool))


def trial(method, *, clustered, runs, regressions=True, cases=1000, seed=0):
    """For each figure: the share of intervals that hold the truth, and the estimates' relative bias."""
    design = {"weight": "weight"} | ({"clusters": ["town"]} if clustered else {})
    weighting = {"method": method, "totals": totals()} if method else {}
    planned = study(WAGE, question("forced", "debt"), design=design, weighting=weighting)
    rng, found = np.random.default_rng(seed), defaultdict(list)
    for _ in range(runs):
        table = one_survey(planned, cases, rng)
        wage, debt = study_samples(planned, table, None, None)
        overall, men = bare_estimate(wage), by_domain(wage, "sex")[1]
        intervals = {
            "mean": overall.mean,
            "total": overall.total,
            "domain": men.mean,
            "share": bare_estimate(debt).mean,
        }
        for sample in (wage, debt) * regressions:
            fit = regression_of(sample, ["sex", "rooms"])
            intervals[f"{fit.model} slope"] = fit.coefficients[1]
        for name, each in intervals.items():
            found[name].append((each.low <= truths()[name] <= each.high, each.estimate / truths()[name] - 1))
    return {name: tuple(np.mean(each, axis=0)) for name, each in found.items()}
