"""Clear a cell of what its writer could not see."""

import re
import unicodedata

_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]")
_HARD_SPACE = re.compile("[\xa0\u2007\u2009\u202f]")


def tidy(cell: str) -> str:
    """Without stray spaces and invisible marks, and with accents joined to their letters."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", _HARD_SPACE.sub(" ", _INVISIBLE.sub("", cell)))
    return cell.strip()
