"""Draw a simple or stratified random sample from a frame."""

import secrets
from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from rrt_field.basics.progress import Progress
from rrt_field.basics.prose import counted
from rrt_field.errors import RrtFieldError
from rrt_field.fieldwork.sampling.draw import Allocation, SampleImport, StratumPlan, import_sample, plan_sample
from rrt_field.gui.supervisor.cases.importing import IdentifyingColumns
from rrt_field.gui.widgets.controls import LineEdit, Select
from rrt_field.gui.widgets.forms import WorkDialog
from rrt_field.gui.widgets.layout import field, row
from rrt_field.gui.widgets.table import Column, DataTable
from rrt_field.gui.widgets.tasks import TaskRunner
from rrt_field.storage.office.office import Office
from rrt_field.tables.inputs.cases import CaseList


class SampleDialog(WorkDialog[SampleImport]):
    def __init__(self, parent: QWidget, office: Office, frame: CaseList) -> None:
        self._office, self._frame = office, frame
        self._size = LineEdit(str(min(len(frame.ids), 400)))
        self._seed = LineEdit(str(secrets.randbelow(10**6)))
        self._strata: Select[str | None] = Select([(None, "No strata"), *((name, name) for name in frame.columns)])
        self._strata.choose(office.study.design.strata)
        self._allocation: Select[Allocation] = Select([("proportional", "In proportion"), ("equal", "Equally")])
        self._identifying = IdentifyingColumns(office.study, frame)
        self._plan: DataTable[StratumPlan] = DataTable(
            [
                Column("Stratum", lambda plan: plan.stratum or "Whole frame"),
                Column("In the frame", lambda plan: f"{plan.population:,}", numeric=True),
                Column("To draw", lambda plan: f"{plan.sample:,}", numeric=True),
                Column("Weight", lambda plan: f"{plan.weight:,.2f}", numeric=True),
            ],
            name="Sample plan",
        )
        self._plan.setFixedHeight(200)
        super().__init__(
            parent,
            f"Draw a sample from {counted(len(frame.ids), 'unit')}",
            row(
                field("Sample size", self._size),
                field("Seed", self._seed, "The same seed draws the same sample again."),
            ),
            row(field("Strata", self._strata), field("Share among strata", self._allocation)),
            self._plan,
            self._identifying,
            prepare=self._drawing,
            accept="Draw",
            width=720,
        )
        self._planner = TaskRunner(self)
        for change in (self._size.textChanged, self._strata.activated, self._allocation.activated):
            change.connect(self._preview)
        self._preview()

    def _preview(self) -> None:
        frame, typed, strata, allocation = self._frame, self._size.text(), self._strata.value, self._allocation.value
        self._allocation.setEnabled(strata is not None)
        self._planner.run(
            lambda _: plan_sample(frame, _whole_number(typed, "The sample size"), strata, allocation),
            self._show_plan,
            failed=lambda error: self._show_plan([], str(error)),
            replace=True,
        )

    def _show_plan(self, plans: list[StratumPlan], problem: str = "") -> None:
        self._plan.show_rows(plans)
        self.problem.say(problem, "error")

    def _drawing(self) -> Callable[[Progress], SampleImport]:
        office, frame, strata, allocation = self._office, self._frame, self._strata.value, self._allocation.value
        size, seed = _whole_number(self._size.text(), "The sample size"), _whole_number(self._seed.text(), "The seed")
        identifying = self._identifying.ticked()
        return lambda progress: import_sample(
            office,
            frame,
            size=size,
            seed=seed,
            strata=strata,
            allocation=allocation,
            identifying=identifying,
            progress=progress,
        )


def _whole_number(text: str, name: str) -> int:
    if not text.strip().isdecimal() or len(text) > 15:
        raise RrtFieldError(f"{name} must be a whole number, in digits only.")
    return int(text)
