import pytest

from rrt_field.analysis.planning.plan import plan
from rrt_field.basics.paths import resource
from rrt_field.study.file import load_study
from rrt_field.study.phrases import SHIPPED


@pytest.mark.parametrize("name", ["income", "drinks", "yes-no", "household"])
def test_a_template_is_in_every_shipped_language_and_has_sensible_settings(name):
    study = load_study(resource("templates", f"{name}.toml"))
    assert study.languages == SHIPPED
    for text in (study.title, study.consent, *(each.wording.subject or each.wording.text for each in study.questions)):
        assert tuple(text) == SHIPPED
    chosen = plan(study, sample_size=500).chosen
    assert abs(chosen.bias) < chosen.se / 2
