"""Know the rows that belong to a header: units, the wording and tags of survey tools, and repeats."""

import re

from rrt_field.tables.reading.records import Records
from rrt_field.tables.reading.stray_kinds import Stray
from rrt_field.tables.words import name_key

_MOST_ROWS = 3
_UNIT = re.compile(r"[-–—]+|\(\D*\)|\[\D*\]")
_TAG = re.compile(r"\{\W*ImportId|#[a-z]\w*( ?\+\w+)*$")  # Qualtrics' and HXL's
_LIKE_A_VALUE = re.compile(r"^\d+ |\d$")
_ABOUT_IDS = re.compile(r"(?i:\bid\b)|[a-z]I[dD]$")


def rows_under_header(records: Records) -> dict[int, Stray]:
    found: dict[int, Stray] = {}
    for row in range(min(_MOST_ROWS, records.size - 1)):
        cells = records.cells(row)
        if cells.numbers:
            break
        filled = {at: text for at, text in enumerate(cells.texts) if text}
        if filled and len(cells.texts) > 1 and all(map(_UNIT.fullmatch, filled.values())):
            if not any(records.is_usual(at, row) for at in filled):
                found[row] = Stray.UNITS
        elif filled and all(map(_TAG.match, filled.values())):
            found |= dict.fromkeys(range(row + 1), Stray.HEADER)
        elif row == len(found) and (kind := _as_wording(records, row)):
            found[row] = kind
    return found


def as_repeated_header(records: Records, row: int, headings: list[str]) -> Stray | None:
    """The `headings` are given as their keys."""
    cells = records.cells(row)
    keys = [name_key(text) for text in cells.texts]
    if sum(key in headings for key in keys) <= max(len(cells.words) / 2, min(1, len(keys) - 1)):
        return None
    in_place = all(key == headings[at] or key not in headings for at, key in enumerate(keys))
    return Stray.HEADER if in_place else Stray.OTHER_HEADER


def _as_wording(records: Records, row: int) -> Stray | None:
    words = records.cells(row).words
    if len(words) < 2 or (records.has_ids and not records.unlike[row]):
        return None
    if any((records.columns[at][row : row + 500].text.codes == 0).sum() > 1 for at in words):
        return None
    if records.has_ids and _ABOUT_IDS.search(words.get(records.key, "")):
        return Stray.HEADER
    odd = [at for at, text in words.items() if records.has_digits(at) and not _LIKE_A_VALUE.search(text)]
    among_numbers = [at for at in odd if at in records.number_columns]
    odd = [at for at in odd if at in among_numbers or not any(map(str.isdigit, words[at]))]
    if len(odd) < 2 or (records.size <= 5 and " " not in words.get(records.key, "")):
        return None
    # A house may have a name and no number, and its case an id of its own kind.
    return Stray.HEADER if among_numbers else None if records.has_kin(row) else Stray.DOUBTFUL_HEADER
