"""Warner's technique: a card says whether to answer about the statement or about its negation."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Self

from rrt_field.basics.settings import shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Shown, Technique
from rrt_field.techniques.cards import DrawsCards, require_chance
from rrt_field.techniques.decks import Deck, Face, Instruction, chance
from rrt_field.techniques.priors import Distribution, Share
from rrt_field.techniques.words import Phrase, Sentence
from rrt_field.techniques.yes_no import TruthOrOpposite


class Warner(DrawsCards, TruthOrOpposite, frozen=True, kw_only=True):
    name: ClassVar[str] = "warner"
    title: ClassVar[str] = "Warner's cards"
    advice: ClassVar[str] = (
        "For a yes/no item. Neither answer is an admission, but negations confuse, and it needs a large sample."
    )
    shows: ClassVar[Shown] = "statement"
    sentences: ClassVar[Mapping[str, Sentence]] = {
        **Technique.sentences,
        "text_negated": Sentence("Sentence on the other card", "The exact opposite of the first."),
    }

    truth: Annotated[float, shown_as("Chance of the statement", "Otherwise its negation. Not 0.5; 0.7 is usual.")]

    def __post_init__(self) -> None:
        require_chance("truth", self.truth)
        if abs(self.truth - 0.5) < 1e-6:
            raise SettingError("truth", "With 'truth' at 0.5 the answers say nothing. Use a number such as 0.7.")

    def check_sentences(self, given: Mapping[str, list[str]]) -> None:
        if len(given) == 1:
            raise SettingError("text_negated", "Give both 'text' and 'text_negated', one for each card, or neither.")

    @property
    def decks(self) -> tuple[Deck, ...]:
        truth = chance(self.truth)
        return (Deck.with_chances({Instruction.TRUTH: truth, Instruction.OPPOSITE: 1 - truth}),)

    def face_phrase(self, face: Face, deck: int) -> Phrase:
        return Phrase("card.second" if face is Instruction.OPPOSITE else "card.first")

    def procedure(self, method: str, unit: str) -> list[str]:
        return [
            f"By Warner's technique, a secret card put the statement, with probability {self.truth:g}, or "
            "else its opposite. Only the yes or no was recorded."
        ]

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        return (cls(truth=0.7, prior=prior), cls(truth=0.8, prior=prior)) if isinstance(prior, Share) else ()
