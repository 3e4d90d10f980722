"""A feed as a workspace keeps it. It never holds a key."""

import re
from functools import cached_property
from pathlib import Path

from radview.config_folder import download_folder
from radview.errors import RadviewError
from radview.feeds.feed import Feed, Period
from radview.frozen import frozen


@frozen
class Subscription:
    address: str  # a feed's name, or a web address
    base_url: str = ""
    period: Period | None = None  # None follows the present
    is_done: bool = False  # all of the period has been downloaded

    def __post_init__(self) -> None:
        from radview.feeds.table import split_key

        try:
            if split_key(self.address)[1]:
                raise ValueError("its address holds a key")
            if self.period and self.period.start > self.period.end:
                raise ValueError("its period ends before it starts")
            _ = self.feed
        except RadviewError as error:
            raise ValueError(str(error)) from None

    @cached_property
    def feed(self) -> Feed:
        from radview.feeds.table import find_feed

        return find_feed(self.address, self.base_url)

    @property
    def permit(self) -> str:
        """What the user allows by asking for it once: this feed, from this host."""
        return f"{self.feed.name} {self.feed.origin}"

    @property
    def folder_name(self) -> str:
        """The same on every computer. A period has its own, which no watcher looks into."""
        start = self.period and f"{self.period.start.timestamp()} {self.period.end.timestamp()}"
        import hashlib  # slow, and every workspace imports this module

        digest = hashlib.sha256(f"{self.permit} {self.feed.url} {start}".encode()).hexdigest()
        return f"{re.sub(r'[^A-Za-z0-9.]+', '-', self.feed.label)[:60]}-{digest[:8]}".lstrip(".-")

    @property
    def folder(self) -> Path:
        return download_folder() / self.folder_name
