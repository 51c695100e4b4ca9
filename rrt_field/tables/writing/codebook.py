"""What each column of an exported table holds."""

from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable

_HEADINGS = ("column", "label", "type", "values", "note")


def codebook(dataset: Dataset) -> Dataset:
    rows = [(each.name, each.label, _kind(each), _values(each), each.note) for each in dataset.variables]
    columns = zip(_HEADINGS, zip(*rows, strict=True), strict=True)
    return Dataset(dataset.title, [Variable(name, name, TextColumn.of(cells)) for name, cells in columns])


def _kind(variable: Variable) -> str:
    return "text" if isinstance(variable.values, TextColumn) else "number"


def _values(variable: Variable) -> str:
    is_text = isinstance(variable.values, TextColumn)
    return "; ".join(f"{value if is_text else code.number} = {code.label}" for value, code in variable.codes.items())
