"""An SPSS system file: uncompressed, in UTF-8."""

import math
import struct
import sys
import time
from pathlib import Path

import numpy as np

from rrt_field.errors import TableError
from rrt_field.progress import Progress
from rrt_field.study.responses import TextColumn
from rrt_field.tables.writing.dataset import Dataset, Variable
from rrt_field.tables.writing.statistical import (
    Field,
    clipped,
    encoded,
    number_field,
    packed_rows,
    text_field,
    text_width,
)

_MISSING = -sys.float_info.max
_SEGMENT, _COUNTED_IN_SEGMENT, _WIDEST_TEXT = 255, 252, 32_767
_TEXT_FORMAT, _NUMBER_FORMAT = 1, 5
_UTF8 = 65001
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"


def write_spss(path: Path, dataset: Dataset, progress: Progress) -> None:
    records: list[bytes] = []
    value_labels, long_names, long_texts, fields = [], [], [], []
    for variable in dataset.variables:
        # Each 8 bytes of a row have a record, and a variable's short name is the number of its first.
        first, width = len(records) + 1, text_width(variable)
        if width > _WIDEST_TEXT:
            raise TableError(f"SPSS holds {_WIDEST_TEXT:,} bytes in a cell, and '{variable.name}' has more. Use CSV.")
        for segment in _segments(width):
            records.append(_variable_record(f"V{len(records) + 1}", variable, segment))
            records += [_ints(2, -1, 0, 0, 0, 0) + b" " * 8] * ((segment - 1) // 8)
        long_names.append(f"V{first}={variable.name}")
        long_texts += [f"V{first}={width:05}\0\t"] if width > _SEGMENT else []
        value_labels += [_value_labels(variable, first)] if variable.codes else []
        fields.append(_field(variable, width))
    extensions = (
        (3, 4, _ints(20, 0, 0, -1, 1, 1, 2, _UTF8)),
        (4, 8, struct.pack("<3d", _MISSING, -_MISSING, math.nextafter(_MISSING, 0))),
        (13, 1, "\t".join(long_names).encode()),
        (14, 1, "".join(long_texts).encode()),
        (20, 1, b"UTF-8"),
    )
    with path.open("wb") as file:
        file.writelines([_header(dataset, len(records)), *records, *value_labels])
        file.writelines(_ints(7, kind, size, len(body) // size) + body for kind, size, body in extensions if body)
        file.write(_ints(999, 0))
        file.writelines(packed_rows(dataset, fields, progress))


def _ints(*numbers: int) -> bytes:
    return struct.pack(f"<{len(numbers)}i", *numbers)


def _filled(content: bytes, multiple: int) -> bytes:
    return content + b" " * (-len(content) % multiple)


def _header(dataset: Dataset, records: int) -> bytes:
    now = time.localtime()
    month = _MONTHS[3 * now.tm_mon - 3 : 3 * now.tm_mon]
    return (
        b"$FL2@(#) SPSS DATA FILE rrt-field".ljust(64)
        + struct.pack("<5id", 2, records, 0, 0, len(dataset), 100)
        + time.strftime(f"%d {month} %y%H:%M:%S", now).encode()
        + clipped(dataset.title, 64).ljust(64)
        + bytes(3)
    )


def _segments(width: int) -> list[int]:
    """Long text is cut into several variables. Their number is reckoned at 252 bytes each, though each holds 255."""
    full = 0 if width <= _SEGMENT else (width - 1) // _COUNTED_IN_SEGMENT
    return [_SEGMENT] * full + [width - full * _COUNTED_IN_SEGMENT]


def _variable_record(short_name: str, variable: Variable, width: int) -> bytes:
    if isinstance(variable.values, TextColumn):
        shown = _TEXT_FORMAT << 16 | width << 8
    else:
        shown = _NUMBER_FORMAT << 16 | 16 << 8 | (4 if np.nansum(variable.values % 1) else 0)
    label = clipped(variable.label or variable.name, 255)
    return _ints(2, width, 1, 0, shown, shown) + short_name.encode().ljust(8) + _ints(len(label)) + _filled(label, 4)


def _value_labels(variable: Variable, record: int) -> bytes:
    labels = [(code.number, clipped(code.label, 120)) for code in variable.codes.values()]
    entries = (struct.pack("<d", number) + _filled(bytes([len(text)]) + text, 8) for number, text in labels)
    return _ints(3, len(labels)) + b"".join(entries) + _ints(4, 1, record)


def _field(variable: Variable, width: int) -> Field:
    if not isinstance(variable.values, TextColumn):
        return number_field(variable.values, _MISSING)
    segments = [(at * _SEGMENT, size + -size % 8) for at, size in enumerate(_segments(width))]
    padded = [
        b"".join(label[start : start + _SEGMENT].ljust(room) for start, room in segments)
        for label in encoded(variable.values)
    ]
    return text_field(variable.values, padded)
