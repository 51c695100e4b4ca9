"""A frame's units, sorted into strata and clusters."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import msgspec

from rrt_field.errors import RrtFieldError, suggest
from rrt_field.tables.inputs.cases import CaseList

Clusters = dict[str, list[int]]
"""The rows of each cluster. Without clusters, all of a stratum's rows are under ""."""


@dataclass(frozen=True, eq=False, repr=False)
class Frame:
    """A cluster's name needs to be its own only within its stratum."""

    ids: list[str]
    strata: dict[str, Clusters]

    @classmethod
    def of(cls, units: CaseList, strata: str | None, clusters: str | None) -> "Frame":
        if strata is not None and strata == clusters:
            raise RrtFieldError(f"'{strata}' cannot give both the strata and the clusters.")
        found: dict[str, Clusters] = defaultdict(lambda: defaultdict(list))
        for row, (stratum, cluster) in enumerate(zip(_groups(units, strata), _groups(units, clusters), strict=True)):
            found[stratum][cluster].append(row)
        return cls(units.ids, {stratum: dict(found[stratum]) for stratum in sorted(found)})

    def population(self, stratum: str) -> int:
        return sum(map(len, self.strata[stratum].values()))

    @cached_property
    def fingerprint(self) -> str:
        """Of all that the draw depends on: the ids and their groups, but not their order or the other columns."""
        return fingerprint(
            [stratum.casefold(), cluster.casefold(), sorted(self.ids[row] for row in rows)]
            for stratum, clusters in self.strata.items()
            for cluster, rows in clusters.items()
        )


def fingerprint(items: Iterable[object]) -> str:
    return hashlib.sha256(b"".join(sorted(map(msgspec.json.encode, items)))).hexdigest()[:16]


def _groups(units: CaseList, name: str | None) -> list[str]:
    if name is None:
        return [""] * len(units)
    if name not in units.columns:
        raise RrtFieldError(f"The frame has no column '{name}'. {suggest(name, units.columns)}")
    cells = units.columns[name]
    if "" in cells:
        raise RrtFieldError(f"Unit '{units.ids[cells.index('')]}' of the frame has no value in '{name}'.")
    spellings: dict[str, str] = {}
    for label in (label for label in dict.fromkeys(cells) if len(label) > 2 and not any(map(str.isdigit, label))):
        if (other := spellings.setdefault(label.casefold(), label)) != label:
            raise RrtFieldError(f"The frame has both '{other}' and '{label}' in '{name}'. Spell them alike.")
    return cells
