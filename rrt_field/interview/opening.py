"""The interviewer's questions, asked before the hand-over. Any answer can be changed until all are locked."""

import time

from rrt_field.interview.records import AnswerRecord, OpeningJournal, Refusal
from rrt_field.interview.round import Clock, OutOfTurnError, UnfitValueError
from rrt_field.study.model import Question
from rrt_field.study.route import Route
from rrt_field.techniques.base import Answer, Response


class Opening:
    """A step that writes may raise `StoreError`. The opening then stays as it was, and the step may be taken again.

    An answer that a changed filter leaves out is kept in case the change is undone, and is never sealed.
    """

    def __init__(self, journal: OpeningJournal, language: str, clock: Clock = time.monotonic) -> None:
        self.study, self.language = journal.study, language
        self._journal, self._clock, self._shown_at = journal, clock, clock()
        self._all = [each for each in self.study.questions if each.by_interviewer]
        drafts = journal.drafts()
        self.needed = drafts is not None and any(
            each.by_interviewer or each.routing.when for each in self.study.questions
        )
        self._fields = journal.case_fields()
        self._take({each.question: each for each in drafts or ()})

    def questions(self) -> list[Question]:
        """The interviewer's, as far as the answers so far let them through."""
        return [each for each in self._route.asked if each.by_interviewer]

    def private_questions(self) -> list[Question]:
        return [each for each in self._route.asked if not each.by_interviewer]

    def place(self, question: Question) -> tuple[int, int]:
        """Its number, and how many there are if none is skipped."""
        return self._all.index(question) + 1, len(self._all)

    def given(self, question: Question) -> AnswerRecord | None:
        return self._drafts.get(question.id)

    def first_unanswered(self) -> Question | None:
        return next((each for each in self.questions() if each.id not in self._drafts), None)

    def before(self, question: Question) -> Question | None:
        asked = self.questions()
        return next(reversed(asked[: asked.index(question)]), None)

    def after(self, question: Question) -> Question | None:
        asked = self.questions()
        return next(iter(asked[asked.index(question) + 1 :]), None)

    def show(self) -> None:
        """A question has come onto the screen."""
        self._shown_at = self._clock()

    def answer(self, question: Question, answer: Answer | None, refusal: Refusal | None = None) -> None:
        """Give an answer or else a refusal. A note takes neither."""
        if not self.needed or question not in self.questions():
            raise OutOfTurnError("The interviewer does not ask that question now.")
        allowed = ("before_draw", *["dont_know"] * question.routing.dont_know) if question.has_answer else (None,)
        if not (refusal in allowed if answer is None else refusal is None and question.technique.fits(answer)):
            raise UnfitValueError("That is not an answer that this question can have.")
        earlier = self.given(question)
        seconds = max(0, round(self._clock() - self._shown_at)) + (earlier.seconds if earlier else 0)
        drafts = self._drafts | {question.id: self._record(question, answer, refusal, seconds)}
        self._journal.keep_drafts(list(drafts.values()))
        self._take(drafts)
        self.show()

    def lock(self) -> None:
        if self.first_unanswered() is not None:
            raise OutOfTurnError("A question is still unanswered.")
        skipped = [each for each in self.study.questions if not each.by_interviewer and each.id in self._route.skips]
        self._journal.lock_opening(self._records(self._all), self._records(skipped))
        self.needed = False

    def lock_what_there_is(self) -> None:
        """For an interview that ends here. Notes and skips alone are no interview."""
        answered = [each for each in self.questions() if each.id in self._drafts]
        if not any(each.has_answer for each in answered):
            return
        if (gap := self.first_unanswered()) is None:
            self.lock()
        else:
            reached = self._all[: self._all.index(gap)]
            self._journal.lock_opening(self._records([each for each in self._all if each in (*reached, *answered)]), ())

    def _take(self, drafts: dict[str, AnswerRecord]) -> None:
        self._drafts = drafts
        self._route = Route(self.study, self._fields, {name: each.response.answer for name, each in drafts.items()})

    def _records(self, questions: list[Question]) -> list[AnswerRecord]:
        skips = self._route.skips
        return [
            self._record(each, None, skips[each.id]) if each.id in skips else self._drafts[each.id]
            for each in questions
        ]

    def _record(
        self, question: Question, answer: Answer | None, refusal: Refusal | None, seconds: int = 0
    ) -> AnswerRecord:
        return AnswerRecord(
            question=question.id, response=Response(answer), language=self.language, seconds=seconds, refusal=refusal
        )
