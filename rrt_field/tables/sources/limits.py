"""How large a table may be. Each limit is checked before the memory that it guards is used."""

from typing import BinaryIO

from rrt_field.errors import TableError

MOST_ROWS = 5_000_000
MOST_COLUMNS = 4_000
MOST_CELLS = 200_000_000
LARGEST_FILE = 2_000_000_000
"""In bytes. It also bounds a workbook once unpacked, and the text of all its cells."""

LONGEST_LINE = 4_000_000
MOST_EXPANSION = 100
"""Real workbooks unpack to under 30 times their size."""

SMALL_WORKBOOK = 10_000_000
"""Up to this many bytes unpacked, any expansion is harmless."""


def too_large(name: str, what: str) -> TableError:
    return TableError(f"{name} is too large: {what}. Split it, or remove what is not needed.")


def check_shape(name: str, rows: int, columns: int = 1) -> None:
    for count, limit, unit in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ):
        if count > limit:
            raise too_large(name, f"the limit is {limit:,} {unit}")


def allowance_for(file: BinaryIO) -> int:
    """How many bytes a workbook may unpack to, and how much text its cells may hold."""
    return min(LARGEST_FILE, max(SMALL_WORKBOOK, MOST_EXPANSION * file.seek(0, 2)))


def check_unpacked(name: str, unpacked: int, allowance: int) -> None:
    if unpacked > allowance:
        raise too_large(name, f"it unpacks to {unpacked // 10**6:,} MB, and its limit is {allowance // 10**6:,} MB")
