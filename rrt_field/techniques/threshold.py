"""What hidden, disclosed and switching share: a drawn amount, one yes or no, and one score."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, ClassVar, Literal

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.settings import shown_as
from rrt_field.errors import AnalysisError, SettingError
from rrt_field.techniques.amounts.grid import Grid, survival_on
from rrt_field.techniques.base import (
    Answer,
    AnswerKind,
    Asked,
    Draw,
    RandBelow,
    Response,
    Responses,
    Source,
    Technique,
)
from rrt_field.techniques.exposure import Exposure, in_bottom, in_top
from rrt_field.techniques.priors import AmountPrior, Distribution


@dataclass(frozen=True, repr=False)
class ThresholdDraw(Draw):
    """`amount` is None when it was drawn on paper and stays there."""

    amount: Decimal | None
    asked: Asked


class ThresholdTechnique(Technique, frozen=True, kw_only=True):
    answer_kind: ClassVar[AnswerKind] = "yes_no"

    lower: Annotated[float, shown_as("Lower bound", "Anyone below it counts as this amount.")]
    upper: Annotated[float, shown_as("Upper bound", "Anyone above it counts as this amount.")]
    step: Annotated[float, shown_as("Step", "Drawn amounts are multiples of it. Values count as rounded down.")] = 1
    prior: AmountPrior | None = None

    def __post_init__(self) -> None:
        if self.grid.size < 2:
            raise SettingError("step", "'step' leaves only one amount to draw. Use a smaller 'step' or wider bounds.")

    @cached_property
    def grid(self) -> Grid:
        return Grid(self.lower, self.upper, self.step)

    @property
    def bounds(self) -> tuple[float, float]:
        return self.lower, self.upper

    @property
    def uniform(self) -> bool:
        return True

    @property
    def sources(self) -> tuple[Source, ...]:
        return ("generator", "table", "booklet", "deck", "own") if self.uniform else ("generator", "table")

    @cached_property
    def probabilities(self) -> Floats:
        return np.full(self.grid.size, 1 / self.grid.size)

    @cached_property
    def prior_survival(self) -> Floats:
        if self.prior is None:
            raise AnalysisError("This method needs a 'prior' in the question.")
        return survival_on(self.grid, self.prior)

    @property
    def ticket_count(self) -> int:
        """A draw is one of this many equally likely tickets, numbered from 0."""
        return self.grid.size

    def amount_for(self, ticket: int) -> Decimal:
        return self.grid.amount(ticket)

    def asked_for(self, amount: Decimal | None, randbelow: RandBelow) -> Asked:
        raise NotImplementedError

    def draw(self, randbelow: RandBelow) -> ThresholdDraw:
        amount = self.amount_for(randbelow(self.ticket_count))
        return ThresholdDraw(amount, self.asked_for(amount, randbelow))

    def honest_answer(self, draw: Draw, value: Decimal) -> bool:
        assert isinstance(draw, ThresholdDraw) and draw.amount is not None
        return (value >= draw.amount) == (draw.asked == "at_least")

    def record(self, draw: Draw, answer: Answer | None) -> Response:
        assert isinstance(draw, ThresholdDraw)
        threshold = float(draw.amount) if self.records_threshold and draw.amount is not None else None
        return Response(answer, threshold, draw.asked if self.records_asked else None)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        if self.uniform:
            positions = rng.integers(self.grid.size, size=values.shape)
        else:
            positions = rng.choice(self.grid.size, size=values.shape, p=self.probabilities)
        return self.respond_at(values, self.grid.amounts[positions], rng)

    def respond_at(self, values: Floats, thresholds: Floats, rng: np.random.Generator) -> Responses:
        """The honest responses to these drawn amounts."""
        below = self._simulate_below(thresholds, rng)
        return Responses(
            ((values >= thresholds) != below).astype(float),
            thresholds if self.records_threshold else None,
            below if self.records_asked else None,
        )

    def _simulate_below(self, thresholds: Floats, rng: np.random.Generator) -> Bools:
        raise NotImplementedError

    def reached(self, responses: Responses) -> Floats:
        """A: 1 where the value is at least the threshold, whichever way it was asked."""
        assert responses.below is not None
        return np.where(responses.below, 1 - responses.answer, responses.answer)

    def positions(self, responses: Responses) -> Indices:
        """For each response, a position on the grid where c and p are the same as at its threshold."""
        return np.zeros(responses.answer.shape, dtype=np.intp)

    def centre(self, method: str) -> Floats:
        """The function c on the grid, which is what tells one method from another."""
        if method != "basic":
            raise AnalysisError(f"The method '{method}' has no fixed score for a {self.name} question.")
        return np.zeros(self.grid.size)

    def score(self, responses: Responses, method: str) -> Floats:
        return self.score_around(responses, self.centre(method))

    def score_around(self, responses: Responses, centre: Floats) -> Floats:
        """R = m + h·Σc + (h / p(Υ))·(A − c(Υ)), unbiased for any c that ignores this respondent's draw and answer."""
        at = self.positions(responses)
        reach = self.grid.width if self.uniform else self.step / self.probabilities[at]
        scores: Floats = self.lower + self.step * centre.sum() + reach * (self.reached(responses) - centre[at])
        return scores

    def two_scores(self, method: str) -> tuple[float, float] | None:
        return self.bounds if method == "basic" and self.uniform else None

    def target(self, truth: Distribution) -> tuple[float, float]:
        survival = survival_on(self.grid, truth)
        steps, squared_steps = float(survival.sum()), float(survival @ (2 * np.arange(self.grid.size) + 1))
        return self.lower + self.step * steps, self.step**2 * max(squared_steps - steps**2, 0)

    def targets(self, values: Floats) -> Floats:
        reached: Floats = np.r_[self.lower, self.grid.amounts][self.grid.reached(values)]
        return reached

    def score_variance(self, truth: Distribution, method: str) -> float:
        survival = survival_on(self.grid, truth)
        gap = survival - self.centre(method)
        squares = float(np.sum((survival * (1 - survival) + gap**2) / self.probabilities))
        return self.step**2 * max(squares - float(gap.sum()) ** 2, 0)

    def recorded_range(self) -> tuple[Floats, Floats]:
        """For each amount, the least and the greatest that the record leaves possible."""
        return self.grid.amounts[:1], self.grid.amounts[-1:]

    def exposure(self, truth: Distribution) -> Exposure:
        least, greatest = self.recorded_range()
        survival = survival_on(self.grid, truth)
        return Exposure(
            exact=0,
            top=float(np.sum(self.probabilities * survival * in_top(truth, least))),
            bottom=float(np.sum(self.probabilities * (1 - survival) * in_bottom(truth, greatest))),
        )

    def concentration(self, truth: Distribution) -> tuple[float, float]:
        """The paper's Γ and Γ̄: how far inside the bounds the values lie, and how far their mean does."""
        mean, variance = self.target(truth)
        of_mean = (mean - self.lower) * (self.upper - mean) / self.grid.width**2
        return max(of_mean - variance / self.grid.width**2, 0), of_mean

    def on_grid(self, grid: Grid) -> "ThresholdTechnique":
        """The same question with other bounds, and the settings that depend on them chosen afresh."""
        return self.changed(lower=grid.lower, upper=grid.upper, step=grid.step)

    @classmethod
    def keys_like(cls, prior: Distribution, like: Technique | None) -> dict[str, Any]:
        """The prior, with the bounds and wording of `like`, or else bounds that take in nearly everybody."""
        if isinstance(like, ThresholdTechnique):
            shared = [key for key in ("lower", "upper", "step", "wording") if key in cls.__struct_fields__]
            return {key: getattr(like, key) for key in shared if hasattr(like, key)} | {"prior": prior}
        grid = Grid.covering(prior)
        return {"lower": grid.lower, "upper": grid.upper, "step": grid.step, "prior": prior}


class WordedTechnique(ThresholdTechnique, frozen=True, kw_only=True):
    """A threshold technique whose wording does not depend on the amount."""

    wording: Annotated[
        Literal["at_least", "below", "mixed"],
        shown_as(
            "Way of asking",
            "Mixing the two cancels a habit of saying yes.",
            at_least="“At least …?”",
            below="“Lower than …?”",
            mixed="Either, by a fair coin",
        ),
    ] = "at_least"

    @property
    def records_asked(self) -> bool:
        return self.wording == "mixed"

    def asked_for(self, amount: Decimal | None, randbelow: RandBelow) -> Asked:
        if self.wording == "mixed":
            return "below" if randbelow(2) else "at_least"
        return self.wording

    def _simulate_below(self, thresholds: Floats, rng: np.random.Generator) -> Bools:
        if self.wording == "mixed":
            return rng.random(thresholds.shape) < 0.5
        return np.full(thresholds.shape, self.wording == "below")

    def reached(self, responses: Responses) -> Floats:
        if self.wording == "mixed":
            return super().reached(responses)
        return 1 - responses.answer if self.wording == "below" else responses.answer
