"""Choosing how to draw, and drawing on the screen."""

from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.promises import what_is_kept
from rrt_field.gui.language.wording import amount_text, topic
from rrt_field.gui.respondent.parts.digit_table import face_down_table, turned_table
from rrt_field.gui.respondent.parts.face_down import card_row
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Text
from rrt_field.gui.respondent.screens.asking import ways_out
from rrt_field.interview.digits import DigitRule
from rrt_field.study.model import Question
from rrt_field.techniques.base import Source

_ICONS: dict[Source, str] = {"generator": "tablet", "table": "grid", "booklet": "book", "deck": "cards", "own": "dice"}


def source_name(question: Question, source: Source, say: Language) -> str:
    on_screen_cards = source == "generator" and question.technique.decks
    return say("source.cards" if on_screen_cards else f"source.{source}")


def formula(rule: DigitRule, number: str, say: Language) -> str:
    """How a number gives a uniform amount, leaving out what changes nothing."""
    step = exact(rule.technique.even_grid.step)
    product = number if step == 1 else f"{number} × {say.number(step)}"
    return f"{product} {'+' if rule.start > 0 else '–'} {say.number(abs(rule.start))}" if rule.start else product


def padded(rule: DigitRule, number: int, say: Language) -> str:
    """As the table writes it: with leading zeros and, if it is long, in groups."""
    digits = say.digits(f"{number:0{rule.length}}")
    groups = (digits[first : first + rule.group_length] for first in range(0, rule.length, rule.group_length))
    return "\u202d" + "\u00a0".join(groups) + "\u202c" if rule.length > rule.group_length else digits


def choose(scene: Scene) -> Screen:
    current, say, look = scene.interview.round, scene.say, scene.look
    question = current.question
    body: list[QWidget] = [Text(topic(question, say), look, "title"), Note(what_is_kept(question, say), look)]
    if current.spoken:
        body.append(Note(say("kept.spoken"), look, "people"))
    if current.voided_draws:
        body.append(Note(say("draw.voided"), look, "info"))
    tiles = [
        scene.tile_saying(source_name(question, source, say), partial(current.choose, source), icon_name=_ICONS[source])
        for source in current.sources
    ]
    side = [scene.text("draw.how" if len(tiles) > 1 else "draw.once", "strong"), in_columns(tiles, 1, look)]
    return Screen(body, side, asides=ways_out(scene))


def pick(scene: Scene) -> Screen:
    current = scene.interview.round
    if current.question.technique.decks:
        return _pick_cards(scene, len(current.question.technique.decks))
    table = face_down_table(scene.say, scene.look, lambda spot: scene.run(partial(current.pick, spot)))
    return Screen([scene.text("table.pick", "title"), scene.text("table.pick_body")], [table], asides=ways_out(scene))


def turned(scene: Scene) -> Screen:
    current, say, look = scene.interview.round, scene.say, scene.look
    reading = current.reading
    assert reading is not None
    rule, number = reading.rule, padded(reading.rule, reading.number, say)
    body: list[QWidget] = [
        scene.text("table.turned", "title", amount=amount_text(current.question, reading.amount, say))
    ]
    uniform = rule.technique.uniform
    ends = (rule.lowest, rule.highest) if uniform else rule.numbers_for(reading.amount)
    lowest, highest = (padded(rule, end, say) for end in ends)
    if uniform:
        body.append(scene.text("table.rule", "small", lowest=lowest, highest=highest))
        body.append(Text(f"{formula(rule, number, say)} = {say.number(reading.amount)}", look, "strong"))
    else:
        body.append(scene.text("table.tuned", "small", number=number, lowest=lowest, highest=highest))
    onwards = scene.tile("common.continue", current.proceed, "primary")
    table = turned_table(say, look, reading)
    return Screen([*body, onwards], [table]) if look.landscape else Screen(body, [table], [onwards])


def _pick_cards(scene: Scene, decks: int) -> Screen:
    picks = scene.scratch.picks

    def choose_card(deck: int, spot: int) -> None:
        picks[deck] = spot
        if len(picks) == decks:
            scene.interview.round.pick(*(picks[each] for each in range(decks)))

    def cards(deck: int, title: str = "") -> QWidget:
        def on_pick(spot: int) -> None:
            scene.run(partial(choose_card, deck, spot))

        return card_row(scene.say, scene.look, title, on_pick, picks.get(deck))

    if decks == 1:
        return Screen(
            [scene.text("card.pick", "title"), scene.text("card.pick_body"), cards(0)], asides=ways_out(scene)
        )
    rows: list[QWidget] = []
    for deck, title in enumerate(("card.multipliers", "card.addends")):
        rows += [scene.text(title, "strong"), cards(deck, scene.say(title))]
    return Screen([scene.text("card.pick_two", "title")], rows, asides=ways_out(scene))
