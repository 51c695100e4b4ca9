"""Put one interview into the office. The result is the same in whatever order its states arrive."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from rrt_field.storage.office import Office

Arrival = Literal["new", "updated", "known", "conflict"]


class StoredInterview(NamedTuple):
    """A row of the table `interviews`."""

    id: str
    case_id: str
    walk_up: bool
    interviewer: str
    tablet: str
    version: str
    mode: str
    sequence: int
    time: int
    steady_time: int
    utc_offset: int
    last_sequence: int
    last_kit: int
    last_time: int
    finished: bool
    wrong_clock: bool
    seconds: int
    open_draws: int
    practice: str
    practice_mistakes: int
    trust: str
    languages: str
    answers: bytes
    trail: bytes

    def __repr__(self) -> str:
        return f"StoredInterview({self.id})"


_FIELDS = StoredInterview._fields
_INSERT = f"INSERT INTO interviews ({', '.join(_FIELDS)}) VALUES ({', '.join('?' * len(_FIELDS))})"
# The case stays as it is, since the supervisor may have attached a walk-up to one.
_KEPT = _FIELDS.index("case_id") + 1
_UPDATE = f"UPDATE interviews SET {', '.join(f'{name} = ?' for name in _FIELDS[_KEPT:])} WHERE number = ?"


def merge_interview(office: Office, interview_id: str, trail: bytes, opened: Callable[[], StoredInterview]) -> Arrival:
    """Keep each state that no other continues. `opened` is called only for a state that is kept."""
    held = office.database.rows("SELECT number, trail FROM interviews WHERE id = ?", interview_id)
    if any(other.startswith(trail) for _, other in held):
        return "known"
    for number, other in held:
        if trail.startswith(other):
            office.database.run(_UPDATE, *opened()[_KEPT:], number)
            return "updated"
    office.database.run(_INSERT, *opened())
    return "conflict" if held else "new"
