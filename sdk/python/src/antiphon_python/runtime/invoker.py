"""Calls the handler within its time limit, and turns its answer into JSON."""

from __future__ import annotations

import asyncio
import concurrent.futures
import functools
import json
import queue
import sys
import threading
import traceback
from decimal import Decimal
from typing import Callable, NoReturn

from ..errors import RequestError
from ..turn import Turn, run_in_turn
from .failures import summarize
from .lambda_context import LambdaContext
from .load import LoadedSkill


class Invoker:
    """Runs the handler on the main thread when that is free, and on a new thread when it is not.

    Lambda runs a handler on the thread that loaded it. Signals, and an event loop or a SQLite connection
    that was opened on import, all depend on that.
    """

    def __init__(self, skill: LoadedSkill, timeout_ms: int) -> None:
        self._skill = skill
        self._timeout_ms = timeout_ms
        self._main_thread_busy = threading.Lock()
        self._main_thread_jobs: queue.SimpleQueue[Callable[[], None]] = queue.SimpleQueue()

    def work_forever(self) -> NoReturn:
        """Runs handler calls on the calling thread, which must be the main thread."""
        while True:
            job = self._main_thread_jobs.get()
            job()

    def invoke(self, event: object, turn: Turn) -> bytes:
        outcome: concurrent.futures.Future[bytes | RequestError] = concurrent.futures.Future()
        on_main_thread = self._main_thread_busy.acquire(blocking=False)

        def job() -> None:
            result = run_in_turn(turn, functools.partial(self._call, event))
            turn.finished = True
            if on_main_thread:
                self._main_thread_busy.release()
            outcome.set_result(result)

        if on_main_thread:
            self._main_thread_jobs.put(job)
        else:
            threading.Thread(target=_run_with_event_loop, args=(job,), name="antiphon-handler", daemon=True).start()
        try:
            result = outcome.result(self._timeout_ms / 1000)
        except concurrent.futures.TimeoutError:
            result = RequestError(500, f"The handler did not finish within {self._timeout_ms} ms.")
            print(f"antiphon-python: {result}", file=sys.stderr)
        if isinstance(result, RequestError):
            raise result
        return result

    def _call(self, event: object) -> bytes | RequestError:
        try:
            answer = self._skill.handler(event, LambdaContext(self._timeout_ms))
        except BaseException as error:  # A handler that calls sys.exit() fails only its own request.
            print(f"antiphon-python: the request failed.\n{traceback.format_exc()}", end="", file=sys.stderr)
            return RequestError(500, summarize(error, self._skill.files))
        try:
            return json.dumps({} if answer is None else answer, default=_json_value, allow_nan=False).encode()
        except Exception as error:
            message = f"The handler's answer cannot be written as JSON. {type(error).__name__}: {error}"
            print(f"antiphon-python: {message}", file=sys.stderr)
            return RequestError(500, message)


def _run_with_event_loop(job: Callable[[], None]) -> None:
    """Gives this thread an event loop, because asyncio.get_event_loop() creates one only on the main thread."""
    loop = asyncio.new_event_loop()
    asyncio.set_event_loop(loop)
    try:
        job()
    finally:
        # The skill may have left the loop running on another thread.
        if not loop.is_running():
            loop.close()


def _json_value(value: object) -> object:
    """Lambda also accepts bytes, and Decimal, which is the type of every number that boto3 reads from DynamoDB."""
    if isinstance(value, Decimal):
        return int(value) if value.is_finite() and value == value.to_integral_value() else float(value)
    if isinstance(value, bytes):
        return value.decode()
    raise TypeError(f"Object of type {type(value).__name__} is not JSON serializable")
