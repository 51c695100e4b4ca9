"""A question with its draw, and the means to answer it. The practice and the real question share them."""

from collections.abc import Callable
from decimal import Decimal
from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text, face_text, plain_sentence, threshold_sentence
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Role, Text
from rrt_field.gui.respondent.parts.tile import Kind, Tile
from rrt_field.interview.machine import Part
from rrt_field.study.model import Question
from rrt_field.techniques.base import Answer, Draw
from rrt_field.techniques.cards import CardDraw, Instruction
from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.choice import Choice
from rrt_field.techniques.threshold import ThresholdDraw
from rrt_field.techniques.warner import Warner


def question_with_draw(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    """Whatever card is drawn, the same pieces show in the same places."""
    say, technique = scene.say, question.technique

    def line(text: str, role: Role = "title") -> Text:
        return Text(text, scene.look, role)

    if isinstance(draw, ThresholdDraw):
        sentence = line(threshold_sentence(question, draw.asked, draw.amount, say))
        if draw.amount is None:
            return [sentence]
        return [_panel(scene, amount_text(question, draw.amount, say), "draw.yours", "amount"), sentence]
    if isinstance(technique, Warner) and isinstance(draw, CardDraw):
        return [_panel(scene, plain_sentence(question, say, negated=Instruction.OPPOSITE in draw.faces), "card.yours")]
    if isinstance(technique, Warner):
        both = (("card.first", False), ("card.second", True))
        cards = [_panel(scene, plain_sentence(question, say, negated=negated), name) for name, negated in both]
        return [scene.text("card.follow_question", "strong"), *cards]
    parts: list[QWidget] = [line(plain_sentence(question, say))]
    if isinstance(draw, CardDraw):
        faces = (face_text(question, face, deck, say) for deck, face in enumerate(draw.faces))
        parts.append(in_columns([_panel(scene, face, "card.yours") for face in faces], len(draw.faces), scene.look))
    if isinstance(technique, Chaudhuri):
        parts.append(scene.text("card.follow_two"))
    elif technique.sources:
        parts.append(scene.text("card.follow"))
    return parts


def answering(
    scene: Scene, question: Question, on_answer: Callable[[Answer], object], labels: Language | None = None
) -> Screen:
    """A screen, yet without a body, that takes the answer. `labels` is the language of the choices."""
    technique = question.technique
    if isinstance(technique, Choice):
        options = ((labels or scene.say).text(option.label) for option in technique.options)
        tiles = [
            scene.tile_saying(label, partial(on_answer, value))
            for label, value in zip(options, technique.values, strict=True)
        ]
        return Screen([], [in_columns(tiles, 1 if len(tiles) <= 5 else 2, scene.look)])
    if technique.answer_kind == "number":
        unit = "" if isinstance(technique, Chaudhuri) else question.unit(scene.say.code)
        return Screen([], [scene.keypad(lambda number: on_answer(float(number)), unit)])
    both = (("common.yes", True), ("common.no", False))
    return Screen([], actions=[scene.tile(word, partial(on_answer, answer), "answer") for word, answer in both])


def offer_the_sum(
    scene: Scene, screen: Screen, question: Question, draw: Draw | None, on_answer: Callable[[Answer], object]
) -> None:
    """Chaudhuri: the true value goes from the keypad into the sum and nowhere else."""
    technique, scratch = question.technique, scene.scratch
    if not isinstance(technique, Chaudhuri) or draw is None:
        return

    def add_up(value: Decimal) -> None:
        on_answer(technique.honest_answer(draw, value))

    switch = scene.setting(wants_sum=not scratch.wants_sum, typed="", unfit=False)
    if scratch.wants_sum:
        remark, icon_name = ("card.too_large", "error") if scratch.unfit else ("card.help_title", "shield")
        screen.body = [*screen.body[:-1], Note(scene.say(remark), scene.look, icon_name)]
        screen.side = [scene.keypad(add_up, question.unit(scene.say.code))]
    screen.asides = [scene.tile("card.no_help" if scratch.wants_sum else "card.help", switch, "quiet"), *screen.asides]


def answer_text(question: Question, answer: Answer, say: Language) -> str:
    technique = question.technique
    if isinstance(answer, bool):
        return say("common.yes" if answer else "common.no")
    if isinstance(answer, str):
        assert isinstance(technique, Choice)
        return say.text(technique.options[technique.values.index(answer)].label)
    return say.number(exact(answer)) if isinstance(technique, Chaudhuri) else amount_text(question, exact(answer), say)


def _panel(scene: Scene, text: str, caption: str, kind: Kind = "card") -> Tile:
    """A tap on a real draw covers it."""
    real = scene.interview.part is Part.QUESTION
    cover = partial(scene.run, scene.setting(covered=True)) if real else None
    return Tile(text, scene.look, cover, kind, caption=scene.say(caption))
