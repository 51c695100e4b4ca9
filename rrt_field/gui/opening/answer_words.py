"""An open answer, and what is wrong with one, in the reader's language."""

import math

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text
from rrt_field.study.model import Question
from rrt_field.techniques.base import Answer


def answer_in_words(question: Question, answer: Answer, say: Language) -> str:
    technique = question.technique
    if technique.options:
        named = technique.named(technique.coded(answer))
        labels = [say.text(option.label) for option in technique.options if option.value in named]
        return "\n".join(labels) or say("opening.none")
    return answer if isinstance(answer, str) else amount_text(question, exact(answer), say)


def refusal_of(question: Question, number: float, say: Language) -> str:
    """Why the question's checks refuse this number. Empty if they do not."""
    limits = question.technique.limits
    if number < limits.minimum:
        return say("check.too_low", amount=amount_text(question, exact(limits.minimum), say))
    if number > limits.maximum:
        return say("check.too_high", amount=amount_text(question, exact(limits.maximum), say))
    return say("check.whole") if limits.whole and number != math.floor(number) else ""


def doubt_about(question: Question, answer: Answer | None, say: Language) -> str:
    """Empty unless the study wants this number asked again."""
    if not isinstance(answer, float) or (side := question.technique.limits.doubts(answer)) is None:
        return ""
    return say(f"check.doubt_{side}", amount=amount_text(question, exact(answer), say))
