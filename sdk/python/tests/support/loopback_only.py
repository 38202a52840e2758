"""Runs the host with every address but loopback refused, so that a broken redirection never reaches Amazon."""

import runpy
import sys
from typing import Any


def refuse_other_hosts(event: str, args: Any) -> None:
    if event == "socket.getaddrinfo" and args[0] != "127.0.0.1":
        raise PermissionError(f"tried to reach {args[0]}")


sys.addaudithook(refuse_other_hosts)
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
