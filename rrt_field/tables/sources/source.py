"""What the readers of text files and of workbooks both hand over."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from rrt_field.tables.sources.header import Header, Row


@dataclass(frozen=True, kw_only=True)
class Source:
    """`rows` leaves out the empty ones. `doubt` says why letters outside ASCII cannot be trusted, if they cannot."""

    header: Header
    rows: Iterator[Row]
    expected_rows: int
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    sheets: tuple[str, ...] = ()
    doubt: str | None = None
    notes: list[str] = field(default_factory=list)
