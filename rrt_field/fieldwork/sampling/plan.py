"""Share a sample among the strata."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rrt_field.basics.prose import counted, listed
from rrt_field.errors import RrtFieldError, suggest
from rrt_field.fieldwork.sampling.clusters import cluster_chances
from rrt_field.fieldwork.sampling.frame import Frame
from rrt_field.fieldwork.sampling.method import DrawRecord, Method

FEWEST_IN_STRATUM = 2  # One first-stage unit gives no variance.


@dataclass(frozen=True)
class StratumPlan:
    """`first_stage` counts the clusters to draw, or else the units. `sample` is less if a `small` cluster is drawn.

    `largest` is the size of the largest cluster.
    """

    stratum: str
    population: int
    first_stage: int
    sample: int
    certain: int = 0
    small: int = 0
    largest: int = 0


def plan_sample(frame: Frame, method: Method, earlier: DrawRecord | None = None) -> list[StratumPlan]:
    """Raises `RrtFieldError`, saying what to change, if the frame cannot give this sample."""
    room = {
        name: len(clusters) if method.clusters else frame.population(name) for name, clusters in frame.strata.items()
    }
    least = {name: min(FEWEST_IN_STRATUM, count) for name, count in room.items()}
    if earlier is not None:
        check_same_frame(frame, earlier)
        least = _drawn_before(frame, method, earlier)
    if isinstance(method.size, dict):
        counts = _typed(method.size, method, least, room)
    else:
        counts = _shared(method.size, frame, method, least, room, topping_up=earlier is not None)
    if earlier is not None and counts == least and method.per_cluster == earlier.method.per_cluster:
        raise RrtFieldError(f"That adds nothing to the {earlier.cases:,} cases already drawn. Choose a larger size.")
    return [_stratum_plan(frame, name, count, method.per_cluster) for name, count in counts.items()]


def check_same_frame(frame: Frame, earlier: DrawRecord) -> None:
    if (found := frame.fingerprint) != earlier.frame_fingerprint:
        raise RrtFieldError(
            f"A top-up needs the frame of the first draw, with {counted(earlier.frame_units, 'unit')} and the "
            f"fingerprint {earlier.frame_fingerprint}. This one has {len(frame.ids):,} and {found}: its ids, strata "
            "or clusters differ."
        )


def plan_notes(plans: Sequence[StratumPlan], method: Method) -> Iterator[str]:
    if method.per_cluster is None:
        return
    asked = sum(method.size.values()) if isinstance(method.size, dict) else method.size
    if (planned := sum(plan.sample for plan in plans)) != asked:
        yield f"The size is rounded up to {planned:,}, for whole clusters of {method.per_cluster:,}."
    if certain := sum(plan.certain for plan in plans):
        yield f"Taken with certainty: {counted(certain, 'cluster')}. Each counts as a stratum in the standard errors."
    if heavy := [
        plan.stratum or "the frame" for plan in plans if plan.largest * plan.first_stage > 2 * plan.population
    ]:
        yield (
            f"A cluster in {listed(heavy)} is so large that its cases get over twice the usual weight, which costs "
            "precision. Splitting it in the frame would give it more cases."
        )
    if small := sum(plan.small for plan in plans):
        yield (
            f"The frame has {counted(small, 'cluster')} with fewer than {method.per_cluster:,} units. One that is "
            "drawn is taken whole, which leaves the sample smaller."
        )
    if lonely := [plan.stratum or "the frame" for plan in plans if plan.first_stage - plan.certain == 1]:
        yield f"Only one cluster is left to chance in {listed(lonely)}. Draw more, for a sound standard error."


def _drawn_before(frame: Frame, method: Method, earlier: DrawRecord) -> dict[str, int]:
    before = earlier.method
    if (method.seed, method.strata, method.clusters) != (before.seed, before.strata, before.clusters):
        raise RrtFieldError("A top-up keeps the seed, the strata and the clusters of the first draw.")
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
            f"{f'all {most:,} clusters' if method.clusters else 'the whole frame'}."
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


def _stratum_plan(frame: Frame, name: str, count: int, per_cluster: int | None) -> StratumPlan:
    if per_cluster is None:
        return StratumPlan(name, frame.population(name), count, count)
    sizes = sorted(map(len, frame.strata[name].values()))
    certain, small = cluster_chances(sizes, count).count(1), sum(size < per_cluster for size in sizes)
    return StratumPlan(name, sum(sizes), count, count * per_cluster, certain, small, sizes[-1])
