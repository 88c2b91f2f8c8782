"""The old interface to `watcher`, for the callers that still use it."""

from functools import cache
from types import SimpleNamespace

from ...host.ledger import Keys
from .watcher import LINK_WATCHER

OBSERVER = SimpleNamespace(
    start=cache(LINK_WATCHER.start), older_seats=Keys("seats_to_take_joints")
)
