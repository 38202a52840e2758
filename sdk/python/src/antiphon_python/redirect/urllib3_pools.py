"""Redirects urllib3, which requests, the ASK SDK and every version of botocore send their calls through."""

from __future__ import annotations

import functools
import ssl
from typing import Any

from .routes import Routes

_IDLE_CONNECTIONS = 32


def redirect_urllib3(connectionpool: Any, routes: Routes) -> None:
    """Takes the module `urllib3.connectionpool`. Some libraries bring their own copy of it."""
    urlopen = connectionpool.HTTPConnectionPool.urlopen

    @functools.lru_cache(maxsize=8)
    def platform_pool(scheme: str, host: str, port: int | None) -> Any:
        if scheme == "http":
            return connectionpool.HTTPConnectionPool(host, port, maxsize=_IDLE_CONNECTIONS)
        trusted = ssl.create_default_context()
        return connectionpool.HTTPSConnectionPool(
            host, port, maxsize=_IDLE_CONNECTIONS, cert_reqs="CERT_REQUIRED", ssl_context=trusted
        )

    def redirected_urlopen(
        pool: Any, method: str, url: str, body: Any = None, headers: Any = None, *args: Any, **kwargs: Any
    ) -> Any:
        sent_headers = pool.headers if headers is None else headers
        destination = routes.destination(pool.scheme, pool.host, pool.port, url, sent_headers)
        if destination is None:
            return urlopen(pool, method, url, body, headers, *args, **kwargs)
        # botocore keeps its time limits in the pool.
        kwargs.setdefault("timeout", pool.timeout)
        other = platform_pool(destination.url.scheme, destination.url.hostname, destination.url.port)
        return urlopen(other, method, destination.target, body, destination.headers, *args, **kwargs)

    connectionpool.HTTPConnectionPool.urlopen = redirected_urlopen
