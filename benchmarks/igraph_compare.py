"""The job of `foaf compare FILE barabasi-albert:m=M --runs RUNS` in igraph. It prints each model's medians as JSON."""

import json
import random
import sys
from collections import defaultdict
from collections.abc import Callable

import igraph  # type: ignore[import]
import numpy as np

SWAPS_PER_EDGE = 10


def summary(graph: igraph.Graph) -> dict[str, float]:
    """The scalars. The curves are computed too, but not kept."""
    size, degrees = graph.vcount(), np.array(graph.degree())
    triangles = np.sort(np.array(graph.list_triangles(), dtype=int).reshape(-1, 3))
    sides = np.concatenate([triangles[:, one] * size + triangles[:, other] for one, other in ((0, 1), (0, 2), (1, 2))])
    np.bincount(np.unique(sides, return_counts=True)[1])
    clustering = np.array(graph.transitivity_local_undirected(mode="zero"))
    np.bincount(degrees, clustering)
    components = graph.connected_components()
    return {
        "triangles": len(triangles), "average_clustering": clustering.mean(), "max_degree": degrees.max(),
        "assortativity": graph.assortativity_degree(), "components": len(components),
        "degeneracy": len(np.bincount(graph.coreness())) - 1, "path_length": graph.path_length_hist().mean,
        "modularity": graph.community_leiden("modularity", n_iterations=3).modularity,
    }


def rewired(graph: igraph.Graph, groups: list[int]) -> igraph.Graph:
    """Edges between two groups are swapped as arcs, which keeps them between those groups."""
    blocks = defaultdict(list)
    for edge in graph.get_edgelist():
        one, other = sorted(edge, key=groups.__getitem__)
        blocks[groups[one], groups[other]].append((one, other))
    edges = []
    for (first, second), own in blocks.items():
        block = igraph.Graph(own, directed=first != second)
        if len(own) > 1:
            block.rewire(SWAPS_PER_EDGE * len(own))
        edges += block.get_edgelist()
    return igraph.Graph(graph.vcount(), edges)


def main(file: str, m: int, runs: int) -> None:
    random.seed(1)
    graph = igraph.Graph.Read_Edgelist(file, directed=False)
    summary(graph)
    communities = graph.community_leiden("modularity", n_iterations=3).membership
    models: dict[str, Callable[[], igraph.Graph]] = {
        "model": lambda: igraph.Graph.Barabasi(graph.vcount(), m),
        "random": lambda: igraph.Graph.Erdos_Renyi(graph.vcount(), m=graph.ecount()),
        "same-degrees": lambda: rewired(graph, [0] * graph.vcount()),
        "same-communities": lambda: rewired(graph, communities),
    }
    medians = {}
    for name, make in models.items():
        rows = [summary(make()) for _ in range(runs)]
        medians[name] = {key: float(np.median([row[key] for row in rows])) for key in rows[0]}
    print(json.dumps(medians))


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
