"""A Stata data file of format 118, which Stata 14 and later read."""

import struct
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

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

_DOUBLE, _LONG_TEXT = 65526, 32768
_WIDEST_TEXT = 2045
_MISSING = 2.0**1023
_NAME, _FORMAT, _LABEL = 129, 57, 321
_LABEL_LETTERS = 80
_MAP_ENTRIES = 14


def write_stata(path: Path, dataset: Dataset, progress: Progress) -> None:
    variables = dataset.variables
    kinds = [_kind(text_width(variable)) for variable in variables]
    numbered = list(enumerate(zip(variables, kinds, strict=True), 1))
    sections: dict[str, Iterable[bytes]] = {
        "map": [bytes(8 * _MAP_ENTRIES)],
        "variable_types": (struct.pack("<H", kind) for kind in kinds),
        "varnames": (_padded(variable.name, _NAME) for variable in variables),
        "sortlist": [bytes(2 * (len(variables) + 1))],
        "formats": (_padded("%12.0g" if kind == _DOUBLE else f"%-{min(kind, 40)}s", _FORMAT) for kind in kinds),
        "value_label_names": (_padded(variable.name if variable.codes else "", _NAME) for variable in variables),
        "variable_labels": (_padded(variable.label[:_LABEL_LETTERS], _LABEL) for variable in variables),
        "characteristics": [],
        "data": packed_rows(dataset, [_field(number, *pair) for number, pair in numbered], progress),
        "strls": (text for number, (each, kind) in numbered if kind == _LONG_TEXT for text in _texts(number, each)),
        "value_labels": (_value_labels(variable) for variable in variables if variable.codes),
    }
    with path.open("wb") as file:
        file.write(b"<stata_dta>" + _header(dataset))
        places = [0]
        for name, parts in sections.items():
            places.append(file.tell())
            file.write(f"<{name}>".encode())
            file.writelines(parts)
            file.write(f"</{name}>".encode())
        places.append(file.tell())
        file.write(b"</stata_dta>")
        places.append(file.tell())
        file.seek(places[1] + len("<map>"))
        file.write(struct.pack(f"<{_MAP_ENTRIES}Q", *places))


def _header(dataset: Dataset) -> bytes:
    title = dataset.title[:_LABEL_LETTERS].encode(errors="replace")
    return b"<header><release>118</release><byteorder>LSF</byteorder><K>%b</K><N>%b</N><label>%b</label>%b" % (
        struct.pack("<H", len(dataset.variables)),
        struct.pack("<Q", len(dataset)),
        struct.pack("<H", len(title)) + title,
        b"<timestamp>\0</timestamp></header>",
    )


def _kind(width: int) -> int:
    return _DOUBLE if not width else width if width <= _WIDEST_TEXT else _LONG_TEXT


def _padded(text: str, size: int) -> bytes:
    return clipped(text, size - 1).ljust(size, b"\0")


def _field(number: int, variable: Variable, kind: int) -> Field:
    values = variable.values
    if not isinstance(values, TextColumn):
        return number_field(values, _MISSING)
    if kind != _LONG_TEXT:
        return text_field(values, [label.ljust(kind, b"\0") for label in encoded(values)])
    # Long text is kept apart. A row holds its variable's number in two bytes and its own in six.
    links = np.where(values.equals(""), 0, np.arange(1, len(values.codes) + 1) << 16 | number).astype("<u8")
    return lambda block: links[block, None].view(np.uint8)


def _texts(number: int, variable: Variable) -> Iterator[bytes]:
    assert isinstance(variable.values, TextColumn)
    labels = encoded(variable.values)
    for row, code in enumerate(variable.values.codes.tolist(), 1):
        if text := labels[code]:
            yield b"GSO" + struct.pack("<IQBI", number, row, 130, len(text) + 1) + text + b"\0"


def _value_labels(variable: Variable) -> bytes:
    codes = sorted(variable.codes.values(), key=lambda code: code.number)
    texts = [clipped(code.label, 32_000) + b"\0" for code in codes]
    *starts, size = np.cumsum([0, *map(len, texts)]).tolist()
    numbers = [len(codes), size, *starts, *(code.number for code in codes)]
    table = struct.pack(f"<{len(numbers)}i", *numbers) + b"".join(texts)
    return b"<lbl>" + struct.pack("<i", len(table)) + _padded(variable.name, _NAME) + bytes(3) + table + b"</lbl>"
