"""Synthetic respondents, who go through the same interview as real ones."""

from decimal import Decimal
from random import Random

import numpy as np

from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.records import Journal, Trust
from rrt_field.interview.round import Round, Stage
from rrt_field.interview.table import SPOTS
from rrt_field.storage.clock import DAY, SYSTEM_CLOCK, Clock

_LANGUAGES = {"cs": 70, "en": 14, "es": 8, "ar": 8}
_TRUST: dict[Trust | None, int] = {"fully": 46, "mostly": 36, "little": 10, "not_at_all": 3, None: 5}
_TABLE_SHARE = 0.25
_SLIP_SHARE = 0.15
_FIRST_HOUR = 9


class PlayedClock(Clock):
    """Begins on the morning of a past day, and moves only when told to."""

    def __init__(self, days_ago: int) -> None:
        self._offset = SYSTEM_CLOCK.utc_offset()
        self._first_midnight = ((SYSTEM_CLOCK.now() + self._offset) // DAY - days_ago) * DAY - self._offset
        self._time = self._first_midnight + _FIRST_HOUR * 3600

    def now(self) -> int:
        return self._time

    def utc_offset(self) -> int:
        return self._offset

    def monotonic(self) -> float:
        return self._time

    def wait(self, seconds: int) -> None:
        self._time += seconds

    def wait_for_day(self, day: int) -> None:
        self._time = max(self._time, self._first_midnight + day * DAY + _FIRST_HOUR * 3600)


class Respondent:
    """Has one wage from the questions' prior, and tells the truth or, with the chance `reluctance`, declines."""

    def __init__(self, rng: Random, clock: PlayedClock, reluctance: float = 0) -> None:
        self._rng, self._clock, self._reluctance = rng, clock, reluctance
        self._rank = rng.random()

    def sit(self, journal: Journal, most_questions: int | None = None) -> None:
        rng = self._rng
        language = rng.choices(list(_LANGUAGES), list(_LANGUAGES.values()))[0]
        interview = Interview(journal, language, randbelow=rng.randrange, clock=self._clock.monotonic)
        asked = 0
        while not interview.over:
            self._clock.wait(rng.randrange(15, 50))
            if interview.part is Part.EXPLANATION:
                interview.end_explanation()
            elif interview.part is Part.PRACTICE:
                self._practise(interview)
            elif interview.part is Part.CLOSING:
                interview.close(rng.choices(list(_TRUST), list(_TRUST.values()))[0])
            elif asked == most_questions:
                interview.stop()
            else:
                self._answer(interview.round)
                interview.confirm()
                asked += 1

    def _practise(self, interview: Interview) -> None:
        practice = interview.practice
        while self._rng.random() < (0.5 if practice.mistakes else _SLIP_SHARE):
            practice.answer(not practice.right_answer)
            practice.draw_again()
        practice.answer(practice.right_answer)
        interview.end_practice()

    def _answer(self, turn: Round) -> None:
        rng, technique = self._rng, turn.question.technique
        if turn.stage is Stage.CHOOSE and rng.random() >= self._reluctance / 2:
            turn.choose("table" if rng.random() < _TABLE_SHARE else "generator")
        if turn.stage is Stage.PICK:
            turn.pick(rng.randrange(SPOTS))
            turn.proceed()
        if turn.stage is Stage.CHOOSE or rng.random() < self._reluctance / 2:
            turn.refuse()
        elif technique.options:
            turn.answer(rng.choice(technique.values))
        else:
            assert technique.belief and turn.draw
            wage = technique.belief.quantile(np.array([self._rank]))[0]
            turn.answer(technique.honest_answer(turn.draw, Decimal(wage)))
