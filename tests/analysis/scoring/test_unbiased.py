"""Every score, and the variance estimator, averaged over all possible draws."""

from decimal import Decimal
from itertools import combinations, product
from math import prod

import numpy as np
import pytest

from rrt_field import estimate
from rrt_field.analysis.scoring.scores import score
from rrt_field.techniques.base import Draw, Responses
from tests.analysis.tables import table
from tests.studies import question, study

GRID = {"lower": 1, "upper": 3, "step": 0.5, "prior": {"family": "lognormal", "shape": 0.8, "scale": 1.4}}
THRESHOLD_QUESTIONS = [
    *(
        question(name, wording=way, **GRID)
        for name in ("hidden", "disclosed")
        for way in ("at_least", "below", "mixed")
    ),
    question("disclosed", thresholds="tuned", alpha=0.7, **GRID),
    question("switching", switch_at=2.5, **GRID),
]
CLIPPED = {0.2: 1, 1: 1, 1.5: 1.5, 2.2: 2, 3: 3, 9: 3}


def technique_of(keys):
    return study(keys).question().technique


def outcomes(technique, value):
    """The chance of each possible record, and the records as arrays."""
    if technique.decks:
        decks = [[(face, count / deck.size) for face, count in deck.copies.items()] for deck in technique.decks]
        draws = [(prod(p for _, p in hand), Draw(faces=tuple(face for face, _ in hand))) for hand in product(*decks)]
    else:
        draws = []
        for position, chance in enumerate(technique.probabilities):
            amount = technique.grid.amount(position)
            ways = {technique.asked_for(amount, lambda _, coin=coin: coin) for coin in (0, 1)}
            draws += [(chance / len(ways), Draw(amount, way)) for way in sorted(ways)]
    records = [technique.record(draw, technique.honest_answer(draw, Decimal(str(value)))) for _, draw in draws]
    fields = np.array([(each.answer, each.threshold, each.asked == "below") for each in records], dtype=float)
    return np.array([chance for chance, _ in draws]), fields


def as_responses(fields):
    return Responses(fields[..., 0], fields[..., 1], fields[..., 2] == 1)


@pytest.mark.parametrize("keys", THRESHOLD_QUESTIONS)
def test_every_threshold_score_averages_to_the_clipped_and_rounded_value(keys):
    technique = technique_of(keys)
    for method, (value, clipped) in product(set(technique.methods) - {"fitted"}, CLIPPED.items()):
        chances, fields = outcomes(technique, value)
        scores = score(technique, as_responses(fields), method)
        assert chances @ scores == pytest.approx(clipped, abs=1e-12)
        if technique.records_threshold:
            noise = technique.rough_noise(as_responses(fields), scores, near=1.8)
            assert chances @ noise == pytest.approx(chances @ (scores - clipped) ** 2, abs=1e-12)


@pytest.mark.parametrize("name", ["eriksson", "chaudhuri", "warner", "forced"])
def test_every_card_score_and_its_noise_are_unbiased(name):
    technique = technique_of(question(name))
    for value in (0, 1) if technique.answer_kind == "yes_no" else (0, 20000, 31415.9):
        chances, fields = outcomes(technique, value)
        scores = score(technique, as_responses(fields), "basic")
        assert chances @ scores == pytest.approx(value, abs=1e-9)
        assert chances @ technique.noise(scores) == pytest.approx(chances @ (scores - value) ** 2)


@pytest.mark.parametrize("keys", [THRESHOLD_QUESTIONS[3], *THRESHOLD_QUESTIONS[-2:]])
@pytest.mark.parametrize("units", [None, np.array([0, 2, 0, 1])])
def test_each_fitted_score_is_unbiased_over_everybodys_draws(keys, units):
    technique, values, weights = technique_of(keys), (0.2, 1.5, 2.2, 9), np.array([1.0, 5, 2, 3])
    average = np.zeros(len(values))
    for drawn in product(*(zip(*outcomes(technique, value), strict=True) for value in values)):
        responses = as_responses(np.array([fields for _, fields in drawn]))
        average += prod(chance for chance, _ in drawn) * score(technique, responses, "fitted", units, weights)
    assert average == pytest.approx([CLIPPED[value] for value in values], abs=1e-12)


def test_the_total_and_its_variance_are_unbiased_over_every_two_stage_sample_and_draw():
    planned = study(question("warner"), design={"clusters": ["block", "home"], "population": ["blocks", "homes"]})
    blocks = [(1, 0, 1), (0, 0), (1, 1)]
    chances, totals, variances = [], [], []
    for pair in combinations(blocks, 2):
        samples = list(product(*(combinations(block, 2) for block in pair)))
        for (first, second), truthful in product(samples, product((True, False), repeat=4)):
            answers = [value == honest for value, honest in zip(first + second, truthful, strict=True)]
            sizes = {"blocks": [3] * 4, "homes": [len(block) for block in pair for _ in range(2)]}
            (found,) = estimate(planned, table(planned, answers, block=[1, 1, 2, 2], home=[1, 2, 1, 2], **sizes))
            chances.append(prod(0.7 if honest else 0.3 for honest in truthful) / len(samples) / 3)
            totals.append(found.total.estimate)
            variances.append(found.total.se**2)
    assert np.dot(chances, totals) == pytest.approx(4)
    assert np.dot(chances, variances) == pytest.approx(np.dot(chances, (np.array(totals) - 4) ** 2))
