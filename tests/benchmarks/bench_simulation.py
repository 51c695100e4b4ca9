"""The paper's five estimators at N = 200 and n = 50, against a plain R loop over samples.

Ours also works out each sample's five intervals. It runs in a process of its own, whose peak memory is the figure.
"""

import json
import resource
import shutil
import subprocess
import sys

import numpy as np

from rrt_field.analysis.planning.experiment import Experiment, run
from rrt_field.analysis.planning.paper import WAGES, paper_estimators
from rrt_field.analysis.planning.paper_tables import TABLES
from rrt_field.analysis.planning.scorers import ASKED_DIRECTLY, PlainScorer, TableScorer
from rrt_field.basics.progress import no_progress
from tests.benchmarks.figures import Figure, best_seconds

OURS = Experiment(population_size=200, sample_size=50, populations=1000, replications=1000)
_RATIO = "Samples a second, against a plain R loop"
R_SAMPLES = 100 * 1000
R_LOOP = """
m <- 7000; M <- 60000; at <- 45000; L <- M - m; n <- 50; set.seed(1)
study <- function() {
  out <- matrix(0, 100 * 1000, 5)
  for (p in 1:100) {
    q <- runif(200); wages <- 250 + 21687 * (q / (1 - q))^(1 / 4.0379)
    for (b in 1:1000) {
      y <- sample(wages, n); u <- runif(n, m, M); a <- y >= u; lean <- 2 * (u - m) / L - 1
      out[(p - 1) * 1000 + b, ] <- c(mean(y), mean(m + L * a), mean(m + L * (a + 0.75 * lean)),
        mean(m + L * (a + 0.59 * lean)), mean(m + M - at + L * (a - (u > at))))
    }
  }
  out
}
seconds <- min(replicate(3, system.time(out <<- study())[["elapsed"]]))
cat(seconds, apply(out, 2, sd))
"""


def measure():
    ours = json.loads(subprocess.check_output([sys.executable, "-m", __name__]))
    rate = OURS.samples / ours["seconds"]
    yield Figure("Peak memory for 1,000,000 samples", ours["megabytes"], "MB", at_most=500)
    if shutil.which("Rscript") is None:
        yield Figure(_RATIO, 0, at_least=25, detail="R is not installed")
        return
    seconds, *sds = map(float, subprocess.check_output(["Rscript", "-"], input=R_LOOP, text=True).split())
    np.testing.assert_allclose(ours["sds"][1:], sds[1:], rtol=0.02, err_msg="The two sides do different work")
    detail = f"{rate:,.0f} against {R_SAMPLES / seconds:,.0f}"
    yield Figure(_RATIO, rate * seconds / R_SAMPLES, at_least=25, detail=detail)


def _run_ours():
    results = []

    def work():
        rng = np.random.default_rng(1)
        scorers = [PlainScorer(ASKED_DIRECTLY), TableScorer(paper_estimators(TABLES[1]), rng)]
        results[:] = run(OURS, WAGES, scorers, rng, no_progress)

    seconds = best_seconds(work)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(json.dumps({"seconds": seconds, "megabytes": megabytes, "sds": [row.sd for row in results]}))


if __name__ == "__main__":
    _run_ours()
