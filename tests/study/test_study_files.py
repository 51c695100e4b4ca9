import unicodedata

import pytest

from rrt_field.errors import StudyError
from rrt_field.study.file import LARGEST_STUDY, load_study
from rrt_field.study.parse import parse_study
from tests.studies import question, study_text
from tests.tables.files import saved

TEXT = study_text(question("hidden", subject="váš měsíční příjem v\xa0Kč"), title="Šetření")
SAVED = {
    **{name: TEXT.replace("\n", "\r\n").encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1250")},
    "old Mac line ends": TEXT.replace("\n", "\r"),
    "accents apart": unicodedata.normalize("NFD", TEXT),
    "copied from a web page": TEXT.replace(" = ", "\xa0=\xa0"),
    "code fence": f"```toml\n{TEXT}```\n",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_study_is_the_same_version_however_it_was_saved(tmp_path, content):
    assert load_study(saved(tmp_path, content, "s.toml")).version == parse_study(TEXT).version


def test_an_encoding_in_doubt_is_settled_by_the_studys_languages_or_refused(tmp_path):
    text = study_text(question("hidden"), title={"cs": "Plzeň"})
    assert load_study(saved(tmp_path, text.encode("cp1250"))).title == {"cs": "Plzeň"}
    with pytest.raises(StudyError, match=r"line 3.*Save it again as UTF-8"):
        load_study(saved(tmp_path, study_text(question("hidden"), title="Plzeň").encode("cp1250")))


def test_a_file_too_large_for_a_study_is_refused(tmp_path):
    with pytest.raises(StudyError, match="too large"):
        load_study(saved(tmp_path, "#" * (LARGEST_STUDY + 1)))
