"""A table's cells in one buffer. As separate strings they would take ten times the size of the file."""

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from rrt_field.basics.arrays import Indices
from rrt_field.tables.cells.spans import LONGEST_IN_BULK, Spans

MOST_BYTES = 2**32 - 1


@dataclass(frozen=True, eq=False, repr=False)
class Block:
    """Rows of one width, as UTF-8. Each cell is followed by a zero byte, at `ends`. `lines` numbers the rows."""

    data: bytes
    ends: Indices
    lines: Indices

    @classmethod
    def of(cls, rows: Iterable[Sequence[str]], lines: Iterable[int]) -> "Block":
        data = "\0".join([*chain.from_iterable(rows), ""]).encode(errors="replace")
        return cls(data, np.flatnonzero(np.frombuffer(data, np.uint8) == 0), np.fromiter(lines, np.intp))


class Grid:
    """Filled block by block, and then closed."""

    def __init__(self, width: int) -> None:
        self.width = width
        self._data = bytearray()
        self._starts = array("I", [0])
        self._lines = array("q")

    def __len__(self) -> int:
        return len(self._lines)

    @property
    def size(self) -> int:
        return len(self._data)

    @property
    def lines(self) -> Indices:
        return np.asarray(self._lines, np.intp)

    def add(self, block: Block) -> None:
        self._starts.frombytes((block.ends.astype(np.uint32) + np.uint32(self.size + 1)).view(np.uint8).data)
        self._lines.frombytes(block.lines.astype(np.int64).tobytes())
        self._data += block.data

    def close(self) -> None:
        self._data += bytes(LONGEST_IN_BULK)

    def spans(self, position: int, rows: Indices | slice) -> Spans:
        bounds = np.frombuffer(self._starts, np.uint32)
        starts = bounds[position : -1 : self.width][rows].astype(np.intp)
        lengths = bounds[position + 1 :: self.width][rows] - starts
        lengths -= 1
        return Spans(self._data, starts, lengths)
