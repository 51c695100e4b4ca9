"""A question with its draw, and the means to answer it. The practice and the real question share them."""

from collections.abc import Callable
from decimal import Decimal
from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.study.model import Question
from rrt_field.techniques.base import Answer, Draw

_SHORT_LABEL = 24


def question_with_draw(scene: Scene, question: Question, draw: Draw | None) -> list[QWidget]:
    return screens_of(question).question(scene, question, draw)


def answering(
    scene: Scene, question: Question, on_answer: Callable[[Answer], object], labels: Language | None = None
) -> Screen:
    """A screen, yet without a body, that takes the answer. `labels` is the language of the choices."""
    technique = question.technique
    if technique.options:
        options = ((labels or scene.say).text(option.label) for option in technique.options)
        tiles = [
            scene.tile_saying(label, partial(on_answer, value))
            for label, value in zip(options, technique.values, strict=True)
        ]
        short = all(len(tile.text()) <= _SHORT_LABEL for tile in tiles)
        return Screen(
            [], [in_columns(tiles, 2 if short and len(tiles) > 5 else 1, scene.look)], keeps_body_in_view=True
        )
    if technique.answer_kind == "number":
        unit = question.unit(scene.say.code) if technique.answer_has_unit else ""
        return Screen([], [scene.keypad(lambda number: on_answer(float(number)), unit)])
    both = zip(technique.yes_no_words, (True, False), strict=True)
    return Screen(
        [], actions=[scene.tile(f"common.{word}", partial(on_answer, answer), "answer", word) for word, answer in both]
    )


def offer_the_sum(
    scene: Scene, screen: Screen, question: Question, draw: Draw | None, on_answer: Callable[[Answer], object]
) -> None:
    """Chaudhuri: the true value goes from the keypad into the sum and nowhere else."""
    technique, scratch = question.technique, scene.scratch
    if not screens_of(question).offers_the_sum or draw is None:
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
        return say(f"common.{technique.yes_no_words[not answer]}")
    if isinstance(answer, str):
        return say.text(technique.options[technique.values.index(answer)].label)
    return amount_text(question, exact(answer), say) if technique.answer_has_unit else say.number(exact(answer))
