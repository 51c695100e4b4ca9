"""The names that Stata and SPSS accept for a column. The reader knows them too, so that an export reads back."""

import re
import zlib
from functools import lru_cache

LONGEST_NAME = 32

_STEM = 15
_LONGEST_BYTES = 60
_SUFFIX = re.compile(r"_(threshold|asked|source|version|definition|score|weight|noise|missing)$")
_RESERVED = re.compile(
    r"all|and|by|eq|ge|gt|le|lt|ne|not|or|to|with|byte|double|float|if|in|int|long|str(l|\d+)|using", re.IGNORECASE
)


def accepted_name(heading: str) -> str:
    """Of any length."""
    name = "_".join("".join(sign if sign.isalpha() or sign in "0123456789" else " " for sign in heading).split())
    return name if name[:1].isalpha() and not _RESERVED.fullmatch(name) else f"v_{name}".rstrip("_")


def cut(name: str, letters: int) -> str:
    """SPSS counts bytes, so as many of those are left free as of letters."""
    return name[:letters].encode()[: _LONGEST_BYTES - (LONGEST_NAME - letters)].decode(errors="ignore").rstrip("_")


def shortened(heading: str) -> str:
    """The start, a checksum that keeps long names apart, and a question's suffix: `household_incom_3fa2c_asked`."""
    suffix = found[0] if (found := _SUFFIX.search(heading)) else ""
    stem = heading.removesuffix(suffix)
    return f"{cut(accepted_name(stem), _STEM)}_{zlib.crc32(stem.casefold().encode(errors='replace')) >> 12:05x}{suffix}"


@lru_cache(maxsize=1024)
def short_names(heading: str) -> tuple[str, str]:
    return shortened(heading), accepted_name(heading)
