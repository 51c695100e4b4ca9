"""The practice study that `rrt-field demo` opens: fieldwork well under way, and some cases left for this laptop."""

from datetime import timedelta
from random import Random

from rrt_field.fieldwork.cases.case_list import assign, spread
from rrt_field.fieldwork.demo import DEMO_PASSPHRASE, DEMO_PIN, practice_folder
from rrt_field.fieldwork.demo.people import PlayedClock, Respondent, list_household
from rrt_field.fieldwork.demo.survey import DAYS, demo_office, go_out, list_cases, team
from rrt_field.fieldwork.transfer.bundles import import_bundles
from rrt_field.fieldwork.workspace.data_folder import Workspace
from rrt_field.fieldwork.workspace.laptop import add_laptop_tablet
from rrt_field.fieldwork.workspace.study_folder import LAPTOP, OFFICE_FOLDER, StudyEntry
from rrt_field.storage.clock import SYSTEM_CLOCK, local_time
from rrt_field.storage.tablet.tablet import Tablet
from rrt_field.storage.transfer.contents import VisitOutcome
from rrt_field.storage.vault.folders import delete_folder, new_folder, scratch_folder

_CASES = 600
_LAPTOP_CASES = 12
_INTERVIEWERS = 6
_SEED = 1
_RELUCTANCE = 0.04
_AT_THE_DOOR = {
    "complete": 74,
    "partial": 3,
    "refused": 7,
    "no_contact": 4,
    "call_back": 2,
    "not_eligible": 3,
    "other": 1,
    "unknown": 1,
    "not_yet": 5,
}
_NOTES: dict[VisitOutcome, str] = {
    "no_contact": "Nobody in, three tries.",
    "not_eligible": "The house is empty.",
    "other": "Too ill to take part.",
    "unknown": "Could not find the address.",
}


def prepare_practice(*, fresh: bool = False) -> StudyEntry:
    """It is made once and then keeps what the user adds, unless `fresh`."""
    folder = practice_folder()
    if fresh or not folder.exists():
        with Workspace(demo=True).lock():
            if folder.exists():
                delete_folder(folder)
            with new_folder(folder) as scratch, demo_office(scratch / OFFICE_FOLDER, DAYS) as office:
                rng = Random(_SEED)
                cases = list_cases(office, _CASES + _LAPTOP_CASES, rng)
                spread(office, cases[_LAPTOP_CASES:], team(_INTERVIEWERS))
                with scratch_folder(scratch) as stick:
                    go_out(office, stick / "bundles", DAYS, rng, _call)
                    office.clock = SYSTEM_CLOCK
                    import_bundles(office, [stick / "bundles"])
                assign(office, cases[:_LAPTOP_CASES], LAPTOP)
                add_laptop_tablet(office, DEMO_PASSPHRASE, DEMO_PIN).close()
    return StudyEntry.at(folder)


def _call(tablet: Tablet, case_id: str, rng: Random, clock: PlayedClock, hurried: bool) -> None:
    found = rng.choices(list(_AT_THE_DOOR), list(_AT_THE_DOOR.values()))[0]
    age = list_household(tablet, case_id, rng) if found in ("complete", "partial", "refused", "call_back") else 0
    if found in ("complete", "partial"):
        journal = tablet.start_interview(case_id)
        Respondent(rng, clock, age, hurried=hurried, reluctance=_RELUCTANCE).sit(
            journal, rng.randrange(1, 3) if found == "partial" else None
        )
        journal.finish()
    elif found == "refused":
        tablet.refuse_consent(case_id)
    elif found == "call_back":
        evening = local_time(clock.now() + clock.utc_offset()).replace(hour=18, minute=0, second=0)
        tablet.record_visit(case_id, note="Back in the evenings.", call_back=evening + timedelta(days=DAYS))
    elif found in _NOTES:
        tablet.record_visit(case_id, found, note=_NOTES[found])
