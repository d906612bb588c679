"""hwgen build"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from generator import api
from generator.cli.options import bank_option, engine_option, figures_option, tell, templates_option
from generator.course.choices import BUILD_FORMATS, MOST_VARIANTS
from generator.publish.flavors import FLAVOR_NAMES, SOLUTION_CHOICES

_PATH = click.Path(path_type=Path)


@click.command()
@click.argument("assignment", type=_PATH)
@click.option("--roster", type=_PATH, metavar="FILE", help="The class list: CSV, .xlsx, or an LMS's export.")
@click.option(
    "--variants", type=click.IntRange(1, MOST_VARIANTS), metavar="N", help="Numbered sheets, with no roster."
)
@click.option("--id-column", metavar="HEADER", help="The roster's column of ids, by its header or number.")
@click.option(
    "--name-column",
    "name_columns",
    multiple=True,
    metavar="HEADER",
    help="The roster's column of names. Repeat it to join several.",
)
@click.option(
    "--format",
    "formats",
    type=click.Choice(BUILD_FORMATS, case_sensitive=False),
    multiple=True,
    help="pdf if left out. May be repeated.",
)
@click.option("-o", "--output", type=_PATH, metavar="DIR", help="output/<assignment>/ if left out.")
@click.option("--only", multiple=True, metavar="ID", help="Rebuild this student alone. May be repeated.")
@click.option("--redraw", is_flag=True, help="Allow numbers that were already issued to change.")
@click.option("--prune", is_flag=True, help="Remove the records and sheets of students no longer listed.")
@click.option("--flavor", type=click.Choice(FLAVOR_NAMES), help="Write Markdown as a public site in site/.")
@click.option(
    "--solutions", type=click.Choice(SOLUTION_CHOICES), help="Where a site has solutions; none if left out."
)
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use; one a core if left out."
)
@figures_option
@engine_option
@bank_option
@templates_option
def build(assignment: Path, **options: Any) -> None:
    """Write a class's sheets, solutions and key.

    Say whom it is for with --roster or --variants. A rebuild with neither is for the same people as before.
    """
    with _progress_bar() as progress:
        report = api.build(assignment, progress=progress, **options)
    tell(report.notes)
    tell(report.cautions, "Caution")
    tell(report.warnings, "Warning")
    count = len(report.students)
    click.echo(f"Built {count} {'sheet' if count == 1 else 'sheets'} in {report.folder}")


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # Refreshing by itself would take a thread, and a process with threads cannot fork its workers.
    with Progress(*columns, console=Console(stderr=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task("Building", total=None)
        bar.refresh()
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
