"""The keys that say who asks a question and whom, and the `[household]` table."""

from functools import cached_property
from typing import Any, Literal

from rrt_field.basics.settings import Settings, Text
from rrt_field.errors import SettingError
from rrt_field.study.routing.conditions import Condition

OLDEST = 120


class Routing(Settings, frozen=True, kw_only=True):
    """All of `when` must hold for the question to be asked. `otherwise` is the value of those who are not asked.

    `among` names those who are, as in "those who worked".
    """

    asked_by: Literal["respondent", "interviewer"] = "respondent"
    when: dict[str, Any] = {}  # noqa: RUF012 - msgspec copies an empty default.
    otherwise: bool | float | str | None = None
    among: Text | None = None
    dont_know: bool = False

    def __post_init__(self) -> None:
        for key in ("otherwise", "among"):
            if not self.conditions and getattr(self, key) is not None:
                raise SettingError(key, f"'{key}' needs a filter in 'when'. Without one, everybody is asked.")

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return tuple(Condition.read(name, rule) for name, rule in self.when.items())

    def stated(self) -> dict[str, Any]:
        when = {"when": {each.name: each.stated() for each in self.conditions}} if self.when else {}
        return super().stated() | when

    def in_words(self) -> str:
        return " and ".join(f"“{each.name}” is {each.in_words()}" for each in self.conditions)


class Household(Settings, frozen=True, kw_only=True):
    """One member is interviewed, chosen at random from those of these ages."""

    min_age: int = 18
    max_age: int | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.min_age <= OLDEST:
            raise SettingError("min_age", f"'min_age' must be between 0 and {OLDEST}.")
        if self.max_age is not None and not self.min_age <= self.max_age <= OLDEST:
            raise SettingError("max_age", f"'max_age' must be between 'min_age' and {OLDEST}.")

    def admits(self, age: int) -> bool:
        return self.min_age <= age <= (OLDEST if self.max_age is None else self.max_age)

    def ages(self) -> str:
        return f"{self.min_age} or over" if self.max_age is None else f"{self.min_age} to {self.max_age}"
