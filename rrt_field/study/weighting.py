"""The study's `[weighting]`: how the weights make up for those who did not answer."""

from typing import Literal

from rrt_field.basics.prose import listed
from rrt_field.basics.settings import Settings, require_finite
from rrt_field.errors import SettingError

Totals = dict[str, float | dict[str, float]]
"""For each column: the population's count of each value, or the sum of its numbers."""

MOST_TOTALS = 1000
_ROUNDING = 0.001


class Weighting(Settings, frozen=True, kw_only=True):
    """With `from_frame`, the totals count the frame's units: those not eligible too, and households, not members."""

    classes: tuple[str, ...] = ()
    method: Literal["raking", "linear"] = "raking"
    totals: Totals = {}  # noqa: RUF012 - msgspec copies an empty default.
    from_frame: bool = False
    merge: dict[str, tuple[tuple[str, ...], ...]] = {}  # noqa: RUF012

    def __post_init__(self) -> None:
        if any(not name.strip() for name in self.columns):
            raise SettingError("classes", "A column name in 'weighting' is empty.")
        for name, total in self.totals.items():
            require_finite("totals", *(total.values() if isinstance(total, dict) else [total]))
            if isinstance(total, dict) and (min(total.values(), default=0) < 0 or not any(total.values())):
                raise SettingError("totals", f"The totals of '{name}' must be counts: none below 0, and some above.")
        if sum(map(len, self.counts.values())) > MOST_TOTALS:
            raise SettingError("totals", f"'totals' may have at most {MOST_TOTALS:,} counts.")
        self._check_agreement()
        for name, groups in self.merge.items():
            values = [value for group in groups for value in group]
            if name not in self.columns:
                raise SettingError("merge", f"'merge' names '{name}', which is in neither 'classes' nor 'totals'.")
            if len(set(values)) < len(values) or any(len(group) < 2 for group in groups):
                raise SettingError("merge", f"Each group of '{name}' in 'merge' needs two or more values of its own.")
            if name in self.counts and (lacking := [value for value in values if value not in self.counts[name]]):
                raise SettingError("merge", f"'merge' has {listed(lacking)} for '{name}', but 'totals' does not.")

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.classes, *self.totals)))

    @property
    def counts(self) -> dict[str, dict[str, float]]:
        return {name: total for name, total in self.totals.items() if isinstance(total, dict)}

    @property
    def population(self) -> float | None:
        return next((sum(counts.values()) for counts in self.counts.values()), None)

    def merged(self, column: str) -> dict[str, str]:
        """For each value that is merged with others, the name of their group."""
        return {value: " + ".join(group) for group in self.merge.get(column, ()) for value in group}

    def _check_agreement(self) -> None:
        """Published counts are rounded, so their sums may differ by a half for each count."""
        sums = {name: sum(counts.values()) for name, counts in self.counts.items()}
        for name, size in sums.items():
            first = next(iter(sums))
            allowed = min((len(self.counts[name]) + len(self.counts[first])) / 2, _ROUNDING * size)
            if abs(size - sums[first]) > allowed:
                raise SettingError(
                    "totals",
                    f"The totals disagree: those of '{first}' add up to {sums[first]:,.10g}, and those of '{name}' to "
                    f"{size:,.10g}. Each column must count the same population.",
                )
