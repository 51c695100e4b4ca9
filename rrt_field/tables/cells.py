"""Hold a column's cells in about the memory that they take in the file."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from rrt_field.tables.escaping import unescape

_SEPARATOR = "\0"  # The readers remove it from every cell.
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]")
_HARD_SPACE = re.compile("[\xa0\u2007\u2009\u202f]")


def tidy(cell: str) -> str:
    """Without stray spaces and invisible marks, and with accents joined to their letters."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", _HARD_SPACE.sub(" ", _INVISIBLE.sub("", cell)))
    return cell.strip()


class PackedColumn:
    """Cells joined into a few long strings: a million separate ones would take ten times the memory."""

    def __init__(self, *, escaped: bool) -> None:
        self._escaped = escaped
        self._blocks: list[str] = []
        self.is_empty = True

    def extend(self, cells: Sequence[str]) -> None:
        block = _SEPARATOR.join(cells)
        self._blocks.append(block)
        self.is_empty = self.is_empty and not block.replace(_SEPARATOR, "").strip()

    def __iter__(self) -> Iterator[str]:
        for block in self._blocks:
            cells = map(str.strip if block.isascii() else tidy, block.split(_SEPARATOR))
            yield from map(unescape, cells) if self._escaped and ("'" in block or '="' in block) else cells

    @property
    def needs_encoding(self) -> bool:
        """Whether code pages could read it differently. They all agree on the no-break space."""
        return not all(block.isascii() or block.replace("\xa0", "").isascii() for block in self._blocks)
