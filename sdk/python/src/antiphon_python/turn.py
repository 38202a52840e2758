"""Keeps track of the request that the running code belongs to."""

from __future__ import annotations

import functools
import threading
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Callable, TypeVar
from urllib.parse import urlsplit

from .errors import RequestError

T = TypeVar("T")


@dataclass
class Turn:
    """One request from the platform. The values are copies, because a handler is free to change its event."""

    platform_url: str
    token: str
    from_alexa: bool
    finished: bool = False

    @staticmethod
    def of(envelope: object) -> Turn:
        url = _text_at(envelope, "context", "Antiphon", "apiEndpoint")
        token = _text_at(envelope, "context", "Antiphon", "apiAccessToken")
        if not is_http_url(url) or not token:
            raise RequestError(
                400,
                "The envelope has no context.Antiphon with an apiEndpoint and an apiAccessToken. "
                "Send requests through the platform, which adds them.",
            )
        # A request from the real Alexa holds Amazon's endpoint and token instead of the platform's.
        system_url = _text_at(envelope, "context", "System", "apiEndpoint")
        system_token = _text_at(envelope, "context", "System", "apiAccessToken")
        return Turn(url.rstrip("/"), token, from_alexa=system_url not in ("", url) and system_token != token)


_current: ContextVar[Turn | None] = ContextVar("antiphon_turn", default=None)


def current_turn() -> Turn | None:
    return _current.get()


def run_in_turn(turn: Turn | None, function: Callable[..., T], /, *args: Any, **kwargs: Any) -> T:
    previous = _current.set(turn)
    try:
        return function(*args, **kwargs)
    finally:
        _current.reset(previous)


def pass_turns_to_threads() -> None:
    """Makes a new thread, and a task given to a thread pool, belong to the request of the code that started it."""
    start = threading.Thread.start
    submit = ThreadPoolExecutor.submit

    def start_in_turn(thread: Any) -> None:
        if current_turn() is not None:
            thread.run = functools.partial(run_in_turn, current_turn(), thread.run)
        start(thread)

    def submit_in_turn(pool: ThreadPoolExecutor, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        return submit(pool, functools.partial(run_in_turn, current_turn(), function, *args, **kwargs))

    threading.Thread.start = start_in_turn  # type: ignore[method-assign,assignment]
    ThreadPoolExecutor.submit = submit_in_turn  # type: ignore[method-assign,assignment]


def is_http_url(text: str) -> bool:
    try:
        url = urlsplit(text)
        return url.scheme in ("http", "https") and bool(url.hostname) and url.port != 0
    except ValueError:
        return False


def _text_at(value: object, *keys: str) -> str:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value if isinstance(value, str) else ""
