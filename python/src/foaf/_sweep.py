"""What ``simulate`` gives: a plain DataFrame, with the other tables and a plot attached."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _plot
from ._call import Call
from ._jvm import java
from ._result import Pictures, csv, frame

if TYPE_CHECKING:
    import pandas


class Tables(Mapping[str, "pandas.DataFrame"]):
    """The files of a run folder, by their names without the ending. Each is converted when it is asked for."""

    def __init__(self, files: Mapping[str, Callable[[], bytes]]) -> None:
        self._files = files

    def __getitem__(self, name: str) -> pandas.DataFrame:
        if not (text := self._files[name]()):
            raise ValueError("there were too many runs to keep in memory; give out= a folder")
        return frame(text)

    def __contains__(self, name: object) -> bool:
        return name in self._files

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)

    def __repr__(self) -> str:
        return f"<tables: {', '.join(self)}>"


class Plot:
    """Draws the sweep. With any other arguments or methods it is pandas' own ``plot``."""

    def __init__(self, pictures: Pictures, own: Any) -> None:
        self._pictures, self._own = pictures, own

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        takes_axes = len(arguments) == 1 and not isinstance(arguments[0], (str, int))
        if (arguments and not takes_axes) or options.keys() - {"ax", "panel"}:
            return self._own(*arguments, **options)
        ax = arguments[0] if arguments else options.get("ax")
        return _plot.draw(self._pictures.panels(None), ax, options.get("panel"))

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)


def summary(call: Call, out: str | os.PathLike[str] | None) -> pandas.DataFrame:
    results = call.result()
    experiment, stored = results.experiment(), None if out is None else Path(out, "runs.csv").expanduser().absolute()
    files: dict[str, Callable[[], bytes]] = {
        "summary": lambda: csv(results.summary()),
        "runs": stored.read_bytes if stored else lambda: bytes(java("cli.python.Transfer").runs(results)),
        "degrees": lambda: csv(results.degrees())}
    if not experiment.degrees():
        del files["degrees"]
    table = frame(files["degrees" if experiment.measures().isEmpty() else "summary"]())
    table.attrs["seed"] = int(experiment.seed())
    # A subclass would fail the tests of type that pandas and users' programs make.
    vars(table).update(tables=Tables(files), plot=Plot(Pictures.of(call), table.plot))
    return table
