"""The amounts that a question draws, and their chances."""

from dataclasses import dataclass

from rrt_field.errors import AnalysisError
from rrt_field.study.model import Study
from rrt_field.techniques.threshold import ThresholdTechnique


@dataclass(frozen=True)
class Thresholds:
    """`amounts` rise, and `probabilities` add up to 1."""

    question: str
    amounts: tuple[float, ...]
    probabilities: tuple[float, ...]


def thresholds(study: Study, *, question: str | None = None) -> Thresholds:
    """Of the question named, or else of the first that draws an amount. Raises `AnalysisError` if there is none."""
    for each in study.questions if question is None else (study.question(question),):
        if isinstance(technique := each.technique, ThresholdTechnique):
            return Thresholds(each.id, tuple(technique.grid.amounts.tolist()), tuple(technique.probabilities.tolist()))
    subject = "No question of this study draws an" if question is None else f"The question '{question}' draws no"
    raise AnalysisError(f"{subject} amount. Only hidden, disclosed and switching questions do.")
