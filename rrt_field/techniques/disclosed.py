"""The answer and the drawn amount are both recorded."""

from decimal import Decimal
from functools import cached_property
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from numpy.typing import NDArray

from rrt_field.basics.arrays import Floats, Indices
from rrt_field.basics.settings import plain, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.grid import Grid
from rrt_field.techniques.base import Responses, Technique, Told
from rrt_field.techniques.priors import AmountPrior, Distribution
from rrt_field.techniques.threshold import WordedTechnique
from rrt_field.techniques.words import Phrase

DEFAULT_ALPHA = 0.5
_KNOTS_PER_CUBE_ROOT = 1.4
UNIFORM_SHARE = 0.2  # Bounds the damage of a wrong prior.
TUNED_TICKETS = 10**15  # Whole tickets make the digit table exact, and move no probability by more than 10⁻¹⁵.


class Disclosed(WordedTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "disclosed"
    title: ClassVar[str] = "Disclosed amount"
    advice: ClassVar[str] = (
        "The most precise of the yes-or-no techniques, and the only one that gives a median. The amount is saved, so "
        "a yes to a high one shows a high value."
    )
    records_threshold: ClassVar[bool] = True
    told_after_paper: ClassVar[Told | None] = "amount"

    alpha: Annotated[float | None, shown_as("α", "Leave it empty if there is a prior: that is more precise.")] = None
    thresholds: Annotated[
        Literal["uniform", "tuned"],
        shown_as(
            "Drawn amounts",
            "Tuned amounts are more precise, but cannot be drawn on paper or with dice.",
            uniform="All equally likely",
            tuned="Tuned to the prior",
        ),
    ] = "uniform"

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.alpha is not None and not 0 <= self.alpha <= 1:
            raise SettingError("alpha", "'alpha' must lie between 0 and 1. The planner finds the best value.")
        if self.thresholds == "tuned" and self.prior is None:
            raise SettingError("thresholds", "Tuned 'thresholds' need a 'prior'. Add one, or use \"uniform\".")
        if self.thresholds == "tuned" and not self._spread.any():
            raise SettingError("prior", "The 'prior' puts nobody between the bounds. Change it or the bounds.")

    @property
    def uniform(self) -> bool:
        return self.thresholds == "uniform"

    @property
    def methods(self) -> tuple[str, ...]:
        return ("basic", "alpha", "fitted") if self.prior is None else ("basic", "alpha", "curve", "fitted")

    @property
    def default_method(self) -> str:
        return "curve" if self.alpha is None and self.prior is not None else "alpha"

    @cached_property
    def _spread(self) -> Floats:
        return np.sqrt(self.prior_survival * (1 - self.prior_survival))

    @cached_property
    def ticket_ends(self) -> NDArray[np.int64]:
        """For each amount, the first ticket that belongs to the next one."""
        if self.uniform:
            return np.arange(1, self.grid.size + 1)
        wanted = (1 - UNIFORM_SHARE) * self._spread / self._spread.sum() + UNIFORM_SHARE / self.grid.size
        tickets = np.floor(wanted * TUNED_TICKETS).astype(np.int64)
        each, extra = divmod(TUNED_TICKETS - int(tickets.sum()), self.grid.size)
        return np.cumsum(tickets + each + (np.arange(self.grid.size) < extra))

    @cached_property
    def probabilities(self) -> Floats:
        return np.diff(self.ticket_ends, prepend=0) / self.ticket_count

    @property
    def ticket_count(self) -> int:
        return self.grid.size if self.uniform else TUNED_TICKETS

    def amount_for(self, ticket: int) -> Decimal:
        return self.grid.amount(ticket if self.uniform else int(np.searchsorted(self.ticket_ends, ticket, "right")))

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.disclosed")

    @property
    def recorded_places(self) -> Floats:
        return np.cumsum(self.probabilities) - self.probabilities / 2

    def places_in_draw(self, thresholds: Floats, within: Floats) -> Floats:
        at = self.grid.positions(thresholds)
        return np.cumsum(self.probabilities)[at] - within * self.probabilities[at]

    def knots(self, answers: int) -> tuple[int, Indices, Floats]:
        knots = min(self.grid.size, max(2, round(_KNOTS_PER_CUBE_ROOT * answers ** (1 / 3))))
        drawn = np.cumsum(self.probabilities)
        place = (drawn - drawn[0]) / (drawn[-1] - drawn[0]) * (knots - 1)
        left = np.minimum(place.astype(np.intp), knots - 2)
        return knots, left, place - left

    def rough_noise(self, responses: Responses, scores: Floats, near: float) -> Floats:
        """(R − near)² less a score for (Y − near)². Any `near` will do, and the mean is the steadiest."""
        amounts, step = self.grid.amounts, self.step
        rise, expected = step * (2 * (amounts - near) - step), amounts <= near
        at = self.positions(responses)
        surprise = (rise / self.probabilities)[at] * (self.reached(responses) - expected[at])
        noise: Floats = (scores - near) ** 2 - ((self.grid.lower - near) ** 2 + rise[expected].sum() + surprise)
        return noise

    def positions(self, responses: Responses) -> Indices:
        assert responses.threshold is not None
        return self.grid.positions(responses.threshold)

    def centre(self, method: str) -> Floats:
        if method == "alpha":
            alpha = DEFAULT_ALPHA if self.alpha is None else self.alpha
            return -2 * alpha * (self.grid.amounts - self.lower) / self.grid.width
        return self.prior_survival if method == "curve" else super().centre(method)

    def recorded_range(self) -> tuple[Floats, Floats]:
        return self.grid.amounts, self.grid.amounts

    @property
    def variant(self) -> str:
        parts = ("" if self.uniform else "tuned", "" if self.alpha is None else f"α {plain(self.alpha)}")
        return ", ".join(filter(None, parts))

    def _with_best_alpha(self, prior: Distribution) -> Self:
        return self.changed(alpha=round(3 * self.concentration(prior)[0], 2))

    def on_grid(self, grid: Grid) -> "Disclosed":
        moved = self.changed(lower=grid.lower, upper=grid.upper, step=grid.step)
        return moved if self.alpha is None or self.prior is None else moved._with_best_alpha(self.prior)

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        if not isinstance(prior, AmountPrior):
            return ()
        uniform = cls(**cls.keys_like(prior, like))
        tuned = (uniform.changed(thresholds="tuned"),) if uniform._spread.any() else ()
        return uniform, *tuned, uniform._with_best_alpha(prior)
