"""Every way that a draw can fall is enumerated, so the chances here are exact."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

from rrt_field.techniques.decks import Instruction
from tests.studies import KEYS, WAGES, question, study

SMALL = {"lower": 10000, "upper": 40000, "step": 5000}


def technique(name, **keys):
    return study(question(name, **keys)).questions[0].technique


def every_draw(technique, taken=()):
    """Each draw with its chance, found by giving every possible answer to each call for a random number."""
    waiting = list(taken)

    def randbelow(count):
        if not waiting:
            raise LookupError(count)
        return waiting.pop(0)

    try:
        return Counter({technique.draw(randbelow): Fraction(1)})
    except LookupError as wanted:
        (count,) = wanted.args
    chances = Counter()
    for number in range(count):
        chances.update({draw: chance / count for draw, chance in every_draw(technique, (*taken, number)).items()})
    return chances


def amounts_and_wordings(technique):
    return {(draw.amount, draw.asked): chance for draw, chance in every_draw(technique).items()}


def faces(technique):
    return {draw.faces: chance for draw, chance in every_draw(technique).items()}


@pytest.mark.parametrize("name", ["hidden", "disclosed"])
@pytest.mark.parametrize("wordings", [["at_least"], ["below"], ["at_least", "below"]])
def test_each_amount_and_wording_is_equally_likely(name, wordings):
    drawn = amounts_and_wordings(technique(name, **SMALL, wording="mixed" if wordings[1:] else wordings[0]))
    amounts = range(15000, 40001, 5000)
    assert drawn == {(amount, asked): Fraction(1, 6 * len(wordings)) for amount in amounts for asked in wordings}


def test_a_switching_question_turns_round_only_above_the_switch():
    drawn = amounts_and_wordings(technique("switching", **SMALL, switch_at=20000))
    assert [asked for _, asked in sorted(drawn)] == ["at_least"] * 2 + ["below"] * 4
    assert set(drawn.values()) == {Fraction(1, 6)}


def test_tuned_tickets_give_each_amount_the_probability_in_the_formula():
    tuned = technique("disclosed", **SMALL, thresholds="tuned", prior=WAGES)
    survival = stats.fisk.sf(np.arange(15000, 40001, 5000), 4.0379, 250, 21687)
    spread = np.sqrt(survival * (1 - survival))
    assert tuned.probabilities == pytest.approx(0.8 * spread / spread.sum() + 0.2 / 6, abs=1e-14)
    ends = tuned.ticket_ends.tolist()
    assert ends[-1] == tuned.ticket_count
    for position, (first, end) in enumerate(zip([0, *ends], ends, strict=False)):
        assert tuned.amount_for(first) == tuned.amount_for(end - 1) == 15000 + 5000 * position
        assert (end - first) / tuned.ticket_count == tuned.probabilities[position]


def test_erikssons_deck_has_each_card_as_often_as_it_is_listed():
    tenth = Fraction(1, 10)
    expected = {(Instruction.TRUTH,): 6 * tenth, (10000,): tenth, (20000,): 2 * tenth, (40000,): tenth}
    assert faces(technique("eriksson")) == expected


def test_chaudhuris_decks_are_drawn_independently():
    drawn = faces(technique("chaudhuri", multipliers=[0.5, 2, 2], addends=[-1, 1]))
    half, sixth = Decimal("0.5"), Fraction(1, 6)
    assert drawn == {(half, -1): sixth, (half, 1): sixth, (2, -1): 2 * sixth, (2, 1): 2 * sixth}


def test_yes_no_decks_are_the_smallest_that_are_exact():
    assert technique("warner", truth=0.75).decks[0].copies == {Instruction.TRUTH: 3, Instruction.OPPOSITE: 1}
    forced = technique("forced", forced_yes=0.15, forced_no=0)
    assert faces(forced) == {(Instruction.TRUTH,): Fraction(17, 20), (Instruction.SAY_YES,): Fraction(3, 20)}


@pytest.mark.parametrize(
    ("name", "keys", "kept"),
    [
        ("hidden", {}, (None, None)),
        ("hidden", {"wording": "mixed"}, (None, "below")),
        ("disclosed", {}, (60000, None)),
        ("disclosed", {"wording": "mixed"}, (60000, "below")),
        ("switching", {}, (None, "below")),
        *((name, {}, (None, None)) for name in ("eriksson", "chaudhuri", "warner", "forced")),
    ],
)
def test_a_record_holds_what_the_technique_promises_and_no_more(name, keys, kept):
    asked = technique(name, **keys)
    record = asked.record(asked.draw(lambda count: count - 1), True)
    assert (record.threshold, record.asked) == kept


@pytest.mark.parametrize("name", KEYS)
def test_a_draw_does_not_show_in_its_repr(name):
    shown = repr(technique(name).draw(lambda count: count - 1)).partition(" at 0x")[0]
    assert shown.endswith("Draw object")


@pytest.mark.parametrize(
    ("name", "keys", "value"),
    [
        *((name, {**SMALL, "wording": way}, 25000) for name in ("hidden", "disclosed") for way in ("below", "mixed")),
        ("disclosed", {"lower": 0, "upper": 0.5, "step": 0.1}, 0.3),
        *(("switching", {**SMALL, "switch_at": 20000}, value) for value in (5, 20000, 27000, 99000)),
        *((name, {}, 20000) for name in ("eriksson", "chaudhuri", "direct")),
        *((name, {}, value) for name in ("warner", "forced") for value in (0, 1)),
    ],
)
def test_simulated_responses_are_those_of_real_interviews(name, keys, value):
    asked, count = technique(name, **keys), 40_000
    exact = Counter()
    for draw, chance in every_draw(asked).items():
        record = asked.record(draw, asked.honest_answer(draw, Decimal(str(value))))
        exact[float(record.answer), record.threshold, record.asked and record.asked == "below"] += chance
    responses = asked.respond(np.full(count, float(value)), np.random.default_rng(1))
    columns = (responses.answer, responses.threshold, responses.below)
    seen = Counter(zip(*([None] * count if each is None else each.tolist() for each in columns), strict=True))
    assert seen.keys() == exact.keys()
    for outcome, chance in exact.items():
        assert stats.binomtest(seen[outcome], count, float(chance)).pvalue > 1e-4


def test_simulated_tuned_thresholds_have_their_probabilities():
    tuned = technique("disclosed", **SMALL, thresholds="tuned", prior=WAGES)
    _, seen = np.unique(tuned.respond(np.zeros(40_000), np.random.default_rng(1)).threshold, return_counts=True)
    assert stats.chisquare(seen, 40_000 * tuned.probabilities).pvalue > 1e-3
