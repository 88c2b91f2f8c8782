"""Document objects, and reading a model into a duty. Uses no Qt."""

from typing import Any

from ..host import observer


class _FirstSpline:
    """Starts the watchers with the first spline, so that a FreeCAD with none never loads them."""

    def slotAddedSplineObject(self, obj: Any) -> None:
        from .attached.watcher import LINK_WATCHER
        from .watcher import WATCHER

        observer.unsubscribe(self)
        WATCHER.start()
        LINK_WATCHER.start()


observer.subscribe(_FirstSpline())
