"""Randomized response surveys, face to face and offline.

The names in `__all__` are the public API, and every submodule is private. Each name is imported when it is first used,
so importing this package loads neither numpy nor Qt.

    study = rrt_field.load_study("study.toml")
    table = rrt_field.read_responses("responses.csv", study)
    for each in rrt_field.estimate(study, table, by="region"):
        print(each.question, each.domain, each.mean)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rrt_field.errors import RrtFieldError
from rrt_field.version import __version__

if TYPE_CHECKING:
    from rrt_field.analysis.distribution.curve import Distribution, distribution
    from rrt_field.analysis.estimation.comparisons import differences, wording_gaps
    from rrt_field.analysis.estimation.estimates import estimate
    from rrt_field.analysis.planning.plan import Plan, plan
    from rrt_field.analysis.planning.simulate import Simulation, simulate
    from rrt_field.analysis.planning.thresholds import Thresholds, thresholds
    from rrt_field.analysis.regression.regress import Regression, regress
    from rrt_field.analysis.results import Difference, Estimate, Interval
    from rrt_field.analysis.weighting.summary import WeightingSummary, weighting
    from rrt_field.fieldwork.sampling.file_sample import DrawnSample, sample
    from rrt_field.fieldwork.weighting.totals import with_totals
    from rrt_field.study.file import load_study
    from rrt_field.study.model import Study
    from rrt_field.study.responses import ResponseTable
    from rrt_field.tables.inputs.responses import read_responses

__all__ = [
    "Difference",
    "Distribution",
    "DrawnSample",
    "Estimate",
    "Interval",
    "Plan",
    "Regression",
    "ResponseTable",
    "RrtFieldError",
    "Simulation",
    "Study",
    "Thresholds",
    "WeightingSummary",
    "__version__",
    "differences",
    "distribution",
    "estimate",
    "load_study",
    "plan",
    "read_responses",
    "regress",
    "sample",
    "simulate",
    "thresholds",
    "weighting",
    "with_totals",
    "wording_gaps",
]

_HOMES = {
    "analysis.estimation.comparisons": ("differences", "wording_gaps"),
    "analysis.distribution.curve": ("Distribution", "distribution"),
    "analysis.estimation.estimates": ("estimate",),
    "analysis.planning.plan": ("Plan", "plan"),
    "analysis.planning.simulate": ("Simulation", "simulate"),
    "analysis.planning.thresholds": ("Thresholds", "thresholds"),
    "analysis.regression.regress": ("Regression", "regress"),
    "analysis.results": ("Difference", "Estimate", "Interval"),
    "analysis.weighting.summary": ("WeightingSummary", "weighting"),
    "fieldwork.sampling.file_sample": ("DrawnSample", "sample"),
    "fieldwork.weighting.totals": ("with_totals",),
    "study.file": ("load_study",),
    "study.model": ("Study",),
    "study.responses": ("ResponseTable",),
    "tables.inputs.responses": ("read_responses",),
}

if not TYPE_CHECKING:  # Seen by a type checker, this would let any misspelt name pass.

    def __getattr__(name):
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
