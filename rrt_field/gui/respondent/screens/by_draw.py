"""For each thing that a technique shows with its question: how it is explained, and how the question is put."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.wording import amount_text, face_text, plain_sentence, sentence_for
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.pictures import CardFan, Mark, NumberLine
from rrt_field.gui.respondent.parts.scene import Scene
from rrt_field.gui.respondent.parts.text import Text
from rrt_field.gui.respondent.parts.tile import Kind, Tile
from rrt_field.interview.machine import Part
from rrt_field.study.model import Question
from rrt_field.techniques.base import Draw, Shown


class Screens(NamedTuple):
    """Whatever is drawn, `question` shows the same pieces in the same places. Its draw is None if made on paper."""

    question: Callable[[Scene, Question, Draw | None], list[QWidget]]
    explanation: Callable[[Scene, int], list[QWidget]] | None = None
    repeated_on_confirming: bool = True
    offers_the_sum: bool = False


def screens_of(question: Question) -> Screens:
    return _SCREENS[question.technique.shows]


def _sentence(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    return [Text(sentence_for(question, draw, scene.say), scene.look, "title")]


def _amount(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    if draw is None or draw.amount is None:
        return _sentence(scene, question, draw)
    drawn = _panel(scene, amount_text(question, draw.amount, scene.say), "draw.yours", "amount")
    return [drawn, *_sentence(scene, question, draw)]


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


def _panel(scene: Scene, text: str, caption: str, kind: Kind = "card") -> Tile:
    """A tap on a real draw covers it."""
    real = scene.interview.part is Part.QUESTION
    cover = partial(scene.run, scene.setting(covered=True)) if real else None
    return Tile(text, scene.look, cover, kind, caption=scene.say(caption))


def _explain_amounts(scene: Scene, page: int) -> list[QWidget]:
    say = scene.say
    ends, drawn = (say("picture.less"), say("picture.more")), Mark(0.3, say("picture.drawn"))
    line = NumberLine(scene.look, ends, drawn, crowd=say("picture.fits") if page else "")
    if page:
        return [scene.text("explain.fits_title", "title"), line, scene.text("explain.fits_body")]
    return [scene.text("explain.amount_title", "title"), line, scene.text("explain.amount_body")]


def _explain_cards(scene: Scene, page: int) -> list[QWidget]:
    fan = CardFan(scene.look, scene.say("picture.cards"), scene.say("picture.answer") if page else "")
    if page:
        return [scene.text("explain.fits_title", "title"), fan, scene.text("explain.card_fits_body")]
    return [scene.text("explain.card_title", "title"), fan, scene.text("explain.card_body")]


_SCREENS: dict[Shown, Screens] = {
    "nothing": Screens(_sentence),
    "amount": Screens(_amount, _explain_amounts),
    "instruction": Screens(partial(_instruction, "card.follow"), _explain_cards, repeated_on_confirming=False),
    "statement": Screens(_statement, _explain_cards, repeated_on_confirming=False),
    "sum": Screens(
        partial(_instruction, "card.follow_two"), _explain_cards, repeated_on_confirming=False, offers_the_sum=True
    ),
}
