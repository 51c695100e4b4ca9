"""Move the weights as little as will make them reach the population's totals (Deville and Särndal, 1992).

Each weight is multiplied by exp(x·λ) in raking, and by 1 + x·λ in linear calibration, where x holds the row's
contributions to the totals. Rows alike in x move together, so the work is done on such cells.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations_with_replacement

import numpy as np

from rrt_field.analysis.design.margins import Margin, cells_of, merging_advice, settled
from rrt_field.analysis.design.variance import DesignVariance
from rrt_field.analysis.grouping import ratio, sums
from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.errors import AnalysisError

_MOST_STEPS, _MOST_HALVINGS = 60, 40
_CLOSE, _CLOSE_ENOUGH = 1e-13, 1e-9
_ALL = slice(None)
_ALIASED = 1e-11
_VANISHING = 1e-7  # Raking reaches totals that leave no room for some rows only by taking all their weight.


class _Columns:
    """The matrix x, a row for each cell, which is never laid out."""

    def __init__(self, margins: tuple[Margin, ...]) -> None:
        self.margins = margins
        self.totals = np.concatenate([margin.totals for margin in margins])
        ends = list(accumulate(len(margin.totals) for margin in margins))
        self.spans = [slice(end - len(margin.totals), end) for margin, end in zip(margins, ends, strict=True)]

    def reached(self, weights: Floats) -> Floats:
        return np.concatenate([margin.reached(weights) for margin in self.margins])

    def times(self, multipliers: Floats) -> Floats:
        found = np.zeros(len(self.margins[0].codes))
        for margin, span in zip(self.margins, self.spans, strict=True):
            found += multipliers[span][margin.codes] * (1 if margin.amounts is None else margin.amounts)
        return found

    def inverse(self, weights: Floats) -> Floats:
        """Of x'Wx. It is a generalised one, since the counts of every column add up to the same."""
        gram = np.empty((len(self.totals), len(self.totals)))
        for (one, rows), (other, columns) in combinations_with_replacement(
            zip(self.margins, self.spans, strict=True), 2
        ):
            products = weights
            for amounts in (one.amounts, other.amounts):
                products = products if amounts is None else products * amounts
            shape = len(one.totals), len(other.totals)
            block = sums(one.codes * shape[1] + other.codes, products, shape[0] * shape[1]).reshape(shape)
            gram[rows, columns], gram[columns, rows] = block, block.T
        scale = ratio(np.ones(len(gram)), np.sqrt(np.diag(gram)))
        scales = np.outer(scale, scale)
        inverse: Floats = np.linalg.pinv(gram * scales, _ALIASED, hermitian=True) * scales
        return inverse

    def place(self, position: int) -> tuple[Margin, int]:
        found = zip(self.margins, self.spans, strict=True)
        return next((margin, position - span.start) for margin, span in found if position < span.stop)


@dataclass(frozen=True, eq=False, repr=False)
class Calibration:
    """`factors` multiply the `starting_weights` of the design's rows. `counted` are the rows that the totals count.

    `terms` is the number of totals that do not follow from the others. `growth` is the population by the
    totals, over that by the weights.
    """

    starting_weights: Floats
    factors: Floats
    counted: Bools
    margins: tuple[Margin, ...]
    terms: int
    growth: float
    _columns: _Columns
    _cell: Indices
    _cell_factors: Floats
    _weights: Floats
    _inverse: Floats

    def residuals(self, weighted_values: Floats, rows: Indices | slice, out: Floats) -> Floats:
        """What is left of the values in these `rows`, and of zeros elsewhere, after regression on x.

        Only that part varies from sample to sample.
        """
        own = weighted_values[rows]
        totals = ratio(sums(self._cell[rows], own, len(self._cell_factors)), self._cell_factors)
        fitted = self._columns.times(self._inverse @ self._columns.reached(totals))
        (-fitted).take(self._cell, out=out, mode="clip")
        out *= self._weights
        out[rows] += own
        return out

    @property
    def furthest(self) -> tuple[Margin, int]:
        """The total that asks most of the weights."""
        base = sums(self._cell, self.starting_weights, len(self._cell_factors))
        return _furthest(self._columns, base)


def calibrate(margins: tuple[Margin, ...], weights: Floats, population: float | None, *, raking: bool) -> Calibration:
    """Rows with no weight take no part. Raises `AnalysisError`, naming the cause, if the totals cannot be reached."""
    counted = weights > 0
    rows = np.flatnonzero(counted)
    margins = tuple(settled(margin.of_rows(rows), weights[rows], population) for margin in margins)
    cell = np.zeros(len(weights), dtype=np.intp)
    cell[rows] = cells_of(margins)
    example = np.zeros(cell.max() + 1, dtype=np.intp)
    example[cell[rows]] = np.arange(len(rows))
    columns, base = _Columns(tuple(margin.of_rows(example) for margin in margins)), sums(cell, weights, 0)
    start = 1.0 if population is None else population / base.sum()
    inverse = columns.inverse(base)
    factors = start + columns.times(inverse @ (columns.totals - columns.reached(base * start)))
    factors += columns.times(inverse @ (columns.totals - columns.reached(base * factors)))  # Mends the rounding.
    _refuse_ties(columns, base, factors)
    if raking:
        factors = start * _raked(columns, base * start)
    own = np.where(counted, factors[cell], 1)
    terms = len(columns.totals) - max(0, sum(margin.amounts is None for margin in margins) - 1)
    return Calibration(weights, own, counted, margins, terms, start, columns, cell, factors, weights * own, inverse)


