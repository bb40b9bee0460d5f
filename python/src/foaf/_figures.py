"""The paper's figures."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _plot
from ._call import Call
from ._commands import Plugins
from ._declarations import value_text
from ._jvm import java
from ._result import csv, frame

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def reproduce(figure: str | int, *, seed: int = 1, ax: Axes | Sequence[Axes] | None = None,
              panel: int | str | None = None, threads: int | None = None, plugins: Plugins = (), quiet: bool = False,
              **values: float) -> Figure:
    """A figure of the paper or beyond it, by name or number. Keywords such as ``n=5000`` change its parameters.

    The matplotlib figure also has ``tables``, a dict of DataFrames, and its ``caption`` and ``parameters``.
    """
    call = Call("reproduce")
    settings: Any = [f"{name}={value_text(value)}" for name, value in values.items()] or None
    content = call.run(str(figure), out=call.provide("figure", ""), set=settings, seed=seed, threads=threads,
                       plugins=plugins, quiet=quiet).result()
    drawn = _plot.draw(_plot.describe(content.picture()), ax, panel)
    vars(drawn).update(
        tables={str(key) or "data": frame(csv(table)) for key, table in content.tables().items()},
        caption=str(content.caption()), parameters=json.loads(str(java("io.Json").write(content.parameters()))))
    return drawn
