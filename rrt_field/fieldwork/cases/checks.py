"""Whether a case list and a study fit together. The office takes neither unless they do."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain

from rrt_field.errors import TableError
from rrt_field.storage.transfer.contents import Case
from rrt_field.study.columns import CASE, FIXED_COLUMNS, question_columns
from rrt_field.study.model import Design, Study

_Drawn = dict[tuple[str, ...], tuple[float, set[str]]]
"""For a stratum or a unit: its stated population, and the units drawn from it."""


def reserved_columns(study: Study) -> set[str]:
    names = (*FIXED_COLUMNS, *(name for question in study.questions for name in question_columns(question.id)))
    return {name.casefold() for name in names}


def check_columns(study: Study, columns: Iterable[str]) -> None:
    columns, reserved = list(columns), reserved_columns(study)
    if clash := next((name for name in columns if name.casefold() in reserved), None):
        raise TableError(f"The case list has a column '{clash}', which the study's responses need. Rename one of them.")
    if missing := [name for name in study.design.columns if name not in (*columns, CASE)]:
        raise TableError(f"The study's design needs columns that the case list lacks: {', '.join(missing)}.")


def check_design_values(design: Design, cases: Iterable[Case]) -> None:
    drawn: _Drawn = {}
    for case in cases:
        fields = {CASE: case.id, **case.fields}
        if fault := next(chain(_empty_cells(design, fields), _impossible_sizes(design, fields, drawn)), None):
            raise TableError(f"Case '{case.id}': {fault}. Nothing was changed.")


def _empty_cells(design: Design, fields: dict[str, str]) -> Iterator[str]:
    for name in design.label_columns:
        if not fields.get(name):
            yield f"the design needs a value in '{name}'"
    for name in design.number_columns:
        if not 0 < _number(fields.get(name, "")) < math.inf:
            yield f"the design needs a plain number above 0 in '{name}'"
    if design.probability and float(fields[design.probability]) > 1:
        yield f"the probability in '{design.probability}' is above 1"


def _impossible_sizes(design: Design, fields: dict[str, str], drawn: _Drawn) -> Iterator[str]:
    stages = [(name, float(fields[name])) for name in design.population_columns]
    if isinstance(design.population, float | int):
        stages = [("population", design.population)]
    units = [fields[name] for name in design.clusters or (CASE,)]
    for stage, (name, size) in enumerate(stages):
        parent = (fields.get(design.strata or "", ""), *units[:stage])
        stated, seen = drawn.setdefault(parent, (size, set()))
        seen.add(units[stage])
        if size != stated:
            yield f"'{name}' differs from that of other cases drawn from the same {'unit' if stage else 'stratum'}"
        if len(seen) > size:
            yield f"more units are in the sample than the {size:,.0f} that '{name}' gives for the population"


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
