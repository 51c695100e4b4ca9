"""A question as it is asked: the standard sentence, or the study's own."""

from decimal import Decimal

from rrt_field.basics.settings import Text, exact, plain
from rrt_field.gui.language.language import Language
from rrt_field.study.model import Question, fingerprint
from rrt_field.study.phrases import fields_of
from rrt_field.study.texts import language_of
from rrt_field.techniques.base import Asked
from rrt_field.techniques.cards import CardTechnique, Face, Instruction
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.threshold import ThresholdTechnique
from rrt_field.techniques.warner import Warner

_NO_BREAK = "\u00a0"


def amount_text(question: Question, amount: Decimal, say: Language) -> str:
    return _with_unit(question, say.number(amount), say)


def grid_fields(question: Question, say: Language) -> dict[str, str]:
    """For the phrases that say which amounts can be drawn."""
    assert isinstance(question.technique, ThresholdTechnique)
    grid = question.technique.grid
    amounts = {"lowest": grid.amount(0), "highest": exact(grid.upper), "step": exact(grid.step)}
    return {name: amount_text(question, amount, say) for name, amount in amounts.items()}


def print_mark(question: Question) -> str:
    """Printed on a booklet or deck and named on the screen. It changes when, and only when, the chances do."""
    technique = question.technique
    if isinstance(technique, CardTechnique):
        chances: object = [
            sorted((str(face), count) for face, count in deck.copies.items()) for deck in technique.decks
        ]
    else:
        assert isinstance(technique, ThresholdTechnique)
        chances = [plain(number) for number in (technique.lower, technique.upper, technique.step)]
    return f"{question.id}{_NO_BREAK}{fingerprint(chances)[1:5].upper()}"


def topic(question: Question, say: Language) -> str:
    """What the question is about, in words that do not depend on the draw."""
    subject = question.wording.subject
    if not subject:
        return say("question.private")
    say = _speaker(subject, say)
    if question.technique.answer_kind == "yes_no" and not isinstance(question.technique, ThresholdTechnique):
        return say("question.about_statement", subject=_statement(subject, say))
    return say("question.about", subject=say.text(subject))


def threshold_sentence(question: Question, asked: Asked, amount: Decimal | None, say: Language) -> str:
    """`amount` is None when it was drawn on paper and the tablet does not know it."""
    wording = question.wording
    own = wording.text if asked == "at_least" else wording.text_below
    say = _speaker(own or wording.subject, say)
    if own and amount is None:
        # Words in place of a number could break the study's grammar. A letter cannot.
        symbol = say("question.symbol")
        return f"{_own_sentence(question, own, say, symbol)}\n{say('question.symbol_means', symbol=symbol)}"
    if amount is None:
        return say(f"question.{asked}_unseen", subject=say.text(wording.subject))
    if own:
        return _own_sentence(question, own, say, say.number(amount))
    return say(f"question.{asked}", subject=say.text(wording.subject), amount=amount_text(question, amount, say))


def plain_sentence(question: Question, say: Language, *, negated: bool = False) -> str:
    """The sentence of a question with no threshold. `negated` gives the one on Warner's other card."""
    wording = question.wording
    own = wording.text_negated if negated else wording.text
    say = _speaker(own or wording.subject, say)
    if own:
        return _own_sentence(question, own, say)
    kind = question.technique.answer_kind
    if kind == "yes_no":
        return say("question.false" if negated else "question.true", subject=_statement(wording.subject, say))
    return say(f"question.{kind}", subject=say.text(wording.subject))


def example_sentence(question: Question, say: Language) -> str:
    """The question as a respondent might meet it, with an amount from the middle."""
    technique = question.technique
    if not isinstance(technique, ThresholdTechnique):
        return plain_sentence(question, say)
    amount = technique.grid.amount((technique.grid.size - 1) // 2)
    return threshold_sentence(question, technique.asked_for(amount, lambda _: 0), amount, say)


def face_text(question: Question, face: Face, deck: int, say: Language) -> str:
    """What a card says, on the screen and in print."""
    technique = question.technique
    if isinstance(face, Decimal):
        if isinstance(technique, Eriksson):
            return say("card.this_number", amount=amount_text(question, face, say))
        return say("card.add" if deck else "card.multiply", number=face)
    if isinstance(technique, Warner):
        return say("card.second" if face is Instruction.OPPOSITE else "card.first")
    return say("card.own_number") if isinstance(technique, Eriksson) else say(f"card.{face.value}")


def _own_sentence(question: Question, text: Text, say: Language, number: str = "") -> str:
    """`{amount}` brings its unit along, unless the sentence places `{unit}` itself."""
    sentence = say.text(text)
    amount = number if "unit" in fields_of(sentence) else _with_unit(question, number, say)
    return say.fill(sentence, amount=amount, subject=say.text(question.wording.subject), unit=question.unit(say.code))


def _speaker(text: Text | None, say: Language) -> Language:
    """A sentence half in one language and half in another is grammatical in neither."""
    code = language_of(text, say.code) if isinstance(text, dict) else say.code
    return say if code in (say.code, say.code.partition("-")[0]) else Language(code, say.study)


def _statement(subject: Text | None, say: Language) -> str:
    return say.text(subject).strip().removesuffix(".")


def _with_unit(question: Question, number: str, say: Language) -> str:
    unit = question.unit(say.code).strip()
    return f"{number}{_NO_BREAK}{unit}" if unit else number
