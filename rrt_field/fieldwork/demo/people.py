"""Synthetic respondents, who go through the same interview as real ones."""

from decimal import Decimal
from random import Random

import numpy as np

from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.memory import MemoryJournal
from rrt_field.interview.opening import Opening
from rrt_field.interview.records import Journal, OpeningJournal, Trust
from rrt_field.interview.round import Round, Stage
from rrt_field.interview.table import SPOTS
from rrt_field.storage.clock import DAY, SYSTEM_CLOCK, Clock
from rrt_field.storage.tablet.households import Member
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.techniques.base import Answer
from rrt_field.techniques.interviewers.several import joined

_LANGUAGES = {"cs": 70, "en": 14, "es": 8, "ar": 8}
_TRUST: dict[Trust | None, int] = {"fully": 46, "mostly": 36, "little": 10, "not_at_all": 3, None: 5}
_TABLE_SHARE = 0.25
_SLIP_SHARE = 0.15
_FIRST_HOUR = 9
_ADULTS = {1: 33, 2: 49, 3: 12, 4: 6}
_AGE_GROUPS = {"18–34": 34, "35–54": 54, "55+": 120}
_IN_WORK = {"18–34": 0.8, "35–54": 0.9, "55+": 0.4}
_OTHER_INCOME = {"pension": 0.3, "benefits": 0.15, "rent": 0.05}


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


def list_household(tablet: Tablet, case_id: str, rng: Random) -> int:
    """Returns the age of the member who is chosen."""
    ages = [rng.randrange(18, 80) for _ in range(rng.choices(list(_ADULTS), list(_ADULTS.values()))[0])]
    ages += [rng.randrange(18) for _ in range(rng.choice((0, 0, 1, 2)))]
    tablet.households.keep(case_id, [Member("", age) for age in ages])
    chosen = tablet.households.choose(case_id).chosen
    assert chosen is not None
    return chosen.age


class Respondent:
    """Has one wage from the questions' prior, and tells the truth or, with the chance `reluctance`, gives no answer.

    A `hurried` one is never handed the tablet for long enough to read it, which the quality checks should notice.
    """

    def __init__(self, rng: Random, clock: PlayedClock, age: int, *, hurried: bool, reluctance: float = 0) -> None:
        self._rng, self._clock, self._reluctance = rng, clock, reluctance
        self._seconds = (1, 12) if hurried else (15, 50)
        self._rank = rng.random()
        group = next(name for name, oldest in _AGE_GROUPS.items() if age <= oldest)
        self._background: dict[str, Answer] = {
            "age": group,
            "employed": "yes" if rng.random() < _IN_WORK[group] else "no",
            "hours": float(max(4, min(68, round(rng.gauss(39, 8))))),
            "other_income": joined(name for name, share in _OTHER_INCOME.items() if rng.random() < share),
        }

    def sit(self, journal: OpeningJournal, most_questions: int | None = None) -> None:
        """`most_questions` is how many of the private ones are answered."""
        rng = self._rng
        language = rng.choices(list(_LANGUAGES), list(_LANGUAGES.values()))[0]
        drafts = MemoryJournal(journal.study)  # No crash can lose them here, so only the locked answers are stored.
        opening = Opening(drafts, language, self._clock.monotonic)
        while (question := opening.first_unanswered()) is not None:
            self._clock.wait(rng.randrange(5, 20))
            opening.answer(question, self._background[question.id])
        opening.lock()
        skipped = drafts.progress().skipped
        journal.lock_opening(
            [each for each in drafts.answers if each.question not in skipped],
            [each for each in drafts.answers if each.question in skipped],
        )
        if opening.private_questions():
            self._take_the_tablet(journal, language, most_questions)

    def _take_the_tablet(self, journal: Journal, language: str, most_questions: int | None) -> None:
        rng = self._rng
        interview = Interview(journal, language, randbelow=rng.randrange, clock=self._clock.monotonic)
        asked = 0
        while not interview.over:
            self._clock.wait(rng.randrange(*self._seconds))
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
        if turn.stage is Stage.CHOOSE or rng.random() < self._reluctance / 2:
            turn.refuse(unsure=rng.random() < 0.5)
        else:
            assert technique.belief and turn.draw
            wage = technique.belief.realistic.quantile(np.array([self._rank]))[0]
            turn.answer(technique.honest_answer(turn.draw, Decimal(wage)))
