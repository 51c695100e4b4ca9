"""A script for R's survey package that reproduces the estimates from an exported table."""

from collections.abc import Iterable, Mapping

from rrt_field.basics.paths import resource
from rrt_field.study.model import Question, Study
from rrt_field.tables.writing.responses import Scoring

_SETTINGS = "#SETTINGS#"


def r_script(study: Study, scorings: Mapping[str, Scoring], data_file: str) -> str:
    design = study.design
    size = design.population if isinstance(design.population, float | int) else None
    items = [_item(versions) for scoring in scorings.values() for versions in scoring.meanings]
    settings = {
        "data_file": _text(data_file),
        "strata": _texts(filter(None, [design.strata])),
        "clusters": _texts(design.clusters),
        "weight": _texts(filter(None, [design.weight])),
        "probability": _texts(filter(None, [design.probability])),
        "population": _texts(design.population_columns),
        "population_size": "NULL" if size is None else repr(size),
        "one_a_household": "FALSE" if study.household is None else "TRUE",
        "questions": "list(\n" + ",\n".join(f"  {item}" for item in items) + "\n)",
    }
    lines = "\n".join(f"{name} <- {value}" for name, value in settings.items())
    return resource("export", "survey.R").read_text(encoding="utf-8").replace(_SETTINGS, lines)


def _item(versions: tuple[Question, ...]) -> str:
    question = versions[0]
    tags = _texts(version.version for version in versions)
    otherwise = "NULL" if question.otherwise is None else _text(str(question.routing.otherwise))
    return (
        f"list(id = {_text(question.id)}, versions = {tags}, options = {_texts(question.technique.values)}, "
        f"several = {str(question.technique.answer_kind == 'several').upper()}, "
        f"says_why = {str(question.says_why_missing).upper()}, otherwise = {otherwise})"
    )


def _texts(texts: Iterable[str]) -> str:
    listed = ", ".join(map(_text, texts))
    return f"c({listed})" if listed else "NULL"


def _text(text: str) -> str:
    """In plain ASCII, so that no name can end the string, and the script runs in any locale."""
    plain = (sign if " " <= sign <= "~" and sign not in '"\\' else f"\\U{{{ord(sign):x}}}" for sign in text)
    return f'"{"".join(plain)}"'
