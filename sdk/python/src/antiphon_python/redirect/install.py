"""Installs the redirection in every HTTP client that the host knows."""

from __future__ import annotations

import copy
import socket
from typing import Any

from ..import_hooks import after_import
from .http_client import redirect_http_client
from .routes import ALEXA_HOST, Routes
from .urllib3_pools import redirect_urllib3


def install_redirection(routes: Routes) -> None:
    redirect_http_client(routes)
    after_import("urllib3.connectionpool", lambda module: redirect_urllib3(module, routes))
    after_import("ask_sdk_core.api_client", lambda module: _allow_platform_url(module.DefaultApiClient, routes))
    _block_other_clients(routes)


def _allow_platform_url(client_class: Any, routes: Routes) -> None:
    """The ASK SDK's client rejects plain http, which the platform uses in dev mode.

    A call to the platform is given Amazon's https address, which passes the SDK's check and is then redirected back to
    the platform. The check still applies to every other URL.
    """
    invoke = client_class.invoke

    def invoke_on_platform(client: Any, request: Any) -> Any:
        platform_url = routes.platform_url() if routes.redirects_alexa_calls() else None
        if platform_url and platform_url.startswith("http:") and str(request.url).startswith(f"{platform_url}/"):
            request = copy.copy(request)
            request.url = "https://api.amazonalexa.com" + request.url[len(platform_url) :]
        return invoke(client, request)

    client_class.invoke = invoke_on_platform


def _block_other_clients(routes: Routes) -> None:
    """Clients with a transport of their own cannot be redirected, and would take the platform's token to Amazon."""
    getaddrinfo = socket.getaddrinfo

    def block_alexa_hosts(host: Any, *args: Any, **kwargs: Any) -> Any:
        name = host.decode("latin-1") if isinstance(host, bytes) else str(host)
        if ALEXA_HOST.match(name) and routes.redirects_alexa_calls():
            raise ConnectionRefusedError(
                f"A connection to {name} was refused, because its client cannot be redirected to the platform. "
                "Call context.System.apiEndpoint, or use requests, urllib3 or urllib."
            )
        return getaddrinfo(host, *args, **kwargs)

    socket.getaddrinfo = block_alexa_hosts
