"""Read the numbers of a sample design: weights, probabilities and population sizes."""

from collections.abc import Iterable

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.study.model import Design
from rrt_field.tables.reading.decimal_mark import Plausible
from rrt_field.tables.reading.faults import Faults
from rrt_field.tables.reading.table import Table


def read_design_numbers(table: Table, design: Design, names: Iterable[str], faults: Faults) -> dict[str, Floats]:
    numbers = {}
    for name in names:
        with faults.collecting():
            numbers[name] = table.numbers(name, plausible=_plausible(design, name))
    return numbers


def _plausible(design: Design, name: str) -> Plausible:
    if name == design.probability:
        return lambda values: values <= 1
    return _is_whole if name in design.population_columns else lambda weights: weights > 0


def _is_whole(values: Floats) -> Bools:
    whole: Bools = values % 1 == 0
    return whole
