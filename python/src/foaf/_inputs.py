"""Takes apart the graphs, columns and tables of other libraries."""

from __future__ import annotations

import csv
import json
import numbers
import sys
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import jpype.nio
import numpy as np

from ._jvm import java

Parts = tuple[Any, int, Sequence[Hashable] | None, dict[str, Sequence[Any]], bool]
_MISSING_TYPES = ("NAType", "NaTType", "MaskedConstant")
_COLUMN_FLAGS = ("columns", "column", "time")


def is_a(value: object, module: str, name: str) -> bool:
    """Tests a type without importing its library."""
    return sys.modules.get(module) is not None and isinstance(value, getattr(sys.modules[module], name))


def texts(values: Iterable[Any]) -> str:
    return json.dumps({"texts": [None if value is None else str(value) for value in values]})


def ends(edges: Any) -> Any:
    """The edges as a Java buffer, with no copy if they are already an array of int64."""
    if is_a(edges, "pandas", "DataFrame"):
        raise ValueError("foaf.read converts a DataFrame of edges")
    array = np.asarray(edges if isinstance(edges, np.ndarray) or not isinstance(edges, Iterable) else list(edges))
    if array.size and (array.ndim != 2 or array.shape[1] != 2 or array.dtype.kind not in "iuf"):
        raise ValueError(
            "a network is a graph of NetworkX or igraph, a SciPy sparse matrix, or vertex numbers of shape (m, 2), not "
            f"{type(edges).__name__} of shape {array.shape} and type {array.dtype}; pass a dense matrix through "
            "scipy.sparse.csr_array, and pairs of names through networkx.Graph")
    if hasattr(edges, "mask") and np.any(edges.mask):
        raise ValueError("some ends of the edges are masked")
    if array.dtype.kind == "f" and not (np.isfinite(array) & (array == np.floor(array))).all():
        raise ValueError("vertex numbers are whole, and these are not; for other names, give a DataFrame of edges")
    return jpype.nio.convertToDirectBuffer(np.require(array.ravel(), np.int64, ["C", "W"]))


def trait(name: str, values: Sequence[Any]) -> Any:
    """Java's column: whole numbers and booleans are groups, other numbers continuous, and the rest labels."""
    values = [None if type(value).__name__ in _MISSING_TYPES or (isinstance(value, numbers.Real) and value != value)
              else value for value in values]
    kinds = {type(value) for value in values if value is not None}
    too_long = any(isinstance(value, (int, np.integer)) and abs(int(value)) > 2**53 for value in values)
    if too_long or not all(issubclass(kind, (numbers.Real, np.bool_)) for kind in kinds):
        return java("cli.python.Transfer").labelled(name, texts(values))
    column = np.array(values, dtype=float)
    whole = all(issubclass(kind, (numbers.Integral, np.bool_)) for kind in kinds) and not (abs(column) >= 2**31).any()
    return getattr(java("core.TraitColumn"), "discrete" if whole else "continuous")(name, column)


def unpack(graph: Any) -> Parts:
    """The edges, the least number of vertices, the names, the traits, and whether the edges had a direction."""
    if is_a(graph, "networkx", "Graph"):
        number = {node: index for index, node in enumerate(graph)}
        keys = dict.fromkeys(key for _, data in graph.nodes(data=True) for key in data)
        traits: dict[str, Sequence[Any]] = {key: [value for _, value in graph.nodes(data=key)] for key in keys}
        edges = np.fromiter((number[end] for edge in graph.edges() for end in edge), np.int64).reshape(-1, 2)
        return edges, len(number), list(number), traits, graph.is_directed()
    if is_a(graph, "igraph", "Graph"):
        traits = {key: graph.vs[key] for key in graph.vs.attributes()}
        return graph.get_edgelist(), graph.vcount(), traits.pop("name", None), traits, graph.is_directed()
    if sys.modules.get("scipy.sparse") and sys.modules["scipy.sparse"].issparse(graph):
        if graph.shape != (graph.shape[0],) * 2:
            raise ValueError(f"an adjacency matrix is square, and this one has shape {graph.shape}")
        linked = graph.tocsr() != 0
        directed = (linked != linked.T).nnz > 0
        pairs = np.column_stack(linked.nonzero())
        return pairs if directed else pairs[pairs[:, 0] <= pairs[:, 1]], graph.shape[0], None, {}, directed
    return graph, 0, None, {}, False


def by_vertex(what: str, values: Any, names: Sequence[Hashable]) -> list[Any]:
    """A sequence as it is. A dict or Series is looked up by the names of the vertices, or else by their numbers."""
    if not hasattr(values, "items"):
        return list(values)
    given = dict(values.items())
    for keys in names, range(len(names)):
        if len(given) == len(values) and given.keys() <= set(keys):
            return [given.get(key) for key in keys]
    raise ValueError(f"the keys of {what} must be vertices, each once; a list goes by position")


def csv_text(table: Any, options: dict[str, Any]) -> str:
    """A DataFrame for the command's own reader. The flags that this needs go into ``options``."""
    labels = list(table.columns)
    named = not all(isinstance(label, numbers.Integral) for label in labels)
    chosen = [flag for flag in _COLUMN_FLAGS if options.get(flag) is not None]
    for flag in () if named else chosen:
        wanted = np.ravel(options[flag]).tolist()
        if not set(wanted) <= set(labels):
            raise ValueError(f"{flag}={options[flag]} must be among the labels of the DataFrame, {labels}")
        options[flag] = [labels.index(label) + 1 for label in wanted]
    if is_a(table.index, "pandas", "DatetimeIndex") and table.index.name is None:
        table = table.rename_axis("time")
    if any(table.index.names):
        # The index comes last, unless it may be the edges.
        levels, table = table.index.nlevels, table.reset_index()
        if chosen or (levels == 1 and len(labels) > 1):
            table = table.iloc[:, [*range(levels, table.shape[1]), *range(levels)]]
    table = table.apply(lambda column: column.dt.total_seconds() if column.dtype.kind == "m" else column)
    options.update(format="csv", header=named, encoding="UTF-8")
    # Quotes keep a name such as #tag from starting a comment.
    return str(table.to_csv(index=False, header=named, quoting=csv.QUOTE_NONNUMERIC))
