"""Hold a column's cells in less memory than they take in the file."""

import re
import unicodedata
import zlib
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
    """Cells joined and compressed in blocks. As separate strings they would take ten times the size of the file.

    `needs_encoding` says whether code pages could read it differently. They all agree on the no-break space.
    """

    def __init__(self, *, escaped: bool) -> None:
        self._escaped = escaped
        self._blocks: list[bytes] = []
        self.is_empty = True
        self.needs_encoding = False

    def extend(self, cells: Sequence[str]) -> None:
        block = _SEPARATOR.join(cells)
        self._blocks.append(zlib.compress(block.encode(errors="replace"), level=1))
        self.is_empty = self.is_empty and not block.replace(_SEPARATOR, "").strip()
        self.needs_encoding = self.needs_encoding or not block.replace("\xa0", "").isascii()

    def __iter__(self) -> Iterator[str]:
        for packed in self._blocks:
            block = zlib.decompress(packed).decode()
            cells = map(str.strip if block.isascii() else tidy, block.split(_SEPARATOR))
            yield from map(unescape, cells) if self._escaped and ("'" in block or '="' in block) else cells
