"""What is believed about the population before the survey. A wrong prior costs precision, and adds no bias."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.errors import SettingError
from rrt_field.techniques.settings import Floats, Settings, require_finite, require_positive, shown_as

# Nodes for integrals over probability. Even steps in the log-odds crowd them into the tails, where quantiles are steep.
_NODES = 1 / (1 + np.exp(-np.linspace(-30, 30, 4001)))
_WEIGHTS = _NODES * (1 - _NODES) / np.sum(_NODES * (1 - _NODES))

Scale = Annotated[float, shown_as("Scale", "The median, less the location.")]
Location = Annotated[float, shown_as("Location", "The least possible value.")]


class Distribution(Settings, frozen=True, kw_only=True, tag_field="family"):
    title: ClassVar[str]

    def survival(self, amounts: Floats) -> Floats:
        """P(Y ≥ amount)."""
        raise NotImplementedError

    def quantile(self, probabilities: Floats) -> Floats:
        raise NotImplementedError

    def moments(self) -> tuple[float, float]:
        """The mean and the variance. A heavy tail can make either infinite."""
        raise NotImplementedError

    def scaled(self, factor: float) -> Self:
        """The same belief with every value this many times as large."""
        raise NotImplementedError

    def outside(self, lower: float, upper: float) -> tuple[float, float]:
        """The shares of values below `lower` and above `upper`."""
        not_below, above = self.survival(np.array([lower, np.nextafter(upper, np.inf)])).tolist()
        return 1 - not_below, above

    def beyond(self, lower: float, upper: float) -> tuple[float, float]:
        """By how much, on average over everybody, values fall short of `lower` and exceed `upper`."""
        short, over = self.outside(lower, upper)
        lowest = self.quantile(np.minimum(short * _NODES, 1 - 1e-15))
        highest = self.quantile(np.minimum(1 - over * _NODES, 1 - 1e-15))
        return (
            short * float(_WEIGHTS @ np.maximum(lower - lowest, 0)),
            over * float(_WEIGHTS @ np.maximum(highest - upper, 0)),
        )

    @cached_property
    def spread(self) -> float:
        """The width of the middle 90% of values or, if those are all alike, of nearly all."""
        low, high, least, greatest = self.quantile(np.array([0.05, 0.95, 1e-9, 1 - 1e-9])).tolist()
        return float(high - low or greatest - least)


class LogLogistic(Distribution, frozen=True, kw_only=True, tag="loglogistic"):
    title: ClassVar[str] = "Log-logistic model"

    shape: Annotated[float, shown_as("Shape", "The larger, the closer together the values. Wages have about 4.")]
    scale: Scale
    location: Location = 0

    def __post_init__(self) -> None:
        require_positive("prior.shape", self.shape)
        require_positive("prior.scale", self.scale)
        require_finite("prior.location", self.location)

    def survival(self, amounts: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return 1 / (1 + (np.maximum(amounts - self.location, 0) / self.scale) ** self.shape)

    def quantile(self, probabilities: Floats) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            return self.location + self.scale * (probabilities / (1 - probabilities)) ** (1 / self.shape)

    def moments(self) -> tuple[float, float]:
        angle = math.pi / self.shape
        first = angle / math.sin(angle) if self.shape > 1 else math.inf
        variance = 2 * angle / math.sin(2 * angle) - first**2 if self.shape > 2 else math.inf
        return self.location + self.scale * first, self.scale**2 * max(variance, 0)

    def scaled(self, factor: float) -> Self:
        return self.changed(scale=self.scale * factor, location=self.location * factor)


class LogNormal(Distribution, frozen=True, kw_only=True, tag="lognormal"):
    """log(Y − location) is normal, with mean log(scale) and standard deviation `shape`."""

    title: ClassVar[str] = "Log-normal model"

    shape: Annotated[float, shown_as("Shape", "The standard deviation of the logarithm. Wages have about 0.5.")]
    scale: Scale
    location: Location = 0

    def __post_init__(self) -> None:
        require_positive("prior.shape", self.shape)
        require_positive("prior.scale", self.scale)
        require_finite("prior.location", self.location)
        if self.shape > 10:
            raise SettingError("prior.shape", "'prior.shape' is the standard deviation of the logarithm: at most 10.")

    def survival(self, amounts: Floats) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            scores = np.log(np.maximum(amounts - self.location, 0) / self.scale) / (self.shape * math.sqrt(2))
        # math.erfc keeps scipy off the tablet's path, which needs this for tuned thresholds.
        tails: Floats = np.fromiter(map(math.erfc, scores.ravel().tolist()), float) / 2
        return tails.reshape(scores.shape)

    def quantile(self, probabilities: Floats) -> Floats:
        from scipy.special import ndtri

        values: Floats = self.location + self.scale * np.exp(self.shape * ndtri(probabilities))
        return values

    def moments(self) -> tuple[float, float]:
        mean = self.scale * math.exp(self.shape**2 / 2)
        return self.location + mean, mean**2 * math.expm1(self.shape**2)

    def scaled(self, factor: float) -> Self:
        return self.changed(scale=self.scale * factor, location=self.location * factor)


class Moments(Distribution, frozen=True, kw_only=True, tag="moments"):
    """The log-normal distribution with this mean and standard deviation."""

    title: ClassVar[str] = "Mean and standard deviation"

    mean: Annotated[float, shown_as("Mean", "Values are taken to be above 0, with a long upper tail.")]
    sd: Annotated[float, shown_as("Standard deviation", "For incomes it is often about half the mean.")]

    def __post_init__(self) -> None:
        require_positive("prior.mean", self.mean)
        require_positive("prior.sd", self.sd)
        if not 1e-6 <= self.sd / self.mean <= 1e6:
            raise SettingError("prior.sd", "'prior.sd' must be within a factor of a million of 'prior.mean'.")

    @cached_property
    def _model(self) -> LogNormal:
        log_variance = math.log1p((self.sd / self.mean) ** 2)
        return LogNormal(shape=math.sqrt(log_variance), scale=self.mean * math.exp(-log_variance / 2))

    def survival(self, amounts: Floats) -> Floats:
        return self._model.survival(amounts)

    def quantile(self, probabilities: Floats) -> Floats:
        return self._model.quantile(probabilities)

    def moments(self) -> tuple[float, float]:
        return self.mean, self.sd**2

    def scaled(self, factor: float) -> Self:
        return self.changed(mean=self.mean * factor, sd=self.sd * factor)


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
        if not all(a < b for a, b in pairwise(self.values)):
            raise SettingError("prior.values", "'prior.values' must rise, as their probabilities do.")

    @cached_property
    def _knots(self) -> tuple[Floats, Floats]:
        shares, values = np.array(self.probabilities), np.array(self.values)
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

    def moments(self) -> tuple[float, float]:
        values = self.quantile(_NODES)
        mean = float(_WEIGHTS @ values)
        return mean, float(_WEIGHTS @ (values - mean) ** 2)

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


AmountPrior = LogLogistic | LogNormal | Moments | Quantiles | Empirical
