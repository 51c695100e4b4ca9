"""What a record gives away, against figures worked out by hand."""

import pytest

from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.direct import Direct
from rrt_field.techniques.disclosed import Disclosed
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.forced import Forced
from rrt_field.techniques.hidden import Hidden
from rrt_field.techniques.priors import Empirical, Share
from rrt_field.techniques.switching import Switching
from rrt_field.techniques.warner import Warner

ONE_TO_HUNDRED = Empirical(values=tuple(range(1, 101)))
BOUNDS = {"lower": 0, "upper": 100}


@pytest.mark.parametrize(
    ("technique", "top", "bottom", "exact"),
    [
        (Direct(), 0.05, 0.05, 1),
        (Hidden(**BOUNDS), 0, 0, 0),
        # A yes at 96 … 100 comes from 5 … 1 people in 100, and a no at 2 … 6 from 1 … 5.
        (Disclosed(**BOUNDS), 15 / 100**2, 15 / 100**2, 0),
        (Switching(**BOUNDS, switch_at=50), 0, 0, 0),
        (Switching(**BOUNDS, switch_at=95), 15 / 100**2, 0, 0),
        (Switching(**BOUNDS, switch_at=94), 0, 0, 0),
        (Switching(**BOUNDS, switch_at=6), 0, 15 / 100**2, 0),
        # All but the three values on cards are given away by a true answer.
        (Eriksson(truth=0.6, cards=(10, 50, 100)), 0.6 * 0.04, 0.6 * 0.05, 0.6 * 0.97),
        # Cards far apart can be told from the sum.
        (Chaudhuri(multipliers=(1,), addends=(0, 1000)), 0.05, 0.05, 1),
        # Sums of 1 … 10 and 101 … 110 have one explanation.
        (Chaudhuri(multipliers=(1,), addends=(0, 10)), 0.025, 0.025, 0.1),
        # A product has two explanations only if it is a multiple of 6 up to 200: 33 values by each card.
        (Chaudhuri(multipliers=(2, 3), addends=(0,)), 0.015 + 0.025, 0.025 + 0.02, 0.67),
    ],
)
def test_records_of_amounts(technique, top, bottom, exact):
    found = technique.exposure(ONE_TO_HUNDRED)
    assert (found.top, found.bottom, found.exact) == pytest.approx((top, bottom, exact))


@pytest.mark.parametrize(
    ("technique", "suspicion", "exact"),
    [
        (Direct(), 1, 1),
        (Warner(truth=0.7), 0.07 / (0.07 + 0.27), 0),
        (Warner(truth=0.3), 0.07 / (0.07 + 0.27), 0),
        (Forced(forced_yes=0.2, forced_no=0.1), 0.09 / (0.09 + 0.18), 0),
        (Forced(forced_yes=0, forced_no=0.3), 1, 0.07),
        (Forced(forced_yes=0.3, forced_no=0), 0.1 / (0.1 + 0.27), 0.63),
    ],
)
def test_records_of_yes_no_items(technique, suspicion, exact):
    found = technique.exposure(Share(share=0.1))
    assert (found.suspicion, found.exact, found.top) == (pytest.approx(suspicion), pytest.approx(exact), None)
