"""Are the answers to two statements the same? One of them has a known chance, so nothing need be drawn."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Self

from rrt_field.basics.settings import Text, shown_as
from rrt_field.errors import SettingError
from rrt_field.techniques.base import Draw, RandBelow, Shown, Technique
from rrt_field.techniques.cards import require_chance
from rrt_field.techniques.decks import Instruction, chance
from rrt_field.techniques.priors import Distribution, Share
from rrt_field.techniques.words import Phrase, Sentence
from rrt_field.techniques.yes_no import TruthOrOpposite

_BORN_EARLY = "My mother was born in January, February or March"


class Crosswise(TruthOrOpposite, frozen=True, kw_only=True):
    """Where the other statement is true, "same" means yes, and elsewhere no. That is Warner's design."""

    name: ClassVar[str] = "crosswise"
    title: ClassVar[str] = "Crosswise"
    advice: ClassVar[str] = (
        "For a yes/no item, with no cards: are the answers to two statements the same? Neither answer is an admission, "
        "but guessing pulls the estimate towards 50%, and it needs a large sample."
    )
    sentences: ClassVar[Mapping[str, Sentence]] = {}
    yes_no_words: ClassVar[tuple[str, str]] = ("same", "different")
    shows: ClassVar[Shown] = "pair"

    other_statement: Annotated[
        Text, shown_as("Other statement", "Unrelated, unknown to the office, and used in no other question.")
    ]
    truth: Annotated[float, shown_as("Chance that it is true", "Not 0.5. Three months of birth have about 0.25.")]

    def __post_init__(self) -> None:
        if not self.covers:
            raise SettingError("other_statement", f"'other_statement' is empty. Write one such as \"{_BORN_EARLY}\".")
        require_chance("truth", self.truth)
        if abs(self.truth - 0.5) < 1e-6:
            raise SettingError("truth", "With 'truth' at 0.5 the answers say nothing. Use a rarer statement.")

    @property
    def covers(self) -> frozenset[str]:
        statements = [self.other_statement] if isinstance(self.other_statement, str) else self.other_statement.values()
        return frozenset(" ".join(each.casefold().split()).rstrip(".") for each in statements) - {""}

    def draw(self, randbelow: RandBelow) -> Draw:
        """Only a simulated respondent needs this. A real one knows whether the other statement is true."""
        truth = chance(self.truth)
        holds = randbelow(truth.denominator) < truth.numerator
        return Draw(faces=(Instruction.TRUTH if holds else Instruction.OPPOSITE,))

    @property
    def promise(self) -> Phrase:
        return Phrase("kept.crosswise")

    @property
    def standard_sentence(self) -> str:
        return "question.crosswise"

    def procedure(self, method: str, unit: str) -> list[str]:
        return [
            "By the crosswise model, the respondent said only whether their answers to the statement and to "
            f"“{self.other_statement}” were the same. That one is taken to be true with probability {self.truth:g}."
        ]

    @classmethod
    def proposals(cls, prior: Distribution, like: Technique | None) -> tuple[Self, ...]:
        return (cls(other_statement=_BORN_EARLY, truth=0.25, prior=prior),) if isinstance(prior, Share) else ()
