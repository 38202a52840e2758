"""Decides which of a skill's HTTP calls belong to the platform, and what they look like there."""

from __future__ import annotations

import base64
import re
from dataclasses import dataclass
from typing import Any, Mapping
from urllib.parse import SplitResult, urlsplit

from ..errors import HostError
from ..runtime.environment import STORAGE_KEY_ID
from ..turn import current_turn, is_http_url

ALEXA_HOST = re.compile(r"api\.((eu|fe)\.)?amazonalexa\.com\.?$", re.IGNORECASE)
_LOGIN_HOST = re.compile(r"api\.amazon\.(com|co\.uk|co\.jp)\.?$")
_TOKEN_PATH = re.compile(r"/+auth/o2/token/?$", re.IGNORECASE)
_API_PATH = re.compile(
    r"/v[12]/(accounts|alerts|devices|directives|householdlists|persons|proactiveEvents|skillmessages)(/|$)"
)


@dataclass(frozen=True)
class Destination:
    """The new URL of a redirected call, and all of its headers."""

    url: SplitResult
    headers: dict[str, Any]

    @property
    def target(self) -> str:
        return _with_query(self.url.path, self.url)


class Routes:
    def __init__(self, platform_url: str | None, client_id: str | None, client_secret: str) -> None:
        if platform_url and not is_http_url(platform_url):
            raise HostError(f'ANTIPHON_URL must start with http:// or https://, but is "{platform_url}".')
        self._platform_url = platform_url.rstrip("/") if platform_url else None
        self._client_id = client_id
        self._client_secret = client_secret

    def redirects_alexa_calls(self) -> bool:
        """In a request from the real Alexa, the skill holds Amazon's token, and its calls must reach Amazon."""
        turn = current_turn()
        return turn is None or not turn.from_alexa

    def platform_url(self) -> str | None:
        turn = current_turn()
        return turn.platform_url if turn else self._platform_url

    def destination(
        self, scheme: str, host: str, port: int | None, target: str, headers: Mapping[Any, Any]
    ) -> Destination | None:
        """Returns None for a call that keeps its destination."""
        # A call through a forward proxy has its whole URL as the target.
        authority = (f"[{host}]" if ":" in host and "[" not in host else host) + (f":{port}" if port else "")
        address = target if is_http_url(target) else f"{scheme}://{authority}{target}"
        if not is_http_url(address):
            return None
        url = urlsplit(address)
        kept = {_text(name): value for name, value in headers.items() if _text(name).lower() != "host"}
        if _is_storage_call(url, kept):
            return self._storage_destination(url, kept)
        redirected = self._alexa_url(url) if self.redirects_alexa_calls() else None
        return Destination(urlsplit(redirected), kept) if redirected else None

    def _storage_destination(self, url: SplitResult, headers: dict[str, Any]) -> Destination:
        turn = current_turn()
        if turn is not None and not turn.finished:
            platform_url, authorization = turn.platform_url, f"Bearer {turn.token}"
        elif self._platform_url and self._client_id:
            credentials = base64.b64encode(f"{self._client_id}:{self._client_secret}".encode()).decode()
            platform_url, authorization = self._platform_url, f"Basic {credentials}"
        else:
            raise HostError(
                f"A call to {url.hostname} was made outside any request. To pass it to the platform's storage, "
                "set ANTIPHON_URL to the platform's URL and ANTIPHON_CLIENT_ID to the skill's client id."
            )
        forwarded = {name: value for name, value in headers.items() if name.lower() != "authorization"}
        forwarded["Authorization"] = authorization
        forwarded["Antiphon-Aws-Path"] = _with_query(url.path or "/", url)
        return Destination(urlsplit(f"{platform_url}/v1/aws/{url.hostname}"), forwarded)

    def _alexa_url(self, url: SplitResult) -> str | None:
        host, platform_url = url.hostname or "", self.platform_url()
        # The login host also serves the profiles of linked accounts, and those calls must still go to Amazon.
        if ALEXA_HOST.match(host) or (_LOGIN_HOST.match(host) and _TOKEN_PATH.match(url.path)):
            if not platform_url:
                raise HostError(
                    f"A call to {host} was made outside any request, so the platform's address is not known. "
                    "Set ANTIPHON_URL to it."
                )
            return platform_url + _with_query(url.path, url)
        return _repaired(url, platform_url) if platform_url else None


def _is_storage_call(url: SplitResult, headers: dict[str, Any]) -> bool:
    if not (url.hostname or "").endswith(".amazonaws.com"):
        return False
    authorizations = [_text(value) for name, value in headers.items() if name.lower() == "authorization"]
    return any(STORAGE_KEY_ID in text for text in [url.query, *authorizations])


def _repaired(url: SplitResult, platform_url: str) -> str | None:
    """Skills that take only the host from apiEndpoint assume the rest: https, port 443 and no path prefix.

    The match is limited to Amazon's paths, because the same host may serve the skill's own backend.
    """
    platform = urlsplit(platform_url)
    if url.hostname != platform.hostname:
        return None
    if _port(url) != _port(platform) and (url.scheme, _port(url)) != ("https", 443):
        return None
    has_prefix = url.path.startswith(f"{platform.path}/")
    if has_prefix and (url.scheme, _port(url)) == (platform.scheme, _port(platform)):
        return None
    path = url.path[len(platform.path) :] if has_prefix else url.path
    return platform_url + _with_query(path, url) if _API_PATH.match(path) or _TOKEN_PATH.match(path) else None


def _port(url: SplitResult) -> int:
    return url.port or (443 if url.scheme == "https" else 80)


def _with_query(path: str, url: SplitResult) -> str:
    return f"{path}?{url.query}" if url.query else path


def _text(value: object) -> str:
    return value.decode("latin-1") if isinstance(value, bytes) else str(value)
