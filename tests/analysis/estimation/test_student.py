import numpy as np
from scipy import stats

from rrt_field.analysis.estimation.student import student_t


def test_it_agrees_with_scipy_and_keeps_its_arguments_shape():
    degrees = np.array([*range(1200), 10**4, 10**7], dtype=float).reshape(2, -1)
    np.testing.assert_allclose(student_t(degrees), stats.t.ppf(0.975, degrees), rtol=1e-12)
    assert student_t(7).shape == () and student_t(np.array([])).shape == (0,)
