"""Between what is typed into a field and the value of a key."""

import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from rrt_field.basics.settings import exact, plain
from rrt_field.errors import RrtFieldError
from rrt_field.tables.numbers import read_numbers

Reader = Callable[[str], Any]
"""Takes text that is not blank. Raises an `RrtFieldError` that says what to type instead."""


class Reading(NamedTuple):
    """Text that cannot be read is its own value, so that the study shows a fault and the draft loses nothing."""

    value: Any
    fault: str = ""


def reading(reader: Reader, text: str) -> Reading:
    try:
        return Reading(reader(text.strip()) if text.strip() else None)
    except RrtFieldError as error:
        return Reading(text, str(error))


def shown(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(map(shown, value))
    if isinstance(value, float) and math.isfinite(value):
        return plain(value)
    return "" if value is None else str(value)


def number(text: str) -> int | float:
    """The screen writes decimals with a point, so that 1.500 is 1.5. But 1,500 could be meant either way."""
    readings = read_numbers([text])
    point, comma = float(readings.point[0]), float(readings.comma[0])
    if readings.ambiguous[0] and "," in text:
        raise RrtFieldError(f"“{text}” could mean {plain(point)} or {plain(comma)}. Type one of those.")
    value = comma if math.isnan(point) else point
    if math.isnan(value):
        raise RrtFieldError(f"“{text}” is not a number. Type one such as 7000 or 0.5.")
    return int(value) if value.is_integer() else value


def whole_number(text: str) -> int:
    if not isinstance(value := number(text), int):
        raise RrtFieldError("Type a whole number.")
    return value


def percentage(text: str) -> float:
    if not 0 < (value := number(text.removesuffix("%"))) <= 100:
        raise RrtFieldError("Type a percentage above 0 and up to 100.")
    return float(exact(value) / 100)


def numbers(text: str) -> list[int | float]:
    entries = [entry.strip() for entry in re.split(r";" if ";" in text else r",\s+|,$", text) if entry.strip()]
    if len(entries) == 1 and ";" not in text and re.search(r"[\s,]", text.rstrip(",")):
        raise RrtFieldError("Put a semicolon between the numbers, as in 10; 20; 30.")
    return [number(entry) for entry in entries]


def names(text: str) -> list[str]:
    return [name.strip() for name in text.split(";" if ";" in text else ",") if name.strip()]


def number_or_names(text: str) -> int | float | list[str]:
    return names(text) if re.search(r"[^\W\d]", text) else number(text)
