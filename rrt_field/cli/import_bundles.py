"""`rrt-field import`"""

from pathlib import Path

import click

from rrt_field.cli.passphrase import unlocked_office
from rrt_field.errors import TransferError
from rrt_field.fieldwork.transfer.bundles import import_bundles


@click.command("import")
@click.argument("office", type=click.Path(path_type=Path))
@click.argument(
    "bundles", metavar="BUNDLE...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False)
)
def command(office: Path, bundles: tuple[Path, ...]) -> None:
    """Merge bundles, or folders of them, into an office.

    Importing a bundle again changes nothing. If one is refused, the rest are imported and the status is 1.
    """
    with unlocked_office(office) as opened:
        reports = import_bundles(opened, bundles)
    refused = [report.name for report in reports if report.refused is not None]
    for report in reports:
        click.echo("\n  ".join((f"{report.name}: {report.summary}", *report.notes)), err=report.refused is not None)
    new, known = sum(report.new for report in reports), sum(report.known for report in reports)
    click.echo(f"Bundles imported: {len(reports) - len(refused)}. New interviews: {new:,}. Already known: {known:,}.")
    if refused:
        raise TransferError(f"Refused {len(refused)} of {len(reports)}: {', '.join(refused)}.")
