"""A quality flag, and how surprising data must be to raise one."""

from dataclasses import dataclass

EVERYONE = "Whole study"
LEVEL = 0.005
"""For each test. An interviewer faces six, which keeps false flags under 5% in all."""


@dataclass(frozen=True)
class Flag:
    """A reason to look closer, and never proof."""

    interviewer: str
    title: str
    explanation: str
