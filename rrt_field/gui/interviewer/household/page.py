"""The household at the door: first its list, then the member whom the app chose."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.interviewer.household.members import MemberList, member_text
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.dialogs import confirm
from rrt_field.gui.widgets.layout import STRETCH, Card, Flow, Item, Scrolling, column, holder, row
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.slot import Slot
from rrt_field.gui.widgets.text import Label
from rrt_field.storage.tablet.households import Roster
from rrt_field.storage.tablet.tablet import Tablet


class HouseholdPage(Slot):
    left = Signal()
    present = Signal()
    absent = Signal()
    nobody_eligible = Signal()

    def __init__(self, tablet: Tablet, case_id: str | None, say: Language) -> None:
        super().__init__()
        assert tablet.study.household is not None
        self._households, self._case_id, self._say = tablet.households, case_id, say
        self._rule = tablet.study.household
        self._show(self._households.roster(case_id))

    def _show(self, roster: Roster) -> None:
        (self._show_list if roster.chosen is None else self._show_chosen)(roster)

    def _show_list(self, roster: Roster) -> None:
        say, rule, members = self._say, self._rule, MemberList(roster.members, self._say)
        if rule.max_age is None:
            whom = say("household.from_age", youngest=rule.min_age)
        else:
            whom = say("household.between_ages", youngest=rule.min_age, oldest=rule.max_age)
        warning = Notice(say("household.change_recorded") if roster.listing.choices else "", "warning")
        title = Label(say("household.title"), "title")
        body = (
            title,
            Label(f"{say('household.list')} {whom}"),
            warning,
            Card(members),
            Label(say("household.names"), "muted"),
        )
        main = "household.choose" if roster.chosen is None else "household.save"
        back = partial(self._leave_list, roster, members)
        self._lay_out(body, back, Button(say(main), self._guarded(partial(self._choose, members)), kind="primary"))

    def _show_chosen(self, roster: Roster) -> None:
        assert roster.chosen is not None
        say = self._say
        chosen = Label(member_text(roster, roster.chosen, say), "display")
        others = "\n".join(member_text(roster, each, say) for each in roster.members if each is not roster.chosen)
        card = Card(Label(say("household.chosen"), "caption"), chosen, Label(say("household.only_this")), margin=28)
        actions = Flow(
            Button(say("household.present"), self.present.emit, kind="primary"),
            Button(say("household.absent" if self._case_id else "household.move_on"), self.absent.emit),
        )
        change = Button(say("household.change"), partial(self._show_list, roster), kind="quiet", icon_name="edit")
        rest = Card(
            Label(others or say("household.alone"), "muted"), row(change, STRETCH), title=say("household.others")
        )
        self._lay_out((card, actions, rest), self.left.emit)

    def _lay_out(self, body: tuple[Item, ...], back: Callable[[], object], *main: QWidget) -> None:
        self._problem = Notice()
        scrolling = Scrolling(column(*body, STRETCH, margin=24, spacing=16), widest=900)
        buttons = row(Button(self._say("common.back"), self._guarded(back)), STRETCH, *main)
        rail = holder(column(self._problem, buttons, margin=16), "rail")
        self.show_screen(holder(column(scrolling, rail, spacing=0, grow=scrolling)))

    def _guarded(self, action: Callable[[], object]) -> Callable[[], None]:
        def run() -> None:
            try:
                action()
            except RrtFieldError as error:
                self._problem.say(str(error), "error")

        return run

    def _leave_list(self, roster: Roster, members: MemberList) -> None:
        """Before the choice, what was typed is kept. After it, going back drops the change."""
        if not roster.listing.choices:
            self._households.keep(self._case_id, members.members(only_whole=True))
        if roster.chosen is None:
            self.left.emit()
        else:
            self._show_chosen(roster)

    def _choose(self, listed: MemberList) -> None:
        say, members, before = self._say, listed.members(), self._households.roster(self._case_id)
        if not members:
            raise RrtFieldError(say("household.empty"))
        eligible = [each for each in members if self._rule.admits(each.age)]
        stands = before.chosen is not None and before.chosen.id in {each.id for each in eligible}
        if not eligible:
            question = say("household.nobody"), say("household.nobody_text"), say("outcome.not_eligible")
        elif before.listing.choices:
            question = say("household.again"), say("household.again_text"), say("household.choose_now")
        else:
            question = (
                say("household.complete"),
                say("household.complete_text", count=len(eligible)),
                say("household.choose_now"),
            )
        if stands or confirm(self, *question, cancel=say("household.to_list")):
            self._households.keep(self._case_id, members)
            if eligible:
                self._show(self._households.choose(self._case_id))
            else:
                self.nobody_eligible.emit()
