import pytest

from tests.offices import SetClock, make_office, make_tablet


@pytest.fixture
def clock():
    return SetClock()


@pytest.fixture
def office(tmp_path, clock):
    with make_office(tmp_path / "office", cases=6, clock=clock) as office:
        yield office


@pytest.fixture
def tablet(tmp_path, office, clock):
    with make_tablet(tmp_path / "tablet", office, clock=clock) as tablet:
        yield tablet
