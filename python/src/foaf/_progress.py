"""One line of progress that updates in place, in a terminal or a notebook, and is gone at the end."""

import sys
import time
from typing import Any

_SECONDS_BEFORE_PROGRESS = 1.0


class Progress:
    def __init__(self, command: str, quiet: bool) -> None:
        self._command, self._began, self._line = command, time.monotonic(), ""
        self._in_notebook = "ipykernel" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")
        self._watched = not quiet and (self._in_notebook or sys.stderr.isatty())
        self._display: Any = None

    def update(self, stage: Any) -> None:
        seconds = time.monotonic() - self._began
        if self._watched and seconds > _SECONDS_BEFORE_PROGRESS:
            count = f"{stage.done():,} of {stage.total():,} {stage.unit()}, " if stage else ""
            self._show(f"{self._command}: {count.replace(' of 100 percent', '%')}{seconds:.0f} s")

    def note(self, text: str) -> None:
        self.clear()
        print(text, file=sys.stderr)

    def clear(self) -> None:
        self._show("")

    def _show(self, line: str) -> None:
        if line == self._line:
            return
        if not self._in_notebook:
            print("\r" + line.ljust(len(self._line)), end="" if line else "\r", file=sys.stderr, flush=True)
        elif self._display is None:
            self._display = sys.modules["IPython.display"].display({"text/plain": line}, raw=True, display_id=True)
        else:
            self._display.update({"text/plain": line}, raw=True)
        self._line = line
