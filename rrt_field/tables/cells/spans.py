"""Many cells as stretches of one buffer, so that numpy can compare them without a string being made for each."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rrt_field.basics.arrays import Bools, Indices

Bytes = NDArray[np.uint8]
Words = NDArray[np.uint64]

LONGEST_IN_BULK = 40
"""Longer cells are taken one at a time. The buffer ends with this much padding."""

_KEEP_BYTES = np.array([256**size - 1 for size in range(9)], dtype=np.uint64)
_HIGH_BITS = np.uint64(0x8080808080808080)
_SPREAD = np.uint64(0x9E3779B97F4A7C15)  # 2⁶⁴ over the golden ratio, as in Fibonacci hashing.


@dataclass(frozen=True, eq=False, repr=False)
class Spans:
    """No cell holds a zero byte, so padding one with zeros never makes it equal to another."""

    data: bytearray
    starts: Indices
    lengths: Indices

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, rows: Indices | Bools | slice) -> "Spans":
        return Spans(self.data, self.starts[rows], self.lengths[rows])

    def texts(self) -> list[str]:
        data, ends = self.data, self.starts + self.lengths
        return [data[start:end].decode() for start, end in zip(self.starts.tolist(), ends.tolist(), strict=True)]

    def edges(self) -> tuple[Bytes, Bytes]:
        """The first and the last byte of each cell, which are zero for an empty one."""
        data = np.frombuffer(self.data, np.uint8)
        return data[self.starts], data[self.starts + self.lengths - 1]

    def is_ascii(self) -> bool:
        long = self[self.lengths > LONGEST_IN_BULK]
        return not any((word & _HIGH_BITS).any() for word in self.words) and "".join(long.texts()).isascii()

    @cached_property
    def words(self) -> list[Words]:
        """Each cell's first eight bytes, its next eight, and so on up to `LONGEST_IN_BULK`, padded with zeros."""
        at_each_byte: Words = np.ndarray(len(self.data) - 7, "<u8", self.data, strides=(1,))
        longest = min(int(self.lengths.max(initial=1)), LONGEST_IN_BULK)
        words = [at_each_byte[at:][self.starts] for at in range(0, longest, 8)]
        for place, word in enumerate(words):
            word &= _KEEP_BYTES.take(self.lengths - 8 * place if place else self.lengths, mode="clip")
        return words

    def by_place(self) -> Bytes:
        """The same as bytes: a row with every cell's first, a row with every cell's second, and so on."""
        words = np.stack(self.words, axis=1, dtype="<u8")
        return np.ascontiguousarray(words.view(np.uint8).T)

    def hashes(self) -> Words:
        """The same for cells that are the same, and for those that start with the same `LONGEST_IN_BULK` bytes."""
        hashes = np.zeros(len(self), np.uint64)
        for word in reversed(self.words):  # Backwards, so that padding adds nothing.
            hashes ^= hashes >> np.uint64(32)
            hashes += word
            hashes *= _SPREAD
        return hashes
