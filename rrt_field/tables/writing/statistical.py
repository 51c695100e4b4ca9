"""What Stata and SPSS files share: strict names, labelled numbers, and rows of fixed width."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from numpy.typing import NDArray

from rrt_field.progress import Progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.techniques.settings import Floats

Bytes = NDArray[np.uint8]
Field = Callable[[slice], Bytes]
"""A variable's bytes for some rows: a line for each."""

_LONGEST_NAME = 32
_LONGEST_NAME_BYTES = 60
_RESERVED = re.compile(
    r"all|and|by|eq|ge|gt|le|lt|ne|not|or|to|with|byte|double|float|if|in|int|long|str(l|\d+)|using", re.IGNORECASE
)


def for_statistics(dataset: Dataset) -> Dataset:
    """With names that both programs accept, and with codes in place of words."""
    taken: set[str] = set()
    variables = []
    for variable in dataset.variables:
        if not variable.for_reading_back:
            name = next(name for name in _names_for(variable.name) if name.casefold() not in taken)
            taken.add(name.casefold())
            variables.append(replace(variable.coded(), name=name))
    return Dataset(dataset.title, variables)


def _names_for(heading: str) -> Iterator[str]:
    name = "_".join("".join(sign if sign.isalpha() or sign in "0123456789" else " " for sign in heading).split())
    name = name if name[:1].isalpha() and not _RESERVED.fullmatch(name) else f"v_{name}"
    name = clipped(name[:_LONGEST_NAME], _LONGEST_NAME_BYTES).decode()
    yield name.rstrip("_")
    yield from (f"{name[: _LONGEST_NAME - len(str(number)) - 1]}_{number}" for number in count(2))


def clipped(text: str, size: int) -> bytes:
    """As UTF-8 of at most `size` bytes, cut between letters."""
    return text.encode(errors="replace")[:size].decode(errors="ignore").encode()


def encoded(column: TextColumn) -> list[bytes]:
    return [label.encode(errors="replace") for label in column.labels]


def text_width(variable: Variable) -> int:
    """In bytes, and 0 for numbers."""
    return max([1, *map(len, encoded(variable.values))]) if isinstance(variable.values, TextColumn) else 0


def text_field(column: TextColumn, padded_labels: list[bytes]) -> Field:
    return lambda block: np.frombuffer(
        b"".join([padded_labels[code] for code in column.codes[block].tolist()]), np.uint8
    ).reshape(block.stop - block.start, -1)


def number_field(values: Floats, missing: float) -> Field:
    return lambda block: np.where(np.isnan(values[block]), missing, values[block]).astype("<f8")[:, None].view(np.uint8)


def packed_rows(dataset: Dataset, fields: Sequence[Field], progress: Progress) -> Iterator[bytes]:
    return (np.hstack([field(block) for field in fields]).tobytes() for block in dataset.blocks(progress))
