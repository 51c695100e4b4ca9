"""The paper's first technique: only the answer is recorded."""

from typing import ClassVar

from rrt_field.techniques.threshold import WordedTechnique


class Hidden(WordedTechnique, frozen=True, kw_only=True):
    name: ClassVar[str] = "hidden"
