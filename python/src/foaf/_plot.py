"""Draws Java's description of a picture with matplotlib."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._jvm import java

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Panel = dict[str, Any]
_MARKERS = "os^Dv>"
_DASHES = {"solid": "-", "dashed": "--", "dotted": ":"}
_MANY_POINTS = 60


def describe(picture: Any) -> list[Panel]:
    return list(json.loads(bytes(java("cli.python.Transfer").picture(picture)))["panels"])


def draw(panels: Sequence[Panel], ax: Axes | Sequence[Axes] | None, panel: int | str | None) -> Figure:
    """Draws into a new figure of pyplot, or as many panels as there are axes."""
    if panel is not None:
        panels = [_chosen(panels, panel)]
    axes = _new_axes(panels) if ax is None else list(np.ravel(ax))
    for description, each in zip(panels, axes):
        _KINDS[description["kind"]](description, each)
        each.set_title(textwrap.fill(_text(description["title"]), 40 if len(panels) > 1 else 70), fontsize="medium")
    legends = [each.get_legend() for each in axes if each.get_legend()]
    if ax is None and len(axes) in (5, 7) and legends == [axes[-1].get_legend()]:  # The grid has room beside it.
        legends[0].set_in_layout(False)
        legends[0].set_bbox_to_anchor((1.1, 0.3, 0.8, 0.6))
    return axes[0].figure


def _chosen(panels: Sequence[Panel], wanted: int | str) -> Panel:
    if not isinstance(wanted, str) and -len(panels) <= wanted < len(panels):
        return panels[wanted]
    names = [[each["title"], *(each[axis]["label"] for axis in ("colours", "y") if isinstance(each.get(axis), dict))]
             for each in panels]
    for each, own in zip(panels, names):
        if str(wanted).lower().replace("_", " ") in [name.lower().replace("_", " ") for name in own]:
            return each
    known = ", ".join(repr(next(filter(None, own[::-1]), "")) for own in names)
    raise ValueError(f"there is no panel {wanted!r}; give a number below {len(panels)}, or one of {known}")


def _new_axes(panels: Sequence[Panel]) -> list[Axes]:
    try:
        from matplotlib import pyplot
    except ModuleNotFoundError:
        raise ModuleNotFoundError("plotting needs matplotlib: pip install matplotlib") from None
    columns = 2 if len(panels) == 4 else min(3, len(panels))
    rows, first = -(-len(panels) // columns), panels[0]
    size = (4.2 * columns, 3.4 * rows) if len(panels) > 1 else (6.0, 4.4)
    if first["kind"] == "table":
        size = (3.5 + 0.7 * len(first["columns"]), 3 + 0.35 * len(first["rows"]))
    elif first["kind"] == "chart" and (labels := [len(name) for each in panels for name in each["y"]["categories"]]):
        size = (size[0] + 0.05 * max(labels) * columns, max(size[1], rows * (1 + 0.2 * len(first["y"]["categories"]))))
    figure = pyplot.figure(figsize=size, layout="constrained")
    return [figure.add_subplot(rows, columns, place + 1) for place in range(len(panels))]


def _text(label: str) -> str:
    """Users' text stays text, and is not read as a formula."""
    return label.replace("$", r"\$")


def _numbers(values: Any) -> Any:
    return np.array(values, dtype=float)


def _set_axis(ax: Axes, name: str, axis: Panel) -> None:
    ax.set(**{f"{name}label": textwrap.fill(_text(axis["label"]), 45)})
    if axis["categories"]:
        getattr(ax, f"set_{name}ticks")(range(len(axis["categories"])), [_text(each) for each in axis["categories"]])
    getattr(ax, f"set_{name}lim")(axis["from"], axis["to"], auto=None)
    low, high = getattr(ax, f"get_{name}lim")()
    if axis["log"] and 0 < high < 100 * low and 1e-3 < low < 1e4:  # Powers of ten would be too few, and hard to read.
        from matplotlib import ticker
        own = getattr(ax, f"{name}axis")
        own.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        own.set_major_formatter("{x:g}")
        own.set_minor_formatter(ticker.NullFormatter())


def _chart(chart: Panel, ax: Axes) -> None:
    for name in ("x", "y"):
        if chart[name]["log"]:
            getattr(ax, f"set_{name}scale")("log", nonpositive="clip")
    entries = [(_series(each, ax, chart), _text(each["label"])) for each in chart["series"]]
    _set_axis(ax, "x", chart["x"])
    _set_axis(ax, "y", chart["y"])
    if entries := [entry for entry in entries if entry[1].strip()]:
        ax.legend(*zip(*[(artist, textwrap.fill(label, 36)) for artist, label in entries]), fontsize="small",
                  frameon=False)


