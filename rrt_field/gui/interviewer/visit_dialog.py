"""Record a visit that gave no interview."""

from datetime import date, datetime, time, timedelta

from PySide6.QtWidgets import QWidget

from rrt_field.gui.interviewer.words import day_text, time_text
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import LineEdit, Select
from rrt_field.gui.widgets.dialogs import Dialog
from rrt_field.gui.widgets.layout import field, row
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.transfer.contents import VISIT_OUTCOMES, VisitOutcome

DAYS_AHEAD = 45


def record_visit(parent: QWidget, say: Language, tablet: Tablet, case_id: str) -> bool:
    outcome: Select[VisitOutcome | None] = Select(
        [(None, say("visit.no_outcome")), *((each, say(f"outcome.{each}")) for each in VISIT_OUTCOMES)]
    )
    days = (date.today() + timedelta(ahead) for ahead in range(DAYS_AHEAD))
    day: Select[date | None] = Select(
        [(None, say("visit.no_call_back")), *((each, day_text(each, say)) for each in days)]
    )
    times = (time(hour, minute) for hour in range(6, 23) for minute in (0, 30))
    hour = Select((each, time_text(each, say)) for each in times)
    hour.choose(time(17))
    hour.setEnabled(False)
    day.currentIndexChanged.connect(lambda position: hour.setEnabled(position > 0))
    note = LineEdit()

    def save() -> None:
        call_back = None if day.value is None else datetime.combine(day.value, hour.value)
        tablet.record_visit(case_id, outcome.value, note=note.text().strip(), call_back=call_back)

    return Dialog(
        parent,
        say("case.record"),
        field(say("visit.outcome"), outcome),
        row(field(say("visit.call_back"), day), field(say("visit.time"), hour)),
        field(say("cases.note"), note, say("visit.note_hint")),
        accept=say("secrets.save"),
        cancel=say("common.cancel"),
        on_accept=save,
    ).run()
