"""How a sample is to be drawn, and the record that is kept of a draw."""

from typing import Literal

import msgspec

from rrt_field.errors import RrtFieldError

Allocation = Literal["proportional", "equal"]


class Method(msgspec.Struct, frozen=True, kw_only=True):
    """`size` is that of the whole sample, also in a top-up: one number to share out, or a number for each stratum.

    If `self_weighting`, a certain cluster gives as many takes of `per_cluster` units as its size calls for.
    """

    size: int | dict[str, int]
    seed: int = 0
    strata: str | None = None
    allocation: Allocation = "proportional"
    clusters: str | None = None
    per_cluster: int | None = None
    self_weighting: bool = False

    def __post_init__(self) -> None:
        if (self.clusters is None) != (self.per_cluster is None):
            raise RrtFieldError("A draw in two stages needs both the clusters' column and the number per cluster.")
        if self.self_weighting and self.clusters is None:
            raise RrtFieldError("Self-weighting is for a draw in two stages. Name the clusters' column too.")
        sizes = self.size.values() if isinstance(self.size, dict) else [self.size]
        if not all(isinstance(number, int) for number in (*sizes, self.seed, self.per_cluster or 0)):
            raise RrtFieldError("The sample size, the number per cluster and the seed must be whole numbers.")
        if self.per_cluster is not None and self.per_cluster < 1:
            raise RrtFieldError("Draw at least one unit per cluster.")
        if isinstance(self.size, dict) and self.strata is None:
            raise RrtFieldError("A size for each stratum needs the column of strata.")
        if self.allocation not in ("proportional", "equal"):
            raise RrtFieldError("The allocation is 'proportional' or 'equal'.")


class DrawRecord(msgspec.Struct, frozen=True, kw_only=True):
    """Enough to make a draw again, to top it up, and to describe it. The counts include the earlier draws.

    `first_stage` is the number of takes of `per_cluster` units, or else of units, in each stratum. Each take is a
    cluster, but for the `further_takes` from certain ones. The sample's fingerprint is of its ids.
    """

    method: Method
    frame_fingerprint: str
    frame_units: int
    first_stage: dict[str, int]
    certain_clusters: int
    further_takes: int = 0
    cases: int
    sample_fingerprint: str
