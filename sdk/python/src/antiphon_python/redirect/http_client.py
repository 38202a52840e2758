"""Redirects the standard library's http.client, which urllib sends its calls through."""

from __future__ import annotations

import functools
from http.client import HTTPConnection, HTTPResponse, HTTPSConnection
from typing import Any

from .routes import Routes


def redirect_http_client(routes: Routes) -> None:
    request = HTTPConnection.request

    def redirected_request(
        connection: Any, method: str, url: str, body: Any = None, headers: Any = None, **kwargs: Any
    ) -> None:
        vars(connection).pop("getresponse", None)
        headers = headers or {}
        scheme = "https" if isinstance(connection, HTTPSConnection) else "http"
        # Through a proxy's tunnel, `host` is the proxy.
        host, port = connection._tunnel_host or connection.host, connection._tunnel_port or connection.port
        destination = routes.destination(scheme, host, port, url, headers)
        if destination is None:
            request(connection, method, url, body, headers, **kwargs)
            return
        connect = HTTPSConnection if destination.url.scheme == "https" else HTTPConnection
        other = connect(destination.url.netloc, timeout=connection.timeout)
        request(other, method, destination.target, body, destination.headers, **kwargs)
        connection.getresponse = functools.partial(_only_response, other)

    HTTPConnection.request = redirected_request  # type: ignore[method-assign,assignment]


def _only_response(connection: HTTPConnection) -> HTTPResponse:
    response = connection.getresponse()
    if connection.sock is not None:
        # The response has its own reference to the socket, which stays open until the response is closed.
        connection.sock.close()
    return response
