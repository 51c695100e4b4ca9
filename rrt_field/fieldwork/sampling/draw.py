"""Draw a simple or stratified random sample from a frame."""

import hashlib
import heapq
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

import tomlkit

from rrt_field.basics.progress import Progress, no_progress
from rrt_field.basics.settings import plain
from rrt_field.errors import RrtFieldError, suggest
from rrt_field.fieldwork.cases.case_list import add_cases
from rrt_field.fieldwork.cases.identifying import guess_identifying
from rrt_field.storage.office.cases import has_cases
from rrt_field.storage.office.office import Office
from rrt_field.study.model import Design, Study
from rrt_field.study.parse import parse_study
from rrt_field.tables.inputs.cases import CaseList

Allocation = Literal["proportional", "equal"]

FEWEST_IN_STRATUM = 2  # One unit gives no variance.


@dataclass(frozen=True)
class StratumPlan:
    stratum: str
    population: int
    sample: int

    @property
    def weight(self) -> float:
        return self.population / self.sample


@dataclass(frozen=True)
class SampleImport:
    """`new_version`: the study's design was changed to describe this sample."""

    added: int
    strata: list[StratumPlan]
    new_version: bool


def plan_sample(
    frame: CaseList, size: int, strata: str | None = None, allocation: Allocation = "proportional"
) -> list[StratumPlan]:
    return _allocate({name: len(rows) for name, rows in _strata(frame, strata).items()}, size, allocation)


def import_sample(
    office: Office,
    frame: CaseList,
    *,
    size: int,
    seed: int,
    strata: str | None = None,
    allocation: Allocation = "proportional",
    identifying: Collection[str] | None = None,
    progress: Progress = no_progress,
) -> SampleImport:
    """The same frame and seed give the same sample for ever, in whatever order the frame's rows stand."""
    plans, members = plan_sample(frame, size, strata, allocation), _strata(frame, strata)

    def lot(row: int) -> bytes:
        return hashlib.sha256(f"{seed}:{frame.ids[row]}".encode()).digest()

    drawn = {row: plan for plan in plans for row in heapq.nsmallest(plan.sample, members[plan.stratum], lot)}
    with office.database.turn:
        before = office.study
        study = _describing(before, frame, strata)
        sample = _sample(frame, dict(sorted(drawn.items())), study.design)
        with office.database.transaction():
            if has_cases(office):
                raise RrtFieldError("The office already has cases, and a second sample would make their weights wrong.")
            personal = guess_identifying(study, frame) if identifying is None else identifying
            added = add_cases(office, study, sample, personal, False, progress).added
            office.set_study(study)
        office.reload_studies()
    return SampleImport(added, plans, study.version != before.version)


def _strata(frame: CaseList, strata: str | None) -> dict[str, list[int]]:
    if strata is None:
        return {"": list(range(len(frame)))}
    if strata not in frame.columns:
        raise RrtFieldError(f"The frame has no column '{strata}'. {suggest(strata, frame.columns)}")
    members = defaultdict(list)
    for row, name in enumerate(frame.columns[strata]):
        members[name].append(row)
    if "" in members:
        raise RrtFieldError(f"Unit '{frame.ids[members[''][0]]}' of the frame has no value in '{strata}'.")
    return dict(sorted(members.items()))


def _allocate(populations: dict[str, int], size: int, allocation: Allocation) -> list[StratumPlan]:
    """Each further unit goes to the stratum that is furthest behind its share (Sainte-Laguë's rule)."""
    samples = {name: min(FEWEST_IN_STRATUM, population) for name, population in populations.items()}
    fewest, most = max(1, sum(samples.values())), sum(populations.values())
    if not fewest <= size <= most:
        raise RrtFieldError(
            f"Choose a sample of {fewest:,} to {most:,}: at least {FEWEST_IN_STRATUM} from each stratum, and at most "
            "the whole frame."
        )

    def claim(name: str) -> tuple[float, str]:
        return (samples[name] + 0.5) / (populations[name] if allocation == "proportional" else 1), name

    queue = sorted(claim(name) for name in samples if samples[name] < populations[name])
    for _ in range(size - fewest):
        _, name = heapq.heappop(queue)
        samples[name] += 1
        if samples[name] < populations[name]:
            heapq.heappush(queue, claim(name))
    return [StratumPlan(name, populations[name], samples[name]) for name in populations]


def _describing(study: Study, frame: CaseList, strata: str | None) -> Study:
    """The study with a design that is true of the sample. Weights that it did not use would give wrong figures."""
    design = study.design
    if design.clusters:
        raise RrtFieldError("The study's design has clusters, which this sample would not. Import a case list instead.")
    has_weights = bool(design.number_columns) or design.population == len(frame)
    if design.strata == strata and has_weights and design.population in (None, len(frame), design.population_columns):
        return study
    document = tomlkit.parse(study.source)
    taken = {name.casefold() for name in frame.columns}
    columns = {key: f"sample_{key}" if key in taken else key for key in ("weight", "population")}
    document["design"] = {"strata": strata, **columns} if strata else {"population": len(frame)}
    return parse_study(tomlkit.dumps(document))


def _sample(frame: CaseList, drawn: dict[int, StratumPlan], design: Design) -> CaseList:
    plans = drawn.values()
    filled = {name: [str(plan.population) for plan in plans] for name in design.population_columns}
    if design.probability:
        filled[design.probability] = [plain(plan.sample / plan.population) for plan in plans]
    if design.weight or "weight" not in map(str.casefold, frame.columns):
        filled[design.weight or "weight"] = [plain(plan.weight) for plan in plans]
    kept = (name for name in frame.columns if name.casefold() not in map(str.casefold, filled))
    columns = {name: [frame.columns[name][row] for row in drawn] for name in kept}
    return CaseList([frame.ids[row] for row in drawn], [frame.labels[row] for row in drawn], columns | filled)
