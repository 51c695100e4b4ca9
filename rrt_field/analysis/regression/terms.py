"""From columns to the terms of a model."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rrt_field.analysis.covariates import background_name, labels_of, numbers_of
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.prose import listed
from rrt_field.errors import AnalysisError
from rrt_field.study.responses import ResponseTable, TextColumn

INTERCEPT = "intercept"
MOST_TERMS = 150
_COLLINEAR = 1e-11


class Term(NamedTuple):
    """A number's slope, or one `value` of a column against its `reference`. The intercept has no column."""

    column: str | None = None
    value: str | None = None
    reference: str | None = None

    @property
    def name(self) -> str:
        return (
            INTERCEPT if self.column is None else self.column if self.value is None else f"{self.column}={self.value}"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """`x` has a line for each term over the rows that are `complete`, centred and scaled to keep the fit steady.

    `restore` turns coefficients on that scale into those of the terms. `groups` has each column with few values.
    """

    terms: tuple[Term, ...]
    x: Floats
    restore: Floats
    complete: Bools
    lacking: tuple[str, ...]
    groups: dict[str, TextColumn]

    @cached_property
    def counts(self) -> dict[str, Indices]:
        return {name: np.bincount(group.codes) for name, group in self.groups.items()}


def build_model(
    table: ResponseTable, on: Sequence[str], categories: Collection[str], rows: Indices, weights: Floats
) -> Model:
    """For these `rows` of the table. Raises `AnalysisError` for a column that cannot be told from the others."""
    names = [background_name(table, name, "to regress on") for name in on]
    if twice := [name for name in names if names.count(name) > 1]:
        raise AnalysisError(f"'{twice[0]}' is given twice, and is collinear with itself. Name each column once.")
    as_text = {background_name(table, name, "to regress on") for name in categories}
    columns = {name: _column(table, name, name in as_text, rows) for name in names}
    empty = {
        name: each.equals("") if isinstance(each, TextColumn) else np.isnan(each) for name, each in columns.items()
    }
    complete, lacking = ~np.any(list(empty.values()), axis=0), tuple(name for name in names if empty[name].any())
    if not complete.any():
        raise AnalysisError(f"Nobody who answered has a value in every one of {listed(lacking)}.")
    terms, lines, groups = [Term()], [np.ones(np.count_nonzero(complete))], {}
    for name, column in columns.items():
        if isinstance(column, TextColumn):
            groups[name] = group = _present(column, complete)
            _refuse_many(name, len(group.labels), len(terms))
            terms += [Term(name, label, group.labels[0]) for label in group.labels[1:]]
            lines += [group.codes == code for code in range(1, len(group.labels))]
            varies = len(group.labels) > 1
        else:
            numbers = column[complete]
            terms.append(Term(name))
            lines.append(numbers)
            low, high = numbers.min(), numbers.max()
            varies = low < high
            if ((numbers == low) | (numbers == high)).all():
                groups[name] = TextColumn((numbers == high).astype(np.intp), (f"{low:g}", f"{high:g}"))
        if not varies:
            raise AnalysisError(
                f"'{name}' is the same for everybody who answered, so it is collinear with the intercept. Leave it out."
            )
    x, restore = _standardised(np.array(lines, dtype=float), weights[complete])
    return Model(tuple(terms), x, restore, complete, lacking, groups)


def refuse_collinear(model: Model, gram: Floats) -> None:
    """`gram` is the weighted x'x."""
    gram = gram / gram[0, 0]
    left = gram.copy()  # What is left of each term once the earlier ones are taken out.
    for at, term in enumerate(model.terms):
        if left[at, at] < _COLLINEAR:
            parts = abs(np.linalg.solve(gram[:at, :at], gram[:at, at]))
            others = [model.terms[each] for each in np.flatnonzero(parts > 1e-4 * parts.max())]
            columns = dict.fromkeys(each.column for each in (*others, term) if each.column)
            raise AnalysisError(
                f"Collinear columns: '{term.name}' follows from {listed(each.name for each in others)}, so their "
                f"effects cannot be told apart. Leave out one of {listed(columns)}."
            )
        left -= np.outer(left[at], left[at]) / left[at, at]


def _column(table: ResponseTable, name: str, as_text: bool, rows: Indices) -> TextColumn | Floats:
    if not as_text and (numbers := numbers_of(table, name)) is not None:
        return numbers[rows]
    labels = labels_of(table, name)
    return TextColumn(labels.codes[rows], labels.labels)


def _present(column: TextColumn, rows: Bools) -> TextColumn:
    codes = column.codes[rows]
    order = sorted(np.flatnonzero(np.bincount(codes)).tolist(), key=column.labels.__getitem__)
    places = np.zeros(len(column.labels), dtype=np.intp)
    places[order] = np.arange(len(order))
    return TextColumn(places[codes], tuple(column.labels[code] for code in order))


def _refuse_many(name: str, values: int, terms: int) -> None:
    if terms + values - 1 > MOST_TERMS:
        raise AnalysisError(
            f"'{name}' has {values:,} values, and a model may have {MOST_TERMS} terms in all. Leave it out, or group "
            "its values in a new column."
        )


def _standardised(x: Floats, weights: Floats) -> tuple[Floats, Floats]:
    shares, restore = weights / weights.sum(), np.eye(len(x))
    for at in range(1, len(x)):
        centre = x[at] @ shares
        x[at] -= centre
        spread = np.sqrt(x[at] ** 2 @ shares)
        x[at] /= spread
        restore[at, at], restore[0, at] = 1 / spread, -centre / spread
    return x, restore
