"""Stops the process once the requests in flight are answered."""

from __future__ import annotations

import contextlib
import os
import signal
import socket
import sys
import threading
from typing import Iterator, NoReturn

_MARGIN_SECONDS = 1
_STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT)


class Shutdown:
    def __init__(self, timeout_ms: int) -> None:
        self._limit_seconds = timeout_ms / 1000 + _MARGIN_SECONDS
        self._changed = threading.Condition()
        self._in_flight = 0
        self._stopping = False
        self._signal_reader, self._signal_writer = socket.socketpair()
        self._signal_writer.setblocking(False)

    def watch(self, *, stdin: bool) -> None:
        """Stops on SIGTERM and SIGINT, and also at the end of standard input if that is asked for."""
        # Python calls signal handlers only on the main thread, which may be blocked in the skill's code. The number of
        # the signal is written to the wakeup socket at once, so another thread waits for it there.
        signal.set_wakeup_fd(self._signal_writer.fileno())
        for number in _STOP_SIGNALS:
            signal.signal(number, lambda *_: None)
        if sys.platform != "win32":
            os.register_at_fork(after_in_child=_restore_signals)
        threading.Thread(target=self._stop_after_signal, name="antiphon-signals", daemon=True).start()
        if stdin:
            threading.Thread(target=self._stop_after_stdin, name="antiphon-stdin", daemon=True).start()

    @contextlib.contextmanager
    def request(self) -> Iterator[bool]:
        """Delays the exit until the block ends. Yields False if the host is stopping and takes no more requests."""
        with self._changed:
            accepted = not self._stopping
            self._in_flight += 1
        try:
            yield accepted
        finally:
            with self._changed:
                self._in_flight -= 1
                self._changed.notify_all()

    def _stop_after_signal(self) -> None:
        while self._signal_reader.recv(1)[0] not in _STOP_SIGNALS:
            pass
        self._stop()

    def _stop_after_stdin(self) -> None:
        with contextlib.suppress(OSError):
            while os.read(0, 4096):
                pass
        self._stop()

    def _stop(self) -> None:
        with self._changed:
            self._stopping = True
            self._changed.wait_for(lambda: self._in_flight == 0, self._limit_seconds)
            exit_now(0)


def _restore_signals() -> None:
    """A signal to a process that the skill has forked must end that process, and not the host."""
    signal.set_wakeup_fd(-1)
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_DFL)


def exit_now(status: int) -> NoReturn:
    """Exits without waiting for threads that the skill has left running."""
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError, AttributeError):
            stream.flush()
    os._exit(status)
