from __future__ import annotations

from pathlib import Path
from typing import Callable, Iterator

import pytest

from support.fake_platform import FakePlatform
from support.host import Host, write_files


@pytest.fixture
def platform() -> Iterator[FakePlatform]:
    with FakePlatform() as server:
        yield server
        server.shutdown()


@pytest.fixture
def run(tmp_path: Path) -> Iterator[Callable[..., Host]]:
    """Starts the command on a skill, which is given as its files or as the text of its only module."""
    hosts = []

    def start(files: str | dict[str, str], *args: str, **variables: str) -> Host:
        write_files(tmp_path, {"lambda/lambda_function.py": files} if isinstance(files, str) else files)
        hosts.append(Host(tmp_path, *args, **variables))
        return hosts[-1]

    yield start
    for host in hosts:
        host.close()


@pytest.fixture
def serve(run: Callable[..., Host]) -> Callable[..., Host]:
    """Does what `run` does, and waits until the host listens."""
    return lambda *args, **variables: run(*args, **variables).wait_until_ready()
