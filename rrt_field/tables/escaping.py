"""Keep text from turning into a formula, a date or a rounded number when a spreadsheet opens a CSV file."""

import re

_FORMULA = re.compile(r"'*[=+\-@]")
_SAFE_NUMBER = re.compile(r"-?(0|[1-9]\d{0,10})(\.\d*[1-9])?", re.ASCII)
_MONTH = r"(0?[1-9]|1[0-2])"
_WOULD_CHANGE = re.compile(
    rf"[\d.,]+(e[+-]?\d+|%)?|\(\d+\)|{_MONTH}[-/](\d\d?|\d{{4}})|(\d\d?|\d{{4}})[-/]{_MONTH}|\d\d?[-/]\d\d?[-/]\d+"
    r"|\d+:\d+|(\d+[- ]?)?(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[- ]?\d+",
    re.IGNORECASE,
)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def escape(text: str) -> str:
    """An apostrophe disarms a formula. A tab, which does not show, keeps `007` and `1-5` as they are."""
    if _SAFE_NUMBER.fullmatch(text):
        return text
    if _FORMULA.match(text.lstrip()):
        return "'" + text.lstrip()
    return "\t" + text if _WOULD_CHANGE.fullmatch(text) else text


def unescape(cell: str) -> str:
    """Undo `escape` on a trimmed cell, and read `="007"`, which is how other tools protect an id."""
    if cell.startswith("'") and _FORMULA.match(cell):
        return cell[1:]
    return found[1] if (found := _TEXT_FORMULA.fullmatch(cell)) else cell
