import shutil

import pytest

from rrt_field.fieldwork.demo import practice_folder
from rrt_field.fieldwork.demo.practice import prepare_practice
from tests.journeys.device import Device


@pytest.fixture(scope="session")
def played_once(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RRT_FIELD_HOME", str(tmp_path_factory.mktemp("practice")))
        return prepare_practice().folder


@pytest.fixture
def practice(played_once, private_home):
    """The demo is in the data folder already, which spares playing its interviews."""
    shutil.copytree(played_once, practice_folder())


@pytest.fixture
def launch(user):
    """Starts the app on a data folder, by default the test's own. Each is another device."""
    devices = []

    def start(folder=None, **options):
        devices.append(Device.launch(user, folder, **options))
        return devices[-1]

    yield start
    for device in devices:
        device.quit()
