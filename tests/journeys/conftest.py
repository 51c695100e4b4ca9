import pytest

from tests.journeys.device import Device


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
