"""A labelled table, ready to be written in any format."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.progress import Progress
from rrt_field.study.responses import TextColumn

_ROWS_AT_ONCE = 5_000
_Cell = TypeVar("_Cell")


@dataclass(frozen=True)
class Code:
    """How Stata and SPSS hold one of a fixed set of values. `is_clear`: our reader knows the value by this label."""

    number: int
    label: str
    is_clear: bool = True


@dataclass(frozen=True, eq=False, repr=False)
class Variable:
    """Numbers have NaN for a missing value. A variable with `codes` is text in CSV and xlsx, and labelled numbers in
    Stata and SPSS. One that is `for_reading_back` serves only our own reader. `reasons` says why values are missing: in
    their cells in CSV and xlsx, and in a variable of its own in Stata and SPSS. The reader looks by name for one
    that `is_sought`.
    """

    name: str
    label: str
    values: TextColumn | Floats
    codes: Mapping[str, Code] = field(default_factory=dict)
    note: str = ""
    for_reading_back: bool = False
    is_sought: bool = False
    reasons: "Variable | None" = None

    def with_reasons(self, cells: list[_Cell], block: slice) -> Sequence[_Cell | str]:
        if self.reasons is None or not isinstance(words := self.reasons.values, TextColumn):
            return cells
        return [words.labels[code] or cell for code, cell in zip(words.codes[block].tolist(), cells, strict=True)]

    def coded(self) -> "Variable":
        if not self.codes or not isinstance(self.values, TextColumn):
            return self
        numbers = [self.codes[label].number if label else np.nan for label in self.values.labels]
        return replace(self, values=np.array(numbers, dtype=float)[self.values.codes])


@dataclass(frozen=True, eq=False, repr=False)
class Dataset:
    title: str
    variables: Sequence[Variable]

    def __len__(self) -> int:
        values = self.variables[0].values
        return len(values.codes if isinstance(values, TextColumn) else values)

    def with_reasons_apart(self) -> "Dataset":
        return replace(self, variables=[each for one in self.variables for each in (one, one.reasons) if each])

    def blocks(self, progress: Progress) -> Iterator[slice]:
        for start in range(0, len(self), _ROWS_AT_ONCE):
            progress(start, len(self))
            yield slice(start, min(start + _ROWS_AT_ONCE, len(self)))


def text_variable(name: str, label: str, values: TextColumn, meanings: Mapping[str, str], first: int = 1) -> Variable:
    """Text with a fixed set of values, numbered from `first`. A value that was not foreseen stands for itself."""
    known = {**meanings, **{value: value for value in values.labels if value and value not in meanings}}
    codes = {value: Code(number, meaning) for number, (value, meaning) in enumerate(known.items(), first)}
    return Variable(name, label, values, codes)
