"""What respondents are told about their record. Each sentence must be true of the technique that it goes with."""

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text
from rrt_field.study.model import Question, Study
from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.forced import Forced
from rrt_field.techniques.switching import Switching
from rrt_field.techniques.threshold import ThresholdTechnique


def what_is_kept(question: Question, say: Language) -> str:
    technique = question.technique
    if isinstance(technique, Switching):
        return say("kept.switching", amount=switch_amount(question, say))
    if technique.records_threshold:
        return say("kept.disclosed")
    if isinstance(technique, ThresholdTechnique):
        return say("kept.hidden_mixed" if technique.records_asked else "kept.hidden")
    if isinstance(technique, Eriksson | Chaudhuri):
        return say("kept.eriksson" if isinstance(technique, Eriksson) else "kept.chaudhuri")
    if isinstance(technique, Forced) and not (technique.forced_yes and technique.forced_no):
        return say("kept.card_one_sided", answer=say("common.no" if technique.forced_yes else "common.yes"))
    return say("kept.card" if technique.sources else "kept.open")


def who_can_read(study: Study, say: Language, *, on_laptop: bool) -> str:
    """On a laptop that is also the office, the interviewer's passphrase is the one that opens the answers."""
    if study.interview.answers == "spoken":
        return say("kept.spoken")
    return say("kept.on_laptop" if on_laptop else "kept.on_tablet")


def switch_amount(question: Question, say: Language) -> str:
    assert isinstance(question.technique, Switching)
    return amount_text(question, exact(question.technique.switch_at), say)
