"""The rows of a Stata or SPSS file. A value with a label is its label, and a declared missing value is missing."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from rrt_field.basics.charsets import guess_code_page
from rrt_field.errors import TableError
from rrt_field.tables.cells.grid import Block
from rrt_field.tables.cells.tidying import tidy
from rrt_field.tables.numbers import EXACT
from rrt_field.tables.sources.decoding import doubt_about
from rrt_field.tables.sources.header import Header
from rrt_field.tables.sources.limits import LARGEST_FILE, check_shape, too_large
from rrt_field.tables.sources.source import Request, Source
from rrt_field.tables.sources.stored_values import cell_text
from rrt_field.tables.words import reason_for_no_answer

Read = Callable[..., tuple[dict[str, list[Any]], Any]]
_CELLS_AT_ONCE = 2_000_000
_BYTES_AT_ONCE = 200_000_000


def open_statistical(request: Request, *, stata: bool, declares_encoding: bool = True) -> Source:
    """Rows are numbered as those programs number them. Stata before version 14 does not say how its text is encoded."""
    read: Read = partial(_read, request.name, stata, encoding=request.encoding if declares_encoding else "ISO-8859-1")
    about = read(metadataonly=True)[1]
    names = about.column_names
    if not all(names) or len(set(names)) < len(names):
        raise damaged(request.name, stata)
    check_shape(request.name, about.number_rows or 0, len(names))
    row_bytes = sum(about.variable_storage_width.values()) + 1
    size = max(1, min(_CELLS_AT_ONCE // max(1, len(names)), _BYTES_AT_ONCE // row_bytes))
    encoding, doubt, notes = (None, None, []) if declares_encoding else _code_page(read, about, size, request)
    recode: Callable[[str], str] = partial(_recoded, encoding) if encoding else str
    variables = [_Variable.of(name, about, recode) for name in names]
    return Source(
        header=Header(1, list(map(recode, names))),
        width=len(names),
        rows=_blocks(read, variables, size, request.name),
        expected_rows=about.number_rows or 0,
        encoding=encoding,
        doubt=doubt,
        notes=notes,
        codes={at: each.codes for at, each in enumerate(variables)},
    )


def _read(name: str, stata: bool, **options: Any) -> tuple[dict[str, list[Any]], Any]:
    import pyreadstat

    try:
        read: Read = pyreadstat.read_dta if stata else pyreadstat.read_sav
        return read(name, output_format="dict", user_missing=True, **options)
    except Exception as error:  # Whatever ReadStat's wrapper meets, which may quote a cell.
        if isinstance(error, UnicodeError) or "encoding" in str(error) or "character set" in str(error):
            raise TableError(f"{name} has text that does not fit its encoding. Give it with --encoding.") from None
        raise damaged(name, stata) from None


def damaged(name: str, stata: bool) -> TableError:
    return TableError(f"{name} is a damaged {'Stata' if stata else 'SPSS'} file. Save it again.")


def _parts(read: Read, size: int, name: str, **options: Any) -> Iterator[tuple[int, dict[str, list[Any]]]]:
    start, rows = 0, size
    while rows == size:
        columns = read(row_offset=start, row_limit=size, **options)[0]
        rows = len(next(iter(columns.values()), ()))
        check_shape(name, start + rows, len(columns))
        if rows:
            yield start, columns
        start += rows


def _blocks(read: Read, variables: list["_Variable"], size: int, name: str) -> Iterator[Block]:
    letters = 0
    for start, columns in _parts(read, size, name):
        cells = [variable.cells(values) for variable, values in zip(variables, columns.values(), strict=True)]
        letters += sum(sum(map(len, column)) for column in cells)
        if letters > LARGEST_FILE:  # One long label, or one long text, can stand in every row.
            raise too_large(name, f"its cells expand to over {LARGEST_FILE // 10**9} GB")
        yield Block.of(zip(*cells, strict=True), range(start + 1, start + 1 + len(cells[0])))


def _code_page(read: Read, about: Any, size: int, request: Request) -> tuple[str | None, str | None, list[str]]:
    """The encoding, the doubt about it, and a note."""
    if request.encoding:
        return request.encoding, None, []
    texts = {str(label) for labels in about.variable_value_labels.values() for label in labels.values()}
    if names := [name for name, kind in about.readstat_variable_types.items() if kind == "string"]:
        for _, columns in _parts(read, size, request.name, usecols=names):
            texts.update(cell for cells in columns.values() for cell in cells if cell and not cell.isascii())
    content = "\n".join(sorted(texts)).encode("latin-1", "replace")
    if content.decode("utf-8", "replace").encode() == content:
        return "utf-8", None, []
    guess = guess_code_page(content, request.languages)
    if guess.certain:
        return guess.encoding, None, [f"The file is not UTF-8, and was read as {guess.encoding}."]
    return guess.encoding, f"This is from Stata 13 or earlier, and {doubt_about(guess)}", []


def _recoded(encoding: str, text: str) -> str:
    return text if text.isascii() else text.encode("latin-1", "replace").decode(encoding, "replace")


@dataclass(frozen=True)
class _Variable:
    labels: Mapping[Any, str]
    missing_ranges: list[dict[str, Any]]
    kind: str
    recode: Callable[[str], str]

    @classmethod
    def of(cls, name: str, about: Any, recode: Callable[[str], str]) -> "_Variable":
        stated = about.variable_value_labels.get(name, {})
        labels = {value: text for value, label in stated.items() if (text := tidy(cell_text(recode(label or ""))))}
        uses = Counter(label.casefold() for label in labels.values())
        for value, label in labels.items():  # Two villages of one name stay two.
            if uses[label.casefold()] > 1 and reason_for_no_answer(label) is None:
                labels[value] = f"{label} ({cell_text(value).lstrip(EXACT)})"
        return cls(labels, about.missing_ranges.get(name, []), about.readstat_variable_types[name], recode)

    @property
    def codes(self) -> dict[str, float]:
        return {label: float(value) for value, label in self.labels.items() if not isinstance(value, str)}

    def cells(self, values: list[Any]) -> list[str]:
        texts = {value: self._text(value) for value in set(values)}
        return [texts[value] for value in values]

    def _text(self, value: Any) -> str:
        if value is None or value != value:
            return ""
        label = self.labels.get(value)
        if self._is_missing(value):
            return reason_for_no_answer(label or "") or ""
        if label is not None:
            return label
        if self.kind == "float" and isinstance(value, float) and not value.is_integer():
            value = float(str(np.float32(value)))  # 0.1, not 0.10000000149.
        return cell_text(self.recode(value) if isinstance(value, str) else value)

    def _is_missing(self, value: Any) -> bool:
        if isinstance(value, str) and self.kind != "string":  # Stata's .a to .z
            return True
        return isinstance(value, str | float | int) and any(
            each["lo"] <= value <= each["hi"] for each in self.missing_ranges
        )
