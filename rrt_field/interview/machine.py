"""The hand-over from its first screen to its last. Each part is on disk before the next begins."""

import secrets
import time
from enum import Enum, auto

from rrt_field.interview.practice import Practice
from rrt_field.interview.records import ClosingRecord, Journal, Trust
from rrt_field.interview.round import Clock, OutOfTurnError, Round, Stage
from rrt_field.study.model import Question
from rrt_field.techniques.base import RandBelow


class Part(Enum):
    EXPLANATION = auto()
    PRACTICE = auto()
    QUESTION = auto()
    CLOSING = auto()
    FINISHED = auto()
    STOPPED = auto()


class Interview:
    """Begins, or resumes at the first unanswered of its `questions`: the respondent's own that no filter skips.

    A step that writes may raise `StoreError`. The interview then stays as it was, and the step may be taken again.
    """

    def __init__(
        self,
        journal: Journal,
        language: str,
        *,
        randbelow: RandBelow = secrets.randbelow,
        clock: Clock = time.monotonic,
    ) -> None:
        self.study = journal.study
        self.language = language
        self._journal, self._randbelow, self._clock = journal, randbelow, clock
        self._practice: Practice | None = None
        self._round: Round | None = None

        progress, settings = journal.progress(), self.study.interview
        self.questions = [
            each for each in self.study.questions if not each.by_interviewer and each.id not in progress.skipped
        ]
        self.first_drawn = next((each for each in self.questions if each.technique.sources), None)
        self._questions = [each for each in self.questions if each.id not in progress.answered]
        fresh = not (self._questions != self.questions or any(progress.draws.values()) or progress.practised)
        self._voided = dict(progress.draws)
        practises = settings.practice and self.first_drawn is not None  # The practice then does the explaining.
        self._parts = [
            *[Part.EXPLANATION] * (fresh and settings.explanation and not practises and bool(self._questions)),
            *[Part.PRACTICE] * (fresh and practises),
            *[Part.QUESTION] * len(self._questions),
            *[Part.CLOSING] * (settings.closing_question and not progress.closed),
            Part.FINISHED,
        ]
        self._advance()

    @property
    def over(self) -> bool:
        return self.part in (Part.FINISHED, Part.STOPPED)

    @property
    def first_question(self) -> Question:
        """While the explanation shows: the one that follows it."""
        return self._questions[0]

    @property
    def practice(self) -> Practice:
        if self._practice is None:
            raise OutOfTurnError("No practice is under way.")
        return self._practice

    @property
    def round(self) -> Round:
        if self._round is None:
            raise OutOfTurnError("No question is under way.")
        return self._round

    def end_explanation(self) -> None:
        self._require(self.part is Part.EXPLANATION)
        self._advance()

    def end_practice(self) -> None:
        self._journal.save(self.practice.record())
        self._advance()

    def confirm(self) -> None:
        self._require(self.round.stage is Stage.CONFIRM)
        self._journal.save(self.round.record(self.language))
        self._advance()

    def close(self, trust: Trust | None) -> None:
        self._require(self.part is Part.CLOSING)
        self._journal.save(ClosingRecord(trust=trust))
        self._advance()

    def change_hands(self) -> None:
        """Spoken answers: the tablet has come back for the answer, or has reached whoever begins the next part."""
        if self._round is not None and self._round.stage is Stage.HAND_BACK:
            self._round.proceed()
        elif self._round is not None:
            self._round.began = self._clock()

    def stop(self) -> None:
        """Break off. A draw that was not answered is forgotten, and counts as void if the interview is resumed."""
        if not self.over:
            self._parts = [Part.STOPPED]
            self._advance()

    def _advance(self) -> None:
        if self._round is not None:
            self._round.wipe()
        self._round = self._practice = None
        self.part: Part = self._parts.pop(0)
        if self.part is Part.PRACTICE and self.first_drawn is not None:
            self._practice = Practice(self.first_drawn.technique, self._randbelow)
        elif self.part is Part.QUESTION:
            question = self._questions.pop(0)
            voided = self._voided.get(question.id, 0)
            self._round = Round(question, self._journal, voided, self._randbelow, self._clock)

    def _require(self, allowed: bool) -> None:
        if not allowed:
            raise OutOfTurnError(f"Not possible in the part {self.part.name}.")
