"""File names made from users' words that are safe on every system and on a USB stick."""

import re
from itertools import count
from pathlib import Path


def file_stem(*words: str) -> str:
    return "-".join(re.sub(r"[\W_]+", "-", word).strip("-")[:24] or "x" for word in words)


def unused_path(folder: Path, stem: str, suffix: str = "") -> Path:
    candidates = (folder / f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(path for path in candidates if not path.exists())
