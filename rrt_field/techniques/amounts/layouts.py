"""The ways in which a question can state its amounts, and the keys that go with each."""

from collections.abc import Mapping
from typing import Any, NamedTuple


class Layout(NamedTuple):
    title: str
    advice: str
    keys: tuple[str, ...]
    marks: Mapping[str, Any]
    """The keys that select it, as they are before anything is typed."""


BOUNDS = ("lower", "upper", "step")
LAYOUTS = {
    "open": Layout(
        "Open (recommended)",
        "No bounds to choose: round amounts follow the prior, far into its tail. Drawn on the tablet only.",
        ("lines", "step", "lower"),
        {"thresholds": "open"},
    ),
    "uniform": Layout(
        "Equally likely, between bounds",
        "They can be drawn on paper or with dice. Values beyond a bound count as that bound.",
        (*BOUNDS, "alpha", "lines"),
        {},
    ),
    "tuned": Layout(
        "Tuned to the prior, between bounds",
        "More precise than equally likely ones. Values beyond a bound count as that bound.",
        (*BOUNDS, "alpha", "lines"),
        {"thresholds": "tuned"},
    ),
    "listed": Layout(
        "A list of my own",
        "For a short printed deck, or prices. Values count as rounded down to the nearest amount.",
        ("amounts", "chances", "lower", "lines"),
        {"amounts": []},
    ),
}
LAYOUT_KEYS = tuple(dict.fromkeys(key for layout in LAYOUTS.values() for key in (*layout.marks, *layout.keys)))


def layout_of(keys: Mapping[str, Any]) -> str:
    stated = str(keys.get("thresholds"))
    return "listed" if "amounts" in keys else stated if stated in LAYOUTS else "uniform"
