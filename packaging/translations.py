"""Bring each .ts file in line with the English phrases, and compile it to the .qm file that the app loads.

A new or reworded phrase is marked unfinished. Translate it in Qt Linguist and run this again.
"""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from rrt_field.basics.paths import resource
from rrt_field.gui.language.language import CONTEXT
from rrt_field.study.phrases import SHIPPED, english


def update(source: Path, code: str) -> int:
    """Rewrite the .ts file, keeping its translations. Returns how many are unfinished."""
    messages = ElementTree.parse(source).iter("message") if source.exists() else iter(())
    before = {message.findtext("comment"): message for message in messages}
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for phrase_id, text in english().items():
        old = before.get(phrase_id, ElementTree.Element("message"))
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "comment").text = phrase_id
        translation = ElementTree.SubElement(message, "translation")
        translation.text = old.findtext("translation")
        if not translation.text or old.findtext("source") != text or old.find("translation[@type]") is not None:
            translation.set("type", "unfinished")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    source.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8", newline="\n")
    return len(root.findall(".//translation[@type]"))


def main() -> int:
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    unfinished = 0
    for code in SHIPPED[1:]:
        source = resource("translations", f"{code}.ts")
        count = update(source, code)
        subprocess.run([lrelease, "-silent", "-nounfinished", source, "-qm", source.with_suffix(".qm")], check=True)
        print(f"{source.name}: {count} unfinished")
        unfinished += count
    return 1 if unfinished else 0


if __name__ == "__main__":
    sys.exit(main())
