"""What a study may add to a question: checks on an open number, and "don't know"."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.opening.answer_words import refusal_of
from rrt_field.gui.respondent.parts.scene import Scene
from rrt_field.gui.respondent.parts.text import Note
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.techniques.base import Answer


def dont_know(scene: Scene, phrase_id: str) -> list[Tile]:
    current = scene.interview.round
    offered = current.question.routing.dont_know
    return [scene.tile(phrase_id, partial(current.refuse, unsure=True), "quiet")] if offered else []


def give(scene: Scene, answer: Answer) -> None:
    scene.scratch.last_given = answer
    scene.interview.round.answer(answer)


def refused_number(scene: Scene) -> list[QWidget]:
    given = scene.scratch.last_given
    reason = refusal_of(scene.interview.round.question, given, scene.say) if isinstance(given, float) else ""
    return [Note(reason, scene.look, "error")] if reason else []
