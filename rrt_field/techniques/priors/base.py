"""What every prior can tell."""

from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import Settings

# Nodes for integrals over probability. Even steps in the log-odds crowd them into the tails, where quantiles are steep.
NODES = 1 / (1 + np.exp(-np.linspace(-30, 30, 4001)))
WEIGHTS = NODES * (1 - NODES) / np.sum(NODES * (1 - NODES))
LARGEST_COUNT = 100  # Whole numbers that spread no further than this are taken for counts.
_LANDMARKS = (0.25, 0.5, 0.75, 0.9)
_OUTER_LANDMARKS = (0.01, *_LANDMARKS, 0.95, 0.99, 0.999)
_LOW_LANDMARKS = (0.01, 0.1)


class Distribution(Settings, frozen=True, kw_only=True, tag_field="family"):
    title: ClassVar[str]

    def survival(self, amounts: Floats) -> Floats:
        """P(Y ≥ amount)."""
        raise NotImplementedError

    def quantile(self, probabilities: Floats) -> Floats:
        raise NotImplementedError

    def moments(self) -> tuple[float, float]:
        """The mean and the variance. A heavy tail can make either infinite."""
        values = self.quantile(NODES)
        mean = float(WEIGHTS @ values)
        return mean, float(WEIGHTS @ (values - mean) ** 2)

    def scaled(self, factor: float) -> Self:
        """The same belief with every value this many times as large."""
        raise NotImplementedError

    def landmarks(self) -> list[tuple[float, float]]:
        """A few shares with their quantiles. Low ones are added if only they show that values can be negative."""
        found = self._rounded_quantiles(_LANDMARKS)
        if found[0][1] == found[-1][1]:
            return self._rounded_quantiles(_OUTER_LANDMARKS)
        low = self._rounded_quantiles(_LOW_LANDMARKS)
        return [(share, value) for share, value in low if value < 0 <= found[0][1]] + found

    def _rounded_quantiles(self, shares: tuple[float, ...]) -> list[tuple[float, float]]:
        """So that no machine's last digit can show."""
        values = (float(f"{float(f'{value:.9g}'):.4g}") for value in self.quantile(np.array(shares)).tolist())
        return list(zip(shares, values, strict=True))

    @property
    def realistic(self) -> "Distribution":
        """What planning takes for the truth: the same belief, with a tail like those of real populations."""
        return self

    @property
    def counts(self) -> bool:
        """The values are known to be whole numbers."""
        return False

    def outside(self, lower: float, upper: float) -> tuple[float, float]:
        """The shares of values below `lower` and above `upper`."""
        not_below, above = self.survival(np.array([lower, np.nextafter(upper, np.inf)])).tolist()
        return 1 - not_below, above

    def beyond(self, lower: float, upper: float) -> tuple[float, float]:
        """By how much, on average over everybody, values fall short of `lower` and exceed `upper`."""
        short, over = self.outside(lower, upper)
        lowest = self.quantile(np.minimum(short * NODES, 1 - 1e-15))
        highest = self.quantile(np.minimum(1 - over * NODES, 1 - 1e-15))
        return (
            short * float(WEIGHTS @ np.maximum(lower - lowest, 0)),
            over * float(WEIGHTS @ np.maximum(highest - upper, 0)),
        )

    @cached_property
    def spread(self) -> float:
        """The width of the middle 90% of values or, if those are all alike, of nearly all."""
        low, high, least, greatest = self.quantile(np.array([0.05, 0.95, 1e-9, 1 - 1e-9])).tolist()
        return float(high - low or greatest - least)
