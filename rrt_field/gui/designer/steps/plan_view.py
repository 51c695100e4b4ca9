"""A plan's figures, with buttons that apply its suggestions."""

from functools import partial

from PySide6.QtWidgets import QAbstractItemView, QWidget

from rrt_field.analysis.planning.plan import Plan
from rrt_field.analysis.planning.precision import Precision
from rrt_field.basics.settings import as_stated, exact
from rrt_field.gui.designer.draft.session import DesignSession
from rrt_field.gui.designer.draft.technique_change import apply_settings
from rrt_field.gui.designer.plots.privacy_plot import PrivacyPlot
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.layout import STRETCH, Card, Flow, SideBySide, clear, column, row
from rrt_field.gui.widgets.panels import Stat
from rrt_field.gui.widgets.table import Column, DataTable
from rrt_field.gui.widgets.text import Label
from rrt_field.reporting import plans as words
from rrt_field.study.editing import Keys
from rrt_field.study.model import Question


class PlanView(QWidget):
    def __init__(self, session: DesignSession) -> None:
        super().__init__()
        self._session = session
        self._plan: Plan | None = None
        self._stats = [Stat(name) for name in ("Standard error", "Bias", "Typical error", "People needed")]
        self._findings, self._best, self._constants, self._key = (
            Label(),
            Label(),
            Label(role="caption"),
            Label(role="caption"),
        )
        self._offers = Flow()
        self._suggestions = Card(self._best, self._offers, self._constants, STRETCH, title="Best settings")
        self._plot = PrivacyPlot()
        self._table: DataTable[Precision] = DataTable(name="Techniques and methods", fit_rows=True)
        self._table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self._use = Button("Use the selected row", self._use_selected, icon_name="check")
        self._table.selection_changed.connect(self._offer_selected)
        findings = Card(self._findings, STRETCH, title="As it stands")
        comparison = Card(self._table, row(self._key, self._use, grow=self._key), title="Every technique and method")
        stats = SideBySide(*self._stats, fold_below=600)
        self.setLayout(column(stats, SideBySide(findings, self._suggestions), self._plot, comparison, spacing=16))

    def out_of_date(self) -> None:
        self._plan = None

    def show_plan(self, plan: Plan, question: Question) -> None:
        self._plan = plan
        amounts = words.Amounts(question, [each.se for each in plan.methods])
        self._show_stats(plan, amounts)
        sentences = (words.size_sentence, words.bias_sentence, words.prior_sentence)
        self._findings.setText("\n".join(sentence(plan, amounts) for sentence in sentences))
        advice = (words.open_sentence(plan, amounts), words.best_sentence(plan, amounts))
        self._best.setText("\n".join(filter(None, advice)))
        self._show_offers(plan, question)
        self._suggestions.setVisible(plan.best is not None)
        self._plot.show_plan(plan)

        def name(each: Precision) -> str:
            return words.row_name(each) + (" (in use)" if each is plan.chosen else "")

        figures = words.precision_columns(amounts, plan.chosen.privacy)
        columns = [Column("Technique: method", name), *(Column(*each, numeric=True) for each in figures.items())]
        self._table.show_rows([*plan.methods, *plan.alternatives], columns)
        self._key.setText(words.precision_key(plan, amounts))

    def _show_stats(self, plan: Plan, amounts: words.Amounts) -> None:
        chosen, direct = plan.chosen, plan.methods[0]
        error, bias, rmse, people = self._stats
        figure = amounts.with_unit if amounts.unit == "%" else amounts
        error.show_value(figure(chosen.se), f"{amounts.with_unit(direct.se)} asking directly")
        bias.show_value(figure(chosen.bias), f"of a mean of {amounts.with_unit(plan.mean)}")
        rmse.show_value(figure(chosen.rmse), f"{amounts.with_unit(words.worst_rmse(chosen))} if the prior is 20% off")
        people.show_value(words.people_needed(chosen), f"for ± {amounts.with_unit(plan.sampling.margin)}")

    def _show_offers(self, plan: Plan, question: Question) -> None:
        clear(self._offers)
        self._constants.setText(words.constants_sentence(plan))
        if plan.best is None or plan.alpha_opt is None or plan.switch_opt is None:
            return
        now, keys = plan.chosen.settings, question.technique.__struct_fields__
        offers = {} if plan.open is None else {"Use open amounts": plan.open.settings}
        offers["Apply the best bounds"] = plan.best.settings
        if "switch_at" in keys:
            offers[f"Apply T = {exact(plan.switch_opt):,f}"] = {**now, "switch_at": as_stated(plan.switch_opt)}
        if "alpha" in now:
            offers[f"Apply α = {plan.alpha_opt:.2f}"] = {**now, "alpha": round(plan.alpha_opt, 2)}
        for position, (text, settings) in enumerate(offers.items()):
            button = Button(
                text, partial(self._apply, plan.chosen.technique, settings), kind="plain" if position else "primary"
            )
            button.setEnabled(settings != now)
            self._offers.addWidget(button)

    def _offer_selected(self) -> None:
        """Only a question's default method is part of the study. The others can be chosen when estimating."""
        rows, plan = self._table.selected(), self._plan
        takes_prior = bool(rows) and (rows[0].technique != "direct" or rows[0].privacy.suspicion is None)
        self._use.setEnabled(plan is not None and takes_prior and rows[0].is_default and rows[0] is not plan.chosen)

    def _use_selected(self) -> None:
        (chosen,) = self._table.selected()
        self._apply(chosen.technique, chosen.settings)

    def _apply(self, technique: str, settings: Keys) -> None:
        if self._plan is not None:
            session = self._session
            apply_settings(session.draft, session.position, technique, settings, session.set_aside)
            session.changed(reshape=False)
