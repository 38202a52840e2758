"""Gives the process the variables, output streams and logging that a skill has on Lambda."""

from __future__ import annotations

import contextlib
import io
import locale
import logging
import os
import sys
from pathlib import Path
from typing import Any, Mapping

from ..errors import HostError

STORAGE_KEY_ID = "ANTIPHONSKILLSTORAGE"

_DEFAULTS = {
    "AWS_REGION": "us-east-1",
    "AWS_DEFAULT_REGION": "us-east-1",
    "S3_PERSISTENCE_REGION": "us-east-1",
    "DYNAMODB_PERSISTENCE_REGION": "us-east-1",
    "S3_PERSISTENCE_BUCKET": "antiphon-hosted-bucket",
    "DYNAMODB_PERSISTENCE_TABLE_NAME": "antiphon-user-data",
    "AWS_LAMBDA_FUNCTION_NAME": "antiphon-skill",
    "AWS_EC2_METADATA_DISABLED": "true",
}


def uses_platform_storage(variables: Mapping[str, str]) -> bool:
    storage = variables.get("ANTIPHON_STORAGE") or "platform"
    if storage not in ("platform", "aws"):
        raise HostError(f'ANTIPHON_STORAGE must be "platform" or "aws", but is "{storage}".')
    return storage == "platform"


def set_lambda_variables(folder: Path, client_secret: str, *, platform_storage: bool) -> None:
    os.environ.setdefault("LAMBDA_TASK_ROOT", str(folder))
    if not platform_storage:
        return
    for name, value in _DEFAULTS.items():
        os.environ.setdefault(name, value)
    # The platform verifies the skill's pre-signed S3 URLs against its client secret.
    os.environ.update(AWS_ACCESS_KEY_ID=STORAGE_KEY_ID, AWS_SECRET_ACCESS_KEY=client_secret)
    # The second name of each pair is an older one that botocore still reads.
    for name in ("AWS_SESSION_TOKEN", "AWS_SECURITY_TOKEN", "AWS_PROFILE", "AWS_DEFAULT_PROFILE"):
        os.environ.pop(name, None)


class _OutputFile(io.FileIO):
    def write(self, data: Any) -> int:
        # If the parent process has exited, failed log writes must not fail the remaining requests.
        rest = memoryview(data).cast("B")
        size = len(rest)
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[os.write(self.fileno(), rest) :]
        return size


def configure_output() -> None:
    """Makes standard output and standard error unbuffered and UTF-8, whatever the locale is."""
    for name, descriptor in (("stdout", 1), ("stderr", 2)):
        file = _OutputFile(descriptor, "w", closefd=False)
        stream = io.TextIOWrapper(file, encoding="utf-8", errors="backslashreplace", write_through=True)
        setattr(sys, name, stream)
        setattr(sys, f"__{name}__", stream)


def use_utf8_for_files() -> None:
    """Makes open() read UTF-8 by default, as on Lambda, if the system has a locale for that."""
    for name in ("C.UTF-8", "en_US.UTF-8"):
        if locale.getpreferredencoding(False).lower() != "utf-8":
            with contextlib.suppress(locale.Error):
                locale.setlocale(locale.LC_CTYPE, name)


def configure_logging() -> None:
    """Skills set their loggers' levels and rely on Lambda for the handler."""
    logging.basicConfig(stream=sys.stdout, format="[%(levelname)s] %(name)s: %(message)s")
