"""What every technique provides."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar, Literal, Self

import msgspec
import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.basics.settings import Settings
from rrt_field.techniques.exposure import Exposure
from rrt_field.techniques.priors import Distribution

Asked = Literal["at_least", "below"]
AnswerKind = Literal["yes_no", "number", "choice"]
Source = Literal["generator", "table", "booklet", "deck", "own"]

Answer = bool | float | str
"""Yes or no, a number, or the value of a choice."""

RandBelow = Callable[[int], int]
"""A uniform whole number below its argument. Live draws pass `secrets.randbelow`."""


@dataclass(frozen=True, repr=False)
class Draw:
    """What chance gave one respondent. It has no repr of its content, so that no log or traceback can show it."""


class Response(msgspec.Struct, frozen=True, omit_defaults=True):
    """All that may be kept of one draw and its answer. `answer` is as given, and None for a refusal."""

    answer: Answer | None = None
    threshold: float | None = None
    asked: Asked | None = None

    def __repr__(self) -> str:
        return "Response(…)"


@dataclass(frozen=True)
class Responses:
    """Responses as arrays of one shape, none of them missing.

    `answer` is as given: 1 for yes and 0 for no, the number, or the position of the choice. `threshold` is read only
    where the technique records it, and `below` only where it records the wording.
    """

    answer: Floats
    threshold: Floats | None = None
    below: Bools | None = None


class Technique(Settings, frozen=True, kw_only=True):
    name: ClassVar[str]
    title: ClassVar[str]
    advice: ClassVar[str]
    answer_kind: ClassVar[AnswerKind]
    records_threshold: ClassVar[bool] = False

    @property
    def records_asked(self) -> bool:
        return False

    @property
    def sources(self) -> tuple[Source, ...]:
        """The ways of drawing that give this technique's exact probabilities. None: the question is asked openly."""
        return ()

    @property
    def methods(self) -> tuple[str, ...]:
        return ("basic",)

    @property
    def default_method(self) -> str:
        return "basic"

    @property
    def bounds(self) -> tuple[float, float] | None:
        """The range in which the population mean of the score must lie, if there is one."""
        return None

    def draw(self, randbelow: RandBelow) -> Draw:
        return Draw()

    def honest_answer(self, draw: Draw, value: Decimal) -> Answer:
        """What a respondent with this true value says. For a yes/no item the value is 1 or 0."""
        raise NotImplementedError

    def record(self, draw: Draw, answer: Answer | None) -> Response:
        return Response(answer)

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        """Simulate `draw`, `honest_answer` and `record` for many true values at once."""
        raise NotImplementedError

    def score(self, responses: Responses, method: str) -> Floats:
        """An unbiased stand-in for each respondent's value."""
        raise NotImplementedError

    def noise(self, scores: Floats) -> Floats | None:
        """An unbiased estimate of each score's randomization variance, or None where there is none."""
        return None

    def two_scores(self, method: str) -> tuple[float, float] | None:
        """The lower and the higher score, if the method gives only two."""
        return None

    @property
    def belief(self) -> Distribution | None:
        """The prior, if the technique takes one and has one."""
        return getattr(self, "prior", None)

    @property
    def variant(self) -> str:
        """A few words on the settings that matter most, for tables that compare techniques."""
        return ""

    @classmethod
    def proposals(cls, prior: Distribution, like: "Technique | None") -> tuple[Self, ...]:
        """Good settings for this prior, the best first, keeping what they can of `like`. Empty if it does not suit."""
        return ()

    def target(self, truth: Distribution) -> tuple[float, float]:
        """The mean and variance, in a population like `truth`, of the value for which the score is unbiased."""
        return truth.moments()

    def targets(self, values: Floats) -> Floats:
        """The expected score of each true value."""
        return values

    def score_variance(self, truth: Distribution, method: str) -> float:
        """The variance of one respondent's score, sampling included."""
        raise NotImplementedError

    def exposure(self, truth: Distribution) -> Exposure:
        raise NotImplementedError
