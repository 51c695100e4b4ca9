"""What is said once before a question, and again only when it changes."""

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.promises import what_is_kept, who_can_read
from rrt_field.gui.respondent.parts.scene import Scene
from rrt_field.gui.respondent.parts.text import Note, Symbol
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.interview.machine import Part
from rrt_field.study.model import Question


def is_news(scene: Scene, topic: object, fact: object = None) -> bool:
    interview = scene.interview
    where = interview.round.question.id if interview.part is Part.QUESTION else ""
    return scene.told.is_news(topic, where, fact)


def how_it_works(scene: Scene, question: Question) -> list[QWidget]:
    """For a kind of question that they have not met."""
    introduction = screens_of(question).introduction
    if introduction is None or not is_news(scene, introduction) or not scene.interview.study.interview.explanation:
        return []
    return (
        []
        if introduction.explains_itself and scene.interview.part is Part.QUESTION
        else [scene.text(introduction.line)]
    )


def what_is_saved(scene: Scene, question: Question) -> list[QWidget]:
    say, technique = scene.say, question.technique
    promise = technique.promise
    lines = []
    if is_news(scene, "saved", (promise, promise.amount and question.unit())):
        lines.append(what_is_kept(question, say, brief=True))
    if is_news(scene, "readers"):
        lines.append(who_can_read(scene.interview.study, say, on_laptop=scene.on_laptop, brief=True))
    if not lines:
        return []
    drawn = [Symbol(name, struck=not technique.records_threshold) for name in screens_of(question).symbols]
    symbols = [Symbol("answer"), *drawn, Symbol("left" if say.right_to_left else "right"), Symbol("lock")]
    return [Note(" ".join(lines), scene.look, symbols[::-1] if say.right_to_left else symbols)]
