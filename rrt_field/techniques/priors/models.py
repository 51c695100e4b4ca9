"""Priors from a model with two or three parameters."""

import math
from functools import cached_property
from statistics import NormalDist
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import require_finite, require_positive, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.priors.base import Distribution

Scale = Annotated[float, shown_as("Scale", "The median, less the location.")]
Location = Annotated[float, shown_as("Location", "The least possible value.")]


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
        values: Floats = self.location + self.scale * np.exp(self.shape * _normal_quantile(probabilities))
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


def _normal_quantile(probabilities: Floats) -> Floats:
    """A few are all that open amounts need, and those keep scipy off the tablet's path."""
    if probabilities.size <= 10 and all(0 < share < 1 for share in probabilities.flat):
        return np.array([NormalDist().inv_cdf(share) for share in probabilities.flat]).reshape(probabilities.shape)
    from scipy.special import ndtri

    scores: Floats = ndtri(probabilities)
    return scores
