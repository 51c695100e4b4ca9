"""Find the rows of a response table that are there twice, and would count twice."""

from collections.abc import Callable

import numpy as np

from rrt_field.basics.arrays import Indices
from rrt_field.basics.prose import listed
from rrt_field.study.columns import CASE, question_columns
from rrt_field.study.model import Study
from rrt_field.tables.inputs.cases import usual_heading
from rrt_field.tables.reading.faults import Faults, name_rows
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import is_missing

_SHORTEST_PASTE = 5
_TOO_MANY_FOR_CHANCE = 8


def check_repeats(table: Table, study: Study, faults: Faults, on_note: Callable[[str], None]) -> None:
    """An id may repeat: a unit can be drawn twice, and a household has several members. Copies of whole rows are
    faults wherever chance cannot have made them. Ids may start again in each stratum and cluster.
    """
    named = usual_heading(table, CASE)
    heading = named or next(iter(table.headings), None)
    given = {table.heading(name) for each in study.questions for name in question_columns(each.id)[:2]} - {None}
    if heading is None or heading in {*given, *map(table.heading, study.design.columns)}:
        return
    ids, rows = table.cells[heading], np.arange(len(table))
    first = ids.first_alike()
    if (first == rows).all():
        return
    for group in filter(None, map(table.heading, study.design.label_columns)):
        first = _first_alike_in_both(first, table.cells[group].text.codes)
    later = np.flatnonzero(first != rows)
    text = ids[later].text
    later = later[~np.array([is_missing(each) for each in text.labels], dtype=bool)[text.codes]]
    if not len(later) or (not named and np.bincount(first[later]).max() > 2):
        return
    copies = _copies_among(table, first, later)
    in_a_run = np.count_nonzero((np.diff(copies) == 1) & (np.diff(first[copies]) == 1)) + 1
    varied = any(len(table.cells[name].text.labels) > min(20, len(table) / 3 + 2) for name in filter(None, given))
    only_copies = bool(named) and len(copies) == len(later) and (varied or len(copies) >= _TOO_MANY_FOR_CHANCE)
    # Drawing with replacement takes some units once, some twice and some more often.
    only_copies = only_copies and not {1, 2, 3} <= set(np.bincount(first).tolist())
    if only_copies or in_a_run >= max(_SHORTEST_PASTE, 0.9 * len(copies)):
        faults.add(
            f"Column '{heading}', {name_rows(table.lines[copies])}: this is a copy of an earlier row, with the same id "
            f"({listed(ids[copies].text.labels)}). Remove it, or give it its own id if the case counts twice."
        )
    elif heading == table.heading(CASE) or (named and len(copies)):
        on_note(f"An earlier row has the same id as {name_rows(table.lines[later])}. Each counts as a case of its own.")


def _first_alike_in_both(first: Indices, codes: Indices) -> Indices:
    _, firsts, places = np.unique(first * len(first) + codes, return_index=True, return_inverse=True)
    return firsts[places]


def _copies_among(table: Table, first: Indices, later: Indices) -> Indices:
    for column in table.cells.values():
        codes = column[np.concatenate((first[later], later))].text.codes
        later = later[codes[: len(later)] == codes[len(later) :]]
    return later
