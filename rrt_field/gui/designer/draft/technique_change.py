"""Give a question another technique, and lose nothing by trying one after another."""

from typing import Any

from rrt_field.errors import SettingError
from rrt_field.study.editing import Draft, Keys
from rrt_field.study.keys import PRIORS, convert
from rrt_field.techniques.amounts.layouts import BOUNDS, LAYOUT_KEYS, LAYOUTS, layout_of
from rrt_field.techniques.base import Technique
from rrt_field.techniques.priors import Distribution, Share
from rrt_field.techniques.registry import TECHNIQUES
from rrt_field.techniques.threshold import ThresholdTechnique

_MARKS = ("thresholds", "amounts")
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
    layout = layout_of(keys)
    for key in _keys_of(old) if old else ():
        aside[_shelf(old or new, key, layout)] = keys.pop(key, None)
    layout = layout_of({key: value for key in _MARKS if (value := aside.get((name, key))) is not None})
    restored = {key: aside.get(_shelf(new, key, layout)) for key in _keys_of(new)}
    keys |= {"technique": name, **{key: value for key, value in restored.items() if value is not None}}
    if has_layouts(new) and layout == "uniform" and "upper" not in keys:
        keys |= LAYOUTS["open"].marks
    _complete(new, keys)
    set_keys(draft, position, keys)


def has_layouts(technique: type[Technique]) -> bool:
    return all(key in technique.__struct_fields__ for key in _MARKS)


def change_layout(draft: Draft, position: int, layout: str, aside: dict[tuple[str, str], Any]) -> None:
    """Give a question another kind of amounts. The keys of the old kind wait in `aside`."""
    keys = draft.get(("question", position))
    technique, before = TECHNIQUES[keys["technique"]], layout_of(keys)
    for key in LAYOUT_KEYS:
        value = keys.pop(key, None)
        if key in LAYOUTS[before].keys:
            aside[_shelf(technique, key, before)] = value
    restored = {key: aside.get(_shelf(technique, key, layout)) for key in LAYOUTS[layout].keys}
    keys |= {**LAYOUTS[layout].marks, **{key: value for key, value in restored.items() if value is not None}}
    _complete(technique, keys)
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


def _shelf(technique: type[Technique], key: str, layout: str) -> tuple[str, str]:
    if key in BOUNDS and "upper" not in LAYOUTS[layout].keys:
        return layout, key
    if key == "prior":
        return "share" if technique.is_share else "amounts", key
    return "any" if key in _CARRIED else technique.name, key


def _complete(technique: type[Technique], keys: Keys) -> None:
    """Fill the gaps from the first proposal that has the same kind of amounts."""
    # The cards of a yes/no item hardly depend on the share, so they can be suggested without one.
    prior = prior_in(keys) or Share(share=0.5)
    try:
        like = convert(keys, ThresholdTechnique) if "upper" in keys else None
    except SettingError:
        like = None
    try:
        proposals = technique.proposals(prior, like)
    except (SettingError, OverflowError, ValueError):
        return
    alike = (each.stated() for each in proposals if layout_of(each.stated()) == layout_of(keys))
    keys |= {key: value for key, value in next(alike, {}).items() if key != "prior" and key not in keys}
