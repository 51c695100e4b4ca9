"""Let those who answered carry the weight of those who did not, using all that is known of the latter."""

from typing import NamedTuple

import numpy as np

from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices


class Reach(NamedTuple):
    """How far one question got with each unit of the sample. `gates` are its filter's, as in `Verdicts`."""

    eligible: Bools
    gates: tuple[Floats, ...]
    answered: Bools
    skips_count: bool


class Adjusted(NamedTuple):
    """`weights` are above 0 for the answers and the skips. Nobody is left to stand for the `empty` classes."""

    weights: Floats
    empty: Bools


def adjust(weights: Floats, members: Floats | None, reach: Reach, group: Indices, groups: int) -> Adjusted:
    """Within each class of `group`, in the order in which an interview learns things.

    At each gate, those known to pass or fail stand for the unknown who got as far. After the case list's gate, listed
    households stand for the unlisted, whose `members` are NaN. Lastly the answers stand for the others who pass.
    The weights are still those of households.
    """
    empty = np.zeros(groups, dtype=bool)

    def handed_on(weights: Floats, carriers: Bools, *, needed: bool = True) -> Floats:
        wanted, carried = sums(group, weights, groups), sums(group, weights * carriers, groups)
        empty[(wanted > 0) & (carried == 0) & needed] = True
        grown: Floats = weights * carriers * ratio(wanted, carried)[group]
        return grown

    def parted(weights: Floats, gate: Floats) -> tuple[Floats, Floats]:
        weights = handed_on(weights, ~np.isnan(gate))
        return weights * (gate == 1), weights * (gate == 0)

    going, skipped = weights * reach.eligible, np.zeros_like(weights)
    if reach.gates:
        going, skipped = parted(going, reach.gates[0])
    if members is not None:
        listed = ~np.isnan(members)
        going, skipped = handed_on(going, listed), handed_on(skipped, listed, needed=reach.skips_count)
    for gate in reach.gates[1:]:
        going, stopped = parted(going, gate)
        skipped += stopped
    weights = handed_on(going, reach.answered) + skipped
    # The skips alone would misrepresent their class.
    return Adjusted(weights * ~empty[group], empty)
