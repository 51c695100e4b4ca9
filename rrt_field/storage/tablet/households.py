"""The members of each household, and the one who was chosen. The choice is on disk before anyone learns of it."""

import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from msgspec import Struct, msgpack
from msgspec.structs import replace

from rrt_field.errors import RrtFieldError, StoreError
from rrt_field.storage.formats import LONGEST_NAME, MOST_MEMBERS
from rrt_field.storage.keys.derivation import new_id
from rrt_field.storage.tablet.names import NameFile
from rrt_field.storage.transfer.contents import Listing, decode_visit, storable
from rrt_field.storage.vault.store import Store
from rrt_field.study.routing.settings import OLDEST
from rrt_field.techniques.base import RandBelow


@dataclass(frozen=True)
class Member:
    """`id` stays with a line of the list through any edit."""

    name: str = field(repr=False)
    age: int
    id: bytes = field(default_factory=new_id)


@dataclass(frozen=True)
class Roster:
    members: tuple[Member, ...]
    listing: Listing

    @property
    def chosen(self) -> Member | None:
        return None if self.listing.chosen is None else self.members[self.listing.chosen]


class _Stored(Struct, frozen=True):
    ids: tuple[bytes, ...] = ()
    listing: Listing = Listing()


class Households:
    """By case. None is the household of a walk-up, which is kept until that call has an outcome."""

    def __init__(self, store: Store, names: NameFile) -> None:
        self._store, self._database, self._names = store, store.database, names
        self.randbelow: RandBelow = secrets.randbelow

    def roster(self, case_id: str | None) -> Roster:
        stored, names = self._stored(case_id), self._names.read()
        lines = zip(stored.ids, stored.listing.ages, strict=True)
        return Roster(tuple(Member(names.get(each, ""), age, each) for each, age in lines), stored.listing)

    def listing(self, case_id: str | None) -> Listing | None:
        """What goes to the office with a visit or an interview. A list counts only once a choice was made from it."""
        if self._store.study.household is None:
            return None
        listing = self._stored(case_id).listing
        return listing if listing.choices else None

    def keep(self, case_id: str | None, members: Sequence[Member]) -> Roster:
        """After the choice any change is counted. The choice stands, unless the change rules that member out."""
        members = tuple(Member(storable(each.name)[:LONGEST_NAME], each.age, each.id) for each in members)
        if len(members) > MOST_MEMBERS or not all(0 <= each.age <= OLDEST for each in members):
            raise RrtFieldError(f"A household may have {MOST_MEMBERS} members, aged 0 to {OLDEST}.")
        with self._database.transaction():
            before = self.roster(case_id)
            if members == before.members:
                return before
            if self._database.value("SELECT 1 FROM interviews WHERE case_id = ? AND NOT finished", case_id):
                raise StoreError("This household's interview has begun, so its list cannot change.")
            ids, was = tuple(each.id for each in members), before.chosen
            listing = replace(
                before.listing,
                ages=tuple(each.age for each in members),
                chosen=ids.index(was.id) if was is not None and was.id in ids else None,
                changes=before.listing.changes + bool(before.listing.choices),
            )
            self._write(case_id, _Stored(ids, listing))
            if any(each.name for each in (*members, *before.members)):
                self._write_names({each.id: each.name for each in members})
        return self.roster(case_id)

    def choose(self, case_id: str | None) -> Roster:
        """Called again, it gives the same member. With nobody eligible, it chooses nobody."""
        with self._database.transaction():
            stored = self._stored(case_id)
            listing, eligible = stored.listing, self._eligible(stored.listing)
            if listing.chosen is None and eligible:
                chosen = eligible[self.randbelow(len(eligible))]
                listing = replace(listing, chosen=chosen, eligible=len(eligible), choices=listing.choices + 1)
                self._write(case_id, _Stored(stored.ids, listing))
        return self.roster(case_id)

    def end_walk_up(self) -> None:
        if self._database.run("DELETE FROM households WHERE case_id = ''"):
            self.drop_unused_names()

    def drop_unused_names(self) -> None:
        with suppress(StoreError):  # The next write drops them too.
            if self._names.read():
                self._write_names({})

    def _eligible(self, listing: Listing) -> list[int]:
        rule = self._store.study.household
        return [place for place, age in enumerate(listing.ages) if rule is not None and rule.admits(age)]

    def _stored(self, case_id: str | None) -> _Stored:
        content = self._database.value("SELECT content FROM households WHERE case_id = ?", case_id or "")
        stored = self._from_visits(case_id) if content is None else msgpack.decode(content, type=_Stored)
        if stored.listing.chosen in self._eligible(stored.listing):
            return stored
        return _Stored(stored.ids, replace(stored.listing, chosen=None))

    def _from_visits(self, case_id: str | None) -> _Stored:
        """A choice that was made on another tablet stands. The kit brings it with the case's visits."""
        visits = map(decode_visit, self._database.column("SELECT content FROM visits WHERE case_id = ?", case_id))
        found = [(each.stamp.kit_serial, each.stamp.sequence, each.id, each.listing) for each in visits if each.listing]
        if not found:
            return _Stored()
        *_, visit_id, listing = max(found, key=lambda each: each[:3])
        return _Stored(tuple(visit_id + bytes([place]) for place in range(len(listing.ages))), listing)

    def _write(self, case_id: str | None, stored: _Stored) -> None:
        self._database.run("INSERT OR REPLACE INTO households VALUES (?, ?)", case_id or "", msgpack.encode(stored))

    def _write_names(self, changed: dict[bytes, str]) -> None:
        contents = self._database.column("SELECT content FROM households")
        listed = {each for content in contents for each in msgpack.decode(content, type=_Stored).ids}
        self._names.write({each: name for each, name in (self._names.read() | changed).items() if each in listed})
