"""For each thing that a technique shows with its question: how it is introduced, and how the question is put."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.wording import amount_text, face_text, plain_sentence, sentence_for
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Action, Scene
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.respondent.screens.introductions import AMOUNTS, CARDS, PAIRS, Introduction, drum
from rrt_field.interview.machine import Part
from rrt_field.study.model import Question
from rrt_field.techniques.base import Draw, Shown


class Screens(NamedTuple):
    """Whatever is drawn, `question` shows the same pieces in the same places. Its draw is None if made on paper."""

    question: Callable[[Scene, Question, Draw | None], list[QWidget]]
    introduction: Introduction | None = None
    symbols: tuple[str, ...] = ()  # Of what is drawn, for the picture of what is saved.
    repeated_on_confirming: bool = True
    offers_the_sum: bool = False


def screens_of(question: Question) -> Screens:
    return _SCREENS[question.technique.shows]


def _sentence(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    return [Text(sentence_for(question, draw, scene.say), scene.look, "title")]


def _amount(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    if draw is None or draw.amount is None:
        return _sentence(scene, question, draw)
    drawn = drum(scene, question.technique, _cover(scene), amount=amount_text(question, draw.amount, scene.say))
    sentence = Text(sentence_for(question, draw, scene.say), scene.look, "title")
    drawn.reveal(sentence)
    return [drawn, sentence]


def _statement(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    if draw is not None:
        return [_panel(scene, sentence_for(question, draw, scene.say), "card.yours")]
    both = (("card.first", False), ("card.second", True))
    cards = [_panel(scene, plain_sentence(question, scene.say, negated=negated), name) for name, negated in both]
    return [scene.text("card.follow_question", "strong"), *cards]


def _instruction(follow: str, scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    parts = _sentence(scene, question, draw)
    if draw is not None:
        faces = (face_text(question, face, deck, scene.say) for deck, face in enumerate(draw.faces))
        parts.append(in_columns([_panel(scene, face, "card.yours") for face in faces], len(draw.faces), scene.look))
    return [*parts, scene.text(follow)]


def _panel(scene: Scene, text: str, caption: str) -> Tile:
    cover = _cover(scene)
    return Tile(text, scene.look, cover and partial(scene.run, cover), "card", caption=scene.say(caption))


def _cover(scene: Scene) -> Action | None:
    """A tap on a real draw covers it."""
    return scene.setting(covered=True) if scene.interview.part is Part.QUESTION else None


_cards = partial(Screens, introduction=CARDS, symbols=("cards",), repeated_on_confirming=False)
_SCREENS: dict[Shown, Screens] = {
    "nothing": Screens(_sentence),
    "pair": Screens(_sentence, PAIRS),
    "amount": Screens(_amount, AMOUNTS, ("drum",)),
    "instruction": _cards(partial(_instruction, "card.follow")),
    "statement": _cards(_statement),
    "sum": _cards(partial(_instruction, "card.follow_two"), offers_the_sum=True),
}
