"""`rrt-field phrases`."""

import click

from rrt_field.errors import RrtFieldError
from rrt_field.study.phrases import LANGUAGE_CODE, phrase_template


@click.command("phrases")
@click.argument("language")
def command(language: str) -> None:
    """List the screens' phrases, to translate into LANGUAGE (such as de) and add to a study file."""
    if not LANGUAGE_CODE.fullmatch(language):
        raise RrtFieldError(f"'{language}' is not a language code such as de, sw or pt-BR.")
    click.echo(phrase_template(language).encode(), nl=False)  # A study file is UTF-8, whatever the console's code page.
