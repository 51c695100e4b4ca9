"""The rows of a pandas DataFrame, with its numbers kept exact as a workbook's are."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from rrt_field.errors import TableError
from rrt_field.tables.cells.grid import Block
from rrt_field.tables.sources.header import Header
from rrt_field.tables.sources.limits import check_shape
from rrt_field.tables.sources.source import Source
from rrt_field.tables.sources.stored_values import cell_text

NAME = "The DataFrame"
_CELLS_AT_ONCE = 200_000


def open_data_frame(frame: Any) -> Source:
    """Rows are numbered as if it were saved with its header in row 1. An index counts as columns if it has a name."""
    if not hasattr(frame, "iloc") or frame.ndim != 2:
        raise TableError(f"A table must be the path of a file or a pandas DataFrame, not {type(frame).__name__}.")
    if any(frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    check_shape(NAME, *frame.shape)
    headings = [cell_text(heading) for heading in frame.columns]
    return Source(header=Header(1, headings), width=len(headings), rows=_blocks(frame), expected_rows=len(frame) + 1)


def _blocks(frame: Any) -> Iterator[Block]:
    size = _CELLS_AT_ONCE // frame.shape[1]
    for start in range(0, len(frame), size):
        part = frame if len(frame) <= size else frame.iloc[start : start + size]
        columns = [_cells(column) for _, column in part.items()]
        yield Block.of(zip(*columns, strict=True), range(start + 2, start + 2 + len(part)))


def _cells(column: Any) -> list[str]:
    if column.dtype != object:
        codes, values = column.factorize()
        if column.dtype.kind == "f" and column.dtype.itemsize < 8:
            values = [float(str(value)) for value in np.asarray(values, np.float32)]  # 0.1, not 0.10000000149.
        texts = [*map(cell_text, values if isinstance(values, list) else values.tolist()), ""]
        return [texts[code] for code in codes.tolist()]
    # Mixed objects are not factorized, which would take True for 1.
    cells = zip(column.tolist(), column.isna().tolist(), strict=True)
    return ["" if absent else cell_text(cell) for cell, absent in cells]
