"""Before the draw: the drum, the cards, the table of digits, and the choice among the ways."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from rrt_field.basics.settings import exact
from rrt_field.gui.language.language import Language
from rrt_field.gui.language.wording import amount_text, sentence_for, topic
from rrt_field.gui.respondent.parts.digit_table import face_down_table, turned_table
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.scene import Scene, Screen
from rrt_field.gui.respondent.parts.text import Note, Text
from rrt_field.gui.respondent.parts.tile import Tile
from rrt_field.gui.respondent.screens import news
from rrt_field.gui.respondent.screens.asking import ask, ways_out
from rrt_field.gui.respondent.screens.by_draw import screens_of
from rrt_field.gui.respondent.screens.introductions import OnDraw
from rrt_field.interview.digits import DigitRule
from rrt_field.interview.table import TableReading
from rrt_field.interview.ways import has_drum
from rrt_field.study.model import Question
from rrt_field.techniques.base import Source

_ICONS: dict[Source, str] = {"generator": "drum", "table": "grid", "booklet": "book", "deck": "cards", "own": "dice"}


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


def before_the_draw(scene: Scene, screen: Screen, first_time: Sequence[str] = ()) -> Screen:
    """Adds the topic, and whatever is news. `first_time` are phrases that need saying only once."""
    current, say, look = scene.interview.round, scene.say, scene.look
    question = current.question
    hints = [say(each) for each in (*first_time, "draw.once") if news.is_news(scene, each)]
    screen.body = [
        Text(topic(question, say), look, "title"),
        *news.how_it_works(scene, question),
        *screen.body,
        *([Text(" ".join(hints), look, "small")] if hints else []),
        *news.what_is_saved(scene, question),
        *([Note(say("draw.voided"), look, "info")] if current.voided_draws else []),
    ]
    screen.asides = [*([_another_way(scene)] if len(current.sources) > 1 else []), *ways_out(scene)]
    return screen


def choose(scene: Scene) -> Screen:
    current = scene.interview.round
    if has_drum(current):
        return before_the_draw(scene, _on_the_screen(scene, partial(current.choose, "generator")))
    screen = before_the_draw(scene, Screen([], [scene.text("draw.how", "strong"), _ways(scene)]))
    screen.asides = ways_out(scene)
    return screen


def other_ways(scene: Scene) -> Screen:
    back = scene.tile("common.back", scene.setting(detour=None))
    return Screen([scene.text("draw.how", "title")], [_ways(scene)], [back])


def pick(scene: Scene) -> Screen:
    current = scene.interview.round
    if current.question.technique.decks:
        return before_the_draw(scene, _on_the_screen(scene, current.pick), ["card.pick_body"])
    table = face_down_table(scene.say, scene.look, lambda spot: scene.run(partial(current.pick, spot)))
    return before_the_draw(scene, Screen([], [scene.text("table.pick", "strong"), table]), ["table.pick_body"])


def turned(scene: Scene) -> Screen:
    """The question stands beside the digits, so that the table takes no more taps than the drum."""
    current, say = scene.interview.round, scene.say
    reading = current.reading
    assert reading is not None
    given = scene.text("table.turned", "strong", amount=amount_text(current.question, reading.amount, say))
    table = turned_table(say, scene.look, reading)
    if scene.scratch.page:
        back = scene.tile("common.back", scene.setting(page=0), "primary")
        return Screen([given, *_arithmetic(scene, reading)], [table], [back])
    screen = ask(scene, [given, Text(sentence_for(current.question, current.draw, say), scene.look, "title")])
    working = scene.symbol_tile("table.how", scene.setting(page=1), "quiet", "info", "saved.source")
    screen.side, screen.asides = [table], [working, *screen.asides]
    return screen


def _another_way(scene: Scene) -> Tile:
    """Whoever has once kept to the quickest way needs to read this no more, and has only its symbol."""
    current, words = scene.interview.round, scene.say("draw.other")
    known = scene.ways.is_settled(current) and current.source in (None, "generator")
    action = partial(scene.run, scene.setting(detour="ways"))
    return Tile("" if known else words, scene.look, action, "quiet", icon_name="grid", name=words)


def _arithmetic(scene: Scene, reading: TableReading) -> list[QWidget]:
    say, rule = scene.say, reading.rule
    number = padded(rule, reading.number, say)
    parts: list[QWidget] = []
    if rule.technique.uniform or rule.skips:
        lowest, highest = (padded(rule, end, say) for end in (rule.lowest, rule.highest))
        parts.append(scene.text("table.rule", "small", lowest=lowest, highest=highest))
    if rule.technique.uniform:
        return [*parts, Text(f"{formula(rule, number, say)} = {say.number(reading.amount)}", scene.look, "strong")]
    lowest, highest = (padded(rule, end, say) for end in rule.numbers_for(reading.amount))
    return [*parts, scene.text("table.tuned", "small", number=number, lowest=lowest, highest=highest)]


def _on_the_screen(scene: Scene, on_draw: OnDraw) -> Screen:
    question = scene.interview.round.question
    introduction = screens_of(question).introduction
    assert introduction is not None and introduction.drawing is not None
    return introduction.drawing(scene, question.technique, on_draw)


def _ways(scene: Scene) -> QWidget:
    current = scene.interview.round

    def change(source: Source) -> None:
        scene.ways.change(current, source)
        scene.scratch.detour = None

    names = {source: source_name(current.question, source, scene.say) for source in current.sources}
    tiles = [
        scene.tile_saying(name, partial(change, source), icon_name=_ICONS[source]) for source, name in names.items()
    ]
    return in_columns(tiles, 1, scene.look)
