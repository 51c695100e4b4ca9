"""Whether the recorded amounts could have come from the draw that the study declares. The scores assume so."""

import math
from collections.abc import Iterator

import numpy as np
import scipy  # Its parts load on first use.

from rrt_field.analysis.grouping import sums
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Floats
from rrt_field.techniques.threshold import ThresholdTechnique

_LEVEL = 2e-4  # For each of the tests, so that fewer than one honest survey in a thousand is warned.
_FEWEST = 10
_MOST_CLASSES, _ANSWERS_A_CLASS = 30, 10


def misfit_amounts(sample: Sample) -> Iterator[str]:
    for part in sample.parts:
        technique = part.technique
        if not (isinstance(technique, ThresholdTechnique) and technique.records_threshold):
            continue
        counts, chances = sums(technique.positions(part.responses), None, technique.grid.size), technique.probabilities
        if counts.sum() >= _FEWEST and (sign := _too_few_amounts(counts, chances) or _misplaced(counts, chances)):
            yield (
                f"The recorded amounts do not fit the question's draw: {sign}. The estimate assumes that draw, so it "
                "may be far off. Check that the study file has the amounts and chances that were really used."
            )
            return


def _too_few_amounts(counts: Floats, chances: Floats) -> str:
    answers, found = counts.sum(), np.count_nonzero(counts)
    missed = (1 - chances) ** answers
    expected = float(np.sum(1 - missed))
    variance = max(float(missed @ (1 - missed) - answers * (chances @ missed) ** 2), 0)
    # The margin allows for the skew of a count that is nearly always full.
    if expected - found > 2.5 + 4 * math.sqrt(variance):
        return f"only {found:,} different ones occur, where about {expected:,.0f} would"
    return ""


def _misplaced(counts: Floats, chances: Floats) -> str:
    """Kolmogorov's distance, which finds a drift, and χ², which finds lumps."""
    answers, drawn = counts.sum(), np.cumsum(chances)
    gaps = np.cumsum(counts) / answers - drawn
    if 2 * math.exp(-2 * answers * (gap := gaps[np.argmax(np.abs(gaps))]) ** 2) < _LEVEL:
        return f"they are {'lower' if gap > 0 else 'higher'} than its chances give"
    classes = ((drawn - chances / 2) * min(_MOST_CLASSES, answers // _ANSWERS_A_CLASS)).astype(np.intp)
    found, expected = sums(classes, counts, 0), answers * sums(classes, chances, 0)
    found, expected = found[expected >= _ANSWERS_A_CLASS / 2], expected[expected >= _ANSWERS_A_CLASS / 2]
    statistic = np.sum((found - expected) ** 2 / expected)
    is_large = statistic > len(found) + 3 * math.sqrt(2 * len(found))  # Anything less is far from the level.
    if len(found) > 1 and is_large and scipy.special.chdtrc(len(found), statistic) < _LEVEL:
        return "some come up much more often than its chances give"
    return ""
