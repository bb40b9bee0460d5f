import collections
import random
import statistics

import igraph
import networkx
import pytest

import foaf

GRAPHS = {
    "karate": networkx.karate_club_graph(),
    "clustered": networkx.powerlaw_cluster_graph(500, 4, 0.6, seed=1),
    "pieces": networkx.gnm_random_graph(400, 380, seed=1),
    "caves": networkx.relaxed_caveman_graph(12, 14, 0.2, seed=1),
}


def fractions(values):
    counts = collections.Counter(values)
    return pytest.approx({k: count / counts.total() for k, count in counts.items()})


@pytest.mark.parametrize("name", GRAPHS)
def test_curves_equal_those_of_networkx_and_modularity_reaches_louvain(name):
    graph = networkx.Graph(edge for edge in GRAPHS[name].edges if edge[0] != edge[1])
    graph.add_nodes_from(GRAPHS[name])
    found = foaf.measure(graph, curves=True, modularity=True, seed=1)
    curves = {key: {row["k"]: row["p"] for row in found[key]} for key in ("shared_partners", "distance", "core")}
    assert curves["shared_partners"] == fractions(len(graph[u].keys() & graph[v].keys()) for u, v in graph.edges)
    assert curves["core"] == fractions(networkx.core_number(graph).values())
    assert curves["distance"] == fractions(
        length for _, lengths in networkx.shortest_path_length(graph) for length in lengths.values() if length)
    random.seed(1)
    louvain = [igraph.Graph.from_networkx(graph).community_multilevel().modularity for _ in range(5)]
    assert statistics.median(louvain) - 0.005 <= found["modularity"] <= max(louvain) + 0.03


def test_same_degrees_has_the_triangles_of_igraphs_rewiring():
    graph, runs = GRAPHS["clustered"], 100
    random.seed(1)
    theirs = []
    for _ in range(runs):
        copy = igraph.Graph.from_networkx(graph)
        copy.rewire(40 * copy.ecount())
        theirs.append(len(copy.list_triangles()))
    ours = foaf.compare(graph, runs=runs, seed=1, quiet=True)["models"][1]
    assert ours["name"] == "same-degrees"
    # A median has 1.25 times the standard error of a mean.
    error = 1.25 * statistics.stdev(theirs) * (2 / runs) ** 0.5
    assert abs(ours["statistics"]["triangles"]["median"] - statistics.median(theirs)) < 4 * error


def test_models_graphs_and_lists_of_graphs_stand_in_their_order():
    graph = GRAPHS["karate"]
    samples = [networkx.gnm_random_graph(34, edges, seed=1) for edges in (60, 70, 80)]
    result = foaf.compare(graph, {"samples": samples, "": "barabasi-albert:m=2", "itself": graph}, runs=5, seed=1)
    assert list(result.tables["models"].name) == [
        "samples", "barabasi-albert:m=2", "itself", "random", "same-degrees", "same-communities"]
    assert result["models"][0]["statistics"]["edges"] == {"observed": 78, "median": 70, "low": 60, "high": 80}
    assert result["models"][2]["typical_miss"] == 1
    assert set(result["models"][2]["curves"].values()) == {0}
    assert foaf.compare(graph, samples, runs=1, quiet=True)["models"][0]["runs"] == 3


def test_direction_is_kept_for_all_graphs():
    graph = networkx.gnm_random_graph(50, 200, seed=1, directed=True)
    result = foaf.compare(graph, [graph.reverse()], directed=True, runs=3, seed=1)
    assert result["models"][0]["statistics"]["max_in_degree"]["median"] == max(d for _, d in graph.out_degree)
    assert result["models"][2]["curves"]["in_degree"] == 0
