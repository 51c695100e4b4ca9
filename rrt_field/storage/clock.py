"""The two clocks: the wall clock, which may be wrong or set back, and a monotonic one for durations."""

import time
from datetime import datetime, timedelta

DAY = 86_400
_EPOCH = datetime(1970, 1, 1)


class Clock:
    """The system's clocks. The demo plays days of fieldwork with a subclass."""

    def now(self) -> int:
        """Seconds since 1970, UTC."""
        return int(time.time())

    def utc_offset(self) -> int:
        return time.localtime().tm_gmtoff

    def monotonic(self) -> float:
        return time.monotonic()


SYSTEM_CLOCK = Clock()


def local_time(seconds: int) -> datetime:
    """From seconds since 1970 on the local calendar, which is how a time is shown wherever it is read."""
    return _EPOCH + timedelta(seconds=seconds)


def local_seconds(moment: datetime) -> int:
    return int((moment.replace(tzinfo=None) - _EPOCH).total_seconds())
