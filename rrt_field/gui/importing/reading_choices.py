"""The controls that settle how a file is read, where the file leaves it open."""

import re
from typing import TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from rrt_field.gui.widgets.controls import LineEdit, Select
from rrt_field.gui.widgets.layout import Flow, field
from rrt_field.tables.reading.options import ReadOptions, missing_codes
from rrt_field.tables.sources.header import ROWS_SEARCHED

T = TypeVar("T")
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1250": "Central European",
    "cp1252": "Western European",
    "cp1256": "Arabic",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1257": "Baltic",
    "cp1258": "Vietnamese",
    "cp874": "Thai",
    "cp932": "Japanese",
    "cp949": "Korean",
    "gbk": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "iso8859-2": "ISO Latin 2",
    "cp852": "DOS Latin 2",
    "mac-latin2": "Mac Latin 2",
    "cp850": "DOS Western",
    "mac-roman": "Mac Western",
    "iso8859-6": "ISO Arabic",
    "cp720": "DOS Arabic",
    "koi8-r": "KOI8 Cyrillic",
    "cp866": "DOS Cyrillic",
}
_DELIMITERS = {",": "Comma", ";": "Semicolon", "\t": "Tab", "|": "Bar", " ": "Space"}
_DECIMALS = {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}
_HEADER_ROWS = {0: "None"} | {line: f"Row {line}" for line in range(1, ROWS_SEARCHED + 1)}
_ON_SCREEN = {
    r"--decimal point or --decimal comma": "“Decimal mark”",
    r", as in --encoding [\w-]+": " under “Encoding”",
    r"--encoding": "“Encoding”",
    r"--delimiter": "“Delimiter”",
    r"--header-row": "“Header row”",
    r"with --missing, and --missing none": "under “Codes for no answer”, and type none",
    r"--sheet": "“Sheet”",
    r"(give|choose with) --column .+?=HEADING": "choose it under “Columns”",
} | {rf"\b{page}\b": name for page, name in _ENCODINGS.items() if not page.startswith("utf")}


def in_screen_words(message: str) -> str:
    """The reader names the options of the command line."""
    for option, control in _ON_SCREEN.items():
        message = re.sub(option, control, message)
    return message


class ReadingChoices(QWidget):
    """The choices about numbers have their own signal, as they need no second reading of the file."""

    changed = Signal()
    numbers_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._sheet: Select[str | None] = Select()
        self._encoding: Select[str | None] = Select()
        self._delimiter: Select[str | None] = Select()
        self._header_row: Select[int | None] = Select()
        self._decimal: Select[str | None] = Select([(None, "Automatic"), *_DECIMALS.items()])
        self._sheet_field = field("Sheet", self._sheet)
        self._text_fields = field("Encoding", self._encoding), field("Delimiter", self._delimiter)
        self._codes = LineEdit(placeholder="Such as -9 99999")
        self._codes_field = field("Codes for no answer", self._codes)
        self._header_field = field("Header row", self._header_row)
        numbers = field("Decimal mark", self._decimal), self._codes_field
        self.setLayout(Flow(self._sheet_field, *self._text_fields, self._header_field, *numbers))
        self._codes_field.hide()
        self._codes.textEdited.connect(self.numbers_changed)
        for select in (self._sheet, self._encoding, self._delimiter, self._header_row):
            select.activated.connect(self.changed)
        self._decimal.activated.connect(self.numbers_changed)
        self.show_found(ReadOptions(), ())

    @property
    def options(self) -> ReadOptions:
        return ReadOptions(
            encoding=self._encoding.value,
            delimiter=self._delimiter.value,
            decimal=self._decimal.value,
            sheet=self._sheet.value,
            header_row=self._header_row.value,
        )

    def missing_codes(self) -> list[float] | None:
        return missing_codes(self._codes.text().replace(";", " ").replace(", ", " ").split())

    def ask_for_codes(self) -> None:
        """Few files need it, so it appears only once a fault points to it."""
        self._codes_field.show()

    def show_found(self, found: ReadOptions, sheets: tuple[str, ...]) -> None:
        """Say beside "Automatic" what it came to."""
        _offer(self._sheet, {sheet: sheet for sheet in sheets}, found.sheet)
        _offer(self._encoding, _ENCODINGS, found.encoding)
        _offer(self._delimiter, _DELIMITERS, found.delimiter)
        _offer(self._header_row, _HEADER_ROWS, found.header_row)
        self._sheet_field.setVisible(len(sheets) > 1)
        is_statistical = found.header_row is not None and found.delimiter is None and not sheets
        encoding, delimiter = self._text_fields
        encoding.setVisible(not sheets and (found.encoding is not None or not is_statistical))
        delimiter.setVisible(not sheets and not is_statistical)
        self._header_field.setVisible(not is_statistical)


def _offer(select: Select[T | None], names: dict[T, str], found: T | None) -> None:
    is_automatic = not select.count() or select.value is None
    automatic = f"Auto: {names.get(found, found)}" if found is not None and is_automatic else "Automatic"
    select.set_options([(None, automatic), *names.items()])
