"""The ways in which a feed fails, sorted by what to do next. No message holds a key."""

from radview.errors import RadviewError


class FeedError(RadviewError):
    """Worth another try later, unless a subclass says otherwise."""

    def __init__(self, cause: str, retry_after: float = 0.0) -> None:
        super().__init__(cause)
        self.retry_after = retry_after  # seconds, as the server asked


class NotThere(FeedError):
    """The server has no such file, or not yet."""


class BadReply(FeedError):
    """One reply was cut short, or was not what was asked for. The next file may be sound."""


class Refused(BadReply):
    """Asking again at once would meet the same answer."""


class Blocked(FeedError):
    """No file can be had until a certificate or the proxy is put right."""


class WrongKey(FeedError):
    """Nothing more is asked until the user gives another key."""


class NoRoom(FeedError):
    """The download folder cannot take the file, which is no fault of the file's."""


class OverLimit(FeedError):
    """The downloads would pass the size that the user allows. Waiting makes no room."""
