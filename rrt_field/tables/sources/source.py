"""What the reader of each format is asked for, and what it hands over."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from rrt_field.tables.cells.grid import Block
from rrt_field.tables.sources.header import Header, Row


@dataclass(frozen=True, kw_only=True)
class Request:
    """The `wanted` columns help to find the sheet and the header, and `languages` the code page. None: work it out."""

    name: str
    wanted: Collection[str]
    languages: Collection[str]
    encoding: str | None
    delimiter: str | None
    sheet: str | None
    header_row: int | None


@dataclass(frozen=True, kw_only=True)
class Source:
    """`rows` leaves out the empty ones, and its blocks lie below the header and have the full `width`.

    `doubt` says why letters outside ASCII cannot be trusted, if they cannot. `codes` has, for the position of each
    column of a Stata or SPSS file, the number behind each value label.
    """

    header: Header
    width: int
    rows: Iterator[Row | Block]
    expected_rows: int
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    sheets: tuple[str, ...] = ()
    doubt: str | None = None
    notes: list[str] = field(default_factory=list)
    codes: Mapping[int, Mapping[str, float]] = field(default_factory=dict)
