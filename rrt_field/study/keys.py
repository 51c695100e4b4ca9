"""Turn a TOML table into settings, with errors in the study author's terms."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar, get_args

import msgspec

from rrt_field.errors import SettingError, suggest
from rrt_field.techniques.priors import AmountPrior, Share
from rrt_field.techniques.words import Option

T = TypeVar("T", bound=msgspec.Struct)

PRIORS: dict[str, type[msgspec.Struct]] = {
    str(prior.__struct_config__.tag): prior for prior in (*get_args(AmountPrior), Share)
}
_TYPE_WORDS = {
    "float": "a number",
    "int": "a whole number",
    "str": "text in quotes",
    "bool": "true or false",
    "array": "a list in [ ]",
    "object": "a table in { }",
}


def unknown_keys(table: Mapping[str, Any], known: Iterable[str], prefix: str = "") -> list[SettingError]:
    names = list(known)
    return [
        SettingError(prefix + key, f"Unknown key '{prefix}{key}'. {suggest(key, names)}")
        for key in table
        if key not in names
    ]


def unknown_nested_keys(question: Mapping[str, Any]) -> list[SettingError]:
    found = []
    if isinstance(prior := question.get("prior"), dict):
        family = str(prior.get("family", ""))
        if family in PRIORS:
            found += unknown_keys(prior, ("family", *PRIORS[family].__struct_fields__), "prior.")
        else:
            found.append(SettingError("prior.family", f"Unknown 'prior.family' '{family}'. {suggest(family, PRIORS)}"))
    if isinstance(choices := question.get("choices"), list):
        for option in choices:
            found += unknown_keys(option, Option.__struct_fields__, "choices.") if isinstance(option, dict) else []
    return found


def convert(table: Mapping[str, Any], kind: type[T]) -> T:
    """Build `kind` from the keys of `table` that it has."""
    try:
        return msgspec.convert({key: table[key] for key in kind.__struct_fields__ if key in table}, kind)
    except msgspec.ValidationError as error:
        raise _reworded(str(error), kind) from None


def _reworded(message: str, kind: type[msgspec.Struct]) -> SettingError:
    fault, _, place = message.partition(" - at `$.")
    key = re.sub(r"\[.*?\]|`", "", place)
    if missing := re.match(r"Object missing required field `(.+)`", fault):
        key = f"{key}.{missing[1]}".lstrip(".")
        return SettingError(key, f"The key '{key}' is missing.")
    if expected := re.match(r"Expected `(.+?)`, got `(.+?)`", fault):
        wanted = " or ".join(_TYPE_WORDS[name] for name in expected[1].split(" | ") if name in _TYPE_WORDS)
        subject = f"Each entry of '{key}'" if place.endswith("]`") else f"'{key}'"
        return SettingError(key, f"{subject} must be {wanted}, not {_TYPE_WORDS.get(expected[2], 'a date')}.")
    if invalid := re.match(r"Invalid (?:enum )?value '?(.*?)'?$", fault):
        options = [word for field in msgspec.structs.fields(kind) if field.name == key for word in _words(field.type)]
        advice = suggest(invalid[1], options) if options else "It does not suit this technique."
        return SettingError(key, f"'{key}' cannot be '{invalid[1]}'. {advice}")
    return SettingError(key, f"'{key}': {fault}.")


def _words(annotation: object) -> list[str]:
    if isinstance(annotation, str):
        return [annotation]
    return [word for inner in get_args(annotation) for word in _words(inner)]
