"""The respondent's minute on the income template: words, taps, frames, and how soon a tap is answered."""

import os
import statistics
import tempfile
import time
import tomllib
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QApplication

from rrt_field.basics.paths import resource
from rrt_field.gui.desk.interpreter import Housekeeper
from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.parts.drum import LANDING_MS
from rrt_field.gui.respondent.parts.motion import Motion
from rrt_field.gui.widgets import touch
from rrt_field.gui.widgets.theme import apply_theme
from tests.benchmarks.figures import Figure
from tests.gui.respondent.reading import Reader
from tests.hand import Hand
from tests.offices import make_office, make_tablet
from tests.studies import question, study

INTERVIEWS = 20
HAND = Hand()


class Timed(Reader):
    """From the finger leaving the glass until the next screen is painted, with the durable write."""

    def __init__(self, journal, pin, delays):
        super().__init__(None, HandOver(journal, "en", pin, pace=Pace(settle_ms=0)))
        self.delays = delays
        self.view.resize(1280, 800)
        self.view.show()
        QApplication.processEvents()

    def touch(self, button):
        self.count()
        HAND.wait(1000).press(button)
        start, work = time.perf_counter(), time.process_time()
        HAND.lift()
        self.delays.append((1000 * (time.perf_counter() - start), 1000 * (time.process_time() - work)))

    def leave(self):
        self.view.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Frames(QObject):
    def __init__(self):
        super().__init__()
        self.moments = []

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.moments.append(time.perf_counter())
        return False


def frames(view, milliseconds):
    """Frames a second, the longest wait for one, and the processor's time for each."""
    (motion,), seen, loop = view.findChildren(Motion), Frames(), QEventLoop()
    motion.widgets[0].installEventFilter(seen)
    QTimer.singleShot(milliseconds, loop.quit)
    work = time.process_time()
    loop.exec()
    work, gaps = time.process_time() - work, [later - earlier for earlier, later in pairwise(seen.moments)]
    return 1 / statistics.mean(
        gaps
    ), f"longest gap {1000 * max(gaps):.0f} ms, {1000 * work / len(gaps):.1f} ms of work each"


def measure():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication([])
    apply_theme(app)
    Housekeeper(app)
    touch.Fingers(app)
    touch.time_of = lambda event: HAND.now  # Or taps this quick would be double ones.
    (income,) = tomllib.loads(resource("templates", "income.toml").read_text("utf-8"))["question"]
    (work,) = tomllib.loads(resource("templates", "yes-no.toml").read_text("utf-8"))["question"]
    made, delays = (
        study(income, income | {"id": "again"}, question("hidden", "hidden"), work, work | {"id": "more"}),
        [],
    )
    with (
        tempfile.TemporaryDirectory() as folder,
        make_office(Path(folder, "office"), made) as office,
        make_tablet(Path(folder, "tablet"), office) as tablet,
    ):
        counts = []
        for _ in range(INTERVIEWS):
            person = Timed(tablet.start_interview(), tablet.pin, delays)
            counts.append([person.to_next_answer(source) for source in ["generator"] * 3 + ["cards"] * 2])
            person.leave()
        person = Timed(tablet.start_interview(), tablet.pin, [])
        motions = {"the drum turning": frames(person.view, 3000)}
        motions["the drum landing"] = frames(person.begin_practice().view, LANDING_MS - 50)
        motions["the practice's picture"] = frames(person.answer(person.truthful_answer(40)).view, 3000)
        person.tap("practice.leave").to_next_answer("table")
        by_table = person.to_next_answer("table")
        person.leave()

    first, later, other, cards, more_cards = (max(each) for each in zip(*counts, strict=True))
    for name, (words, taps), limits in (
        ("to the first saved answer", first, (160, 6)),
        ("a later question", later, (45, 3)),
        ("a later question that saves something else", other, (45, 3)),
        ("a later question that brings the first cards", cards, (45, 3)),
        ("a later question with cards", more_cards, (45, 3)),
        ("a later question, by the table of digits", by_table, (45, 3)),
    ):
        yield Figure(f"words, {name}", words, "", at_most=limits[0])
        yield Figure(f"taps, {name}", taps, "", at_most=limits[1])
    for name, (rate, detail) in motions.items():
        yield Figure(name, rate, "frames a second", at_least=60, detail=detail)
    waited, worked = (statistics.quantiles(each, n=20)[-1] for each in zip(*delays, strict=True))
    detail = f"of {len(delays)} taps; {worked:.0f} ms of the processor's time"
    yield Figure("tap to next screen, 95th percentile", waited, "ms", at_most=50, detail=detail)
