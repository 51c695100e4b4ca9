"""What a new version of a study means for the answers already in."""

from typing import NamedTuple

from rrt_field.study.model import Question, Study
from rrt_field.study.versions import changes_of_meaning


class Consequence(NamedTuple):
    text: str
    serious: bool = False


def consequences(old: Study, new: Study) -> list[str]:
    return [each.text for each in weighed_consequences(old, new)]


def weighed_consequences(fielded: Study, edited: Study) -> list[Consequence]:
    if edited.id != fielded.id:
        text = (
            f"The study id has changed, so this is a separate study. The answers already in stay with '{fielded.id}'."
        )
        return [Consequence(text, serious=True)]
    before = {question.id: question for question in fielded.questions}
    found = [_of_question(before.pop(question.id, None), question) for question in edited.questions]
    found += [
        Consequence(f"'{name}' is no longer asked. Its answers stay stored, but leave the estimates.", serious=True)
        for name in before
    ]
    if edited.design != fielded.design:
        text = "The sample design has changed. It applies to all answers, old ones too, so the estimates may move."
        found.append(Consequence(text, serious=True))
    if edited.weighting != fielded.weighting:
        text = "The weighting has changed. It applies to all answers, old ones too, so the estimates may move."
        found.append(Consequence(text, serious=True))
    if edited.household != fielded.household:
        text = (
            "The choice of a household's member has changed, so old and new interviews may be about different people."
        )
        found.append(Consequence(text, serious=True))
    if edited.version != fielded.version and not any(found):
        found.append(Consequence("No question has changed, so the answers already in count as before."))
    return [each for each in found if each is not None]


def _of_question(old: Question | None, new: Question) -> Consequence | None:
    if old is None:
        return Consequence(f"'{new.id}' is new. Interviews already done count as not having answered it.")
    if old == new:
        return None
    if changes := changes_of_meaning(old, new):
        return Consequence(
            f"'{new.id}' changes its meaning, through {' and '.join(changes)}. The answers already in are kept, and "
            "get an estimate of their own. They are not pooled with new ones.",
            serious=True,
        )
    return Consequence(
        f"'{new.id}' keeps its meaning. Each answer is scored as it was asked, and old and new are pooled."
    )
