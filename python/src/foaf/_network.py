"""Networks, and their conversion to and from those of other libraries."""

from __future__ import annotations

import html
import itertools
import json
import numbers
import warnings
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import jpype
import numpy as np
import numpy.typing as npt

from . import _plot
from ._inputs import Parts, both_ways, by_vertex, ends, is_missing, name_of, texts, trait, unpack
from ._jvm import JavaAttribute, forked, java
from ._result import image

if TYPE_CHECKING:
    import igraph
    import networkx
    import scipy.sparse
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_DRAWN = 1000
_MOST_LABELLED = 100


class Network:
    """An immutable simple graph on the vertices 0 to ``n_vertices - 1``, with their names and traits.

    If it is ``directed``, each edge has an arc one way or both.
    """

    model: str | None = None
    """The model that grew it, if one did."""
    seed: int | None = None
    """The seed that grew it, which was drawn if none was given."""
    _name = ""
    _java, _loaded = JavaAttribute(), JavaAttribute()

    def __init__(self, graph: Any, *, n: float = 0, names: Any = None, traits: Mapping[str, Any] | None = None,
                 directed: bool | None = None) -> None:
        """Copies a graph of NetworkX or igraph, a SciPy sparse matrix, or vertex numbers of shape (m, 2).

        It has at least ``n`` vertices. ``names`` and each of the ``traits`` hold a value for each vertex: in a list, or
        in a dict or Series by vertex. Weights and loops are dropped, and repeated edges merged. Direction is kept if
        ``directed`` is true, and by default only that of another ``Network``.
        """
        if not isinstance(n, (int, float, np.number)) or not 0 <= n < 2**63 or n % 1:
            raise ValueError(f"n is a whole number of vertices, not {n!r}")
        if isinstance(graph, Network):
            directed = graph.directed if directed is None else directed
            pairs = graph.arcs() if directed and graph.directed else both_ways(graph.edges(), directed)
            parts: Parts = pairs, graph.n_vertices, graph.names, dict(graph.traits), False
        else:
            parts = unpack(graph, bool(directed))
        self._name = graph._name if isinstance(graph, Network) else name_of(graph)
        edges, least, own_names, own_traits, had_direction = parts
        given = own_names if names is None else by_vertex("names", names, own_names or range(len(names)))
        if given is not None and any(map(is_missing, given)):
            raise ValueError(f"vertex {[is_missing(name) for name in given].index(True)} has no name")
        self._names = None if given is None or list(given) == list(range(len(given))) else list(given)
        every: dict[str, Any] = dict(own_traits)
        every.update(() if traits is None else traits.items())
        try:
            plain = java("cli.python.Transfer").network(
                ends(edges), max(int(n), least, len(given or ())), bool(directed))
            self._java = plain.network()
            if given is not None and not len(given) == len(set(given)) == self.n_vertices:
                repeats = "".join(f"; {name!r} repeats" for name, times in Counter(given).most_common(1) if times > 1)
                raise ValueError(f"{self.n_vertices} vertices need as many names, not {len(set(given))}{repeats}")
            columns = [trait(str(key), by_vertex(f"the trait {key}", each, self.names)) for key, each in every.items()]
            self._loaded = java("cli.python.Transfer").with_(
                plain, self._names and texts(self._names), jpype.JClass("java.util.ArrayList")(columns))
        except java("core.BadInputException") as bad:
            raise ValueError(str(bad.getMessage())) from None
        self._java = self._loaded.network()
        if had_direction and directed is None:
            warnings.warn("the direction of the edges was dropped; to keep it, give directed=True", stacklevel=2)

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

    @staticmethod
    def complete(vertices: int) -> Network:
        """The network in which all of so many vertices are linked."""
        return Network(list(itertools.combinations(range(vertices), 2)), n=vertices)

    def directed_by_age(self) -> Network:
        """The same edges, each as an arc from its higher number to its lower."""
        return Network._of(java("cli.python.Transfer").loaded(self._java.directedByAge()), self)

    def _java_names(self) -> list[str]:
        return list(json.loads(bytes(java("cli.python.Transfer").names(self._java)))["texts"])

    @property
    def n_vertices(self) -> int:
        """The number of vertices."""
        return int(self._java.vertices())

    @property
    def n_edges(self) -> int:
        """The number of edges. Two arcs between the same vertices are one edge."""
        return int(self._java.edges())

    @property
    def directed(self) -> bool:
        """Whether the edges have a direction."""
        return bool(self._java.isDirected())

    @property
    def n_arcs(self) -> int:
        """The number of arcs. An undirected edge counts as one each way."""
        return int(self._java.arcs())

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

    def degrees(self) -> npt.NDArray[np.int64]:
        """The number of friends of each vertex."""
        return np.bincount(self.edges().ravel(), minlength=self.n_vertices)

    def edges(self) -> npt.NDArray[np.int64]:
        """The vertex numbers of each edge, lower first, in a new array of shape (m, 2)."""
        return _pairs(self._java.toEdgeArray)

    def arcs(self) -> npt.NDArray[np.int64]:
        """The source and the target of each arc, sorted, in a new array of shape (``n_arcs``, 2)."""
        return _pairs(self._java.toArcArray)

    def _links(self) -> npt.NDArray[np.int64]:
        return self.arcs() if self.directed else self.edges()

    def to_networkx(self) -> networkx.Graph:
        """A NetworkX Graph or DiGraph whose nodes are the names, with the traits as attributes."""
        import networkx
        graph, names = networkx.DiGraph() if self.directed else networkx.Graph(), self.names
        graph.add_nodes_from(names)
        for key, values in self.traits.items():
            networkx.set_node_attributes(graph, {k: v for k, v in zip(names, values) if v is not None}, key)
        flat = iter(self._links().ravel().tolist())
        graph.add_edges_from((names[one], names[other]) for one, other in zip(flat, flat))
        return graph

    def to_igraph(self) -> igraph.Graph:
        """An igraph graph, with any names and the traits as vertex attributes. A trait ``name`` becomes ``name_``."""
        import igraph
        names = self.names
        attributes = {"name_" if key == "name" else key: values for key, values in self.traits.items()}
        if not isinstance(names, range):
            attributes["name"] = list(names)
        flat = iter(self._links().ravel().tolist())
        return igraph.Graph(self.n_vertices, list(zip(flat, flat)), directed=self.directed, vertex_attrs=attributes)

    def to_scipy(self) -> scipy.sparse.csr_array:
        """The adjacency matrix of 0 and 1, by vertex number. An arc runs from its row to its column."""
        import scipy.sparse
        links = self._links()
        matrix = scipy.sparse.csr_array((np.ones(len(links), np.int64), links.T), (self.n_vertices,) * 2)
        return matrix if self.directed else matrix + matrix.T

    def plot(self, ax: Axes | None = None, *, seed: int = 1) -> Figure:
        """Draws up to 10,000 vertices with matplotlib, sized by degree and coloured by a trait."""
        try:
            return _plot.draw(_plot.describe(java("io.chart.Picture").network(self._java, seed, 0)), ax, None)
        except java("core.BadInputException") as bad:
            raise ValueError(str(bad.getMessage())) from None

    def __reduce__(self) -> tuple[Any, ...]:
        state = {"model": self.model, "seed": self.seed, "_name": self._name}
        return _restore, (self._links(), self.names, self.traits, self.directed), state

    def __repr__(self) -> str:
        if forked():  # A pool loses its worker, and waits forever, if the repr of a result raises.
            return "<foaf.Network in a forked process>"
        origin = f" of {self.model}, seed {self.seed}" if self.model else ""
        arcs = f", directed with {self.n_arcs:,} arcs" if self.directed else ""
        return f"<foaf.Network{origin}: {self.n_vertices:,} vertices, {self.n_edges:,} edges{arcs}>"

    def _repr_html_(self) -> str:
        text = f"<p>{html.escape(repr(self)[1:-1])}</p>"
        if not 0 < self.n_vertices <= _MOST_DRAWN or self.n_edges > 10 * _MOST_DRAWN:
            return text
        labels = _MOST_LABELLED if self.n_vertices <= _MOST_LABELLED else 0
        return text + image(java("io.chart.Picture").network(self._java, 1, labels))


def _pairs(method: Any) -> npt.NDArray[np.int64]:
    try:
        return np.array(memoryview(method()), dtype=np.int64).reshape(-1, 2)
    except java("core.BadInputException") as bad:
        raise ValueError(str(bad.getMessage())) from None


def _restore(edges: Any, names: Sequence[Hashable], traits: Mapping[str, Sequence[Any]],
             directed: bool = False) -> Network:
    if forked():  # A pool also waits forever if unpickling a task raises, so the error is left to the first use.
        hollow = Network.__new__(Network)
        hollow._names = None
        return hollow
    return Network(edges, names=names, traits=traits, directed=directed)
