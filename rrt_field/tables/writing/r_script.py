"""A script for R's survey package that reproduces the estimates from an exported table."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rrt_field.basics.paths import resource
from rrt_field.study.model import Question, Study
from rrt_field.tables.writing.responses import Scoring

_SETTINGS = "#SETTINGS#"


class ScriptWeighting(NamedTuple):
    """If the weights are calibrated: the column of those `before`, and each margin's totals. A sum's is under ""."""

    has_total: bool
    before: str | None = None
    totals: Sequence[Mapping[str, float]] = ()


def r_script(
    study: Study, scorings: Mapping[str, Scoring], weightings: Mapping[str, ScriptWeighting], data_file: str
) -> str:
    design = study.design
    size = design.population if isinstance(design.population, float | int) else None
    items = [
        _item(versions, weightings[versions[0].version])
        for scoring in scorings.values()
        for versions in scoring.meanings
    ]
    settings = {
        "data_file": _text(data_file),
        "strata": _texts(filter(None, [design.strata])),
        "clusters": _texts(design.clusters),
        "weight": _texts(filter(None, [design.weight])),
        "probability": _texts(filter(None, [design.probability])),
        "population": _texts(design.population_columns),
        "population_size": "NULL" if size is None else repr(size),
        "one_a_household": "FALSE" if study.household is None else "TRUE",
        "calibration": _text(study.weighting.method),
        "from_frame": str(study.weighting.from_frame).upper(),
        "questions": "list(\n" + ",\n".join(f"  {item}" for item in items) + "\n)",
    }
    lines = "\n".join(f"{name} <- {value}" for name, value in settings.items())
    return resource("export", "survey.R").read_text(encoding="utf-8").replace(_SETTINGS, lines)


def _item(versions: tuple[Question, ...], weighting: ScriptWeighting) -> str:
    question = versions[0]
    tags = _texts(version.version for version in versions)
    otherwise = "NULL" if question.otherwise is None else _text(str(question.routing.otherwise))
    return (
        f"list(id = {_text(question.id)}, versions = {tags}, options = {_texts(question.technique.values)}, "
        f"several = {str(question.technique.answer_kind == 'several').upper()}, "
        f"says_why = {str(question.says_why_missing).upper()}, otherwise = {otherwise}, "
        f"has_total = {str(weighting.has_total).upper()}{_calibration(weighting)})"
    )


def _calibration(weighting: ScriptWeighting) -> str:
    if weighting.before is None:
        return ""
    margins = (
        f"list(values = {_texts(filter(None, totals))}, totals = c({', '.join(map(repr, totals.values()))}))"
        for totals in weighting.totals
    )
    return f", before = {_text(weighting.before)},\n    margins = list({', '.join(margins)})"


def _texts(texts: Iterable[str]) -> str:
    listed = ", ".join(map(_text, texts))
    return f"c({listed})" if listed else "NULL"


def _text(text: str) -> str:
    """In plain ASCII, so that no name can end the string, and the script runs in any locale."""
    plain = (sign if " " <= sign <= "~" and sign not in '"\\' else f"\\U{{{ord(sign):x}}}" for sign in text)
    return f'"{"".join(plain)}"'
