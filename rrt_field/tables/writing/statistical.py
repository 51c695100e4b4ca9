"""Stata and SPSS files: strict names, and labelled numbers in place of words."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np

from rrt_field.basics.progress import Progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable

_LONGEST_NAME = 32
_LONGEST_NAME_BYTES = 60
_RESERVED = re.compile(
    r"all|and|by|eq|ge|gt|le|lt|ne|not|or|to|with|byte|double|float|if|in|int|long|str(l|\d+)|using", re.IGNORECASE
)
_TITLE_BYTES, _VALUE_LABEL_BYTES, _LABEL_BYTES, _LABEL_LETTERS = 64, 120, 255, 80
_STATA_14 = 14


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


def write_statistical(path: Path, dataset: Dataset, progress: Progress, *, stata: bool) -> None:
    import pandas
    import pyreadstat

    progress(0, 0)
    variables = dataset.variables
    frame = pandas.DataFrame({variable.name: _values(variable) for variable in variables})
    labels = {
        "file_label": _clipped(dataset.title, _TITLE_BYTES),
        "column_labels": [_clipped(variable.label[:_LABEL_LETTERS], _LABEL_BYTES) for variable in variables],
        "variable_value_labels": {
            variable.name: {code.number: _clipped(code.label, _VALUE_LABEL_BYTES) for code in variable.codes.values()}
            for variable in variables
            if variable.codes
        },
    }
    try:
        if stata:
            pyreadstat.write_dta(frame, path, version=_STATA_14, **labels)
        else:
            pyreadstat.write_sav(frame, path, **labels)
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError) as error:
        raise OSError(str(error)) from error  # Which is how a full disk shows.


def _values(variable: Variable) -> Any:
    values = variable.values
    return np.array(values.labels, dtype=object)[values.codes] if isinstance(values, TextColumn) else values


def _names_for(heading: str) -> Iterator[str]:
    name = "_".join("".join(sign if sign.isalpha() or sign in "0123456789" else " " for sign in heading).split())
    name = name if name[:1].isalpha() and not _RESERVED.fullmatch(name) else f"v_{name}"
    name = _clipped(name[:_LONGEST_NAME], _LONGEST_NAME_BYTES)
    yield name.rstrip("_")
    yield from (f"{name[: _LONGEST_NAME - len(str(number)) - 1]}_{number}" for number in count(2))


def _clipped(text: str, size: int) -> str:
    """At most `size` bytes of UTF-8. ReadStat would cut in the middle of a letter."""
    return text.encode()[:size].decode(errors="ignore")
