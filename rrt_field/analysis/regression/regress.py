"""A question's regression on background variables, with the design's sandwich variance."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Literal

import numpy as np

from rrt_field.analysis.covariates import background_name
from rrt_field.analysis.estimation.domains import FEWEST_ANSWERS
from rrt_field.analysis.estimation.estimates import overall, study_samples
from rrt_field.analysis.estimation.intervals import skewed_intervals
from rrt_field.analysis.estimation.student import student_t
from rrt_field.analysis.estimation.weight_cautions import refuse_negative_weights
from rrt_field.analysis.grouping import crossed, ratio, sums
from rrt_field.analysis.regression.fits import Fit, SeparationError, linear_fit, logistic_fit
from rrt_field.analysis.regression.terms import Model, build_model, refuse_collinear
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Floats, Indices
from rrt_field.basics.prose import counted, listed
from rrt_field.errors import AnalysisError, suggest
from rrt_field.study.columns import question_columns
from rrt_field.study.model import Study
from rrt_field.study.responses import ResponseTable

_FEW_DEGREES = 10


@dataclass(frozen=True, kw_only=True)
class Coefficient:
    """One term, with its 95% interval: in the question's unit if the model is linear, and else in log-odds.

    A term with a `value` compares it with the column's `reference`. `n` counts the answers on the smaller side of such
    a comparison, or of a number that takes two values, and otherwise all of them.
    """

    term: str
    estimate: float
    se: float
    low: float
    high: float
    column: str | None
    value: str | None
    reference: str | None
    n: int


@dataclass(frozen=True, kw_only=True)
class Regression:
    """The intercept comes first among the `coefficients`. For a choice question, the model is of choosing `option`."""

    question: str
    option: str | None
    version: str
    model: Literal["linear", "logistic"]
    method: str
    n: int
    degrees_of_freedom: int
    coefficients: tuple[Coefficient, ...]
    warnings: tuple[str, ...]


def regress(
    study: Study,
    table: ResponseTable,
    *,
    on: str | Sequence[str],
    question: str | None = None,
    categories: Collection[str] = (),
    option: str | None = None,
    method: str | None = None,
) -> Regression:
    """Regress a question on columns and open questions: linearly for an amount, and logistically for a yes/no item.

    The question is by default the first that is randomized. A column of numbers gives a slope, unless it is among the
    `categories`. Any other gives a term for each value, against the first in sorted order. Rows that lack a value are
    left out. For a choice question, `option` is the answer to explain: by default "yes", or else the first.

    Raises `RrtFieldError` for collinear columns, separation or too few clusters, and names them.
    """
    question = study.main_question(question).id
    samples = study_samples(study, table, method, question)
    options = [sample.option for sample in samples if sample.option is not None]
    if option is not None and option not in options:
        advice = suggest(option, options) if options else "It is not a choice question."
        raise AnalysisError(f"'{question}' has no option '{option}'. {advice}")
    wanted = option or "yes"
    chosen = next((sample for sample in samples if sample.option == wanted), samples[0])
    on, categories = ([each] if isinstance(each, str) else list(each) for each in (on, categories))
    return regression_of(chosen, on + [name for name in categories if name not in on], categories)


def regression_of(sample: Sample, on: Sequence[str], categories: Collection[str] = ()) -> Regression:
    _check(sample, on)
    design, places = sample.design, np.flatnonzero(sample.design.answered)
    model = build_model(sample.table, on, categories, design.rows[places], design.weights[places])
    places = places[model.complete]
    weights, scores, logistic = design.weights[places], sample.scores[places], sample.question.technique.is_share
    degrees = _degrees_of_freedom(sample, places, len(model.terms))
    gram = (model.x * weights) @ model.x.T
    refuse_collinear(model, gram)
    fit = _logistic(sample, model, places) if logistic else linear_fit(model.x, scores, weights, gram)
    se, skew = _errors(sample, model, fit, places)
    # Wald's interval on the log-odds is already about symmetric.
    found = skewed_intervals(model.restore @ fit.coefficients, se, student_t(degrees), 0 * skew if logistic else skew)
    coefficients = tuple(
        Coefficient(
            term=term.name,
            **asdict(found.at(at)),
            **term._asdict(),
            n=_smaller_side(model, term.column, term.value),
        )
        for at, term in enumerate(model.terms)
    )
    return Regression(
        question=sample.question.id,
        option=sample.option,
        version=sample.question.version,
        model="logistic" if logistic else "linear",
        method=sample.method,
        n=len(places),
        degrees_of_freedom=degrees,
        coefficients=coefficients,
        warnings=(*_warnings(sample, model, places, degrees), *overall(sample).warnings),
    )


def _check(sample: Sample, on: Sequence[str]) -> None:
    question = sample.question.id
    if not on:
        raise AnalysisError("Name at least one column to regress on.")
    own = question_columns(question)
    if any(background_name(sample.table, name, "to regress on") in (own.answer, own.score) for name in on):
        raise AnalysisError(f"'{question}' cannot be regressed on itself.")
    if sample.n < FEWEST_ANSWERS:
        raise AnalysisError(f"A regression needs at least {FEWEST_ANSWERS} answers, and '{question}' has {sample.n}.")
    refuse_negative_weights(sample, "A regression")


def _degrees_of_freedom(sample: Sample, places: Indices, terms: int) -> int:
    """As R's svyglm has them: the first-stage units with an answer, less their strata, less the slopes."""
    unit, stratum = sample.design.stages[0].unit, sample.design.stratum[places]
    units = len(places) if unit is None else int(np.count_nonzero(np.bincount(unit[places])))
    strata = int(np.count_nonzero(np.bincount(stratum)))
    if (degrees := units - strata - (terms - 1)) < 1:
        noun = "answer" if unit is None else "cluster"
        within = f" in {strata:,} strata" * (strata > 1)
        raise AnalysisError(
            f"Too few {noun}s: {counted(terms, 'term')} need at least {terms + strata:,} {noun}s{within}, and "
            f"'{sample.question.id}' has {units:,}. Use fewer columns, or columns with fewer values."
        )
    return degrees


