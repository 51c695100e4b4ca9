import pytest

from tests.exports.fieldwork import busy_snapshot


@pytest.fixture(scope="session")
def snapshot(tmp_path_factory):
    return busy_snapshot(tmp_path_factory.mktemp("busy"))
