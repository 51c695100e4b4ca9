"""Phrases that are newer than some stored studies, which must still show only their own words."""

BRIEF_PROMISES = (
    *("hidden", "hidden_mixed", "disclosed", "switching", "eriksson", "chaudhuri", "card", "card_one_sided", "open"),
    *("on_tablet", "on_laptop", "spoken"),
)

STAND_INS = {
    "intro.amount": "explain.amount_body",
    "intro.card": "explain.card_body",
    "draw.stop": "source.generator",
    "draw.other": "draw.how",
    **{f"brief.{name}": f"kept.{name}" for name in BRIEF_PROMISES},
}
"""A study that has its own words for the older phrase, and none for the newer, shows those in the newer one's place."""

WORDLESS = ("display.still", "table.how")
"""No older phrase says the same, so in a language that lacks these their buttons show only a symbol."""
