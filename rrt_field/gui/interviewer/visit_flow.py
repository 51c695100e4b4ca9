"""One visit, from the case list through consent and the hand-over, and back."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from rrt_field.gui.desk.failures import attempt
from rrt_field.gui.interviewer.case_page import CasePage
from rrt_field.gui.interviewer.consent import ConsentPage
from rrt_field.gui.interviewer.home import Home
from rrt_field.gui.interviewer.visit_dialog import record_visit
from rrt_field.gui.language.language import Language
from rrt_field.gui.respondent.hand_over import HandOver
from rrt_field.gui.respondent.pace import Pace
from rrt_field.gui.widgets.dialogs import confirm
from rrt_field.gui.widgets.layout import column
from rrt_field.gui.widgets.slot import Slot
from rrt_field.storage.tablet.journal import InterviewJournal
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.tablet.views import TabletInterview


class VisitFlow(QWidget):
    handed_over = Signal(object)
    handed_back = Signal()

    def __init__(self, tablet: Tablet, say: Language, *, on_laptop: bool, pace: Pace | None) -> None:
        super().__init__()
        self._tablet, self._say, self._pace = tablet, say, pace or Pace()
        self._on_laptop = on_laptop
        self._respondent_language = say.code
        self.home = Home(tablet, say, on_laptop=on_laptop)
        self.home.cases.case_chosen.connect(self._show_case)
        self.home.walk_up_chosen.connect(self._ask_walk_up)
        self.home.resume_chosen.connect(self._ask_to_resume)
        self._step = Slot()
        self.setLayout(column(self.home, self._step, spacing=0))
        self._step.hide()

    def _show(self, page: QWidget) -> None:
        self.home.hide()
        self._step.show_screen(page)
        self._step.show()

    def _go_home(self, news: str = "", changed_case: str | None = None) -> None:
        self._step.empty()
        self._step.hide()
        self.home.notice.say(news, "success")
        self.home.show()
        self.home.update_after_visit(changed_case)

    def _show_case(self, case_id: str) -> None:
        case = self._tablet.case(case_id)
        self._show(
            CasePage(
                case,
                self._tablet.visits(case_id),
                self._say,
                back=self._go_home,
                start=partial(self._ask_consent, case_id, case.unfinished),
                record=partial(self._record_visit, case_id),
            )
        )

    def _record_visit(self, case_id: str) -> None:
        if record_visit(self, self._say, self._tablet, case_id):
            self._go_home(self._say("visit.saved"), case_id)

    def _ask_walk_up(self) -> None:
        self._ask_consent(None, None)

    def _ask_to_resume(self, interview: TabletInterview) -> None:
        self._ask_consent(interview.case_id, interview.id)

    def _ask_consent(self, case_id: str | None, unfinished: str | None) -> None:
        def agree(language: str) -> None:
            self._respondent_language = language
            tablet = self._tablet
            self._hand_over(tablet.resume_interview(unfinished) if unfinished else tablet.start_interview(case_id))

        def refuse() -> None:
            if unfinished:
                self._finish(self._tablet.resume_interview(unfinished))
            else:
                self._tablet.refuse_consent(case_id)
                self._go_home(self._say("consent.refused"), case_id)

        self._show(
            ConsentPage(
                self._tablet.study,
                self._say,
                self._respondent_language,
                back=self._go_home,
                agreed=lambda language: attempt(self, self._say, partial(agree, language)),
                refused=partial(attempt, self, self._say, refuse),
            )
        )

    def _hand_over(self, journal: InterviewJournal) -> None:
        view = HandOver(
            journal,
            self._respondent_language,
            self._tablet.pin,
            self._say.code,
            pace=self._pace,
            on_laptop=self._on_laptop,
        )
        view.returned.connect(partial(self._take_back, journal))
        self._step.empty()
        self.handed_over.emit(view)

    def _take_back(self, journal: InterviewJournal, finished: bool) -> None:
        say = self._say
        self.handed_back.emit()
        self._go_home("", journal.case_id)
        if finished or confirm(
            self, say("ending.title"), say("ending.text"), say("ending.end"), cancel=say("ending.pause")
        ):
            attempt(self, self._say, partial(self._finish, journal))

    def _finish(self, journal: InterviewJournal) -> None:
        outcome = journal.finish()
        self._go_home(self._say("ending.saved", outcome=self._say(f"outcome.{outcome}")), journal.case_id)
