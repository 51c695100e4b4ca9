"""What respondents are told about their record. Each sentence must be true of the technique that it goes with."""

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text, phrase_text
from rrt_field.study.model import Question, Study
from rrt_field.techniques.switching import Switching


def what_is_kept(question: Question, say: Language) -> str:
    return phrase_text(question, question.technique.promise, say)


def who_can_read(study: Study, say: Language, *, on_laptop: bool) -> str:
    """On a laptop that is also the office, the interviewer's passphrase is the one that opens the answers."""
    if study.interview.answers == "spoken":
        return say("kept.spoken")
    return say("kept.on_laptop" if on_laptop else "kept.on_tablet")


def switch_amount(question: Question, say: Language) -> str:
    assert isinstance(question.technique, Switching)
    return amount_text(question, exact(question.technique.switch_at), say)
