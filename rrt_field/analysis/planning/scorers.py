"""Interview and score many simulated samples at once."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from rrt_field.analysis.scoring.scores import score
from rrt_field.basics.arrays import Floats
from rrt_field.techniques.base import Technique
from rrt_field.techniques.direct import Direct
from rrt_field.techniques.threshold import ThresholdTechnique


class Estimator(NamedTuple):
    label: str
    technique: Technique
    method: str
    of_share: bool = False

    @property
    def two_scores(self) -> tuple[float, float] | None:
        return self.technique.two_scores(self.method) or ((0, 1) if self.of_share else None)


ASKED_DIRECTLY = Estimator(Direct.name, Direct(), "basic")


class Summary(NamedTuple):
    """Of each sample: three moments of its scores, and the mean of their randomization variances."""

    mean: Floats
    variance: Floats
    third: Floats
    noise: Floats | None


class Scorer(Protocol):
    estimators: Sequence[Estimator]

    def prepare(self, values: Floats) -> NDArray[Any]:
        """What `summaries` needs to know of each member of a population."""

    def summaries(self, samples: NDArray[Any], rng: np.random.Generator) -> Iterator[Summary]:
        """One for each estimator. The axes of `samples` are population, respondent and sample."""


class PlainScorer:
    """Any technique: every respondent answers, and every answer is scored."""

    def __init__(self, estimator: Estimator) -> None:
        self.estimators: Sequence[Estimator] = (estimator,)

    def prepare(self, values: Floats) -> Floats:
        return values

    def summaries(self, samples: Floats, rng: np.random.Generator) -> Iterator[Summary]:
        technique, method = self.estimators[0].technique, self.estimators[0].method
        scores = score(technique, technique.respond(samples.swapaxes(1, 2), rng), method)
        noise = technique.noise(scores)
        means = scores.mean(axis=2)
        offsets = scores - means[..., None]
        squares, degrees = offsets * offsets, samples.shape[1] - 1
        thirds = np.einsum("psn,psn->ps", squares, offsets) / degrees
        yield Summary(means, squares.sum(axis=2) / degrees, thirds, None if noise is None else noise.mean(axis=2))


class TableScorer:
    """Threshold techniques that share a grid and its probabilities, and here, as in the paper, each draw too.

    A score depends only on the amount and on whether the value reaches it. So the technique scores each such outcome
    once, and a respondent costs one look-up for all the methods together.
    """

    def __init__(self, estimators: Sequence[Estimator], rng: np.random.Generator) -> None:
        self.estimators = estimators
        techniques = [each.technique for each in estimators if isinstance(each.technique, ThresholdTechnique)]
        technique = techniques[0]
        self._grid = technique.grid
        self._ends = None if technique.uniform else np.cumsum(technique.probabilities)[:-1]
        self._scores = np.empty((2 * self._grid.size, len(estimators)))
        for column, (each, estimator) in enumerate(zip(techniques, estimators, strict=True)):
            for reached, value in enumerate((-np.inf, np.inf)):
                responses = each.respond_at(np.full(self._grid.size, value), self._grid.amounts, rng)
                # Counted from the lower bound, so that sums of squares keep their digits.
                self._scores[reached::2, column] = each.score(responses, estimator.method) - self._grid.lower

    def prepare(self, values: Floats) -> NDArray[np.int32]:
        return self._grid.reached(values).astype(np.int32)

    def summaries(self, samples: NDArray[np.int32], rng: np.random.Generator) -> Iterator[Summary]:
        if self._ends is None:
            drawn = rng.integers(self._grid.size, size=samples.shape)
        else:
            # Looking up sorted numbers and shuffling afterwards is several times as quick.
            drawn = np.searchsorted(self._ends, np.sort(rng.random(samples.size)), side="right")
            drawn = rng.permutation(drawn).reshape(samples.shape)
        reached = drawn < samples
        drawn *= 2
        drawn += reached
        scores = self._scores.take(drawn, axis=0, mode="clip")  # Which skips checking each index.
        count = samples.shape[1]
        means = np.einsum("pnsm->psm", scores) / count
        squares = np.einsum("pnsm,pnsm->psm", scores, scores)
        cubes = np.einsum("pnsm,pnsm,pnsm->psm", scores, scores, scores)
        variances = np.maximum(squares - count * means**2, 0) / (count - 1)
        thirds = (cubes - means * (3 * squares - 2 * count * means**2)) / (count - 1)
        for column in range(len(self.estimators)):
            yield Summary(means[..., column] + self._grid.lower, variances[..., column], thirds[..., column], None)
