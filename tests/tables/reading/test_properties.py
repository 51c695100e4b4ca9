"""Whatever the readers are given, they give a result or a clear error."""

import io
import zipfile
from contextlib import suppress

import tomlkit
from hypothesis import given, settings
from hypothesis import strategies as st

from rrt_field.analysis.estimation.estimates import estimate
from rrt_field.errors import RrtFieldError, StudyError
from rrt_field.study.file import load_study
from rrt_field.tables.inputs.cases import read_cases
from rrt_field.tables.inputs.responses import read_responses
from rrt_field.tables.reading.options import ReadOptions
from tests.studies import KEYS, WAGES, question
from tests.tables.amounts import read_amounts
from tests.tables.files import HEADER, ROWS, STUDY, as_text, saved, workbook

TRICKY = [
    "",
    " ",
    "yes",
    "NA",
    "1,500",
    "1.500",
    "-",
    "Total",
    "1e999",
    "nan",
    "٢٫٥",
    '"',
    "sep=;",
    "\0",
    "\x01",
    "{}",
    "0",
]
cells = st.sampled_from([*TRICKY, *HEADER, "income_version", "case_outcome"]) | st.text(max_size=5)
options = st.builds(
    ReadOptions,
    encoding=st.sampled_from([None, None, None, "utf-16", "cp1250", "utf-7"]),
    delimiter=st.sampled_from([None, None, None, ";", " "]),
    decimal=st.sampled_from([None, ".", ","]),
    header_row=st.sampled_from([None, None, None, 0, 2, 99]),
)
numbers = st.sampled_from([0, -1, 1, 0.5, 1e-300, 1e300, 2**63 - 1]) | st.floats() | st.integers(-(10**6), 10**6)
INNER_KEYS = ["en", "value", "label", "strata", "clusters", "population", "weight", "sources", *WAGES]
values = st.recursive(
    numbers | st.booleans() | st.dates() | st.sampled_from([*KEYS, "tuned", "mixed"]) | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(INNER_KEYS), inner, max_size=3),
    max_leaves=4,
)
QUESTION_KEYS = sorted({key for keys in KEYS.values() for key in keys} | {"id", "technique", "prior", "alpha", "text"})
STUDY_KEYS = ["format", "id", "title", "design", "interview", "languages", "consent", "phrases", "question"]


@st.composite
def altered_tables(draw):
    rows = [list(row) for row in (HEADER, *ROWS)]
    for _ in range(draw(st.integers(0, 4))):
        row = draw(st.sampled_from(rows))
        at = draw(st.integers(0, len(row)))
        row[at : at + draw(st.sampled_from([1, 1, 1, 0, 9]))] = [draw(cells)]
    return draw(st.lists(st.lists(cells, max_size=3), max_size=2)) + rows[: draw(st.integers(1, 5))]


@st.composite
def spliced(draw, content):
    at = draw(st.integers(0, len(content)))
    return content[:at] + draw(st.binary(max_size=4)) + content[at + draw(st.sampled_from([0, 1, 4, 10**6])) :]


def read_every_way(path, how):
    with suppress(RrtFieldError):
        table = read_responses(path, STUDY, on_note=lambda note: None, **vars(how))
        assert {len(column.codes) for column in table.columns.values()} == {len(table)}
        estimate(STUDY, table)
    with suppress(RrtFieldError):
        cases = read_cases(path, STUDY, how)
        assert len(set(cases.ids)) == len(cases.labels) and all(cases.ids)
        assert all(float(weight) > 0 for weight in cases.columns["weight"])
    with suppress(RrtFieldError):
        assert (abs(read_amounts(path, "balance", how)) < 1e15).all()


@settings(max_examples=300)
@given(altered_tables(), st.sampled_from(",;\t"), st.sampled_from(["utf-8", "utf-16", "cp1250"]), options)
def test_altered_text_tables(tmp_path, rows, delimiter, encoding, how):
    read_every_way(
        saved(tmp_path, as_text(rows, delimiter=delimiter, escapechar="\\").encode(encoding, "replace")), how
    )


@settings(max_examples=200)
@given(st.binary(max_size=60) | spliced(as_text().encode()) | spliced(as_text().encode("utf-16")), options)
def test_any_bytes(tmp_path, content, how):
    read_every_way(saved(tmp_path, content), how)


@given(altered_tables(), options, st.data())
def test_altered_and_damaged_workbooks(tmp_path, rows, how, data):
    content = workbook(tmp_path, Data=rows).read_bytes()
    read_every_way(tmp_path / "table.xlsx", how)
    read_every_way(saved(tmp_path, data.draw(spliced(content[:5000])) + content[5000:]), how)
    with zipfile.ZipFile(io.BytesIO(content)) as whole, zipfile.ZipFile(tmp_path / "bad.xlsx", "w") as damaged:
        victim = data.draw(st.sampled_from([name for name in whole.namelist() if name.startswith("xl/")]))
        for name in whole.namelist():
            damaged.writestr(name, data.draw(spliced(whole.read(name))) if name == victim else whole.read(name))
    read_every_way(tmp_path / "bad.xlsx", how)


@settings(max_examples=200)
@given(st.lists(st.decimals(-(10**7), 10**7, places=3), min_size=1, max_size=4), st.sampled_from([",.", ".,", " ,"]))
def test_a_number_is_read_rightly_or_refused_and_never_misread(tmp_path, amounts, signs):
    typed = [f"{amount.normalize():,f}".translate(str.maketrans(",.", signs)) for amount in amounts]
    path, right = saved(tmp_path, as_text([["id", "pay"], *enumerate(typed)], delimiter=";")), list(map(float, amounts))
    assert read_amounts(path, "pay", ReadOptions(decimal=signs[1])).tolist() == right
    try:
        assert read_amounts(path, "pay").tolist() == right
    except RrtFieldError as error:
        assert "--decimal" in str(error)


@settings(max_examples=400)
@given(
    st.sampled_from(sorted(KEYS)),
    st.dictionaries(st.sampled_from(QUESTION_KEYS), values, max_size=2),
    st.dictionaries(st.sampled_from(STUDY_KEYS), values, max_size=1),
)
def test_altered_study_files(tmp_path, technique, question_keys, study_keys):
    document = {"format": 1, "id": "s", "title": "t", "question": [question(technique) | question_keys], **study_keys}
    with suppress(StudyError):
        study = load_study(saved(tmp_path, tomlkit.dumps(document)))
        assert load_study(saved(tmp_path, study.source)) == study


@settings(max_examples=200)
@given(st.binary(max_size=40) | spliced(STUDY.source.encode()) | spliced(STUDY.source.encode("utf-16")))
def test_any_bytes_as_a_study_file(tmp_path, content):
    with suppress(StudyError):
        assert load_study(saved(tmp_path, content)).questions
