"""The errors that the host reports with a message alone, without a traceback."""


class HostError(Exception):
    """An error that the person who runs the host can correct. The message gives the cause and the remedy."""


class RequestError(Exception):
    """A request that is answered with an error status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status
