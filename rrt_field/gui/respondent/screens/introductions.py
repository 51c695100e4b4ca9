"""For each kind of chance: the few words and the picture that introduce it, and how it is drawn on the screen."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from rrt_field.gui.respondent.parts.drum import Drum
from rrt_field.gui.respondent.parts.face_down import card_row
from rrt_field.gui.respondent.parts.pictures import CardFan, Mark, NumberLine, Pairs
from rrt_field.gui.respondent.parts.scene import Action, Scene, Screen
from rrt_field.interview.practice import APPLES, MOST_APPLES
from rrt_field.techniques.base import Draw, Technique

OnDraw = Callable[..., object]
"""Takes the spot that was picked in each deck, if there are decks."""


class Introduction(NamedTuple):
    """The texts are phrase ids. `picture` shows the idea, and `fits` how much one answer leaves open."""

    title: str
    line: str
    picture: Callable[[Scene], QWidget]
    more_help: str = ""
    fits: Callable[[Scene, Draw | None], list[QWidget]] | None = None
    drawing: Callable[[Scene, Technique, OnDraw], Screen] | None = None
    explains_itself: bool = False  # What is drawn says what to do, so a question needs no `line`.


def drum(scene: Scene, technique: Technique, on_tap: Action | None, *, name: str = "", amount: str = "") -> Drum:
    length = max(2, len(f"{abs(technique.example_draw().amount or 0):.0f}"))
    return Drum(
        scene.look,
        on_tap and partial(scene.run, on_tap),
        lambda digits: scene.say.digits(digits[:length]),
        name=name,
        amount=amount,
        caption=scene.say("draw.yours") if amount else "",
        landing=scene.just_drawn,
    )


def _turning_drum(scene: Scene, technique: Technique, on_draw: OnDraw) -> Screen:
    words = scene.say("draw.stop" if scene.look.moves else "source.generator")
    return Screen([drum(scene, technique, on_draw, name=words)], actions=[scene.tile_saying(words, on_draw, "primary")])


def _face_down_cards(scene: Scene, technique: Technique, on_draw: OnDraw) -> Screen:
    picks, decks = scene.scratch.picks, len(technique.decks)

    def choose_card(deck: int, spot: int) -> None:
        picks[deck] = spot
        if len(picks) == decks:
            on_draw(*(picks[each] for each in range(decks)))

    def cards(deck: int, title: str = "") -> QWidget:
        def on_pick(spot: int) -> None:
            scene.run(partial(choose_card, deck, spot))

        return card_row(scene.say, scene.look, title, on_pick, picks.get(deck))

    if decks == 1:
        return Screen([], [scene.text("card.pick", "strong"), cards(0)])
    rows: list[QWidget] = [scene.text("card.pick_two", "strong")]
    for deck, title in enumerate(("card.multipliers", "card.addends")):
        rows += [scene.text(title, "small"), cards(deck, scene.say(title))]
    return Screen([], rows)


def _number_line(scene: Scene, crowd: str = "") -> NumberLine:
    say = scene.say
    return NumberLine(
        scene.look, (say("picture.less"), say("picture.more")), Mark(0.3, say("picture.drawn")), crowd=crowd
    )


def _amounts_that_fit(scene: Scene, draw: Draw | None) -> list[QWidget]:
    say, crowd = scene.say, scene.say("picture.fits")
    if draw is None or draw.amount is None:
        line = _number_line(scene, crowd)
    else:
        ends, drawn = (
            (say.number(0), say.number(MOST_APPLES)),
            Mark(float(draw.amount / MOST_APPLES), say.number(draw.amount)),
        )
        line = NumberLine(scene.look, ends, drawn, crowd=crowd, crowd_is_below=draw.amount > APPLES)
    return [line, scene.text("explain.fits_body")]


def _cards_that_fit(scene: Scene, draw: Draw | None) -> list[QWidget]:
    fan = CardFan(scene.look, scene.say("picture.cards"), scene.say("picture.answer"))
    return [fan, scene.text("explain.card_fits_body")]


def _fan(scene: Scene) -> QWidget:
    return CardFan(scene.look, scene.say("picture.cards"))


def _pairs(scene: Scene) -> QWidget:
    return Pairs(scene.look, scene.say("common.same"), scene.say("common.different"))


AMOUNTS = Introduction(
    "explain.amount_title", "intro.amount", _number_line, "explain.amount_body", _amounts_that_fit, _turning_drum
)
CARDS = Introduction(
    "explain.card_title",
    "intro.card",
    _fan,
    "explain.card_body",
    _cards_that_fit,
    _face_down_cards,
    explains_itself=True,
)
PAIRS = Introduction("intro.pair_title", "intro.pair", _pairs)
