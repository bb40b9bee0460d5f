"""Networks, and their conversion to and from those of other libraries."""

from __future__ import annotations

import html
import json
import numbers
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import jpype
import jpype.nio
import numpy as np
import numpy.typing as npt

from ._jvm import java
from ._result import image

if TYPE_CHECKING:
    import igraph
    import networkx
    import scipy.sparse

_MOST_DRAWN = 1000
_MOST_LABELLED = 100


def is_a(value: object, module: str, name: str) -> bool:
    """Tests a type without importing its library."""
    return sys.modules.get(module) is not None and isinstance(value, getattr(sys.modules[module], name))


def _texts(values: Iterable[Any]) -> str:
    return json.dumps({"texts": [None if value is None else str(value) for value in values]})


def _ends(edges: Any) -> Any:
    """The edges as a Java buffer, with no copy if they are already an array of int64."""
    array = np.asarray(edges if isinstance(edges, np.ndarray) or not isinstance(edges, Iterable) else list(edges))
    if array.size and (array.ndim != 2 or array.shape[1] != 2 or array.dtype.kind not in "iuf"):
        raise ValueError(
            "a network is a path, a graph of NetworkX or igraph, a SciPy sparse matrix, a DataFrame of edges, or "
            f"vertex numbers of shape (m, 2), not {type(edges).__name__} of shape {array.shape} and type {array.dtype}")
    if array.dtype.kind == "f" and not (np.isfinite(array) & (array == np.floor(array))).all():
        raise ValueError("vertex numbers are whole, and these are not; for other names, give a DataFrame of edges")
    return jpype.nio.convertToDirectBuffer(np.require(array.ravel(), np.int64, ["C", "W"]))


def _trait(name: str, values: Sequence[Any]) -> Any:
    """Java's column: whole numbers and booleans are groups, other numbers continuous, and the rest labels."""
    values = [None if isinstance(value, numbers.Real) and value != value else value for value in values]
    kinds = {type(value) for value in values if value is not None}
    if not all(issubclass(kind, (numbers.Real, np.bool_)) for kind in kinds):
        return java("cli.python.Transfer").labelled(name, _texts(values))
    column = np.array(values, dtype=float)
    whole = all(issubclass(kind, (numbers.Integral, np.bool_)) for kind in kinds) and not (abs(column) >= 2**31).any()
    return getattr(java("core.TraitColumn"), "discrete" if whole else "continuous")(name, column)


def _unpack(graph: Any) -> tuple[Any, int, Sequence[Hashable] | None, dict[str, Sequence[Any]], bool]:
    """The edges, the least number of vertices, the names, the traits, and whether the edges had a direction."""
    if isinstance(graph, Network):
        return graph.edges(), graph.n_vertices, graph.names, dict(graph.traits), False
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


