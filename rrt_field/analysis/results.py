"""What the analysis gives back. No figure is ever NaN: one that cannot be had is None, and a warning says why."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Interval:
    """An estimate with its standard error and the ends of its 95% interval.

    With too few answers only `estimate` is known. Quantiles and shares of a distribution have ends but no `se`.
    """

    estimate: float
    se: float | None = None
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """The mean and total of one question, for everybody (`domain` is None) or for one domain.

    `n` counts answers and `missing` the eligible rows without one. For a yes/no item the mean is a share, and a choice
    question has an estimate for each `option`. `version` tells estimates apart when the question's meaning changed
    during fieldwork. `randomization_share` is the part of the mean's variance that the random draws cause; the rest
    comes from sampling. With a filter, `among` says whom the figures are about, unless they are about everybody, and
    `not_applicable` counts those who were not to be asked. `dont_know` counts those of the missing who said so.
    """

    question: str
    domain: str | None
    method: str
    n: int
    mean: Interval | None
    total: Interval | None
    warnings: tuple[str, ...]
    missing: int
    option: str | None
    version: str
    randomization_share: float | None = None
    among: str | None = None
    not_applicable: int = 0
    dont_know: int = 0


@dataclass(frozen=True, kw_only=True)
class Difference:
    """The mean of the domain `first` minus that of `second`."""

    question: str
    first: str
    second: str
    mean: Interval | None
    warnings: tuple[str, ...]
    option: str | None
    version: str
