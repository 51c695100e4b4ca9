"""Read population totals from a table of them, or work them out from a frame."""

import math
from collections.abc import Collection

import numpy as np

from rrt_field.basics.prose import counted
from rrt_field.errors import TableError
from rrt_field.study.weighting import MOST_TOTALS, Totals
from rrt_field.tables.reading.faults import Faults
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import TOTAL, fold

HEADINGS = {
    "column": ("column", "variable", "margin"),
    "value": ("value", "category", "level"),
    "total": ("total", "count", "population", "freq", "frequency", "n"),
}
TOTALS_HEADINGS = tuple(name for names in HEADINGS.values() for name in names)


def totals_in(table: Table) -> Totals:
    """A row gives a `column`, a `value` and its `total`, and with no value the column's sum.

    A table of two columns has the totals of the one that is not headed `total`.
    """
    column, value, total = (next(filter(None, map(table.heading, names)), None) for names in HEADINGS.values())
    others = [heading for heading in table.headings if heading != total]
    if total is None or not len(table) or not ((column and value) or len(others) == 1):
        raise TableError(
            f"{table.name} needs the headings column, value and total, and a row such as: sex, female, 2100. For one "
            "column, two headings will do, such as sex and total."
        )
    names = table.text(column).cells() if column and value else others * len(table)
    values = table.text(value if column and value else others[0]).cells()
    numbers = table.with_missing(table.found.missing or ()).numbers(total)  # 9,999 people are no code.
    faults, seen = Faults(table.name), dict[tuple[str, str], int]()
    repeated = np.array([seen.setdefault(pair, row) != row for row, pair in enumerate(zip(names, values, strict=True))])
    faults.add_cells(total, table.lines, np.isnan(numbers), "every row needs a total.")
    faults.add_cells(column or total, table.lines, np.array(names) == "", "every row needs the name of its column.")
    faults.add_cells(total, table.lines, repeated, "this value already has a total.")
    faults.raise_any()
    grouped: dict[str, dict[str, float]] = {}
    for name, label, number in zip(names, values, numbers.tolist(), strict=True):
        grouped.setdefault(name, {})[label] = number
    return {
        name: counts[""] if list(counts) == [""] else _counts(table, name, counts) for name, counts in grouped.items()
    }


def frame_totals(table: Table, counts: Collection[str], sums: Collection[str]) -> Totals:
    if both := [name for name in counts if name in sums]:
        raise TableError(f"Take either the counts of '{both[0]}' or its sum. The counts already fix the sum.")
    totals: Totals = {}
    for name in counts:
        totals[name] = tally = {label: float(count) for label, count in sorted(table.groups(name).tally().items())}
        _refuse_gaps(table, name, int(tally.get("", 0)))
        if len(tally) > MOST_TOTALS:
            raise TableError(f"'{name}' has {len(tally):,} values in {table.name}, too many for a count of each.")
    for name in sums:
        numbers = table.numbers(name)
        _refuse_gaps(table, name, int(np.isnan(numbers).sum()))
        totals[name] = float(f"{math.fsum(numbers):.15g}")
    return totals


def _counts(table: Table, name: str, counts: dict[str, float]) -> dict[str, float]:
    """Without a row that only adds up the others."""
    whole = sum(counts.values())
    kept = {
        label: count
        for label, count in counts.items()
        if not ((not label or fold(label) in TOTAL) and math.isclose(2 * count, whole, rel_tol=1e-3))
    }
    if "" in kept:
        raise TableError(
            f"In {table.name}, '{name}' has counts by value, and a row with no value that is not their sum."
        )
    return kept


def _refuse_gaps(table: Table, name: str, gaps: int) -> None:
    if gaps:
        raise TableError(f"'{name}' is empty in {counted(gaps, 'row')} of {table.name}, so it has no known total.")