def _misses(columns: _Columns, base: Floats, factors: Floats) -> Floats:
    """How far each total is from being reached, in parts of its size."""
    own = (abs(each.totals) if each.amounts is None else [base @ abs(each.amounts)] for each in columns.margins)
    sizes = np.maximum(np.concatenate(list(own)), abs(columns.totals))
    return ratio(abs(columns.totals - columns.reached(base * factors)), sizes)


def _refuse_ties(columns: _Columns, base: Floats, linear_factors: Floats) -> None:
    """Linear calibration fails only where the answers tie some totals together, and those contradict each other."""
    misses = _misses(columns, base, linear_factors)
    if misses.max() <= 100 * _CLOSE_ENOUGH:
        return
    worst: dict[str, tuple[Margin, int]] = {}
    for position in np.argsort(-misses, kind="stable")[: np.count_nonzero(misses > misses.max() / 1000)].tolist():
        margin, code = columns.place(position)
        worst.setdefault(margin.name, (margin, code))
    terms = " and ".join(margin.term(code) for margin, code in worst.values())
    raise AnalysisError(
        f"The totals disagree with the answers: no weights can reach {'both ' * (len(worst) == 2)}{terms}, since "
        f"those who answered do not vary enough in them. {merging_advice(*next(iter(worst.values())))}"
    )


def _raked(columns: _Columns, base: Floats) -> Floats:
    """Newton's method on the convex dual, with the step halved until it gains."""
    logs = np.zeros(len(base))
    for _ in range(_MOST_STEPS):
        weights = base * np.exp(logs)
        if _misses(columns, base, np.exp(logs)).max() < _CLOSE:
            break
        step = columns.inverse(weights) @ (columns.totals - columns.reached(weights))
        change, pull = columns.times(step), step @ columns.totals
        lengths = min(1, 5 / (abs(change).max() or 1)) / 2.0 ** np.arange(_MOST_HALVINGS)
        slack = 1e-15 * weights.sum()
        length = next((each for each in lengths if weights @ np.expm1(each * change) - each * pull <= slack), 0)
        if not length:
            break
        logs += length * change
    factors: Floats = np.exp(logs)
    if _misses(columns, base, factors).max() > _CLOSE_ENOUGH or factors.min() < _VANISHING:
        margin, code = _furthest(columns, base)
        raise AnalysisError(
            f"Raking does not converge: no positive weights reach all the totals. Furthest from its total is "
            f"{margin.term(code)}. {merging_advice(margin, code)}"
        )
    return factors


def _furthest(columns: _Columns, base: Floats) -> tuple[Margin, int]:
    """By the ratio of a count to the sample's, and for a sum by the standard deviations between them."""
    counts = [margin.totals.sum() for margin in columns.margins if margin.amounts is None]
    shares, population, distances = base / base.sum(), next(iter(counts), base.sum()), []
    for margin in columns.margins:
        wanted, found = margin.totals / population, margin.reached(shares)
        if margin.amounts is None:
            distances.append(abs(np.log(wanted / found)))
        else:
            distances.append(ratio(2 * abs(wanted - found), np.sqrt(shares @ (margin.amounts - found) ** 2)))
    return columns.place(int(np.argmax(np.concatenate(distances))))


class CalibratedVariance:
    """As `DesignVariance`, from each domain's residuals. Those reach every row, so the domains take turns."""

    def __init__(self, whole: DesignVariance, calibration: Calibration, domain: Indices, domains: int) -> None:
        self._whole, self._calibration, self._residuals = whole, calibration, np.empty(len(domain))
        self._rows: Sequence[Indices | slice] = [_ALL]
        if domains > 1:
            order = np.argsort(domain.astype(np.min_scalar_type(domains)), kind="stable")
            self._rows = np.split(order, np.cumsum(np.bincount(domain, minlength=domains))[:-1])
        self._last: tuple[Floats, Floats] | None = None

    def of(self, weighted_values: Floats) -> Floats:
        variances: Floats = self._moments(weighted_values)[0]
        return variances

    def skewness(self, weighted_values: Floats) -> Floats:
        skews: Floats = self._moments(weighted_values)[1]
        return skews

    def with_skewness(self, weighted_values: Floats, rows: Indices | slice = _ALL) -> tuple[float, float]:
        return self._whole.with_skewness(self._calibration.residuals(weighted_values, rows, self._residuals))

    def _moments(self, values: Floats) -> Floats:
        if self._last is None or not np.array_equal(self._last[0], values):
            found = [self.with_skewness(values, rows) if values[rows].any() else (0, 0) for rows in self._rows]
            self._last = values.copy(), np.array(found, dtype=float).T
        return self._last[1]
