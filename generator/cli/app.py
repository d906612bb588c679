"""The group of commands, and how their failures reach the user."""

import atexit
import gc
import io
import os
import sys

import click

from generator.cli.browse import list_problems, new, schema, show
from generator.cli.build import build
from generator.cli.check import check
from generator.cli.solve import solve
from generator.errors import HwgenError

_INTERRUPTED = 130  # what a shell reports for Ctrl-C
_UNUSABLE_FILE = 2


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except HwgenError as error:
            message, status = f"Error: {error}", error.exit_status
        except KeyboardInterrupt:
            message, status = "Interrupted.", _INTERRUPTED
        except BrokenPipeError:
            raise  # click ends quietly, as `hwgen list | head` expects
        except OSError as error:
            subject = f"{error.filename}: " if error.filename else ""
            message, status = f"Error: {subject}{error.strerror or error}.", _UNUSABLE_FILE
        click.echo(message, err=True)
        ctx.exit(status)


@click.group(
    cls=_Commands,
    commands=[solve, build, check, list_problems, show, new, schema],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="hwgen")
def hwgen() -> None:
    """Homework with a derived, checked, worked solution for every student.

    PROBLEM is an id from `hwgen list` or the path of a problem file.
    """


def run() -> None:
    # hwgen uses cores through processes. NumPy's idle threads would slow its start and rule out forking.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Importing SymPy and writing sheets make many small objects, and almost no cycles.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    hwgen(prog_name="hwgen")
