"""Number a column's distinct cells, through a hash table that a whole part of the column looks up at once."""

from collections.abc import Iterable

import numpy as np

from rrt_field.basics.arrays import Indices
from rrt_field.tables.cells.spans import LONGEST_IN_BULK, Spans, Words


def distinct(parts: Iterable[Spans], size: int) -> tuple[Indices, Indices]:
    """The row in which each distinct cell first occurs, in that order, and each row's place among those."""
    known, numbers, start = _Known(size), np.empty(size, np.intp), 0
    for spans in parts:
        numbers[start : start + len(spans)] = known.numbers_of(spans, start)
        start += len(spans)
    firsts = known.first_rows[1 : known.count + 1]
    order, places = np.argsort(firsts, kind="stable"), np.zeros(known.count + 1, np.intp)
    places[order + 1] = np.arange(known.count)
    return firsts[order], places.take(numbers, out=numbers, mode="clip")


class _Known:
    """The cells met so far, numbered from 1. A slot stays with the first cell to reach it, and the others overflow."""

    def __init__(self, size: int) -> None:
        self.count, self.first_rows = 0, np.zeros(size + 1, np.intp)
        self._bits = size.bit_length() + 1
        self._slots = np.zeros(1 << self._bits, np.int32)
        self._words: list[Words] = []
        self._overflow: dict[str, int] = {}

    def numbers_of(self, spans: Spans, start: int) -> Indices:
        while len(self._words) < len(spans.words):
            self._words.append(np.zeros(len(self.first_rows), np.uint64))
        slots = (spans.hashes() >> np.uint64(64 - self._bits)).view(np.int64)
        numbers = self._slots.take(slots).astype(np.intp)
        overflows = spans.lengths > LONGEST_IN_BULK
        if len(new := np.flatnonzero((numbers == 0) & ~overflows)):
            rows = new[np.sort(np.unique(slots[new], return_index=True)[1])]
            given = np.arange(self.count + 1, self.count + 1 + len(rows))
            self._slots[slots[rows]], self.first_rows[given] = given, start + rows
            for known, word in zip(self._words, spans.words, strict=False):
                known[given] = word[rows]
            self.count += len(rows)
            numbers[new] = self._slots.take(slots[new])
        for place, known in enumerate(self._words):
            overflows |= known.take(numbers) != (spans.words[place] if place < len(spans.words) else 0)
        if len(rows := np.flatnonzero(overflows)):
            numbers[rows] = list(map(self._number_of, spans[rows].texts(), (start + rows).tolist()))
        return numbers

    def _number_of(self, text: str, row: int) -> int:
        if text not in self._overflow:
            self.count += 1
            self._overflow[text], self.first_rows[self.count] = self.count, row
        return self._overflow[text]
