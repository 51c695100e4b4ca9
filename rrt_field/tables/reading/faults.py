"""Gather what is wrong with a table, so that the user can mend it all in one go."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from rrt_field.basics.arrays import Bools, Indices
from rrt_field.errors import TableError

_ROWS_SHOWN = 8
_FAULTS_SHOWN = 20


class Faults:
    """Faults are told by row and column, never by a cell's content, which may be an answer."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._found: list[str] = []

    def add(self, message: str) -> None:
        if message not in self._found:
            self._found.append(message)

    def add_cells(self, column: str, lines: Indices, wrong: Bools, message: str) -> None:
        if wrong.any():
            self.add(f"Column '{column}', {name_rows(lines[wrong])}: {message}")

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except FaultyTableError as error:
            for message in error.faults:
                self.add(message)

    def raise_any(self) -> None:
        if self._found:
            raise FaultyTableError(self._name, self._found)


class FaultyTableError(TableError):
    def __init__(self, name: str, faults: list[str]) -> None:
        more = [f"… and {len(faults) - _FAULTS_SHOWN:,} more."] if len(faults) > _FAULTS_SHOWN else []
        super().__init__("\n".join([f"{name} cannot be used:", *faults[:_FAULTS_SHOWN], *more]))
        self.faults = tuple(faults)


def name_rows(lines: Indices | list[int]) -> str:
    shown = ", ".join(f"row {line}" for line in np.asarray(lines)[:_ROWS_SHOWN].tolist())
    return shown if len(lines) <= _ROWS_SHOWN else f"{shown} and {len(lines) - _ROWS_SHOWN:,} more"