def _series(series: Panel, ax: Axes, chart: Panel) -> Any:
    """Returns the artist for the legend."""
    x, y, low, high = (_numbers(series[key]) for key in ("x", "y", "low", "high"))
    for values, axis in ((x, "x"), (y, "y"), (high, "y")):
        values[chart[axis]["log"] & (values <= 0)] = np.nan
    # What the frame cuts off must not stretch the other axis.
    if chart["y"]["log"] and chart["y"]["from"]:
        y[y < chart["y"]["from"] / 10] = np.nan
    style, mark, band = {"color": series["colour"], "label": _text(series["label"])}, series["mark"], None
    if mark == "vertical":
        return ax.axvline(x[0], linestyle=_DASHES[series["dash"]], linewidth=1.2, **style)
    if len(low) and series["shaded"] and len(x) > 1:
        band = ax.fill_between(x, low, high, color=series["colour"], alpha=0.25, linewidth=0)
    elif len(low):
        band = ax.vlines(x, low, high, color=series["colour"], linewidth=0.8)
    if mark == "band":
        return band
    if mark == "bars":
        gaps = np.diff(np.unique(x[np.isfinite(x)]))
        return ax.bar(x, y, gaps.min() if len(gaps) else 0.5, alpha=0.4, edgecolor=series["colour"], **style)
    # A point with no neighbour would not show on a line.
    shown = np.pad(np.isfinite(x + y), 1)
    alone = shown[1:-1] & ~shown[:-2] & ~shown[2:]
    line, = ax.plot(x, y, linestyle="none" if mark == "points" else _DASHES[series["dash"]], linewidth=1.3,
                    marker=_MARKERS[series["number"] % len(_MARKERS)] if mark == "points" or alone.any() else None,
                    markevery=None if mark == "points" else list(alone),
                    markersize=2.5 if shown.sum() > _MANY_POINTS else 4, **style)
    return (band, line) if band is not None and series["shaded"] else line


def _heat_map(chart: Panel, ax: Axes) -> None:
    from matplotlib import colors
    scale = chart["colours"]
    norm = (colors.LogNorm if scale["log"] else colors.Normalize)(scale["from"], scale["to"])
    cells = ax.imshow(_numbers(chart["values"]).T, origin="lower", aspect="auto", norm=norm)
    ax.figure.colorbar(cells, ax=ax, label=_text(scale["label"]))
    _set_axis(ax, "x", chart["x"])
    _set_axis(ax, "y", chart["y"])


def _table(table: Panel, ax: Axes) -> None:
    from matplotlib import patches
    for row, cells in enumerate(table["cells"]):
        for column, cell in enumerate(cells):
            ax.add_patch(patches.Rectangle((column - 0.47, row - 0.45), 0.94, 0.9, facecolor=cell["colour"],
                                           edgecolor="black" if cell["framed"] else "none", linewidth=0.8))
            ax.text(column, row, _text(cell["text"]), color=cell["ink"], ha="center", va="center", fontsize="small")
    ax.set_xticks(range(len(table["columns"])), map(_text, table["columns"]), rotation=35, ha="left")
    ax.set_yticks(range(len(table["rows"])), [textwrap.fill(_text(name), 40) for name in table["rows"]])
    ax.set(xlim=(-0.5, len(table["columns"]) - 0.5), ylim=(len(table["rows"]) - 0.5, -0.5), frame_on=False)
    ax.tick_params(length=0, labeltop=True, labelbottom=False, labelsize="small")
    meanings = {"Blue": table["key"]["below"], "Orange": table["key"]["above"], "Framed": table["key"]["framed"]}
    key = "".join(f"{look}: {meaning}. " for look, meaning in meanings.items() if meaning) + table["key"]["note"]
    ax.set_xlabel(textwrap.fill(_text(key), 110), fontsize="small")


def _network(network: Panel, ax: Axes) -> None:
    from matplotlib import collections
    places, links = np.column_stack([network["x"], network["y"]]), np.array(network["links"], int).reshape(-1, 2)
    if network["directed"] and len(links):
        ax.quiver(*places[links[:, 0]].T, *0.93 * (places[links[:, 1]] - places[links[:, 0]]).T, angles="xy",
                  scale_units="xy", scale=1, width=0.0015, headwidth=7, headlength=9, color="0.45")
    else:
        ax.add_collection(collections.LineCollection(places[links], colors="0.3", linewidths=0.5, alpha=0.5, zorder=1))
    degrees = np.bincount(links.ravel(), minlength=len(places))
    least = min(25, 4000 / len(places))
    ax.scatter(*places.T, s=least + degrees * min(least / 2, 300 / max(1, degrees.max())), c=network["fills"],
               edgecolors="white", linewidths=0.3, zorder=2)
    ax.set(aspect="equal")
    ax.set_axis_off()


_KINDS: dict[str, Callable[[Panel, Any], None]] = {
    "chart": _chart, "heat-map": _heat_map, "table": _table, "network": _network}
