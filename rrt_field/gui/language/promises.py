"""What respondents are told about their record. Each sentence must be true of the technique that it goes with."""

from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import phrase_text
from rrt_field.study.model import Question, Study
from rrt_field.study.stand_ins import BRIEF_PROMISES


def what_is_kept(question: Question, say: Language, *, brief: bool = False) -> str:
    promise = question.technique.promise
    return phrase_text(question, promise._replace(id=_shortened(promise.id)) if brief else promise, say)


def who_can_read(study: Study, say: Language, *, on_laptop: bool, brief: bool = False) -> str:
    """On a laptop that is also the office, the interviewer's passphrase is the one that opens the answers."""
    spoken = study.interview.answers == "spoken"
    phrase_id = "kept.spoken" if spoken else "kept.on_laptop" if on_laptop else "kept.on_tablet"
    return say(_shortened(phrase_id) if brief else phrase_id)


def _shortened(phrase_id: str) -> str:
    name = phrase_id.partition(".")[2]
    return f"brief.{name}" if name in BRIEF_PROMISES else phrase_id


def switch_amount(question: Question, say: Language) -> str:
    """The amount that the promise names."""
    return phrase_text(question, question.technique.promise._replace(id=""), say)
