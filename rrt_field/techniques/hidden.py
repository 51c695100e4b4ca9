"""The paper's first technique: only the answer is recorded."""

from typing import ClassVar, Self

from rrt_field.techniques.base import Technique
from rrt_field.techniques.priors import AmountPrior, Distribution
from rrt_field.techniques.threshold import WordedTechnique
from rrt_field.techniques.words import Phrase


class Hidden(WordedTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "hidden"
    title: ClassVar[str] = "Hidden amount"
    advice: ClassVar[str] = (
        "The safest: one yes or no is saved, and not the amount. It needs the largest sample, and gives only a mean."
    )

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.hidden_mixed" if self.records_asked else "kept.hidden")

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        return (cls(**cls.keys_like(prior, like)),) if isinstance(prior, AmountPrior) else ()
