"""Reads the command line."""

from __future__ import annotations

import argparse
import re
from dataclasses import dataclass
from typing import Callable, NoReturn, Sequence

from .errors import HostError

_VARIABLES = """variables:
  ANTIPHON_CLIENT_SECRET  The skill's client secret (required to serve)
  ANTIPHON_URL            The platform's URL, for calls made outside any request
  ANTIPHON_CLIENT_ID      The skill's client id, for storage calls made outside any request
  ANTIPHON_STORAGE        Where S3 and DynamoDB calls go: platform (the default) or aws"""


@dataclass(frozen=True)
class Options:
    skill_dir: str
    port: int
    host: str
    handler: str | None
    exit_with_stdin: bool
    timeout_ms: int
    max_body_bytes: int
    locate: bool
    describe: bool


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise HostError(f"{message}. Run antiphon-python --help to see the options.")


def parse_options(args: Sequence[str]) -> Options:
    parser = _Parser(
        prog="antiphon-python",
        description="Serves the Python Lambda handler of an Alexa skill to the Antiphon platform.",
        epilog=_VARIABLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("skill_dir", nargs="?", default=".", metavar="SKILL_DIR", help="The skill's folder (.)")
    add("--port", type=_whole_number(0, 65535), default=3000, metavar="N", help="Port (3000); 0 picks a free one")
    add("--host", type=_host, default="127.0.0.1", metavar="H", help="Address to listen on (127.0.0.1)")
    add("--handler", type=_handler, metavar="FILE.FUNCTION", help="The handler, in place of the one that is found")
    add("--exit-with-stdin", action="store_true", help="Stop when standard input closes")
    add("--timeout-ms", type=_whole_number(1, 2**30), default=10_000, metavar="N", help="Time for a request (10000)")
    add("--max-body-bytes", type=_whole_number(1, 2**28), default=2**20, metavar="N", help="Largest request (1048576)")
    add("--locate", action="store_true", help="Print the code folder and exit, without running the code")
    add("--describe", action="store_true", help="Print a JSON description of the code and exit, without running it")
    return Options(**vars(parser.parse_args(args)))


def _whole_number(lowest: int, highest: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,10}", text) or not lowest <= int(text) <= highest:
            raise argparse.ArgumentTypeError(f'must be a whole number from {lowest} to {highest}, but is "{text}"')
        return int(text)

    return parse


def _host(text: str) -> str:
    # To a socket, an empty address means every interface.
    return text or "127.0.0.1"


def _handler(text: str) -> str:
    module, _, function = text.rpartition(".")
    if not module or not function.isidentifier() or function == "py":
        raise argparse.ArgumentTypeError(
            f'must be FILE.FUNCTION, such as lambda_function.lambda_handler, but is "{text}"'
        )
    return text
