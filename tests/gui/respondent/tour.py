"""A walk past every kind of screen, for tests of layout and language."""

from tests.studies import WAGES, question, study

INCOME = {
    "en": "your monthly income",
    "cs": "váš měsíční příjem",
    "es": "sus ingresos mensuales",
    "ar": "دخلك الشهري",
}
DEBT = {"en": "I have an unpaid debt", "cs": "Mám nesplacený dluh", "es": "Tengo una deuda", "ar": "عليّ دين غير مسدد"}
AGE = {"en": "your age group", "cs": "vaše věková skupina", "es": "su grupo de edad", "ar": "فئتك العمرية"}
UNIT = {"en": "CZK", "cs": "Kč", "ar": "كرونة"}
ALL_SOURCES = ["generator", "table", "booklet", "deck", "own"]
BARE = {"explanation": False, "practice": False, "closing_question": False, "sources": ALL_SOURCES}


def _amount(technique, id, **keys):
    return question(technique, id, subject=INCOME, unit=UNIT, **keys)


def _thresholds(person):
    for page in range(3):
        yield f"explain {page + 1}"
        person.tap("common.next")
    yield "practice", [person.tap("practice.again") for _ in range(9)]
    yield "practice wrong", person.answer(not person.view.interview.practice.right_answer)
    yield "practice right", person.tap("practice.retry").answer(person.view.interview.practice.right_answer)
    yield "choose", person.tap("practice.leave")
    yield "language", person.tap("bar.language")
    yield "display", person.tap("common.back").tap("bar.display")
    yield "table face down", person.tap("common.continue").tap("source.table")
    yield "table turned", person.tap("table.spot", row=2, group=4)
    yield "ask", person.tap("common.continue")
    yield "cover", person.tap("cover.hide")
    yield "stop", person.tap("cover.show").tap("bar.stop")
    yield "confirm", person.tap("stop.go_on").answer(True)
    yield "saved", person.tap("saved.title")
    yield "tuned table", person.tap("common.back").confirm().tap("source.table").tap("table.spot", row=6, group=4)
    yield "decline", person.tap("common.continue").tap("question.decline")
    yield "need die", person.confirm().tap("source.own")
    yield "dice", person.tap("paper.ready")
    yield "off grid", person.tap("paper.done").type(12345)
    yield "need booklet", person.decline().tap("source.booklet")
    yield "booklet", person.tap("paper.ready")
    yield "side", person.tap("paper.done")
    yield (
        "ask unseen",
        person.press(next(line for line in person.text.splitlines()[::-1] if person.say.digits("23") in line)),
    )
    yield "closing", person.answer(False).confirm()
    yield "hand back", person.tap("closing.fully")
    yield "pin", person.press(person.interviewer_say("end.interviewer"))


def _cards(person):
    for page in range(2):
        yield f"explain cards {page + 1}"
        person.tap("common.next")
    yield "practice cards", person.tap("common.next")
    yield "practice cards wrong", person.type(3)
    yield "choose cards", person.tap("practice.leave")
    yield "two rows", person.tap("source.cards")
    yield "chaudhuri", person.tap("common.back").draw("cards")
    yield "chaudhuri sum", person.tap("card.help")
    yield "confirm number", person.type(1234567)
    yield "one row", person.confirm().tap("source.cards")
    yield "eriksson", person.tap("card.face_down", number=1)
    yield "warner", person.decline().draw("cards")
    yield "warner on paper", person.decline().draw("deck")
    yield "forced", person.decline().draw("cards")
    yield "direct", person.decline()
    yield "choice", person.decline()


def _spoken(person):
    yield "choose aloud"
    yield "ask aloud", person.draw()
    yield "say it", person.tap("spoken.ready")
    yield "entry", person.press(person.interviewer_say("spoken.enter"))
    yield "entry confirm", person.answer(True, person.interviewer_say)
    yield "read out", person.press(person.interviewer_say("confirm.save"))
    yield "hand over again", person.answer(7, person.interviewer_say).press(person.interviewer_say("confirm.save"))


def tour(hand_to, **keys):
    """Yields (name, respondent) at each screen. `hand_to(study)` gives a respondent who holds the tablet."""
    thresholds = [
        _amount("disclosed", "income", wording="mixed", upper=20000, lower=0),
        _amount("disclosed", "tuned", thresholds="tuned", prior=WAGES),
        _amount("disclosed", "typed", step=500),
        _amount("switching", "turning"),
    ]
    cards = [
        _amount("chaudhuri", "scaled"),
        _amount("eriksson", "dealt"),
        *(question("warner", name, subject=DEBT) for name in ("debt", "debt2")),
        question("forced", "debt3", subject=DEBT),
        _amount("direct", "open"),
        question("choice", "age", subject=AGE),
    ]
    aloud = [_amount("hidden", "income"), _amount("direct", "open"), _amount("hidden", "last")]
    for walk, questions, settings in (
        (_thresholds, thresholds, {"sources": ALL_SOURCES}),
        (_cards, cards, {"sources": ALL_SOURCES}),
        (_spoken, aloud, {**BARE, "answers": "spoken", "sources": ["generator", "table"]}),
    ):
        person = hand_to(study(*questions, interview=settings, **keys))
        for stop in walk(person):
            yield stop if isinstance(stop, str) else stop[0], person
