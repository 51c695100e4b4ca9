"""A practice round on a basket of apples, where the right answer is known and nothing is secret."""

from decimal import Decimal

from rrt_field.interview.records import PracticeRecord
from rrt_field.techniques.base import Answer, RandBelow, Technique
from rrt_field.techniques.cards import YesNoCardTechnique
from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.hidden import Hidden
from rrt_field.techniques.threshold import ThresholdTechnique, WordedTechnique

APPLES = Decimal(40)
MOST_APPLES = 100
FORGIVEN_MISTAKES = 1  # With more, guessing yes or no would nearly always pass.


def practice_technique(real: Technique) -> Technique:
    """The same task as the real question's, with small round numbers."""
    if isinstance(real, ThresholdTechnique):
        return Hidden(
            lower=0, upper=MOST_APPLES, wording=real.wording if isinstance(real, WordedTechnique) else "mixed"
        )
    if isinstance(real, Eriksson):
        return Eriksson(truth=0.5, cards=(10, 25, 70))
    if isinstance(real, Chaudhuri):
        return Chaudhuri(multipliers=(1, 2, 10), addends=(1, 5, 10))
    return real


class Practice:
    """`verdict` is None until the current draw is answered, and then whether the answer was right."""

    def __init__(self, real: Technique, randbelow: RandBelow) -> None:
        self.technique = practice_technique(real)
        self.draws = [self.technique.draw(randbelow)]
        self.mistakes = 0
        self.verdict: bool | None = None
        self._randbelow = randbelow
        self._got_it = False

    @property
    def right_answer(self) -> Answer:
        value = Decimal(1) if isinstance(self.technique, YesNoCardTechnique) else APPLES
        return self.technique.honest_answer(self.draws[-1], value)

    def draw_again(self) -> None:
        self.draws.append(self.technique.draw(self._randbelow))
        self.verdict = None

    def answer(self, answer: Answer) -> None:
        if self.verdict is None:
            self.verdict = answer == self.right_answer
            self._got_it |= self.verdict
            self.mistakes += not self._got_it

    def record(self) -> PracticeRecord:
        if self._got_it and self.mistakes <= FORGIVEN_MISTAKES:
            return PracticeRecord(result="passed", mistakes=self.mistakes)
        return PracticeRecord(result="failed" if self.mistakes else "skipped", mistakes=self.mistakes)
