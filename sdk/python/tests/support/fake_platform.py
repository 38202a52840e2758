"""A platform on loopback that records a skill's calls and gives the answers that a test has prepared."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any, Callable

from antiphon_python.server.body import read_body

PREFIX = "/antiphon"


@dataclass
class Call:
    line: str
    headers: Message
    body: bytes


class FakePlatform(ThreadingHTTPServer):
    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Connection)
        self.url = f"http://127.0.0.1:{self.server_port}{PREFIX}"
        self.calls: list[Call] = []
        self.answer: Callable[[Call], tuple[int, str]] = lambda call: (200, "{}")
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def envelope(self, user: str = "ann", request: dict[str, Any] | None = None, **system: str) -> dict[str, Any]:
        access = {"apiEndpoint": self.url, "apiAccessToken": f"token-{user}"}
        caller = {"application": {"applicationId": "skill"}, "user": {"userId": user}}
        device = {"deviceId": "kitchen", "supportedInterfaces": {}}
        return {
            "version": "1.0",
            "session": {"new": True, "sessionId": "session", "attributes": {}, **caller},
            "context": {"System": {**caller, "device": device, **access, **system}, "Antiphon": access},
            "request": {"type": "LaunchRequest", "requestId": "request", "locale": "en-US", **(request or {})},
        }


class _Connection(BaseHTTPRequestHandler):
    server: FakePlatform
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        call = Call(f"{self.command} {self.path}", self.headers, read_body(self.rfile, self.headers, 2**20))
        self.server.calls.append(call)
        status, text = self.server.answer(call)
        self.send_response(status)
        self.send_header("Content-Length", str(len(text.encode())))
        self.end_headers()
        self.wfile.write(text.encode())

    do_POST = do_PUT = do_DELETE = do_GET  # noqa: N815

    def log_message(self, format: str, *args: Any) -> None:
        """Writes no access log."""
