"""Give a question another technique, and lose nothing by trying one after another."""

from typing import Any

from rrt_field.errors import SettingError
from rrt_field.study.editing import Draft, Keys
from rrt_field.study.keys import PRIORS, convert
from rrt_field.techniques.base import Technique
from rrt_field.techniques.priors import Distribution, Share
from rrt_field.techniques.registry import TECHNIQUES
from rrt_field.techniques.threshold import ThresholdTechnique

_CARRIED = ("lower", "upper", "step", "wording", "text_below", "text_negated")


def technique_of(keys: Keys) -> type[Technique] | None:
    return TECHNIQUES.get(str(keys.get("technique")))


def prior_in(keys: Keys) -> Distribution | None:
    """The question's prior if it is sound, whatever the state of the other keys."""
    prior = keys.get("prior")
    try:
        found = convert(prior, PRIORS[prior["family"]]) if isinstance(prior, dict) else None
    except (SettingError, KeyError, TypeError):
        return None
    return found if isinstance(found, Distribution) else None


def change_technique(draft: Draft, position: int, name: str, aside: dict[tuple[str, str], Any]) -> None:
    """Keys that the new technique does not take wait in `aside`. Those that it needs get values that suit the prior."""
    keys, new = draft.get(("question", position)), TECHNIQUES[name]
    old = technique_of(keys)
    for key in _keys_of(old) if old else ():
        aside[_shelf(old or new, key)] = keys.pop(key, None)
    restored = {key: aside.get(_shelf(new, key)) for key in _keys_of(new)}
    keys |= {"technique": name, **{key: value for key, value in restored.items() if value is not None}}
    keys |= {key: value for key, value in _suggested(new, keys).items() if key not in keys}
    set_keys(draft, position, keys)


def set_keys(draft: Draft, position: int, keys: Keys) -> None:
    for key in {**draft.get(("question", position)), **keys}:
        draft.set(("question", position, key), keys.get(key))


def apply_settings(draft: Draft, position: int, name: str, settings: Keys, aside: dict[tuple[str, str], Any]) -> None:
    """Make the question one of the planner's rows, whose settings leave out the prior."""
    change_technique(draft, position, name, aside)
    for key in TECHNIQUES[name].__struct_fields__:
        if key != "prior":
            draft.set(("question", position, key), settings.get(key))


def _keys_of(technique: type[Technique]) -> tuple[str, ...]:
    return *technique.__struct_fields__, *(key for key in technique.sentences if key != "text")


def _shelf(technique: type[Technique], key: str) -> tuple[str, str]:
    if key == "prior":
        return "share" if technique.is_share else "amounts", key
    return "any" if key in _CARRIED else technique.name, key


def _suggested(technique: type[Technique], keys: Keys) -> Keys:
    # The cards of a yes/no item hardly depend on the share, so they can be suggested without one.
    prior = prior_in(keys) or Share(share=0.5)
    try:
        like = convert(keys, ThresholdTechnique)
    except SettingError:
        like = None
    try:
        proposals = technique.proposals(prior, like)
    except (SettingError, OverflowError, ValueError):
        return {}
    return {key: value for key, value in proposals[0].stated().items() if key != "prior"} if proposals else {}
