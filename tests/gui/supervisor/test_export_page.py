import gc

import pytest
from PySide6.QtWidgets import QComboBox, QWidget

from rrt_field.gui.supervisor.export.page import ExportPage
from rrt_field.gui.supervisor.office.session import OfficeSession
from rrt_field.gui.widgets.layout import column
from rrt_field.tables.reading.reader import read_table
from tests.offices import make_office
from tests.reporting.pdf import needs_poppler, text_in
from tests.user import SCREEN_SIZES, layout_faults, text_on


@pytest.fixture
def window(user, snapshot, tmp_path):
    with make_office(tmp_path / "office") as office:
        window = QWidget()
        window.setLayout(column(ExportPage(OfficeSession(window, office, snapshot))))
        yield user.open(window)


def save(user, window, button, path):
    with user.answering(user.picks(path)):
        user.click(window, button)
    user.settle(window)


def test_an_export_leaves_out_personal_columns_until_asked(user, window, tmp_path):
    assert "not encrypted" in text_on(window) and "may identify someone: phone" in text_on(window)
    save(user, window, "Export", tmp_path / "first")
    assert "Saved 92 rows" in text_on(window) and "phone" not in read_table(tmp_path / "first.xlsx").headings
    user.click(window, "Include names, addresses and notes")
    user.choose(window, "Format", "CSV with decimal commas")
    save(user, window, "Export", tmp_path / "second")
    table = read_table(tmp_path / "second.csv")
    assert table.found.delimiter == ";" and table.text("phone").cells()[0] == "+420 555 000"


def test_timings_export_separately_and_have_no_script(user, window, tmp_path):
    user.choose(window, "Table", "Timings")
    assert user.find(window, "Format", QComboBox).findText("R script and its data") < 0
    save(user, window, "Export", tmp_path / "t.xlsx")
    assert "question_seconds" in read_table(tmp_path / "t.xlsx", wanted=["interview_id", "case"]).headings


def test_a_failed_export_says_why(user, window, tmp_path):
    save(user, window, "Export", tmp_path / "w.doc")
    assert "picks the format" in text_on(window) and "Saved" not in text_on(window)


@needs_poppler
def test_one_click_makes_the_report(user, window, tmp_path):
    user.choose(window, "Question texts in", "Czech (cs)")
    save(user, window, "Make the report", tmp_path / "r")
    user.wait(lambda: "The report is saved" in text_on(window))
    assert "žluťoučký kůň" in text_in(tmp_path / "r.pdf") and "By region" in text_in(tmp_path / "r.pdf")


@pytest.mark.parametrize("size", SCREEN_SIZES)
def test_the_page_is_whole(user, window, size):
    window.resize(*size)
    user.settle(window)
    assert layout_faults(window) == []


def test_locking_while_the_report_is_drawn_leaves_no_file(user, window, tmp_path):
    with user.answering(user.picks(tmp_path / "r.pdf")):
        user.click(window, "Make the report")
    user.wait(lambda: "Drawing the pages" in text_on(window))
    window.findChild(ExportPage).deleteLater()
    user.wait(lambda: window.findChild(ExportPage) is None)
    gc.collect()
    user.settle(window)
    assert not list(tmp_path.glob("*.pdf"))
