"""A practice round on a basket of apples, where the right answer is known and nothing is secret."""

from decimal import Decimal

from rrt_field.interview.records import PracticeRecord
from rrt_field.techniques.base import PRACTICE_RANGE, Answer, RandBelow, Technique

APPLES = Decimal(40)
MOST_APPLES = PRACTICE_RANGE
FORGIVEN_MISTAKES = 1  # With more, guessing yes or no would nearly always pass.


class Practice:
    """`verdict` is None until the current draw is answered, and then whether the answer was right.

    The first draw is shown once the respondent has `begun`, by stopping the drum or picking a card.
    """

    def __init__(self, real: Technique, randbelow: RandBelow) -> None:
        self.technique = real.for_practice()
        self.draws = [self.technique.draw(randbelow)]
        self.begun = False
        self.mistakes = 0
        self.verdict: bool | None = None
        self._randbelow = randbelow
        self._got_it = False

    @property
    def right_answer(self) -> Answer:
        value = Decimal(1) if self.technique.is_share else APPLES
        return self.technique.honest_answer(self.draws[-1], value)

    def begin(self) -> None:
        self.begun = True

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
