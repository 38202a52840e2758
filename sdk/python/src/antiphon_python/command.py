"""The antiphon-python command."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path

from .discovery.describe import describe
from .discovery.locate import locate_code
from .errors import HostError
from .options import Options, parse_options
from .redirect.install import install_redirection
from .redirect.routes import Routes
from .runtime.environment import configure_logging, configure_output, set_lambda_variables, uses_platform_storage
from .runtime.invoker import Invoker
from .runtime.load import load_handler
from .server.listener import Listener
from .server.shutdown import Shutdown, exit_now
from .turn import pass_turns_to_threads


def main() -> None:
    sys.dont_write_bytecode = True
    configure_output()
    try:
        options = parse_options(sys.argv[1:])
        if options.describe:
            print(json.dumps(describe(locate_code(Path(options.skill_dir), options.handler))))
        elif options.locate:
            print(locate_code(Path(options.skill_dir), options.handler).folder)
        else:
            _serve(options)
    except HostError as error:
        print(f"antiphon-python: {error}", file=sys.stderr)
        exit_now(1)


def _serve(options: Options) -> None:
    secret = os.environ.get("ANTIPHON_CLIENT_SECRET")
    if not secret:
        raise HostError(
            "ANTIPHON_CLIENT_SECRET is not set. "
            "Set it to the clientSecret that the platform gave when the skill was first uploaded."
        )
    code = locate_code(Path(options.skill_dir), options.handler)
    set_lambda_variables(code.folder, secret, platform_storage=uses_platform_storage(os.environ))
    configure_logging()
    install_redirection(Routes(os.environ.get("ANTIPHON_URL"), os.environ.get("ANTIPHON_CLIENT_ID"), secret))
    pass_turns_to_threads()

    # This comes before loading, so that a skill that hangs while it loads can still be stopped.
    shutdown = Shutdown(options.timeout_ms)
    shutdown.watch(stdin=options.exit_with_stdin)

    invoker = Invoker(load_handler(code), options.timeout_ms)
    listener = Listener(options, secret, invoker, shutdown)
    listener.start()
    # The skill may have replaced sys.stdout while it loaded.
    print(f"antiphon-python listening on {listener.url}", file=sys.__stdout__, flush=True)
    invoker.work_forever()
