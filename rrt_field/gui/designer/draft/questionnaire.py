"""The questionnaire as a whole: kinds of question, who asks them, their order, and the filters that tie them."""

from collections.abc import Collection, Iterator
from difflib import get_close_matches
from itertools import count
from typing import NamedTuple

from rrt_field.errors import StudyProblem
from rrt_field.gui.designer.draft.technique_change import change_technique, technique_of
from rrt_field.study.editing import Draft, Keys
from rrt_field.study.model import Study
from rrt_field.techniques.base import Technique
from rrt_field.techniques.registry import TECHNIQUES


class Kind(NamedTuple):
    title: str
    about: str
    usual: str


KINDS = {
    "amount": Kind("An amount", "Such as a wage. The respondent answers in private.", "disclosed"),
    "yes_no": Kind("Yes or no", "Something that people would rather not admit. It is answered in private.", "forced"),
    "background": Kind("Background", "Asked openly by the interviewer, for breakdowns and filters.", "choice"),
}


def suited(kind: str) -> list[type[Technique]]:
    """The usual one first. A number that is asked openly is both an amount and background."""
    if kind == "background":
        found = [each for each in TECHNIQUES.values() if not each.randomized]
    else:
        found = [each for each in TECHNIQUES.values() if each.prior_families and each.is_share == (kind == "yes_no")]
    return sorted(found, key=lambda each: each.name != KINDS[kind].usual)


def kind_of(keys: Keys) -> str:
    technique = technique_of(keys)
    if technique is not None and not technique.randomized and by_interviewer(keys):
        return "background"
    return next((kind for kind in KINDS if technique in suited(kind)), "amount")


def by_interviewer(keys: Keys) -> bool:
    return keys.get("asked_by") == "interviewer" or (technique_of(keys) or Technique).interviewer_only


def all_questions(draft: Draft) -> list[Keys]:
    return [draft.get(("question", position)) for position in range(draft.question_count)]


def filter_of(keys: Keys) -> Keys:
    return when if isinstance(when := keys.get("when"), dict) else {}


def add_question(draft: Draft, kind: str, technique: str) -> int:
    """Returns its position."""
    taken = [each.get("id") for each in all_questions(draft)]
    name = next(name for number in count(len(taken) + 1) if (name := f"q{number}") not in taken)
    draft.add_question({"id": name})
    return set_technique(draft, len(taken), technique, interviewer=kind == "background")


def set_technique(draft: Draft, position: int, name: str, *, interviewer: bool) -> int:
    """Returns the question's position, which changes when it passes between interviewer and respondent."""
    technique, before = TECHNIQUES[name], draft.get(("question", position))
    change_technique(draft, position, name, draft.set_aside(position))
    if not technique.estimated:
        draft.set(("question", position, "otherwise"), None)
    if technique.answer_kind == "nothing":
        draft.set(("question", position, "dont_know"), None)
    interviewer = technique.interviewer_only or (interviewer and not technique.randomized)
    return set_asker(draft, position, interviewer=interviewer, was=by_interviewer(before))


def set_asker(draft: Draft, position: int, *, interviewer: bool, was: bool) -> int:
    """A question that changes hands goes between the interviewer's questions and the respondent's."""
    draft.set(("question", position, "asked_by"), "interviewer" if interviewer else None)
    if interviewer == was:
        return position
    others = [each for place, each in enumerate(all_questions(draft)) if place != position]
    boundary = max((place + 1 for place, each in enumerate(others) if by_interviewer(each)), default=0)
    draft.move_question(position, boundary)
    return boundary


def neighbour(draft: Draft, position: int, step: int) -> int | None:
    """The nearest question above (-1) or below (1) that the same person answers."""
    askers = list(map(by_interviewer, all_questions(draft)))
    places = range(position + step, len(askers) if step > 0 else -1, step)
    return next((place for place in places if askers[place] == askers[position]), None)


def dependents(draft: Draft, position: int) -> Iterator[int]:
    """The questions whose filter names this one."""
    questions = all_questions(draft)
    name = questions[position].get("id")
    return (place for place, each in enumerate(questions) if isinstance(name, str) and name in filter_of(each))


def set_filter(draft: Draft, position: int, when: Keys) -> None:
    draft.set(("question", position, "when"), when or None)
    for key in () if when else ("otherwise", "among"):
        draft.set(("question", position, key), None)


def remove_question(draft: Draft, position: int) -> None:
    """Conditions on it go too, or they would pass for conditions on the case list."""
    name = draft.get(("question", position, "id"))
    for place in list(dependents(draft, position)):
        when = filter_of(draft.get(("question", place)))
        set_filter(draft, place, {key: rule for key, rule in when.items() if key != name})
    draft.remove_question(position)


def mistyped_questions(study: Study, known_columns: Collection[str]) -> Iterator[StudyProblem]:
    """Names that are much like a question's and no known column. Each may still be a column, so a file may have it."""
    ids = [each.id for each in study.questions if each.by_interviewer]
    for position, question in enumerate(study.questions):
        for name in (each.name for each in question.routing.conditions):
            alike = get_close_matches(name.casefold(), ids, n=1, cutoff=0.65)
            if alike and name in study.filter_columns and name not in known_columns:
                message = (
                    f"The filter depends on '{name}', and there is no such question. Did you mean '{alike[0]}'? "
                    "If it is a column of the case list, open the condition and save it as that."
                )
                yield StudyProblem("when", message, position)
