"""What a user may state about a file, where the file itself leaves it open."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rrt_field.errors import TableError


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """None means: work it out from the file.

    `header_row` counts from 1, and 0 says that there is none. `columns` maps a name that the study uses to the heading
    that the file has for it. `missing` lists numbers that stand for no answer. If it is empty or holds NaN,
    no other number does.
    """

    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    missing: Sequence[float] | None = None

    @property
    def knows_all_codes(self) -> bool:
        return self.missing is not None and (not self.missing or any(map(math.isnan, self.missing)))

    def __post_init__(self) -> None:
        if self.encoding is not None:
            try:
                b"a".decode(self.encoding, "replace")
            except (LookupError, ValueError):
                raise TableError(f"Unknown encoding '{self.encoding}'. Try utf-8, utf-16, cp1250 or cp1252.") from None
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n\0'):
            raise TableError("The delimiter must be one character, such as a comma, a semicolon or a tab.")
        if self.decimal not in (None, ".", ","):
            raise TableError("The decimal mark must be '.' or ','.")
        if self.header_row is not None and self.header_row < 0:
            raise TableError("The header row counts from 1. Give 0 for a file that has no header.")


def missing_codes(typed: Sequence[str]) -> list[float] | None:
    """From what the user typed: numbers, or the word none."""
    try:
        return [math.nan if code.lower() == "none" else float(code.replace("−", "-")) for code in typed] or None
    except ValueError:
        raise TableError("A code for no answer must be a number, such as -9, or the word none.") from None
