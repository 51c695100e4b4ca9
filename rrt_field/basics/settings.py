"""Settings as a study file gives them, and the numbers in them."""

import math
from decimal import Decimal
from functools import cache
from typing import Any, Self, get_args

import msgspec

from rrt_field.errors import SettingError

Text = str | dict[str, str]
"""One text for every language, or a text by language code."""

LARGEST_NUMBER = 1e15


_fields = cache(msgspec.structs.fields)  # It evaluates the annotations each time.


class Settings(msgspec.Struct, frozen=True, kw_only=True, dict=True):
    """A checked table of a study file."""

    def stated(self) -> dict[str, Any]:
        """The keys that differ from their defaults, so that a key added in a later release changes no version."""
        config = self.__struct_config__
        keys: dict[str, Any] = {} if config.tag_field is None else {config.tag_field: config.tag}
        for field in _fields(type(self)):
            value = getattr(self, field.name)
            if value != field.default and value != {}:
                keys[field.name] = as_stated(value)
        return keys

    @classmethod
    def text_keys(cls) -> tuple[str, ...]:
        """The keys that may be given by language."""
        return tuple(field.name for field in _fields(cls) if Text in get_args(field.type))

    def changed(self, **keys: Any) -> Self:
        """A checked copy with these keys replaced."""
        return type(self)(**{**msgspec.structs.asdict(self), **keys})


def shown_as(title: str, hint: str, **options: str) -> msgspec.Meta:
    """Annotates a key with its label in the designer, a hint, and the labels of its options."""
    return msgspec.Meta(title=title, description=hint, extra=options)


def as_stated(value: object) -> object:
    """A value as a study file would have it."""
    if isinstance(value, Settings):
        return value.stated()
    if isinstance(value, tuple):
        return [as_stated(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def exact(number: float) -> Decimal:
    """The decimal that was typed, without binary rounding or a trailing `.0`."""
    return Decimal(int(number)) if number == int(number) else Decimal(repr(float(number)))


def plain(number: float) -> str:
    """A number as one would type it into a study file."""
    return f"{exact(number):f}"


def require_finite(key: str, *numbers: float) -> None:
    if not all(math.isfinite(number) and abs(number) < LARGEST_NUMBER for number in numbers):
        raise SettingError(key, f"'{key}' must be an ordinary number of at most 15 digits.")


def require_positive(key: str, number: float) -> None:
    require_finite(key, number)
    if number <= 0:
        raise SettingError(key, f"'{key}' must be above 0, not {plain(number)}.")
