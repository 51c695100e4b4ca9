"""Draw clusters in proportion to their size, by Tillé's elimination (Biometrika, 1996).

It starts from all the clusters, and drops one at a time so that at every count the chances are exactly in proportion.
With the same random numbers, a larger sample therefore holds the smaller one, which is what a top-up needs.
"""

import heapq
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate


def cluster_chances(sizes: Sequence[int], count: int) -> list[float]:
    """For rising `sizes`. A cluster whose share would reach 1 is certain, and the others share what is left."""
    uncertain, rate = next(level for kept, *level in _levels(sizes) if kept == count)
    return [size * rate if position < uncertain else 1.0 for position, size in enumerate(sizes)]


def draw_clusters(sizes: Sequence[int], count: int, uniform: Callable[[int], float]) -> list[int]:
    """Positions among the rising `sizes`. `uniform` gives a number in [0, 1) for the step down to each count."""
    pool: list[int] = []  # Still in, and no longer certain. All of these run the same risk at each step.
    certain_from, last_rate = 0, 0.0
    for kept, uncertain, rate in _levels(sizes):
        if kept < count:
            break
        if kept < len(sizes):
            entering = range(certain_from, uncertain)
            risks = list(accumulate([1 - sizes[position] * rate for position in entering])) if entering else []
            pool_risk = len(pool) * (1 - rate / last_rate) if pool else 0
            lot = uniform(kept)
            if lot < pool_risk or not risks:
                dropped = min(int(lot / pool_risk * len(pool)), len(pool) - 1)
            else:
                dropped = len(pool) + min(bisect_right(risks, lot - pool_risk), len(risks) - 1)
            pool += entering
            pool[dropped] = pool[-1]
            pool.pop()
        certain_from, last_rate = uncertain, rate
    return sorted([*pool, *range(certain_from, len(sizes))])


def share_takes(sizes: Sequence[int], takes: int, per_cluster: int) -> tuple[int, list[int]]:
    """Spend `takes` of `per_cluster` units on more clusters or within the certain ones, whichever lags in its chance.

    Returns the count of clusters, and the takes that each would give. A take is never moved, so a top-up only adds.
    """
    levels = {kept: (uncertain, rate or 1 / sizes[0]) for kept, uncertain, rate in _levels(sizes)}
    count, each, queued_from = 1, [1] * len(sizes), len(sizes)
    claims: list[tuple[float, int]] = []

    def claim(position: int) -> None:
        if each[position] * per_cluster < sizes[position]:
            heapq.heappush(claims, ((each[position] + 0.5) / sizes[position], position))

    for _ in range(takes - 1):
        uncertain, rate = levels[count]
        for position in range(uncertain, queued_from):
            claim(position)
        queued_from = uncertain
        lonely = count - (len(sizes) - uncertain) < 2  # One cluster left to chance gives no variance.
        if count < len(sizes) and (lonely or not claims or (rate + levels[count + 1][1]) / 2 <= claims[0][0]):
            count += 1
        elif claims:
            _, position = heapq.heappop(claims)
            each[position] += 1
            claim(position)
    return count, each


def _levels(sizes: Sequence[int]) -> Iterator[tuple[int, int, float]]:
    """For each count from all down to 1: how many of the smallest are not certain, and their chance for each unit."""
    below, uncertain = [0, *accumulate(sizes)], 0
    yield len(sizes), 0, 0
    for dropped in range(1, len(sizes)):
        while uncertain < len(sizes) and (uncertain + 1 - dropped) * sizes[uncertain] < below[uncertain + 1]:
            uncertain += 1
        yield len(sizes) - dropped, uncertain, (uncertain - dropped) / below[uncertain]
