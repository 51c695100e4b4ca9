"""Put totals, or a whole weighting, into a study."""

import warnings
from collections.abc import Callable, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any

from rrt_field.basics.settings import as_stated
from rrt_field.study.editing import Draft
from rrt_field.study.model import Study
from rrt_field.study.weighting import Weighting
from rrt_field.tables.inputs.totals import TOTALS_HEADINGS, frame_totals, totals_in
from rrt_field.tables.reading.options import ReadOptions
from rrt_field.tables.reading.reader import read_table

if TYPE_CHECKING:
    from pandas import DataFrame


def with_totals(
    study: Study,
    source: "str | PathLike[str] | DataFrame",
    *,
    counts: Sequence[str] = (),
    sums: Sequence[str] = (),
    on_note: Callable[[str], None] = warnings.warn,
    **reading: Any,
) -> Study:
    """The study with population totals from a table of `column`, `value` and `total`, in place of any that it had.

    With `counts` or `sums`, the table is the frame: the values of the former columns are counted, and the numbers of
    the latter added up. `reading` takes the options of `read_responses`. The result's `source` is the new file's text.
    """
    counts, sums = ([names] if isinstance(names, str) else list(names) for names in (counts, sums))
    wanted = counts + sums
    table = read_table(source, ReadOptions(**reading), wanted=wanted or TOTALS_HEADINGS, of_totals=not wanted)
    for note in table.notes:
        on_note(f"{table.name}: {note}")
    totals = frame_totals(table, counts, sums) if counts or sums else totals_in(table)
    return with_weighting(study, changed(study.weighting, totals=totals, from_frame=bool(counts or sums)))


def changed(weighting: Weighting, **keys: Any) -> Weighting:
    """Without the settings that the change leaves with nothing to apply to."""
    classes, totals = keys.get("classes", weighting.classes), keys.get("totals", weighting.totals)
    merge = {}
    for name, groups in keys.pop("merge", weighting.merge).items():
        counts = totals.get(name)
        kept = [group for group in groups if not isinstance(counts, dict) or set(group) <= set(counts)]
        if kept and (name in classes or isinstance(counts, dict)):
            merge[name] = tuple(kept)
    return weighting.changed(**keys | ({} if totals else {"from_frame": False, "method": "raking"}), merge=merge)


def with_weighting(study: Study, weighting: Weighting) -> Study:
    keys = weighting.stated()
    if weighting.totals:
        keys["totals"] = {
            name: {value: as_stated(each) for value, each in total.items()}
            if isinstance(total, dict)
            else as_stated(total)
            for name, total in weighting.totals.items()
        }
    draft = Draft(study.source)
    draft.set(("weighting",), keys or None)
    return draft.study()
