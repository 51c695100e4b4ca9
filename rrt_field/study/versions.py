"""Whether answers to two versions of a question measure the same thing."""

from rrt_field.basics.settings import Text
from rrt_field.study.model import Question


def changes_of_meaning(old: Question, new: Question) -> tuple[str, ...]:
    """What differs in the quantity that the two estimate. With nothing, their scores may be pooled.

    The prior, α, T, the way of asking, the thresholds, the cards and an added translation change only precision.
    """
    before, after = old.wording, new.wording
    was, now = old.technique.quantity, new.technique.quantity
    sentences = ((before.text, after.text), (before.text_below, after.text_below))
    sentences_differ = any(_differs(one, other) for one, other in sentences if one and other)
    changes = {
        "the wording": _differs(before.subject, after.subject)
        or sentences_differ
        or bool(before.text or before.text_below) != bool(after.text or after.text_below)
        or bool(before.text_negated and after.text_negated and _differs(before.text_negated, after.text_negated)),
        "the unit": _differs(before.unit, after.unit),
        "the filter": _filter(old) != _filter(new),
        "the kind of answer": was.kind != now.kind,
        now.detail_name: was.kind == now.kind and was != now,
        "the reach of the amounts": was == now and (_outreaches(old, new) or _outreaches(new, old)),
    }
    return tuple(what for what, changed in changes.items() if changed)


def _outreaches(one: Question, other: Question) -> bool:
    """As when a prior in the wrong unit is corrected: the earlier answers were capped far too low."""
    bounds = other.technique.bounds
    return bounds is not None and one.technique.reaches_beyond(bounds)


def _filter(question: Question) -> object:
    routing = question.routing
    return frozenset(each.meaning for each in routing.conditions), routing.otherwise


def _differs(old: Text | None, new: Text | None) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        shared = old.keys() & new.keys()
        return not shared or any(old[language] != new[language] for language in shared)
    if isinstance(old, dict):
        return new not in old.values()
    if isinstance(new, dict):
        return old not in new.values()
    return (old or "") != (new or "")
