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
OPEN = {"thresholds": "open", "prior": WAGES, "lower": None, "upper": None, "step": None}
BORN = {"en": "I was born in spring", "cs": "Mám narozeniny na jaře", "es": "Nací en primavera", "ar": "وُلدت في الربيع"}
ALL_SOURCES = ["generator", "table", "booklet", "deck", "own"]
BARE = {"explanation": False, "practice": False, "closing_question": False, "sources": ALL_SOURCES}


def _amount(technique, id, **keys):
    return question(technique, id, subject=INCOME, unit=UNIT, **keys)


def _thresholds(person):
    yield "first screen"
    yield "saved in general", person.tap("saved.title")
    yield "practice", person.tap("common.back").begin_practice()
    yield "practice again", [person.tap("practice.again") for _ in range(5)]
    yield "practice wrong", person.answer(not person.view.interview.practice.right_answer)
    yield "practice right", person.tap("practice.retry").answer(person.view.interview.practice.right_answer)
    yield "drum", person.tap("practice.leave")
    yield "language", person.tap("bar.language")
    yield "display", person.tap("common.back").tap("bar.display")
    yield "ways", person.tap("common.continue").tap("draw.other")
    yield "table face down", person.tap("source.table")
    yield "table turned", person.tap("table.spot", row=2, group=4)
    yield "table worked", person.show_the_working()
    yield "cover", person.tap("cover.hide")
    yield "stop", person.tap("cover.show").tap("bar.stop")
    yield "confirm", person.tap("stop.go_on").tap("common.back").answer(True)
    yield "saved", person.tap("saved.title")
    yield "open table", person.tap("common.back").confirm().tap("table.spot", row=6, group=4).show_the_working()
    yield "decline", person.tap("common.back").tap("question.decline")
    yield "need die", person.confirm().take_up("own")
    yield "dice", person.tap("paper.ready")
    yield "off grid", person.tap("paper.done").type(12345)
    yield "ask", person.erase(5).type(20000)
    yield "need booklet", person.decline().take_up("booklet")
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
    yield "first screen of cards"
    yield "practice cards", person.begin_practice()
    yield "practice cards wrong", person.type(3)
    person.tap("practice.retry")
    yield "practice cards right", person.type(person.view.interview.practice.right_answer)
    yield "two rows", person.tap("practice.leave")
    yield "chaudhuri", person.draw("cards")
    yield "chaudhuri sum", person.tap("card.help")
    yield "confirm number", person.type(1234567)
    yield "one row", person.confirm()
    yield "eriksson", person.tap("card.face_down", number=1)
    yield "warner", person.decline().draw("cards")
    yield "forced", person.decline().draw("cards")
    yield "direct", person.decline()
    yield "choice", person.decline()


def _no_practice(person):
    yield "explain 1"
    yield "explain 2", person.tap("common.next")
    yield "paper only", person.tap("common.next")
    yield "need cards", person.decline()
    yield "warner on paper", person.draw("deck")


def _crosswise(person):
    yield "explain pairs"
    yield "crosswise", person.tap("common.next")


def _spoken(person):
    yield "drum aloud"
    yield "ask aloud", person.draw()
    yield "say it", person.tap("spoken.ready")
    yield "entry", person.press(person.interviewer_say("spoken.enter"))
    yield "entry confirm", person.answer(True, person.interviewer_say)
    yield "read out", person.press(person.interviewer_say("confirm.save"))
    yield "hand over again", person.answer(7, person.interviewer_say).press(person.interviewer_say("confirm.save"))
    yield "table aloud", person.tap("spoken.have_it").draw("table")


def _also_in(language, table):
    """A study that supplies a language has its own texts in it too."""
    return {
        key: {**each, language: each["en"]} if isinstance(each, dict) and "en" in each else each
        for key, each in table.items()
    }


def tour(hand_to, **keys):
    """Yields (name, respondent) at each screen. `hand_to(study)` gives a respondent who holds the tablet."""
    thresholds = [
        _amount("disclosed", "income", wording="mixed", upper=20000, lower=0),
        _amount("disclosed", "open", **OPEN),
        _amount("disclosed", "typed", step=500),
        _amount("switching", "turning"),
    ]
    cards = [
        _amount("chaudhuri", "scaled"),
        _amount("eriksson", "dealt"),
        question("warner", "debt", subject=DEBT),
        question("forced", "debt3", subject=DEBT),
        _amount("direct", "open"),
        question("choice", "age", subject=AGE),
    ]
    aloud = [_amount("hidden", "income"), _amount("direct", "open"), _amount("hidden", "last")]
    for walk, questions, settings in (
        (_thresholds, thresholds, {"sources": ALL_SOURCES}),
        (_cards, cards, {"sources": ALL_SOURCES}),
        (_no_practice, [aloud[0], cards[2]], {"practice": False, "sources": ["booklet", "deck"]}),
        (_crosswise, [question("crosswise", subject=DEBT, other_statement=BORN)], {}),
        (_spoken, aloud, {**BARE, "answers": "spoken", "sources": ["generator", "table"]}),
    ):
        for language in keys.get("phrases", ()):
            questions = [_also_in(language, each) for each in questions]
        person = hand_to(study(*questions, interview=settings, **keys))
        for stop in walk(person):
            yield stop if isinstance(stop, str) else stop[0], person
