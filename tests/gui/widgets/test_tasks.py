import threading

import pytest
from PySide6.QtWidgets import QWidget

from rrt_field.errors import StoreError
from rrt_field.gui.widgets.tasks import TaskRunner
from tests.user import text_on


@pytest.fixture
def page(user):
    return user.open(QWidget())


def fail(_progress):
    raise StoreError("The disk is full.")


def test_work_runs_in_order_off_the_gui_thread_and_calls_back_on_it(user, page):
    runner, seen = TaskRunner(page), []
    for number in range(3):
        runner.run(
            lambda _, number=number: (number, threading.current_thread()),
            lambda result: seen.append((result[0], result[1] is threading.main_thread(), threading.current_thread())),
        )
    user.settle(page)
    assert seen == [(number, False, threading.main_thread()) for number in range(3)]


def test_replaced_work_is_stopped_and_never_calls_back(user, page):
    def endless(progress):
        while True:
            progress(0, 1)

    runner, seen = TaskRunner(page), []
    runner.run(endless, seen.append)
    runner.run(lambda _: "waiting", seen.append)
    runner.run(lambda _: "newest", seen.append, replace=True)
    user.settle(page)
    assert seen == ["newest"]


def test_a_failure_is_shown_and_later_work_still_runs(user, page):
    runner, seen = TaskRunner(page), []
    with user.answering(lambda dialog: (seen.append(text_on(dialog)), dialog.accept())):
        runner.run(fail)
        runner.run(lambda _: "next", seen.append)
    user.settle(page)
    assert "next" in seen
    assert any("The disk is full." in text for text in seen)
