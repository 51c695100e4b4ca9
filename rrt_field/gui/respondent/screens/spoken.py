"""Answers spoken aloud: the tablet goes back and forth, and the interviewer sees nothing of the draw."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import plain_sentence
from rrt_field.gui.respondent.parts.scene import Action, Scene, Screen
from rrt_field.gui.respondent.parts.text import Text, emblem
from rrt_field.gui.respondent.screens.checks import dont_know, give, refused_number
from rrt_field.gui.respondent.screens.question_parts import answering


def hand_back(scene: Scene, interviewer: Language, take_back: Action) -> Screen:
    words = [scene.text("end.hand_back", "title")]
    if scene.interview.round.drawn:
        words = [scene.text("spoken.title", "title"), scene.text("spoken.wiped")]
    enter = scene.tile_saying(interviewer("spoken.enter"), take_back)
    return Screen([emblem("tablet", scene.look), *words], actions=[enter])


def entry(scene: Scene) -> Screen:
    """An open question is read out from here, so it stands in the respondent's language."""
    interview = scene.interview
    current, respondent = interview.round, Language(interview.language, interview.study)
    screen = answering(scene, current.question, partial(give, scene), respondent)
    body: list[QWidget] = [scene.text("spoken.which", "title")]
    if not current.sources:
        body = [
            scene.text("spoken.read_out", "small"),
            Text(plain_sentence(current.question, respondent), scene.look, "title"),
        ]
    screen.body = [*body, *refused_number(scene)]
    screen.asides = [*dont_know(scene, "spoken.dont_know"), scene.tile("spoken.declined", current.refuse, "quiet")]
    return screen


def hand_over(scene: Scene, take_over: Action) -> Screen:
    body = [emblem("tablet", scene.look), scene.text("spoken.hand_over", "title")]
    return Screen(body, actions=[scene.tile("spoken.have_it", take_over, "primary")])
