"""A small household survey, and interviews of it made without the screens."""

from rrt_field.interview.machine import Interview, Part
from rrt_field.interview.opening import Opening
from rrt_field.interview.round import Stage
from rrt_field.storage.tablet.households import Member
from tests.studies import question, study

ASKED = {"asked_by": "interviewer", "subject": None}
WORKERS = {"when": {"employed": ["yes"]}, "among": "those who worked"}
QUESTIONS = (
    {"id": "intro", "technique": "note", "text": "First, a few things about you."},
    question(
        "direct",
        "age",
        **ASKED,
        text="How old are you?",
        unit=None,
        minimum=18,
        maximum=110,
        whole=True,
        confirm_above=95,
    ),
    question("choice", "employed", **ASKED, text="Did you work last week?", choices=["yes", "no"], dont_know=True),
    {"id": "job", "technique": "text", "text": "What is your job?", "when": WORKERS["when"]},
    {"id": "owns", "technique": "several", "text": "Which do you own?", "choices": ["car", "bicycle"]},
    question("disclosed", "wage", subject="your wage", lower=0, upper=100, step=10, dont_know=True, **WORKERS),
    question("direct", "rent", subject="your rent", maximum=5000, confirm_above=2000, when={"region": ["North"]}),
)
WORKER = {"age": 40.0, "employed": "yes", "job": "baker", "owns": "car", "wage": True, "rent": 700.0}
UNSURE = object()


def household_study(*questions, **keys):
    no_extras = {"explanation": False, "practice": False, "closing_question": False, "sources": ["generator"]}
    keys = {"household": {}, "design": {"strata": "region", "weight": "w"}, "interview": no_extras} | keys
    return study(*(questions or QUESTIONS), **keys)


def choose(tablet, case_id, *ages):
    tablet.households.keep(case_id, [Member(f"Member {number}", age) for number, age in enumerate(ages or (40,))])
    return tablet.households.choose(case_id)


def open_up(journal, answers):
    """The interviewer's questions, not yet locked. None is a refusal."""
    opening = Opening(journal, "en")
    while (asked := opening.first_unanswered()) is not None:
        given = answers.get(asked.id)
        refusal = "dont_know" if given is UNSURE else "before_draw" if given is None and asked.has_answer else None
        opening.answer(asked, None if refusal else given, refusal)
    return opening


def hand_over(journal, answers):
    interview = Interview(journal, "en")
    if not interview.questions:
        return
    if interview.part is Part.PRACTICE:
        interview.end_practice()
    while interview.part is Part.QUESTION:
        turn, given = interview.round, answers[interview.round.question.id]
        if turn.stage is Stage.CHOOSE:
            turn.choose("generator")
        turn.refuse(unsure=given is UNSURE) if given in (None, UNSURE) else turn.answer(given)
        interview.confirm()
    if interview.part is Part.CLOSING:
        interview.close("fully")


def visit(tablet, case_id, ages=(40,), **answers):
    choose(tablet, case_id, *ages)
    journal = tablet.start_interview(case_id)
    open_up(journal, WORKER | answers).lock()
    hand_over(journal, WORKER | answers)
    return journal.finish()
