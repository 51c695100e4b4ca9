"""The closing question, breaking off, and the hand-back."""

from functools import partial
from typing import get_args

from PySide6.QtWidgets import QWidget

from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.parts.groups import in_columns
from rrt_field.gui.respondent.parts.pin_pad import PinChecker, PinGate
from rrt_field.gui.respondent.parts.scene import Action, Scene, Screen
from rrt_field.gui.respondent.parts.text import emblem
from rrt_field.interview.records import Trust


def closing(scene: Scene) -> Screen:
    close = scene.interview.close
    tiles = [scene.tile(f"closing.{trust}", partial(close, trust)) for trust in get_args(Trust)]
    skip = scene.tile("question.decline", partial(close, None), "quiet")
    return Screen([scene.text("closing.title", "title")], [in_columns(tiles, 1, scene.look)], asides=[skip])


def stop(scene: Scene) -> Screen:
    """There is no way back from stopping but the PIN, or whoever took the tablet could return to the draw."""
    body: list[QWidget] = [scene.text("stop.title", "title"), scene.text("stop.body")]
    go_on = scene.tile("stop.go_on", scene.setting(detour=None), "primary")
    return Screen(body, actions=[go_on], asides=[scene.tile("stop.stop", scene.interview.stop)])


def hand_back(scene: Scene, interviewer: Language) -> Screen:
    """The same whatever was answered or declined."""
    body = [emblem("tablet", scene.look), scene.text("end.thanks", "figure"), scene.text("end.hand_back", "title")]
    mine = scene.tile_saying(interviewer("end.interviewer"), scene.setting(detour="pin"), "quiet", "key")
    return Screen(body, asides=[mine])


def pin(scene: Scene, checker: PinChecker, give_back: Action, *, can_go_back: bool) -> Screen:
    gate = PinGate(scene.say, checker, scene.look)
    gate.opened.connect(give_back)
    back = [scene.tile("common.back", scene.setting(detour=None), "quiet")] if can_go_back else []
    return Screen([emblem("key", scene.look), scene.text("pin.title", "title"), gate.problem], [gate], asides=back)
