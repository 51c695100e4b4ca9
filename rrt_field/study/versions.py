"""Whether answers to two versions of a question measure the same thing."""

from rrt_field.basics.settings import Text
from rrt_field.study.model import Question
from rrt_field.techniques.cards import YesNoCardTechnique
from rrt_field.techniques.choice import Choice
from rrt_field.techniques.threshold import ThresholdTechnique


def changes_of_meaning(old: Question, new: Question) -> tuple[str, ...]:
    """What differs in the quantity that the two estimate. With nothing, their scores may be pooled.

    The prior, α, T, the way of asking, the thresholds, the cards and an added translation change only precision.
    """
    before, after = old.wording, new.wording
    sentences = ((before.text, after.text), (before.text_below, after.text_below))
    sentences_differ = any(_differs(one, other) for one, other in sentences if one and other)
    changes = {
        "the wording": _differs(before.subject, after.subject)
        or sentences_differ
        or bool(before.text or before.text_below) != bool(after.text or after.text_below)
        or bool(before.text_negated and after.text_negated and _differs(before.text_negated, after.text_negated)),
        "the unit": _differs(before.unit, after.unit),
        "the kind of answer": _quantity(old)[0] != _quantity(new)[0],
        "the bounds or the step": _quantity(old)[0] == "clipped" == _quantity(new)[0]
        and _quantity(old) != _quantity(new),
        "the choices": _quantity(old)[0] == "choice" == _quantity(new)[0] and _quantity(old) != _quantity(new),
    }
    return tuple(what for what, changed in changes.items() if changed)


def _quantity(question: Question) -> tuple[str, object]:
    technique = question.technique
    if isinstance(technique, ThresholdTechnique):
        return "clipped", technique.grid
    if isinstance(technique, Choice):
        return "choice", frozenset(technique.values)
    return ("share" if isinstance(technique, YesNoCardTechnique) else "number"), None


def _differs(old: Text | None, new: Text | None) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        shared = old.keys() & new.keys()
        return not shared or any(old[language] != new[language] for language in shared)
    if isinstance(old, dict):
        return new not in old.values()
    if isinstance(new, dict):
        return old not in new.values()
    return (old or "") != (new or "")
