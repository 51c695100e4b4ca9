"""What the respondent has been told, so that it is said again only when it changes."""

from collections.abc import Hashable


class Told:
    def __init__(self) -> None:
        self._last: dict[Hashable, tuple[str, object, bool]] = {}

    def is_news(self, topic: Hashable, where: str, fact: object = None) -> bool:
        """`where` names the question or part. There the reply stays the same, however often its screens are built."""
        last = self._last.get(topic)
        if last is None or last[0] != where:
            last = self._last[topic] = where, fact, last is None or last[1] != fact
        return last[2]
