"""Check what ReadStat takes on trust in an SPSS file's list of variables. Damage there would end the whole process."""

import io
import struct
from typing import BinaryIO

_HEADER_BYTES, _LAYOUT_AT = 176, 64
_VARIABLE, _LABELS, _LABELLED = 2, 3, 4
_CONTINUED = -1


def has_sound_dictionary(file: BinaryIO) -> bool:
    """Whether each text has the slots that its width needs, and value labels belong to variables that exist."""
    file.seek(_LAYOUT_AT)
    order = "<" if file.read(1) != b"\0" else ">"

    def numbers(count: int) -> tuple[int, ...]:
        return struct.unpack(f"{order}{count}i", file.read(4 * count))

    file.seek(_HEADER_BYTES)
    widths: list[int] = []
    try:
        while (record := numbers(1)[0]) in (_VARIABLE, _LABELS, _LABELLED):
            if record == _VARIABLE:
                width, has_label, missing, *_ = numbers(7)
                widths.append(width)
                label = max(0, numbers(1)[0]) if has_label else 0
                file.seek(label + -label % 4 + 8 * abs(missing), io.SEEK_CUR)
            elif record == _LABELS:
                for _ in range(numbers(1)[0]):
                    file.seek(file.read(9)[8] // 8 * 8 + 7, io.SEEK_CUR)
            else:
                places = (numbers(1)[0] for _ in range(numbers(1)[0]))
                if not all(0 < place <= len(widths) and widths[place - 1] != _CONTINUED for place in places):
                    return False
    except (struct.error, IndexError):
        return False
    starts = [width for width in widths if width != _CONTINUED]
    if not all(0 <= width <= 255 for width in starts):
        return False
    return widths == [slot for width in starts for slot in (width, *[_CONTINUED] * ((width - 1) // 8))]
