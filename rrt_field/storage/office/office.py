"""The supervisor's store for one study."""

from hmac import compare_digest
from pathlib import Path
from typing import Self

from rrt_field.errors import RrtFieldError, WrongSecretError
from rrt_field.storage.clock import SYSTEM_CLOCK, Clock
from rrt_field.storage.formats import LONGEST_NAME
from rrt_field.storage.keys.codes import printed_key, typed_key
from rrt_field.storage.keys.derivation import STRONG, Effort, OfficeKeys, WrappedKey, name_key, new_secret
from rrt_field.storage.office.schema import OFFICE_MIGRATIONS
from rrt_field.storage.transfer.contents import storable
from rrt_field.storage.vault.archive import pack_store
from rrt_field.storage.vault.header import Header
from rrt_field.storage.vault.store import Store, keep_study, key_check
from rrt_field.study.model import Study


class Office(Store):
    kind = "office"
    key_name = "recovery key"
    migrations = OFFICE_MIGRATIONS

    @classmethod
    def create(
        cls,
        folder: Path,
        study: Study,
        passphrase: str,
        *,
        secret: bytes | None = None,
        demo: bool = False,
        effort: Effort = STRONG,
        clock: Clock = SYSTEM_CLOCK,
    ) -> Self:
        """`secret` is given only to rebuild a lost office."""
        secret = secret or new_secret()
        header = Header(
            kind=cls.kind,
            title=study.title,
            demo=demo,
            created=clock.now(),
            office_id=OfficeKeys(secret).office_id,
            check=key_check(secret),
            secret=WrappedKey.of(secret, passphrase, effort),
        )
        with cls._creating(folder, secret, header) as database:
            keep_study(database, study)
        return cls(folder, secret, clock)

    @property
    def recovery_key(self) -> str:
        return printed_key(self._secret)

    def check_recovery_key(self, text: str) -> None:
        if not compare_digest(typed_key(text, self.key_name), self._secret):
            raise WrongSecretError("That recovery key belongs to another office.")

    def kit_code(self, interviewer: str) -> str:
        return self.keys.kit_code(interviewer)

    def interviewers(self) -> list[str]:
        return self.database.column("SELECT name FROM interviewers ORDER BY key")

    def add_interviewer(self, name: str) -> str:
        """Returns the name as it is kept, which is its first spelling."""
        name = " ".join(storable(name).split())
        if not 1 <= len(name) <= LONGEST_NAME:
            raise RrtFieldError(f"An interviewer's name needs 1 to {LONGEST_NAME} characters.")
        with self.database.transaction():
            self.database.run("INSERT OR IGNORE INTO interviewers VALUES (?, ?)", name_key(name), name)
            return str(self.database.value("SELECT name FROM interviewers WHERE key = ?", name_key(name)))

    def set_laptop_interviewer(self, name: str) -> str:
        with self.database.transaction():
            name = self.add_interviewer(name)
            self.database.set(laptop_interviewer=name)
        self.laptop_interviewer: str | None = name
        return name

    def case_columns(self) -> dict[str, bool]:
        """The case list's columns, each with whether it may identify someone."""
        return dict(self.database.setting("columns", {}))

    def set_case_columns(self, columns: dict[str, bool]) -> None:
        self.database.set(columns=columns)

    def kit_serial(self) -> int:
        return int(self.database.setting("serial", 0))

    def next_kit_serial(self) -> int:
        """Follows the clock where it can, so that kits from a restored backup are not taken for old ones."""
        with self.database.transaction():
            serial = max(self.kit_serial() + 1, self.clock.now() * 1000)
            self.database.set(serial=serial)
        return serial

    def set_study(self, study: Study) -> None:
        """Call `reload_studies` once the transaction around this has ended."""
        with self.database.transaction():
            keep_study(self.database, study)
            self.next_kit_serial()

    def back_up(self, target: Path) -> None:
        with self.database.turn:
            self.database.check_whole()  # A damaged office must not replace a good backup.
            pack_store(self.folder, target)

    def _load(self) -> None:
        self.keys = OfficeKeys(self._secret)
        self.laptop_interviewer = self.database.setting("laptop_interviewer")
