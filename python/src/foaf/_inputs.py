"""Takes apart the graphs and traits of other libraries."""

from __future__ import annotations

import json
import numbers
import sys
import warnings
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import jpype.nio
import numpy as np

from ._jvm import java

Parts = tuple[Any, int, Sequence[Hashable] | None, dict[str, Sequence[Any]], bool]
_MISSING_TYPES = ("NAType", "NaTType", "MaskedConstant")


def is_a(value: object, module: str, name: str) -> bool:
    """Tests a type without importing its library."""
    return sys.modules.get(module) is not None and isinstance(value, getattr(sys.modules[module], name))


def is_missing(value: object) -> bool:
    return value is None or type(value).__name__ in _MISSING_TYPES or (
        isinstance(value, numbers.Real) and value != value)


def texts(values: Iterable[Any]) -> str:
    return json.dumps({"texts": [None if value is None else str(value) for value in values]})


def ends(edges: Any) -> Any:
    """The edges as a Java buffer, with no copy if they are already an array of int64."""
    if is_a(edges, "pandas", "DataFrame"):
        raise ValueError("foaf.read converts a DataFrame of edges")
    if is_a(edges, "pandas", "Series") and edges.index.nlevels > 1:
        raise ValueError("if the index of this Series holds the edges, give foaf.read its reset_index()")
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
    values = [None if is_missing(value) else value for value in values]
    kinds = {type(value) for value in values if value is not None}
    too_long = any(isinstance(value, (int, np.integer)) and abs(int(value)) > 2**53 for value in values)
    if too_long or not all(issubclass(kind, (numbers.Real, np.bool_)) for kind in kinds):
        return java("cli.python.Transfer").labelled(name, texts(values))
    column = np.array(values, dtype=float)
    whole = all(issubclass(kind, (numbers.Integral, np.bool_)) for kind in kinds) and not (abs(column) >= 2**31).any()
    return getattr(java("core.TraitColumn"), "discrete" if whole else "continuous")(name, column)


def both_ways(edges: Any, wanted: bool) -> Any:
    """The undirected edges as they are or, if that is wanted, with their reverses and a warning."""
    if not wanted:
        return edges
    warnings.warn("each undirected edge became an arc each way", stacklevel=4)
    pairs = np.array(edges, np.int64).reshape(-1, 2)
    return np.concatenate([pairs, pairs[pairs[:, 0] != pairs[:, 1], ::-1]])


def unpack(graph: Any, arcs: bool) -> Parts:
    """The edges, the least number of vertices, the names, the traits, and whether the edges had a direction.

    With ``arcs``, an undirected edge comes once each way.
    """
    if is_a(graph, "networkx", "Graph"):
        number = {node: index for index, node in enumerate(graph)}
        keys = dict.fromkeys(key for _, data in graph.nodes(data=True) for key in data)
        traits: dict[str, Sequence[Any]] = {key: [value for _, value in graph.nodes(data=key)] for key in keys}
        edges = np.fromiter((number[end] for edge in graph.edges() for end in edge), np.int64).reshape(-1, 2)
        edges = both_ways(edges, arcs and not graph.is_directed())
        return edges, len(number), list(number), traits, graph.is_directed()
    if is_a(graph, "igraph", "Graph"):
        traits = {key: graph.vs[key] for key in graph.vs.attributes()}
        names = distinct(traits.pop("name")) if "name" in traits else None
        edges = both_ways(graph.get_edgelist(), arcs and not graph.is_directed())
        return edges, graph.vcount(), names, traits, graph.is_directed()
    if sys.modules.get("scipy.sparse") and sys.modules["scipy.sparse"].issparse(graph):
        if graph.shape != (graph.shape[0],) * 2:
            raise ValueError(f"an adjacency matrix is square, and this one has shape {graph.shape}")
        # Comparing sorts a matrix and sums its duplicates, so it is not done on the caller's.
        linked = graph.tocsr(copy=True) != 0
        directed = (linked != linked.T).nnz > 0
        pairs = np.column_stack(linked.nonzero())
        return pairs if directed or arcs else pairs[pairs[:, 0] <= pairs[:, 1]], graph.shape[0], None, {}, directed
    return graph, 0, None, {}, False


def name_of(graph: Any) -> str:
    """The name that NetworkX or igraph has for a graph, as one printable line. It is empty if there is none."""
    name = None
    if is_a(graph, "networkx", "Graph"):
        name = graph.name
    elif is_a(graph, "igraph", "Graph") and "name" in graph.attributes():
        name = graph["name"]
    return "" if is_missing(name) else "".join(c if c.isprintable() else " " for c in str(name)).strip()


def distinct(names: Sequence[Hashable]) -> list[Hashable]:
    """igraph's names, which may be missing or repeat. As in a file, the number of the vertex tells them apart."""
    names = [number if is_missing(name) else name for number, name in enumerate(names)]
    times = Counter(names)
    if len(times) < len(names):
        warnings.warn("added the number of the vertex to the names that are not unique", stacklevel=4)
    return [name if times[name] == 1 else f"{name} ({number})" for number, name in enumerate(names)]


def _spellings(key: Hashable) -> list[str]:
    """The names, as text, that a key may stand for."""
    if isinstance(key, (int, float, np.number)) and not isinstance(key, bool) and float(key).is_integer():
        return [str(key), str(int(key)), f"{int(key)}.0"]
    return [str(key)]


def by_vertex(what: str, values: Any, names: Sequence[Hashable]) -> list[Any]:
    """A sequence as it is. A dict or Series goes by name, where 1 finds "1" too, or else by position."""
    if type(values).__name__.endswith(("DegreeView", "NodeDataView")):  # NetworkX's pairs of a node and its value.
        values = dict(values)
    if not hasattr(values, "items"):
        return list(values)
    given = dict(values.items())
    by_name = {name: vertex for vertex, name in enumerate(names)}
    by_text = {} if given.keys() <= by_name.keys() else {str(name): vertex for name, vertex in by_name.items()}
    found = {key: by_name[key] if key in by_name else next(
        (by_text[text] for text in _spellings(key) if text in by_text), -1) for key in given}
    unknown = [key for key, vertex in found.items() if vertex < 0]
    if unknown and given.keys() <= set(range(len(names))) and len(given) in (len(unknown), len(names)):
        if any(text.isdecimal() for text in by_text):
            warnings.warn(f"{unknown[0]!r} is the name of no vertex, so the keys of {what} were taken as positions "
                          "in Network.names", stacklevel=4)
        found, unknown = {key: key for key in given}, []
    if unknown or len(set(found.values())) < len(values):
        cause = f"{unknown[0]!r} is none" if unknown else "one comes twice"
        raise ValueError(f"the keys of {what} must be vertices, and {cause}; a list goes by position")
    at = {vertex: given[key] for key, vertex in found.items()}
    return [at.get(vertex) for vertex in range(len(names))]
