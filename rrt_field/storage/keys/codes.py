"""Secrets that people read out, print and type: Crockford's base 32, which forgives case, spaces, O and I."""

import base64
import hashlib
import unicodedata

from rrt_field.errors import WrongSecretError

SECRET_BYTES = 20
_CHECK_BYTES = 5
_KEY_LENGTH = 40
_KIT_CODE_LENGTH = 12
_STANDARD = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"
_CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"


def printed_key(secret: bytes) -> str:
    return _grouped(_spelled(secret + _checksum(secret)), 5)


def typed_key(text: str, name: str) -> bytes:
    """The secret in a printed key. A slip in typing is told apart from the key of another store."""
    letters = typed_letters(text)
    if len(letters) != _KEY_LENGTH:
        raise WrongSecretError(f"The {name} has {_KEY_LENGTH} letters and digits, but {len(letters)} were typed.")
    if set(letters) <= set(_CROCKFORD):
        content = base64.b32decode(letters.translate(str.maketrans(_CROCKFORD, _STANDARD)))
        if content[SECRET_BYTES:] == _checksum(content[:SECRET_BYTES]):
            return content[:SECRET_BYTES]
    raise WrongSecretError(f"The {name} has a typing mistake. Check it group by group.")


def kit_code(key: bytes) -> str:
    return _grouped(_spelled(key)[:_KIT_CODE_LENGTH], 4)


def typed_letters(text: str) -> str:
    letters = (str(unicodedata.digit(each, each)) for each in unicodedata.normalize("NFKC", text) if each.isalnum())
    return "".join(letters).upper().translate(str.maketrans("OIL", "011"))


def _checksum(secret: bytes) -> bytes:
    return hashlib.blake2b(secret, digest_size=_CHECK_BYTES).digest()


def _spelled(content: bytes) -> str:
    return base64.b32encode(content).decode().translate(str.maketrans(_STANDARD, _CROCKFORD))


def _grouped(letters: str, size: int) -> str:
    return "-".join(letters[start : start + size] for start in range(0, len(letters), size))
