"""The errors that the host reports with a message alone, without a traceback."""


class HostError(Exception):
    """Something that the person who runs the host can put right. The message says what and how."""


class RequestError(Exception):
    """A request that is answered with an error status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status
