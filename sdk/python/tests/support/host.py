"""Runs the command by its path, as dev mode does."""

from __future__ import annotations

import hashlib
import hmac
import json
import os
import subprocess
import sys
import textwrap
import time
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

SECRET = "sécret"
MAIN = Path(__file__).parents[2] / "src/antiphon_python/__main__.py"


def write_files(folder: Path, files: dict[str, str]) -> Path:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
    return folder


def sign(body: bytes, secret: str = SECRET, age_seconds: int = 0) -> str:
    timestamp = int(time.time()) - age_seconds
    digest = hmac.new(secret.encode(), f"{timestamp}.".encode() + body, hashlib.sha256).hexdigest()
    return f"t={timestamp},v1={digest}"


class Host:
    """The process inherits no variables, so the settings of the machine that runs the tests cannot reach it."""

    def __init__(self, skill: Path, *args: str, **variables: str) -> None:
        guard = Path(__file__).with_name("loopback_only.py")
        self.process = subprocess.Popen(
            [sys.executable, "-I", "-B", guard, MAIN, skill, "--port", "0", *args],
            env={
                "ANTIPHON_CLIENT_SECRET": SECRET,
                "AWS_EC2_METADATA_DISABLED": "true",
                "HOME": os.devnull,
                **variables,
            },
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        self.port = 0

    def wait_until_ready(self) -> Host:
        self.port = int(self.read_until("antiphon-python listening on http://127.0.0.1:").rpartition(":")[2])
        return self

    def read_until(self, text: str) -> str:
        """Gives the next line of output that has this text."""
        skipped = []
        for line in self.process.stdout:
            if text in line:
                return line.strip()
            skipped.append(line)
        raise AssertionError(f'The host ended without printing "{text}":\n{"".join(skipped)}')

    def result(self) -> tuple[int, str]:
        """Waits for the exit, and gives the status and the rest of the output."""
        return self.process.wait(60), self.process.stdout.read()

    def turn(self, envelope: object) -> tuple[int, Any]:
        body = json.dumps(envelope).encode()
        return self.send(body, sign(body))

    def send(self, body: Any, signature: str | None, method: str = "POST") -> tuple[int, Any]:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(method, "/", body, {"Antiphon-Signature": signature} if signature else {})
            response = connection.getresponse()
            return response.status, json.load(response)
        finally:
            connection.close()

    def close(self) -> None:
        with self.process:
            self.process.kill()
