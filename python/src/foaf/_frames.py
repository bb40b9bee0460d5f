"""Hands tables to Java as labels and typed columns: DataFrames, samples, and the edges of a graph with their times."""

from __future__ import annotations

import contextlib
import datetime
import numbers
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import jpype
import jpype.nio
import numpy as np

from ._inputs import distinct, is_a, is_missing, texts, trait
from ._jvm import java

_COLUMN_FLAGS = ("columns", "column", "time")
_FILE_FLAGS = ("format", "header", "encoding")
_TICKS_A_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}


def _buffer(values: Any, kind: type) -> Any:
    buffer = jpype.nio.convertToDirectBuffer(np.array(values, kind))
    return buffer.order(jpype.JClass("java.nio.ByteOrder").nativeOrder())


def _text(value: Any) -> str:
    """A value as Java reads it. Several times of one edge become a list in brackets."""
    if isinstance(value, (list, set, np.ndarray)):
        return f"[{', '.join(map(_text, value))}]"
    if isinstance(value, datetime.timedelta):
        return str(value.total_seconds())
    return "" if is_missing(value) else str(value)


def _coded(label: str, codes: Any, values: Iterable[Any], is_text: bool = True) -> Any:
    column = java("io.format.frame.FrameColumn").texts(
        label, _buffer(codes, np.int32).asIntBuffer(), java("cli.python.Transfer").texts(texts(map(_text, values))))
    return column if is_text else java("io.format.frame.FrameColumn")(label, False, column.cells())


def _column(label: str, values: Any, zoned: bool = False) -> Any:
    """Java's column for an array or a list."""
    make, kind = java("io.format.frame.FrameColumn"), values.dtype.kind if isinstance(values, np.ndarray) else "O"
    if kind == "i" or (kind == "u" and values.max(initial=0) < 2**63):
        return make.integers(label, _buffer(values, np.int64).asLongBuffer())
    if kind in "fm":
        reals = values / np.timedelta64(1, "s") if kind == "m" else values
        return make.reals(label, _buffer(reals, np.float64).asDoubleBuffer())
    if kind == "M" and (unit := np.datetime_data(values.dtype)[0]) in _TICKS_A_SECOND:
        return make.dates(label, _buffer(values.view(np.int64), np.int64).asLongBuffer(), _TICKS_A_SECOND[unit], zoned)
    return _coded(label, np.arange(len(values)), values)


def _series(label: str, series: Any) -> Any:
    import pandas
    if isinstance(series.dtype, pandas.PeriodDtype):
        series = series.dt.to_timestamp()
    if getattr(series.dtype, "tz", None) is not None:
        return _column(label, series.dt.tz_convert(None).to_numpy(), zoned=True)
    if isinstance(series.dtype, np.dtype) and series.dtype.kind != "O":
        return _column(label, series.to_numpy())
    try:
        codes, values = pandas.factorize(series.to_numpy(dtype=object))
    except TypeError:  # Lists have no hash.
        return _column(label, series.tolist())
    return _coded(label, codes, values, is_text=not all(isinstance(value, numbers.Real) for value in values))


def _frame(columns: Sequence[Any], rows: int, named: bool) -> Any:
    if not rows:
        raise ValueError("the data has no rows")
    return java("io.format.frame.Frame")(jpype.JClass("java.util.ArrayList")(columns), rows, named)


def table(frame: Any, options: dict[str, Any]) -> Any:
    """Java's table for a DataFrame. In ``options``, the labels of columns are replaced by their places."""
    labels = list(frame.columns)
    named = not all(isinstance(label, numbers.Integral) for label in labels)
    chosen = [flag for flag in _COLUMN_FLAGS if options.get(flag) is not None]
    for flag in chosen:
        wanted = [options[flag]] if np.isscalar(options[flag]) else list(options[flag])
        if all(label in labels for label in wanted):
            options[flag] = [labels.index(label) + 1 for label in wanted]
        elif not named:
            raise ValueError(f"{flag}={options[flag]} must be among the labels of the DataFrame, {labels}")
    if any(is_a(frame.index, "pandas", kind) for kind in ("DatetimeIndex", "PeriodIndex")) and frame.index.name is None:
        frame = frame.rename_axis("time")
    columns = [(str(label), frame.iloc[:, place]) for place, label in enumerate(labels)]
    if any(name is not None for name in frame.index.names) or (len(labels) < 2 and frame.index.nlevels > 1):
        index = [(f"level_{level}" if name is None else str(name),
                  frame.index.get_level_values(level).to_series()) for level, name in enumerate(frame.index.names)]
        # The index comes last, unless it may be the edges.
        columns = columns + index if chosen or (len(index) == 1 and len(labels) > 1) else index + columns
    for flag in _FILE_FLAGS:
        options.pop(flag, None)
    return _frame([_series(label, series) for label, series in columns], len(frame), named)


