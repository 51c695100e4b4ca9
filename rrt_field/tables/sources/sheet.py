"""What the readers of xlsx, ods and xls each make of a sheet."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rrt_field.tables.sources.header import Row
from rrt_field.tables.sources.limits import MOST_CELLS, MOST_EXPANSION, check_shape, too_large

WIDEST_SHEET = 16_384


@dataclass(frozen=True)
class Sheet:
    """`rows` starts afresh on each call. `extent`, the number of rows, serves only to show progress."""

    title: str
    visible: bool
    extent: int
    rows: Callable[[], Iterator[Row]]


class Merge(NamedTuple):
    """Cells merged down a column, which counts from 0. Merges across are titles, and stay in their first cell."""

    first_row: int
    last_row: int
    column: int


class Budget:
    """One shared text, one far column or one row can be repeated at almost no cost in the file."""

    def __init__(self, name: str, allowance: int) -> None:
        self._name, self._cells, self._letters = name, min(MOST_CELLS, allowance), allowance

    def spend(self, cells: int, letters: int) -> None:
        self._cells, self._letters = self._cells - cells, self._letters - letters
        if min(self._cells, self._letters) < 0:
            raise too_large(self._name, f"its cells expand to over {MOST_EXPANSION} times the size of the file")

    def within(self, rows: Iterable[Row]) -> Iterator[Row]:
        for number, cells in rows:
            check_shape(self._name, number)
            self.spend(len(cells), sum(map(len, cells)))
            yield number, cells


def filled_down(rows: Iterable[Row], merges_from: Callable[[int], Iterable[Merge]]) -> Iterator[Row]:
    """A merged cell's value holds for every row that it spans and that has anything else."""
    running: dict[int, tuple[int, str]] = {}
    for number, cells in rows:
        if running:
            running = {column: merged for column, merged in running.items() if merged[0] >= number}
            if "".join(cells).strip():
                cells = cells + [""] * (max(running, default=0) + 1 - len(cells))
                for column, (_, text) in running.items():
                    cells[column] = text
        for merge in merges_from(number):
            if merge.last_row > number and merge.column < len(cells):
                running[merge.column] = merge.last_row, cells[merge.column]
        yield number, cells


def by_first_row(merges: Iterable[Merge]) -> Callable[[int], Iterable[Merge]]:
    starting: dict[int, list[Merge]] = {}
    for merge in merges:
        starting.setdefault(merge.first_row, []).append(merge)
    return lambda number: starting.get(number, ())
