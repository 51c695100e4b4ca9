"""Share a sample among the strata."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rrt_field.basics.prose import counted, listed
from rrt_field.errors import RrtFieldError, suggest
from rrt_field.fieldwork.sampling.clusters import cluster_chances, share_takes
from rrt_field.fieldwork.sampling.frame import Clusters, Frame
from rrt_field.fieldwork.sampling.method import DrawRecord, Method

FEWEST_IN_STRATUM = 2  # One first-stage unit gives no variance.


@dataclass(frozen=True)
class StratumPlan:
    """`first_stage` counts the takes from the `clusters` to draw, or else the units.

    The `sample` is less if a `small` cluster is drawn. `heaviest` is the largest weight in a `certain` cluster.
    """

    stratum: str
    population: int
    first_stage: int
    sample: int
    clusters: int = 0
    certain: int = 0
    small: int = 0
    heaviest: float = 0


def plan_sample(frame: Frame, method: Method, earlier: DrawRecord | None = None) -> list[StratumPlan]:
    """Raises `RrtFieldError`, saying what to change, if the frame cannot give this sample."""
    room = {name: _room(clusters, method) for name, clusters in frame.strata.items()}
    least = {
        name: min(FEWEST_IN_STRATUM, len(clusters) if method.clusters else room[name])
        for name, clusters in frame.strata.items()
    }
    if earlier is not None:
        check_same_frame(frame, earlier)
        least = _drawn_before(frame, method, earlier)
        room = {name: max(count, least[name]) for name, count in room.items()}  # Larger takes are fewer.
    if isinstance(method.size, dict):
        counts = _typed(method.size, method, least, room)
    else:
        counts = _shared(method.size, frame, method, least, room, topping_up=earlier is not None)
    if earlier is not None and counts == least and method.per_cluster == earlier.method.per_cluster:
        raise RrtFieldError(f"That adds nothing to the {earlier.cases:,} cases already drawn. Choose a larger size.")
    return [_stratum_plan(frame, name, count, method) for name, count in counts.items()]


def cluster_takes(sizes: Sequence[int], takes: int, method: Method) -> tuple[int, list[int]]:
    """For rising `sizes`: how many clusters to draw, and the units that each gives if it is drawn."""
    per_cluster = method.per_cluster or 1
    count, each = share_takes(sizes, takes, per_cluster) if method.self_weighting else (takes, [1] * len(sizes))
    return count, [min(size, own * per_cluster) for size, own in zip(sizes, each, strict=True)]


def check_same_frame(frame: Frame, earlier: DrawRecord) -> None:
    if (found := frame.fingerprint) != earlier.frame_fingerprint:
        raise RrtFieldError(
            f"A top-up needs the frame of the first draw, with {counted(earlier.frame_units, 'unit')} and the "
            f"fingerprint {earlier.frame_fingerprint}. This one has {len(frame.ids):,} and {found}: its ids, strata "
            "or clusters differ."
        )


def plan_notes(plans: Sequence[StratumPlan], method: Method, *, topping_up: bool) -> Iterator[str]:
    if method.per_cluster is None:
        return
    asked = sum(method.size.values()) if isinstance(method.size, dict) else method.size
    if (planned := sum(plan.sample for plan in plans)) != asked:
        yield f"The size is rounded up to {planned:,}, for whole clusters of {method.per_cluster:,}."
    if certain := sum(plan.certain for plan in plans):
        yield f"Taken with certainty: {counted(certain, 'cluster')}. Each counts as a stratum in the standard errors."
    if not method.self_weighting:
        yield from _heavy(plans, topping_up)
    if small := sum(plan.small for plan in plans):
        yield (
            f"The frame has {counted(small, 'cluster')} with fewer than {method.per_cluster:,} units. One that is "
            "drawn is taken whole, which leaves the sample smaller."
        )
    if lonely := [plan for plan in plans if plan.clusters - plan.certain == 1]:
        yield f"Only one cluster is left to chance in {_named(lonely)}. Draw more, for a sound standard error."


def _heavy(plans: Sequence[StratumPlan], topping_up: bool) -> Iterator[str]:
    """A stratum that has run out of clusters, such as a city, is held against the whole sample."""
    overall = sum(plan.population for plan in plans) / sum(plan.sample for plan in plans)
    times = {
        plan: plan.heaviest / (overall if plan.certain == plan.clusters else plan.population / plan.sample)
        for plan in plans
    }
    if heavy := [plan for plan in plans if times[plan] > 2]:
        yield (
            f"A cluster in {_named(heavy)} is so large that its cases get up to {max(times.values()):.0f} times the "
            "usual weight, which costs precision."
        )
        if not topping_up:
            yield "A self-weighting draw gives it cases in proportion to its size."


def _named(plans: Sequence[StratumPlan]) -> str:
    return listed(plan.stratum for plan in plans) if plans[0].stratum else "the frame"


def _room(clusters: Clusters, method: Method) -> int:
    if method.clusters and not method.self_weighting:
        return len(clusters)
    return sum(-(-len(rows) // (method.per_cluster or 1)) for rows in clusters.values())


def _drawn_before(frame: Frame, method: Method, earlier: DrawRecord) -> dict[str, int]:
    before = earlier.method
    if (method.seed, method.strata, method.clusters) != (before.seed, before.strata, before.clusters):
        raise RrtFieldError("A top-up keeps the seed, the strata and the clusters of the first draw.")
    if method.self_weighting != before.self_weighting:
        raise RrtFieldError("A top-up is self-weighting only if the first draw was.")
    if (method.per_cluster or 0) < (before.per_cluster or 0):
        raise RrtFieldError(f"A top-up keeps at least the {before.per_cluster:,} per cluster that were drawn.")
    return first_stage_of(frame, earlier)


def first_stage_of(frame: Frame, record: DrawRecord) -> dict[str, int]:
    """Under the frame's own spelling of the strata, which its fingerprint leaves open."""
    folded = {name.casefold(): count for name, count in record.first_stage.items()}
    return {name: record.first_stage.get(name) or folded[name.casefold()] for name in frame.strata}


