"""Read the columns that say who was to be asked: those of the filters, and the household's size."""

from rrt_field.basics.arrays import Floats
from rrt_field.study.columns import ELIGIBLE_MEMBERS
from rrt_field.study.filter_checks import absent_columns
from rrt_field.study.model import Study
from rrt_field.tables.reading.faults import Faults, FaultyTableError
from rrt_field.tables.reading.table import Table


def routing_columns(study: Study) -> list[str]:
    return [*study.filter_columns, *[ELIGIBLE_MEMBERS] * (study.household is not None)]


def require_filter_columns(table: Table, study: Study) -> None:
    if faults := absent_columns(study, [*table.headings, *filter(table.heading, study.filter_columns)], "here"):
        raise FaultyTableError(table.name, faults)


def read_routing_numbers(table: Table, study: Study, faults: Faults) -> dict[str, Floats]:
    names = [each.name for each in study.column_conditions if each.numeric and table.heading(each.name)]
    numbers = {}
    for name in dict.fromkeys([*names, *[ELIGIBLE_MEMBERS] * (study.household is not None)]):
        with faults.collecting():
            numbers[name] = table.numbers(name)
    return numbers
