"""The kinds of row that are no records, or may be none, with what the user is told of each."""

from enum import Enum


class Stray(Enum):
    UNITS = "Left out for holding units: {}."
    HEADER = "Left out as part of the header, or a repeat of it: {}."
    TOTAL = "Left out for holding totals: {}."
    REMARK = "Left out for holding a remark: {}."
    DOUBTFUL = (
        "It is not clear whether {} holds a record, or is a total or a remark. Delete it if it is one of those. "
        "If it is a record, give it an id like the others', and move it higher up."
    )
    DOUBTFUL_HEADER = (
        "It is not clear whether {} holds a record, or is part of the header. Delete it, or if it is a record, "
        "move it lower down."
    )
    OTHER_HEADER = "Another table seems to start in {}, with its columns in another order. Put them in one order."


REFUSED = (Stray.DOUBTFUL, Stray.DOUBTFUL_HEADER, Stray.OTHER_HEADER)
