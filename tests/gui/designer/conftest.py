import pytest

from rrt_field.gui.designer.tab import DesignerTab
from tests.gui.designer.page import DesignerPage


@pytest.fixture
def designer(user, qtbot):
    return DesignerPage(qtbot, user.open(DesignerTab(), (1280, 700)))
