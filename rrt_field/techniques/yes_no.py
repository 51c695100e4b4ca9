"""What the techniques for a yes/no item share."""

from decimal import Decimal
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import plain
from rrt_field.techniques.base import AnswerKind, Draw, Responses, Technique
from rrt_field.techniques.decks import Instruction
from rrt_field.techniques.exposure import Exposure, yes_no_exposure
from rrt_field.techniques.priors import Distribution, Share


class YesNoTechnique(Technique, frozen=True, kw_only=True):
    answer_kind: ClassVar[AnswerKind] = "yes_no"
    is_share: ClassVar[bool] = True
    prior_families: ClassVar[tuple[type[Distribution], ...]] = (Share,)
    subject_hint: ClassVar[str] = "A whole statement, such as “I have an unpaid debt”."

    prior: Share | None = None

    @property
    def bounds(self) -> tuple[float, float]:
        return 0, 1

    def noise(self, scores: Floats) -> Floats:
        return scores * (scores - 1)

    def _scores_of_no_and_yes(self) -> list[float]:
        scores: list[float] = self.score(Responses(np.array([0.0, 1.0])), self.default_method).tolist()
        return scores

    def two_scores(self, method: str) -> tuple[float, float]:
        low, high = sorted(self._scores_of_no_and_yes())
        return low, high

    def score_variance(self, truth: Distribution, method: str) -> float:
        (low, high), (share, _) = self.two_scores(method), truth.moments()
        return (share - low) * (high - share)

    def exposure(self, truth: Distribution) -> Exposure:
        # The score is unbiased, which fixes the chance of a yes for each true value.
        no, yes = self._scores_of_no_and_yes()
        return yes_no_exposure(truth.moments()[0], (1 - no) / (yes - no), -no / (yes - no))


class TruthOrOpposite(YesNoTechnique, frozen=True, kw_only=True):
    """Warner's design: the answer is the truth with the chance `truth`, and else its opposite."""

    if TYPE_CHECKING:  # Each technique declares the key itself, with its own label and place in the designer.
        truth: float

    def honest_answer(self, draw: Draw, value: Decimal) -> bool:
        return bool(value) == (draw.faces[0] is Instruction.TRUTH)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        return Responses(np.where(rng.random(values.shape) < self.truth, values, 1 - values))

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - (1 - self.truth)) / (2 * self.truth - 1)

    @property
    def variant(self) -> str:
        return f"truth {plain(self.truth)}"
