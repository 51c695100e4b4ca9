"""Priors from listed figures: quantiles, earlier values or a share."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import require_finite, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.priors.base import LARGEST_COUNT, Distribution
from rrt_field.techniques.priors.long_tailed import long_tailed


class Quantiles(Distribution, frozen=True, kw_only=True, tag="quantiles"):
    """Straight lines between the quantiles on the log-odds scale, continued into exponential tails.

    Nothing lies below zero unless one of the values does.
    """

    title: ClassVar[str] = "A few quantiles"

    probabilities: Annotated[tuple[float, ...], shown_as("Shares of people", "Rising, such as 0.1; 0.5; 0.9.")]
    values: Annotated[tuple[float, ...], shown_as("… who are below", "One amount for each share.")]

    def __post_init__(self) -> None:
        require_finite("prior.values", *self.values)
        if len(self.values) < 2 or len(self.values) != len(self.probabilities):
            raise SettingError("prior.values", "'prior' needs two or more 'values', and as many 'probabilities'.")
        if not all(a < b for a, b in pairwise((1e-9, *self.probabilities, 1 - 1e-9))):
            raise SettingError("prior.probabilities", "'prior.probabilities' must rise, and lie between 0 and 1.")
        if not any(self.values) or not all(a < b or a == b == 0 for a, b in pairwise(self.values)):
            raise SettingError(
                "prior.values", "'prior.values' must rise, as their probabilities do. Only 0 may repeat."
            )

    def landmarks(self) -> list[tuple[float, float]]:
        return list(zip(self.probabilities, self.values, strict=True))

    @cached_property
    def realistic(self) -> Distribution:
        return long_tailed(self) or self

    @cached_property
    def _knots(self) -> tuple[Floats, Floats]:
        by_value = dict(zip(self.values, self.probabilities, strict=True))
        shares, values = np.array(list(by_value.values())), np.array(list(by_value))
        odds, slopes = np.log(shares / (1 - shares)), np.diff(values)
        slopes = slopes / np.diff(odds)
        far = 40.0
        return np.r_[odds[0] - far, odds, odds[-1] + far], np.r_[
            values[0] - far * slopes[0], values, values[-1] + far * slopes[-1]
        ]

    @property
    def _floor(self) -> float:
        return 0 if self.values[0] >= 0 else -math.inf

    def survival(self, amounts: Floats) -> Floats:
        odds, values = self._knots
        return np.where(amounts <= self._floor, 1.0, 1 / (1 + np.exp(np.interp(amounts, values, odds))))

    def quantile(self, probabilities: Floats) -> Floats:
        odds, values = self._knots
        with np.errstate(divide="ignore"):
            wanted = np.log(probabilities) - np.log1p(-probabilities)
        found: Floats = np.maximum(np.interp(wanted, odds, values), self._floor)
        return found

    def scaled(self, factor: float) -> Self:
        return self.changed(values=tuple(value * factor for value in self.values))


class Empirical(Distribution, frozen=True, kw_only=True, tag="empirical"):
    """Equally likely values, such as a condensed column of earlier data."""

    title: ClassVar[str] = "A list of values"

    values: Annotated[tuple[float, ...], shown_as("Values", "Equally likely. Repeat one to make it likelier.")]

    def __post_init__(self) -> None:
        require_finite("prior.values", *self.values)
        if len(set(self.values)) < 2:
            raise SettingError("prior.values", "'prior.values' needs at least two different values.")

    @cached_property
    def _sorted(self) -> Floats:
        return np.sort(np.array(self.values, dtype=float))

    def survival(self, amounts: Floats) -> Floats:
        return 1 - np.searchsorted(self._sorted, amounts, side="left") / len(self.values)

    def quantile(self, probabilities: Floats) -> Floats:
        count = len(self.values)
        return self._sorted[np.clip(np.ceil(probabilities * count).astype(np.intp) - 1, 0, count - 1)]

    def moments(self) -> tuple[float, float]:
        return float(self._sorted.mean()), float(self._sorted.var())

    def scaled(self, factor: float) -> Self:
        values = self._sorted * factor
        counts = np.rint(values)
        stays_whole = not (self._sorted % 1).any() and counts[0] < counts[-1]
        return self.changed(values=tuple((counts if stays_whole else values).tolist()))

    @property
    def counts(self) -> bool:
        return not (self._sorted % 1).any() and self.spread <= LARGEST_COUNT

    def beyond(self, lower: float, upper: float) -> tuple[float, float]:
        return float(np.maximum(lower - self._sorted, 0).mean()), float(np.maximum(self._sorted - upper, 0).mean())


class Share(Distribution, frozen=True, kw_only=True, tag="share"):
    """For a yes/no item: Y is 1 for this share of the population, else 0."""

    title: ClassVar[str] = "Expected share"

    share: Annotated[float, shown_as("Share", "Of whom the statement is true, such as 0.1 for 10%.")]

    def __post_init__(self) -> None:
        if not 0 < self.share < 1:
            raise SettingError("prior.share", "'prior.share' must lie between 0 and 1, such as 0.1 for 10%.")

    def survival(self, amounts: Floats) -> Floats:
        return np.where(amounts <= 0, 1.0, np.where(amounts <= 1, self.share, 0.0))

    def quantile(self, probabilities: Floats) -> Floats:
        return (probabilities > 1 - self.share).astype(float)

    def moments(self) -> tuple[float, float]:
        return self.share, self.share * (1 - self.share)

    def scaled(self, factor: float) -> Self:
        return self.changed(share=min(self.share * factor, (1 + self.share) / 2))
