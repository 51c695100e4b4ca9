"""Three short screens on why the answer gives little away."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.promises import what_is_kept, who_can_read
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.interview.machine import Interview


def page_count(interview: Interview) -> int:
    return 1 if interview.first_drawn is None else 3


def explain(scene: Scene) -> Screen:
    interview, page = scene.interview, scene.scratch.page
    last = page == page_count(interview) - 1
    actions = [scene.tile("common.back", scene.setting(page=page - 1))] if page else []
    onwards = interview.end_explanation if last else scene.setting(page=page + 1)
    actions.append(scene.tile("common.next", onwards, "primary"))
    explanation = interview.first_drawn and screens_of(interview.first_drawn).explanation
    return Screen(_kept(scene) if last or not explanation else explanation(scene, page), actions=actions)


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
