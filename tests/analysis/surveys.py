"""A made-up survey that has a little of everything."""

import numpy as np

from tests.analysis.coverage import WAGE_MODEL
from tests.analysis.tables import table
from tests.studies import question, study

REGION_SIZES = {"North": 40_000, "South": 25_000, "Capital": 60_000}


def mixed_survey(size=600):
    rng = np.random.default_rng(7)
    planned = study(
        question("disclosed", wording="mixed"),
        question("hidden", "hidden_income"),
        question("switching", "switching_income"),
        question("forced", "debt"),
        question("choice", "age"),
        design={"strata": "region", "population": "homes"},
    )
    region = rng.choice(list(REGION_SIZES), size)
    wages = WAGE_MODEL.quantile(rng.random(size)) * np.where(region == "Capital", 1.3, 1)
    values = [wages, wages, wages, 1.0 * (rng.random(size) < 0.2), 1.0 * rng.integers(3, size=size)]
    answers = [each.technique.respond(held, rng) for each, held in zip(planned.questions, values, strict=True)]
    answers[0].answer[::20] = np.nan
    return planned, table(
        planned,
        *answers,
        region=region,
        homes=[REGION_SIZES[name] for name in region],
        interview_by=rng.choice(["Ana", "Ben", "Eva"], size),
        interview_time=np.datetime64("2026-03-01T08:00:00") + rng.permutation(size) * np.timedelta64(600, "s"),
        interview_practice=rng.choice(["passed", "failed"], size, p=[0.9, 0.1]),
        income_source=rng.choice(["generator", "table", "own"], size, p=[0.6, 0.3, 0.1]),
    )