class Network:
    """An immutable simple undirected graph on the vertices 0 to ``n_vertices - 1``, with their names and traits."""

    model: str | None = None
    """The model that grew it, if one did."""
    seed: int | None = None
    """The seed that grew it, which was drawn if none was given."""

    def __init__(self, graph: Any, *, n: int = 0, names: Sequence[Hashable] | None = None,
                 traits: Mapping[str, Sequence[Any]] | None = None) -> None:
        """Copies a graph of NetworkX or igraph, a SciPy sparse matrix, or vertex numbers of shape (m, 2).

        It has at least ``n`` vertices. ``names`` and ``traits`` hold a value for each vertex, None for a missing one.
        Direction, weights and loops are dropped, and repeated edges merged.
        """
        edges, least, own_names, own_traits, directed = _unpack(graph)
        given = own_names if names is None else list(names)
        self._names = None if given is None or list(given) == list(range(len(given))) else list(given)
        columns = {**own_traits, **(traits or {})}
        try:
            self._loaded = java("cli.python.Transfer").network(
                _ends(edges), max(n, least, len(given or ())), self._names and _texts(self._names),
                jpype.JClass("java.util.ArrayList")([_trait(str(key), values) for key, values in columns.items()]))
        except java("core.BadInputException") as bad:
            raise ValueError(str(bad.getMessage())) from None
        self._java = self._loaded.network()
        if given is not None and not len(given) == len(set(given)) == self.n_vertices:
            raise ValueError(f"{self.n_vertices} vertices need as many different names, not {len(set(given))}")
        if directed:
            print("the direction of the edges was dropped", file=sys.stderr)

    @classmethod
    def _of(cls, loaded: Any, origin: Network | None = None) -> Network:
        """Wraps Java's network. Vertices from ``origin`` keep their Python names, which Java knows only as text."""
        network = cls.__new__(cls)
        network._loaded, network._java, network._names = loaded, loaded.network(), None
        if origin is not None and network._java.hasNames():
            own = dict(zip(origin._java_names(), origin.names))
            numbered = all(isinstance(name, numbers.Integral) for name in own.values())
            network._names = [
                own.get(name, int(name) if numbered and name.isdecimal() else name) for name in network._java_names()]
        return network

    def _java_names(self) -> list[str]:
        return list(json.loads(bytes(java("cli.python.Transfer").names(self._java)))["texts"])

    @property
    def n_vertices(self) -> int:
        """The number of vertices."""
        return int(self._java.vertices())

    @property
    def n_edges(self) -> int:
        """The number of edges."""
        return int(self._java.edges())

    @property
    def names(self) -> Sequence[Hashable]:
        """The name of each vertex, which is its number if it has no other."""
        if self._names is None and self._java.hasNames():
            self._names = list(self._java_names())
        return range(self.n_vertices) if self._names is None else list(self._names)

    @property
    def traits(self) -> dict[str, list[Any]]:
        """The value of each trait at each vertex, or None where it is missing."""
        traits = {}
        for column in self._java.traits():
            labels = json.loads(bytes(java("cli.python.Transfer").json(column.labels())))["texts"]
            kind = int if column.isDiscrete() else float
            values = [kind(value) if value == value else None for value in np.array(column.toArray()).tolist()]
            traits[str(column.name())] = [labels[v] if labels and v is not None else v for v in values]
        return traits

    def edges(self) -> npt.NDArray[np.int64]:
        """The vertex numbers of each edge, lower first, in a new array of shape (m, 2)."""
        try:
            return np.array(memoryview(self._java.toEdgeArray()), dtype=np.int64).reshape(-1, 2)
        except java("core.BadInputException") as bad:
            raise ValueError(str(bad.getMessage())) from None

    def to_networkx(self) -> networkx.Graph:
        """A NetworkX graph whose nodes are the names, with the traits as attributes."""
        import networkx
        graph, names = networkx.Graph(), self.names
        graph.add_nodes_from(names)
        for trait, values in self.traits.items():
            networkx.set_node_attributes(graph, {k: v for k, v in zip(names, values) if v is not None}, trait)
        ends = iter(self.edges().ravel().tolist())
        graph.add_edges_from((names[one], names[other]) for one, other in zip(ends, ends))
        return graph

    def to_igraph(self) -> igraph.Graph:
        """An igraph graph, with any names and the traits as vertex attributes."""
        import igraph
        names = self.names
        attributes = self.traits if isinstance(names, range) else {**self.traits, "name": list(names)}
        ends = iter(self.edges().ravel().tolist())
        return igraph.Graph(self.n_vertices, list(zip(ends, ends)), vertex_attrs=attributes)

    def to_scipy(self) -> scipy.sparse.csr_array:
        """The symmetric adjacency matrix of 0 and 1, by vertex number."""
        import scipy.sparse
        upper = scipy.sparse.csr_array((np.ones(self.n_edges, np.int64), self.edges().T), (self.n_vertices,) * 2)
        return upper + upper.T

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.edges(), self.names, self.traits), {"model": self.model, "seed": self.seed}

    def __repr__(self) -> str:
        origin = f" of {self.model}, seed {self.seed}" if self.model else ""
        return f"<foaf.Network{origin}: {self.n_vertices:,} vertices, {self.n_edges:,} edges>"

    def _repr_html_(self) -> str:
        text = f"<p>{html.escape(repr(self)[1:-1])}</p>"
        if not 0 < self.n_vertices <= _MOST_DRAWN or self.n_edges > 10 * _MOST_DRAWN:
            return text
        labels = _MOST_LABELLED if self.n_vertices <= _MOST_LABELLED else 0
        return text + image(java("io.chart.Picture").network(self._java, 1, labels))


def _restore(edges: Any, names: Sequence[Hashable], traits: Mapping[str, Sequence[Any]]) -> Network:
    return Network(edges, names=names, traits=traits)
