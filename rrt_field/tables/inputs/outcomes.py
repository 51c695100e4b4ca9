"""Read which rows of a response table lie outside the population."""

import numpy as np

from rrt_field.basics.arrays import Bools
from rrt_field.study.columns import CASE_OUTCOME, NOT_ELIGIBLE
from rrt_field.tables.reading.faults import Faults
from rrt_field.tables.reading.table import Table
from rrt_field.tables.words import is_missing, name_key
from rrt_field.tables.writing.labels import OUTCOMES

_OUTSIDE = {name_key(word) for word in (NOT_ELIGIBLE, OUTCOMES[NOT_ELIGIBLE], "ineligible", "out of scope")}
_ALSO_INSIDE = ("completed", "interviewed", "non-contact", "not at home", "break-off")
_INSIDE = {name_key(word) for word in (*OUTCOMES, *OUTCOMES.values(), *_ALSO_INSIDE)}


def read_eligible(table: Table, faults: Faults) -> Bools:
    if table.heading(CASE_OUTCOME) is None:
        return np.ones(len(table), dtype=bool)
    outcomes = table.text(CASE_OUTCOME)
    is_outside = np.array([name_key(each) in _OUTSIDE for each in outcomes.labels], dtype=bool)
    is_known = is_outside | np.array([name_key(each) in _INSIDE or is_missing(each) for each in outcomes.labels], bool)
    message = (
        f"this outcome is not known, so the case may or may not be eligible. Use one of {', '.join(OUTCOMES)}. "
        "From Stata or SPSS, save the labels and not the codes."
    )
    faults.add_cells(CASE_OUTCOME, table.lines, ~is_known[outcomes.codes], message)
    eligible: Bools = ~is_outside[outcomes.codes]
    return eligible
