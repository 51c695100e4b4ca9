"""Offices with everything that makes an export hard."""

import random

from rrt_field.fieldwork.cases.case_list import assign, import_cases
from rrt_field.fieldwork.decisions.review import review
from rrt_field.fieldwork.decisions.study_versions import update_study
from rrt_field.fieldwork.snapshot.snapshot import take_snapshot
from rrt_field.tables.inputs.cases import CaseList
from tests.offices import deliver, interview, make_office, make_tablet, refresh
from tests.studies import WAGES, question, study

REGIONS = ("Středočeský", "القاهرة", "=1+1")
AWKWARD_IDS = ("007", "7", "123456789012345678", "=1+1", "1-5", "1E5")
AGES = [{"value": "1-5", "label": {"en": "Young", "cs": "Mladší"}}, {"value": "+6", "label": "Older"}]
STRATIFIED = {"strata": "region", "population": "people"}
TITLE = {"en": "Household wages", "cs": "Mzdy domácností: žluťoučký kůň", "ar": "أجور الأسر في ٢٠٢٦"}


def edition(design, later=False):
    """The later one changes how `income` is scored, and what `rent` means."""
    subject = {"en": "your monthly income", "cs": "váš měsíční příjem", "ar": "دخلك الشهري"}
    unit = {"en": "CZK", "cs": "Kč", "ar": "جنيه"}
    return study(
        question("disclosed", wording="mixed", subject=subject, unit=unit, **({"prior": WAGES} if later else {})),
        question("switching", "rent", subject="your rent", upper=40000 if later else 60000),
        question("chaudhuri", "debt", subject="your debt", multipliers=[1, 2.125] if later else [1, 2, 3]),
        question("warner", "bribe"),
        question("choice", "age", choices=AGES),
        design=design,
        title=TITLE,
    )


def cases(count):
    """Three strata of districts of six households, and a last stratum that is one case alone."""
    numbers = range(count)
    columns = {
        "region": [*(REGIONS[n // 6 % 3] for n in numbers[:-1]), "Alone"],
        "district": [str(n // 18) for n in numbers],
        "household": [f"{n % 6:02}" for n in numbers],
        "people": ["300"] * count,
        "districts": ["12"] * count,
        "households": ["20"] * count,
        "w": [str(12.345 + n % 5) for n in numbers],
        "pi": [str(min(1, 0.05 + 0.11 * (n % 10))) for n in numbers],
        "area": [("Město", "ريف")[n % 2] for n in numbers],
        "phone": [f"+420 555 {n:03}" for n in numbers],
    }
    return CaseList([*AWKWARD_IDS, *(f"C{n}" for n in numbers)][:count], [f"{n} Mill Lane" for n in numbers], columns)


def busy_office(folder, design=STRATIFIED, count=91):
    """With refusals, cases not visited or not eligible, a rejected interview, a walk-up and two versions."""
    rng, listed = random.Random(7), cases(count)
    office = make_office(folder / "office", edition(design))
    import_cases(office, listed, identifying={"phone"})
    assign(office, listed.ids, "Ana")
    with make_tablet(folder / "tablet", office) as tablet:
        for number, case in enumerate(listed.ids):
            if number == count // 2:
                update_study(office, edition(design, later=True))
                refresh(tablet, office)
            if number % 13 == 5:
                tablet.record_visit(case, "not_eligible", note="Ask Mrs Novak")
            elif number % 11 != 7 and number not in range(24, 29):
                interview(tablet, case, rng=rng, **({"income": None, "debt": None} if number % 8 == 3 else {}))
        interview(tablet, rng=rng)
        deliver(tablet, office)
    review(office, [int(take_snapshot(office).interviews.number[9])], "rejected", "Too fast")
    return office


def busy_snapshot(folder, design=STRATIFIED):
    with busy_office(folder, design) as office:
        return take_snapshot(office)
