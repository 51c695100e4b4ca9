"""What a respondent did under each technique, in a few sentences."""

from rrt_field.basics.settings import exact
from rrt_field.techniques.base import Technique
from rrt_field.techniques.chaudhuri import Chaudhuri
from rrt_field.techniques.eriksson import Eriksson
from rrt_field.techniques.forced import Forced
from rrt_field.techniques.switching import Switching
from rrt_field.techniques.threshold import ThresholdTechnique, WordedTechnique
from rrt_field.techniques.warner import Warner

_WORDINGS = {
    "at_least": "at least that amount",
    "below": "lower than that amount",
    "mixed": "at least that amount or, by the toss of a coin, lower than it",
}


def procedure(technique: Technique, method: str, unit: str) -> list[str]:
    return _threshold(technique, method, unit) if isinstance(technique, ThresholdTechnique) else [_cards(technique)]


def _cards(technique: Technique) -> str:
    match technique:
        case Eriksson():
            return (
                "By Eriksson's technique, a secret card told the respondent to give the true value, with probability "
                f"{technique.truth:g}, or else the number on the card."
            )
        case Chaudhuri():
            return (
                f"By Chaudhuri's technique, the true value was multiplied by one of {len(technique.multipliers)} "
                f"secret cards, and one of {len(technique.addends)} was added. Only the result was recorded."
            )
        case Warner():
            return (
                f"By Warner's technique, a secret card put the statement, with probability {technique.truth:g}, or "
                "else its opposite. Only the yes or no was recorded."
            )
        case Forced():
            return (
                "By forced response, a secret card told the respondent to say yes (probability "
                f"{technique.forced_yes:g}), to say no ({technique.forced_no:g}), or else to tell the truth."
            )
    return f"It was asked by the technique “{technique.name}”." if technique.sources else "It was asked openly."


def _threshold(technique: ThresholdTechnique, method: str, unit: str) -> list[str]:
    first, lower, upper, step = (
        f"{number:,f}" for number in (technique.grid.amount(0), *map(exact, (*technique.bounds, technique.step)))
    )
    asked = _WORDINGS[technique.wording if isinstance(technique, WordedTechnique) else "at_least"]
    if isinstance(technique, Switching):
        asked += f" or, for amounts above {exact(technique.switch_at):,f}, lower than it"
    kept = "the answer and its wording" if technique.records_asked else "the answer"
    return [
        f"The respondent drew an amount from {first} to {f'{upper} {unit}'.strip()} in steps of {step}, "
        f"{'all equally likely' if technique.uniform else 'with chances tuned to the prior'}, and said whether their "
        f"value was {asked}.",
        f"The record holds {kept}, {'with' if technique.records_threshold else 'never'} the amount.",
        f"Scores use the method “{method}”.",
        f"They count a value outside {lower} to {upper} as the nearer bound, and round values down to the step.",
    ]
