"""The PIN that ends a hand-over. It unlocks no data, so it is checked quickly and guessing is slowed down instead."""

from contextlib import suppress
from hmac import compare_digest

from rrt_field.errors import StoreError
from rrt_field.storage.keys.derivation import derive, new_id
from rrt_field.storage.keys.rules import check_new_pin, plain_pin
from rrt_field.storage.vault.database import Database
from rrt_field.storage.vault.store import Store

FREE_TRIES = 3
FIRST_WAIT = 5
LONGEST_WAIT = 300


class PinGuard:
    """Waits run on the monotonic clock, and a restart begins the current one again."""

    _failures: int

    def __init__(self, store: Store) -> None:
        self._store = store
        self._load()

    def wait(self) -> float:
        if self._failures < FREE_TRIES:
            return 0.0
        whole = min(FIRST_WAIT << min(self._failures - FREE_TRIES, 10), LONGEST_WAIT)
        return max(0.0, self._last_failure + whole - self._store.clock.monotonic())

    def check(self, pin: str) -> bool:
        if self.wait():
            return False
        right = compare_digest(_digest(self._salt, pin), self._digest)
        failures = 0 if right else self._failures + 1
        if failures != self._failures:
            self._failures, self._last_failure = failures, self._store.clock.monotonic()
            with suppress(StoreError):  # A full disk must not keep the interviewer from ending the hand-over.
                self._store.database.set(pin_failures=failures)
        return right

    def reset(self, passphrase: str, new_pin: str) -> None:
        self._store.check_passphrase(passphrase)
        with self._store.database.transaction():
            keep_pin(self._store.database, new_pin)
        self._load()

    def _load(self) -> None:
        self._salt, self._digest = self._store.database.setting("pin")
        self._failures = self._store.database.setting("pin_failures")
        self._last_failure = self._store.clock.monotonic()


def keep_pin(database: Database, pin: str) -> None:
    check_new_pin(pin, pin)
    salt = new_id()
    database.set(pin=(salt, _digest(salt, pin)), pin_failures=0)


def _digest(salt: bytes, pin: str) -> bytes:
    return derive(salt, "pin", plain_pin(pin).encode())
