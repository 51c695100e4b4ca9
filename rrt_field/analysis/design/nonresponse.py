"""Let those who answered carry the weight of those who did not, using all that is known of the latter."""

from typing import NamedTuple

import numpy as np

from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices


class Reach(NamedTuple):
    """How far one question got with each unit of the sample. Without a filter, every unit `passes`."""

    eligible: Bools
    passes: Bools
    skipped: Bools
    answered: Bools


class Adjusted(NamedTuple):
    """`weights` are above 0 for the answers and the skips. Nobody is left to stand for the `empty` classes."""

    weights: Floats
    empty: Bools


def adjust(weights: Floats, members: Floats | None, reach: Reach, group: Indices, groups: int) -> Adjusted:
    """Within each class of `group`, in the order in which an interview learns things.

    Listed households stand for the unlisted, and their chosen member for all the `members` (NaN if unlisted). Those
    known to pass or fail the filter then stand for the unknown, and lastly the answers for the others who pass.
    """
    empty = np.zeros(groups, dtype=bool)

    def handed_on(weights: Floats, carriers: Bools) -> Floats:
        wanted, carried = sums(group, weights, groups), sums(group, weights * carriers, groups)
        empty[(wanted > 0) & (carried == 0)] = True
        grown: Floats = weights * carriers * ratio(wanted, carried)[group]
        return grown

    weights = weights * reach.eligible
    if members is not None:
        weights = handed_on(weights, ~np.isnan(members)) * np.nan_to_num(members)
    if reach.passes.all():
        return Adjusted(handed_on(weights, reach.answered), empty)
    weights = handed_on(weights, reach.passes | reach.skipped)
    weights = weights * reach.skipped + handed_on(weights * reach.passes, reach.answered)
    # The skips alone would misrepresent their class.
    return Adjusted(weights * ~empty[group], empty)
