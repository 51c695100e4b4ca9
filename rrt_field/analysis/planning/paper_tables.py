"""The figures of Tables 2 to 4 in Antoch, Mola and Vozár, in CZK."""

from typing import NamedTuple

LOWER = 7_000
ALPHA = 0.75
SIZES = ((200, 20), (200, 50), (400, 20), (400, 50))
"""The population and sample size of each column."""


class PaperTable(NamedTuple):
    """`rows` has the means and the standard deviations of each estimator, a figure for each of `SIZES`."""

    number: int
    upper: int
    switch_at: int
    alpha_opt: float
    rows: dict[str, tuple[tuple[int, ...], tuple[int, ...]]]


TABLES = (
    PaperTable(
        number=2,
        upper=40_000,
        switch_at=30_000,
        alpha_opt=0.72,
        rows={
            "direct": ((24270, 24272, 24287, 24288), (2782, 1757, 2773, 1758)),
            "basic": ((23189, 23192, 23203, 23205), (3687, 2333, 3690, 2336)),
            "alpha": ((23192, 23194, 23206, 23207), (3000, 1897, 3001, 1902)),
            "alpha_opt": ((23192, 23194, 23206, 23207), (2965, 1875, 2966, 1880)),
            "switching": ((23185, 23189, 23199, 23202), (6066, 3836, 6068, 3837)),
        },
    ),
    PaperTable(
        number=3,
        upper=60_000,
        switch_at=45_000,
        alpha_opt=0.59,
        rows={
            "direct": ((24297, 24301, 24288, 24290), (2773, 1758, 2813, 1779)),
            "basic": ((23983, 23984, 23965, 23974), (5530, 3501, 5529, 3495)),
            "alpha": ((23974, 23976, 23956, 23965), (4401, 2786, 4398, 2780)),
            "alpha_opt": ((23976, 23977, 23958, 23967), (4164, 2637, 4161, 2631)),
            "switching": ((23991, 23992, 23973, 23982), (9066, 5729, 9067, 5726)),
        },
    ),
    PaperTable(
        number=4,
        upper=80_000,
        switch_at=45_000,
        alpha_opt=0.53,
        rows={
            "direct": ((24275, 24273, 24299, 24299), (2765, 1739, 2753, 1737)),
            "basic": ((24138, 24140, 24158, 24168), (6911, 4372, 6921, 4378)),
            "alpha": ((24145, 24146, 24165, 24174), (5962, 3770, 5950, 3767)),
            "alpha_opt": ((24143, 24145, 24163, 24173), (5404, 3417, 5398, 3417)),
            "switching": ((24136, 24137, 24156, 24165), (13018, 8236, 13036, 8244)),
        },
    ),
)
