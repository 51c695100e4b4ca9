"""Read the columns that say who was to be asked: those of the filters, and the household's size."""

from rrt_field.basics.arrays import Floats
from rrt_field.errors import suggest
from rrt_field.study.columns import ELIGIBLE_MEMBERS
from rrt_field.study.model import Study
from rrt_field.tables.reading.faults import Faults, FaultyTableError
from rrt_field.tables.reading.table import Table


def routing_columns(study: Study) -> list[str]:
    names = [condition.name for condition in study.column_conditions]
    return list(dict.fromkeys([*names, *[ELIGIBLE_MEMBERS] * (study.household is not None)]))


def require_filter_columns(table: Table, study: Study) -> None:
    """Only now can a mistyped question be told from a column."""
    ids = [question.id for question in study.questions]
    faults = []
    for question in study.questions:
        for name in (each.name for each in question.routing.conditions if each.name not in ids):
            if table.heading(name) is None:
                hint = suggest(name, [*ids, *table.headings])
                faults.append(
                    f"The filter of '{question.id}' depends on '{name}', which is neither a question nor a column "
                    f"here. {hint if hint.startswith('Did') else 'Add the column, or change the filter.'}"
                )
    if faults:
        raise FaultyTableError(table.name, faults)


def read_routing_numbers(table: Table, study: Study, faults: Faults) -> dict[str, Floats]:
    names = [each.name for each in study.column_conditions if each.numeric and table.heading(each.name)]
    numbers = {}
    for name in dict.fromkeys([*names, *[ELIGIBLE_MEMBERS] * (study.household is not None)]):
        with faults.collecting():
            numbers[name] = table.numbers(name)
    return numbers
