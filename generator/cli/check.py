"""hwgen check"""

import json
from dataclasses import asdict
from pathlib import Path
from textwrap import indent

import click

from generator import api
from generator.cli.options import bank_option, tell
from generator.results import CheckReport


@click.command()
@click.argument("problems", metavar="[PROBLEM]...", nargs=-1)
@click.option(
    "--variants",
    type=click.IntRange(min=0),
    default=200,
    show_default=True,
    metavar="N",
    help="Random draws of each problem.",
)
@click.option("--seed", default="check", show_default=True, help="Another seed tries other draws.")
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list.")
@bank_option
def check(
    problems: tuple[str, ...], variants: int, seed: str, as_json: bool, banks: tuple[Path, ...]
) -> None:
    """Try many draws of each problem against a numerical solution.

    The whole bank is checked if no problem is named. The exit status is 1 if any draw fails.
    """
    on_report = None if as_json else _print_report
    reports = api.check_problems(problems, variants=variants, seed=seed, banks=banks, on_report=on_report)
    if as_json:
        tell((warning for report in reports for warning in report.warnings), "Warning")
        click.echo(json.dumps([asdict(report) for report in reports], indent=2, ensure_ascii=False))
    failed = [report.id for report in reports if not report.passed]
    tell([f"{len(reports) - len(failed)} of {len(reports)} passed."])
    if failed:
        tell([", ".join(failed)], "Failed")
        raise click.exceptions.Exit(1)


def _print_report(report: CheckReport) -> None:
    tell(report.warnings, "Warning")
    click.echo(f"{report.id}: {'passed' if report.passed else 'FAILED'}")
    click.echo(
        f"  draws tried: {report.draws:,} of {report.distinct_variants:,} distinct; "
        f"rejected by require: {sum(report.rejected.values()):.0%}; "
        f"printed lines worked out: {report.lines_evaluated:,}"
    )
    click.echo(f"  relations in symbols tested: {report.relations_tested:,}")
    for relation in report.relations_untested:
        click.echo(f"  could not be tested: ${relation}$")
    for text, share in report.rejected.items():
        click.echo(f"  {share:.0%} rejected by {text}")
    for spread in report.answers:
        extent = f"{spread.low:.4g} to {spread.high:.4g} {spread.unit}".rstrip()
        click.echo(f"  {spread.name}: {extent} ({spread.different} different)")
    for failure in report.failures:
        click.echo(f"  $ {failure.command}")
        click.echo(indent("\n".join(failure.faults), " " * 6))
