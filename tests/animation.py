"""The README's animation. Made by `python3 packaging/dev.py screenshots`, and not with the tests."""

import random
import tomllib

from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from rrt_field.basics.paths import resource
from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.parts.drum import LANDING_MS, TURN_MS
from rrt_field.gui.respondent.parts.motion import Motion
from rrt_field.gui.respondent.preview import AnyPin
from rrt_field.interview.memory import MemoryJournal
from tests.gui.respondent.pages import Respondent
from tests.journeys.process import ROOT
from tests.studies import study
from tests.user import layout_faults

FRAME_MS = 30
SIZE = (880, 550)


def test_the_animation_shows_a_whole_draw(user, qtbot):
    questions = tomllib.loads(resource("templates", "income.toml").read_text("utf-8"))["question"]
    view = user.open(HandOver(MemoryJournal(study(*questions)), "en", AnyPin(), pace=Pace(settle_ms=0)))
    person, frames, lengths = Respondent(qtbot, view).reach_the_questions(), [], []
    view.interview.round._randbelow = random.Random(4).randrange

    def film(moments, milliseconds=FRAME_MS):
        QApplication.processEvents()
        assert layout_faults(view) == []
        for moment in moments:
            for motion in view.findChildren(Motion):
                motion.setCurrentTime(moment)
            image = view.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
            whole = Image.frombytes("RGB", image.size().toTuple(), bytes(image.constBits()))
            frames.append(whole.resize(SIZE, Image.Resampling.LANCZOS))
            lengths.append(milliseconds)

    def press(name):
        person.button(name).setDown(True)
        film([TURN_MS], 250)
        person.press(name)

    film(range(0, 3 * TURN_MS, FRAME_MS))
    press("Stop the drum")
    film(range(0, LANDING_MS, FRAME_MS))
    film([LANDING_MS], 2500)
    press("Yes")
    film([0], 1500)

    colours = frames[0].quantize(96)
    first, *rest = (frame.quantize(palette=colours, dither=Image.Dither.NONE) for frame in frames)
    first.save(ROOT / "docs" / "images" / "draw.gif", save_all=True, append_images=rest, duration=lengths, loop=0)
