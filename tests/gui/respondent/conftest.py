import pytest

from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.respondent.preview import AnyPin
from rrt_field.interview.memory import MemoryJournal
from tests.gui.respondent.pages import Respondent
from tests.gui.respondent.tour import BARE
from tests.offices import SetClock, make_office, make_tablet
from tests.studies import study

QUICK = Pace(settle_ms=0, moves=False)


@pytest.fixture
def hand_over(user):
    """Gives a journal's screens to a respondent."""

    def hand(journal, language="en", pin=None, size=(1280, 800), pace=QUICK):
        view = user.open(HandOver(journal, language, pin or AnyPin(), language, pace), size)
        user.wait(view.isActiveWindow)
        person = Respondent(user.qtbot, view, language)
        person.journal = journal
        return person

    return hand


@pytest.fixture
def asked(hand_over):
    """A respondent at the first of these questions. Their records are in `.journal`."""

    def ask(*questions, language="en", pace=QUICK, **settings):
        return hand_over(MemoryJournal(study(*questions, interview={**BARE, **settings})), language, pace=pace)

    return ask


@pytest.fixture
def in_the_field(tmp_path):
    """Gives a real office and a real tablet for these questions."""
    opened = []

    def set_up(*questions, **settings):
        opened.append(make_office(tmp_path / "office", study(*questions, interview={**BARE, **settings})))
        opened.append(make_tablet(tmp_path / "tablet", opened[0], clock=SetClock()))
        return opened

    yield set_up
    for store in opened:
        store.close()
