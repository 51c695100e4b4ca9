"""The wording turns round above a set amount. The answer and the wording are recorded, and never the amount."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.settings import exact, plain, require_finite, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.base import survival_on
from rrt_field.techniques.amounts.grid import Grid
from rrt_field.techniques.amounts.rounding import nearest_multiple, round_unit
from rrt_field.techniques.base import Asked, RandBelow, Responses, Technique, Told
from rrt_field.techniques.priors import AmountPrior, Distribution
from rrt_field.techniques.threshold import ThresholdTechnique
from rrt_field.techniques.words import Phrase


class Switching(ThresholdTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "switching"
    title: ClassVar[str] = "Switching question"
    advice: ClassVar[str] = (
        "The amount stays secret, and the record shows only which side of one set amount it was on. With a prior and "
        "that amount near the median, it is more precise than a hidden amount."
    )
    told_after_paper: ClassVar[Told | None] = "side"

    switch_at: Annotated[float, shown_as("Switch at (T)", "Above it, the question turns to “lower than”.")]

    def __post_init__(self) -> None:
        super().__post_init__()
        require_finite("switch_at", self.switch_at)
        if not self.grid.amount(0) <= exact(self.switch_at) < exact(self.grid.upper):
            raise SettingError(
                "switch_at",
                f"'switch_at' ({plain(self.switch_at)}) must lie inside the bounds. Use an amount from "
                f"{self.grid.amount(0):f} to {self.grid.amount(self.grid.size - 2):f}.",
            )

    @property
    def records_asked(self) -> bool:
        return True

    @property
    def methods(self) -> tuple[str, ...]:
        return ("basic", "switching", "fitted") if self.prior is None else ("basic", "switching", "branch", "fitted")

    @property
    def default_method(self) -> str:
        return "basic" if self.prior is None else "branch"

    @cached_property
    def above_switch(self) -> Bools:
        return self.grid.amounts > self.switch_at

    def asked_for(self, amount: Decimal | None, randbelow: RandBelow) -> Asked:
        assert amount is not None
        return "below" if amount > exact(self.switch_at) else "at_least"

    def _simulate_below(self, thresholds: Floats, rng: np.random.Generator) -> Bools:
        return np.greater(thresholds, self.switch_at)

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.switching", amount=exact(self.switch_at))

    @property
    def _asked_in_words(self) -> str:
        return f"{super()._asked_in_words} or, for amounts above {exact(self.switch_at):,f}, lower than it"

    @property
    def recorded_places(self) -> Floats:
        places, above = np.cumsum(self.probabilities) - self.probabilities / 2, self.above_switch
        halves: Floats = np.where(above, places[above].mean(), places[~above].mean())
        return halves

    def knots(self, answers: int) -> tuple[int, Indices, Floats]:
        return 2, np.zeros(self.grid.size, dtype=np.intp), self.above_switch.astype(float)

    def positions(self, responses: Responses) -> Indices:
        assert responses.below is not None
        return np.where(responses.below, self.grid.size - 1, 0)

    def centre(self, method: str) -> Floats:
        above = self.above_switch
        if method == "switching":
            return above.astype(np.float64)
        if method == "branch":
            means = np.array([self.prior_survival[~above].mean(), self.prior_survival[above].mean()], dtype=np.float64)
            return means[above.astype(np.intp)]
        return super().centre(method)

    def recorded_range(self) -> tuple[Floats, Floats]:
        amounts, above = self.grid.amounts, self.above_switch
        return np.where(above, amounts[above][0], amounts[0]), np.where(above, amounts[-1], amounts[~above][-1])

    @property
    def variant(self) -> str:
        return f"T {exact(self.switch_at):,f}"

    def on_grid(self, grid: Grid) -> "Switching":
        switch_at = self.switch_at if self.prior is None else best_switch(grid, self.prior)
        return self.changed(lower=grid.lower, upper=grid.upper, step=grid.step, switch_at=switch_at)

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        if not isinstance(prior, AmountPrior):
            return ()
        keys = cls.keys_like(prior, like)
        return (cls(**keys, switch_at=best_switch(Grid(keys["lower"], keys["upper"], keys.get("step", 1)), prior)),)


def best_switch(grid: Grid, prior: Distribution) -> float:
    """The roundest T at which the variance of `branch` is within half a percent of its least."""
    sums = np.cumsum(survival_on(grid, prior))
    below, above, count = sums[:-1], sums[-1] - sums[:-1], np.arange(1, grid.size)
    variances = np.maximum(sums[-1] - below**2 / count - above**2 / (grid.size - count), 0)
    best = float(grid.amounts[np.argmin(variances)])
    unit = round_unit(grid.width / 10, leading=(1,))
    while unit > grid.step:
        rounded = np.array([nearest_multiple(best, unit)])
        inside = grid.holds(rounded)[0] and rounded[0] < grid.upper
        if inside and variances[grid.positions(rounded)[0]] <= 1.005 * variances.min():
            return float(rounded[0])
        unit /= 10
    return best
