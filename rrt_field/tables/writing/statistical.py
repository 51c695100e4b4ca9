"""Stata and SPSS files: strict names, and labelled numbers in place of words."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np

from rrt_field.basics.progress import Progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.choices import VALUE_THEN_LABEL
from rrt_field.tables.short_names import LONGEST_NAME, accepted_name, cut, shortened
from rrt_field.tables.writing.dataset import Dataset, Variable

_TITLE_BYTES, _VALUE_LABEL_BYTES, _LABEL_BYTES, _LABEL_LETTERS = 64, 120, 255, 80
_STATA_14 = 14


def for_statistics(dataset: Dataset) -> Dataset:
    """With names that both programs accept, and with codes in place of words. Our own columns choose first."""
    variables = [_with_clear_labels(variable.coded()) for variable in dataset.variables if _is_needed(variable)]
    # ReadStat stores a variable's value labels under its name followed by a count, and that must be a name too.
    numbers = (str(number) for number in count())
    counts = [next(numbers) if variable.codes else "" for variable in variables]
    names, label_names = set[str](), set[str]()
    for at in sorted(range(len(variables)), key=lambda at: not variables[at].is_sought):
        name = next(
            name
            for name in _names_for(variables[at], LONGEST_NAME - len(counts[at]))
            if name.casefold() not in names and not (counts[at] and name + counts[at] in label_names)
        )
        names.add(name.casefold())
        label_names.add(name + counts[at])
        variables[at] = replace(variables[at], name=name)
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


def _names_for(variable: Variable, longest: int) -> Iterator[str]:
    """The reader looks for our own columns under the first two."""
    name = accepted_name(variable.name)
    if not variable.is_sought or cut(name, longest) == name:
        yield cut(name, longest)
    if variable.is_sought:
        yield shortened(variable.name)
    yield from (f"{cut(name, longest - len(str(number)) - 1)}_{number}" for number in count(2))


def _is_needed(variable: Variable) -> bool:
    """Here a long text takes its room in every row, so definitions go in only if a question has been edited."""
    values = variable.values
    return not variable.for_reading_back or (isinstance(values, TextColumn) and len(set(values.labels) - {""}) > 1)


def _with_clear_labels(variable: Variable) -> Variable:
    """A label is all that a value is read back by, so one that is unclear or cut short has the value before it."""
    codes = {
        value: code
        if code.is_clear and _clipped(code.label, _VALUE_LABEL_BYTES) == code.label
        else replace(code, label=f"{value}{VALUE_THEN_LABEL}{code.label}")
        for value, code in variable.codes.items()
    }
    return replace(variable, codes=codes)


def _clipped(text: str, size: int) -> str:
    """At most `size` bytes of UTF-8. ReadStat would cut in the middle of a letter."""
    return text.encode()[:size].decode(errors="ignore")
