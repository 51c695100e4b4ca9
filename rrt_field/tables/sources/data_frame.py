"""The rows of a pandas DataFrame, with its numbers kept exact as a workbook's are."""

from typing import Any

from rrt_field.basics.settings import LARGEST_NUMBER
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.sources.header import Header
from rrt_field.tables.sources.source import Source

NAME = "The DataFrame"


def open_data_frame(frame: Any) -> Source:
    """Rows are numbered as if it were saved with its header in row 1."""
    if any(frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    columns = (
        ["" if absent else _text(cell) for cell, absent in zip(column.tolist(), column.isna().tolist(), strict=True)]
        for _, column in frame.items()
    )
    return Source(
        header=Header(1, [str(heading) for heading in frame.columns]),
        rows=enumerate(map(list, zip(*columns, strict=True)), 2),
        expected_rows=len(frame) + 1,
        sheet=NAME,
    )


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < LARGEST_NUMBER else f"{EXACT}{float(cell)!r}"
    return str(cell).replace("\0", "").replace(EXACT, "")
