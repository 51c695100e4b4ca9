"""The planner, which updates as its values are typed."""

from PySide6.QtWidgets import QWidget

from rrt_field.analysis.planning.plan import Plan, plan
from rrt_field.basics.settings import exact, plain
from rrt_field.errors import RrtFieldError
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.fields import typed
from rrt_field.gui.designer.fields.field import in_rows
from rrt_field.gui.designer.fields.inputs import Input
from rrt_field.gui.designer.steps.plan_view import PlanView
from rrt_field.gui.designer.steps.step import Step, picker_if_several
from rrt_field.gui.widgets.layout import Card
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.tasks import BusyBar, TaskRunner
from rrt_field.reporting.figures import is_share
from rrt_field.study.model import PlanSettings

_KEPT = {"sample_size": "answers", "response_rate": "response_rate"}


class PlanStep(Step):
    def __init__(self, session: DesignSession) -> None:
        super().__init__(session)
        question = session.question
        share = question is not None and is_share(question)
        margin_key = "margin", share, str(session.question_keys.get("id"))
        margin = ("Margin, ± %", typed.percentage) if share else ("Margin, ±", typed.number)
        if (study := session.study) is not None and study.plan.answers is not None:
            rate = plain(float(100 * exact(study.plan.response_rate)))
            session.memory.update(sample_size=str(study.plan.answers), response_rate=rate)
        self._inputs = {
            "sample_size": Input(session, "sample_size", "Answers", typed.whole_number, "500"),
            "margin": Input(session, margin_key, *margin, placeholder="automatic"),
            "design_effect": Input(session, "design_effect", "Design effect", typed.number, "1"),
            "response_rate": Input(session, "response_rate", "Response, %", typed.percentage, "100"),
            "population_size": Input(
                session, "population", "Population size", typed.whole_number, placeholder="as in study"
            ),
        }
        self._runner = TaskRunner(self)
        self._problem = Notice()
        self._view = PlanView(session)
        fields: list[QWidget] = list(self._inputs.values())
        self.lay_out(
            "Plan precision and privacy",
            "Exact figures, if the prior is right and answers are honest. Clusters often give a design effect of 2.",
            Card(*in_rows(fields, 5)),
            self._problem,
            self._view,
            BusyBar(self._runner),
            beside_title=picker_if_several(session),
        )
        self._view.hide()
        for name, each in self._inputs.items():
            each.changed.connect(self._keep if name in _KEPT else self._update)
        session.edited.connect(self._update)
        self._update()

    def _keep(self) -> None:
        """In the study, since the draw of the sample starts from these."""
        try:
            kept = PlanSettings(**{key: self._inputs[name].value for name, key in _KEPT.items()})
        except RrtFieldError:
            self._update()
        else:
            self.session.set(("plan",), kept.stated())

    def _update(self) -> None:
        # Until the new figures come, the old ones must not be applied.
        self._view.out_of_date()
        try:
            study, question = self.session.sound_question()
            options = {name: each.value for name, each in self._inputs.items()}
        except RrtFieldError as error:
            self._runner.cancel()
            self._refuse(error)
            return

        def show(result: Plan) -> None:
            self._problem.say("")
            self._view.show_plan(result, question)
            self._view.show()

        self._runner.run(
            lambda _: plan(study, question=question.id, **options), show, failed=self._refuse, replace=True
        )

    def _refuse(self, error: RrtFieldError) -> None:
        self._view.hide()
        self._problem.say(str(error), "warning")
