"""Three short screens on why the answer gives little away."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.promises import what_is_kept, who_can_read
from rrt_field.gui.respondent.parts.pictures import CardFan, Mark, NumberLine
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note
from rrt_field.interview.machine import Interview
from rrt_field.techniques.threshold import ThresholdTechnique


def page_count(interview: Interview) -> int:
    return 1 if interview.first_drawn is None else 3


def explain(scene: Scene) -> Screen:
    interview, page = scene.interview, scene.scratch.page
    last = page == page_count(interview) - 1
    actions = [scene.tile("common.back", scene.setting(page=page - 1))] if page else []
    onwards = interview.end_explanation if last else scene.setting(page=page + 1)
    actions.append(scene.tile("common.next", onwards, "primary"))
    if last or interview.first_drawn is None:
        return Screen(_kept(scene), actions=actions)
    by_amount = isinstance(interview.first_drawn.technique, ThresholdTechnique)
    return Screen(_amounts(scene, page) if by_amount else _cards(scene, page), actions=actions)


def _amounts(scene: Scene, page: int) -> list[QWidget]:
    say = scene.say
    ends, drawn = (say("picture.less"), say("picture.more")), Mark(0.3, say("picture.drawn"))
    line = NumberLine(scene.look, ends, drawn, crowd=say("picture.fits") if page else "")
    if page:
        return [scene.text("explain.fits_title", "title"), line, scene.text("explain.fits_body")]
    return [scene.text("explain.amount_title", "title"), line, scene.text("explain.amount_body")]


def _cards(scene: Scene, page: int) -> list[QWidget]:
    fan = CardFan(scene.look, scene.say("picture.cards"), scene.say("picture.answer") if page else "")
    if page:
        return [scene.text("explain.fits_title", "title"), fan, scene.text("explain.card_fits_body")]
    return [scene.text("explain.card_title", "title"), fan, scene.text("explain.card_body")]


def _kept(scene: Scene) -> list[QWidget]:
    """One promise if it holds for every question. Otherwise each question makes its own, before its draw."""
    study, say, look = scene.interview.study, scene.say, scene.look
    promises = {what_is_kept(question, say) for question in study.questions}
    promise = promises.pop() if len(promises) == 1 else say("explain.kept_varies")
    return [
        scene.text("explain.kept_title", "title"),
        Note(promise, look, "save", "body"),
        Note(who_can_read(study, say, on_laptop=scene.on_laptop), look, "lock", "body"),
    ]
