"""Draw a sample from a file or a DataFrame, with no office."""

import secrets
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec
import numpy as np

from rrt_field.basics.progress import no_progress
from rrt_field.errors import RrtFieldError, TableError
from rrt_field.fieldwork.sampling.draw import draw, free_name
from rrt_field.fieldwork.sampling.frame import Frame
from rrt_field.fieldwork.sampling.method import Allocation, DrawRecord, Method
from rrt_field.study.columns import CASE
from rrt_field.study.model import Design
from rrt_field.study.responses import TextColumn
from rrt_field.tables.inputs.cases import CaseList, cases_in, usual_heading
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import CASE_HEADINGS
from rrt_field.tables.writing.csv_file import write_csv
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.tables.writing.formats import write_files
from rrt_field.tables.writing.xlsx_file import write_xlsx

if TYPE_CHECKING:
    from pandas import DataFrame

SEEDS = 10**6


@dataclass(frozen=True, kw_only=True)
class DrawnSample:
    """A case list. `columns` has the frame's columns and those that the draw adds, as text, in the frame's order.

    `design` holds the keys for the study's `[design]`. `draws` has a record of the first draw and of each top-up.
    """

    ids: tuple[str, ...] = field(repr=False)
    weights: tuple[float, ...] = field(repr=False)
    columns: Mapping[str, list[str]] = field(repr=False)
    design: Mapping[str, Any]
    draws: tuple[DrawRecord, ...]
    notes: tuple[str, ...]

    def write(self, path: str | PathLike[str]) -> None:
        """Write the list as .csv or .xlsx, and beside it the record that a top-up needs."""
        path = Path(path)
        if path.suffix.lower() not in (".csv", ".xlsx"):
            raise TableError(f"The ending of {path.name} picks the format. Use .csv or .xlsx.")
        dataset = Dataset("Cases", [self._variable(name) for name in self.columns])

        def write_list(scratch: Path) -> None:
            if path.suffix.lower() == ".csv":
                write_csv(scratch, dataset, no_progress)
            else:
                write_xlsx(scratch, sheets={"Cases": dataset}, progress=no_progress)

        record = msgspec.json.format(msgspec.json.encode(self.draws)) + b"\n"
        write_files({path: write_list, record_path(path): lambda scratch: scratch.write_bytes(record)})

    def _variable(self, name: str) -> Variable:
        is_weight = name == self.design["weight"]
        return Variable(name, name, np.array(self.weights) if is_weight else TextColumn.of(self.columns[name]))


def sample(
    frame: "str | PathLike[str] | DataFrame",
    *,
    size: int | Mapping[str, int],
    strata: str | None = None,
    allocation: Allocation | None = None,
    clusters: str | None = None,
    per_cluster: int | None = None,
    self_weighting: bool = False,
    seed: int | None = None,
    top_up: "DrawnSample | str | PathLike[str] | None" = None,
    on_note: Callable[[str], None] = warnings.warn,
    **reading: Any,
) -> DrawnSample:
    """Draw `size` units, or a size for each stratum, from a frame with a row for each unit.

    The `allocation` among strata is "proportional" or "equal": by default the former, or that of the earlier draw.

    With `clusters`, these are drawn in proportion to their rows, and then `per_cluster` units in each. With
    `self_weighting`, a cluster so large that it is certain gives more, in proportion to its size.

    `top_up` is an earlier sample, or the file that it was written to: its seed, strata and clusters are used, and
    `size` is that of the whole new sample. A frame with no ids is numbered by row. `reading` takes the options of
    `read_responses`.

    Raises `RrtFieldError` if the frame cannot give such a sample.
    """
    earlier = () if top_up is None else top_up.draws if isinstance(top_up, DrawnSample) else _read_record(Path(top_up))
    if earlier:
        before = earlier[-1].method
        strata, clusters = strata or before.strata, clusters or before.clusters
        per_cluster, seed = per_cluster or before.per_cluster, before.seed if seed is None else seed
        self_weighting = self_weighting or before.self_weighting
    groups = [name for name in (strata, clusters) if name is not None]
    table = read_table(frame, ReadOptions(**reading), wanted=[*CASE_HEADINGS, *groups])
    table.require(groups)
    for note in table.notes:
        on_note(f"{table.name}: {note}")
    method = Method(
        size=dict(size) if isinstance(size, Mapping) else size,
        seed=secrets.randbelow(SEEDS) if seed is None else seed,
        strata=strata and table.heading(strata),
        allocation=allocation or (earlier[-1].method.allocation if earlier else "proportional"),
        clusters=clusters and table.heading(clusters),
        per_cluster=per_cluster,
        self_weighting=self_weighting,
    )
    units = _units(table, method)
    drawn = draw(Frame.of(units, method.strata, method.clusters), method, earlier)
    design = drawn.design(table.headings).changed(weight=free_name("weight", table.headings))
    ids = [units.ids[row] for row in drawn.picks]
    columns = {} if usual_heading(table, CASE) else {CASE: ids}
    for heading in table.headings:
        cells = units.columns[heading] if heading in units.columns else table.text_under(heading).cells()
        columns[heading] = [cells[row] for row in drawn.picks]
    return DrawnSample(
        ids=tuple(ids),
        weights=tuple(pick.weight for pick in drawn.picks.values()),
        columns=columns | drawn.columns(design, table.headings),
        design=design.stated(),
        draws=drawn.records,
        notes=drawn.notes,
    )


def record_path(case_list: Path) -> Path:
    return case_list.with_name(f"{case_list.stem}-draw.json")


def _units(table: Table, method: Method) -> CaseList:
    if usual_heading(table, CASE) or not len(table):
        ids = cases_in(table, Design(), frame=True).ids
    else:
        ids = [str(row) for row in range(1, len(table) + 1)]
    groups = {name: table.groups(name).cells() for name in (method.strata, method.clusters) if name is not None}
    return CaseList(ids, [""] * len(ids), groups)


def _read_record(case_list: Path) -> tuple[DrawRecord, ...]:
    path = case_list if case_list.suffix.lower() == ".json" else record_path(case_list)
    try:
        records = msgspec.json.decode(path.read_bytes(), type=tuple[DrawRecord, ...])
    except OSError as error:
        raise RrtFieldError(f"A top-up needs the first draw's record, {path}: {error.strerror}.") from error
    except msgspec.DecodeError:
        records = ()
    if not records:
        raise RrtFieldError(f"{path} is not the record of a draw.")
    return records
