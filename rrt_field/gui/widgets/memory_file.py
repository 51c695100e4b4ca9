"""Where Qt writes a picture or a PDF. It does not report a file write that fails part of the way, so it gets memory."""

from PySide6.QtCore import QBuffer


class MemoryFile(QBuffer):
    def __init__(self) -> None:
        super().__init__()
        self.open(QBuffer.OpenModeFlag.WriteOnly)

    def content(self) -> bytes:
        return bytes(self.data().data())
