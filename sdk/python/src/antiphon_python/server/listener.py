"""The HTTP server."""

from __future__ import annotations

import json
import socket
import socketserver
import sys
import threading
import time
from http.server import BaseHTTPRequestHandler
from typing import Any

from ..errors import HostError, RequestError
from ..options import Options
from ..runtime.invoker import Invoker
from ..turn import Turn
from .body import read_body
from .shutdown import Shutdown
from .signature import verify_signature


class Listener(socketserver.ThreadingTCPServer):
    allow_reuse_address = sys.platform != "win32"
    daemon_threads = True
    request_queue_size = 512

    def __init__(self, options: Options, secret: str, invoker: Invoker, shutdown: Shutdown) -> None:
        self.options = options
        self.secret = secret
        self.invoker = invoker
        self.graceful_shutdown = shutdown
        self.address_family = socket.AF_INET6 if ":" in options.host else socket.AF_INET
        try:
            super().__init__((options.host, options.port), _Connection)
        except OSError as error:
            raise HostError(
                f"Could not listen on {options.host}:{options.port} ({error.strerror}). "
                "Choose another --port or --host."
            ) from error

    @property
    def url(self) -> str:
        host = self.options.host
        return f"http://{f'[{host}]' if ':' in host else host}:{self.server_address[1]}"

    def start(self) -> None:
        threading.Thread(target=self.serve_forever, name="antiphon-listener", daemon=True).start()

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exc_info()[1], ConnectionError):
            super().handle_error(request, client_address)


class _Connection(BaseHTTPRequestHandler):
    server: Listener
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    # Clients close idle connections sooner, so a POST never uses a connection that the server is just closing.
    timeout = 120

    def do_POST(self) -> None:
        with self.server.graceful_shutdown.request() as accepted:
            if not accepted:
                self.close_connection = True
                return
            try:
                self._send(200, self._answer())
            except RequestError as error:
                # After a malformed request, it is not known where the next one starts.
                self.close_connection |= error.status == 400
                self._send(error.status, json.dumps({"message": str(error)}).encode())

    do_GET = do_HEAD = do_PUT = do_PATCH = do_DELETE = do_OPTIONS = do_POST  # noqa: N815

    def _answer(self) -> bytes:
        body = read_body(self.rfile, self.headers, self.server.options.max_body_bytes)
        if self.command != "POST":
            raise RequestError(405, f"{self.command} is not served here. The platform sends its requests with POST.")
        verify_signature(self.headers.get("Antiphon-Signature"), body, self.server.secret, time.time())
        try:
            envelope = json.loads(body)
        except (ValueError, RecursionError) as error:
            raise RequestError(400, "The body is not JSON. Send an Alexa request envelope.") from error
        return self.server.invoker.invoke(envelope, Turn.of(envelope))

    def _send(self, status: int, body: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        if status == 405:
            self.send_header("Allow", "POST")
        if self.close_connection:
            self.send_header("Connection", "close")
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """Writes no access log, so that the output is the skill's own."""