def _typed(sizes: dict[str, int], method: Method, least: dict[str, int], room: dict[str, int]) -> dict[str, int]:
    if unknown := [name for name in sizes if name not in room]:
        raise RrtFieldError(f"No unit has '{unknown[0]}' in '{method.strata}'. {suggest(unknown[0], list(room)[:30])}")
    if lacking := [name for name in room if name not in sizes]:
        raise RrtFieldError(f"Give a size for every stratum. There is none for {listed(lacking)}.")
    each = method.per_cluster or 1
    counts = {name: -(-sizes[name] // each) for name in room}
    for name, count in counts.items():
        if not least[name] <= count <= room[name]:
            raise RrtFieldError(f"Choose a sample of {least[name] * each:,} to {room[name] * each:,} in '{name}'.")
    return counts


def _shared(
    size: int, frame: Frame, method: Method, least: dict[str, int], room: dict[str, int], *, topping_up: bool
) -> dict[str, int]:
    """Each further unit goes to the stratum that is furthest behind its share (Sainte-Laguë's rule)."""
    each, counts = method.per_cluster or 1, dict(least)
    wanted, fewest, most = -(-size // each), sum(least.values()), sum(room.values())
    if not fewest <= wanted <= most:
        floor = f"{FEWEST_IN_STRATUM}{' clusters' if method.clusters else ''}{' from each stratum' * (len(room) > 1)}"
        raise RrtFieldError(
            f"Choose a sample of {fewest * each:,} to {most * each:,}: at least "
            f"{'what is already drawn' if topping_up else floor}, and at most "
            f"{f'all {most:,} clusters' if method.clusters and not method.self_weighting else 'the whole frame'}."
        )
    shares = {name: frame.population(name) if method.allocation == "proportional" else 1 for name in room}

    def claim(name: str) -> tuple[float, str]:
        return (counts[name] + 0.5) / shares[name], name

    queue = sorted(claim(name) for name in counts if counts[name] < room[name])
    for _ in range(wanted - fewest):
        _, name = heapq.heappop(queue)
        counts[name] += 1
        if counts[name] < room[name]:
            heapq.heappush(queue, claim(name))
    return counts


def _stratum_plan(frame: Frame, name: str, takes: int, method: Method) -> StratumPlan:
    if (per_cluster := method.per_cluster) is None:
        return StratumPlan(name, frame.population(name), takes, takes)
    sizes = sorted(map(len, frame.strata[name].values()))
    count, units = cluster_takes(sizes, takes, method)
    certain, small = cluster_chances(sizes, count).count(1), sum(size < per_cluster for size in sizes)
    heaviest = max((sizes[at] / units[at] for at in range(len(sizes) - certain, len(sizes))), default=0)
    return StratumPlan(name, sum(sizes), takes, takes * per_cluster, count, certain, small, heaviest)
