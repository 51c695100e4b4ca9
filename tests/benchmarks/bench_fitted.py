"""The standard deviation of the estimated mean on the paper's wages, scaled to n = 50 as in its tables."""

import numpy as np

from rrt_field.analysis.scoring.scores import score
from tests.analysis.coverage import WAGE_MODEL
from tests.analysis.simple_means import simple_means
from tests.benchmarks.figures import Figure
from tests.studies import WAGES, question, study

ANSWERS = 25_000_000
DISCLOSED = question("disclosed", step=1)
SWITCHING = question("switching", step=1, switch_at=45000)
CASES = (
    ("fitted, no prior", DISCLOSED, "fitted", 500, 2500),
    ("fitted, no prior", DISCLOSED, "fitted", 50, None),
    ("fitted, switching, no prior", SWITCHING, "fitted", 500, None),
    # The exact figures are 2,261 and 3,219. The limits allow three standard errors of this simulation.
    ("curve, tuned thresholds", {**DISCLOSED, "prior": WAGES, "thresholds": "tuned"}, "curve", 50, 2268),
    ("branch", {**SWITCHING, "prior": WAGES}, "branch", 50, 3229),
)


def measure():
    rng = np.random.default_rng(2026)
    for name, keys, method, size, most in CASES:
        technique = study(keys).question().technique
        truth = technique.lower + WAGE_MODEL.survival(technique.grid.amounts).sum()
        errors, held = [], []
        for _ in range(ANSWERS // 250_000):
            responses = technique.respond(WAGE_MODEL.quantile(rng.random((250_000 // size, size))), rng)
            means = simple_means(score(technique, responses, method), technique, method)
            errors.append(means.estimate - truth)
            held.append((means.low <= truth) & (truth <= means.high))
        detail = f"{ANSWERS // size:,} samples, bias {np.mean(errors):.1f}, coverage {np.mean(held):.1%}"
        yield Figure(f"{name}, n = {size}", np.std(errors) * (size / 50) ** 0.5, "CZK", at_most=most, detail=detail)
