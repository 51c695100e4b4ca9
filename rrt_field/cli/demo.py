"""`rrt-field demo`"""

from pathlib import Path

import click
from click.core import ParameterSource

from rrt_field.fieldwork.demo import DEMO_PASSPHRASE, DEMO_PIN, practice_folder

MOST_INTERVIEWS = 1_000_000
MOST_TABLETS = 1_000


@click.command("demo")
@click.option(
    "--into", metavar="DIR", type=click.Path(file_okay=False, path_type=Path), help="Write files here, with no window."
)
@click.option(
    "--interviews", type=click.IntRange(0, MOST_INTERVIEWS), default=200, show_default=True, help="With --into."
)
@click.option("--tablets", type=click.IntRange(1, MOST_TABLETS), default=2, show_default=True, help="With --into.")
@click.option("--seed", type=int, default=1, show_default=True, help="With --into.")
@click.option("--fresh", is_flag=True, help="Begin the practice study again, without what you added to it.")
@click.pass_context
def command(context: click.Context, into: Path | None, interviews: int, tablets: int, seed: int, fresh: bool) -> None:
    """Open the app on a practice study with synthetic interviews.

    With --into, write DIR/study.toml, an office with no interviews yet at DIR/office, and a bundle of synthetic
    interviews from each tablet in DIR/bundles.
    """
    if into is not None:
        from rrt_field.fieldwork.demo.survey import write_demo

        write_demo(into, interviews, tablets, seed)
        click.echo(f"Wrote study.toml, office and bundles in {into}. The passphrase is: {DEMO_PASSPHRASE}")
        return
    for name in ("interviews", "tablets", "seed"):
        if context.get_parameter_source(name) is not ParameterSource.DEFAULT:
            raise click.UsageError(f"--{name} goes with --into DIR.")
    if fresh or not practice_folder().exists():
        from rrt_field.fieldwork.demo.practice import prepare_practice

        click.echo("Playing the practice study's interviews…", err=True)
        prepare_practice(fresh=fresh)
    click.echo(f"The passphrase is {DEMO_PASSPHRASE}, and the PIN is {DEMO_PIN}.", err=True)
    from rrt_field.gui.app import run_app

    context.exit(run_app(demo=True))
