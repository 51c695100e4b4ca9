"""The outline, the interviewer's questions and filters in the Design tab."""

import pytest
from PySide6.QtWidgets import QComboBox

from rrt_field.gui.designer.tab import DesignerTab
from rrt_field.gui.importing.import_dialog import ImportDialog
from rrt_field.gui.respondent.preview import PreviewDialog
from tests.gui.designer.page import DesignerPage
from tests.households import QUESTIONS, household_study
from tests.user import SCREEN_SIZES, layout_faults, text_on


def test_a_household_survey_is_built_by_picking(designer):
    designer.start_from("income").go_to("Questions").add("Background", "Asked directly").type("Question id", "age")
    designer.type("Question (en)", "How old are you?").type("Lowest allowed", "18").type("Highest allowed", "110")
    designer.type("Ask again above", "95").click("Whole numbers only").add("Background", "Choice from a list")
    designer.type("Question id", "works").type("Question (en)", "Do you work?").type("Value 1", "yes").type(
        "Value 2", "no"
    )
    designer.add("Background", "Note to read out").type("Note (en)", "Thank you.").select("income")
    designer.through("Add a condition", ("Depends on", "Question: works"), "yes", "Save")
    designer.through("Add a condition", ("At most", "64"), "Save").click("Offer “don't know”")
    designer.choose("Those who are not asked", "Count with a value")
    assert designer.outline == [
        "First, the interviewer asks",
        "1. age\nAsked directly",
        "2. works\nChoice from a list",
        "3. q4\nNote to read out",
        "Then, in private",
        "4. income\nIf works is “yes” and age is at most 64",
    ]
    study = designer.go_to("Fieldwork").click("Interview one member of each household, chosen at random").use_study()
    assert (
        study.household.min_age == 18
        and study.question("age").technique.limits.in_words() == "a whole number from 18 to 110"
    )
    assert study.question("income").routing.stated() == {
        "when": {"works": ["yes"], "age": {"at_most": 64}},
        "otherwise": 0,
        "dont_know": True,
    }


def test_only_the_interviewers_earlier_questions_are_offered_to_a_filter(designer, user):
    def look(dialog):
        box = user.find(dialog, "Depends on", QComboBox)
        assert [box.itemText(each) for each in range(box.count() - 1)] == ["Question: sex", "Question: age"]
        dialog.reject()

    designer.start_from("household").go_to("Questions").select("hours")
    with user.answering(look):
        designer.click("Add a condition")


def test_filters_follow_a_renamed_question_and_object_to_a_move_and_go_with_a_removal(designer, user):
    designer.start_from("household").go_to("Questions").select("employed").type("Question id", "in_work")
    assert designer.use_study().question("wage").routing.when == {"in_work": ["yes"]}
    assert "'in_work', which comes later" in designer.click("Ask it later").text
    assert (
        "answered in private" in designer.click("Ask it earlier").choose("Asked by", "The respondent, in private").text
    )
    with user.answering(user.presses("Remove")):
        designer.click("Remove the question")
    assert not any(question.routing.when for question in designer.use_study().questions)


def test_a_filter_on_the_case_list_is_picked_from_its_file_or_typed(designer, user, tmp_path):
    def pick(dialog):
        user.click(dialog, "Read the columns of a case list")
        user.wait(lambda: user.find(dialog, "Depends on", QComboBox).count() > 1)
        user.choose(dialog, "Depends on", "Case list: area")
        user.click(dialog, "urban")
        user.click(dialog, "Save")

    def accept_columns(dialog):
        assert isinstance(dialog, ImportDialog)
        user.wait(lambda: "2 columns found" in text_on(dialog))
        dialog.import_button.click()

    (tmp_path / "cases.csv").write_text("case,area\n1,urban\n2,rural\n", encoding="utf-8")
    designer.start_from("income").go_to("Questions")
    designer.through("Add a condition", ("Column", "rooms"), ("At least", "2"), "Save")
    with user.answering(pick, user.picks(tmp_path / "cases.csv"), accept_columns):
        designer.click("Add a condition")
    assert designer.use_study().question().routing.when == {"rooms": {"at_least": 2}, "area": ["urban"]}
    assert "Filters use 'rooms', 'area', which no question asks" in designer.go_to("Finish").text


def test_a_filter_on_a_mistyped_question_must_be_mended_or_said_to_be_a_column(designer, tmp_path):
    mistyped = household_study(QUESTIONS[2], QUESTIONS[5] | {"when": {"emplyed": ["yes"]}})
    (tmp_path / "study.toml").write_text(mistyped.source, encoding="utf-8")
    assert "no such question. Did you mean 'employed'?" in designer.open_file(tmp_path / "study.toml").text
    designer.go_to("Questions").through("Change the condition on emplyed", "Save")
    assert designer.use_study().filter_columns == ("emplyed",)


def test_the_preview_begins_with_the_interviewers_questions(designer, user):
    preview = designer.start_from("household").click("Preview").tab.findChild(PreviewDialog)
    for name in ("Female", "Next", "55+", "Next", "Yes", "Next", "Does not know", "Next", "A pension", "Next"):
        user.click(preview, name)
    user.click(preview, "Lock and hand over")
    assert [question.id for question in preview.view.interview.questions] == ["wage"]
    preview.reject()


@pytest.mark.parametrize(("width", "height"), SCREEN_SIZES)
def test_each_kind_of_question_is_whole(user, qtbot, width, height):
    designer = DesignerPage(qtbot, user.open(DesignerTab(), (width, height - 100)))
    faults = layout_faults(designer.start_from("household").go_to("Questions").tab)
    for name in ("hours", "other_income"):
        faults += layout_faults(designer.select(name).tab)
    assert (faults + layout_faults(designer.go_to("Fieldwork").tab), designer.tab.width()) == ([], width)