def vertex_table(frame: Any) -> Any:
    """Java's table for a DataFrame of vertices. Its index may hold the ids, and is no trait unless it has a name."""
    if not is_a(frame, "pandas", "DataFrame"):
        raise ValueError(f"vertices takes a path or a DataFrame, not {type(frame).__name__}")
    columns = [_series(str(label), frame.iloc[:, place]) for place, label in enumerate(frame.columns)]
    labels = ["" if name is None else str(name) for name in frame.index.names]
    # The index comes last, so that the other columns keep their numbers.
    columns += [_series(labels[level], frame.index.get_level_values(level).to_series())
                for level, name in enumerate(frame.index.names) if name not in frame.columns]
    return java("io.format.frame.GivenVertices").of(
        _frame(columns, len(frame), True), java("cli.python.Transfer").texts(texts(labels)), "the vertices")


def observations(data: Any, options: dict[str, Any]) -> tuple[Any, str]:
    """Java's table for a sequence of numbers, or for values and their counts, and any doubt about which it is."""
    keyed = is_a(data, "pandas", "Series") or isinstance(data, Mapping)
    if keyed and options.get("frequencies"):
        pairs = list(data.items())
        columns = [_column(label, np.array([pair[i] for pair in pairs])) for i, label in enumerate(("value", "count"))]
        return _frame(columns, len(pairs), True), ""
    if isinstance(data, Mapping):
        raise ValueError("tail cannot tell what a dict holds; give its values(), or frequencies=True if each key is an "
                         "observation and its value says how often it occurs")
    plain = type(data) is np.ndarray or not isinstance(data, Iterable)
    values = np.asarray(data if plain else [None if is_missing(value) else value for value in data])
    if values.ndim != 1:
        raise ValueError(f"tail takes a sequence of numbers, not {type(data).__name__} of shape {values.shape}")
    doubt = ("took each entry of the Series as one observation; if it says how often the value in its index occurs, as "
             "in value_counts(), give frequencies=True")
    return _frame([_column("0", values)], len(values), False), doubt if keyed and _may_be_counts(data) else ""


def _may_be_counts(series: Any) -> bool:
    """value_counts() leaves no sure mark. And the counts may well be the sample, as those of words are."""
    index = series.index
    if np.asarray(index).dtype.kind not in "iuf" or not index.is_unique:
        return False
    numbered = is_a(index, "pandas", "RangeIndex") or (
        np.array_equal(index, range(len(index))) and not series.is_monotonic_decreasing)
    return series.name == "count" or not numbered


def timed_graph(graph: Any) -> Any:
    """Java's graph for one of NetworkX or igraph, with a column for each attribute of the edges."""
    if is_a(graph, "networkx", "Graph"):
        names, edges = list(graph), list(graph.edges(data=True))
        number = {name: vertex for vertex, name in enumerate(names)}
        ends = [(number[source], number[target]) for source, target, _ in edges]
        keys = dict.fromkeys(key for _, _, data in edges for key in data)
        attributes = {key: [data.get(key) for _, _, data in edges] for key in keys}
        keys = dict.fromkeys(key for _, data in graph.nodes(data=True) for key in data)
        traits = {str(key): [value for _, value in graph.nodes(data=key)] for key in keys}
    else:
        names = graph.vs["name"] if "name" in graph.vs.attributes() else list(range(graph.vcount()))
        ends, attributes = graph.get_edgelist(), {key: graph.es[key] for key in graph.es.attributes()}
        traits = {key: graph.vs[key] for key in graph.vs.attributes() if key != "name"}
    if not ends:
        raise ValueError("the graph has no edges")
    labels = distinct([None if is_missing(name) or name == "" else str(name) for name in names])
    columns = [_coded("", side, labels) for side in np.array(ends).T]
    columns += [_column(str(key), values) for key, values in attributes.items()]
    kept = jpype.JClass("java.util.ArrayList")()
    for key, values in traits.items():
        with contextlib.suppress(java("core.BadInputException")):  # An infinite value does not spoil the history.
            kept.add(trait(key, values))
    transfer = java("cli.python.Transfer")
    vertices = transfer.with_(transfer.network(_buffer([], np.int64), len(names), False), texts(labels), kept).network()
    return java("io.format.frame.TimedGraph")(_frame(columns, len(ends), True), vertices, graph.is_directed())
