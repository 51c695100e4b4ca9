"""Forced response: a card says to answer yes, to answer no, or to tell the truth."""

from decimal import Decimal
from typing import Annotated, ClassVar, Self

import numpy as np

from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import plain, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Draw, Responses, Technique
from rrt_field.techniques.cards import DrawsCards
from rrt_field.techniques.decks import Deck, Face, Instruction, chance
from rrt_field.techniques.priors import Distribution, Share
from rrt_field.techniques.words import Phrase
from rrt_field.techniques.yes_no import YesNoTechnique


class Forced(DrawsCards, YesNoTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "forced"
    title: ClassVar[str] = "Forced response"
    advice: ClassVar[str] = (
        "For a yes/no item. More precise than Warner's cards, but some people will not say a yes that is not true of "
        "them, which lowers the estimate."
    )

    forced_yes: Annotated[float, shown_as("Chance of “say yes”", "With 0, every yes is an admission. 0.2 is usual.")]
    forced_no: Annotated[float, shown_as("Chance of “say no”", "With 0, every no is known to be true.")]

    def __post_init__(self) -> None:
        for key, probability in (("forced_yes", self.forced_yes), ("forced_no", self.forced_no)):
            if not 0 <= probability < 1:
                raise SettingError(key, f"'{key}' is a probability: use a number from 0 to below 1, such as 0.2.")
        if not 0 < self.forced_yes + self.forced_no <= 0.999:
            raise SettingError("forced_no", "'forced_yes' and 'forced_no' must add up to more than 0 and less than 1.")

    @property
    def decks(self) -> tuple[Deck, ...]:
        yes, no = chance(self.forced_yes), chance(self.forced_no)
        return (Deck.with_chances({Instruction.TRUTH: 1 - yes - no, Instruction.SAY_YES: yes, Instruction.SAY_NO: no}),)

    def honest_answer(self, draw: Draw, value: Decimal) -> bool:
        (face,) = draw.faces
        return bool(value) if face is Instruction.TRUTH else face is Instruction.SAY_YES

    def respond(self, values: Floats, rng: np.random.Generator) -> Responses:
        card = rng.random(values.shape)
        return Responses(np.where(card < self.forced_yes, 1.0, np.where(card >= 1 - self.forced_no, 0.0, values)))

    @property
    def promise(self) -> Phrase:
        if self.forced_yes and self.forced_no:
            return super().promise
        return Phrase("kept.card_one_sided", answer="common.no" if self.forced_yes else "common.yes")

    def face_phrase(self, face: Face, deck: int) -> Phrase:
        assert isinstance(face, Instruction)
        return Phrase(f"card.{face.value}")

    def procedure(self, method: str, unit: str) -> list[str]:
        return [
            "By forced response, a secret card told the respondent to say yes (probability "
            f"{self.forced_yes:g}), to say no ({self.forced_no:g}), or else to tell the truth."
        ]

    def score(self, responses: Responses, method: str) -> Floats:
        return (responses.answer - self.forced_yes) / (1 - self.forced_yes - self.forced_no)

    @property
    def variant(self) -> str:
        return f"yes {plain(self.forced_yes)}, no {plain(self.forced_no)}"

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        if not isinstance(prior, Share):
            return ()
        return cls(forced_yes=0.2, forced_no=0.1, prior=prior), cls(forced_yes=0.25, forced_no=0.25, prior=prior)