def _logistic(sample: Sample, model: Model, places: Indices) -> Fit:
    ends = np.repeat([[0.0], [1.0]], len(sample.scores), axis=1)
    for part in sample.parts if sample.option is None else ():
        ends[:, part.places] = np.array(part.technique.two_scores(part.method))[:, None]
    scores, weights = sample.scores[places], sample.design.weights[places]
    try:
        return logistic_fit(model.x, scores, weights, ends[0, places], ends[1, places])
    except SeparationError as error:
        cause = next(_separated(model, scores, weights), None) or _runaway(model, error.direction)
        draws = " With randomized answers, chance alone can do that in a small or rare group."
        raise AnalysisError(
            f"Separation: {cause}, so the odds have no finite estimate.{draws * sample.question.technique.randomized} "
            "Leave that column out, or merge its values."
        ) from None


def _separated(model: Model, scores: Floats, weights: Floats) -> Iterator[str]:
    if not 1e-9 < (share := weights @ scores / weights.sum()) < 1 - 1e-9:
        raise AnalysisError(
            f"Separation: the answers put the share at {'0% or less' if share < 0.5 else '100% or more'} overall, "
            "so there are no odds to explain."
        )
    for name, group in model.groups.items():
        shares = ratio(sums(group.codes, weights * scores, 0), sums(group.codes, weights, 0))
        for code in np.flatnonzero((shares < 1e-9) | (shares > 1 - 1e-9)):
            end = "0% or less" if shares[code] < 0.5 else "100% or more"
            yield f"where '{name}' is '{group.labels[code]}', the answers put the share at {end}"


def _runaway(model: Model, direction: Floats) -> str:
    parts = abs(direction[1:])
    terms = [model.terms[1 + at].name for at in np.argsort(-parts) if parts[at] >= 0.3 * parts.max()]
    return f"the answers are fitted best by a share of exactly 0% or 100% for some values of {listed(terms)}"


def _errors(sample: Sample, model: Model, fit: Fit, places: Indices) -> tuple[Floats, Floats]:
    """Each coefficient is close to a total of the rows' influences, so its variance and skew are that total's."""
    design = sample.design
    variance, scaled = design.variance(), design.weights[places] * fit.gains
    # Where the draws' variance has no unbiased estimate, the squared residual is a bound on it.
    bound = fit.residuals**2 * ~design.skipped[places]
    noise = design.fractions[places] * (bound if sample.unbiased_noise is None else sample.unbiased_noise[places])
    leverages = (model.restore @ fit.bread) @ model.x
    leverages *= scaled
    influence, found = np.zeros(len(design.rows)), []
    for leverage in leverages:
        influence[places] = leverage * fit.residuals
        found.append(variance.with_skewness(influence))
    variances, skews = np.array(found).T
    if noise.any():
        variances += [leverage**2 @ noise for leverage in leverages]
    return np.sqrt(np.maximum(variances, 0)), skews


def _smaller_side(model: Model, column: str | None, value: str | None) -> int:
    if column not in model.groups:
        return len(model.x[0])
    group = model.groups[column]
    counts = model.counts[column]
    return int(min(counts[0], counts[1 if value is None else group.labels.index(value)]))


def _warnings(sample: Sample, model: Model, places: Indices, degrees: int) -> Iterator[str]:
    unit = sample.design.stages[0].unit
    if left_out := sample.n - len(places):
        yield f"Left out for having no value in {listed(model.lacking)}: {counted(left_out, 'answer')}."
    if degrees < _FEW_DEGREES:
        yield (
            f"There are few {'answers' if unit is None else 'clusters'} for this many terms, with only {degrees} "
            f"degree{'s' * (degrees > 1)} of freedom, so the standard errors are rough."
        )
    for name, group in model.groups.items():
        if len(rare := np.flatnonzero(model.counts[name] < FEWEST_ANSWERS)):
            yield (
                f"Fewer than {FEWEST_ANSWERS} answers have {listed(group.labels[code] for code in rare)} in '{name}'. "
                "Such a term means little, its interval is too short, and it could point to a person."
            )
        if unit is not None and len(lone := np.flatnonzero(np.bincount(crossed(unit[places], group.codes).second) < 2)):
            yield (
                f"All who have {listed(group.labels[code] for code in lone)} in '{name}' are in one cluster, so the "
                "standard errors of that column are too small."
            )
