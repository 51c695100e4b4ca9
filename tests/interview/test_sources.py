"""Every source gives every amount its exact probability. These count outcomes, and do not sample them."""

import random
import subprocess
import sys
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import chain, product, repeat

import pytest
from scipy.stats import chisquare

from rrt_field.interview.digits import DIE_DIGITS, DigitRule
from rrt_field.interview.hands import HAND, Hands
from rrt_field.interview.machine import Interview
from rrt_field.interview.memory import MemoryJournal
from rrt_field.interview.table import SPOTS, DigitTable
from rrt_field.techniques.decks import Instruction
from tests.studies import WAGES, question, study

GRIDS = [(0, 7, 1), (0, 100, 1), (7000, 60000, 10), (1000, 1101, 1), (-20, 15, 2.5), (0.5, 3, 0.25), (990, 1010, 10)]


def technique(name="hidden", **keys):
    return study(question(name, **keys)).question().technique


def amounts_of(lower, upper, step):
    lower, upper, step = (Decimal(str(number)) for number in (lower, upper, step))
    return [lower + step * k for k in range(1, int((upper - lower) / step) + 1)]


def scripted(*numbers, then=0):
    stream = chain(numbers, repeat(then))
    return lambda _: next(stream)


def first_round(randbelow, *questions):
    settings = {"explanation": False, "practice": False}
    return Interview(MemoryJournal(study(*questions, interview=settings)), "en", randbelow=randbelow).round


def test_the_generator_gives_each_amount_for_exactly_one_of_its_equally_likely_numbers():
    asked_for, drawn = set(), []
    for number in range(14):
        current = first_round(
            lambda below, number=number: asked_for.add(below) or number,
            question("hidden", lower=-20, upper=15, step=2.5),
        )
        current.choose("generator")
        drawn.append(current.draw.amount)
    assert asked_for == {14}
    assert drawn == amounts_of(-20, 15, 2.5)


@pytest.mark.parametrize(("lower", "upper", "step"), GRIDS)
def test_each_amount_has_exactly_one_group_of_digits_and_all_other_groups_are_skipped(lower, upper, step):
    rule = DigitRule.of(technique(lower=lower, upper=upper, step=step))
    taken = []
    for digits in range(10**rule.length):
        reading = DigitTable(rule, scripted(digits, then=rule.lowest)).read(0)
        assert (reading.skipped, reading.used) in (((), (0,)), ((0,), (1,)))
        taken += [] if reading.skipped else [reading.amount]
    assert taken == amounts_of(lower, upper, step)


def test_the_tables_digits_are_asked_for_over_their_whole_range():
    ranges = []
    DigitTable(DigitRule.of(technique()), lambda below: ranges.append(below) or 0)
    assert ranges == [10_000] * SPOTS


def test_reading_goes_on_from_the_top_after_the_last_row():
    rule = DigitRule.of(technique())
    reading = DigitTable(rule, scripted(9999, 2345, then=9999)).read(SPOTS - 2)
    assert (reading.skipped, reading.used, reading.amount) == ((SPOTS - 2, SPOTS - 1, 0), (1,), 23450)


def test_a_table_with_nothing_in_range_is_replaced_and_each_amount_stays_equally_likely():
    rule = DigitRule.of(technique(lower=0, upper=7, step=1))
    drawn = [DigitTable(rule, scripted(*[9] * SPOTS, digit, then=9)).read(5).amount for digit in range(1, 8)]
    assert drawn == amounts_of(0, 7, 1)


def test_tuned_tickets_in_the_table_have_the_probabilities_that_the_score_divides_by():
    tuned = technique("disclosed", step=1000, thresholds="tuned", prior=WAGES)
    rule, expected_first = DigitRule.of(tuned), 0
    for amount, probability in zip(amounts_of(7000, 60000, 1000), tuned.probabilities, strict=True):
        first, last = rule.numbers_for(amount)
        assert first == expected_first
        assert (last - first + 1) / 10**rule.length == probability
        for number in (first, last):
            groups = (number // 10**10, number // 10**5 % 10**5, number % 10**5)
            assert DigitTable(rule, scripted(*groups)).read(0).amount == amount
        expected_first = last + 1
    assert expected_first == 10**rule.length


def test_draws_from_the_table_fit_their_distribution_whichever_spot_is_favoured():
    rule, rng = DigitRule.of(technique(lower=0, upper=11, step=1)), random.Random(1)
    counts = Counter(DigitTable(rule, rng.randrange).read(SPOTS - 1).amount for _ in range(5500))
    assert len(counts) == 11
    assert chisquare(list(counts.values())).pvalue > 0.01


def test_two_rolls_of_a_die_give_each_digit_equally_often():
    rows = {roll: digits for rolls, digits in DIE_DIGITS.items() for roll in rolls}
    outcomes = Counter(rows[first][second - 1] for first, second in product(range(1, 7), repeat=2))
    assert outcomes == {**dict.fromkeys(range(10), 3), None: 6}


@pytest.mark.parametrize(("lower", "upper", "step"), GRIDS)
def test_the_sum_in_the_dice_instructions_gives_each_amount_once(lower, upper, step):
    rule = DigitRule.of(technique(lower=lower, upper=upper, step=step))
    by_hand = [number * Decimal(str(step)) + rule.start for number in range(rule.lowest, rule.highest + 1)]
    assert by_hand == amounts_of(lower, upper, step)


@pytest.mark.parametrize("spot", [0, HAND - 1])
@pytest.mark.parametrize(
    ("name", "chances"),
    [
        ("warner", {Instruction.TRUTH: "7/10", Instruction.OPPOSITE: "3/10"}),
        ("forced", {Instruction.TRUTH: "7/10", Instruction.SAY_YES: "1/5", Instruction.SAY_NO: "1/10"}),
        ("eriksson", {Instruction.TRUTH: "3/5", 10000: "1/10", 20000: "1/5", 40000: "1/10"}),
    ],
)
def test_any_card_on_the_screen_has_the_studys_chances(name, chances, spot):
    cards = technique(name)
    size = cards.decks[0].size
    faces = Counter(Hands(cards, scripted(*[0] * spot, card)).turn_over(spot).faces[0] for card in range(size))
    assert {face: str(Fraction(count, size)) for face, count in faces.items()} == chances


def test_chaudhuris_two_picks_come_from_their_own_rows():
    hands = Hands(technique("chaudhuri"), scripted(0, 0, 1, 1, 2, 2))
    assert hands.turn_over(2, 1).faces == (3, 1000)


def test_draws_differ_between_starts_even_with_every_seed_fixed():
    script = """
import random, numpy
from tests.interview.test_machine import begin, question
random.seed(0); numpy.random.seed(0)
for _ in range(6):
    current = begin(question("hidden"))[0].round
    current.choose("generator")
    print(current.draw.amount)
"""
    runs = [subprocess.check_output([sys.executable, "-c", script], text=True).split() for _ in range(2)]
    assert runs[0] != runs[1]
    assert len(set(runs[0])) > 1
