"""Looking after the tablet: bundles out, kits in, its secrets, and clearing it."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from rrt_field.errors import RrtFieldError
from rrt_field.gui.desk.secret_dialogs import change_passphrase, change_pin
from rrt_field.gui.interviewer.kit_dialogs import choose_kit
from rrt_field.gui.language.language import Language
from rrt_field.gui.widgets.controls import Button
from rrt_field.gui.widgets.dialogs import choose_folder, confirm
from rrt_field.gui.widgets.layout import STRETCH, Card, Flow, Scrolling, SideBySide, column
from rrt_field.gui.widgets.panels import Notice
from rrt_field.gui.widgets.tasks import BusyBar, TaskRunner
from rrt_field.gui.widgets.text import Label, button_text
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.tablet.views import KitReport, WrittenBundle


class DevicePage(QWidget):
    reported = Signal(str, str)
    kit_loaded = Signal()
    cleared = Signal()

    def __init__(self, tablet: Tablet, say: Language, *, on_laptop: bool) -> None:
        super().__init__()
        self._tablet, self._say = tablet, say
        self._runner = TaskRunner(self)
        self._waiting = Label(role="strong")
        self._everything = QCheckBox(button_text(say("device.everything")))
        self._clear = Button(say("device.clear"), self._ask_to_clear, kind="danger", icon_name="trash")
        write = Button(say("device.write"), self._write_bundle, kind="primary", icon_name="export")
        load = Button(say("welcome.kit"), self._choose_kit, icon_name="import")
        pin = Button(say("secrets.change_pin"), self._change_pin)
        send = self._card("send", self._waiting, self._everything, button=write)
        if on_laptop:  # Its passphrase is the office's, and its news needs no kit.
            parts: list[QWidget] = [Notice(say("device.laptop")), SideBySide(send, self._secrets_card(pin))]
        else:
            passphrase = Button(say("secrets.change_passphrase"), self._change_passphrase)
            parts = [
                SideBySide(send, self._card("receive", button=load)),
                SideBySide(self._secrets_card(passphrase, pin), self._card("clear", button=self._clear)),
            ]
        page = column(BusyBar(self._runner), *parts, STRETCH, spacing=16)
        page.setContentsMargins(0, 12, 0, 0)
        self.setLayout(column(Scrolling(page)))

    def showEvent(self, event: QShowEvent) -> None:
        self._show_counts()

    def load_kit(self, kit: Path) -> None:
        tablet = self._tablet
        self._runner.run(lambda _: tablet.load_kit(kit), self._report_kit, failed=self._report_failure)

    def _card(self, name: str, *items: QWidget, button: Button) -> Card:
        text = Label(self._say(f"device.{name}_text"), "muted")
        return Card(text, *items, STRETCH, Flow(button), title=self._say(f"device.{name}_title"))

    def _secrets_card(self, *buttons: Button) -> Card:
        hint = Label(self._say("secrets.pin_hint"), "muted")
        return Card(hint, STRETCH, Flow(*buttons), title=self._say("device.secrets_title"))

    def _show_counts(self) -> None:
        counts = self._tablet.counts()
        self._waiting.setText(self._say("device.waiting", count=counts.unacknowledged))
        self._clear.setEnabled(not counts.unacknowledged and not counts.unfinished)

    def _write_bundle(self) -> None:
        if (folder := choose_folder(self, self._say("device.write"))) is not None:
            tablet, everything = self._tablet, self._everything.isChecked()
            self._runner.run(
                lambda progress: tablet.write_bundle(folder, everything=everything, progress=progress),
                self._report_bundle,
                failed=self._report_failure,
            )

    def _choose_kit(self) -> None:
        if (kit := choose_kit(self, self._say)) is not None:
            self.load_kit(kit)

    def _change_passphrase(self) -> None:
        if change_passphrase(self, self._say, self._tablet.change_passphrase):
            self.reported.emit(self._say("secrets.changed"), "success")

    def _change_pin(self) -> None:
        if change_pin(self, self._say, self._tablet.pin.reset):
            self.reported.emit(self._say("secrets.changed"), "success")

    def _ask_to_clear(self) -> None:
        say, tablet = self._say, self._tablet
        if confirm(
            self,
            say("device.clear_title"),
            say("device.clear_confirm"),
            say("device.clear"),
            cancel=say("common.cancel"),
        ):
            self._runner.run(lambda _: tablet.clear(), lambda _: self.cleared.emit(), failed=self._report_failure)

    def _report_bundle(self, bundle: WrittenBundle) -> None:
        news = self._say("device.written", path=str(bundle.path), interviews=bundle.interviews, visits=bundle.visits)
        self.reported.emit(news, "success")

    def _report_kit(self, kit: KitReport) -> None:
        say = self._say
        news = say(
            "kit.loaded", added=kit.added, removed=kit.removed, returned=kit.returned, acknowledged=kit.acknowledged
        )
        self.reported.emit(f"{news} {say('kit.new_version')}" if kit.new_version else news, "success")
        self._show_counts()
        self.kit_loaded.emit()

    def _report_failure(self, error: RrtFieldError) -> None:
        self.reported.emit(f"{self._say('window.failed')}\n{error}", "error")
