"""One condition of a filter: what a case-list column or an earlier answer must be."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rrt_field.basics.settings import LARGEST_NUMBER, as_stated, plain
from rrt_field.errors import SettingError, suggest

_ENDS = ("at_least", "at_most")
EXAMPLE = 'when = { employed = ["yes"], age = { at_least = 18 } }'


@dataclass(frozen=True)
class Condition:
    """`name` must have one of the `values`, or else be a number between the two ends."""

    name: str
    values: tuple[str | float, ...] = ()
    at_least: float | None = None
    at_most: float | None = None

    @classmethod
    def read(cls, name: str, rule: object) -> "Condition":
        key = f"when.{name}"
        if not name.strip():
            raise SettingError("when", "A condition in 'when' names no question or column.")
        if isinstance(rule, dict):
            return cls._read_range(name, rule)
        values: list[Any] = rule if isinstance(rule, list) else [rule]
        if not values or not all(_is_number(each) or (isinstance(each, str) and each.strip()) for each in values):
            raise SettingError("when", f"'{key}' must list one value or more, or give a range, as in: {EXAMPLE}")
        return cls(name, tuple(each if isinstance(each, str) else float(each) for each in values))

    @classmethod
    def _read_range(cls, name: str, rule: dict[str, Any]) -> "Condition":
        for key in rule.keys() - set(_ENDS):
            raise SettingError("when", f"Unknown key 'when.{name}.{key}'. {suggest(key, _ENDS)}")
        if not rule or not all(map(_is_number, rule.values())):
            raise SettingError("when", f"'when.{name}' needs a number for 'at_least', for 'at_most' or for both.")
        if rule.get("at_least", -math.inf) > rule.get("at_most", math.inf):
            raise SettingError("when", f"In 'when.{name}', 'at_least' is above 'at_most', so nobody would be asked.")
        return cls(name, (), *(float(rule[end]) if end in rule else None for end in _ENDS))

    @cached_property
    def numeric(self) -> bool:
        return not any(isinstance(value, str) for value in self.values)

    @cached_property
    def _passing(self) -> frozenset[str | float]:
        return frozenset(map(_comparable, self.values))

    @property
    def meaning(self) -> object:
        """Equal for conditions that pass the same people."""
        return self.name, self._passing, self.at_least, self.at_most

    @property
    def spans(self) -> list[tuple[float, float]]:
        """The numbers that pass, as pairs of the lowest and the highest."""
        ends = -math.inf if self.at_least is None else self.at_least, math.inf if self.at_most is None else self.at_most
        return [(value, value) for value in self.values if not isinstance(value, str)] if self.values else [ends]

    def stated(self) -> object:
        ends = {end: as_stated(getattr(self, end)) for end in _ENDS if getattr(self, end) is not None}
        return as_stated(self.values) or ends

    def holds(self, given: str | float) -> bool | None:
        """None where it cannot be told: for an empty cell, and for a word where a number is needed."""
        value = _comparable(given)
        if value == "" or value != value or (self.numeric and isinstance(value, str)):
            return None
        if self.values or isinstance(value, str):
            return value in self._passing
        return (self.at_least is None or value >= self.at_least) and (self.at_most is None or value <= self.at_most)

    def holds_for_any(self, given: Iterable[str | float]) -> bool:
        return any(map(self.holds, given))

    def in_words(self) -> str:
        if self.values:
            return " or ".join(f"“{value}”" if isinstance(value, str) else plain(value) for value in self.values)
        ends = [plain(end) for end in (self.at_least, self.at_most) if end is not None]
        return " to ".join(ends) if len(ends) == 2 else f"at {'most' if self.at_least is None else 'least'} {ends[0]}"


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < LARGEST_NUMBER


def _comparable(value: str | float) -> str | float:
    """The same for `Urban` and `urban `, and for `2`, `"2"` and `"2.0"`."""
    if not isinstance(value, str):
        return value
    try:
        return number if math.isfinite(number := float(value)) and "_" not in value else value.strip().casefold()
    except ValueError:
        return " ".join(value.casefold().split())
