"""The `calcs` command. Each module of this package adds its own subcommands."""

import argparse
import io
import sys
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from calcs.cli import assign, belt, build, explore, mark, new, records, report, run, serve
from calcs.doubts import CalcsWarning
from calcs.errors import CalcsError

COMMANDS = (build, records, run, explore, report, serve, new, belt, assign, mark)


def _show_warning(others: Callable[..., None], message: Warning | str, *rest: Any) -> None:
    if isinstance(message, CalcsWarning):
        print(f"calcs: {message.word}: {message}", file=sys.stderr)
    else:
        others(message, *rest)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    parser = argparse.ArgumentParser(prog="calcs", description="Checked machine-design sheets.")
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in COMMANDS:
        module.register(subcommands)
    options = parser.parse_args(arguments)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = partial(_show_warning, warnings.showwarning)
            return int(options.run(options))
    except CalcsError as error:
        print(f"calcs: {error}", file=sys.stderr)
    except OSError as error:
        print(f"calcs: {error.filename or 'error'}: {error.strerror}.", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 1
