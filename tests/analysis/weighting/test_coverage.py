import numpy as np
import pytest

from tests.analysis.nonresponse import trial


def test_without_calibration_this_non_response_spoils_the_mean():
    coverage, bias = trial(None, clustered=False, runs=30)["mean"]
    assert coverage < 0.85 and bias < -0.03


@pytest.mark.parametrize(("method", "clustered"), [("raking", True), ("linear", False)])
def test_calibrated_intervals_cover_and_the_bias_goes(method, clustered):
    """Few runs cannot hold each figure within two points, so they are pooled here. The benchmark takes them singly."""
    found = trial(method, clustered=clustered, runs=250)
    assert 0.93 <= np.mean([found[name][0] for name in ("mean", "domain", "share")]) <= 0.97
    assert 0.93 <= np.mean([found[name][0] for name in ("linear slope", "logistic slope")]) <= 0.97
    assert abs(found["mean"][1]) < 0.01
