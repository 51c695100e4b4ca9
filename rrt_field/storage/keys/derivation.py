"""Every key, and how a passphrase protects one. All of an office's keys follow from its one secret."""

import hashlib
import secrets
import unicodedata
from functools import cached_property
from typing import Annotated

import msgspec
from nacl.exceptions import CryptoError
from nacl.public import PrivateKey, PublicKey, SealedBox
from nacl.pwhash import argon2id
from nacl.secret import SecretBox

from rrt_field.errors import StoreError, WrongSecretError
from rrt_field.storage.keys import codes

ID_BYTES = 16
Id = Annotated[bytes, msgspec.Meta(min_length=ID_BYTES, max_length=ID_BYTES)]


class Effort(msgspec.Struct, frozen=True):
    """Argon2id's cost. The bounds keep a damaged file from asking for all the time and memory there is."""

    passes: Annotated[int, msgspec.Meta(ge=1, le=16)]
    mebibytes: Annotated[int, msgspec.Meta(ge=1, le=256)]


STRONG = Effort(passes=4, mebibytes=64)  # More memory would not fit beside the app on a cheap tablet.
SLIGHT = Effort(passes=1, mebibytes=1)  # For passphrases that are no secret, such as the demo's.


class WrappedKey(msgspec.Struct, frozen=True):
    effort: Effort
    salt: Id
    box: bytes

    @classmethod
    def of(cls, key: bytes, passphrase: str, effort: Effort) -> "WrappedKey":
        salt = new_id()
        return cls(effort, salt, bytes(_stretched(passphrase, salt, effort).encrypt(key)))

    def unwrap(self, passphrase: str, complaint: str) -> bytes:
        box = _stretched(passphrase, self.salt, self.effort)
        try:
            return box.decrypt(self.box)
        except CryptoError:
            raise WrongSecretError(complaint) from None


class OfficeKeys:
    def __init__(self, secret: bytes) -> None:
        self._secret = secret
        self._private = PrivateKey(derive(secret, "study key"))
        self.public_key = bytes(self._private.public_key)
        self.office_id = derive(secret, "office id")[:ID_BYTES]

    @cached_property
    def opener(self) -> "SealedBox[PrivateKey]":
        return SealedBox(self._private)

    def kit_id(self, interviewer: str) -> bytes:
        """Stands for the interviewer on the outside of kits and bundles, without giving the name away."""
        return derive(self._secret, "kit id", name_key(interviewer).encode())[:ID_BYTES]

    def kit_key(self, kit_id: bytes) -> bytes:
        return derive(self._secret, "kit key", kit_id)

    def kit_code(self, interviewer: str) -> str:
        return codes.kit_code(derive(self._secret, "kit code", self.kit_id(interviewer)))

    def tablet_secret(self, sealed: bytes) -> bytes:
        try:
            return self.opener.decrypt(sealed)
        except CryptoError:
            raise StoreError("This tablet store was not made from a kit of this office.") from None


def new_secret() -> bytes:
    return secrets.token_bytes(codes.SECRET_BYTES)


def new_id() -> bytes:
    return secrets.token_bytes(ID_BYTES)


def derive(secret: bytes, purpose: str, context: bytes = b"") -> bytes:
    return hashlib.blake2b(context, key=secret, person=purpose.encode(), digest_size=32).digest()


def seal(public_key: bytes, content: bytes) -> bytes:
    return bytes(SealedBox(PublicKey(public_key)).encrypt(content))


def name_key(interviewer: str) -> str:
    """Names that differ only in letter case are one interviewer's."""
    return unicodedata.normalize("NFKC", interviewer).casefold()


def _stretched(passphrase: str, salt: bytes, effort: Effort) -> SecretBox:
    # Keyboards differ in how they compose an accent, and a passphrase must open a backup on any of them.
    typed = unicodedata.normalize("NFKC", passphrase).encode(errors="surrogatepass")
    return SecretBox(argon2id.kdf(SecretBox.KEY_SIZE, typed, salt, effort.passes, effort.mebibytes << 20))
