import numpy as np

from tests.analysis.nonresponse import trial


def test_without_calibration_this_non_response_spoils_the_mean():
    coverage, bias = trial(None, clustered=False, runs=30, regressions=False)["mean"]
    assert coverage < 0.85 and bias < -0.03


def test_calibrated_intervals_cover_and_the_bias_goes():
    """So few runs cannot hold each figure within two points, so they are pooled. The benchmark takes them singly."""
    trials = trial("raking", clustered=True, runs=150), trial("linear", clustered=False, runs=150)
    for names in (("mean", "domain", "share"), ("linear slope", "logistic slope")):
        assert 0.93 <= np.mean([found[name][0] for found in trials for name in names]) <= 0.97
    assert all(abs(found["mean"][1]) < 0.01 for found in trials)
