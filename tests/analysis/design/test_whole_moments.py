import numpy as np
import pytest

import rrt_field
from rrt_field.analysis.scoring.samples import scored_samples
from tests.analysis.design.test_r_survey import DESIGNS, FOLDER, QUESTIONS
from tests.studies import study


@pytest.mark.parametrize("name", DESIGNS)
def test_the_quick_way_for_one_domain_gives_the_general_ways_variance_and_skew(name):
    keys = {key: text.split() if key in ("clusters", "population") else text for key, text in DESIGNS[name].items()}
    planned = study(*QUESTIONS, design={key: value for key, value in keys.items() if value})
    design = scored_samples(planned, rrt_field.read_responses(FOLDER / "homes.csv", planned), "spending")[0].design
    values, variance = np.random.default_rng(0).lognormal(size=len(design.rows)), design.variance()
    assert variance.with_skewness(values) == pytest.approx((variance.of(values)[0], variance.skewness(values)[0]))
